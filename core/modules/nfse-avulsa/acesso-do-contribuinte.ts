import { openFields, openOperation, openType } from '../../platform/index.js';
import { daSuaEmpresa, Empresa } from '../empresas/index.js';
import { AGIR_SOBRE_NOTAS, CONSULTAR_NOTAS } from '../nfse/index.js';
import { PedidoDeNotaAvulsa } from './pedido.js';

const O_PEDIDO = { id: PedidoDeNotaAvulsa, chaveIdempotencia: true } as const;

export const acessoDoContribuinte = [
  openType(PedidoDeNotaAvulsa, {
    table: 'pedido_de_nota_avulsa',
    power: CONSULTAR_NOTAS,
    where: daSuaEmpresa,
    fields: 'id numero criadoEm situacao saldo valorPago caducaEm empresa prestador dps tributacao guia nfse pdf',
  }),
  openFields('Query', 'pedidoDeNotaAvulsa pedidosDeNotaAvulsa'),
  openOperation('Mutation.pedirNotaAvulsa', AGIR_SOBRE_NOTAS, {
    empresaId: Empresa,
    dps: true,
    chaveIdempotencia: true,
  }),
  openOperation('Mutation.alterarNotaAvulsa', AGIR_SOBRE_NOTAS, { ...O_PEDIDO, dps: true }),
  openOperation('Mutation.confirmarNotaAvulsa', AGIR_SOBRE_NOTAS, O_PEDIDO),
  openOperation('Mutation.desistirDeNotaAvulsa', AGIR_SOBRE_NOTAS, O_PEDIDO),
];
