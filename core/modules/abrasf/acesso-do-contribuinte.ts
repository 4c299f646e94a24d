import { openFields, openOperation, openType } from '../../platform/index.js';
import { daSuaEmpresa, Empresa } from '../empresas/index.js';
import { AGIR_SOBRE_NOTAS, CONSULTAR_NOTAS } from '../nfse/index.js';
import { LoteDeRps } from './lote.js';

export const acessoDoContribuinte = [
  openType(LoteDeRps, {
    table: 'lote_de_rps',
    power: CONSULTAR_NOTAS,
    where: daSuaEmpresa,
    fields: 'id numero protocolo versao canal situacao recebidoEm processadoEm quantidade mensagens empresa nfses',
  }),
  openFields('Query', 'loteDeRps lotesDeRps'),
  openOperation('Mutation.enviarLoteDeRps', AGIR_SOBRE_NOTAS, {
    empresaId: Empresa,
    arquivo: true,
    chaveIdempotencia: true,
  }),
];
