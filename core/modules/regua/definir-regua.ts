import { entradaInvalida, somarDias, type Centavos } from '../../kernel/index.js';
import { requireMail, wake, type Act } from '../../platform/index.js';
import { conferirPrazo } from '../cobranca-amigavel/index.js';
import { regrasDe } from '../parametros/index.js';
import { passarTodaNoite, ultimaNoite } from './noite.js';
import { configuracao, NOMES_DAS_ETAPAS, porEtapa, type Linha, type NomeDaEtapa, type Regua } from './regua.js';

/** Five years, after which there is nothing left to collect. */
const MAXIMO_DE_DIAS = 1825;

type LinhaPedida = { readonly tributo?: string | null } & Record<
  NomeDaEtapa,
  { ligada: boolean; dias: number; piso: Centavos }
>;

export interface PedidoDeRegua extends Omit<Regua, 'primeiraNoite' | 'linhasDaRegua'> {
  readonly linhas: readonly LinhaPedida[];
}

function lerLinha(pedida: LinhaPedida, indice: number): Linha {
  const prazos = porEtapa((etapa) => {
    const [{ ligada, dias, piso }, campo] = [pedida[etapa], `linhas.${indice}.${etapa}`];
    const minimo = etapa === 'inscricao' ? 1 : 0;
    if (dias < minimo || dias > MAXIMO_DE_DIAS)
      throw entradaInvalida(`${campo}.dias`, `${NOMES_DAS_ETAPAS[etapa]}: use de ${minimo} a ${MAXIMO_DE_DIAS} dias.`);
    if (piso < 0n) throw entradaInvalida(`${campo}.piso`, `${NOMES_DAS_ETAPAS[etapa]}: o piso não pode ser negativo.`);
    return { ligada, dias, piso: String(piso) };
  });
  return { tributo: pedida.tributo ?? null, ...prazos };
}

/** It neither switches the pipeline on nor off. */
export async function definirRegua(act: Act, pedido: PedidoDeRegua): Promise<void> {
  const { esperarAUltimaParcela, prazoDaNotificacao, entregaDaNotificacao, diasParaRever } = pedido;
  const regras = await regrasDe(act);
  const linhasDaRegua = pedido.linhas.map(lerLinha);
  const tributos = linhasDaRegua.map(({ tributo }) => tributo);
  for (const [indice, tributo] of tributos.entries()) {
    if (tributo !== null && !regras.ehReceitaPropria(tributo)) regras.tributo(tributo);
    if (tributos.indexOf(tributo) < indice)
      throw entradaInvalida(`linhas.${indice}.tributo`, 'Cada tributo tem uma só linha, e só uma vale para os demais.');
  }
  if (!tributos.includes(null))
    throw entradaInvalida(
      'linhas',
      'Falta a linha sem tributo, que vale para os demais. As suas etapas podem ficar desligadas.',
    );
  conferirPrazo(prazoDaNotificacao, 'prazoDaNotificacao');
  if (diasParaRever < 1 || diasParaRever > 365) throw entradaInvalida('diasParaRever', 'Use de 1 a 365 dias.');
  if (entregaDaNotificacao === 'email') await requireMail(act);
  await configuracao.save(act, {
    linhasDaRegua,
    esperarAUltimaParcela,
    prazoDaNotificacao,
    entregaDaNotificacao,
    diasParaRever,
  });
}

/** Switched on, it first runs on the coming night. Switched off, a run under way ends with its chunk. */
export async function ligarRegua(act: Act, ligada: boolean): Promise<void> {
  const { primeiraNoite } = await configuracao.read(act);
  await configuracao.save(act, { primeiraNoite: ligada ? (primeiraNoite ?? somarDias(ultimaNoite(act), 1)) : null });
  await wake(act, passarTodaNoite);
}
