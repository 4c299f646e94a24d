import { personalData, shown, sql, type Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { acompanharPedidos, pagamentoAcordaOsPedidos } from './acompanhar-pedidos.js';
import { AtosDaNotaAvulsaResolver } from './atos.resolver.js';
import { issSegueANota, notaEmVigorSeguraOIss } from './desfecho.js';
import { pdfDoRascunho } from './documento.js';
import { invariantes } from './invariantes.js';
import { nfseAvulsaMigration } from './nfse-avulsa.migration.js';
import { origemPedido } from './origem.js';
import { EMITIR_AVULSAS, type PedidoDeNotaAvulsa } from './pedido.js';
import { PedidosDeNotaAvulsaResolver } from './pedidos.resolver.js';

export { acompanharPedidos } from './acompanhar-pedidos.js';
export { confirmarNotaAvulsa } from './confirmar.js';
export { desistirDeNotaAvulsa } from './desfecho.js';
export { pedidoPorId } from './pedido.js';
export { inscricaoNoBalcao } from './prestador.js';
export { alterarNotaAvulsa, pedirNotaAvulsa } from './rascunho.js';

/** Notes for those who do not issue their own, released once their ISS is paid. */
export const nfseAvulsa: Module = {
  title: 'Notas avulsas',
  migrations: [nfseAvulsaMigration],
  resolvers: [PedidosDeNotaAvulsaResolver, AtosDaNotaAvulsaResolver],
  openings: acessoDoContribuinte,
  routines: [acompanharPedidos],
  hooks: [pagamentoAcordaOsPedidos, issSegueANota, notaEmVigorSeguraOIss],
  registrations: [especiesDeOrigem.add(origemPedido)],
  jobs: [pdfDoRascunho.job],
  documents: [pdfDoRascunho],
  invariants: invariantes,
  permissions: [{ codigo: EMITIR_AVULSAS, descricao: 'Pedir notas avulsas no balcão', papeis: [] }],
  personalData: [
    personalData<PedidoDeNotaAvulsa>({
      type: 'PedidoDeNotaAvulsa',
      kind: 'notas',
      table: 'pedido_de_nota_avulsa',
      whose: (pedidos) =>
        sql`select contribuinte_id as id from empresa where id = any(${pedidos.map(({ empresaId }) => empresaId)})`,
    }),
  ],
  vocabulary: {
    acts: {
      pedirNotaAvulsa: 'Rascunho de nota avulsa',
      alterarNotaAvulsa: 'Alteração de rascunho de nota avulsa',
      confirmarNotaAvulsa: 'Confirmação de pedido de nota avulsa',
      desistirDeNotaAvulsa: 'Desistência de pedido de nota avulsa',
      liberarNotaAvulsa: 'Emissão de nota avulsa paga',
      encerrarNotaAvulsa: 'Encerramento de pedido de nota avulsa não pago',
      'imprimir:pedido_de_nota_avulsa': 'Impressão de rascunho de nota avulsa',
    },
    records: {
      pedido_de_nota_avulsa: {
        label: 'Pedido de nota avulsa',
        name: shown.nameIn('pedido_de_nota_avulsa', sql`numero::text`),
        fields: {
          numero: ['Número', shown.text],
          situacao: ['Situação', shown.option({ aguardando_pagamento: 'Aguardando pagamento' })],
          item: ['Item da lista', shown.text],
          valorServicos: ['Valor dos serviços', shown.money],
        },
      },
    },
  },
};
