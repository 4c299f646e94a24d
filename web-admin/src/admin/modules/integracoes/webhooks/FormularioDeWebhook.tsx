import { Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Segredo } from '@/admin/Segredo';
import { useMutation, useQuery } from '@/shared/api';
import { Dialog, Form, Loaded, MoneyInput } from '@/shared/ui';
import { tributosDe, type Webhook } from './situacao';
import { OpcoesDeWebhook, SalvarWebhook } from './webhooks.generated';

export function SegredoDoWebhook(props: { segredo: string; onClose: () => void }) {
  return (
    <Segredo title="O segredo do webhook" {...props}>
      Entregue-o a quem cuida do outro sistema: é com ele que se confere a assinatura de cada evento. Se o perder,
      troque-o.
    </Segredo>
  );
}

export function FormularioDeWebhook({ webhook, onClose }: { webhook?: Webhook; onClose: () => void }) {
  const opcoes = useQuery(OpcoesDeWebhook, {});
  const salvar = useMutation(SalvarWebhook);
  const [segredo, setSegredo] = useState<string>();
  const { id, nome = '', url = '', tipos = ['pagamento.recebido', 'pagamento.estornado'] } = webhook ?? {};
  const form = useForm({
    initialValues: { nome, url, tipos, tributo: webhook?.tributo ?? '', valorMinimo: webhook?.valorMinimo ?? '' },
  });

  async function enviar({ tributo, valorMinimo, ...campos }: typeof form.values) {
    const input = { id, ...campos, tributo: tributo || null, valorMinimo: valorMinimo || null };
    const novo = (await salvar({ input })).salvarWebhook.segredo;
    if (novo) setSegredo(novo);
    else onClose();
  }

  if (segredo) return <SegredoDoWebhook segredo={segredo} onClose={onClose} />;
  return (
    <Dialog title={webhook ? 'Editar webhook' : 'Novo webhook'} size="lg" onClose={onClose}>
      <Form form={form} submit="Salvar" onSubmit={enviar} onCancel={onClose}>
        <TextInput
          label="Nome"
          placeholder="Sistema de contabilidade"
          required
          maxLength={80}
          data-autofocus
          {...form.getInputProps('nome')}
        />
        <TextInput label="Endereço" placeholder="https://" required maxLength={500} {...form.getInputProps('url')} />
        <Loaded query={opcoes}>
          {(lidas) => (
            <>
              <Checkbox.Group label="Eventos" {...form.getInputProps('tipos')}>
                <SimpleGrid cols={{ sm: 2 }} verticalSpacing="xs" my="xs">
                  {lidas.tiposDeEvento.map(({ tipo, descricao }) => (
                    <Checkbox key={tipo} value={tipo} label={descricao} />
                  ))}
                </SimpleGrid>
              </Checkbox.Group>
              <SimpleGrid cols={{ sm: 2 }}>
                <NativeSelect
                  label="Só do tributo ou da receita"
                  data={[{ value: '', label: 'Todos' }, ...tributosDe(lidas)]}
                  {...form.getInputProps('tributo')}
                />
                <MoneyInput label="Só a partir do valor" {...form.getInputProps('valorMinimo')} />
              </SimpleGrid>
            </>
          )}
        </Loaded>
      </Form>
    </Dialog>
  );
}
