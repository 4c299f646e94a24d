import { codigoDoCliente, escreverRetornoDeDebito, type Resultado } from '../formats/debito-automatico/index.js';
import { dataDe, type Data } from '../kernel/index.js';
import { salvarConvenio } from '../modules/guias/index.js';
import { conferirPedidoDeRemessa, gerarRemessa } from '../modules/remessas/index.js';
import { perform, read, sql, type Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { baixarRetorno } from './arquivos.js';
import { perfilDe } from './pagadores.js';

const CONVENIO = { modalidade: 'debito_automatico', banco: '001', numero: '654321', exemplo: true } as const;
const ADESOES = 4;
/** Properties that come later must not change the file, if the history is lived again. */
const DO_PRIMEIRO_CADASTRO = 100;
const MESES = [4, 5];
const [DEBITADO, SEM_SALDO] = ['00', '01'];

function receber(
  session: Session,
  registros: Omit<Parameters<typeof escreverRetornoDeDebito>[0], 'banco' | 'convenio'>,
) {
  const bytes = escreverRetornoDeDebito({ banco: CONVENIO.banco, convenio: CONVENIO.numero, ...registros });
  return baixarRetorno(session, `debito-${registros.nsa}.ret`, bytes);
}

/** They are of those who pay no guia, so nothing is paid twice. */
async function aderir(session: Session, data: Data) {
  await perform(session, { tipo: 'salvarConvenio' }, (act) => salvarConvenio(act, CONVENIO));
  const imoveis = await read(session, (tx) =>
    tx.query<{ id: string; inscricao: string }>(
      sql`select id, inscricao from imovel order by id limit ${DO_PRIMEIRO_CADASTRO}`,
    ),
  );
  const opcoes = imoveis
    .filter(({ inscricao }) => perfilDe(inscricao) === 'devedor')
    .slice(-ADESOES)
    .map(({ id }, indice) => ({ cliente: codigoDoCliente(id), agencia: '0001', conta: `1000${indice}-0`, data }));
  return receber(session, { nsa: 1, data, opcoes: opcoes.map((opcao) => ({ ...opcao, movimento: 'inclusao' })) });
}

function remeter(session: Session, vencimentoAte: Data) {
  return runJob(session, gerarRemessa, async (act) => {
    const { id } = await act.one<{ id: string }>(
      sql`select id from convenio where modalidade = ${CONVENIO.modalidade} and numero = ${CONVENIO.numero}`,
    );
    return conferirPedidoDeRemessa(act, { convenioId: id, vencimentoAte });
  });
}

/** One account has no funds. */
async function responder(session: Session, nsa: number, de: Data, ate: Data) {
  const pedidos = await read(session, (tx) =>
    tx.query<Omit<Resultado, 'codigo'>>(sql`
      select a.cliente, a.agencia, a.conta, g.vencimento as data, g.valor, c.chave as referencia, 'debito' as movimento
      from pedido_de_debito p join adesao_ao_debito a on a.id = p.adesao_id
        join cobranca c on c.id = p.id join guia g on g.id = c.guia_id
      where g.vencimento between ${de} and ${ate} order by p.id`),
  );
  const resultados = pedidos.map((pedido, indice) => ({ ...pedido, codigo: indice === 1 ? SEM_SALDO : DEBITADO }));
  return receber(session, { nsa, data: ate, resultados });
}

/** A few owners enrol, and two months of their parcelas go to the bank and come back. */
export function passosDoDebitoAutomatico(session: Session, ano: number): [Data, () => Promise<unknown>][] {
  const adesao = dataDe(ano, 3, 3);
  return [
    [adesao, () => aderir(session, adesao)],
    ...MESES.flatMap((mes, indice): [Data, () => Promise<unknown>][] => {
      const [de, ate] = [dataDe(ano, mes, 1), dataDe(ano, mes, 31)];
      return [
        [de, () => remeter(session, ate)],
        [ate, () => responder(session, indice + 2, de, ate)],
      ];
    }),
  ];
}
