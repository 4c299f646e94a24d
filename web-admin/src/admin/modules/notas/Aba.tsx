import { IconFileInvoice } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import type { FiltroDeNfses } from '@/shared/iss/iss.generated';
import { Empty, Loaded, useChoice } from '@/shared/ui';
import { DocumentoDaEmpresaDasNotas, DocumentoDasNotas } from './notas.generated';
import { TabelaDeNotas } from './TabelaDeNotas';

function DaParte({ cpfCnpj, prestados }: { cpfCnpj: string | null | undefined; prestados?: FiltroDeNfses }) {
  const [tomados, porPapel] = useChoice('servicos', 'Serviços', { tomados: 'Tomados' }, 'Prestados');
  if (!cpfCnpj) return <Empty icon={IconFileInvoice} title="Sem CPF ou CNPJ no cadastro, não há notas a mostrar" />;
  return (
    <TabelaDeNotas de={tomados ? { tomador: cpfCnpj } : (prestados ?? { prestador: cpfCnpj })} filters={porPapel} />
  );
}

const DoContribuinte = ({ id }: { id: string }) => (
  <Loaded query={useQuery(DocumentoDasNotas, { id })}>
    {({ contribuinte }) => <DaParte cpfCnpj={contribuinte?.cpfCnpj} />}
  </Loaded>
);

const DaEmpresa = ({ id }: { id: string }) => (
  <Loaded query={useQuery(DocumentoDaEmpresaDasNotas, { id })}>
    {({ empresa }) => <DaParte cpfCnpj={empresa?.contribuinte.cpfCnpj} prestados={{ empresaId: id }} />}
  </Loaded>
);

export default function Aba(props: { contribuinteId: string } | { empresaId: string }) {
  return 'empresaId' in props ? <DaEmpresa id={props.empresaId} /> : <DoContribuinte id={props.contribuinteId} />;
}
