import { Checkbox, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '../api';
import { date } from '../format';
import { town } from '../town';
import { DateInput, Dialog, Form, Loaded, notify } from '../ui';
import { OpcoesDeProcuracao, OutorgarProcuracao, type OpcoesDeProcuracaoQuery } from './representacao.generated';

type Opcoes = OpcoesDeProcuracaoQuery['opcoesDeProcuracao'];

interface Props {
  contribuinteId: string;
  onClose: () => void;
}

const NO_BALCAO = town.area === 'admin';
const OUTRO = 'Outro';

/** Ticking a power ticks those that it needs, and clearing one clears those that need it. */
function alternar(poderes: Opcoes['poderes'], marcados: readonly string[], alvo: string): string[] {
  const cadeia = (codigo?: string | null): string[] =>
    codigo ? [codigo, ...cadeia(poderes.find((poder) => poder.codigo === codigo)?.exige)] : [];
  if (!marcados.includes(alvo)) return [...new Set([...marcados, ...cadeia(alvo)])];
  return marcados.filter((codigo) => !cadeia(codigo).includes(alvo));
}

function Formulario({
  contribuinteId,
  onClose,
  opcoes: { poderes, perfis, validadeMaxima },
}: Props & { opcoes: Opcoes }) {
  const outorgar = useMutation(OutorgarProcuracao);
  const form = useForm({
    initialValues: { email: '', poderes: [...(perfis[0]?.poderes ?? [])], validaAte: validadeMaxima, instrumento: '' },
  });
  const marcados = form.values.poderes;
  const perfil = perfis.find(
    (um) => um.poderes.length === marcados.length && um.poderes.every((codigo) => marcados.includes(codigo)),
  );

  async function enviar({ instrumento, ...termos }: typeof form.values) {
    await outorgar({ input: { contribuinteId, ...termos, instrumento: NO_BALCAO ? instrumento : undefined } });
    notify('Procuração registrada. Ela vale assim que o procurador a aceitar.');
    onClose();
  }

  return (
    <Form form={form} submit={NO_BALCAO ? 'Registrar' : 'Enviar procuração'} onSubmit={enviar} onCancel={onClose}>
      <TextInput
        label="E-mail do procurador"
        description="Confira com atenção: quem tiver este e-mail poderá aceitá-la."
        type="email"
        required
        autoFocus
        {...form.getInputProps('email')}
      />
      <NativeSelect
        label="Perfil"
        data={[...perfis.map(({ nome }) => nome), ...(perfil ? [] : [OUTRO])]}
        value={perfil?.nome ?? OUTRO}
        onChange={({ currentTarget: { value } }) =>
          form.setFieldValue('poderes', [...(perfis.find(({ nome }) => nome === value)?.poderes ?? marcados)])
        }
      />
      <Stack gap="xs" role="group" aria-label="O que o procurador poderá fazer">
        {poderes.map(({ codigo, descricao }) => (
          <Checkbox
            key={codigo}
            label={descricao}
            checked={marcados.includes(codigo)}
            onChange={() => form.setFieldValue('poderes', alternar(poderes, marcados, codigo))}
          />
        ))}
      </Stack>
      <DateInput
        label="Válida até"
        description={`No máximo ${date(validadeMaxima)}.`}
        required
        {...form.getInputProps('validaAte')}
      />
      {NO_BALCAO && (
        <TextInput
          label="Procuração em papel"
          description="O cartório, o livro e a folha, ou onde ficou arquivada."
          required
          {...form.getInputProps('instrumento')}
        />
      )}
    </Form>
  );
}

export function NovaProcuracao(props: Props) {
  return (
    <Dialog title={NO_BALCAO ? 'Registrar procuração' : 'Dar uma procuração'} onClose={props.onClose}>
      <Loaded query={useQuery(OpcoesDeProcuracao, {})}>
        {({ opcoesDeProcuracao }) => <Formulario {...props} opcoes={opcoesDeProcuracao} />}
      </Loaded>
    </Dialog>
  );
}
