import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { comoEstaOProcesso } from '@/shared/processos';
import { useToday } from '@/shared/session';
import { DataTable, Status, useParam, type Column, type Standing } from '@/shared/ui';
import { ALERTAS } from '../palavras';
import { Prazo } from '../Prazo';
import {
  ListarProcessosNoGabinete,
  type FiltroDeProcessos,
  type ListarProcessosNoGabineteQuery,
  type OrdemDeProcessos,
} from './listas.generated';

type Linha = ListarProcessosNoGabineteQuery['processos']['nodes'][number];

const ORDENS = ['RECENTES', 'ANTIGOS', 'PRAZO'];

/** Colleagues and taxpayers move cases while the list is open. */
export const RELER_A_CADA = 60;

function marcasDe(linha: Linha, hoje: string): Standing[] {
  const vencida = linha.exigencias.some(({ prazoAte, encerradaEm }) => !encerradaEm && prazoAte && prazoAte < hoje);
  const marcas: Standing[] = [vencida ? [ALERTAS.DESATENDIDOS, 'red'] : comoEstaOProcesso(linha)];
  return linha.novidade && !linha.concluidoEm ? [...marcas, ['Novidade', 'green']] : marcas;
}

/** A column of two lines, of which the second is exported after the first. */
const emDuasLinhas = (label: string, linhas: (linha: Linha) => (string | false | undefined)[]): Column<Linha> => ({
  label,
  value: (linha) => linhas(linha).filter(Boolean).join(' · '),
  render: (linha) => {
    const [primeira, ...resto] = linhas(linha).filter(Boolean);
    return (
      <div>
        {primeira}
        <Text size="xs" c="dimmed">
          {resto.join(' · ')}
        </Text>
      </div>
    );
  },
});

const colunasDe = (hoje: string): Column<Linha>[] => [
  {
    label: 'Número',
    kind: 'code',
    value: ({ numero }) => numero,
    link: ({ id }) => `/processos/${id}`,
    order: 'RECENTES',
  },
  emDuasLinhas('Assunto', ({ assunto, nomeDoTipo }) => [assunto, nomeDoTipo !== assunto && nomeDoTipo]),
  { label: 'Interessado', value: ({ contribuinte, conta }) => (contribuinte ?? conta)?.nome },
  { label: 'Aberto em', kind: 'instant', value: ({ abertoEm }) => abertoEm, order: 'ANTIGOS' },
  emDuasLinhas('Etapa', ({ nomeDaEtapa, setor, responsavel }) => [nomeDaEtapa, setor?.nome, responsavel?.nome]),
  {
    label: 'Prazo',
    kind: 'date',
    value: ({ proximoPrazo }) => proximoPrazo,
    render: ({ proximoPrazo }) => proximoPrazo && <Prazo ate={proximoPrazo} />,
    order: 'PRAZO',
  },
  {
    label: 'Situação',
    value: (linha) =>
      marcasDe(linha, hoje)
        .map(([marca]) => marca)
        .join(', '),
    render: (linha) => (
      <Group gap={4}>
        {marcasDe(linha, hoje).map((marca) => (
          <Status key={marca[0]} of={marca} />
        ))}
      </Group>
    ),
  },
];

interface TabelaProps {
  filtro: FiltroDeProcessos;
  empty: ReactNode;
  filters?: ReactNode;
}

export function TabelaDeProcessos({ filtro, ...resto }: TabelaProps) {
  const padrao = filtro.caixa ? 'PRAZO' : 'RECENTES';
  const [ordem, ordenar] = useParam<OrdemDeProcessos>('ordem', padrao, (dada) => ORDENS.includes(dada));
  const deUmaPessoa = filtro.contribuinteId ?? filtro.empresaId;
  const relerACada = filtro.caixa ? RELER_A_CADA : undefined;
  return (
    <DataTable
      label="Processos"
      rows={useList(ListarProcessosNoGabinete, { filtro, ordem }, ({ processos }) => processos, undefined, relerACada)}
      rowKey={({ id }) => id}
      columns={colunasDe(useToday()).filter(({ label }) => !deUmaPessoa || label !== 'Interessado')}
      order={{ value: ordem, onChange: ordenar }}
      exportAs="processos"
      {...resto}
    />
  );
}
