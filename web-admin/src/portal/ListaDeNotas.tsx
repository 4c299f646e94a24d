import { Button, Group, Text } from '@mantine/core';
import { IconFileInvoice, IconFilter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '@/shared/api';
import { instant, money } from '@/shared/format';
import { SITUACOES_DA_NOTA } from '@/shared/iss/palavras';
import { BaixarNotas } from '@/shared/iss/arquivos/BaixarNotas';
import { ExportarNotas } from '@/shared/iss/ExportarNotas';
import { Notas, type FiltroDeNfses, type NotaDaListaFragment } from '@/shared/iss/iss.generated';
import { nomeDaParte, useFiltroDeNotas } from '@/shared/iss/listas';
import { Empty, Loaded, Pager, Section, Status } from '@/shared/ui';
import classes from './ListaDeNotas.module.css';

interface LinhasProps {
  notas: readonly NotaDaListaFragment[];
  /** The address that the notes' pages are under. */
  base: string;
  /** Each line names the provider, and not the customer. */
  recebidas?: boolean;
}

export function LinhasDeNotas({ notas, base, recebidas }: LinhasProps) {
  return (
    <ul className={classes.notas}>
      {notas.map(({ id, numero, emitidaEm, situacao, valorServicos, iss, prestador, dps, retencaoConfirmada }) => (
        <li key={id}>
          <Link to={`${base}/${id}`}>
            <strong>{nomeDaParte(recebidas ? prestador : dps.tomador)}</strong>
            <Text span fw={600} td={situacao === 'NORMAL' ? undefined : 'line-through'}>
              {money(valorServicos)}
            </Text>
            <Text span size="sm" c="dimmed">
              Nº {numero} · {instant(emitidaEm).slice(0, 10)}
            </Text>
            {situacao === 'NORMAL' && retencaoConfirmada !== false ? (
              <Text span size="sm" c="dimmed">
                ISS {money(iss)}
              </Text>
            ) : (
              <Status of={situacao === 'NORMAL' ? ['Retenção a confirmar', 'yellow'] : SITUACOES_DA_NOTA[situacao]} />
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}

type Props = Omit<LinhasProps, 'notas'> & { de: FiltroDeNfses; vazia: ReactNode };

export function ListaDeNotas({ de, vazia, ...linhas }: Props) {
  const { filtro, porBusca, outros } = useFiltroDeNotas();
  const filtrada = Object.values(filtro).some(Boolean);
  const [filtrando, setFiltrando] = useState(Object.values({ ...filtro, busca: '' }).some(Boolean));
  const list = useList(Notas, { filtro: { ...filtro, ...de } }, ({ nfses }) => nfses);
  const nenhuma = filtrada ? <Empty icon={IconFileInvoice} title="Nenhuma nota com esses filtros" /> : vazia;
  return (
    <Section>
      <Group gap="xs">
        {porBusca}
        <Button
          variant="default"
          leftSection={<IconFilter size={16} aria-hidden />}
          aria-expanded={filtrando}
          onClick={() => setFiltrando(!filtrando)}
        >
          Filtros
        </Button>
        <ExportarNotas list={list} />
        {list.rows.length > 0 && <BaixarNotas filtro={{ ...filtro, ...de }} />}
      </Group>
      {filtrando && (
        <Group gap="xs" align="flex-end">
          {outros}
        </Group>
      )}
      <Loaded query={list.query}>
        {() =>
          list.rows.length === 0 ? (
            nenhuma
          ) : (
            <div aria-busy={list.query.isPlaceholderData}>
              <LinhasDeNotas notas={list.rows} {...linhas} />
              <Pager list={list} />
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}
