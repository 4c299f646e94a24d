import { NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import { DialogoDoAto, sobre, type AtoProps } from './Ato';
import { ApensarNoGabinete, ProcessosParaApensar } from './atos.generated';

export function Apensar({ processo, onClose }: AtoProps) {
  const apensar = useMutation(ApensarNoGabinete);
  const { contribuinte, conta, categoria } = processo;
  const filtro = { emCurso: true, ...(contribuinte ? { contribuinteId: contribuinte.id } : { categoria }) };
  const query = useQuery(ProcessosParaApensar, { filtro });
  const candidatos = (query.data?.processos.nodes ?? [])
    .filter(({ id, emMaos, conduzido, principal }) => id !== processo.id && emMaos && !conduzido && !principal)
    .filter((outro) => contribuinte ?? (!outro.contribuinte && outro.conta?.email === conta?.email));
  const form = useForm({ initialValues: { principalId: '' } });
  return (
    <DialogoDoAto
      title="Apensar a outro processo"
      efeito="Este processo passa a andar com o principal. Cada um continua com a sua própria decisão."
      submit="Apensar"
      feito="Processo apensado."
      form={form}
      disabled={candidatos.length === 0}
      onClose={onClose}
      onSubmit={({ principalId }) => apensar({ input: { ...sobre(processo), principalId } })}
    >
      <Loaded query={query}>
        {() =>
          candidatos.length === 0 ? (
            <Text size="sm" fw={600}>
              Não há outro processo deste interessado em suas mãos.
            </Text>
          ) : (
            <NativeSelect
              label="Processo principal"
              required
              data={[
                { value: '', label: 'Escolha' },
                ...candidatos.map(({ id, numero, assunto }) => ({ value: id, label: `${numero}: ${assunto}` })),
              ]}
              {...form.getInputProps('principalId')}
            />
          )
        }
      </Loaded>
    </DialogoDoAto>
  );
}
