// What an auto's items come to. The preview and the auto itself both come through here.
import { Int } from 'type-graphql';
import {
  anoDe,
  Decimal,
  distintos,
  entradaInvalida,
  formatarData,
  garantido,
  lerCampo,
  lerTexto,
  parcelar,
  ratear,
  somar,
  somarDias,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import {
  calcularEncargos,
  calcularMulta,
  reducoesEm,
  SEM_REDUCOES,
  unidadeFiscalEm,
  type Encargos,
  type Regras,
} from '../../../legislacao/index.js';
import { DinheiroScalar, field, INHERITED, output, type Tx } from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { ItemDoAuto, ParcelaApurada } from '../auto.js';
import { regrasDaInfracao, type Infracao } from '../infracoes/infracao.js';
import { exigirIneditos, indicioDeReincidencia, lerAntecedentes, type Antecedente } from './antecedentes.js';
import { conferirFatos, conferirValor, exigirEmTempo, nomeDoPeriodo, type Fato } from './conferir-fatos.js';
import type { ItemDoAutoInput } from './entradas.js';

const MAXIMO_DE_ITENS = 50;
const DIAS_DE_ALERTA = 60;
const QUANTIDADE = { rotulo: 'Quantidade', tipo: 'decimal', minimo: '0.01', maximo: '1000000' } as const;

@output('Um item de um auto que ainda não foi lavrado.', INHERITED)
export class ItemSimulado {
  @field(() => Int, 'O seu número no auto.')
  numero!: number;

  @field(() => String, 'O nome da infração.')
  nomeDaInfracao!: string;

  @field(() => DinheiroScalar, 'O tributo, sem acréscimos.')
  tributo!: Centavos;

  @field(() => DinheiroScalar, 'A correção e os juros do tributo, até hoje.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'A multa.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'A soma.')
  total!: Centavos;

  @field(() => [String], 'Como se chegou à multa, em frases.')
  calculo!: readonly string[];

  @field(() => [String], 'O que conferir antes de lavrar: um indício de reincidência, um período perto de decair.')
  avisos!: readonly string[];

  infracao!: Infracao;
  exemplo!: boolean;
  /** Each period's tax, with its charges up to today. */
  periodos!: readonly (ParcelaApurada & { readonly encargos: Encargos })[];
  item!: Omit<ItemDoAuto, 'id' | 'autoId'>;
}

/** A tax or a transaction that is given for the whole item is shared out among its facts. */
function basesDe(item: ItemDoAutoInput, fatos: readonly Fato[], campo: string) {
  const ler = (nome: 'valorDaOperacao' | 'tributoRelacionado') =>
    conferirValor(`${campo}.${nome}`, item[nome] ?? 0n, 0n);
  const [operacao, relacionado] = [ler('valorDaOperacao'), ler('tributoRelacionado')];
  const parcelas = fatos.flatMap(({ parcela }) => parcela ?? []);
  if (parcelas.length === 0)
    return { tributo: parcelar(relacionado, fatos.length), operacao: parcelar(operacao, fatos.length) };
  const tributo = parcelas.map(({ valor }) => valor);
  return { tributo, operacao: operacao > 0n ? ratear(operacao, tributo) : parcelas.map(({ base }) => base) };
}

function exigirOQueARegraPede(regra: Infracao, temTributo: boolean, bases: ReturnType<typeof basesDe>, campo: string) {
  const { especie, nome, multa } = regra;
  if (especie === 'principal' && !temTributo)
    throw entradaInvalida(`${campo}.parcelas`, `Em "${nome}", informe o tributo de ao menos um período.`);
  if (especie === 'urbana' && temTributo)
    throw entradaInvalida(`${campo}.parcelas`, `"${nome}" é uma infração urbana, e não exige tributo.`);
  if (multa.base === 'fixa' || bases[multa.base].some((valor) => valor > 0n)) return;
  const [entrada, oQue] =
    multa.base === 'tributo' ? ['tributoRelacionado', 'o tributo'] : ['valorDaOperacao', 'o valor da operação'];
  throw entradaInvalida(`${campo}.${entrada}`, `Informe ${oQue} sobre que a multa de "${nome}" se calcula.`);
}

function reducoesDe(regras: Regras, { reducoes, especie, fundamento }: Infracao, hoje: Data): ItemDoAuto['reducoes'] {
  return reducoes || especie === 'urbana' ? { ...(reducoes ?? SEM_REDUCOES), fundamento } : reducoesEm(regras, hoje);
}

function pertoDeDecair(fatos: ItemDoAuto['fatos'], hoje: Data): string[] {
  const fato = fatos.find(({ ultimoDia }) => ultimoDia && ultimoDia <= somarDias(hoje, DIAS_DE_ALERTA));
  if (!fato?.ultimoDia) return [];
  return [`Se a ciência vier depois de ${formatarData(fato.ultimoDia)}, ${nomeDoPeriodo(fato)} decai e não é lançado.`];
}

async function apurarItem(tx: Tx, pedido: ItemDoAutoInput, indice: number, antecedentes: readonly Antecedente[]) {
  const [campo, regras, { hoje }] = [`itens.${indice}`, await regrasDe(tx), tx];
  const [dolo, reincidencia] = [pedido.dolo ?? false, pedido.reincidencia ?? false];
  const regraEm = await regrasDaInfracao(tx, pedido.infracao, `${campo}.infracao`);
  const descricao = lerTexto(`${campo}.descricao`, 'Descrição', pedido.descricao, 300);
  const quantidade = Decimal.de(lerCampo({ nome: `${campo}.quantidade`, ...QUANTIDADE }, pedido.quantidade) ?? 1);
  const fatos = conferirFatos(regras, hoje, pedido, campo);
  const [primeiro, ultimo] = [garantido(fatos[0]), garantido(fatos.at(-1))];
  const tributaria = regraEm(ultimo.dia).especie !== 'urbana';
  const prazos = fatos.map((fato) => (tributaria ? exigirEmTempo(fato, dolo, hoje) : null));
  const [infracao, aplicadas] = [regraEm(primeiro.dia), distintos(fatos.map(({ dia }) => regraEm(dia)))];
  const [parcelas, bases] = [fatos.flatMap(({ parcela }) => parcela ?? []), basesDe(pedido, fatos, campo)];
  for (const regra of aplicadas) exigirOQueARegraPede(regra, parcelas.length > 0, bases, campo);
  if (!pedido.complementar) exigirIneditos(regras, antecedentes, infracao.codigo, fatos);

  const punidos = fatos.map(({ dia }, i) => {
    return { dia, regra: regraEm(dia), tributo: garantido(bases.tributo[i]), operacao: garantido(bases.operacao[i]) };
  });
  const { multa, quotas, calculo } = calcularMulta({ fatos: punidos, quantidade, dolo, reincidencia }, (dia) =>
    unidadeFiscalEm(regras, dia),
  );
  const tributo = somar(parcelas, ({ valor }) => valor);
  conferirValor(`${campo}.infracao`, tributo + multa, 1n);
  const periodos = parcelas.map((parcela) => ({ ...parcela, encargos: encargosAte(regras, parcela, hoje) }));
  const total = multa + somar(periodos, ({ encargos }) => encargos.total);
  const item = {
    ...{ numero: indice + 1, infracaoId: infracao.id, descricao, dolo, reincidencia, tributo, multa, calculo },
    ocorridaEm: primeiro.dia,
    fundamento: distintos(aplicadas.map(({ fundamento }) => fundamento)).join('; '),
    parcelas: parcelas.map((parcela) => ({ ...parcela, base: String(parcela.base), valor: String(parcela.valor) })),
    fatos: fatos.map(({ dia, competencia, parcela }, i) => {
      const valores = { tributo: String(parcela?.valor ?? 0), multa: String(quotas[i]) };
      return { dia, competencia, ultimoDia: prazos[i] ?? null, ...valores };
    }),
    reducoes: reducoesDe(regras, infracao, hoje),
  };
  const indicio = reincidencia ? null : indicioDeReincidencia(antecedentes, infracao.codigo, ultimo.dia);
  return {
    ...{ numero: item.numero, nomeDaInfracao: infracao.nome, tributo, multa, total, calculo, infracao, periodos, item },
    acrescimos: total - multa - tributo,
    exemplo: aplicadas.some(({ exemplo }) => exemplo),
    avisos: [...(indicio ? [indicio] : []), ...pertoDeDecair(item.fatos, hoje)],
  };
}

function encargosAte(regras: Regras, { tributo, fatoGerador, vencimento, valor }: ParcelaApurada, pagamento: Data) {
  const entrada = { tributo, exercicio: anoDe(fatoGerador), principal: valor, vencimento, pagamento };
  return calcularEncargos(regras, { ...entrada, semMultaDeMora: true });
}

/** With no contribuinte, earlier autos are not looked at. */
export async function apurarItens(
  tx: Tx,
  pedidos: readonly ItemDoAutoInput[],
  contribuinteId?: string | null,
): Promise<ItemSimulado[]> {
  if (pedidos.length === 0) throw entradaInvalida('itens', 'Inclua ao menos um item.');
  if (pedidos.length > MAXIMO_DE_ITENS) throw entradaInvalida('itens', `Um auto tem até ${MAXIMO_DE_ITENS} itens.`);
  const antecedentes = contribuinteId ? await lerAntecedentes(tx, contribuinteId) : [];
  const itens = [];
  for (const [indice, pedido] of pedidos.entries()) itens.push(await apurarItem(tx, pedido, indice, antecedentes));
  return itens;
}
