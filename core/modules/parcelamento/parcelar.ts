import {
  anoDe,
  distintos,
  encontrado,
  entradaInvalida,
  formatarReais,
  garantido,
  lerTextoOpcional,
  Recusa,
  type Centavos,
} from '../../kernel/index.js';
import {
  created,
  insertRows,
  newId,
  readEmail,
  recordChanges,
  sql,
  takeNumbers,
  type Act,
} from '../../platform/index.js';
import { reaplicarPagamentos } from '../arrecadacao/index.js';
import { travarDebitos } from '../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { registrarMarcos } from '../prescricao/index.js';
import { impedimentosDoPrograma } from './elegibilidade.js';
import { completarCarne } from './guias-do-acordo.js';
import { emitirTermo } from './papeis/termo.js';
import {
  anunciar,
  debitoIdsPorParcelamento,
  nomeDoParcelamento,
  SEM_AVISO,
  type Parcelamento,
} from './parcelamento.js';
import { exigirParcelaveis, lerDivida, type DividaPedida, type SobreADivida } from './pedido.js';
import { montarPlano } from './plano.js';
import { gravarPrestacoes } from './prestacao.js';
import { lerProgramas, programasAbertos, type ProgramaGuardado } from './programas.js';
import { propor, type Pretensao, type Proposta } from './proposta.js';
import { encerrar, prender } from './vigencia.js';
import { acordarAVigia } from './vigiar.js';

export interface PedidoDeParcelamento extends SobreADivida, Pretensao {
  readonly programaId: string;
  /** What was shown to whoever accepts. */
  readonly total?: Centavos;
  readonly aceite?: boolean;
  /** At the counter, who signs for the contribuinte. */
  readonly aceitoPor?: string | null;
  readonly email?: string | null;
}

async function programaDe(act: Act, id: string): Promise<ProgramaGuardado> {
  const { nome } = encontrado((await lerProgramas(act, sql`id = ${id}`))[0], 'o programa', 'programaId');
  const aberto = (await programasAbertos(act)).find((programa) => programa.id === id);
  if (aberto) return aberto;
  const onde = act.actor.tipo === 'CIDADAO' ? ' pelo portal' : '';
  const semLei = `O programa "${nome}" não aceita adesões${onde} hoje, e só se parcela nos termos de uma lei (CTN, art. 155-A).`;
  throw new Recusa('OPERACAO_RECUSADA', semLei, 'programaId');
}

/** In the portal it is the account that accepts, and notices also go to its address. */
async function aceiteDe(act: Act, pedido: PedidoDeParcelamento, { pessoa }: DividaPedida) {
  if (act.actor.tipo === 'CIDADAO') {
    const { email } = await act.one<{ email: string | null }>(
      sql`select email from usuario where id = ${act.actor.id}`,
    );
    return { canal: 'portal' as const, aceitoPor: act.actor.nome, email };
  }
  return {
    canal: 'balcao' as const,
    aceitoPor: lerTextoOpcional('aceitoPor', pedido.aceitoPor, 200) ?? pessoa.nome,
    email: pedido.email?.trim() ? readEmail('email', pedido.email) : null,
  };
}

async function gravar(
  act: Act,
  pedido: PedidoDeParcelamento,
  programa: ProgramaGuardado,
  divida: DividaPedida,
  proposta: Proposta,
) {
  const { termos, cronograma, consolidado, desconto, juros, total } = proposta;
  const [id, ano] = [newId(), anoDe(act.hoje)];
  const [origemId = null, outraOrigem] = distintos(divida.debitos.map((debito) => debito.origemId));
  const parcelamento: Parcelamento = {
    id,
    ano,
    numero: await takeNumbers(act, `parcelamento:${ano}`),
    contribuinteId: divida.pessoa.id,
    origemId: outraOrigem ? null : origemId,
    programaId: programa.id,
    substituiId: divida.substituido?.id ?? null,
    atoId: act.atoId,
    firmadoEm: act.hoje,
    ...(await aceiteDe(act, pedido, divida)),
    exemplo: programa.exemplo || divida.debitos.some(({ exemplo }) => exemplo),
    tributos: distintos(divida.debitos.map(({ tributo }) => tributo)),
    termos,
    consolidado,
    desconto,
    juros,
    proximoVencimento: garantido(cronograma[0]).vencimento,
    ...SEM_AVISO,
    quitadoEm: null,
    rescindidoEm: null,
    rescisaoId: null,
    causaDaRescisao: null,
    motivoDaRescisao: null,
  };
  const debitoIds = divida.debitos.map(({ debitoId }) => debitoId);
  await insertRows(act, 'parcelamento', [parcelamento]);
  await insertRows(
    act,
    'debito_parcelado',
    debitoIds.map((debitoId) => ({ debitoId, parcelamentoId: id })),
  );
  await gravarPrestacoes(act, id, montarPlano(proposta.debitos, cronograma, termos));
  const { canal, aceitoPor } = parcelamento;
  const resumo = { programa: programa.nome, prestacoes: pedido.prestacoes, desconto, total, canal, aceitoPor };
  await recordChanges(act, [created('parcelamento', { id, ...resumo })]);
  return { ...parcelamento, debitoIds };
}

/** Agrees, with termo and carnê, and gives the agreement's id. One that it replaces is rescinded in the same act. */
export async function parcelar(act: Act, pedido: PedidoDeParcelamento): Promise<string> {
  const programa = await programaDe(act, pedido.programaId);
  const doSubstituido = (await debitoIdsPorParcelamento(act, pedido.substituiId ? [pedido.substituiId] : [])).flat();
  await travarDebitos(act, [...(pedido.debitoIds ?? []), ...doSubstituido]);
  const divida = await lerDivida(act, pedido);
  const { pessoa, debitos, substituido } = divida;
  if (pedido.aceite === false)
    throw entradaInvalida('aceite', 'Para parcelar é preciso reconhecer a dívida e aceitar as condições.');
  exigirParcelaveis(debitos);
  const [impedimento] = impedimentosDoPrograma(await regrasDe(act), programa, pessoa.cpfCnpj, debitos, act.hoje);
  if (impedimento) throw new Recusa('OPERACAO_RECUSADA', impedimento, 'debitoIds');
  const proposta = propor(programa, debitos, pedido, act.hoje);
  if (pedido.total !== undefined && pedido.total !== proposta.total) {
    const mudou = `O total mudou de ${formatarReais(pedido.total)} para ${formatarReais(proposta.total)}.`;
    throw new Recusa('CONFLITO', `${mudou} Simule de novo, e confira antes de aceitar.`, 'total');
  }

  const parcelamento = await gravar(act, pedido, programa, divida, proposta);
  const [{ id, debitoIds }, referencia] = [parcelamento, nomeDoParcelamento(parcelamento)];
  if (substituido) await encerrar(act, substituido, 'reparcelamento', `O saldo passou ao ${referencia.toLowerCase()}.`);
  await retirarCobrancasDosDebitos(act, debitoIds, 'Os débitos da guia foram parcelados.');
  await prender(act, parcelamento, []);
  await registrarMarcos(act, [
    { debitoIds, causa: 'pedido_de_parcelamento', dia: act.hoje, referencia, vinculoId: id },
  ]);
  await anunciar(act, 'firmado', parcelamento);
  await emitirTermo(act, parcelamento, divida, proposta);
  // No hold bars a payment of today any longer.
  if (substituido) await reaplicarPagamentos(act, substituido.debitoIds, act.hoje);
  await completarCarne(act, parcelamento);
  await acordarAVigia(act);
  return id;
}
