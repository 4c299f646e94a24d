import { IconFileUnknown } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { useMutation, useQuery } from '../api';
import { Empty, isId, Loaded } from '../ui';
import { CorrigirDocumento, NotaEscriturada, type NotaEscrituradaQuery } from './escrituracao.generated';
import { FormularioDoDocumento, type Declarante } from './FormularioDoDocumento';

export const COMO_CORRIGIR =
  'O registro novo substitui o antigo. Se o ISS já foi lançado ou pago, a diferença é cobrada ou vira crédito.';

function comoFoiDeclarado({
  numero,
  serie,
  emitidaEm,
  prestador,
  dps,
  tributacao,
}: NonNullable<NotaEscrituradaQuery['nfse']>) {
  // A declared document is dated at noon, so its day is the same in UTC.
  const emitidoEm = emitidaEm.slice(0, 10);
  // A competência that only followed the date goes on following it.
  const competencia = dps.competencia === emitidoEm ? null : dps.competencia;
  return { numero, serie, emitidoEm, prestador, regime: tributacao.regime, dps: { ...dps, competencia } };
}

/** Of the document that the address names. */
export function Correcao({ empresaId, base }: Declarante) {
  const { nfseId = '' } = useParams();
  const query = useQuery(NotaEscriturada, { id: nfseId }, { enabled: isId(nfseId) });
  const corrigir = useMutation(CorrigirDocumento);
  const nenhum = <Empty icon={IconFileUnknown} title="Documento declarado não encontrado" />;
  if (!isId(nfseId)) return nenhum;
  return (
    <Loaded query={query}>
      {({ nfse }) =>
        nfse?.declaradaPor ? (
          <FormularioDoDocumento
            empresaId={empresaId}
            base={base}
            inicial={{ papel: nfse.declaradaPor, ...comoFoiDeclarado(nfse) }}
            submit="Corrigir o documento"
            done="Documento corrigido."
            enviar={async (documento) =>
              (await corrigir({ input: { empresaId, nfseId, documento } })).corrigirDocumentoDeclarado
            }
          />
        ) : (
          nenhum
        )
      }
    </Loaded>
  );
}
