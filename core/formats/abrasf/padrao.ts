import type { Exigibilidade, MotivoDeCancelamento, TipoDeDeducao, TipoDeRps } from '../../legislacao/index.js';

// The standard's names and codes.

export const NAMESPACE_DOS_DADOS = 'http://www.abrasf.org.br/nfse.xsd';
export const NAMESPACE_DO_SERVICO = 'http://nfse.abrasf.org.br';

export const VERSOES = ['2.02', '2.03', '2.04'] as const;
export type Versao = (typeof VERSOES)[number];

/** Each operation's documents are this, and `Envio` or `Resposta`. */
export const OPERACOES = {
  RecepcionarLoteRps: 'EnviarLoteRps',
  RecepcionarLoteRpsSincrono: 'EnviarLoteRpsSincrono',
  GerarNfse: 'GerarNfse',
  CancelarNfse: 'CancelarNfse',
  SubstituirNfse: 'SubstituirNfse',
  ConsultarLoteRps: 'ConsultarLoteRps',
  ConsultarNfsePorRps: 'ConsultarNfseRps',
  ConsultarNfsePorFaixa: 'ConsultarNfseFaixa',
  ConsultarNfseServicoPrestado: 'ConsultarNfseServicoPrestado',
  ConsultarNfseServicoTomado: 'ConsultarNfseServicoTomado',
} as const;
export type Operacao = keyof typeof OPERACOES;

export const TODAS_AS_OPERACOES = Object.keys(OPERACOES) as Operacao[];

/** By its own name or by its document's, as clients use both. */
export function operacaoChamada(nome: string): Operacao | undefined {
  const pedida = nome.toLowerCase().replace(/(request|envio)$/, '');
  return TODAS_AS_OPERACOES.find((operacao) =>
    [operacao, OPERACOES[operacao]].some((um) => um.toLowerCase() === pedida),
  );
}

/** No more fit in the answer to a query. */
export const NOTAS_POR_PAGINA = 50;
export const MAXIMO_DE_RPS = NOTAS_POR_PAGINA;
export const MAXIMO_DE_BYTES = 2 * 2 ** 20;

export const MUNICIPIO_NO_EXTERIOR = '9999999';

export type Codigos<T extends string> = Readonly<Record<T, number>>;

export const SIM_OU_NAO = { sim: 1, nao: 2 };
export const STATUS_DO_RPS = { normal: 1, cancelado: 2 };
export const RETENTORES = { tomador: 1, intermediario: 2 };
export const TIPOS_DE_RPS: Codigos<TipoDeRps> = { rps: 1, conjugada: 2, cupom: 3 };

export const EXIGIBILIDADES: Codigos<Exigibilidade> = {
  exigivel: 1,
  nao_incidencia: 2,
  isencao: 3,
  exportacao: 4,
  imunidade: 5,
  suspensao_judicial: 6,
  suspensao_administrativa: 7,
};

/** 8, a health plan's transfer, is read as 7. */
export const TIPOS_DE_DEDUCAO: Codigos<TipoDeDeducao> = {
  materiais: 1,
  subempreitada: 2,
  servicos: 3,
  producao_externa: 4,
  alimentacao: 5,
  reembolso: 6,
  repasse: 7,
  outras: 99,
};

/** 3 and 5 are the town's alone. */
export const MOTIVOS: Codigos<Exclude<MotivoDeCancelamento, 'outro'>> = {
  erro_na_emissao: 1,
  servico_nao_prestado: 2,
  duplicidade: 4,
};

export const SITUACOES_DO_LOTE = { nao_recebido: 1, pendente: 2, recusado: 3, processado: 4 };
