import {
  ehCpf,
  encontrado,
  entradaInvalida,
  formatarCpfCnpj,
  garantido,
  lerMotivo,
  lerTextoOpcional,
  Recusa,
} from '../../kernel/index.js';
import { claimUpload, readEmail, sql, takeTurn, type Act } from '../../platform/index.js';
import { contribuintePorId, contribuintesPorDocumento, lerDocumento } from '../contribuintes/index.js';
import { avisarDoVinculo } from './avisos.js';
import { COMPROVANTE } from './comprovante.js';
import { contaPorEmail } from './conta.js';
import { encerrar } from './encerrar-procuracao.js';
import { Procuracao } from './procuracao.entity.js';
import { Vinculo, type Qualidade } from './vinculo.entity.js';

const MAXIMO_DE_PEDIDOS = 5;

/** Acts on one person's vínculos and procurações take turns, so none is granted by a vínculo that is being removed. */
export const travarPessoa = (act: Act, cpfCnpj: string): Promise<void> => takeTurn(act, `representacao:${cpfCnpj}`);

async function vinculoEmCurso(act: Act, contaId: string, cpfCnpj: string): Promise<Vinculo | null> {
  await travarPessoa(act, cpfCnpj);
  return act.em.findOne(Vinculo, { contaId, cpfCnpj, situacao: ['pendente', 'ativo'] });
}

type Novo = Pick<Vinculo, 'contaId' | 'cpfCnpj' | 'qualidade' | 'situacao' | 'prova'> &
  Partial<Pick<Vinculo, 'observacao' | 'arquivoId'>>;

function criar(act: Act, novo: Novo): Vinculo {
  const vazio = { observacao: null, arquivoId: null, resposta: null };
  return act.em.create(Vinculo, { ...vazio, ...novo, criadoEm: act.agora, alteradoEm: act.agora });
}

/** If none is given, the person themself or, of a company, who runs it. */
export function conferirQualidade(cpfCnpj: string, qualidade: Qualidade | null | undefined): Qualidade {
  if (!qualidade) return ehCpf(cpfCnpj) ? 'titular' : 'administrador';
  if (ehCpf(cpfCnpj) ? qualidade !== 'administrador' : qualidade !== 'titular') return qualidade;
  const certo = ehCpf(cpfCnpj) ? 'Sócio ou administrador só vale para um CNPJ.' : 'Um CNPJ é de uma empresa.';
  throw entradaInvalida('qualidade', `${certo} Escolha outra opção.`);
}

/** Links an account whose owner has proved who they are. The register need not know the number yet. */
export async function vincular(
  act: Act,
  dados: Pick<Vinculo, 'contaId' | 'cpfCnpj' | 'prova'> & { qualidade?: Qualidade | null },
): Promise<Vinculo> {
  const { contaId, prova } = dados;
  const cpfCnpj = lerDocumento(dados.cpfCnpj);
  const qualidade = conferirQualidade(cpfCnpj, dados.qualidade);
  const atual = await vinculoEmCurso(act, contaId, cpfCnpj);
  if (!atual) return criar(act, { contaId, cpfCnpj, qualidade, prova, situacao: 'ativo' });
  if (atual.situacao === 'ativo') return atual;
  return Object.assign(atual, { situacao: 'ativo', qualidade, prova, alteradoEm: act.agora });
}

export interface PedidoDeVinculo {
  cpfCnpj: string;
  qualidade: Qualidade;
  observacao?: string | null;
  arquivoId?: string | null;
}

/** It never looks at the register, so it cannot tell whether the town knows the number. */
export async function solicitarVinculo(act: Act, pedido: PedidoDeVinculo): Promise<Vinculo> {
  const contaId = garantido(act.actor.id);
  const { arquivoId = null } = pedido;
  if (arquivoId) await claimUpload(act, COMPROVANTE, arquivoId, 'arquivoId');
  const cpfCnpj = lerDocumento(pedido.cpfCnpj);
  await takeTurn(act, `pedidos:${contaId}`);
  const atual = await vinculoEmCurso(act, contaId, cpfCnpj);
  if (atual) {
    const como = atual.situacao === 'ativo' ? 'já está vinculada a' : 'já tem um pedido em análise para';
    throw new Recusa('CONFLITO', `A sua conta ${como} ${formatarCpfCnpj(cpfCnpj)}.`, 'cpfCnpj');
  }
  if ((await act.count(sql`vinculo where conta_id = ${contaId} and situacao = 'pendente'`)) >= MAXIMO_DE_PEDIDOS)
    throw new Recusa('LIMITE_EXCEDIDO', `Você já tem ${MAXIMO_DE_PEDIDOS} pedidos em análise. Aguarde a resposta.`);
  return criar(act, {
    contaId,
    cpfCnpj,
    qualidade: conferirQualidade(cpfCnpj, pedido.qualidade),
    situacao: 'pendente',
    prova: 'pedido',
    observacao: lerTextoOpcional('observacao', pedido.observacao, 500),
    arquivoId,
  });
}

/** The number by which a contribuinte is linked and gives procurações. */
export async function pessoaComDocumento(act: Act, contribuinteId: string): Promise<{ cpfCnpj: string; nome: string }> {
  const [pessoa] = await contribuintePorId(act, [contribuinteId]);
  const { cpfCnpj, nome } = encontrado(pessoa, 'o contribuinte', 'contribuinteId');
  if (cpfCnpj) return { cpfCnpj, nome };
  throw new Recusa(
    'OPERACAO_RECUSADA',
    `O cadastro de ${nome} não tem CPF nem CNPJ. Informe-o antes.`,
    'contribuinteId',
  );
}

export async function vincularNoBalcao(
  act: Act,
  pedido: { contribuinteId: string; email: string; qualidade?: Qualidade | null },
): Promise<Vinculo> {
  const { cpfCnpj } = await pessoaComDocumento(act, pedido.contribuinteId);
  const email = readEmail('email', pedido.email);
  const conta = await contaPorEmail(act, email);
  if (!conta) {
    const mensagem = `Não há conta no portal com o e-mail ${email}. Peça à pessoa que crie a sua e confirme o e-mail.`;
    throw new Recusa('NAO_ENCONTRADO', mensagem, 'email');
  }
  if ((await vinculoEmCurso(act, conta.id, cpfCnpj))?.situacao === 'ativo')
    throw new Recusa('CONFLITO', 'Esta conta já está vinculada a este contribuinte.', 'email');
  const vinculo = await vincular(act, { contaId: conta.id, cpfCnpj, prova: 'balcao', qualidade: pedido.qualidade });
  await avisarDoVinculo(act, vinculo);
  return vinculo;
}

/** A citizen finds only their own. */
async function travarVinculo(act: Act, id: string): Promise<Vinculo> {
  const { tipo, id: autorId } = act.actor;
  const achado = await act.first<Vinculo>(sql`select * from vinculo where id = ${id}`);
  const { cpfCnpj } = encontrado(tipo !== 'CIDADAO' || achado?.contaId === autorId ? achado : null, 'o vínculo', 'id');
  await travarPessoa(act, cpfCnpj);
  return act.em.findOneOrFail(Vinculo, id);
}

async function pedidoPendente(act: Act, id: string): Promise<Vinculo> {
  const vinculo = await travarVinculo(act, id);
  if (vinculo.situacao === 'pendente') return vinculo;
  throw new Recusa('OPERACAO_RECUSADA', 'Este pedido já foi decidido, ou quem o fez desistiu dele.', 'id');
}

async function mudar(act: Act, vinculo: Vinculo, situacao: Vinculo['situacao'], resposta: string | null) {
  Object.assign(vinculo, { situacao, resposta, alteradoEm: act.agora });
  if (act.actor.id !== vinculo.contaId) await avisarDoVinculo(act, vinculo);
  return vinculo;
}

export async function aprovarVinculo(act: Act, id: string): Promise<Vinculo> {
  const vinculo = await pedidoPendente(act, id);
  if ((await contribuintesPorDocumento(act, [vinculo.cpfCnpj])).length > 0) return mudar(act, vinculo, 'ativo', null);
  const mensagem = `${formatarCpfCnpj(vinculo.cpfCnpj)} não consta do cadastro. Cadastre a pessoa, ou recuse o pedido.`;
  throw new Recusa('OPERACAO_RECUSADA', mensagem, 'id');
}

export async function recusarVinculo(act: Act, pedido: { id: string; motivo: string }): Promise<Vinculo> {
  return mudar(act, await pedidoPendente(act, pedido.id), 'recusado', lerMotivo(pedido.motivo));
}

/** The procurações that it granted end with it: whoever should not have had access cannot leave some behind. */
export async function encerrarVinculo(act: Act, pedido: { id: string; motivo?: string | null }): Promise<Vinculo> {
  const vinculo = await travarVinculo(act, pedido.id);
  if (vinculo.situacao !== 'ativo' && vinculo.situacao !== 'pendente')
    throw new Recusa('OPERACAO_RECUSADA', 'Este vínculo já não vale.', 'id');
  const dadas = await act.em.find(Procuracao, {
    vinculoId: vinculo.id,
    encerradaEm: null,
    validaAte: { $gte: act.hoje },
  });
  for (const procuracao of dadas) await encerrar(act, procuracao, 'fim_do_vinculo');
  return mudar(act, vinculo, 'encerrado', act.actor.tipo === 'CIDADAO' ? null : lerMotivo(pedido.motivo));
}
