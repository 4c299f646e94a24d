import {
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  lerMotivo,
  lerTexto,
  Recusa,
  somarMeses,
  type Data,
} from '../../kernel/index.js';
import { readEmail, sql, type Act, type Sql } from '../../platform/index.js';
import { avisarDaAceitacao, convidar } from './avisos.js';
import { contaPorId } from './conta.js';
import { encerrar } from './encerrar-procuracao.js';
import { lerPoderes } from './poderes.js';
import { Procuracao, situacaoDe } from './procuracao.entity.js';
import { pessoaComDocumento, travarPessoa } from './vincular.js';
import { Vinculo } from './vinculo.entity.js';

export const ultimoDiaPossivel = (hoje: Data): Data => somarMeses(hoje, 12);

/** Whether a procuração `t` is this account's: it accepted it, or it is invited to. */
export const recebidaPor = (conta: Sql): Sql =>
  sql`t.procurador_id = ${conta} or (t.procurador_id is null and t.email = (select email from usuario where id = ${conta}))`;

export interface PedidoDeProcuracao {
  contribuinteId: string;
  email: string;
  poderes: readonly string[];
  validaAte: Data;
  instrumento?: string | null;
}

const vinculoDoAutor = (act: Act, cpfCnpj: string) =>
  act.em.findOne(Vinculo, { contaId: garantido(act.actor.id), cpfCnpj, situacao: 'ativo' });

async function origemDe(act: Act, cpfCnpj: string, email: string, instrumento?: string | null) {
  if (act.actor.tipo !== 'CIDADAO')
    return { vinculoId: null, instrumento: lerTexto('instrumento', 'Procuração em papel', instrumento) };
  const { id, contaId } = encontrado(await vinculoDoAutor(act, cpfCnpj), 'o contribuinte', 'contribuinteId');
  if ((await contaPorId(act, [contaId]))[0]?.email !== email) return { vinculoId: id, instrumento: null };
  throw entradaInvalida('email', 'Este é o seu próprio e-mail. Informe o de quem vai receber a procuração.');
}

/** It goes to an e-mail, and says nothing of whether that has an account. */
export async function outorgarProcuracao(act: Act, pedido: PedidoDeProcuracao): Promise<Procuracao> {
  const { cpfCnpj, nome } = await pessoaComDocumento(act, pedido.contribuinteId);
  const { validaAte } = pedido;
  const limite = ultimoDiaPossivel(act.hoje);
  if (validaAte < act.hoje || validaAte > limite)
    throw entradaInvalida(
      'validaAte',
      `A procuração vale por até um ano. Use uma data de hoje a ${formatarData(limite)}.`,
    );
  const email = readEmail('email', pedido.email);
  await travarPessoa(act, cpfCnpj);
  for (const convite of await emCurso(act, { cpfCnpj, email, aceitaEm: null }))
    await encerrar(act, convite, 'substituicao');

  const procuracao = act.em.create(Procuracao, {
    cpfCnpj,
    outorgante: nome,
    ...(await origemDe(act, cpfCnpj, email, pedido.instrumento)),
    email,
    procuradorId: null,
    poderes: lerPoderes(act.app, pedido.poderes),
    validaAte,
    criadaEm: act.agora,
    aceitaEm: null,
    encerradaEm: null,
    encerradaPor: null,
  });
  await convidar(act, procuracao);
  return procuracao;
}

const emCurso = (act: Act, quais: Partial<Pick<Procuracao, 'cpfCnpj' | 'email' | 'procuradorId' | 'aceitaEm'>>) =>
  act.em.find(Procuracao, { ...quais, encerradaEm: null, validaAte: { $gte: act.hoje } });

/** Read again under the lock, as it may have been accepted or revoked meanwhile. */
async function travarProcuracao(act: Act, id: string) {
  const ler = () =>
    act.first<{ cpfCnpj: string; recebida: boolean | null }>(
      sql`select cpf_cnpj, (${recebidaPor(sql`${act.actor.id}::uuid`)}) as recebida from procuracao t where id = ${id}`,
    );
  await travarPessoa(act, encontrado(await ler(), 'a procuração', 'id').cpfCnpj);
  return { procuracao: await act.em.findOneOrFail(Procuracao, id), recebida: (await ler())?.recebida === true };
}

const jaNaoVale = () => new Recusa('OPERACAO_RECUSADA', 'Esta procuração já venceu ou foi encerrada.', 'id');

/** It takes the place of any other that the account has from the same person, which is how one is renewed or changed. */
export async function aceitarProcuracao(act: Act, id: string): Promise<Procuracao> {
  const { procuracao, recebida } = await travarProcuracao(act, id);
  encontrado(recebida || undefined, 'a procuração', 'id');
  const situacao = situacaoDe(procuracao, act.hoje);
  if (situacao === 'ATIVA') return procuracao;
  if (situacao !== 'AGUARDANDO') throw jaNaoVale();

  const procuradorId = garantido(act.actor.id);
  for (const anterior of await emCurso(act, { cpfCnpj: procuracao.cpfCnpj, procuradorId }))
    await encerrar(act, anterior, 'substituicao');
  Object.assign(procuracao, { procuradorId, aceitaEm: act.agora });
  await avisarDaAceitacao(act, procuracao);
  return procuracao;
}

export async function revogarProcuracao(act: Act, pedido: { id: string; motivo?: string | null }): Promise<Procuracao> {
  const { procuracao, recebida } = await travarProcuracao(act, pedido.id);
  const doServidor = act.actor.tipo !== 'CIDADAO';
  if (doServidor) lerMotivo(pedido.motivo);
  else if (!recebida) encontrado(await vinculoDoAutor(act, procuracao.cpfCnpj), 'a procuração', 'id');
  if (['ENCERRADA', 'VENCIDA'].includes(situacaoDe(procuracao, act.hoje))) throw jaNaoVale();
  const doCidadao = recebida ? 'procurador' : 'outorgante';
  return encerrar(act, procuracao, doServidor ? 'municipio' : doCidadao);
}
