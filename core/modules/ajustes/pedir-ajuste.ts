import { lerCampo, lerMotivo, Recusa, type Centavos } from '../../kernel/index.js';
import {
  created,
  insertRows,
  newId,
  pack,
  recordChanges,
  requirePermission,
  sql,
  takeNumbers,
  takeTurn,
  unpack,
  type Act,
} from '../../platform/index.js';
import { SEQUENCIA_DOS_AJUSTES, travarAjuste, type Ajuste } from './ajuste.js';
import { incluirAlvos } from './alvos.js';
import { planejar, type Plano } from './executar.js';
import { jaAjustado, limiteDoTipo, limitesDe } from './limites.js';
import { tipoDoAjuste, type TipoDeAjuste } from './tipo-de-ajuste.js';

export interface Justificativa {
  readonly motivo?: string | null;
  readonly fundamento?: string | null;
  readonly processo?: string | null;
}

export interface Previa extends Pick<Plano, 'valor' | 'efeito'> {
  readonly limite: Centavos | null;
  readonly jaAjustado: Centavos;
  readonly exigeAprovacao: boolean;
}

/** A request that was checked, and is not yet on record. */
export interface Proposta {
  readonly previa: Previa;
  /** Gives it a number and, if it is within the limit, carries it out. */
  registrar(justificativa: Justificativa): Promise<Ajuste>;
}

type Pedido = Pick<Ajuste, 'tipo' | 'pedido' | 'pedidoEm' | 'desfazId'>;

function lerJustificativa(
  { motivo, fundamento, processo }: Justificativa,
  tipo: Partial<TipoDeAjuste>,
  pedido: string,
) {
  const ler = (nome: string, rotulo: string, valor?: string | null, obrigatorio?: boolean) =>
    lerCampo({ nome, rotulo, tipo: 'texto', obrigatorio }, valor);
  return {
    motivo: lerMotivo(motivo),
    fundamento: ler('fundamento', 'Fundamento legal', fundamento, tipo.exigeFundamento?.(unpack(pedido))),
    processo: ler('processo', 'Processo', processo, tipo.exigeProcesso),
  };
}

async function exigirInedito(act: Act, { tipo, pedido }: Pedido): Promise<void> {
  const igual = await act.first<Ajuste>(
    sql`select numero from ajuste where estado = 'pendente' and tipo = ${tipo} and pedido = ${pedido}`,
  );
  if (igual) throw new Recusa('CONFLITO', `O ajuste nº ${igual.numero} já pede o mesmo, e aguarda aprovação.`);
}

async function propor(act: Act, pedido: Pedido): Promise<Proposta> {
  const tipo = tipoDoAjuste(act.app, pedido.tipo);
  if (!tipo.jaDecidido) requirePermission(act.actor, tipo.permissao);
  const plano = await planejar(act, pedido);
  const { valor, efeito, alvos } = plano;
  // Or requests about different debts of one person could each find room under the limit.
  await takeTurn(act, SEQUENCIA_DOS_AJUSTES);
  await exigirInedito(act, pedido);
  const { sempreExigeAprovacao = false } = tipo;
  const limite = sempreExigeAprovacao || tipo.jaDecidido ? null : limiteDoTipo(await limitesDe(act), tipo.codigo);
  const anteriores = limite === null || pedido.desfazId ? 0n : await jaAjustado(act, tipo.codigo, alvos);
  const exigeAprovacao = sempreExigeAprovacao || (limite !== null && valor > 0n && valor + anteriores > limite);

  async function registrar(justificativa: Justificativa): Promise<Ajuste> {
    const ajuste: Ajuste = {
      id: newId(),
      ...pedido,
      ...lerJustificativa(justificativa, pedido.desfazId ? {} : tipo, pedido.pedido),
      numero: await takeNumbers(act, SEQUENCIA_DOS_AJUSTES),
      estado: exigeAprovacao ? 'pendente' : 'efetivado',
      valor,
      efeito: [...efeito],
      exigeAprovacao,
      resultado: null,
      atoId: act.atoId,
      decisaoId: null,
    };
    const { id, estado, fundamento, processo } = ajuste;
    await insertRows(act, 'ajuste', [ajuste]);
    await incluirAlvos(act, ajuste, alvos);
    await recordChanges(act, [created('ajuste', { id, estado, valor, fundamento, processo })]);
    if (!exigeAprovacao) await plano.executar(ajuste);
    return ajuste;
  }
  return { previa: { valor, efeito, limite, jaAjustado: anteriores, exigeAprovacao }, registrar };
}

export const proporAjuste = <P, R>(act: Act, { codigo }: TipoDeAjuste<P, R>, pedido: P): Promise<Proposta> =>
  propor(act, { tipo: codigo, pedido: pack(pedido), pedidoEm: act.hoje, desfazId: null });

export async function proporDesfazimento(act: Act, ajusteId: string): Promise<Proposta> {
  const { id, tipo } = await travarAjuste(act, ajusteId);
  return propor(act, { tipo, pedido: pack({ desfazId: id }), pedidoEm: act.hoje, desfazId: id });
}

/** Records an ajuste, and carries it out unless it has to wait for a second person. */
export async function pedirAjuste<P, R>(
  act: Act,
  tipo: TipoDeAjuste<P, R>,
  pedido: P,
  justificativa: Justificativa,
): Promise<Ajuste> {
  return (await proporAjuste(act, tipo, pedido)).registrar(justificativa);
}
