import { ActionIcon, Checkbox, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { FASES } from '@/shared/fases';
import { AddButton, DateInput, DecimalInput, MoneyInput, optionsOf, Section } from '@/shared/ui';
import { ENCARGOS, FAIXA_VAZIA, type Valores } from './valores';

interface Props {
  form: UseFormReturnType<Valores>;
  tributos: Readonly<Record<string, string>>;
}

const Grade = ({ children }: { children: ReactNode }) => (
  <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} style={{ alignItems: 'start' }}>
    {children}
  </SimpleGrid>
);

function Faixas({ form }: Pick<Props, 'form'>) {
  return (
    <Section
      title="Descontos"
      description="Em percentual de cada acréscimo, de menos para mais prestações. Uma prestação é o pagamento à vista. O principal nunca tem desconto."
      actions={<AddButton onClick={() => form.insertListItem('faixas', FAIXA_VAZIA)}>Incluir faixa</AddButton>}
    >
      {form.values.faixas.map((_, indice) => (
        <Group
          key={indice}
          component="fieldset"
          aria-label={`Faixa ${indice + 1}`}
          gap="xs"
          align="flex-end"
          bd={0}
          p={0}
          m={0}
        >
          <DecimalInput
            label="Até quantas prestações"
            places={0}
            required
            w="12rem"
            {...form.getInputProps(`faixas.${indice}.ate`)}
          />
          {Object.entries(ENCARGOS).map(([encargo, rotulo]) => (
            <DecimalInput
              key={encargo}
              label={rotulo}
              places={4}
              suffix="%"
              flex="1 1 6rem"
              {...form.getInputProps(`faixas.${indice}.${encargo}`)}
            />
          ))}
          <ActionIcon
            variant="subtle"
            color="gray"
            size="lg"
            aria-label={`Tirar a faixa ${indice + 1}`}
            onClick={() => form.removeListItem('faixas', indice)}
          >
            <IconTrash size={18} aria-hidden />
          </ActionIcon>
        </Group>
      ))}
    </Section>
  );
}

export function Campos({ form, tributos }: Props) {
  const inteiro = (campo: keyof Valores, label: string) => (
    <DecimalInput label={label} places={0} required {...form.getInputProps(campo)} />
  );
  const percentual = (campo: keyof Valores, label: string) => (
    <DecimalInput label={label} places={4} suffix="%" required {...form.getInputProps(campo)} />
  );
  const ano = (campo: keyof Valores, label: string) => (
    <TextInput
      label={label}
      inputMode="numeric"
      maxLength={4}
      {...form.getInputProps(campo)}
      onChange={({ currentTarget }) => form.setFieldValue(campo, currentTarget.value.replace(/\D/g, ''))}
    />
  );
  const caixa = (campo: keyof Valores, label: string) => (
    <Checkbox label={label} {...form.getInputProps(campo, { type: 'checkbox' })} />
  );
  const opcao = (campo: keyof Valores, label: string, opcoes: Record<string, string>) => (
    <NativeSelect label={label} data={optionsOf(opcoes)} {...form.getInputProps(campo)} />
  );
  const varias = (campo: keyof Valores, label: string, opcoes: [string, string][], description?: string) => (
    <Checkbox.Group label={label} description={description} {...form.getInputProps(campo)}>
      <Group my={6}>
        {opcoes.map(([value, rotulo]) => (
          <Checkbox key={value} value={value} label={rotulo} data-path={campo} />
        ))}
      </Group>
    </Checkbox.Group>
  );
  return (
    <>
      <Section title="A lei">
        <Grade>
          <TextInput label="Nome" required maxLength={100} {...form.getInputProps('nome')} />
          <TextInput label="Lei que o institui" required maxLength={500} {...form.getInputProps('fundamento')} />
          <DateInput label="Adesão a partir de" required {...form.getInputProps('inicio')} />
          <DateInput label="Adesão até" {...form.getInputProps('fim')} />
        </Grade>
        {caixa('noPortal', 'O contribuinte pode aderir sozinho, pelo portal')}
      </Section>
      <Section title="Que débitos entram">
        {varias('tributos', 'Tributos', Object.entries(tributos), 'Sem nenhum marcado, entram todos.')}
        {varias(
          'fases',
          'Fases',
          Object.entries(FASES).map(([fase, [rotulo]]) => [fase, rotulo]),
        )}
        <Grade>
          {ano('primeiroExercicio', 'Primeiro exercício')}
          {ano('ultimoExercicio', 'Último exercício')}
          <DateInput label="Vencidos até" {...form.getInputProps('vencidosAte')} />
          {opcao('pessoa', 'De quem', {
            '': 'Qualquer pessoa',
            FISICA: 'Só pessoas físicas',
            JURIDICA: 'Só pessoas jurídicas',
          })}
          {inteiro('reparcelamentos', 'Reparcelamentos por débito')}
        </Grade>
        {caixa('somenteVencidos', 'Só débitos vencidos')}
        {caixa('misturaTributos', 'Um acordo pode reunir tributos diferentes')}
      </Section>
      <Section
        title="Entrada e prestações"
        description="As prestações são fixas. A entrada é um percentual da dívida já com os descontos, e não conta como prestação."
      >
        <Grade>
          {inteiro('minimoDePrestacoes', 'Mínimo de prestações')}
          {inteiro('maximoDePrestacoes', 'Máximo de prestações')}
          <MoneyInput label="Prestação mínima" required {...form.getInputProps('prestacaoMinima')} />
          {inteiro('diasParaOPrimeiroPagamento', 'Dias até o 1º pagamento')}
          {percentual('entradaMinima', 'Entrada mínima')}
          {percentual('entradaNoReparcelamento', 'Entrada no reparcelamento')}
          {percentual('jurosAoMes', 'Juros ao mês')}
          {opcao('imputacao', 'Cada prestação paga', {
            MAIS_ANTIGO: 'O débito mais antigo',
            PROPORCIONAL: 'Uma fração de todos',
          })}
          {opcao('suspendeDesde', 'Suspende a cobrança', {
            PRIMEIRO_PAGAMENTO: 'No primeiro pagamento',
            ASSINATURA: 'Na assinatura',
          })}
        </Grade>
        {caixa('capitalizados', 'Os juros são compostos (tabela Price)')}
      </Section>
      <Faixas form={form} />
      <Section
        title="Atraso e rescisão"
        description="O acordo se descumpre com tantas prestações em atraso, ou com uma só além dos dias tolerados. Sai então um aviso e, passado o seu prazo, a rescisão."
      >
        <Grade>
          {percentual('multaPorAtraso', 'Multa por atraso')}
          {percentual('jurosPorMesDeAtraso', 'Juros por mês de atraso')}
          {inteiro('prestacoesParaRescindir', 'Prestações em atraso')}
          {inteiro('diasParaRescindir', 'Dias de atraso tolerados')}
          {inteiro('diasDeAviso', 'Dias de aviso')}
        </Grade>
      </Section>
    </>
  );
}
