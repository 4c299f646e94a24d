import { Group, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDisclosure } from '@mantine/hooks';
import { IconListNumbers } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DialogButton,
  Empty,
  FormDialog,
  Loaded,
  NewButton,
  Page,
  Section,
  Status,
  useChoice,
  type Column,
} from '@/shared/ui';
import { ESPECIES } from '../especies';
import { EncerrarInfracao, ListarInfracoes, type InfracaoCadastradaFragment as Infracao } from './infracoes.generated';
import { NovaRegra } from './NovaRegra';

const AJUDA = [
  'Cada fato é multado pela regra do seu dia. Quando a lei mudar, dê à infração uma nova regra: para corrigir uma, use a mesma data de início.',
  'Uma multa tributária nunca passa dos tetos nacionais, diga a regra o que disser: 75% do tributo, 100% com dolo e 150% na reincidência. Os percentuais por obrigação acessória param em 60% do tributo relacionado ou 20% da operação, ou em 100% e 30% se agravados.',
  'As reduções por pagar cedo ficam em Parâmetros, a menos que a infração tenha as suas.',
];

const vigencia = ({ inicio, fim }: Infracao['periodos'][number]) =>
  fim ? `De ${date(inicio)} a ${date(fim)}` : `Desde ${date(inicio)}`;

const COLUNAS: Column<Infracao>[] = [
  {
    label: 'Infração',
    value: ({ nome }) => nome,
    render: ({ nome, exemplo }) => (
      <>
        {nome} {exemplo && <Status of={['Exemplo', 'yellow']} />}
      </>
    ),
  },
  { label: 'Espécie', value: ({ especie }) => ESPECIES[especie] },
  {
    label: 'Multa',
    value: ({ descricaoDaMulta }) => descricaoDaMulta,
    render: ({ periodos }) => (
      <Stack gap={6}>
        {periodos.toReversed().map((periodo) => (
          <div key={periodo.id}>
            {periodo.descricaoDaMulta}
            <Text size="xs" c="dimmed">
              {vigencia(periodo)} · {periodo.fundamento}
            </Text>
          </div>
        ))}
      </Stack>
    ),
  },
];

function Encerrar({ infracao: { codigo, nome, periodos }, onClose }: { infracao: Infracao; onClose: () => void }) {
  const encerrar = useMutation(EncerrarInfracao);
  const form = useForm({ initialValues: { fim: periodos.at(-1)?.fim ?? '' } });
  const enviar = ({ fim }: typeof form.values) => encerrar({ input: { codigo, fim: fim || null } });
  return (
    <FormDialog title={`Encerrar: ${nome}`} form={form} submit="Salvar o fim" onSubmit={enviar} onClose={onClose}>
      <DateInput
        label="Último dia"
        description="Os fatos até este dia ainda podem ser autuados. Em branco, a infração volta a não ter fim."
        data-autofocus
        {...form.getInputProps('fim')}
      />
    </FormDialog>
  );
}

export default function Infracoes() {
  const query = useQuery(ListarInfracoes, {});
  const [altera, unidadeFiscal] = [useCan()('legislacao.alterar'), query.data?.unidadeFiscal];
  const [especie, porEspecie] = useChoice('especie', 'Espécie', ESPECIES, 'Todas');
  const [criando, { open, close }] = useDisclosure();
  const botoes: Column<Infracao> = {
    label: '',
    render: (infracao) => (
      <Group gap="xs" wrap="nowrap">
        <DialogButton
          size="xs"
          dialog={(fechar) => <NovaRegra infracao={infracao} unidadeFiscal={unidadeFiscal} onClose={fechar} />}
        >
          Nova regra
        </DialogButton>
        <DialogButton size="xs" dialog={(fechar) => <Encerrar infracao={infracao} onClose={fechar} />}>
          Encerrar
        </DialogButton>
      </Group>
    ),
  };
  return (
    <Page
      title="Infrações e multas"
      help={AJUDA}
      actions={altera && <NewButton onClick={open}>Nova infração</NewButton>}
    >
      <Section>
        <Loaded query={query}>
          {({ infracoes }) => (
            <DataTable
              label="Infrações"
              rows={infracoes.filter((infracao) => !especie || infracao.especie === especie)}
              rowKey={({ codigo }) => codigo}
              columns={altera ? [...COLUNAS, botoes] : COLUNAS}
              filters={porEspecie}
              exportAs="infracoes"
              empty={
                <Empty icon={IconListNumbers} title="Nenhuma infração cadastrada">
                  Um auto só se lavra por uma infração que esteja aqui, com a sua multa e a sua lei.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {criando && <NovaRegra unidadeFiscal={unidadeFiscal} onClose={close} />}
    </Page>
  );
}
