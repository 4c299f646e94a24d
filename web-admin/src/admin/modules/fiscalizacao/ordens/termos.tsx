import { Checkbox, Group, NativeSelect, SimpleGrid, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { count } from '@/shared/format';
import { prazoPorExtenso } from '@/shared/processos';
import { DateInput, MonthInput } from '@/shared/ui';
import type { OpcoesDaFiscalizacaoQuery as Opcoes, TipoDeFiscalizacaoFragment } from '../fiscalizacao.generated';

export const termosIniciais = ({ tiposDeFiscalizacao, tributosFiscalizaveis }: Opcoes) => ({
  tipoId: tiposDeFiscalizacao.find(({ ativo }) => ativo)?.id ?? '',
  tributos: tributosFiscalizaveis.flatMap(({ codigo, dosLivros }) => (dosLivros ? codigo : [])),
  ...{ de: '', ate: '', inicioPrevisto: '', prazoAte: '', motivo: '' },
});

type Termos = ReturnType<typeof termosIniciais>;

export const termosParaEnviar = ({ tipoId, tributos, de, ate, inicioPrevisto, prazoAte, motivo }: Termos) => ({
  ...{ tipoId, tributos, motivo },
  ...{ de: de || null, ate: ate || null, inicioPrevisto: inicioPrevisto || null, prazoAte: prazoAte || null },
});

export const opcoesDeAuditores = ({ servidores }: Opcoes) =>
  servidores.map(({ id, nome, carga }) => ({ value: id, label: `${nome} (${count(carga, 'processo', 'processos')})` }));

function descrever({ mesesDoPeriodo, prazo, bloqueiaDeclaracoes, bloqueiaGuias }: TipoDeFiscalizacaoFragment) {
  const bloqueios = [bloqueiaDeclaracoes && 'as declarações', bloqueiaGuias && 'as guias'].filter(Boolean).join(' e ');
  const usual = `Em geral, ${count(mesesDoPeriodo, 'mês', 'meses')}, a concluir em ${prazoPorExtenso(prazo)}.`;
  return `${usual} ${bloqueios ? `Bloqueia ${bloqueios} do período.` : 'Não bloqueia nada.'}`;
}

/** What one order, or several issued together, says. */
export function CamposDosTermos<Values extends Termos>(props: { form: UseFormReturnType<Values>; opcoes: Opcoes }) {
  const form = props.form as unknown as UseFormReturnType<Termos>;
  const { tiposDeFiscalizacao, tributosFiscalizaveis } = props.opcoes;
  const tipo = tiposDeFiscalizacao.find(({ id }) => id === form.values.tipoId);
  return (
    <>
      <NativeSelect
        label="Tipo de fiscalização"
        required
        description={tipo && descrever(tipo)}
        inputWrapperOrder={['label', 'input', 'description', 'error']}
        data={tiposDeFiscalizacao.flatMap(({ id, nome, ativo }) => (ativo ? { value: id, label: nome } : []))}
        {...form.getInputProps('tipoId')}
      />
      <Checkbox.Group label="Tributos" {...form.getInputProps('tributos')}>
        <Group gap="sm" mt={6}>
          {tributosFiscalizaveis.map(({ codigo, nome }) => (
            <Checkbox key={codigo} value={codigo} label={nome} />
          ))}
        </Group>
      </Checkbox.Group>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <MonthInput label="Primeira competência" placeholder="Conforme o tipo" {...form.getInputProps('de')} />
        <MonthInput label="Última competência" placeholder="O mês passado" {...form.getInputProps('ate')} />
        <DateInput label="Início previsto" placeholder="Hoje" {...form.getInputProps('inicioPrevisto')} />
        <DateInput label="Concluir até" placeholder="Conforme o tipo" {...form.getInputProps('prazoAte')} />
      </SimpleGrid>
      <Textarea
        label="Motivo"
        description="O contribuinte não o lê."
        rows={2}
        maxLength={4000}
        {...form.getInputProps('motivo')}
      />
    </>
  );
}
