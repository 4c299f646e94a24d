import {
  Decimal,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  indexar,
  lerCampo,
  lerTextoOpcional,
  Recusa,
  type Centavos,
  type Data,
  type Mes,
} from '../../../kernel/index.js';
import { primeiroDiaDe, type Regras } from '../../../legislacao/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  recordChanges,
  sql,
  updateRows,
  type Act,
} from '../../../platform/index.js';
import { porCentoDe } from '../../debitos/index.js';
import { lerItem } from '../../empresas/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { SobreProcesso } from '../../processos/index.js';
import { periodoDa, travarParaFiscalizar, type OrdemServico } from '../ordens/ordem.js';
import { ehDosLivros } from '../tributos.js';
import { lerLinhas } from './linha.js';
import { vencimentoLegal } from './planilha.js';

export interface NovaLinha {
  /** The line that it changes. */
  readonly id?: string | null;
  readonly competencia: Mes;
  readonly tributo: string;
  readonly atividade?: string | null;
  readonly descricao?: string | null;
  /** For the ISS. */
  readonly base?: Centavos | null;
  readonly aliquota?: string | null;
  /** For any other tributo. */
  readonly principal?: Centavos | null;
  readonly pagoPorFora?: Centavos | null;
  readonly vencimento?: Data | null;
}

const MAXIMO_DE_LINHAS = 2000;
/** The most that a barcode holds. */
const MAIOR_VALOR = 9_999_999_999n;
/** LC 116/2003, art. 8º. */
const ALIQUOTA = { rotulo: 'Alíquota', tipo: 'decimal', minimo: '0', maximo: '5', obrigatorio: true } as const;

function lerValor(campo: string, valor: Centavos | null | undefined, maximo = MAIOR_VALOR): Centavos {
  if (typeof valor !== 'bigint') throw entradaInvalida(campo, 'Informe o valor.');
  if (valor < 0n || valor > maximo) throw entradaInvalida(campo, 'O valor é negativo, ou grande demais.');
  return valor;
}

function calcularDevido(campo: string, linha: NovaLinha) {
  if (!ehDosLivros(linha.tributo))
    return { base: null, aliquota: null, atividade: null, devido: lerValor(`${campo}.principal`, linha.principal) };
  const base = lerValor(`${campo}.base`, linha.base, MAIOR_VALOR * 20n);
  const aliquota = garantido(lerCampo({ ...ALIQUOTA, nome: `${campo}.aliquota` }, linha.aliquota));
  const atividade = linha.atividade ? lerItem(`${campo}.atividade`, linha.atividade).item : null;
  return { base, aliquota, atividade, devido: porCentoDe(base, Decimal.de(aliquota)) };
}

function conferirLinha(regras: Regras, ordem: OrdemServico, linha: NovaLinha, indice: number) {
  const [campo, { competencia, tributo }] = [`linhas.${indice}`, linha];
  if (!ordem.tributos.includes(tributo))
    throw entradaInvalida(`${campo}.tributo`, 'A ordem de serviço não abrange esse tributo.');
  if (competencia < ordem.de || competencia > ordem.ate)
    throw entradaInvalida(`${campo}.competencia`, `A ordem de serviço abrange só ${periodoDa(ordem)}.`);
  const calculo = calcularDevido(campo, linha);
  const pagoPorFora = lerValor(`${campo}.pagoPorFora`, linha.pagoPorFora ?? 0n);
  if (pagoPorFora > calculo.devido)
    throw entradaInvalida(`${campo}.pagoPorFora`, 'O que foi pago por fora passa do que a linha deve.');
  const vencimento = vencimentoLegal(regras, linha) ?? linha.vencimento;
  if (!vencimento || vencimento < primeiroDiaDe(competencia))
    throw entradaInvalida(`${campo}.vencimento`, `Informe quando venceu, de ${formatarData(competencia)} em diante.`);
  const descricao = lerTextoOpcional(`${campo}.descricao`, linha.descricao, 150);
  return { id: linha.id ?? newId(), competencia, tributo, ...calculo, pagoPorFora, vencimento, descricao };
}

/** Adds, changes and removes lines of an order whose case is locked. */
export async function gravarLinhas(
  act: Act,
  ordem: OrdemServico,
  pedidas: readonly NovaLinha[],
  excluirIds: readonly string[] = [],
): Promise<void> {
  if (pedidas.length + excluirIds.length === 0) return;
  const atuais = indexar(await lerLinhas(act, ordem.processoId), ({ id }) => id);
  const citadas = [...pedidas.flatMap(({ id }) => id ?? []), ...excluirIds].map((id) =>
    encontrado(atuais.get(id), 'a linha', 'linhas'),
  );
  if (new Set(citadas).size < citadas.length) throw entradaInvalida('linhas', 'Uma linha foi citada duas vezes.');
  const autuada = citadas.find(({ autuacoes }) => autuacoes.length > 0);
  if (autuada)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `A linha de ${formatarData(autuada.competencia)} está em um auto, e não muda.`,
    );
  const regras = await regrasDe(act);
  const linhas = pedidas.map((linha, indice) => conferirLinha(regras, ordem, linha, indice));
  const [novas, mudadas] = [linhas.filter(({ id }) => !atuais.has(id)), linhas.filter(({ id }) => atuais.has(id))];
  if (atuais.size + novas.length - excluirIds.length > MAXIMO_DE_LINHAS)
    throw entradaInvalida('linhas', `Uma planilha tem até ${MAXIMO_DE_LINHAS} linhas. Some-as por atividade.`);

  const { processoId } = ordem;
  await insertRows(
    act,
    'linha_da_planilha',
    novas.map((linha) => ({ ...linha, processoId })),
  );
  await updateRows(act, 'linha_da_planilha', mudadas);
  await act.query(sql`delete from linha_da_planilha where id = any(${excluirIds}::uuid[])`);
  await recordChanges(act, [
    ...novas.map((linha) => created('linha_da_planilha', linha)),
    ...mudadas.flatMap((linha) => changed('linha_da_planilha', linha.id, garantido(atuais.get(linha.id)), linha) ?? []),
    ...citadas
      .filter(({ id }) => !idsDe(mudadas).includes(id))
      .map(({ id, autuacoes, ...antes }) => ({
        assunto: 'linha_da_planilha',
        assuntoId: id,
        antes,
        depois: null,
      })),
  ]);
}

export async function salvarPlanilha(
  act: Act,
  pedido: SobreProcesso & { readonly linhas: readonly NovaLinha[]; readonly excluirIds?: readonly string[] | null },
): Promise<void> {
  const { ordem } = await travarParaFiscalizar(act, pedido);
  await gravarLinhas(act, ordem, pedido.linhas, pedido.excluirIds ?? []);
}
