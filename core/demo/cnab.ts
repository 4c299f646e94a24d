import { CONTAS_DE_EXEMPLO } from '../formats/boleto/index.js';
import { escreverRetornoCnab, type OcorrenciaAEscrever } from '../formats/cnab/index.js';
import { garantido, somarDias, type Centavos, type Data } from '../kernel/index.js';
import { temSaldo } from '../modules/debitos/index.js';
import { emitirGuia, salvarConvenio } from '../modules/guias/index.js';
import { conferirPedidoDeRemessa, gerarRemessa } from '../modules/remessas/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { read, sql, type Act, type Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { baixarRetorno } from './arquivos.js';

const CONTA = garantido(CONTAS_DE_EXEMPLO.find(({ banco }) => banco === '104'));
const CNPJ = '11222333000181';

type Resposta = Omit<OcorrenciaAEscrever, 'nossoNumero' | 'valor'>;

const REGISTRO: Resposta = { tipo: 'registro', tarifa: 120n };

/** What the bank answers of each boleto. */
const RESPOSTAS: readonly (readonly Resposta[])[] = [
  [REGISTRO],
  [{ tipo: 'rejeicao', motivos: '48' }],
  [REGISTRO, { tipo: 'pagamento', tarifa: 250n }],
  [REGISTRO, { tipo: 'baixa', motivos: '11' }],
];

/** Open debts that have no boleto yet, of owners who could be a boleto's payer. */
const debitosACobrar = (act: Act) =>
  act.query<{ id: string }>(sql`
    select d.id from imovel i join titularidade t on t.imovel_id = i.id and t.fim is null
      join contribuinte c on c.id = t.contribuinte_id join debito d on d.origem_id = i.id
    where c.cpf_cnpj ~ '^\\d+$' and c.enderecos -> 0 ->> 'cep' is not null and ${temSaldo(sql`d.id`)}
      and not exists (select from titularidade outra where outra.imovel_id = i.id and outra.id <> t.id)
      and not exists (select from bloqueio b where b.debito_id = d.id)
      and not exists (select from item_da_guia g join cobranca b using (guia_id) where g.debito_id = d.id and b.tipo = 'boleto')
    order by i.inscricao desc, d.vencimento desc limit ${RESPOSTAS.length}`);

async function emitir(act: Act): Promise<{ convenioId: string; data: Data }> {
  const { banco, convenio: numero, ...conta } = CONTA;
  const { nome, uf } = act.tenant;
  const beneficiario = {
    nome: `Município de ${nome}`,
    cnpj: CNPJ,
    endereco: `Praça da Matriz, 1, Centro, ${nome} - ${uf}`,
  };
  const dados = { banco, numero, boleto: { ...conta, beneficiario }, emite: false, exemplo: true };
  const { id: convenioId } = await salvarConvenio(act, { modalidade: 'boleto', ...dados });
  await act.flush();
  for (const { id } of await debitosACobrar(act))
    await emitirGuia(act, { debitoIds: [id], convenioId, vencimento: somarDias(act.hoje, 15) });
  return { convenioId, data: act.hoje };
}

/** A Caixa convênio whose boletos went to the bank in a remessa, and the return that answered it. It can be run again. */
export async function trocarArquivosComOBanco(session: Session): Promise<void> {
  const umaVez = { key: 'demo boletos por remessa', input: null };
  const { convenioId, data } = await performOnce(session, { tipo: 'emitirGuia' }, umaVez, emitir);
  const boletos = await read(session, (tx) =>
    tx.query<{ nossoNumero: string; valor: Centavos }>(sql`
      select c.nosso_numero, g.valor from cobranca c join guia g on g.id = c.guia_id
      where c.convenio_id = ${convenioId} and c.tipo = 'boleto' order by c.nosso_numero`),
  );
  if (boletos.length === 0) return;
  await runJob(session, gerarRemessa, (act) => conferirPedidoDeRemessa(act, { convenioId }));
  const ocorrencias = boletos.flatMap((boleto, indice) =>
    (RESPOSTAS[indice] ?? []).map((resposta) => ({
      ...boleto,
      ...resposta,
      ...(resposta.tipo === 'pagamento' && { creditadoEm: somarDias(data, 1) }),
    })),
  );
  const beneficiario = { nome: session.tenant.nome, documento: CNPJ };
  const retorno = escreverRetornoCnab({ largura: 240, conta: CONTA, beneficiario, nsa: 1, data, ocorrencias });
  await baixarRetorno(session, 'cobranca-caixa-1.ret', retorno);
}
