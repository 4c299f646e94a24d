import { Button, Group, Stack, Text } from '@mantine/core';
import { IconMail, IconPaperclip, IconRefresh } from '@tabler/icons-react';
import { Coluna } from '@/portal/Coluna';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { NotFound } from '@/shared/Screens';
import { ActionButton, Empty, Loaded, Page, Section } from '@/shared/ui';
import { LerCaixaDeSaida, type LerCaixaDeSaidaQuery } from './cadastro.generated';

type Email = NonNullable<LerCaixaDeSaidaQuery['caixaDeSaida']>[number];

const HELP = [
  'A demonstração não envia e-mails: os mais recentes ficam aqui, à vista de qualquer pessoa. Não use dados reais.',
  'Em um município de verdade, esta página não existe.',
];

/** A demo is often opened under another name or port than the one that its links carry. */
const onThisHost = (url: string) => url.replace(/^https?:\/\/[^/]+(?=\/t\/)/, '');

function Carta({ email: { para, assunto, criadoEm, paragrafos, acao, anexo } }: { email: Email }) {
  return (
    <Section title={assunto} description={`Para ${para}, em ${instant(criadoEm)}`}>
      <Stack gap="xs">
        {paragrafos.map((paragrafo, index) => (
          <Text key={index}>{paragrafo}</Text>
        ))}
      </Stack>
      {anexo && (
        <Group gap={6} c="dimmed" fz="sm" wrap="nowrap">
          <IconPaperclip size={16} aria-hidden />O PDF iria anexo.
        </Group>
      )}
      {acao && (
        <Button component="a" href={onThisHost(acao.url)} w="fit-content">
          {acao.rotulo}
        </Button>
      )}
    </Section>
  );
}

export default function CaixaDeSaida() {
  const query = useQuery(LerCaixaDeSaida, {});
  if (query.data?.caixaDeSaida === null) return <NotFound />;
  const refresh = (
    <ActionButton
      variant="default"
      size="sm"
      leftSection={<IconRefresh size={16} aria-hidden />}
      action={query.refetch}
    >
      Atualizar
    </ActionButton>
  );
  return (
    <Coluna>
      <Page title="Caixa de saída" subtitle="Os e-mails que a demonstração teria enviado" help={HELP} actions={refresh}>
        <Loaded query={query}>
          {({ caixaDeSaida }) =>
            caixaDeSaida?.length ? (
              caixaDeSaida.map((email, index) => <Carta key={index} email={email} />)
            ) : (
              <Section>
                <Empty icon={IconMail} title="Nenhum e-mail ainda">
                  Crie uma conta ou peça uma nova senha, e a mensagem aparecerá aqui.
                </Empty>
              </Section>
            )
          }
        </Loaded>
      </Page>
    </Coluna>
  );
}
