import { Checkbox, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { request, useQuery } from '@/shared/api';
import { DateInput, Form, isId, Loaded, MoneyInput, optionsOf, Page, Section, useParam } from '@/shared/ui';
import { PessoaInput, type Pessoa } from '../../pessoas';
import { DevedorDaCampanha, PreverCampanha } from './cobranca.generated';
import { ConfirmarCampanha, type CampanhaPrevista } from './ConfirmarCampanha';
import { ENTREGAS, FASES, PAPEIS, useTributos } from './palavras';
import { ateQuatroAlgarismos, pedidoDe, VALORES_INICIAIS, type ValoresDaCampanha } from './pedido';

const AJUDA = [
  'Só entram débitos vencidos. Ficam de fora, com o motivo, os pagos, suspensos, parcelados, prescritos e os que estão no cartório. Cada devedor recebe um só aviso, com todos os seus débitos.',
  'O e-mail vai apenas ao endereço do cadastro do próprio devedor. O texto dos avisos é editado em Modelos de documentos.',
];
const INTEIROS = ['diasDePrazo', 'diasDeApuracao', 'exercicioDe', 'exercicioAte', 'semAvisoHaDias'] as const;

function Caixas({ opcoes, ...props }: { opcoes: Record<string, string> } & Omit<Checkbox.Group.Props, 'children'>) {
  return (
    <Checkbox.Group {...props}>
      <Group mt={6} gap="md">
        {optionsOf(opcoes).map((opcao) => (
          <Checkbox key={opcao.value} {...opcao} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

function Formulario({ pessoa }: { pessoa: Pessoa | null }) {
  const [prevista, setPrevista] = useState<CampanhaPrevista>();
  const tributos = useTributos();
  const form = useForm<ValoresDaCampanha>({
    initialValues: { ...VALORES_INICIAIS, ...(pessoa && { pessoa, nome: 'Aviso avulso', semAvisoHaDias: '' }) },
    validate: Object.fromEntries(INTEIROS.map((campo) => [campo, ateQuatroAlgarismos])),
  });
  const inteiro = (campo: (typeof INTEIROS)[number]) => ({
    inputMode: 'numeric' as const,
    ...form.getInputProps(campo),
  });

  async function prever(valores: ValoresDaCampanha) {
    const input = pedidoDe(valores);
    setPrevista({ input, previa: (await request(PreverCampanha, { input })).previaDaCampanha });
  }

  return (
    <Form form={form} submit="Ver os totais" onSubmit={prever}>
      <Section title="O aviso">
        <SimpleGrid cols={{ base: 1, md: 3 }}>
          <TextInput label="Nome da campanha" required maxLength={120} data-autofocus {...form.getInputProps('nome')} />
          <NativeSelect label="Papel" data={optionsOf(PAPEIS)} {...form.getInputProps('tipo')} />
          <NativeSelect label="Entrega" data={optionsOf(ENTREGAS)} {...form.getInputProps('entrega')} />
          <TextInput
            label="Dias para pagar"
            description="A guia vale por até 31."
            required
            {...inteiro('diasDePrazo')}
          />
          <TextInput
            label="Dias de apuração"
            description="Por quanto tempo um pagamento conta."
            required
            {...inteiro('diasDeApuracao')}
          />
        </SimpleGrid>
        <Checkbox label="Anexar a guia" {...form.getInputProps('comGuia', { type: 'checkbox' })} />
      </Section>
      <Section title="Os débitos" description="O que ficar em branco não restringe.">
        <Caixas label="Tributos" opcoes={tributos} {...form.getInputProps('tributos')} />
        <Caixas label="Fases" opcoes={FASES} {...form.getInputProps('fases')} />
        <SimpleGrid cols={{ base: 2, md: 4 }}>
          <TextInput label="Do exercício" {...inteiro('exercicioDe')} />
          <TextInput label="Até o exercício" {...inteiro('exercicioAte')} />
          <DateInput label="Vencidos desde" {...form.getInputProps('vencimentoDe')} />
          <DateInput label="Vencidos até" {...form.getInputProps('vencimentoAte')} />
          <MoneyInput label="Total mínimo por devedor" {...form.getInputProps('valorMinimo')} />
          <MoneyInput label="Total máximo por devedor" {...form.getInputProps('valorMaximo')} />
          <TextInput label="Bairro do imóvel" {...form.getInputProps('bairro')} />
          <TextInput label="Dias sem receber aviso" {...inteiro('semAvisoHaDias')} />
        </SimpleGrid>
        <PessoaInput label="Só deste contribuinte" maw="32rem" {...form.getInputProps('pessoa')} />
      </Section>
      {prevista && <ConfirmarCampanha {...prevista} onClose={() => setPrevista(undefined)} />}
    </Form>
  );
}

function DoContribuinte({ id }: { id: string }) {
  return (
    <Loaded query={useQuery(DevedorDaCampanha, { id })}>
      {({ contribuinte }) => <Formulario pessoa={contribuinte} />}
    </Loaded>
  );
}

export default function NovaCampanha() {
  const [contribuinteId] = useParam('contribuinte', '', isId);
  return (
    <Page title="Nova campanha" back={{ to: '/campanhas', label: 'Cobrança amigável' }} help={AJUDA}>
      {contribuinteId ? <DoContribuinte id={contribuinteId} /> : <Formulario pessoa={null} />}
    </Page>
  );
}
