import { Group } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import { useState } from 'react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, date } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  ActionButton,
  DataTable,
  DialogButton,
  notify,
  Page,
  Section,
  Status,
  statusColumn,
  type Column,
} from '@/shared/ui';
import { Preparar } from '../cdas/Preparar';
import { CONDUZIR, RESPOSTAS, SITUACOES_DA_REMESSA } from '../palavras';
import {
  ResponderRemessaAProcuradoria,
  VerRemessaAProcuradoria,
  type VerRemessaAProcuradoriaQuery,
} from './remessas.generated';

const AJUDA = 'Marque as CDAs e aceite-as, ou devolva-as com o motivo. Preparar a execução de uma CDA também a aceita.';

type Dados = NonNullable<VerRemessaAProcuradoriaQuery['remessaAProcuradoria']>;
type Item = Dados['itens'][number];

const execucaoDe = ({ cda, resposta }: Item) =>
  resposta === 'ACEITA' ? cda.execucoesFiscais.findLast(({ descartadaEm }) => !descartadaEm) : undefined;

const COLUNAS: Column<Item>[] = [
  { label: 'CDA', kind: 'code', value: ({ cda }) => cda.numero, link: ({ cda }) => `/cdas/${cda.id}` },
  { label: 'Devedor', value: ({ cda }) => cda.contribuinte.nome },
  { label: 'Valor da CDA', kind: 'money', value: ({ cda }) => cda.valor },
  statusColumn('Resposta', ({ resposta }) => RESPOSTAS[resposta]),
  { label: 'Motivo', value: ({ motivo }) => motivo },
  {
    label: 'Execução',
    kind: 'code',
    value: (item) => execucaoDe(item)?.processo ?? execucaoDe(item)?.numero,
    link: (item) => `/execucoes/${execucaoDe(item)?.id}`,
  },
];

function Itens({ id: remessaId, numero, itens }: Dados) {
  const [cdaIds, marcar] = useState<string[]>([]);
  const enviar = useMutation(ResponderRemessaAProcuradoria);
  const responder = (aceitar: boolean, motivo?: string) =>
    enviar({ input: { remessaId, cdaIds, aceitar, motivo } }).then(() => marcar([]));
  const selection = {
    keys: cdaIds,
    onChange: marcar,
    label: ({ cda }: Item) => `Marcar a CDA nº ${cda.numero}`,
    disabled: (item: Item) => item.resposta === 'DEVOLVIDA' || execucaoDe(item) !== undefined,
  };
  return (
    <Section>
      <DataTable
        label="CDAs da remessa"
        rows={itens}
        rowKey={({ cda }) => cda.id}
        columns={COLUNAS}
        selection={useCan()(CONDUZIR) ? selection : undefined}
        exportAs={`remessa-${numero.replace('/', '-')}`}
        empty={null}
      />
      {cdaIds.length > 0 && (
        <Group gap="xs" pos="sticky" bottom={0} bg="white" py="xs">
          <ActionButton action={() => responder(true).then(() => notify('A resposta foi registrada.'))}>
            Aceitar
          </ActionButton>
          <DialogButton
            icon={IconScale}
            dialog={(close) => <Preparar cdaIds={cdaIds} onDone={() => marcar([])} onClose={close} />}
          >
            Preparar execução
          </DialogButton>
          <Confirm
            label="Devolver"
            title={`Devolver ${count(cdaIds.length, 'CDA', 'CDAs')}`}
            size="sm"
            variant="default"
            reason="Quem remeteu vai ler: diga o que corrigir."
            done="A resposta foi registrada."
            action={(motivo) => responder(false, motivo)}
          >
            Uma CDA devolvida não é executada até que seja remetida de novo.
          </Confirm>
        </Group>
      )}
    </Section>
  );
}

export default function Remessa() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerRemessaAProcuradoria, { id })}
      pick={({ remessaAProcuradoria }) => remessaAProcuradoria}
      titulos={['Remessa à procuradoria', 'Remessa não encontrada']}
    >
      {(remessa) => (
        <Page
          title={`Remessa à procuradoria nº ${remessa.numero}`}
          subtitle={
            <>
              <Status of={SITUACOES_DA_REMESSA[remessa.situacao]} /> Enviada em {date(remessa.enviadaEm)}.{' '}
              {remessa.observacao}
            </>
          }
          back={{ to: '/remessas-a-procuradoria', label: 'Remessas' }}
          help={AJUDA}
        >
          <Itens {...remessa} />
        </Page>
      )}
    </Registro>
  );
}
