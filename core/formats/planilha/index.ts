export { abrirPlanilha, type Planilha } from './abrir-planilha.js';
export type { CampoDaPlanilha } from './campo-da-planilha.js';
export { escreverCsv } from './escrever-csv.js';
export type { Problema } from './grade.js';
export type { Linha } from './interprete.js';
export { lerMapa, lerMapaDeTexto, type Mapa } from './mapa.js';
export { linhasDeRejeitados, type LinhaRejeitada } from './rejeitados.js';
export { examinarPlanilha, leiauteDe, type Exame } from './examinar.js';
export { escolhaDe, sugerirMapa } from './sugerir-mapa.js';
