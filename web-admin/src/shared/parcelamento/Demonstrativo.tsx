import { DataTable, Section } from '../ui';
import { nomeDoDebito, somada } from './colunas';
import type { DebitoAParcelarFragment as Debito, OpcaoSimuladaFragment as Opcao } from './parcelamento.generated';

/** What each debt comes to today and, given an option, what it then costs. A charge that no debt has gets no column. */
export function Demonstrativo({ debitos, opcao }: { debitos: readonly Debito[]; opcao?: Opcao }) {
  const naOpcao = (campo: 'desconto' | 'juros' | 'total') => (debito: Debito) =>
    opcao?.debitos.find(({ debitoId }) => debitoId === debito.debitoId)?.[campo] ?? '0.00';
  const deHoje =
    (campo: 'principal' | 'correcao' | 'multa' | 'juros' | 'honorariosECustas' | 'total') => (debito: Debito) =>
      debito[campo];
  const valores = Object.entries({
    Principal: deHoje('principal'),
    Correção: deHoje('correcao'),
    Multa: deHoje('multa'),
    'Juros de mora': deHoje('juros'),
    'Honorários e custas': deHoje('honorariosECustas'),
    Desconto: naOpcao('desconto'),
    'Juros do acordo': naOpcao('juros'),
    Total: opcao ? naOpcao('total') : deHoje('total'),
  }).filter(([, valor]) => debitos.some((debito) => valor(debito) !== '0.00'));
  return (
    <Section title="Demonstrativo dos débitos">
      <DataTable
        label="Demonstrativo dos débitos"
        rows={debitos}
        rowKey={({ debitoId }) => debitoId}
        columns={[
          { label: 'Débito', value: nomeDoDebito, footer: 'Todos' },
          ...valores.map(([rotulo, valor]) => somada(rotulo, debitos, valor)),
        ]}
        empty={null}
      />
    </Section>
  );
}
