// Who provides services in a demo town: one for each way in which the ISS is, or is not, paid.
import type { Centavos } from '../../kernel/index.js';
import type { DpsInformada } from '../../legislacao/index.js';
import type { abrirEmpresa } from '../../modules/empresas/index.js';
import { cnpjInventado, cpfInventado } from '../cadastro.js';
import { CIDADAOS } from '../contas.js';

/** `morador` and `mercado` are in no register. */
export type Cliente = 'cidada' | 'hospital' | 'morador' | 'mercado' | 'estrangeiro';

export interface ServicoHabitual extends Omit<DpsInformada, 'item' | 'valorServicos' | 'tomador'> {
  readonly para: Cliente;
  /** Each month's price is near this. */
  readonly reais: number;
}

export interface Prestador {
  readonly inscricao: string;
  /** The citizen has that of one of the roll's owners. */
  readonly cpfCnpj?: string;
  readonly nome: string;
  readonly item: string;
  /** The national split, where the subitem's first is not what it does. */
  readonly codigoNacional?: string;
  readonly cnae: string;
  readonly enquadramento?: Parameters<typeof abrirEmpresa>[1]['enquadramento'];
  /** Of each month before the story. */
  readonly faturamento?: Centavos;
  /** The portal's account that acts for it. With none, the town does. */
  readonly conta?: keyof typeof CIDADAOS;
  /** The IBGE's code, if it is from another town. */
  readonly municipio?: string;
  /** Whether it closes its months, and whether that leaves a guia to pay. */
  readonly encerra?: 'com guia' | 'sem guia';
  readonly servicos: readonly ServicoHabitual[];
}

/** Belo Horizonte. */
export const OUTRO_MUNICIPIO = '3106200';

export const ARQUITETA: Prestador = {
  inscricao: '1001',
  nome: CIDADAOS.cidadao.nome,
  item: '07.01',
  codigoNacional: '070104',
  cnae: '7111100',
  conta: 'cidadao',
  encerra: 'com guia',
  servicos: [{ para: 'morador', reais: 3200, discriminacao: 'Projeto de reforma residencial' }],
};

export const OFICINA: Prestador = {
  inscricao: '1002',
  cpfCnpj: cnpjInventado(80_000_002),
  nome: 'Oficina Boa Viagem Ltda',
  item: '14.01',
  cnae: '4520001',
  conta: 'contador',
  encerra: 'com guia',
  servicos: [
    { para: 'cidada', reais: 480, discriminacao: 'Revisão e troca de óleo' },
    { para: 'morador', reais: 1350, discriminacao: 'Reparo da suspensão', descontoIncondicionado: 5000n },
    { para: 'hospital', reais: 2900, discriminacao: 'Manutenção das ambulâncias' },
  ],
};

export const SISTEMAS: Prestador = {
  inscricao: '1003',
  cpfCnpj: cnpjInventado(80_000_003),
  nome: 'Ipê Amarelo Sistemas Ltda',
  item: '01.07',
  cnae: '6209100',
  conta: 'contador',
  encerra: 'com guia',
  servicos: [
    { para: 'mercado', reais: 7800, discriminacao: 'Suporte mensal aos caixas e ao estoque', ir: 11_700n },
    {
      para: 'estrangeiro',
      reais: 12_000,
      discriminacao: 'Suporte remoto a banco de dados',
      exigibilidade: 'exportacao',
      nbs: '115013000',
    },
  ],
};

export const HOSPITAL: Prestador = {
  inscricao: '1004',
  cpfCnpj: cnpjInventado(80_000_004),
  nome: 'Hospital Vale Sereno S.A.',
  item: '04.03',
  cnae: '8610101',
  enquadramento: { regime: 'normal', substituto: true },
  conta: 'contador',
  encerra: 'com guia',
  servicos: [{ para: 'morador', reais: 9400, discriminacao: 'Serviços hospitalares' }],
};

const ACADEMIA: Prestador = {
  inscricao: '1005',
  cpfCnpj: cnpjInventado(80_000_005),
  nome: 'Academia Passo Firme Ltda',
  item: '06.04',
  cnae: '9313100',
  enquadramento: { regime: 'simples', anexo: 'III' },
  faturamento: 2_500_000n,
  conta: 'contador',
  encerra: 'sem guia',
  servicos: [{ para: 'cidada', reais: 160, discriminacao: 'Mensalidade de ginástica' }],
};

const LABORATORIO: Prestador = {
  inscricao: '1006',
  cpfCnpj: cnpjInventado(80_000_006),
  nome: 'Laboratório Gota Clara Ltda',
  item: '04.02',
  cnae: '8640202',
  enquadramento: { regime: 'simples', anexo: 'III', acimaDoSublimite: true },
  faturamento: 37_000_000n,
  conta: 'contador',
  encerra: 'com guia',
  servicos: [{ para: 'mercado', reais: 18_500, discriminacao: 'Exames periódicos dos empregados' }],
};

export const CONSTRUTORA: Prestador = {
  inscricao: '1007',
  cpfCnpj: cnpjInventado(80_000_007),
  nome: 'Construtora Pedra Angular Ltda',
  item: '07.02',
  cnae: '4120400',
  encerra: 'com guia',
  servicos: [
    { para: 'morador', reais: 21_000, discriminacao: 'Medição da obra de uma residência' },
    {
      para: 'hospital',
      reais: 64_000,
      discriminacao: 'Medição da obra da nova ala',
      obra: { codigo: 'EXEMPLO-17', art: 'EXEMPLO-2041' },
    },
  ],
};

export const ESTACIONAMENTO: Prestador = {
  inscricao: '1008',
  cpfCnpj: cnpjInventado(80_000_008),
  nome: 'Estacionamento da Matriz Ltda',
  item: '11.01',
  cnae: '5223100',
  enquadramento: { regime: 'estimativa', baseEstimada: 900_000n },
  encerra: 'com guia',
  servicos: [{ para: 'mercado', reais: 600, discriminacao: 'Vagas de mensalistas' }],
};

export const ESCOLA: Prestador = {
  inscricao: '1009',
  cpfCnpj: cnpjInventado(80_000_009),
  nome: 'Associação Educacional Semear',
  item: '08.01',
  cnae: '8513900',
  encerra: 'sem guia',
  servicos: [{ para: 'morador', reais: 740, discriminacao: 'Mensalidade do ensino fundamental' }],
};

const BARBEIRO: Prestador = {
  inscricao: '1010',
  cpfCnpj: cnpjInventado(80_000_010),
  nome: 'Barbearia do Otávio Brandão',
  item: '06.01',
  cnae: '9602501',
  enquadramento: { regime: 'mei' },
  servicos: [{ para: 'morador', reais: 70, discriminacao: 'Corte e barba' }],
};

export const DENTISTA: Prestador = {
  inscricao: '1011',
  cpfCnpj: cpfInventado(800_000_011),
  nome: 'Beatriz Falcão Prado',
  item: '04.12',
  cnae: '8630504',
  enquadramento: { regime: 'fixo', categoria: 'Nível superior' },
  servicos: [{ para: 'morador', reais: 380, discriminacao: 'Consulta odontológica' }],
};

const VIGILANCIA: Prestador = {
  inscricao: '1012',
  cpfCnpj: cnpjInventado(80_000_012),
  nome: 'Sentinela das Gerais Vigilância Ltda',
  item: '11.02',
  cnae: '8011101',
  municipio: OUTRO_MUNICIPIO,
  servicos: [{ para: 'hospital', reais: 15_800, discriminacao: 'Vigilância patrimonial' }],
};

export const JARDINEIRO: Prestador = {
  inscricao: '1013',
  cpfCnpj: cpfInventado(800_000_013),
  nome: 'Tomás Vieira Campos',
  item: '07.11',
  codigoNacional: '071102',
  cnae: '8130300',
  servicos: [],
};

export const ELENCO: readonly Prestador[] = [
  ARQUITETA,
  OFICINA,
  SISTEMAS,
  HOSPITAL,
  ACADEMIA,
  LABORATORIO,
  CONSTRUTORA,
  ESTACIONAMENTO,
  ESCOLA,
  BARBEIRO,
  DENTISTA,
  VIGILANCIA,
  JARDINEIRO,
];
