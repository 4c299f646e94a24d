import { dataNoFuso, entradaInvalida, formatarData, lerTexto, Recusa, type Data } from '../../../kernel/index.js';
import { changed, proofOfLogin, recordChanges, sql, updateRows, type Act } from '../../../platform/index.js';
import { exigirComEfeito, type Comunicacao } from '../comunicacao.js';
import { travarComunicacao } from '../sigilo.js';
import type { FORMAS_EXTERNAS } from './ciencia.js';
import { darCiencias, registrarDecursos } from './dar-ciencia.js';

export async function alterarComunicacao(act: Act, atual: Comunicacao, novos: Partial<Comunicacao>): Promise<void> {
  const mudanca = changed('comunicacao', atual.id, atual, novos);
  if (!mudanca) return;
  await updateRows(act, 'comunicacao', [{ ...novos, id: atual.id }]);
  await recordChanges(act, [mudanca]);
  Object.assign(atual, novos);
}

const PROVAS = { certificado: ', autenticado por certificado digital', govbr: ', autenticado pelo gov.br' };

/** An account's name is whatever its owner typed, so its e-mail and its title to act go with it. */
async function quemLe(act: Act, prova?: keyof typeof PROVAS): Promise<string> {
  const { id, nome, emNomeDe, representacoes } = act.actor;
  const { email } = await act.one<{ email: string | null }>(sql`select email from usuario where id = ${id}`);
  const validaAte = representacoes?.find((uma) => uma.id === emNomeDe)?.validaAte;
  const titulo = validaAte
    ? `com procuração válida até ${formatarData(validaAte)}`
    : 'por conta vinculada ao contribuinte';
  return `${nome}${email ? ` (${email})` : ''}, ${titulo}${prova ? PROVAS[prova] : ''}`;
}

/** The first opening is the one on record, and gives ciência unless the time to read ran out before. Staff only clear a reply. */
export async function abrirComunicacao(act: Act, comunicacaoId: string): Promise<void> {
  const comunicacao = await travarComunicacao(act, comunicacaoId);
  const lado = act.actor.tipo === 'CIDADAO' ? 'contribuinte' : 'fisco';
  if (comunicacao.vez === lado) await alterarComunicacao(act, comunicacao, { vez: null });
  if (lado === 'fisco' || comunicacao.lidaEm) return;
  exigirComEfeito(comunicacao);
  const prova = await proofOfLogin(act);
  const quem = await quemLe(act, prova);
  await alterarComunicacao(act, comunicacao, { lidaEm: act.agora, lidaPor: quem });
  await registrarDecursos(act, [comunicacao]);
  if (!comunicacao.exigeCiencia || comunicacao.cienteEm) return;
  if (comunicacao.exigeCertificado && !prova)
    throw new Recusa('SEM_PERMISSAO', 'Para abrir esta mensagem, saia e entre com certificado digital ou pelo gov.br.');
  await darCiencias(act, [{ comunicacao, forma: 'leitura', dia: act.hoje, quem }]);
}

export interface PedidoDeCiencia {
  readonly comunicacaoId: string;
  readonly forma: keyof typeof FORMAS_EXTERNAS;
  readonly dia: Data;
  readonly quem: string;
}

/** For a notice that reached its addressee by hand, by post or by edital. */
export async function registrarCiencia(act: Act, pedido: PedidoDeCiencia): Promise<void> {
  const { forma, dia } = pedido;
  const comunicacao = await travarComunicacao(act, pedido.comunicacaoId);
  exigirComEfeito(comunicacao);
  await registrarDecursos(act, [comunicacao]);
  const { exigeCiencia, cienteEm, enviadaEm } = comunicacao;
  if (!exigeCiencia) throw new Recusa('OPERACAO_RECUSADA', 'Esta mensagem apenas informa, e não tem ciência.');
  if (cienteEm) throw new Recusa('CONFLITO', `Já houve ciência, em ${formatarData(cienteEm)}. Vale a primeira.`);
  const envio = dataNoFuso(enviadaEm, act.tenant.fuso);
  if (dia < envio || dia > act.hoje)
    throw entradaInvalida('dia', `A ciência deve ter data entre a da mensagem, ${formatarData(envio)}, e hoje.`);
  const quem = lerTexto('quem', 'Quem recebeu, ou o que o prova', pedido.quem);
  await darCiencias(act, [{ comunicacao, forma, dia, quem }]);
}
