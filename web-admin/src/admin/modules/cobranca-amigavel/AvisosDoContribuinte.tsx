import { IconMailDollar } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton } from '@/shared/ui';
import { ListarAvisosDoContribuinte } from './cobranca.generated';
import { colunasDoAviso } from './colunas';
import { PAPEIS } from './palavras';

export default function AvisosDoContribuinte({ contribuinteId: id }: { contribuinteId: string }) {
  const emite = useCan()('cobranca.emitir');
  const novo = (
    <NewButton variant="default" to={`/campanhas/nova?contribuinte=${id}`}>
      Novo aviso de cobrança
    </NewButton>
  );
  return (
    <DataTable
      label="Avisos de cobrança"
      rows={useList(ListarAvisosDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.avisosDeCobranca)}
      rowKey={(aviso) => aviso.id}
      exportAs="avisos"
      filters={emite ? novo : undefined}
      columns={[
        { label: 'Papel', value: ({ tipo }) => PAPEIS[tipo], link: ({ campanha }) => `/campanhas/${campanha.id}` },
        { label: 'Emitido em', kind: 'date', value: ({ emitidoEm }) => emitidoEm },
        ...colunasDoAviso(emite),
      ]}
      empty={<Empty icon={IconMailDollar} title="Nenhuma carta de cobrança ou notificação" />}
    />
  );
}
