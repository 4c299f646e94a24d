import { Alert, Button, Group } from '@mantine/core';
import { IconFiles, IconLock } from '@tabler/icons-react';
import { useState } from 'react';
import { agrupar } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { descreverBloqueio } from '@/shared/fiscalizacao';
import { count } from '@/shared/format';
import { useCan } from '@/shared/session';
import { PageLink } from '@/shared/ui';
import { FiscalizacaoNaEmpresa, FiscalizacaoNoBalcao } from './fiscalizacao.generated';
import { Receber } from './Receber';

/** What an audit bars, and what it awaits. It names the case only to those who may read it. */
export default function Avisos({
  contribuinteId = '',
  empresaId = '',
}: {
  contribuinteId?: string;
  empresaId?: string;
}) {
  const recebe = useCan()('fiscalizacao.receber');
  const [recebendo, setRecebendo] = useState<string>();
  const doBalcao = useQuery(FiscalizacaoNoBalcao, { id: contribuinteId, recebe }, { enabled: contribuinteId !== '' });
  const daEmpresa = useQuery(FiscalizacaoNaEmpresa, { id: empresaId }, { enabled: empresaId !== '' });
  const bloqueios = (doBalcao.data?.contribuinte ?? daEmpresa.data?.empresa)?.bloqueiosDaFiscalizacao ?? [];
  const aEntregar = agrupar(doBalcao.data?.contribuinte?.documentosAEntregar ?? [], ({ processoId }) => processoId);
  return (
    <>
      {bloqueios.map(({ inscricao, ordem, ...bloqueio }, indice) => (
        <Alert
          key={indice}
          color="yellow"
          role="note"
          icon={<IconLock aria-hidden />}
          title={inscricao ? `Inscrição ${inscricao} sob fiscalização` : 'Sob fiscalização'}
        >
          {descreverBloqueio(bloqueio)}{' '}
          {ordem && <PageLink to={`/processos/${ordem.processo.id}`}>Ordem de serviço nº {ordem.numero}</PageLink>}
        </Alert>
      ))}
      {[...aEntregar].map(([processoId, documentos]) => (
        <Alert key={processoId} color="blue" role="note" icon={<IconFiles aria-hidden />}>
          <Group justify="space-between" gap="xs">
            {count(documentos.length, 'documento', 'documentos')} a entregar à fiscalização, pela ordem de serviço nº{' '}
            {documentos[0]?.ordem}.
            <Button size="compact-sm" variant="default" onClick={() => setRecebendo(processoId)}>
              Receber documentos
            </Button>
          </Group>
        </Alert>
      ))}
      {recebendo && (
        <Receber
          processoId={recebendo}
          pendentes={aEntregar.get(recebendo) ?? []}
          onClose={() => setRecebendo(undefined)}
        />
      )}
    </>
  );
}
