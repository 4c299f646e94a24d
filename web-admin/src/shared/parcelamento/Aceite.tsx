import { Alert, Button, Checkbox, Group, List, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPrinter } from '@tabler/icons-react';
import { hasCode, refreshAll, useMutation } from '../api';
import { date, money } from '../format';
import { town } from '../town';
import { DataTable, Figures, Form, Section } from '../ui';
import { Demonstrativo } from './Demonstrativo';
import { formaDe } from './OpcoesDoPrograma';
import {
  FirmarParcelamento,
  type OpcaoSimuladaFragment,
  type ParcelarInput,
  type ProgramaDaSimulacaoFragment,
  type SimulacaoLadoALadoFragment,
} from './parcelamento.generated';
import classes from './parcelamento.module.css';

interface Props {
  simulacao: SimulacaoLadoALadoFragment;
  programa: ProgramaDaSimulacaoFragment;
  opcao: OpcaoSimuladaFragment;
  pedido: Omit<ParcelarInput, 'programaId' | 'prestacoes' | 'total' | 'aceite'>;
  podeFirmar: boolean;
  onFirmado: (parcelamentoId: string) => void;
  onVoltar: () => void;
}

const NO_PORTAL = town.area === 'portal';

function Assinatura({ programa: { programaId }, opcao: { prestacoes, total }, pedido, onFirmado }: Props) {
  const parcelar = useMutation(FirmarParcelamento);
  const form = useForm({
    initialValues: { aceite: false, aceitoPor: '', email: '' },
    validate: { aceite: (marcado) => (marcado ? null : 'Para parcelar é preciso marcar esta caixa.') },
  });

  async function firmar({ aceite, ...doBalcao }: typeof form.values) {
    try {
      const input = { ...pedido, programaId, prestacoes, total, aceite, ...(NO_PORTAL ? {} : doBalcao) };
      onFirmado((await parcelar({ input })).parcelar.parcelamento.id);
    } catch (error) {
      // The figures are brought up to date, and have to be accepted afresh.
      if (hasCode(error, 'CONFLITO')) {
        form.setFieldValue('aceite', false);
        void refreshAll();
      }
      throw error;
    }
  }

  return (
    <Form form={form} submit="Firmar o parcelamento" onSubmit={firmar}>
      {!NO_PORTAL && (
        <Group grow align="flex-start" preventGrowOverflow={false}>
          <TextInput
            label="Quem assina"
            description="Se não for o próprio contribuinte."
            maxLength={200}
            {...form.getInputProps('aceitoPor')}
          />
          <TextInput
            label="E-mail para avisos"
            description="Além dos que estão no cadastro."
            type="email"
            {...form.getInputProps('email')}
          />
        </Group>
      )}
      <Checkbox
        label={
          NO_PORTAL
            ? 'Reconheço que devo estes débitos, e aceito as condições'
            : 'O contribuinte reconhece a dívida e aceita as condições'
        }
        description="A confissão não se desfaz, e o prazo que a prefeitura tem para cobrar a dívida recomeça."
        {...form.getInputProps('aceite', { type: 'checkbox' })}
      />
    </Form>
  );
}

export function Aceite(props: Props) {
  const { simulacao, programa, opcao, podeFirmar, onVoltar } = props;
  const acoes = (
    <>
      <Button variant="default" onClick={onVoltar}>
        Ver outras opções
      </Button>
      <Button variant="default" leftSection={<IconPrinter size={18} aria-hidden />} onClick={() => print()}>
        Imprimir
      </Button>
    </>
  );
  const [primeira] = opcao.cronograma;
  return (
    <>
      <Section title="3. Confira e aceite" description={`${programa.nome} · ${programa.fundamento}`} actions={acoes}>
        <Figures
          items={[
            { label: 'Dívida de hoje', value: money(simulacao.consolidado), note: `Em ${date(simulacao.em)}` },
            ...(opcao.desconto === '0.00'
              ? []
              : [{ label: 'Desconto', value: money(opcao.desconto), color: 'green' as const }]),
            ...(opcao.juros === '0.00' ? [] : [{ label: 'Juros do acordo', value: money(opcao.juros) }]),
            { label: 'Total a pagar', value: money(opcao.total), note: formaDe(opcao) },
            ...(primeira
              ? [
                  {
                    label: 'Primeiro pagamento',
                    value: money(primeira.valor),
                    note: `Até ${date(primeira.vencimento)}`,
                  },
                ]
              : []),
          ]}
        />
        <List size="sm" spacing={4} pr="md">
          {opcao.condicoes.map((condicao) => (
            <List.Item key={condicao}>{condicao}</List.Item>
          ))}
        </List>
        <div className={classes.soNaTela}>
          {podeFirmar ? (
            <Assinatura {...props} />
          ) : (
            <Alert color="blue" role="note">
              {NO_PORTAL
                ? 'A sua procuração não dá o poder de confessar e parcelar débitos.'
                : 'O seu papel permite simular, mas não firmar parcelamentos.'}
            </Alert>
          )}
        </div>
      </Section>
      <Section title="Prestações">
        <DataTable
          label="Prestações"
          rows={opcao.cronograma}
          columns={[
            { label: 'Prestação', value: ({ titulo }) => titulo },
            { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
            { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
          ]}
          empty={null}
        />
      </Section>
      <Demonstrativo debitos={simulacao.debitos} opcao={opcao} />
    </>
  );
}
