import { Button, Text } from '@mantine/core';
import { IconUserDollar } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '@/shared/api';
import { money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DataTable, Empty, PageLink, Section, useChoice, type Column } from '@/shared/ui';
import {
  InscricoesNoIssFixo,
  LancarIssFixoDaEmpresa,
  type InscricaoNoIssFixoFragment as Linha,
} from './iss-fixo.generated';
import { Lancar } from './Lancar';

const situacaoDe = ({ lancamento, previsao }: Linha) => (lancamento ? 'Lançado' : (previsao.recusa ?? 'Por lançar'));

function Situacao({ linha }: { linha: Linha }) {
  const { lancamento, previsao } = linha;
  if (!lancamento)
    return (
      <Text size="sm" c={previsao.recusa ? 'red.8' : undefined} maw={280}>
        {situacaoDe(linha)}
      </Text>
    );
  return (
    <div>
      <PageLink to={`/lancamentos/${lancamento.id}`}>Lançado</PageLink>
      {previsao.imposto && previsao.imposto !== lancamento.total && (
        <Text size="xs" c="red.8">
          Hoje daria {money(previsao.imposto)}
        </Text>
      )}
    </div>
  );
}

const COLUNAS: Column<Linha>[] = [
  {
    label: 'Nome',
    value: ({ empresa }) => empresa.contribuinte.nome,
    link: ({ empresa }) => `/empresas/${empresa.id}`,
  },
  { label: 'Inscrição', kind: 'code', value: ({ empresa }) => empresa.inscricao },
  { label: 'Categoria', value: ({ previsao }) => previsao.categoria },
  { label: 'Profissionais', kind: 'number', value: ({ previsao }) => previsao.profissionais },
  { label: 'Imposto', kind: 'money', value: ({ lancamento, previsao }) => lancamento?.total ?? previsao.imposto },
  { label: 'Situação', value: situacaoDe, render: (linha) => <Situacao linha={linha} /> },
];

function LancarUma({
  exercicio,
  linha: { empresa, previsao },
  onClose,
}: {
  exercicio: number;
  linha: Linha;
  onClose: () => void;
}) {
  const lancar = useMutation(LancarIssFixoDaEmpresa);
  const hoje = useToday();
  return (
    <Lancar
      title={`Lançar o ISS fixo de ${empresa.contribuinte.nome}`}
      numeros={[{ label: `Imposto de ${exercicio}`, value: money(previsao.imposto ?? '0.00') }]}
      vencido={(previsao.primeiroVencimento ?? hoje) < hoje}
      lancar={(primeiroVencimento) => lancar({ input: { exercicio, empresaId: empresa.id, primeiroVencimento } })}
      onClose={onClose}
    />
  );
}

export function Inscricoes({ exercicio, lancavel }: { exercicio: number; lancavel: boolean }) {
  const [situacao, filtro] = useChoice(
    'situacao',
    'Situação',
    { pendentes: 'Por lançar', lancadas: 'Lançadas' },
    'Todas',
  );
  const lancadas = situacao && situacao === 'lancadas';
  const lista = useList(InscricoesNoIssFixo, { exercicio, lancadas }, (dados) => dados.exercicioDoIssFixo.inscricoes);
  const [aLancar, setALancar] = useState<Linha>();
  const botao = (linha: Linha) =>
    lancavel &&
    !linha.lancamento &&
    !linha.previsao.recusa && (
      <Button size="compact-sm" variant="subtle" onClick={() => setALancar(linha)}>
        Lançar só esta
      </Button>
    );
  return (
    <Section title="Inscrições no regime fixo">
      <DataTable
        label="Inscrições no regime fixo"
        rows={lista}
        rowKey={({ empresa }) => empresa.id}
        columns={[...COLUNAS, { label: '', render: botao }]}
        filters={filtro}
        exportAs={`iss-fixo-${exercicio}`}
        empty={
          <Empty title="Nenhuma inscrição" icon={IconUserDollar}>
            O regime, a categoria e o número de profissionais ficam no cadastro de cada empresa.
          </Empty>
        }
      />
      {aLancar && <LancarUma exercicio={exercicio} linha={aLancar} onClose={() => setALancar(undefined)} />}
    </Section>
  );
}
