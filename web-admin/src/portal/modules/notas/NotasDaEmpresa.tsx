import { IconFileImport, IconFileInvoice } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { Notas } from '@/shared/iss/iss.generated';
import { Loaded, Section } from '@/shared/ui';
import { LinhasDeNotas } from '@/portal/ListaDeNotas';
import { BotaoDeEmitir } from './SePodeEmitir';

function Ultimas({ id, inicio }: EmpresaDoPortal) {
  return (
    <Loaded query={useQuery(Notas, { filtro: { empresaId: id }, first: 3 })}>
      {({ nfses: { nodes } }) =>
        nodes.length > 0 && (
          <Section title="Últimas notas">
            <LinhasDeNotas notas={nodes} base={`${inicio}/notas`} />
          </Section>
        )
      }
    </Loaded>
  );
}

export default function NotasDaEmpresa({ empresa }: { empresa: EmpresaDoPortal }) {
  const { inicio, pode, tipo } = empresa;
  if (!pode('notas')) return null;
  return (
    <>
      <BotaoDeEmitir empresa={empresa} />
      <Ultimas {...empresa} />
      <Atalhos
        itens={[
          {
            to: `${inicio}/notas`,
            icon: IconFileInvoice,
            titulo: 'Notas emitidas',
            texto: tipo === 'AVULSO' ? 'Busque, imprima ou envie' : 'Busque, copie, cancele ou substitua',
          },
          {
            to: `${inicio}/recebidas`,
            icon: IconFileImport,
            titulo: 'Notas recebidas',
            texto: 'Confira, aceite ou conteste',
          },
        ]}
      />
    </>
  );
}
