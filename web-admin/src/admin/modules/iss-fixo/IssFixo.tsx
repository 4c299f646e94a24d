import { Alert, NativeSelect } from '@mantine/core';
import { anoDe, distintos } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { money, number } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { Figures, Loaded, Page } from '@/shared/ui';
import { useExercicio } from '../iptu/exercicio';
import { Carnes } from './Carnes';
import { Inscricoes } from './Inscricoes';
import { VerAnoDoIssFixo, type AnoDoIssFixoFragment } from './iss-fixo.generated';
import { Lote } from './Lote';

/** From next year to the oldest that can still be assessed. */
const ANOS = [1, 0, -1, -2, -3, -4, -5];

const AJUDA = [
  'Profissionais autônomos e sociedades de profissionais pagam um valor por ano, conforme a categoria, em vez de um percentual de cada nota.',
  'Lançar de novo só alcança quem ainda não tem o imposto do ano. Para corrigir um lançamento, acerte o cadastro, cancele-o e lance só aquela inscrição: o que foi pago abate o novo valor.',
];

function Ano({ ano, lancavel }: { ano: AnoDoIssFixoFragment; lancavel: boolean }) {
  const can = useCan();
  if (ano.impedimento) return <Alert color="yellow">{ano.impedimento}</Alert>;
  return (
    <>
      <Figures
        items={[
          { label: 'Lançado', value: money(ano.lancado) },
          { label: 'Inscrições lançadas', value: number(ano.lancamentos) },
          { label: 'Por lançar', value: number(ano.pendentes.totalCount) },
        ]}
      />
      <Lote ano={ano} lancavel={lancavel} />
      {ano.lancamentos > 0 && can('carnes.emitir') && <Carnes ano={ano} />}
      <Inscricoes exercicio={ano.exercicio} lancavel={lancavel} />
    </>
  );
}

export default function IssFixo() {
  const atual = anoDe(useToday());
  const [exercicio, escolher] = useExercicio();
  const query = useQuery(VerAnoDoIssFixo, { exercicio });
  const anos = ANOS.map((passo) => atual + passo);
  return (
    <Page
      title={`ISS fixo de ${exercicio}`}
      help={AJUDA}
      actions={
        <NativeSelect
          aria-label="Exercício"
          data={distintos([...anos, exercicio]).map(String)}
          value={exercicio}
          onChange={({ currentTarget }) => escolher(currentTarget.value)}
        />
      }
    >
      <Loaded query={query}>
        {({ exercicioDoIssFixo }) => (
          <Ano key={exercicio} ano={exercicioDoIssFixo} lancavel={anos.includes(exercicio)} />
        )}
      </Loaded>
    </Page>
  );
}
