import { Checkbox, Group, List, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Coluna } from '@/portal/Coluna';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { AderirAoDte, SairDoDte, type AdesaoAoDteFragment } from '@/shared/dte/dte.generated';
import { cpfCnpj, date } from '@/shared/format';
import { PecaLink } from '@/shared/pecas';
import { Empty, Form, Loaded, notify, Page, Section } from '@/shared/ui';
import { MinhaAdesaoAoDte } from './caixa-postal.generated';
import { useCaixas, type Caixa } from './use-caixas';

function Aderir({ caixa: { id, nome } }: { caixa: Caixa }) {
  const form = useForm({
    initialValues: { aceito: false },
    validate: { aceito: (aceito) => !aceito && 'Marque para aderir.' },
  });
  const aderir = useMutation(AderirAoDte);
  return (
    <Form
      form={form}
      submit="Aderir ao DT-e"
      onSubmit={() => aderir({ input: { contribuinteId: id } }).then(() => notify('Adesão feita.'))}
    >
      <List spacing="xs">
        <List.Item>As notificações e intimações da prefeitura passam a chegar por esta caixa postal.</List.Item>
        <List.Item>
          Abrir uma mensagem dá ciência dela.{' '}
          <strong>A que não for aberta até o dia que ela indica tem-se por lida</strong>, e os prazos correm do mesmo
          modo.
        </List.Item>
        <List.Item>Os avisos por e-mail e SMS são uma cortesia, e a falta deles não muda nenhum prazo.</List.Item>
        <List.Item>Você pode sair quando quiser. As mensagens já enviadas seguem com os seus prazos.</List.Item>
      </List>
      <Checkbox label={`Li e aceito, em nome de ${nome}`} {...form.getInputProps('aceito', { type: 'checkbox' })} />
    </Form>
  );
}

function EmVigor({ caixa: { id, nome }, adesao }: { caixa: Caixa; adesao: AdesaoAoDteFragment }) {
  const sair = useMutation(SairDoDte);
  return (
    <>
      <Text>Usa o DT-e desde {date(adesao.inicio)}.</Text>
      <PecaLink peca={adesao.termo} />
      {adesao.origem === 'PREFEITURA' ? (
        <Text size="sm" c="dimmed">
          A prefeitura registrou esta adesão, e só ela a encerra. Fundamento: {adesao.fundamento}
        </Text>
      ) : (
        <Group>
          <Confirm
            label="Sair do DT-e"
            title={`Tirar ${nome} do DT-e?`}
            size="sm"
            variant="default"
            done="A adesão foi encerrada."
            action={() => sair({ input: { contribuinteId: id } })}
          >
            As novas mensagens deixam de se ter por lidas com o passar dos dias, e a prefeitura pode notificar por
            carta, em mãos ou por edital. As que já estão na caixa postal seguem com os seus prazos.
          </Confirm>
        </Group>
      )}
    </>
  );
}

function DaPessoa({ caixa }: { caixa: Caixa }) {
  return (
    <Section title={caixa.nome} description={cpfCnpj(caixa.cpfCnpj ?? '')}>
      <Loaded query={useQuery(MinhaAdesaoAoDte, { id: caixa.id })}>
        {({ contribuinte }) =>
          contribuinte?.adesaoAoDte ? (
            <EmVigor caixa={caixa} adesao={contribuinte.adesaoAoDte} />
          ) : (
            <Aderir caixa={caixa} />
          )
        }
      </Loaded>
    </Section>
  );
}

export default function Adesao() {
  const { query, caixas } = useCaixas();
  const suas = caixas.filter(({ pode }) => pode('dte_adesao'));
  const nenhuma = (
    <Section>
      <Empty title="Só o próprio contribuinte adere">Uma procuração não dá esse poder.</Empty>
    </Section>
  );
  return (
    <Coluna>
      <Page
        title="Adesão ao DT-e"
        help="Quem adere ao Domicílio Tributário Eletrônico é notificado pela caixa postal. Os avisos de nova mensagem vão para o e-mail e o celular da sua conta."
        back={{ to: '/caixa-postal', label: 'Caixa postal' }}
      >
        <Loaded query={query}>
          {() => (suas.length === 0 ? nenhuma : suas.map((caixa) => <DaPessoa key={caixa.id} caixa={caixa} />))}
        </Loaded>
      </Page>
    </Coluna>
  );
}
