import type { Power } from '../../platform/index.js';

export const VER_DTE = 'dte.ler';
export const ENVIAR_PELO_DTE = 'dte.enviar';
export const GERIR_DTE = 'dte.gerir';
export const VER_TODO_O_DTE = 'dte.todas';

export const VER_A_CAIXA: Power = { codigo: 'dte', descricao: 'Ver a caixa postal e as mensagens já abertas' };
export const DAR_CIENCIA: Power = {
  codigo: 'dte_ciencia',
  descricao: 'Abrir mensagens, o que dá ciência e faz correr os prazos',
  requires: VER_A_CAIXA,
};
export const RESPONDER_MENSAGENS: Power = {
  codigo: 'dte_responder',
  descricao: 'Responder a mensagens e enviar documentos',
  requires: VER_A_CAIXA,
};
export const ADERIR_AO_DTE: Power = { codigo: 'dte_adesao', descricao: 'Aderir ao DT-e e sair dele', personal: true };
