import { Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconBuildingBank } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { formatarCodigoDoCliente } from '@/shared/debito-automatico';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton, Empty, Facts, FormDialog, Loaded, notify, Status } from '@/shared/ui';
import {
  DebitoAutomaticoDoImovel,
  EncerrarAdesaoAoDebito,
  RegistrarAdesaoAoDebito,
  type DebitoAutomaticoDoImovelQuery as Dados,
} from './debito-automatico.generated';
import { Pedidos } from './Pedidos';

interface Props {
  imovel: NonNullable<Dados['imovel']>;
  convenios: Dados['convenios'];
}

function NovaAdesao({ imovel, convenios, onClose }: Props & { onClose: () => void }) {
  const registrar = useMutation(RegistrarAdesaoAoDebito);
  const form = useForm({ initialValues: { convenioId: convenios[0]?.id ?? '', agencia: '', conta: '', cliente: '' } });
  return (
    <FormDialog
      title={`Débito automático do imóvel ${imovel.inscricao}`}
      form={form}
      submit="Salvar a adesão"
      onClose={onClose}
      onSubmit={(valores) =>
        registrar({ input: { imovelId: imovel.id, ...valores } }).then(() => notify('Adesão registrada.'))
      }
    >
      <Text size="sm">
        O banco só debita se tiver a autorização do cliente. Registre aqui a que ele já tem, mas não informou em um
        retorno.
      </Text>
      <NativeSelect
        label="Convênio"
        data={convenios.map(({ id, nome }) => ({ value: id, label: nome }))}
        {...form.getInputProps('convenioId')}
      />
      <Group grow align="start">
        <TextInput
          label="Agência"
          description="Sem o dígito"
          required
          maxLength={4}
          data-autofocus
          {...form.getInputProps('agencia')}
        />
        <TextInput
          label="Conta"
          description="Como o banco a escreve"
          required
          maxLength={14}
          {...form.getInputProps('conta')}
        />
      </Group>
      <TextInput
        label="Código antigo"
        description="Só se o banco conhece o cliente pelo código de outro sistema"
        maxLength={25}
        {...form.getInputProps('cliente')}
      />
    </FormDialog>
  );
}

function Acoes(props: Props) {
  const { id: imovelId, adesaoAoDebito } = props.imovel;
  const encerrar = useMutation(EncerrarAdesaoAoDebito);
  return (
    <Group gap="xs">
      <DialogButton dialog={(fechar) => <NovaAdesao {...props} onClose={fechar} />}>
        {adesaoAoDebito ? 'Trocar a conta' : 'Registrar adesão'}
      </DialogButton>
      {adesaoAoDebito && (
        <Confirm
          size="sm"
          danger
          label="Encerrar"
          title="Encerrar o débito automático?"
          reason="Fica no histórico da adesão."
          done="Débito automático encerrado."
          action={(motivo) => encerrar({ input: { imovelId, motivo } })}
        >
          As próximas parcelas terão de ser pagas por guia. As que já foram pedidas ao banco são canceladas na próxima
          remessa, e ainda podem ser debitadas se ela não chegar a tempo.
        </Confirm>
      )}
    </Group>
  );
}

function Adesao({ imovel, convenios }: Props) {
  const adesao = imovel.adesaoAoDebito;
  return (
    <Stack gap="md">
      <Facts
        items={[
          {
            label: 'Situação',
            value: <Status of={adesao ? ['Em débito automático', 'green'] : ['Sem adesão', 'gray']} />,
          },
          { label: 'Código para o banco', value: formatarCodigoDoCliente(imovel.codigoParaDebito) },
          {
            label: adesao ? 'Banco' : 'Bancos conveniados',
            value: adesao?.banco ?? imovel.bancosParaDebito.join(', '),
          },
          { label: 'Agência e conta', value: adesao && `${adesao.agencia} / ${adesao.conta}` },
          { label: 'Desde', value: adesao && date(adesao.inicio) },
        ]}
      />
      {useCan()('debitoAutomatico.alterar') && <Acoes imovel={imovel} convenios={convenios} />}
      <Pedidos filtro={{ imovelId: imovel.id }} />
    </Stack>
  );
}

export default function Aba({ imovelId }: { imovelId: string }) {
  return (
    <Loaded query={useQuery(DebitoAutomaticoDoImovel, { id: imovelId })}>
      {({ imovel, convenios }) => {
        const deDebito = convenios.filter(({ modalidade }) => modalidade === 'DEBITO_AUTOMATICO');
        if (imovel && deDebito.length > 0) return <Adesao imovel={imovel} convenios={deDebito} />;
        return <Empty icon={IconBuildingBank} title="O município não tem convênio de débito automático" />;
      }}
    </Loaded>
  );
}
