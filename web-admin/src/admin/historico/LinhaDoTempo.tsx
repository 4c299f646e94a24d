import { Group, Stack, Text } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { agrupar } from '@core/kernel';
import type { List } from '@/shared/api/use-list';
import { instant } from '@/shared/format';
import { Empty, ExportButton, Loaded, Pager, type Column } from '@/shared/ui';
import { toCsv } from '@/shared/ui/columns';
import type { PaginaDoHistoricoFragment } from './historico.generated';
import classes from './Historico.module.css';
import { Mudancas } from './Mudancas';

type Entrada = PaginaDoHistoricoFragment['nodes'][number];
type Linha = Entrada & Entrada['campos'][number];

const nomeDe = ({ tipoDeRegistro, registro }: Entrada) => [tipoDeRegistro, registro].filter(Boolean).join(' ');

const COLUNAS: Column<Linha>[] = [
  { label: 'Quando', kind: 'instant', value: ({ ato }) => ato.praticadoEm },
  { label: 'Quem', value: ({ ato }) => ato.autor },
  { label: 'Operação', value: ({ ato }) => ato.descricao },
  { label: 'Motivo', value: ({ ato }) => ato.motivo },
  { label: 'Registro', value: nomeDe },
  { label: 'Campo', value: ({ rotulo }) => rotulo },
  { label: 'Antes', value: ({ antes }) => antes },
  { label: 'Depois', value: ({ depois }) => depois },
];

function Ato({ ato, entradas, id }: { ato: Entrada['ato']; entradas: Entrada[]; id: string }) {
  return (
    <Stack component="li" gap={6}>
      <div>
        <Text size="sm" fw={600}>
          {ato.descricao}
        </Text>
        <Text size="xs" c="dimmed">
          {instant(ato.praticadoEm)}, por {ato.autor}
        </Text>
      </div>
      {ato.motivo && <Text size="sm">Motivo: {ato.motivo}</Text>}
      {entradas.toReversed().map((entrada, index, emOrdem) => (
        <div key={entrada.id}>
          {entrada.assuntoId !== (emOrdem[index - 1]?.assuntoId ?? id) && (
            <Text size="sm" fw={550} c="gray.7" mb={2}>
              {nomeDe(entrada)}
            </Text>
          )}
          <Mudancas campos={entrada.campos} />
        </div>
      ))}
    </Stack>
  );
}

/** The history of any record, whose `id` it is, from a list that selects `...PaginaDoHistorico`. */
export function LinhaDoTempo({ id, list }: { id: string; list: List<Entrada> }) {
  const atos = [...agrupar(list.rows, ({ ato }) => ato.id).values()];

  async function csv() {
    const linhas = (await list.all()).flatMap((entrada) => entrada.campos.map((campo) => ({ ...entrada, ...campo })));
    return toCsv(COLUNAS, linhas);
  }

  return (
    <Loaded query={list.query}>
      {() =>
        atos.length === 0 ? (
          <Empty icon={IconHistory} title="Nada mudou até agora" />
        ) : (
          <Stack gap="md">
            <Group align="flex-start" gap="xs">
              <ol className={classes.acts} aria-label="Histórico">
                {atos.map(
                  (entradas) =>
                    entradas[0] && <Ato key={entradas[0].id} ato={entradas[0].ato} entradas={entradas} id={id} />,
                )}
              </ol>
              <ExportButton name="historico" csv={csv} />
            </Group>
            <Pager list={list} />
          </Stack>
        )
      }
    </Loaded>
  );
}
