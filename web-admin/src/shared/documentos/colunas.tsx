import type { Column } from '../ui';
import { DocumentoLink } from './DocumentoLink';
import type { DocumentoComCodigoFragment } from './documentos.generated';

const ASSINATURAS = { ASSINADO: 'Assinado', SEM_ASSINATURA: 'Sem assinatura', PENDENTE: 'PDF ainda não gerado' };

export const COLUNAS_DO_DOCUMENTO: Column<DocumentoComCodigoFragment>[] = [
  {
    label: 'Documento',
    value: ({ titulo, semEfeito }) => (semEfeito ? `${titulo} (sem efeito)` : titulo),
    render: (documento) => <DocumentoLink documento={documento} />,
  },
  { label: 'Emitido em', kind: 'instant', value: ({ emitidoEm }) => emitidoEm },
  { label: 'Código', kind: 'code', value: ({ codigo }) => codigo },
  { label: 'Assinatura digital', value: ({ assinatura }) => ASSINATURAS[assinatura] },
];
