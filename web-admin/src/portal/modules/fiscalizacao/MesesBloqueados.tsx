import { Alert } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { descreverBloqueio } from '@/shared/fiscalizacao';
import { PageLink } from '@/shared/ui';
import { MeusMesesBloqueados } from './fiscalizacao.generated';

export default function MesesBloqueados({ empresa }: { empresa: EmpresaDoPortal }) {
  const { data } = useQuery(MeusMesesBloqueados, { id: empresa.id }, { enabled: empresa.pode('declaracoes') });
  return data?.empresa?.bloqueiosDaFiscalizacao.map((bloqueio, indice) => (
    <Alert key={indice} color="yellow" role="note" icon={<IconLock aria-hidden />} title="Meses sob fiscalização">
      {descreverBloqueio(bloqueio)} As notas de hoje são emitidas normalmente.{' '}
      {bloqueio.ordem && <PageLink to={`/processos/${bloqueio.ordem.processo.id}`}>Ver a fiscalização</PageLink>}
    </Alert>
  ));
}
