import { Button } from '@mantine/core';
import { IconListSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useQuery } from '@/shared/api';
import { DataTable, Empty, Page, Section, useChoice, usePeriod } from '@/shared/ui';
import { useAuthor, useRecord } from '../filters';
import { ListarAtos, ListarTiposDeAto } from './auditoria.generated';
import { DetalheDoAto, nameOfRecord, type Ato } from './DetalheDoAto';

const HELP = [
  'Toda operação que muda algo fica aqui, com o autor, a hora e os valores de antes e de depois. Ninguém, nem o administrador, a altera ou apaga.',
  'Um lote, como uma importação, é uma só operação. O filtro por contribuinte ou imóvel mostra o que mudou o seu cadastro; guias e lançamentos estão no histórico dele.',
];

const recordsOf = ({ alteracoes: { nodes, pageInfo } }: Ato) =>
  nodes[0] && nameOfRecord(nodes[0]) + (pageInfo.hasNextPage ? ' e outros' : '');

export default function Auditoria() {
  const [open, setOpen] = useState<Ato>();
  const tipos = useQuery(ListarTiposDeAto, {}).data?.tiposDeAto ?? [];
  const [autorId, autorInput] = useAuthor();
  const [tipo, tipoInput] = useChoice(
    'tipo',
    'Operação',
    Object.fromEntries(tipos.map((one) => [one.tipo, one.descricao])),
    'Todas',
  );
  const [assuntoId, recordInput] = useRecord();
  const [period, periodInputs] = usePeriod();
  const list = useList(ListarAtos, { filtro: { autorId, tipo, assuntoId, ...period } }, ({ atos }) => atos);

  return (
    <Page title="Quem fez o quê" subtitle="A trilha de auditoria" help={HELP}>
      <Section>
        <DataTable
          label="Operações"
          rows={list}
          rowKey={({ id }) => id}
          exportAs="auditoria"
          filters={
            <>
              {autorInput}
              {tipoInput}
              {recordInput}
              {periodInputs}
            </>
          }
          columns={[
            { label: 'Quando', kind: 'instant', value: ({ praticadoEm }) => praticadoEm },
            { label: 'Quem', value: ({ autor }) => autor },
            { label: 'Operação', value: ({ descricao }) => descricao },
            { label: 'Registro', value: recordsOf },
            { label: 'Motivo', value: ({ motivo }) => motivo },
            {
              label: '',
              render: (ato) => (
                <Button size="compact-sm" variant="subtle" onClick={() => setOpen(ato)}>
                  Detalhes
                </Button>
              ),
            },
          ]}
          empty={<Empty icon={IconListSearch} title="Nenhuma operação com esses filtros" />}
        />
      </Section>
      {open && <DetalheDoAto ato={open} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}
