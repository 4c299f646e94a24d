import { formatarData, formatarReais, normalizar, ocultarCpf, somar } from '../../../kernel/index.js';
import type { Beneficio, TipoDeBeneficio } from '../../../legislacao/index.js';
import type { Dado, Timbre } from '../../../platform/documents/index.js';
import type { Destinatario, GuiaImpressa, Quantia } from './impressos.js';

export const nomeDe = ({ nome }: Destinatario): string => nome ?? 'Proprietário ou possuidor do imóvel';

export const documentoDe = ({ cpfCnpj }: Destinatario): string => (cpfCnpj ? ocultarCpf(cpfCnpj) : '—');

/** At most `limite` lines with the same sum: the charges that do not fit share one, and a discount keeps its own. */
export function resumir(quantias: readonly Quantia[], limite: number): readonly Quantia[] {
  if (quantias.length <= limite) return quantias;
  const total = (parte: readonly Quantia[]) => somar(parte, (quantia) => quantia.valor);
  const cobrancas = quantias.filter((quantia) => quantia.valor >= 0n);
  const descontos = quantias.filter((quantia) => quantia.valor < 0n);
  const desconto = descontos.length > 1 ? [{ rotulo: 'Descontos', valor: total(descontos) }] : descontos;
  const vagas = limite - desconto.length;
  if (cobrancas.length <= vagas) return [...cobrancas, ...desconto];
  const demais = { rotulo: 'Demais valores', valor: total(cobrancas.slice(vagas - 1)) };
  return [...cobrancas.slice(0, vagas - 1), demais, ...desconto];
}

/** One way of paying a whole carnê. */
export interface FormaDePagamento {
  readonly titulo: string;
  readonly valor: string;
  readonly detalhes: readonly string[];
}

function emCotaUnica(guia: GuiaImpressa): FormaDePagamento {
  const desconto = -somar(guia.composicao, ({ valor }) => (valor < 0n ? valor : 0n));
  return {
    titulo: 'Cota única',
    valor: formatarReais(guia.valor),
    detalhes: [
      `Vence em ${formatarData(guia.vencimento)}.`,
      ...(desconto > 0n ? [`Desconto de ${formatarReais(desconto)} até o vencimento.`] : []),
    ],
  };
}

function emParcelas(primeira: GuiaImpressa, demais: readonly GuiaImpressa[]): FormaDePagamento {
  const valor = formatarReais(primeira.valor + somar(demais, (parcela) => parcela.valor));
  const [inicio, ultima] = [formatarData(primeira.vencimento), demais.at(-1)];
  if (!ultima) return { titulo: '1 parcela', valor, detalhes: [`Vence em ${inicio}.`] };

  const quantidade = demais.length + 1;
  const valores =
    primeira.valor === ultima.valor
      ? `${quantidade} × ${formatarReais(ultima.valor)}.`
      : `1 × ${formatarReais(primeira.valor)} e ${demais.length} × ${formatarReais(ultima.valor)}.`;
  const iguais = demais.every((parcela) => parcela.valor === ultima.valor);
  return {
    titulo: `${quantidade} parcelas`,
    valor,
    detalhes: [
      `Vencem de ${inicio} a ${formatarData(ultima.vencimento)}.`,
      iguais ? valores : 'Veja o valor em cada guia.',
    ],
  };
}

export const ehCotaUnica = (guia: GuiaImpressa): boolean => normalizar(guia.titulo).startsWith('cota unica');

/** The cota única, the parcelas, or both to choose from. */
export function formasDePagamento(guias: readonly GuiaImpressa[]): FormaDePagamento[] {
  const cotaUnica = guias.find(ehCotaUnica);
  const [primeira, ...demais] = guias.filter((guia) => guia !== cotaUnica);
  return [...(cotaUnica ? [emCotaUnica(cotaUnica)] : []), ...(primeira ? [emParcelas(primeira, demais)] : [])];
}

export const ESCOLHA_UMA_FORMA = 'Pague a cota única OU as parcelas, nunca as duas.';

/** What a slip says when its carnê offers that choice, since it may be read with the cover long gone. */
export function lembreteDe(guia: GuiaImpressa): string {
  return ehCotaUnica(guia)
    ? 'Se pagar esta cota única, não pague as parcelas.'
    : 'Não pague esta parcela se já pagou a cota única.';
}

export function comoPagar(timbre: Timbre, guias: readonly GuiaImpressa[]): string {
  const pix = guias.some((guia) => guia.pix) ? ', ou pelo Pix, lendo o QR Code no aplicativo do seu banco' : '';
  const onde = guias.some((guia) => guia.boleto) ? 'em qualquer banco' : 'na rede bancária conveniada';
  return (
    `Pague pelo código de barras, ${onde}${pix}. ` +
    `Após o vencimento incidem os acréscimos legais: tire uma guia atualizada em ${timbre.endereco}/ ou no atendimento (${timbre.orgao}).`
  );
}

export const conviteAoDebito = (codigo: string): string =>
  `Código para débito automático: ${codigo}. Se você já o autorizou no seu banco, não pague estas guias.`;

const BENEFICIOS: Record<TipoDeBeneficio, string> = { isencao: 'Isenção', imunidade: 'Imunidade', reducao: 'Redução' };

export function textoDoCalculo(passos: readonly Dado[]): string {
  return `Cálculo — ${passos.map(({ rotulo, valor }) => `${rotulo} = ${valor}`).join('; ')}.`;
}

export function avisoDoBeneficio({ tipo, renuncia, fundamento }: Beneficio): string {
  const valor = renuncia > 0n ? `: ${formatarReais(renuncia)} deixam de ser cobrados` : '';
  return `${BENEFICIOS[tipo]} aplicada${valor}. Fundamento: ${fundamento}`;
}

export const NOTIFICACAO =
  'Fica o contribuinte notificado deste lançamento, que pode impugnar no prazo da legislação municipal.';
