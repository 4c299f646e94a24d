import { Alert, Anchor, Group, Paper, Radio, SimpleGrid, Textarea, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { normalizar } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { count, cpfCnpj, phone } from '@/shared/format';
import { QUALIDADES } from '@/shared/representacao/palavras';
import { Facts, FormDialog, notify } from '@/shared/ui';
import { AprovarVinculo, RecusarVinculo, type PedidoFragment } from './vinculos.generated';

function alertasDe({ conta, contribuinte, documento, qualidade, cpfCnpj: numero }: PedidoFragment): string[] {
  if (!contribuinte) return ['Este número não consta do cadastro. Cadastre a pessoa antes, ou recuse o pedido.'];
  const ligadas = contribuinte.vinculos.totalCount;
  const outroCpf = qualidade === 'TITULAR' && conta.cpfDeclarado && conta.cpfDeclarado !== numero;
  const outroNome = qualidade === 'TITULAR' && normalizar(conta.nome) !== normalizar(contribuinte.nome);
  return [
    ...(documento ? [] : ['O pedido veio sem documento.']),
    ...(outroNome ? ['O nome da conta não é igual ao do cadastro.'] : []),
    ...(outroCpf ? ['A conta foi criada com outro CPF.'] : []),
    ...(ligadas > 0 ? [`Este contribuinte já tem ${count(ligadas, 'conta ligada', 'contas ligadas')}.`] : []),
  ];
}

function Comparacao({ pedido }: { pedido: PedidoFragment }) {
  const { conta, contribuinte, documento } = pedido;
  const contatos = contribuinte?.contatos.map(({ tipo, valor }) => (tipo === 'TELEFONE' ? phone(valor) : valor));
  const lados = {
    'Quem pede': [
      { label: 'Nome informado', value: conta.nome, wide: true },
      { label: 'E-mail', value: conta.email, wide: true },
      { label: 'CPF informado na conta', value: conta.cpfDeclarado && cpfCnpj(conta.cpfDeclarado) },
      { label: 'Diz ser', value: QUALIDADES[pedido.qualidade] },
      { label: 'Observação', value: pedido.observacao, wide: true },
      { label: 'Documento', value: documento && <Anchor href={documento.url}>{documento.nome}</Anchor> },
    ],
    'O que diz o cadastro': [
      { label: 'Nome', value: contribuinte?.nome ?? 'Não consta', wide: true },
      { label: 'CPF ou CNPJ', value: cpfCnpj(pedido.cpfCnpj) },
      { label: 'Contatos', value: contribuinte && (contatos?.[0] ? contatos.join(', ') : 'Nenhum'), wide: true },
    ],
  };
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      {Object.entries(lados).map(([titulo, itens]) => (
        <Paper key={titulo} p="sm">
          <Title order={3} mb="xs">
            {titulo}
          </Title>
          <Facts items={itens} />
        </Paper>
      ))}
    </SimpleGrid>
  );
}

export function Analise({ pedido, onClose }: { pedido: PedidoFragment; onClose: () => void }) {
  const [aprovar, recusar] = [useMutation(AprovarVinculo), useMutation(RecusarVinculo)];
  const form = useForm({ initialValues: { decisao: '', motivo: '' } });
  const { decisao } = form.values;
  const alertas = alertasDe(pedido);

  async function decidir({ motivo }: typeof form.values) {
    const input = { id: pedido.id, motivo };
    await (decisao === 'aprovar' ? aprovar({ input }) : recusar({ input }));
    notify(decisao === 'aprovar' ? 'Acesso liberado.' : 'Pedido recusado.');
  }

  return (
    <FormDialog
      title="Pedido de acesso"
      size="xl"
      form={form}
      submit={{ aprovar: 'Liberar o acesso', recusar: 'Recusar o pedido' }[decisao] ?? 'Decidir'}
      danger={decisao === 'recusar'}
      disabled={!decisao}
      onSubmit={decidir}
      onClose={onClose}
    >
      <Comparacao pedido={pedido} />
      {alertas.length > 0 && (
        <Alert color="yellow" role="note">
          {alertas.join(' ')}
        </Alert>
      )}
      <Radio.Group label="Decisão" {...form.getInputProps('decisao')}>
        <Group mt={6}>
          <Radio value="aprovar" label="Aprovar" disabled={!pedido.contribuinte} />
          <Radio value="recusar" label="Recusar" />
        </Group>
      </Radio.Group>
      {decisao && (
        <Textarea
          label={decisao === 'aprovar' ? 'Como a identidade foi conferida' : 'Motivo da recusa'}
          description={
            decisao === 'aprovar'
              ? 'Fica na auditoria. A conta passa a ver tudo o que é deste contribuinte, e pode dar procurações.'
              : 'Quem pediu vai lê-lo. Não inclua dados do cadastro.'
          }
          required
          maxLength={500}
          {...form.getInputProps('motivo')}
        />
      )}
    </FormDialog>
  );
}
