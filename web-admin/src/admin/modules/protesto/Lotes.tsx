import { IconStack2 } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, number, sumMoney } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty, type Column } from '@/shared/ui';
import { SITUACOES } from './palavras';
import { CancelarLoteDeProtesto, ListarLotesDeProtesto, type ListarLotesDeProtestoQuery } from './protestos.generated';

type Lote = ListarLotesDeProtestoQuery['lotesDeProtesto']['nodes'][number];

function Cancelar({ id: loteId, numero, partes }: Lote) {
  const cancelar = useMutation(CancelarLoteDeProtesto);
  const agendados = partes.find(({ situacao }) => situacao === 'AGENDADO')?.titulos;
  if (!useCan()('protestos.gerir') || !agendados) return null;
  return (
    <Confirm
      label="Cancelar o envio"
      title={`Cancelar o lote nº ${numero}`}
      reason="Fica na história de cada título."
      done="Os títulos saíram do lote."
      danger
      action={(motivo) => cancelar({ input: { loteId, motivo } })}
    >
      {count(agendados, 'título deixa', 'títulos deixam')} de ir a protesto. Para enviar essas CDAs depois, será preciso
      escolhê-las de novo: a régua de cobrança não o fará.
    </Confirm>
  );
}

const COLUNAS: Column<Lote>[] = [
  { label: 'Lote', value: ({ numero }) => `nº ${numero}`, link: ({ id }) => `/protestos?lote=${id}` },
  { label: 'Enviar em', kind: 'date', value: ({ enviarEm }) => enviarEm },
  { label: 'Títulos', kind: 'number', value: ({ partes }) => partes.reduce((soma, { titulos }) => soma + titulos, 0) },
  { label: 'Valor', kind: 'money', value: ({ partes }) => sumMoney(partes.map(({ total }) => total)) },
  {
    label: 'Como estão',
    value: ({ partes }) =>
      partes.map(({ situacao, titulos }) => `${SITUACOES[situacao][0]}: ${number(titulos)}`).join(' · '),
  },
  { label: '', render: (lote) => <Cancelar {...lote} /> },
];

export function Lotes() {
  return (
    <DataTable
      label="Lotes"
      rows={useList(ListarLotesDeProtesto, {}, ({ lotesDeProtesto }) => lotesDeProtesto)}
      rowKey={({ id }) => id}
      columns={COLUNAS}
      exportAs="lotes-de-protesto"
      empty={
        <Empty icon={IconStack2} title="Nenhum lote">
          As CDAs escolhidas de uma vez formam um lote, com o seu dia de envio.
        </Empty>
      }
    />
  );
}
