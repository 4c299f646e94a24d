import type { Query } from '@/shared/api';
import { centavos, date, money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Figures } from '@/shared/ui';
import type { Figure } from '@/shared/ui/Facts';
import { doSujeito } from '../sujeito';
import type { ExtratoQuery } from './debitos.generated';
import { quantos } from './extrato';

/** What is owed, at a glance. Its room is kept while it loads or fails, so that the tabs under it hold still. */
export function Resumo({ query }: { query: Query<ExtratoQuery> }) {
  const hoje = useToday();
  const extrato = query.data && !query.error ? doSujeito(query.data)?.extrato : undefined;
  if (!extrato) {
    const note = query.error ? 'Não foi possível calcular' : 'Calculando…';
    return <Figures items={['Vencido', 'A vencer', 'Total'].map((label) => ({ label, value: '—', note }))} />;
  }
  const { em, vencido, aVencer, suspenso, total, credito } = extrato;

  const soma = (label: string, { quantidade, total: valor }: typeof total, color?: Figure['color']): Figure => ({
    label,
    value: money(valor),
    note: quantidade > 0 ? quantos(quantidade) : 'Nenhum débito',
    color: quantidade > 0 ? color : undefined,
  });
  const items: (Figure | false)[] = [
    soma('Vencido', vencido, 'red'),
    soma('A vencer', aVencer),
    suspenso.quantidade > 0 && soma('Suspenso', suspenso, 'yellow'),
    soma(em === hoje ? 'Total, hoje' : `Total em ${date(em)}`, total),
    centavos(credito) > 0n && { label: 'Crédito', value: money(credito), note: 'Pago a mais', color: 'green' },
    centavos(credito) < 0n && {
      label: 'A reaver',
      value: money(credito.slice(1)),
      note: 'Restituído a mais',
      color: 'red',
    },
  ];
  return <Figures items={items.filter((item) => item !== false)} />;
}
