import { Alert, Checkbox, Fieldset, List, NativeSelect, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { useAnexos } from '@/shared/pecas';
import { Dialog, Form, Loaded, MoneyInput, notify, optionsOf } from '@/shared/ui';
import { JulgarImpugnacao, ValoresEmJulgamento, type ObjetoEmJulgamentoFragment } from './impugnacoes.generated';

const MERITOS = {
  IMPROCEDENTE: 'Improcedente: mantém o lançado',
  PROCEDENTE_EM_PARTE: 'Procedente em parte: reduz',
  PROCEDENTE: 'Procedente: nada é devido',
};

interface Valores {
  texto: string;
  intempestiva: boolean;
  objetos: { objetoId: string; resultado: keyof typeof MERITOS | ''; valores: { chave: string; valor: string }[] }[];
}

interface VeredictoProps {
  form: UseFormReturnType<Valores>;
  indice: number;
  objeto: ObjetoEmJulgamentoFragment;
}

function Veredicto({ form, indice, objeto: { descricao, valores } }: VeredictoProps) {
  const temTributo = valores.some(({ multa }) => !multa);
  return (
    <Fieldset legend={descricao}>
      {valores.length === 0 ? (
        <Text size="sm">O lançamento foi cancelado, e não há mais o que decidir sobre ele.</Text>
      ) : (
        <Stack gap="sm">
          <NativeSelect
            label="Resultado"
            required
            data={[{ value: '', label: 'Escolha' }, ...optionsOf(MERITOS)]}
            {...form.getInputProps(`objetos.${indice}.resultado`)}
          />
          {form.values.objetos[indice]?.resultado === 'PROCEDENTE_EM_PARTE' && (
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              {valores.map(({ chave, descricao: nome, multa, lancado, teto }, posicao) => (
                <MoneyInput
                  key={chave}
                  label={`${nome}: valor mantido`}
                  description={`Lançado: ${money(lancado)}.${teto === lancado ? '' : ` Já reduzido a ${money(teto)}.`}`}
                  placeholder={multa && temTributo ? 'Em branco, segue o tributo' : 'Em branco, não muda'}
                  {...form.getInputProps(`objetos.${indice}.valores.${posicao}.valor`)}
                />
              ))}
            </SimpleGrid>
          )}
        </Stack>
      )}
    </Fieldset>
  );
}

const veredictosDe = ({ objetos }: Valores) =>
  objetos.map(({ objetoId, resultado, valores }) => ({
    objetoId,
    // Only one whose lançamento is gone has none, and any will do for it.
    resultado: resultado || 'PROCEDENTE',
    valores:
      resultado === 'PROCEDENTE_EM_PARTE' ? valores.map(({ chave, valor }) => ({ chave, valor: valor || null })) : null,
  }));

function trazerAVista(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}

interface Props {
  processoId: string;
  passo: number;
  tempestiva: boolean;
  onClose: () => void;
}

/** The first submission only shows the effect, and any change asks for it again. */
function Decisao({
  objetos,
  tempestiva,
  onClose,
  ...sobre
}: Props & { objetos: readonly ObjetoEmJulgamentoFragment[] }) {
  const julgar = useMutation(JulgarImpugnacao);
  const { anexos, enviando, campo } = useAnexos();
  const [efeito, setEfeito] = useState<readonly string[]>();
  const form = useForm<Valores>({
    onValuesChange: () => setEfeito(undefined),
    initialValues: {
      texto: '',
      intempestiva: !tempestiva,
      objetos: objetos.map(({ id, valores }) => ({
        objetoId: id,
        resultado: '',
        valores: valores.map(({ chave }) => ({ chave, valor: '' })),
      })),
    },
  });

  async function enviar(valores: Valores) {
    const { texto, intempestiva } = valores;
    const input = { ...sobre, texto, anexos, intempestiva, objetos: intempestiva ? null : veredictosDe(valores) };
    const { julgarImpugnacao } = await julgar({ input: { ...input, simular: !efeito } });
    if (efeito) {
      notify('Decisão assinada e enviada ao interessado.');
      onClose();
    } else setEfeito(julgarImpugnacao.efeito);
  }

  return (
    <Form
      form={form}
      submit={efeito ? 'Assinar a decisão' : 'Conferir o efeito'}
      disabled={enviando}
      onSubmit={enviar}
      onCancel={onClose}
    >
      <Checkbox
        label="Não conhecer da impugnação, por intempestiva"
        description={!tempestiva && 'Ela veio fora do prazo. Para julgar o mérito, volte e admita-a antes.'}
        disabled={!tempestiva}
        {...form.getInputProps('intempestiva', { type: 'checkbox' })}
      />
      {!form.values.intempestiva &&
        objetos.map((objeto, indice) => <Veredicto key={objeto.id} form={form} indice={indice} objeto={objeto} />)}
      <Textarea label="Fundamentos" required autosize minRows={5} {...form.getInputProps('texto')} />
      {campo()}
      {efeito && (
        <Alert title="O efeito, quando a decisão for definitiva" role="status" ref={trazerAVista}>
          <List size="sm" spacing={4}>
            {efeito.map((frase, indice) => (
              <List.Item key={indice}>{frase}</List.Item>
            ))}
          </List>
        </Alert>
      )}
    </Form>
  );
}

export function Julgar(props: Props) {
  return (
    <Dialog title="Julgar a impugnação" size="xl" onClose={props.onClose}>
      <Loaded query={useQuery(ValoresEmJulgamento, { id: props.processoId })}>
        {({ processo }) => {
          const objetos = processo?.impugnacao?.objetos.filter(({ encerradoEm }) => !encerradoEm) ?? [];
          const chaves = objetos.flatMap(({ id, valores }) => [id, ...valores.map(({ chave }) => chave)]);
          return <Decisao key={chaves.join()} {...props} objetos={objetos} />;
        }}
      </Loaded>
    </Dialog>
  );
}
