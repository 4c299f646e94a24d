import type { Power } from '../../platform/index.js';

export const VER_PROCESSOS = 'processos.ler';
export const TRAMITAR = 'processos.tramitar';
export const GERIR_PROCESSOS = 'processos.gerir';
export const VER_TODOS_OS_PROCESSOS = 'processos.todos';
export const DEFINIR_PROCESSOS = 'processos.definir';

export const ACOMPANHAR_PROCESSOS: Power = { codigo: 'processos', descricao: 'Acompanhar processos e fiscalizações' };
export const PETICIONAR: Power = {
  codigo: 'peticionar',
  descricao: 'Fazer pedidos, impugnar, recorrer e juntar documentos',
  requires: ACOMPANHAR_PROCESSOS,
};
