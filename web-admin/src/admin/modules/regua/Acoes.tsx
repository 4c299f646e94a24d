import { Checkbox, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ActionButton, DialogButton, FormDialog } from '@/shared/ui';
import { LigarRegua, PassarRegua, type PassarReguaInput } from './regua.generated';

function usePassar() {
  const passar = useMutation(PassarRegua);
  const navigate = useNavigate();
  return async (input: PassarReguaInput) =>
    navigate(`/regua/passagens/${(await passar({ input })).passarRegua.passagem.id}`);
}

function PassarAgora({ onClose }: { onClose: () => void }) {
  const form = useForm({ initialValues: { reexaminar: false } });
  return (
    <FormDialog
      title="Passar a régua agora?"
      form={form}
      submit="Passar agora"
      onClose={onClose}
      onSubmit={usePassar()}
    >
      <Text size="sm">
        Cada débito cujo dia chegou dá o seu passo, com números e documentos que não se apagam. Importe antes os
        retornos do banco, e simule se quiser ver o efeito.
      </Text>
      <Checkbox
        label="Examinar de novo os débitos devolvidos"
        {...form.getInputProps('reexaminar', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}

export function Acoes({ ligada, hora }: { ligada: boolean; hora: number }) {
  const [passar, ligar] = [usePassar(), useMutation(LigarRegua)];
  const mudar = { size: 'sm', variant: 'default', action: () => ligar({ input: { ligada: !ligada } }) } as const;
  return (
    <>
      <ActionButton action={() => passar({ simular: true })}>Simular</ActionButton>
      {ligada && <DialogButton dialog={(fechar) => <PassarAgora onClose={fechar} />}>Passar agora</DialogButton>}
      {ligada ? (
        <Confirm label="Desligar" title="Desligar a régua?" done="Régua desligada." {...mudar}>
          Nenhum débito anda mais sozinho, e o que já foi feito permanece. A prescrição continua a correr.
        </Confirm>
      ) : (
        <Confirm label="Ligar" title="Ligar a régua?" done="Régua ligada." {...mudar}>
          Toda noite, às {hora}h, cada débito cujo dia chegou dará o seu passo, sem que ninguém o confirme. A primeira
          noite alcança também os débitos antigos: simule antes.
        </Confirm>
      )}
    </>
  );
}
