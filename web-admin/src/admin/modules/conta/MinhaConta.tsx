import { Box, SimpleGrid } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { Aparelhos } from '@/shared/conta/Aparelhos';
import { LerMinhaConta } from '@/shared/conta/conta.generated';
import { Fills } from '@/shared/conta/Fills';
import { Senha } from '@/shared/conta/Senha';
import { secoesDaConta } from '@/shared/conta/slots';
import { Facts, Loaded, Page, Section } from '@/shared/ui';
import { DuasEtapas } from './DuasEtapas';

const HELP = [
  'Tudo o que você faz no sistema fica registrado em seu nome. Não empreste a sua senha.',
  'Para mudar o nome, o e-mail ou os papéis, fale com um administrador.',
];

export default function MinhaConta() {
  return (
    <Box maw="60rem">
      <Page title="Minha conta" help={HELP}>
        <Loaded query={useQuery(LerMinhaConta, {})}>
          {({ minhaConta: conta }) => (
            <>
              <Section>
                <Facts
                  items={[
                    { label: 'Nome', value: conta.nome, wide: true },
                    { label: 'Usuário', value: conta.login },
                    {
                      label: 'E-mail',
                      value: conta.email ?? 'Nenhum: só um administrador recupera a sua senha',
                      wide: true,
                    },
                  ]}
                />
              </Section>
              <SimpleGrid cols={{ base: 1, sm: 2 }}>
                <Senha conta={conta} />
                {conta.temSenha && <DuasEtapas conta={conta} />}
              </SimpleGrid>
              <Fills slot={secoesDaConta} props={{}} />
              <Aparelhos conta={conta} />
            </>
          )}
        </Loaded>
      </Page>
    </Box>
  );
}
