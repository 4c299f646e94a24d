import type { Standing } from '../ui';
import type * as api from './iss.generated';

export const REGIMES: Record<api.RegimeDoIss, string> = {
  NORMAL: 'Normal',
  SIMPLES: 'Simples Nacional',
  MEI: 'MEI',
  FIXO: 'ISS fixo',
  ESTIMATIVA: 'Estimativa',
};

export const EXIGIBILIDADES: Record<api.ExigibilidadeDoIss, string> = {
  EXIGIVEL: 'Exigível',
  NAO_INCIDENCIA: 'Não incidência',
  ISENCAO: 'Isenção',
  EXPORTACAO: 'Exportação',
  IMUNIDADE: 'Imunidade',
  SUSPENSAO_JUDICIAL: 'Suspenso por decisão judicial',
  SUSPENSAO_ADMINISTRATIVA: 'Suspenso por processo administrativo',
};

export const RETENCOES: Record<api.RetencaoDoIss, string> = {
  NENHUMA: 'Não é retido',
  TOMADOR: 'Retido pelo tomador',
  INTERMEDIARIO: 'Retido pelo intermediário',
};

export const RECOLHIMENTOS: Record<api.RecolhimentoDoIss, string> = {
  PRESTADOR: 'Por guia do prestador',
  RETIDO: 'Retido na fonte',
  ANTECIPADO: 'Antes da emissão',
  SIMPLES: 'No DAS do Simples',
  MEI: 'No DAS do MEI',
  FIXO: 'No ISS fixo anual',
  ESTIMATIVA: 'Por estimativa',
  OUTRO_MUNICIPIO: 'A outro município',
  SUSPENSO: 'Cobrança suspensa',
  NAO_DEVIDO: 'Não é devido',
};

export const BENEFICIOS: Record<api.TipoDeBeneficioFiscal, string> = {
  ISENCAO: 'Isenção',
  IMUNIDADE: 'Imunidade',
  NAO_INCIDENCIA: 'Não incidência',
  SUSPENSAO_JUDICIAL: 'Suspensão judicial',
  SUSPENSAO_ADMINISTRATIVA: 'Suspensão administrativa',
  REDUCAO_DE_ALIQUOTA: 'Redução de alíquota',
  REDUCAO_DA_BASE: 'Redução da base',
};

export const TIPOS_DE_RPS: Record<api.TipoDeRps, string> = { RPS: 'RPS', CONJUGADA: 'Nota conjugada', CUPOM: 'Cupom' };

export const TIPOS_DE_DEDUCAO: Record<api.TipoDeDeducao, string> = {
  MATERIAIS: 'Materiais',
  SUBEMPREITADA: 'Subempreitada',
  SERVICOS: 'Serviços de terceiros',
  PRODUCAO_EXTERNA: 'Produção externa',
  ALIMENTACAO: 'Alimentação e bebidas',
  REEMBOLSO: 'Reembolso de despesas',
  REPASSE: 'Repasse',
  OUTRAS: 'Outras',
};

export const RETENCOES_FEDERAIS = {
  pis: 'PIS',
  cofins: 'Cofins',
  inss: 'INSS',
  ir: 'IR',
  csll: 'CSLL',
  outrasRetencoes: 'Outras retenções',
};

export const ORIGENS: Record<api.OrigemDaNfse, string> = {
  MUNICIPAL: 'Emitida aqui',
  AVULSA: 'Avulsa',
  NACIONAL: 'Do sistema nacional',
  DECLARADA: 'Declarada',
};

export const CANAIS: Record<api.CanalDaNfse, string> = {
  PORTAL: 'Portal',
  API: 'API',
  WEBSERVICE: 'Web service',
  ARQUIVO: 'Arquivo',
  ADN: 'Ambiente de Dados Nacional',
};

export const SITUACOES_DA_NOTA: Record<api.SituacaoDaNfse, Standing> = {
  NORMAL: ['Válida', 'green'],
  CANCELADA: ['Cancelada', 'red'],
  SUBSTITUIDA: ['Substituída', 'gray'],
};

export const MOTIVOS: Record<api.MotivoDeCancelamentoDeNfse, string> = {
  ERRO_NA_EMISSAO: 'Erro na emissão',
  SERVICO_NAO_PRESTADO: 'Serviço não prestado',
  DUPLICIDADE: 'Nota em duplicidade',
  OUTRO: 'Outro motivo',
};

export const EVENTOS: Record<api.TipoDeEventoDeNfse, string> = {
  CANCELAMENTO: 'Cancelada',
  SUBSTITUICAO: 'Substituída',
  PEDIDO_DE_CANCELAMENTO: 'Pedido de cancelamento ou substituição feito',
  INDEFERIMENTO: 'Pedido negado',
  ACEITE: 'Aceita',
  CONTESTACAO: 'Contestada',
  MANUTENCAO: 'Mantida',
};

/** To follow one of `EVENTOS`. */
export const AUTORES: Record<api.AutorDeEventoDeNfse, string> = {
  PRESTADOR: 'pelo prestador',
  TOMADOR: 'pelo tomador',
  INTERMEDIARIO: 'pelo intermediário',
  MUNICIPIO: 'pela prefeitura',
};
