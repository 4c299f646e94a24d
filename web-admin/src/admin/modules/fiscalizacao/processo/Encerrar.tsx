import { Alert, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { nomesDe } from '@/shared/fiscalizacao';
import { money, sumMoney } from '@/shared/format';
import { FormDialog, notify } from '@/shared/ui';
import { usePlanilha } from '../planilha/meses';
import type { AtoProps } from './ordem';
import { EncerrarFiscalizacao } from './processo.generated';

export function Encerrar({ ordem, sobre, onClose }: AtoProps) {
  const encerrar = useMutation(EncerrarFiscalizacao);
  const form = useForm({ initialValues: { ...sobre, conclusao: '' } });
  const aLancar = sumMoney(usePlanilha(sobre.processoId).meses.map(({ diferenca }) => diferenca));
  const retidos = ordem.documentos.filter(({ emPapel, devolvidoEm }) => emPapel && !devolvidoEm);
  return (
    <FormDialog
      title="Termo de encerramento"
      size="lg"
      form={form}
      submit="Enviar o termo de encerramento"
      onSubmit={(input) => encerrar({ input }).then(() => notify('Fiscalização encerrada.'))}
      onClose={onClose}
    >
      <Text size="sm">
        O termo vai para o contribuinte, com a conclusão e os autos lavrados. Os bloqueios acabam, e a planilha não muda
        mais.
      </Text>
      {aLancar !== '0.00' && (
        <Alert color="yellow" role="note">
          A planilha tem {money(aLancar)} a lançar, fora de qualquer auto. Depois de encerrar, só outra ordem os exige.
        </Alert>
      )}
      {retidos.length > 0 && (
        <Alert color="gray" role="note">
          Falta devolver: {nomesDe(retidos)}. Isso pode ser feito depois.
        </Alert>
      )}
      <Textarea
        label="Conclusão"
        required
        rows={5}
        resize="vertical"
        data-autofocus
        {...form.getInputProps('conclusao')}
      />
    </FormDialog>
  );
}
