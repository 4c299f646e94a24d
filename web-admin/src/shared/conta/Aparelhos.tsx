import { Badge, Group, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconDeviceDesktop, IconDeviceMobile } from '@tabler/icons-react';
import { useMutation } from '../api';
import { count, instant } from '../format';
import { ActionButton, notify, Section } from '../ui';
import { DesconectarAparelho, DesconectarOutrosAparelhos, type ContaFragment } from './conta.generated';

type Sessao = ContaFragment['sessoes']['nodes'][number];

const meansOf = ({ meio, provedor }: Sessao) =>
  ({ SENHA: 'senha', CERTIFICADO: 'certificado digital', OIDC: provedor ?? 'outro provedor' })[meio];

function Aparelho({ sessao }: { sessao: Sessao }) {
  const { id, aparelho, atual, ip, criadaEm } = sessao;
  const desconectar = useMutation(DesconectarAparelho);
  const Symbol = /Android|iPhone|iPad/.test(aparelho) ? IconDeviceMobile : IconDeviceDesktop;
  return (
    <Group component="li" gap="sm" wrap="nowrap" align="flex-start">
      <ThemeIcon variant="light" color="gray" size={40} radius="xl">
        <Symbol size={20} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <Group flex={1} gap={6} justify="space-between">
        <div>
          <Text fw={600}>{aparelho}</Text>
          <Text size="sm" c="dimmed">
            Entrou em {instant(criadaEm)}, com {meansOf(sessao)}
            {ip && `, pelo IP\u00a0${ip}`}
          </Text>
        </div>
        {atual ? (
          <Badge color="green">Este aparelho</Badge>
        ) : (
          <ActionButton
            variant="default"
            size="xs"
            aria-label={`Desconectar ${aparelho}`}
            action={() => desconectar({ input: { id } }).then(() => notify('Aparelho desconectado.'))}
          >
            Desconectar
          </ActionButton>
        )}
      </Group>
    </Group>
  );
}

export function Aparelhos({ conta: { sessoes } }: { conta: ContaFragment }) {
  const desconectarOutros = useMutation(DesconectarOutrosAparelhos);
  const thisOneFirst = [...sessoes.nodes].sort((a, b) => Number(b.atual) - Number(a.atual));

  async function endOthers() {
    const { encerradas } = (await desconectarOutros({})).encerrarOutrasSessoes;
    notify(`${count(encerradas, 'aparelho desconectado', 'aparelhos desconectados')}.`);
  }

  return (
    <Section title="Aparelhos conectados" description="Se não reconhecer algum, desconecte-o e troque a senha.">
      <Stack component="ul" gap="md" m={0} p={0}>
        {thisOneFirst.map((sessao) => (
          <Aparelho key={sessao.id} sessao={sessao} />
        ))}
      </Stack>
      {sessoes.totalCount > 1 && (
        <ActionButton variant="default" w="fit-content" action={endOthers}>
          Desconectar todos os outros
        </ActionButton>
      )}
    </Section>
  );
}
