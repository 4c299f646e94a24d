import { CONTAS_DE_EXEMPLO } from '../formats/boleto/index.js';
import { escreverRetornoCnab, type OcorrenciaAEscrever } from '../formats/cnab/index.js';
import { garantido, somarDias, type Centavos } from '../kernel/index.js';
import { emitirGuia } from '../modules/guias/index.js';
import { conferirPedidoDeRemessa, gerarRemessa } from '../modules/remessas/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { read, sql, type Act, type Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { baixarRetorno } from './arquivos.js';
import { criarConvenioDeBoleto, debitosComPagador } from './boletos.js';

const CONTA = garantido(CONTAS_DE_EXEMPLO.find(({ banco }) => banco === '104'));

type Resposta = Omit<OcorrenciaAEscrever, 'nossoNumero' | 'valor'>;

const REGISTRO: Resposta = { tipo: 'registro', tarifa: 120n };

/** What the bank answers of each boleto. */
const RESPOSTAS: readonly (readonly Resposta[])[] = [
  [REGISTRO, { tipo: 'pagamento', tarifa: 250n }],
  [{ tipo: 'rejeicao', motivos: '48' }],
  [REGISTRO, { tipo: 'baixa', motivos: '11' }],
  [REGISTRO],
];

/** A Caixa convênio whose boletos went to the bank in a remessa, and the return that answered it. It can be run again. */
export async function trocarArquivosComOBanco(session: Session): Promise<void> {
  const umaVez = <T>(tipo: string, fazer: (act: Act) => Promise<T>) =>
    performOnce(session, { tipo }, { key: `demo cnab ${tipo}`, input: null }, fazer);

  const { convenioId, beneficiario } = await umaVez('salvarConvenio', async (act) => {
    const { id, boleto } = await criarConvenioDeBoleto(act, CONTA);
    const { nome, cnpj: documento } = garantido(boleto).beneficiario;
    return { convenioId: id, beneficiario: { nome, documento } };
  });
  const debitoIds = await umaVez('alterarContribuinte', (act) => debitosComPagador(act, RESPOSTAS.length));
  const data = await umaVez('emitirGuia', async (act) => {
    for (const id of debitoIds)
      await emitirGuia(act, { debitoIds: [id], convenioId, vencimento: somarDias(act.hoje, 15) });
    return act.hoje;
  });
  await runJob(session, gerarRemessa, (act) => conferirPedidoDeRemessa(act, { convenioId }));

  const boletos = await read(session, (tx) =>
    tx.query<{ nossoNumero: string; valor: Centavos }>(sql`
      select c.nosso_numero, g.valor from cobranca c join guia g on g.id = c.guia_id
      where c.convenio_id = ${convenioId} and c.tipo = 'boleto' order by c.nosso_numero`),
  );
  const ocorrencias = boletos.flatMap((boleto, indice) =>
    garantido(RESPOSTAS[indice]).map((resposta) => ({
      ...boleto,
      ...resposta,
      ...(resposta.tipo === 'pagamento' && { creditadoEm: somarDias(data, 1) }),
    })),
  );
  const retorno = escreverRetornoCnab({ largura: 240, conta: CONTA, beneficiario, nsa: 1, data, ocorrencias });
  await baixarRetorno(session, 'cobranca-caixa-1.ret', retorno);
}
