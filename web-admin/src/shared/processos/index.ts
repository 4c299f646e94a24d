export { comoEstaOProcesso, RESULTADOS_DO_PROCESSO, SITUACOES_DO_PROCESSO } from './palavras';
export { Perguntas, respostasIniciais, respostasParaEnviar, type Respostas } from './Perguntas';
export { prazoDosValores, PrazoFields, prazoPorExtenso, valoresDoPrazo, type ValoresDoPrazo } from './PrazoFields';
