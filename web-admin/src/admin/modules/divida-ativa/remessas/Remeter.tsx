import { NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { useMutation, useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { FormDialog, Loaded } from '@/shared/ui';
import {
  RemeterParaInscricao,
  ResumoAInscrever,
  SetoresQueRemetem,
  type SelecaoParaInscricao,
} from './remessas.generated';

export function Remeter({ selecao, onClose }: { selecao: SelecaoParaInscricao; onClose: () => void }) {
  const [remeter, navigate] = [useMutation(RemeterParaInscricao), useNavigate()];
  const query = useQuery(ResumoAInscrever, { filtro: selecao }, { once: true });
  const setores = useQuery(SetoresQueRemetem, {}).data?.setores ?? [];
  const form = useForm({ initialValues: { setorId: '' } });

  async function enviar({ setorId }: typeof form.values) {
    const { remeterParaInscricao } = await remeter({ input: { selecao, setorId: setorId || null } });
    await navigate(`/remessas-para-inscricao/${remeterParaInscricao.remessa.id}`);
  }

  return (
    <FormDialog
      title="Enviar para inscrição"
      form={form}
      submit="Enviar a remessa"
      disabled={!query.data?.resumoAInscrever}
      onSubmit={enviar}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ resumoAInscrever: resumo }) => (
          <Text size="sm">
            {resumo
              ? `A remessa leva ${count(resumo.debitos, 'débito', 'débitos')}, com ${money(resumo.principal)} de principal. Nada é inscrito antes de ela ser conferida.`
              : 'Nada resta a enviar: esses débitos foram pagos, inscritos ou já aguardam em outra remessa.'}
          </Text>
        )}
      </Loaded>
      {setores.length > 0 && (
        <NativeSelect
          label="Setor que envia"
          data={[{ value: '', label: 'O meu' }, ...setores.map(({ id, nome }) => ({ value: id, label: nome }))]}
          {...form.getInputProps('setorId')}
        />
      )}
    </FormDialog>
  );
}
