import { Anchor, List } from '@mantine/core';
import { IconClock, IconMail, IconMapPin, IconPhone } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { InformacoesDoPortal } from './informacoes.generated';

/** How to reach the town, as far as it has said. */
export function Atendimento() {
  const { endereco, horario, telefone, email } = useQuery(InformacoesDoPortal, {}).data?.portal ?? {};
  const linhas = [
    [IconMapPin, endereco],
    [IconClock, horario],
    [IconPhone, telefone && <Anchor href={`tel:${telefone.replace(/[^\d+]/g, '')}`}>{telefone}</Anchor>],
    [IconMail, email && <Anchor href={`mailto:${email}`}>{email}</Anchor>],
  ] as const;
  return (
    <List size="sm" spacing={8} listStyleType="none" p={0} styles={{ itemLabel: { overflowWrap: 'anywhere' } }}>
      {linhas.map(
        ([Symbol, valor], indice) =>
          valor && (
            <List.Item key={indice} icon={<Symbol size={18} stroke={1.6} display="block" aria-hidden />}>
              {valor}
            </List.Item>
          ),
      )}
    </List>
  );
}
