import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { ItensDoAuto, itensParaEnviar, novoItem, PreviaDoAuto } from '@/admin/autos';
import { useMutation } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import { Entrega, entregaDosValores, SEM_ENTREGA } from './Entrega';
import { LavrarAutoUrbano, type MedidaDoFiscalFragment } from './processo-urbano.generated';
import { ultimaVistoria, useSobre, type DialogoProps } from './dialogo';

/** `notificacao` is the notice that was not met, if the fine follows from one. */
export function Autuar({
  fiscalizacao,
  notificacao,
  onClose,
}: DialogoProps & { notificacao?: MedidaDoFiscalFragment }) {
  const lavrar = useMutation(LavrarAutoUrbano);
  const [sobre, vistoria] = [useSobre(fiscalizacao), ultimaVistoria(fiscalizacao)];
  const { contribuinte } = fiscalizacao.processo;
  const item = {
    infracao: notificacao?.infracao ?? '',
    descricao: notificacao ? `Descumprimento da ${notificacao.titulo}` : '',
    ocorridaEm: vistoria?.dia ?? '',
  };
  const form = useForm({
    initialValues: { relato: vistoria?.andamento.texto ?? '', itens: [novoItem(item)], entrega: SEM_ENTREGA },
  });

  async function enviar({ relato, itens, entrega }: typeof form.values) {
    const auto = { relato, itens: itensParaEnviar(itens), entrega: entregaDosValores(entrega) };
    await lavrar({ input: { ...sobre, ...auto, notificacaoId: notificacao?.id } });
    notify('Auto de infração lavrado.');
  }

  return (
    <FormDialog title="Multar" size="lg" form={form} submit="Lavrar o auto" danger onSubmit={enviar} onClose={onClose}>
      <Textarea label="Relato" required rows={3} {...form.getInputProps('relato')} />
      <ItensDoAuto form={form} especies={['URBANA']} />
      <Entrega form={form} />
      <PreviaDoAuto contribuinteId={contribuinte?.id} itens={form.values.itens} />
      <Text size="sm">
        A multa vira débito de {contribuinte?.nome} com a ciência.
        {notificacao && ` A ${notificacao.titulo} se encerra.`}
      </Text>
    </FormDialog>
  );
}
