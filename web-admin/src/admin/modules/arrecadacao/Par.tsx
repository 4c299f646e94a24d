import { Stack, Text } from '@mantine/core';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Section, statusColumn, type Column } from '@/shared/ui';
import { Corrigir } from './Corrigir';
import { ORIGENS } from './desfecho';
import type { LadoDoParFragment as Lado } from './pagamentos.generated';

type ComPar = Lado & { pareadoCom: Lado | null; decididoCom: Lado | null };

/** Deciding a doubt, or what was decided and the way back. */
export function DecisoesDoPar({ pagamento }: { pagamento: ComPar }) {
  const { id, origem, valor, par, estornado, pareadoCom, decididoCom } = pagamento;
  const corrige = useCan()('pagamentos.corrigir');
  const botao = (correcao: 'JUNTAR' | 'SEPARAR' | 'REABRIR', rotulo: string) =>
    corrige && (
      <DialogButton
        size="xs"
        dialog={(close) => <Corrigir pagamentoId={id} valor={valor} correcao={correcao} onClose={close} />}
      >
        {rotulo}
      </DialogButton>
    );
  if (decididoCom) {
    return (
      <Stack gap="xs" align="flex-start">
        <Text size="sm">
          Decidido: {[par, decididoCom.par].includes('CONFIRMADO') ? 'o mesmo dinheiro' : 'dois pagamentos'}.
        </Text>
        {botao('REABRIR', 'Desfazer a decisão')}
      </Stack>
    );
  }
  if (par !== 'DUVIDOSO' || (estornado && (origem === 'MANUAL' || pareadoCom?.estornado))) return null;
  return (
    <Stack gap="xs" maw={200}>
      {estornado ? (
        <Text size="sm">O segundo informe foi estornado. Se é o mesmo dinheiro, estorne também o primeiro.</Text>
      ) : (
        botao('JUNTAR', 'É o mesmo dinheiro')
      )}
      {botao('SEPARAR', 'São dois pagamentos')}
    </Stack>
  );
}

const COLUNAS: Column<Lado>[] = [
  { label: 'Origem', value: ({ origem }) => ORIGENS[origem], link: ({ id }) => `/pagamentos/${id}` },
  { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  { label: 'Onde', value: ({ convenio, canal }) => convenio?.nome ?? canal },
  statusColumn('Situação', ({ par, estornado }) => {
    if (estornado) return ['Estornado', 'gray'];
    if (par === 'DUVIDOSO') return ['Em dúvida', 'yellow'];
    return par ? ['Repete, e não conta', 'gray'] : ['Conta', 'green'];
  }),
];

export function Par({ pagamento }: { pagamento: ComPar & { repeticoes: readonly Lado[] } }) {
  const { pareadoCom, decididoCom, repeticoes } = pagamento;
  const outros = new Map([pareadoCom, decididoCom, ...repeticoes].flatMap((lado) => (lado ? [[lado.id, lado]] : [])));
  if (outros.size === 0) return null;
  return (
    <Section title="Informes parecidos">
      <DataTable label="Informes parecidos" rows={[...outros.values()]} columns={COLUNAS} empty={null} />
      <DecisoesDoPar pagamento={pagamento} />
    </Section>
  );
}
