import { openOperation, type Module } from '../../platform/index.js';
import { Empresa } from '../empresas/index.js';
import { AGIR_SOBRE_NOTAS, Nfse } from '../nfse/index.js';
import { avisarTomadores } from './avisar-tomadores.js';
import { ENVIAR_NOTAS } from './enviar-nota.js';
import { EnvioDeNfseResolver } from './envio.resolver.js';
import { NfseRecebidaResolver } from './nota-recebida.resolver.js';

/** Mail about notes, and the customer's answer to it. */
export const nfseCorreio: Module = {
  title: 'Envio de notas',
  resolvers: [EnvioDeNfseResolver, NfseRecebidaResolver],
  hooks: [avisarTomadores],
  openings: [
    openOperation('Mutation.enviarNfse', AGIR_SOBRE_NOTAS, {
      nfseId: Nfse,
      empresaId: Empresa,
      para: true,
      comentario: true,
      chaveIdempotencia: true,
    }),
  ],
  permissions: [
    { codigo: ENVIAR_NOTAS, descricao: 'Enviar notas fiscais por e-mail', papeis: ['fiscal', 'atendente'] },
  ],
  vocabulary: {
    acts: {
      enviarNfse: 'Envio de NFS-e por e-mail',
      responderNfse: 'Aceite ou contestação de NFS-e pelo link do e-mail',
    },
  },
};
