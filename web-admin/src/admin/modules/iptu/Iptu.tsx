import { Button, NativeSelect } from '@mantine/core';
import { IconBuildingCommunity } from '@tabler/icons-react';
import { Link } from 'react-router';
import { anoDe, distintos } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { useCan, useToday } from '@/shared/session';
import { DataTable, Empty, Loaded, Page, Section } from '@/shared/ui';
import { colunasDeTarefas } from '../tarefas/colunas';
import { useExercicio } from './exercicio';
import { VerAnoDoIptu, type AnoDoIptuFragment } from './iptu.generated';
import classes from './iptu.module.css';
import { PassoCarnes } from './PassoCarnes';
import { PassoComparar } from './PassoComparar';
import { PassoLancar } from './PassoLancar';
import { PassoSimular } from './PassoSimular';
import { Posicao } from './Posicao';

/** From the year after next, which can be simulated, to the oldest that can still be assessed. */
const ANOS = [2, 1, 0, -1, -2, -3, -4, -5];

const AJUDA = [
  'Simule quantas vezes quiser: a simulação usa o mesmo cálculo do lançamento e não cria nenhum débito. Compare com o ano anterior para achar erros de cadastro ou de tabela antes de lançar.',
  'Lançar cria os débitos. Lançar de novo só alcança os imóveis que ainda não têm o IPTU do ano. Um lote lançado por engano pode ser desfeito, e o que já foi pago vira crédito.',
  'Tudo corre no servidor. Você pode fechar esta tela e voltar depois: ela mostra em que ponto o ano está.',
];

function SemImoveis() {
  const importar = useCan()('imoveis.importar') && (
    <Button component={Link} to="/importacao">
      Importar imóveis
    </Button>
  );
  return (
    <Section>
      <Empty icon={IconBuildingCommunity} title="O cadastro ainda não tem imóveis ativos" action={importar}>
        O IPTU é calculado a partir do cadastro imobiliário. Comece por ele.
      </Empty>
    </Section>
  );
}

function Ano({ ano }: { ano: AnoDoIptuFragment }) {
  const can = useCan();
  if (ano.imoveisAtivos === 0 && ano.tarefas.length === 0) return <SemImoveis />;
  return (
    <>
      {can('debitos.ler') && <Posicao exercicio={ano.exercicio} />}
      <ol className={classes.passos}>
        {can('lancamentos.efetuar') && (
          <>
            <PassoSimular ano={ano} />
            <PassoComparar ano={ano} />
            <PassoLancar ano={ano} />
          </>
        )}
        {can('carnes.emitir') && <PassoCarnes ano={ano} />}
      </ol>
      {ano.tarefas.length > 0 && (
        <Section title={`Histórico do IPTU de ${ano.exercicio}`}>
          <DataTable
            label="Tarefas do exercício"
            rows={ano.tarefas}
            rowKey={({ id }) => id}
            columns={colunasDeTarefas()}
            empty={null}
          />
        </Section>
      )}
    </>
  );
}

export default function Iptu() {
  const atual = anoDe(useToday());
  const [exercicio, escolher] = useExercicio();
  const query = useQuery(VerAnoDoIptu, { exercicio, lanca: useCan()('lancamentos.efetuar') });
  const anos = distintos([...ANOS.map((passo) => atual + passo), exercicio]).map(String);
  return (
    <Page
      title={`IPTU de ${exercicio}`}
      subtitle="Da simulação aos carnês"
      help={AJUDA}
      actions={
        <NativeSelect
          aria-label="Exercício"
          data={anos}
          value={exercicio}
          onChange={({ currentTarget }) => escolher(currentTarget.value)}
        />
      }
    >
      <Loaded query={query}>{({ exercicioDoIptu }) => <Ano key={exercicio} ano={exercicioDoIptu} />}</Loaded>
    </Page>
  );
}
