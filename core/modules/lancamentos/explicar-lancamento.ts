import { Decimal, formatarData, formatarReais, somar } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import type { Debito } from '../debitos/index.js';
import type { Lancamento } from './lancamento.js';

const BENEFICIOS = { isencao: 'uma isenção', imunidade: 'a imunidade', reducao: 'uma redução' };

function comoSePaga({ total, descontos }: Lancamento, debitos: readonly Debito[]): string[] {
  const [primeiro] = debitos;
  if (!primeiro) return ['Não há o que pagar.'];
  const dia = formatarData(primeiro.vencimento);
  const desconto = somar(Object.values(descontos ?? {}), BigInt);
  const prazo =
    debitos.length === 1 ? `em parcela única, em ${dia}` : `em ${debitos.length} parcelas, a primeira em ${dia}`;
  return [
    `O total é de ${formatarReais(total)}, ${prazo}.`,
    ...(desconto > 0n
      ? [`Em cota única, até ${dia}, são ${formatarReais(total - desconto)}: ${formatarReais(desconto)} de desconto.`]
      : []),
  ];
}

type Frase = string | false | null;

function doImovel(nome: string, { fatoGerador, baseDeCalculo, imposto }: Lancamento): Frase[] {
  const pontos =
    baseDeCalculo > 0n && Decimal.deCentavos(imposto).vezes(100).divididoPor(Decimal.deCentavos(baseDeCalculo), 2);
  return [
    `O município avaliou o imóvel em ${formatarReais(baseDeCalculo)}, pelas regras que valiam em ${formatarData(fatoGerador)}. Esse é o valor venal.`,
    imposto > 0n &&
      pontos &&
      `Sobre ele, o ${nome} é de ${formatarReais(imposto)}, cerca de ${pontos.formatar()}% do valor venal.`,
  ];
}

const dosServicos = (nome: string, { baseDeCalculo, imposto }: Lancamento): Frase[] => [
  `Sobre uma base de cálculo de ${formatarReais(baseDeCalculo)} em serviços, o ${nome} é de ${formatarReais(imposto)}.`,
];

const dosProfissionais = (nome: string, { exercicio, imposto }: Lancamento): Frase[] => [
  `O ${nome} é um valor anual por profissional, que não depende do preço dos serviços. O de ${exercicio} é de ${formatarReais(imposto)}.`,
];

/** How the imposto came about, by the kind of its formula. */
const O_IMPOSTO = { iptu: doImovel, iss: dosServicos, iss_fixo: dosProfissionais };

/** The gist of a memória de cálculo, in a few sentences that a citizen can follow. */
export function explicarLancamento(regras: Regras, lancamento: Lancamento, debitos: readonly Debito[]): string[] {
  const { tributo, imposto, total, beneficio } = lancamento;
  const [tipo, declarante] = lancamento.memoria.formula;
  if (tipo === 'declarado' || tipo === 'apuracao') return [`${declarante}.`, ...comoSePaga(lancamento, debitos)];
  return [
    ...O_IMPOSTO[tipo](regras.nomeDoTributo(tributo), lancamento),
    beneficio &&
      `Foi aplicada ${BENEFICIOS[beneficio.tipo]}, que tirou ${formatarReais(BigInt(beneficio.renuncia))} da conta. Base legal: ${beneficio.fundamento}`,
    total > imposto && `Junto com o imposto são cobrados ${formatarReais(total - imposto)} de taxas e contribuições.`,
    ...comoSePaga(lancamento, debitos),
  ].filter((frase) => typeof frase === 'string');
}
