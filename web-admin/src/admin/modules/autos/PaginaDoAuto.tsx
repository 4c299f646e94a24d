import { Text } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import { Facts, Page, PageLink, Section } from '@/shared/ui';
import { AutoNoGabinete } from './AutoNoGabinete';
import { LerAutoDeInfracao } from './autos.generated';

const AJUDA = [
  'Um auto vira débito com a ciência, e não é cobrado enquanto corre o prazo de defesa. Cada item se paga e se impugna sem os outros.',
  'A guia que cobre um item inteiro já sai com a redução da multa, e vence até o último dia dela.',
];

export default function PaginaDoAuto() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(LerAutoDeInfracao, { id })}
      pick={({ autoInfracao }) => autoInfracao}
      titulos={['Auto de infração', 'Auto não encontrado']}
    >
      {(auto) => {
        const { contribuinte, processo } = auto;
        const autuado = <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink>;
        const origem = (
          <PageLink to={`/processos/${processo.id}`}>
            {processo.nomeDoTipo} nº {processo.numero}
          </PageLink>
        );
        return (
          <Page
            title={`Auto de infração nº ${auto.numero}`}
            help={AJUDA}
            back={{ to: '/autos', label: 'Autos de infração' }}
          >
            <Section title="Fatos">
              <Facts
                items={[
                  { label: 'Autuado', value: autuado },
                  { label: 'CPF ou CNPJ', value: contribuinte.cpfCnpj && cpfCnpj(contribuinte.cpfCnpj) },
                  { label: 'Processo', value: origem },
                ]}
              />
              <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
                {auto.relato}
              </Text>
            </Section>
            <AutoNoGabinete auto={auto} title="O que o auto exige" />
          </Page>
        );
      }}
    </Registro>
  );
}
