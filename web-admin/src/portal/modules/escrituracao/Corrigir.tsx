import { IconFileUnknown } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useMutation, useQuery } from '@/shared/api';
import {
  CorrigirDocumento,
  NotaEscriturada,
  type NotaEscrituradaQuery,
} from '@/shared/escrituracao/escrituracao.generated';
import { Empty, isId, Loaded } from '@/shared/ui';
import { FormularioDoDocumento } from './FormularioDoDocumento';
import { Moldura } from './Moldura';

const AJUDA =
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

function Correcao({ empresa }: { empresa: EmpresaDoPortal }) {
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
            empresa={empresa}
            inicial={{ papel: nfse.declaradaPor, ...comoFoiDeclarado(nfse) }}
            submit="Corrigir o documento"
            enviar={async (documento) =>
              (await corrigir({ input: { empresaId: empresa.id, nfseId, documento } })).corrigirDocumentoDeclarado
            }
          />
        ) : (
          nenhum
        )
      }
    </Loaded>
  );
}

export default function Corrigir() {
  return (
    <Coluna>
      <Moldura title="Corrigir documento" help={AJUDA} acima={{ secao: 'declarados', label: 'Serviços declarados' }}>
        {(empresa) => <Correcao empresa={empresa} />}
      </Moldura>
    </Coluna>
  );
}
