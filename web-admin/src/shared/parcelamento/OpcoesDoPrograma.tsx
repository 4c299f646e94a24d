import { Button, List, Text } from '@mantine/core';
import { date, money } from '../format';
import { DataTable, Section, Status, type Column } from '../ui';
import type { OpcaoSimuladaFragment as Opcao, ProgramaDaSimulacaoFragment as Programa } from './parcelamento.generated';

/** `À vista`, or `Entrada de R$ 50,00 + 6 × R$ 75,00`. */
export function formaDe({ prestacoes, entrada, prestacao }: Opcao): string {
  if (prestacoes === 1) return 'À vista';
  return `${entrada === '0.00' ? '' : `Entrada de ${money(entrada)} + `}${prestacoes}\u00a0×\u00a0${money(prestacao)}`;
}

/** The odd centavos go on the first, and without this the instalments would not add up to the total. */
function PrimeiraPrestacao({ cronograma, prestacoes, prestacao }: Opcao) {
  const valor = cronograma.at(-prestacoes)?.valor;
  if (!valor || valor === prestacao) return null;
  return (
    <Text size="xs" c="dimmed">
      A primeira é de {money(valor)}
    </Text>
  );
}

export function OpcoesDoPrograma({
  programa,
  onEscolher,
}: {
  programa: Programa;
  onEscolher: (prestacoes: number) => void;
}) {
  const { nome, fundamento, fim, exemplo, opcoes, impedimentos } = programa;
  const seHouver = (label: string, campo: 'desconto' | 'juros'): Column<Opcao>[] =>
    opcoes.some((opcao) => opcao[campo] !== '0.00') ? [{ label, kind: 'money', value: (opcao) => opcao[campo] }] : [];
  const colunas: Column<Opcao>[] = [
    {
      label: 'Como pagar',
      render: (opcao) => (
        <>
          <Text inherit fw={600}>
            {formaDe(opcao)}
          </Text>
          <PrimeiraPrestacao {...opcao} />
          {opcao.descontos && (
            <Text size="xs" c="green.8">
              Desconto de {opcao.descontos}
            </Text>
          )}
        </>
      ),
    },
    ...seHouver('Desconto', 'desconto'),
    ...seHouver('Juros', 'juros'),
    { label: 'Total', kind: 'money', value: ({ total }) => total },
    {
      label: '',
      render: (opcao) => (
        <Button
          size="xs"
          variant="light"
          aria-label={`Escolher: ${formaDe(opcao)}`}
          onClick={() => onEscolher(opcao.prestacoes)}
        >
          Escolher
        </Button>
      ),
    },
  ];
  return (
    <Section
      title={nome}
      description={[fundamento, fim && `Adesão até ${date(fim)}`].filter(Boolean).join(' · ')}
      actions={exemplo && <Status of={['Exemplo', 'yellow']} />}
    >
      <DataTable
        label={`Opções de ${nome}`}
        rows={opcoes}
        columns={colunas}
        empty={
          <>
            <List size="sm" pr="md">
              {impedimentos.map((impedimento) => (
                <List.Item key={impedimento}>{impedimento}</List.Item>
              ))}
            </List>
            <Text size="sm" c="dimmed">
              Se o impedimento é de um débito, desmarque-o em “Mudar os débitos”.
            </Text>
          </>
        }
      />
    </Section>
  );
}
