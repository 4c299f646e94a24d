import { Button, Group, NavLink, Paper, Stack, Text } from '@mantine/core';
import { IconBuildingStore, IconHome, type Icon } from '@tabler/icons-react';
import { useState } from 'react';
import type { Pessoa } from '@/admin/pessoas';
import { useQuery } from '@/shared/api';
import { Loaded, SearchInput } from '@/shared/ui';
import { AlvosUrbanos, type AlvosUrbanosQuery } from './nova.generated';

/** A property or a company, with whoever the register says answers for it. */
export interface Alvo {
  readonly ids: { imovelId: string } | { empresaId: string };
  readonly icon: Icon;
  readonly nome: string;
  readonly detalhe: string;
  readonly temEndereco: boolean;
  readonly pessoa: Pessoa | null;
}

const alvosDe = ({ imoveis, empresas }: AlvosUrbanosQuery): Alvo[] => [
  ...imoveis.nodes.map(({ id, inscricao, endereco, titulares: [titular] }) => ({
    ...{ ids: { imovelId: id }, icon: IconHome, nome: endereco, temEndereco: true },
    detalhe: `Imóvel ${inscricao} · ${titular?.contribuinte.nome ?? 'sem titular'}`,
    pessoa: titular?.contribuinte ?? null,
  })),
  ...empresas.nodes.map(({ id, inscricao, nomeFantasia, endereco, contribuinte }) => ({
    ...{ ids: { empresaId: id }, icon: IconBuildingStore, pessoa: contribuinte },
    nome: nomeFantasia ?? contribuinte.nome,
    detalhe: [`Empresa ${inscricao}`, endereco?.logradouro].filter(Boolean).join(' · '),
    temEndereco: Boolean(endereco?.logradouro),
  })),
];

function Achados({ busca, onChoose }: { busca: string; onChoose: (alvo: Alvo) => void }) {
  return (
    <Loaded query={useQuery(AlvosUrbanos, { busca })}>
      {(dados) => {
        const alvos = alvosDe(dados);
        if (alvos.length === 0) return <Text size="sm">Nenhum imóvel ou empresa com esse texto.</Text>;
        return (
          <Paper withBorder>
            {alvos.map((alvo) => (
              <NavLink
                key={alvo.detalhe}
                component="button"
                type="button"
                label={alvo.nome}
                description={alvo.detalhe}
                leftSection={<alvo.icon size={20} stroke={1.6} aria-hidden />}
                onClick={() => onChoose(alvo)}
              />
            ))}
          </Paper>
        );
      }}
    </Loaded>
  );
}

/** The hits lie on the page and not in a dropdown, which a phone's keyboard would cover. */
export function AlvoInput({ value, onChange }: { value: Alvo | null; onChange: (alvo: Alvo | null) => void }) {
  const [busca, setBusca] = useState('');
  if (value)
    return (
      <Group gap="xs" wrap="nowrap">
        <value.icon size={24} stroke={1.6} aria-hidden />
        <Stack gap={0} flex={1} miw={0}>
          <Text fw={600}>{value.nome}</Text>
          <Text size="sm" c="dimmed">
            {value.detalhe}
          </Text>
        </Stack>
        <Button variant="default" size="xs" flex="none" onClick={() => onChange(null)}>
          Trocar
        </Button>
      </Group>
    );
  return (
    <Stack gap="xs">
      <SearchInput
        label="Procurar imóvel ou empresa"
        description="Pelo endereço, pela inscrição ou pelo nome da empresa."
        flex="none"
        maw="none"
        value={busca}
        onChange={setBusca}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {busca && <Achados busca={busca} onChoose={onChange} />}
    </Stack>
  );
}
