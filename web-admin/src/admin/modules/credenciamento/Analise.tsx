import { Alert, Anchor, Group, List, Radio, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { normalizar } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { assuntoDoCredenciamento, ehEstabelecida, fatosDasAtividades, TIPOS_DE_EMPRESA } from '@/shared/empresas';
import { count, cpfCnpj, date, phone } from '@/shared/format';
import { EnderecoPorExtenso, REGIMES } from '@/shared/iss';
import { QUALIDADES } from '@/shared/representacao/palavras';
import { Facts, FormDialog, notify } from '@/shared/ui';
import {
  AprovarCredenciamento,
  RecusarCredenciamento,
  type CredenciamentoNaFilaFragment as Pedido,
} from './fila.generated';

function fatosDe(pedido: Pedido) {
  const { dados, conta, qualidade, documento, atividades } = pedido;
  return [
    { label: 'Nome', value: pedido.nome, wide: true },
    { label: 'CPF ou CNPJ', value: cpfCnpj(pedido.cpfCnpj) },
    { label: 'Nome fantasia', value: dados.nomeFantasia },
    { label: 'Tipo', value: TIPOS_DE_EMPRESA[dados.tipo] },
    { label: 'Início das atividades', value: date(dados.abertura) },
    { label: 'Regime declarado', value: dados.regime && REGIMES[dados.regime] },
    { label: 'Endereço', value: dados.endereco && <EnderecoPorExtenso endereco={dados.endereco} />, wide: true },
    {
      label: 'Contatos',
      value: [dados.email, dados.telefone && phone(dados.telefone)].filter(Boolean).join(', '),
      wide: true,
    },
    ...fatosDasAtividades({ servicos: dados.servicos, atividades }),
    { label: 'Quem pede', value: `${conta.nome} (${conta.email ?? 'sem e-mail'})`, wide: true },
    qualidade
      ? { label: 'Diz ser', value: QUALIDADES[qualidade] }
      : { label: 'Acesso', value: 'Já age por este contribuinte' },
    { label: 'Documento', value: documento && <Anchor href={documento.url}>{documento.nome}</Anchor> },
    { label: 'Observação', value: pedido.observacao, wide: true },
  ];
}

function alertasDe({ nome, cpfCnpj: numero, conta, qualidade, documento, contribuinte, empresa }: Pedido) {
  const ligadas = contribuinte?.vinculos.totalCount ?? 0;
  return [
    qualidade && !documento && 'O pedido veio sem documento.',
    qualidade === 'TITULAR' &&
      conta.cpfDeclarado &&
      conta.cpfDeclarado !== numero &&
      'A conta foi criada com outro CPF.',
    contribuinte &&
      normalizar(contribuinte.nome) !== normalizar(nome) &&
      `No cadastro, este número é de ${contribuinte.nome}.`,
    qualidade && ligadas > 0 && `Este contribuinte já tem ${count(ligadas, 'conta ligada', 'contas ligadas')}.`,
    empresa &&
      empresa.situacao !== 'ATIVA' &&
      `A inscrição ${empresa.inscricao} não está ativa. Reative-a antes de aprovar.`,
  ].filter(Boolean);
}

function efeitosDe({ empresa, dados, emitirNfse, qualidade, conta }: Pedido) {
  const valeORegime = !empresa || !ehEstabelecida(empresa.tipo);
  return [
    empresa
      ? `Acrescenta à inscrição ${empresa.inscricao} as atividades e os dados que lhe faltam.`
      : 'Abre uma inscrição com estes dados.',
    dados.regime &&
      dados.regime !== 'NORMAL' &&
      (valeORegime
        ? `Aceita o regime ${REGIMES[dados.regime]} desde o início das atividades, se a inscrição não tiver outro.`
        : 'Não muda o regime da inscrição.'),
    emitirNfse && 'Autoriza a emitir NFS-e.',
    qualidade && `Dá a ${conta.nome} acesso a tudo o que é deste contribuinte, imóveis e débitos inclusive.`,
  ].filter((efeito) => typeof efeito === 'string');
}

export function Analise({ pedido, onClose }: { pedido: Pedido; onClose: () => void }) {
  const [aprovar, recusar] = [useMutation(AprovarCredenciamento), useMutation(RecusarCredenciamento)];
  const form = useForm({ initialValues: { decisao: '', motivo: '' } });
  const { decisao } = form.values;
  const aprovando = decisao === 'aprovar';
  const alertas = alertasDe(pedido);

  async function decidir({ motivo }: typeof form.values) {
    const input = { id: pedido.id, motivo };
    await (aprovando ? aprovar({ input }) : recusar({ input }));
    notify(aprovando ? 'Pedido aprovado.' : 'Pedido recusado.');
  }

  return (
    <FormDialog
      title={assuntoDoCredenciamento(pedido)}
      size="xl"
      form={form}
      submit={{ aprovar: 'Aprovar o pedido', recusar: 'Recusar o pedido' }[decisao] ?? 'Decidir'}
      danger={decisao === 'recusar'}
      disabled={!decisao}
      onSubmit={decidir}
      onClose={onClose}
    >
      <Facts items={fatosDe(pedido)} />
      {alertas.length > 0 && (
        <Alert color="yellow" role="note">
          {alertas.join(' ')}
        </Alert>
      )}
      <Radio.Group label="Decisão" {...form.getInputProps('decisao')}>
        <Group mt={6}>
          <Radio value="aprovar" label="Aprovar" />
          <Radio value="recusar" label="Recusar" />
        </Group>
      </Radio.Group>
      {aprovando && (
        <List size="sm">
          {efeitosDe(pedido).map((efeito) => (
            <List.Item key={efeito}>{efeito}</List.Item>
          ))}
        </List>
      )}
      {decisao && (
        <Textarea
          label={aprovando ? 'O que foi conferido' : 'Motivo da recusa'}
          description={aprovando ? 'Fica na auditoria.' : 'Quem pediu vai lê-lo. Não inclua dados do cadastro.'}
          required={!aprovando || pedido.qualidade !== null}
          maxLength={500}
          {...form.getInputProps('motivo')}
        />
      )}
    </FormDialog>
  );
}
