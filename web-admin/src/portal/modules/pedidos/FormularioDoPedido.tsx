import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { instant } from '@/shared/format';
import { useAnexos } from '@/shared/pecas';
import { Perguntas, respostasIniciais } from '@/shared/processos';
import { ActionButton, Facts, Form, isId, notify, Section, useParam } from '@/shared/ui';
import type { ClienteFragment } from '../painel/conta.generated';
import { Documentos } from './Documentos';
import { OBJETOS } from './Objeto';
import {
  EnviarRascunho,
  PedirPeloPortal,
  SalvarRascunho,
  type RascunhoGuardadoFragment,
  type ServicoDoCatalogoFragment,
} from './pedidos.generated';
import { anexosDoRascunho, pedidoDosValores, SEM_OBJETO, valoresDoRascunho, type ValoresDoPedido } from './valores';

interface Props {
  servico: ServicoDoCatalogoFragment;
  /** Those for whom the account may ask. */
  clientes: readonly ClienteFragment[];
  rascunho?: RascunhoGuardadoFragment;
}

/** A link from a property's page says for whom, and about which. */
function useValores({ servico, clientes, rascunho }: Props) {
  const ids = clientes.map(({ contribuinte }) => contribuinte.id);
  const [contribuinteId] = useParam('contribuinte', ids.length === 1 ? (ids[0] ?? '') : '', (id) => ids.includes(id));
  const [imovelId] = useParam('imovel', '', isId);
  const novos = {
    ...SEM_OBJETO,
    contribuinteId,
    imovelId,
    assunto: '',
    texto: '',
    respostas: respostasIniciais(servico.perguntas),
  };
  const exigir = (objeto: Props['servico']['objeto'], falta: string) => (escolha: { length: number }) =>
    servico.objeto === objeto && escolha.length === 0 ? falta : null;
  return useForm<ValoresDoPedido>({
    initialValues: rascunho ? valoresDoRascunho(servico, rascunho) : novos,
    validate: {
      imovelId: exigir('IMOVEL', 'Escolha o imóvel.'),
      empresaId: exigir('EMPRESA', 'Escolha a empresa.'),
      debitoIds: exigir('DEBITOS', 'Marque ao menos um débito.'),
    },
  });
}

export function FormularioDoPedido(props: Props) {
  const { servico, clientes, rascunho } = props;
  const [form, navigate] = [useValores(props), useNavigate()];
  const anexos = useAnexos(rascunho && anexosDoRascunho(servico, rascunho));
  const [rascunhoId, setRascunhoId] = useState(rascunho?.id);
  const [, lembrarNoEndereco] = useParam('rascunho', '');
  const [pedir, enviarRascunho, salvarRascunho] = [
    useMutation(PedirPeloPortal),
    useMutation(EnviarRascunho),
    useMutation(SalvarRascunho),
  ];
  const pedido = () => ({ ...pedidoDosValores(servico, form.getValues()), anexos: anexos.anexos });
  const { contribuinteId } = form.values;
  const pessoas = clientes.map(({ contribuinte }) => ({ value: contribuinte.id, label: contribuinte.nome }));
  const Objeto = servico.objeto && OBJETOS[servico.objeto];

  async function enviar() {
    const { enviado } = await (rascunhoId
      ? enviarRascunho({ input: { ...pedido(), rascunhoId } })
      : pedir({ input: pedido() }));
    notify(`Pedido enviado. O protocolo é o nº ${enviado.processo.numero}.`);
    await navigate(`/processos/${enviado.processo.id}`, { replace: true });
  }

  async function guardar() {
    const salvo = (await salvarRascunho({ input: { ...pedido(), rascunhoId } })).salvarRascunhoDePedido.rascunho;
    setRascunhoId(salvo.id);
    lembrarNoEndereco(salvo.id);
    notify(`Rascunho guardado até ${instant(salvo.expiraEm)}. Ele ainda não foi enviado.`);
  }

  return (
    <Section title="O seu pedido">
      <Form form={form} submit="Enviar o pedido" disabled={anexos.enviando} onSubmit={enviar}>
        {clientes.length === 1 || rascunhoId ? (
          <Facts
            items={[
              { label: 'Em nome de', value: pessoas.find(({ value }) => value === contribuinteId)?.label, wide: true },
            ]}
          />
        ) : (
          <NativeSelect
            label="Em nome de"
            required
            data={[{ value: '', label: 'Escolha' }, ...pessoas]}
            {...form.getInputProps('contribuinteId')}
            onChange={({ currentTarget }) => form.setValues({ ...SEM_OBJETO, contribuinteId: currentTarget.value })}
          />
        )}
        {Objeto && contribuinteId && <Objeto key={contribuinteId} form={form} />}
        <Perguntas perguntas={servico.perguntas} form={form} />
        <TextInput
          label="Assunto"
          description="Opcional. Ajuda a achar o pedido depois."
          maxLength={150}
          {...form.getInputProps('assunto')}
        />
        <Textarea label="Observações" rows={3} resize="vertical" {...form.getInputProps('texto')} />
        <Documentos pedidos={servico.documentos} anexos={anexos} />
        {(form.errors.imovelId ?? form.errors.empresaId ?? form.errors.debitoIds) && (
          <Text size="sm" c="red.8" role="alert">
            Falta dizer, no começo do formulário, de que o pedido trata.
          </Text>
        )}
      </Form>
      <ActionButton variant="default" disabled={anexos.enviando || !contribuinteId} action={guardar}>
        Salvar como rascunho
      </ActionButton>
    </Section>
  );
}
