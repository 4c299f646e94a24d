import { List, Text } from '@mantine/core';
import { Coluna } from '@/portal/Coluna';
import { InformacoesDoPortal } from '@/portal/informacoes.generated';
import { useQuery } from '@/shared/api';
import { town } from '@/shared/town';
import { Facts, Loaded, Page, Section } from '@/shared/ui';

export default function Privacidade() {
  const informacoes = useQuery(InformacoesDoPortal, {});
  return (
    <Coluna>
      <Page
        title="Privacidade"
        subtitle={`Como o Município de ${town.nome} usa os seus dados neste portal.`}
        help="A Lei Geral de Proteção de Dados (LGPD) manda o município dizer por que usa dados pessoais e quem responde por isso."
      >
        <Loaded query={informacoes}>
          {({ portal: { baseLegal, encarregado, contatoDoEncarregado } }) => (
            <>
              <Section title="Por que usamos os seus dados">
                <Text>{baseLegal}</Text>
              </Section>
              <Section title="O que o portal mostra e registra">
                <List spacing="xs" pr="md">
                  <List.Item>
                    Sem login, um imóvel só aparece para quem informa a inscrição e mais um dado. O nome completo, o CPF
                    e o número da casa não são mostrados.
                  </List.Item>
                  <List.Item>
                    As consultas a um imóvel ficam registradas, com a data, a hora e o endereço de internet (IP) de quem
                    as fez.
                  </List.Item>
                  <List.Item>
                    Não há rastreadores nem publicidade. O navegador guarda apenas o necessário para manter a sua
                    consulta ou o seu login.
                  </List.Item>
                </List>
              </Section>
              <Section title="Os seus direitos">
                <Text>
                  Você pode saber quais dados o município tem sobre você e pedir que sejam corrigidos (LGPD, art. 18).
                  Fale com{' '}
                  {encarregado || contatoDoEncarregado ? 'o encarregado pelo tratamento de dados:' : 'o atendimento.'}
                </Text>
                <Facts
                  items={[
                    { label: 'Encarregado', value: encarregado, wide: true },
                    { label: 'Contato', value: contatoDoEncarregado, wide: true },
                  ]}
                />
              </Section>
            </>
          )}
        </Loaded>
      </Page>
    </Coluna>
  );
}
