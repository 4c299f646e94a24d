import { Checkbox, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconWorld } from '@tabler/icons-react';
import { useState } from 'react';
import { request, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useIsAdministrator } from '@/shared/session';
import { DataTable, Empty, FormDialog, Loaded, NewButton, Page, Section } from '@/shared/ui';
import { DefinirSitesAutorizados, SitesAutorizados, type SiteAutorizadoInput } from './sites.generated';

const HELP = [
  'Páginas de outros sites são impedidas de chamar a API do município. Autorize aqui o site da prefeitura, ou um ' +
    'aplicativo feito para ela, que precise fazê-lo pelo navegador (CORS).',
  'Sistemas que chamam a API de um servidor não precisam desta autorização: basta-lhes um token.',
];

/** Changes the list as it is now, which another administrator may have changed since it was shown. */
function useChange() {
  const definir = useMutation(DefinirSitesAutorizados);
  return async (change: (sites: SiteAutorizadoInput[]) => SiteAutorizadoInput[]) =>
    definir({ input: { sites: change((await request(SitesAutorizados, {})).sitesAutorizados) } });
}

function Autorizar({ onClose }: { onClose: () => void }) {
  const form = useForm({ initialValues: { origem: '', comLogin: false } });
  const change = useChange();
  const administrator = useIsAdministrator();
  return (
    <FormDialog
      title="Autorizar um site"
      form={form}
      submit="Autorizar"
      onSubmit={(site) => change((sites) => [...sites, site])}
      onClose={onClose}
    >
      <TextInput
        label="Endereço do site"
        placeholder="https://app.exemplo.gov.br"
        required
        data-autofocus
        {...form.getInputProps('origem')}
      />
      <Checkbox
        label="Pode agir com o login de quem o visita"
        description={
          administrator
            ? 'Só para um site de inteira confiança: ele poderá fazer tudo o que o visitante pode.'
            : 'Só um administrador dá esta autorização.'
        }
        disabled={!administrator}
        {...form.getInputProps('comLogin', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}

export default function Sites() {
  const [adding, setAdding] = useState(false);
  const change = useChange();
  return (
    <Page
      title="Sites autorizados"
      help={HELP}
      actions={<NewButton onClick={() => setAdding(true)}>Autorizar site</NewButton>}
    >
      <Section>
        <Loaded query={useQuery(SitesAutorizados, {})}>
          {({ sitesAutorizados }) => (
            <DataTable
              label="Sites autorizados"
              rows={sitesAutorizados}
              rowKey={({ origem }) => origem}
              columns={[
                { label: 'Site', value: ({ origem }) => origem },
                {
                  label: 'Age',
                  value: ({ comLogin }) => (comLogin ? 'Com o login do visitante' : 'Com token, ou sem login'),
                },
                {
                  label: '',
                  render: ({ origem }) => (
                    <Confirm
                      label="Retirar"
                      title="Retirar a autorização"
                      danger
                      done="Autorização retirada."
                      action={() => change((sites) => sites.filter((site) => site.origem !== origem))}
                    >
                      As páginas de {origem} deixam de poder chamar a API.
                    </Confirm>
                  ),
                },
              ]}
              empty={
                <Empty icon={IconWorld} title="Nenhum outro site pode chamar a API">
                  O portal e a administração não precisam de autorização.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {adding && <Autorizar onClose={() => setAdding(false)} />}
    </Page>
  );
}
