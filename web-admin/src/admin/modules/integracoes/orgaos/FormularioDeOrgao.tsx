import { Alert, Checkbox, Fieldset, Group, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { randomId } from '@mantine/hooks';
import { useState } from 'react';
import { Segredo } from '@/admin/Segredo';
import { useMutation, useQuery } from '@/shared/api';
import { AddButton, Dialog, Form, Loaded, notify } from '@/shared/ui';
import { RemoveButton } from '../../cadastros/partes';
import { ReceitasParaOrgaos, SalvarOrgao, type DadosDoOrgaoFragment } from './orgaos.generated';

export function TokenDoOrgao(props: { segredo: string; onClose: () => void }) {
  return (
    <Segredo title="O token do órgão" {...props}>
      Entregue-o a quem cuida do sistema do órgão, que o envia em cada pedido. Se o perder, troque-o.
    </Segredo>
  );
}

const linhaDe = (atual?: DadosDoOrgaoFragment['receitas'][number]) => ({
  chave: randomId(),
  codigo: atual?.codigo ?? '',
  receita: atual?.receita.codigo ?? '',
  deVeiculo: atual?.deVeiculo ?? false,
  diasParaCancelar: String(atual?.diasParaCancelar ?? ''),
});

export function FormularioDeOrgao({ orgao, onClose }: { orgao?: DadosDoOrgaoFragment; onClose: () => void }) {
  const opcoes = useQuery(ReceitasParaOrgaos, {});
  const salvar = useMutation(SalvarOrgao);
  const [token, setToken] = useState<string>();
  const { id, codigo = '', nome = '', ativo = true } = orgao ?? {};
  const form = useForm({
    initialValues: { codigo, nome, ativo, receitas: orgao ? orgao.receitas.map(linhaDe) : [linhaDe()] },
    validate: { receitas: { diasParaCancelar: (dias) => (/^\d*$/.test(dias) ? null : 'Digite só o número de dias.') } },
  });

  async function enviar({ receitas: linhas, ...campos }: typeof form.values) {
    const receitas = linhas.map(({ chave, diasParaCancelar: dias, ...linha }) => ({
      ...linha,
      diasParaCancelar: dias ? Number(dias) : null,
    }));
    const novo = (await salvar({ input: { id, ...campos, receitas } })).salvarOrgao.token;
    if (novo) {
      setToken(novo);
      return;
    }
    notify('Órgão alterado.');
    onClose();
  }

  function linhasCom(proprias: readonly { codigo: string; nome: string }[]) {
    if (proprias.length === 0) {
      return (
        <Alert color="yellow">
          Um órgão cobra receitas que o município criou fora dos seus tributos, e ainda não há nenhuma. Volte e use
          "Nova receita".
        </Alert>
      );
    }
    const data = [{ value: '', label: 'Escolha' }, ...proprias.map((uma) => ({ value: uma.codigo, label: uma.nome }))];
    return form.values.receitas.map(({ chave }, indice) => (
      <Fieldset key={chave} legend={`Receita ${indice + 1}`}>
        <Group gap="sm" align="flex-start">
          <TextInput
            label="Código da receita"
            required
            inputMode="numeric"
            maxLength={6}
            w="9.5rem"
            {...form.getInputProps(`receitas.${indice}.codigo`)}
          />
          <NativeSelect
            label="Entra como"
            required
            flex="1 1 12rem"
            data={data}
            {...form.getInputProps(`receitas.${indice}.receita`)}
          />
          <TextInput
            label="Cancelar após (dias)"
            placeholder="Nunca"
            inputMode="numeric"
            maxLength={4}
            w="10rem"
            {...form.getInputProps(`receitas.${indice}.diasParaCancelar`)}
          />
          <RemoveButton
            label={`Remover a receita ${indice + 1}`}
            onClick={() => form.removeListItem('receitas', indice)}
          />
        </Group>
        <Checkbox
          mt="sm"
          label="É de veículo: aceita pedidos com Renavam"
          {...form.getInputProps(`receitas.${indice}.deVeiculo`, { type: 'checkbox' })}
        />
      </Fieldset>
    ));
  }

  if (token) return <TokenDoOrgao segredo={token} onClose={onClose} />;
  return (
    <Dialog title={orgao ? 'Alterar o órgão' : 'Novo órgão'} size="xl" onClose={onClose}>
      <Form form={form} submit="Salvar" onSubmit={enviar} onCancel={onClose}>
        <Group gap="sm" align="flex-start">
          <TextInput
            label="Código do órgão"
            required
            inputMode="numeric"
            maxLength={3}
            w="9.5rem"
            data-autofocus
            {...form.getInputProps('codigo')}
          />
          <TextInput label="Nome" required maxLength={60} flex="1 1 12rem" {...form.getInputProps('nome')} />
        </Group>
        {orgao && (
          <Checkbox label="Ativo: os seus pedidos são aceitos" {...form.getInputProps('ativo', { type: 'checkbox' })} />
        )}
        <Loaded query={opcoes}>{({ receitas }) => linhasCom(receitas.filter(({ propria }) => propria))}</Loaded>
        <Group>
          <AddButton onClick={() => form.insertListItem('receitas', linhaDe())}>Incluir receita</AddButton>
        </Group>
      </Form>
    </Dialog>
  );
}
