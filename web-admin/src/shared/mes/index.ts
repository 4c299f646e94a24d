export { EscolhaDoMes } from './EscolhaDoMes';
export { useGuiaDoIss } from './GuiaDoIss';
export { MesDaEmpresa } from './MesDaEmpresa';
export { MesesDaEmpresa } from './MesesDaEmpresa';
export * from './situacoes';
