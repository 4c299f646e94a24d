import { Stack, Text } from '@mantine/core';
import { useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Loaded, Page, Section, type Column } from '@/shared/ui';
import { FORM_WIDTH, NotFound } from '../partes';
import { FormularioDeTitulares } from './FormularioDeTitulares';
import { TitularesAEditar } from './imoveis.generated';
import { PAPEIS, type Titulo } from './titulo';

const COLUMNS: Column<Titulo>[] = [
  {
    label: 'Nome',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
  },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
  { label: 'A que título', value: ({ papel }) => PAPEIS[papel] },
  { label: 'Desde', render: ({ inicio }) => (inicio ? date(inicio) : 'Antes dos registros') },
  { label: 'Até', render: ({ fim }) => (fim ? date(fim) : 'Hoje') },
];

export default function Titulares() {
  const { id = '' } = useParams();
  const query = useQuery(TitularesAEditar, { id, comDebitos: useCan()('debitos.ler') });
  return (
    <Page
      title="Titulares do imóvel"
      subtitle={query.data?.imovel?.endereco}
      back={{ to: `/imoveis/${id}`, label: `Imóvel ${query.data?.imovel?.inscricao ?? ''}` }}
      help={[
        'Use a transferência quando o imóvel mudou de dono: o cadastro guarda quem o tinha em cada data, e o adquirente passa a responder pelos débitos em aberto (CTN, art. 130).',
        'Use a correção quando o cadastro trazia a pessoa errada. Se são dois cadastros da mesma pessoa, unifique-os em vez de trocar o titular.',
      ]}
    >
      <Loaded query={query}>
        {({ imovel }) =>
          imovel ? (
            <Stack gap="md" maw={FORM_WIDTH}>
              <Section title="Quem tem ou teve o imóvel">
                <DataTable
                  label="Titulares"
                  rows={imovel.titularidades.toReversed()}
                  columns={COLUMNS}
                  empty={
                    <Text size="sm" c="dimmed">
                      O cadastro não diz de quem é este imóvel.
                    </Text>
                  }
                />
              </Section>
              <FormularioDeTitulares key={id} imovel={imovel} />
            </Stack>
          ) : (
            <NotFound title="Imóvel não encontrado" list="/imoveis" />
          )
        }
      </Loaded>
    </Page>
  );
}
