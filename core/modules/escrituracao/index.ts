import { downloads, openFields, openOperation, type Module } from '../../platform/index.js';
import { Empresa } from '../empresas/index.js';
import { DECLARAR } from '../iss/index.js';
import { Nfse } from '../nfse/index.js';
import { baixarComprovante } from './comprovante.js';
import { DECLARAR_SERVICOS } from './declarado.js';
import { DeclaradosResolver, DeclararResolver } from './declarados.resolver.js';
import { ComprovanteDeRetencaoResolver, LivroFiscalResolver } from './impressos.resolver.js';
import { baixarLivro } from './livro.js';
import { notasDataset } from './notas.dataset.js';

export { confirmarRetencao, corrigirDeclarado, declararDocumento, excluirDeclarado } from './declarar.js';

const DA_EMPRESA = { empresaId: Empresa, chaveIdempotencia: true } as const;
const DO_DECLARADO = { ...DA_EMPRESA, nfseId: Nfse } as const;

/** Documents that taxpayers type into the books, and the papers that come out of them. */
export const escrituracao: Module = {
  title: 'ISS do mês',
  resolvers: [DeclararResolver, DeclaradosResolver, LivroFiscalResolver, ComprovanteDeRetencaoResolver],
  registrations: [downloads.add(baixarLivro), downloads.add(baixarComprovante)],
  datasets: [notasDataset],
  openings: [
    openFields(Nfse, 'declaradaPor declarante retencaoConfirmada comprovanteDeRetencao'),
    openFields(Empresa, 'previaDeDocumento livroFiscal', DECLARAR),
    openOperation('Mutation.declararDocumento', DECLARAR, { ...DA_EMPRESA, documento: true }),
    openOperation('Mutation.corrigirDocumentoDeclarado', DECLARAR, { ...DO_DECLARADO, documento: true }),
    openOperation('Mutation.excluirDocumentoDeclarado', DECLARAR, { ...DO_DECLARADO, justificativa: true }),
    openOperation('Mutation.confirmarRetencao', DECLARAR, { ...DO_DECLARADO, reteve: true }),
  ],
  permissions: [
    {
      codigo: DECLARAR_SERVICOS,
      descricao: 'Declarar, corrigir e excluir documentos em nome de uma empresa',
      papeis: ['fiscal'],
    },
  ],
  vocabulary: {
    acts: {
      declararDocumento: 'Declaração de serviço prestado ou tomado',
      corrigirDocumentoDeclarado: 'Correção de documento declarado',
      excluirDocumentoDeclarado: 'Exclusão de documento declarado',
      confirmarRetencao: 'Confirmação de retenção do ISS, ou o seu desfazimento',
    },
  },
};
