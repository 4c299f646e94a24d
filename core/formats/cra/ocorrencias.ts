// The codes are FEBRABAN's, but for Z, which is CRA21's. The words are ours.
import { distintos, somar, type Centavos } from '../../kernel/index.js';
import type { Detalhe } from './layout.js';

export type Desfecho =
  'protocolado' | 'pago' | 'protestado' | 'retirado' | 'devolvido' | 'sustado' | 'sustado_em_definitivo' | 'cancelado';

/** One with no `desfecho` leaves the title as it was. */
const OCORRENCIAS: Partial<Record<string, readonly [descricao: string, desfecho?: Desfecho]>> = {
  '': ['Protocolado no cartório', 'protocolado'],
  '1': ['Pago no cartório', 'pago'],
  '2': ['Protestado', 'protestado'],
  '3': ['Retirado do cartório', 'retirado'],
  '4': ['Sustado por ordem judicial', 'sustado'],
  '5': ['Devolvido por irregularidade, sem custas', 'devolvido'],
  '6': ['Devolvido por irregularidade, com custas', 'devolvido'],
  '7': ['Pago com cheque, sob condição'],
  '8': ['Aceito pelo devedor'],
  '9': ['Devedor intimado por edital'],
  A: ['Protesto cancelado', 'cancelado'],
  B: ['A desistência chegou depois do protesto', 'protestado'],
  C: ['Protestado após edital', 'protestado'],
  D: ['Retirado após edital', 'retirado'],
  E: ['Protesto de terceiro cancelado'],
  F: ['Retirado por ter sido pago no banco', 'retirado'],
  G: ['Sustado em definitivo', 'sustado_em_definitivo'],
  I: ['Segunda via do instrumento de protesto emitida'],
  J: ['O protesto já estava cancelado', 'cancelado'],
  X: ['O cancelamento não foi feito'],
  Z: ['Retirado por falta de prazo para pagar a guia', 'retirado'],
};

/** Those that can befall a CDA. The rest are about cheques and bills, or vary by state. */
const IRREGULARIDADES: Partial<Record<string, string>> = {
  '01': 'o título não venceu',
  '03': 'nome do devedor incompleto ou incorreto',
  '04': 'nome do credor incompleto ou incorreto',
  '05': 'nome do sacador incompleto ou incorreto',
  '06': 'endereço do devedor insuficiente',
  '07': 'CPF ou CNPJ inválido',
  '08': 'o CPF ou CNPJ não combina com o nome',
  '09': 'o CPF ou CNPJ não combina com o tipo de documento',
  '14': 'CEP incorreto',
  '15': 'endereço fora da comarca',
  '16': 'falta o número do título',
  '18': 'falta a data de emissão',
  '20': 'emissão posterior ao vencimento',
  '21': 'espécie de título inválida',
  '22': 'CEP fora da comarca',
  '23': 'falta a espécie do título',
  '24': 'saldo maior que o valor do título',
  '26': 'ordem judicial',
  '28': 'o devedor é o próprio sacador',
  '29': 'espécie de título a corrigir',
  '30': 'é preciso esperar um dia útil após o vencimento',
  '33': 'falta o vencimento',
  '38': 'o endereço do devedor é o do credor',
  '40': 'a rua ou o número não existe',
  '50': 'preenchimento incorreto',
  '52': 'título apresentado duas vezes',
  '53': 'título já protestado',
  '58': 'falta o título em papel',
  '59': 'devedor falecido',
  '60': 'o devedor mostrou um recibo',
  '61': 'o título é de outra jurisdição',
  '63': 'devedor falido',
  '64': 'não cabe intimação por edital',
  '65': 'dados do sacador incorretos',
  '66': 'não cabe intimação por edital',
  '70': 'dados do credor incorretos',
};

/** Some write 0 for no occurrence, and pad a code to two digits. */
export const ocorrenciaDe = ({ ocorrencia }: Pick<Detalhe, 'ocorrencia'>): string => ocorrencia.replace(/^0+/, '');

export const desfechoDe = (ocorrencia: string): Desfecho | undefined => OCORRENCIAS[ocorrencia]?.[1];

export const nomeDaOcorrencia = (ocorrencia: string): string =>
  OCORRENCIAS[ocorrencia]?.[0] ?? `Ocorrência de código "${ocorrencia}", que o layout não prevê`;

/** With the irregularities that the notary found. */
export function descreverOcorrencia(detalhe: Detalhe): string {
  const codigos = [detalhe.irregularidade, ...(detalhe.outrasIrregularidades.match(/\S{1,2}/g) ?? [])];
  const causas = distintos(codigos.map((codigo) => codigo.padStart(2, '0')))
    .filter((codigo) => codigo !== '00')
    .map((codigo) => `${IRREGULARIDADES[codigo] ?? 'irregularidade'} (${codigo})`);
  return `${nomeDaOcorrencia(ocorrenciaDe(detalhe))}${causas.length > 0 ? `: ${causas.join('; ')}` : ''}.`;
}

export const custasDe = ({ custas, custasDoDistribuidor, custasDaCra, outrasCustas }: Detalhe): Centavos =>
  somar([custas, custasDoDistribuidor, custasDaCra, outrasCustas], (valor) => valor);
