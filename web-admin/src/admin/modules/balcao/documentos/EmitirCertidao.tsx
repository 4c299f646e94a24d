import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Dialog, Failure, Form, Status } from '@/shared/ui';
import type { ExtratoDoBalcaoFragment } from '../debitos/debitos.generated';
import { useExtrato } from '../debitos/extrato';
import { SITUACOES, type QualSituacao } from '../situacoes';
import { comoPedido, doSujeito, type Sujeito } from '../sujeito';
import { EmitirCertidao as Emitir, type EmitirCertidaoMutation } from './documentos.generated';
import { Pronto } from './Pronto';

/** A certidão takes a number for good, so the clerk is told first what it will say. */
function previsaoDe({ vencido, garantidos, total }: ExtratoDoBalcaoFragment): [QualSituacao, string] {
  if (vencido.quantidade > garantidos) return ['POSITIVA', 'há débitos vencidos'];
  if (total.quantidade > 0)
    return ['POSITIVA_COM_EFEITO_DE_NEGATIVA', 'os débitos estão por vencer, suspensos ou garantidos'];
  return ['NEGATIVA', 'não há débitos'];
}

export function EmitirCertidao({ sujeito, onClose }: { sujeito: Sujeito; onClose: () => void }) {
  const emitir = useMutation(Emitir);
  const form = useForm({ initialValues: { finalidade: '' } });
  const [certidao, setCertidao] = useState<EmitirCertidaoMutation['emitirCertidao']['certidao']>();
  const { data, error } = useExtrato(sujeito, useToday());
  const extrato = data && doSujeito(data)?.extrato;
  const previsao = !error && extrato && previsaoDe(extrato);

  async function enviar({ finalidade }: typeof form.values) {
    setCertidao((await emitir({ input: { ...comoPedido(sujeito), finalidade } })).emitirCertidao.certidao);
  }

  const nota = certidao && (
    <>
      A certidão nº {certidao.numero} saiu <Status of={SITUACOES[certidao.tipo]} /> e vale até{' '}
      {date(certidao.validaAte)}.
    </>
  );
  return (
    <Dialog title="Certidão de débitos" onClose={onClose}>
      {certidao ? (
        <Pronto documento={{ pdf: certidao.pdf, nota }} onClose={onClose} />
      ) : (
        <Form form={form} submit="Emitir certidão" onSubmit={enviar} onCancel={onClose}>
          {previsao && (
            <Text size="sm">
              Ela sairá <Status of={SITUACOES[previsao[0]]} />, pois {previsao[1]}.
            </Text>
          )}
          {error && <Failure title="Não foi possível prever o resultado" error={error} />}
          <TextInput
            label="Finalidade"
            description="Opcional. Sai impressa na certidão."
            maxLength={120}
            data-autofocus
            {...form.getInputProps('finalidade')}
          />
        </Form>
      )}
    </Dialog>
  );
}
