import { Button, SegmentedControl, Text } from '@mantine/core';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { date, money, sumMoney } from '@/shared/format';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useToday } from '@/shared/session';
import {
  ActionButton,
  AddButton,
  DataTable,
  Empty,
  ExportButton,
  Loaded,
  notify,
  Section,
  type Column,
} from '@/shared/ui';
import { toCsv } from '@/shared/ui/columns';
import type { Ordem } from '../processo/ordem';
import { LinhasDoMes } from './LinhasDoMes';
import { nomeDoMes, usePlanilha, type MesApurado } from './meses';
import { JuntarPlanilha } from './planilha.generated';

const DOS_LIVROS = { baseDeclarada: 'Base declarada', declarado: 'Declarado', lancado: 'Lançado', pago: 'Pago' };
const DO_AUDITOR = { devido: 'Devido', autuado: 'Autuado', diferenca: 'A lançar' };
const SO_EXPORTADOS = { declaradoAposOInicio: 'Declarado após o início', emAberto: 'Em aberto', aMaior: 'A maior' };

type Valor = keyof (typeof DOS_LIVROS & typeof DO_AUDITOR & typeof SO_EXPORTADOS);

const emReais = (rotulos: Partial<Record<Valor, string>>, meses: readonly MesApurado[]): Column<MesApurado>[] =>
  (Object.entries(rotulos) as [Valor, string][]).map(([campo, label]) => ({
    label,
    kind: 'money',
    value: (mes) => mes[campo],
    render: (mes) => {
      if (campo === 'diferenca' && mes.aMaior !== '0.00') return `${money(mes.aMaior)} a maior`;
      return mes[campo] === '0.00' && !(campo in DO_AUDITOR && mes.linhas.length > 0) ? '–' : money(mes[campo]);
    },
    footer: money(sumMoney(meses.map((mes) => mes[campo]))),
  }));

const COMPETENCIA: Column<MesApurado> = {
  label: 'Mês',
  kind: 'date',
  value: ({ competencia }) => competencia,
  footer: 'Total',
};
const DECADENCIA: Column<MesApurado> = { label: 'Decai em', kind: 'date', value: ({ decaiEm }) => decaiEm };

const paraExportar = (meses: readonly MesApurado[]) =>
  toCsv<MesApurado>(
    [
      { label: 'Tributo', value: ({ tributo }) => tributo.nome },
      COMPETENCIA,
      { label: 'Notas', kind: 'number', value: ({ notas }) => notas },
      {
        label: 'Base apurada',
        kind: 'money',
        value: ({ linhas }) => sumMoney(linhas.flatMap(({ base }) => base ?? [])),
      },
      ...emReais({ ...DOS_LIVROS, ...DO_AUDITOR, ...SO_EXPORTADOS }, meses),
      DECADENCIA,
    ],
    meses,
  );

export function Planilha({ ordem, processo }: { ordem: Ordem; processo: ProcessoAberto }) {
  const { processoId, emCurso, emMaos } = processo;
  const [{ query, meses }, juntar, hoje] = [usePlanilha(processoId), useMutation(JuntarPlanilha), useToday()];
  const [codigo, setCodigo] = useState(ordem.tributos[0]?.codigo);
  const [aberto, setAberto] = useState<{ mes?: MesApurado }>();
  const tributo = ordem.tributos.find((um) => um.codigo === codigo);
  if (!tributo) return null;
  const seus = meses.filter((mes) => mes.tributo.codigo === codigo);
  const edita = emCurso && emMaos && ordem.situacao !== 'SUSPENSA';

  const colunas: Column<MesApurado>[] = [
    COMPETENCIA,
    ...emReais({ ...(tributo.dosLivros && DOS_LIVROS), ...DO_AUDITOR }, seus),
    {
      ...DECADENCIA,
      render: ({ decaiEm }) =>
        decaiEm < hoje ? (
          <Text span inherit c="red.8" fw={600}>
            Decaiu em {date(decaiEm)}
          </Text>
        ) : (
          date(decaiEm)
        ),
    },
    {
      label: '',
      render: (mes) => (
        <Button
          size="compact-sm"
          variant="subtle"
          aria-label={`${edita ? 'Apurar' : 'Ver'} ${nomeDoMes(mes)}`}
          onClick={() => setAberto({ mes })}
        >
          {edita ? 'Apurar' : 'Ver'}
        </Button>
      ),
    },
  ];
  const botoes = (
    <>
      {edita && !tributo.dosLivros && <AddButton onClick={() => setAberto({})}>Incluir competência</AddButton>}
      {edita && meses.some(({ linhas }) => linhas.length > 0) && (
        <ActionButton
          size="xs"
          variant="default"
          action={() => juntar({ input: { processoId } }).then(() => notify('A planilha de hoje está nos andamentos.'))}
        >
          Juntar ao processo
        </ActionButton>
      )}
      {meses.length > 0 && (
        <ExportButton
          size="xs"
          name={`planilha-os-${ordem.numero.replace('/', '-')}`}
          csv={() => paraExportar(meses)}
        />
      )}
    </>
  );

  return (
    <Section
      title="Planilha de apuração"
      description="Só o principal. O que foi declarado, pago ou não, já é devido, e não é lançado de novo."
      actions={botoes}
    >
      {ordem.tributos.length > 1 && (
        <SegmentedControl
          aria-label="Tributo da planilha"
          style={{ alignSelf: 'start', maxWidth: '100%', overflowX: 'auto' }}
          data={ordem.tributos.map((um) => ({ value: um.codigo, label: um.nome }))}
          value={codigo}
          onChange={setCodigo}
        />
      )}
      <Loaded query={query}>
        {() => (
          <DataTable
            label={`Planilha: ${tributo.nome}`}
            rows={seus}
            columns={colunas}
            rowKey={({ competencia }) => competencia}
            empty={
              <Empty title="Nada apurado">Inclua cada competência com o principal que deixou de ser lançado.</Empty>
            }
          />
        )}
      </Loaded>
      {aberto && (
        <LinhasDoMes
          processoId={processoId}
          tributo={tributo}
          mes={aberto.mes}
          edita={edita}
          onClose={() => setAberto(undefined)}
        />
      )}
    </Section>
  );
}
