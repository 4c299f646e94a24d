import { Stack, Text } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Page, Section } from '@/shared/ui';
import { FORM_WIDTH } from '../partes';
import { FormularioDeTitulares } from './FormularioDeTitulares';
import { TitularesAEditar } from './imoveis.generated';
import { COLUNAS_DE_TITULARES } from './titulo';

export default function Titulares() {
  const { id = '' } = useParams();
  const query = useQuery(TitularesAEditar, { id, comDebitos: useCan()('debitos.ler') });
  return (
    <Registro query={query} pick={({ imovel }) => imovel} titulos={['Titulares do imóvel', 'Imóvel não encontrado']}>
      {(imovel) => (
        <Page
          title="Titulares do imóvel"
          subtitle={imovel.endereco}
          back={{ to: `/imoveis/${id}`, label: `Imóvel ${imovel.inscricao}` }}
          help={[
            'Use a transferência quando o imóvel mudou de dono: o cadastro guarda quem o tinha em cada data, e o adquirente passa a responder pelos débitos em aberto (CTN, art. 130).',
            'Use a correção quando o cadastro trazia a pessoa errada. Se são dois cadastros da mesma pessoa, unifique-os em vez de trocar o titular.',
          ]}
        >
          <Stack gap="md" maw={FORM_WIDTH}>
            <Section title="Quem tem ou teve o imóvel">
              <DataTable
                label="Titulares"
                rows={imovel.titularidades.toReversed()}
                columns={COLUNAS_DE_TITULARES}
                empty={
                  <Text size="sm" c="dimmed">
                    O cadastro não diz de quem é este imóvel.
                  </Text>
                }
              />
            </Section>
            <FormularioDeTitulares imovel={imovel} />
          </Stack>
        </Page>
      )}
    </Registro>
  );
}
