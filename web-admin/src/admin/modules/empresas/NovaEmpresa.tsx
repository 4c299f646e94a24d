import { Alert, Box, Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { ehCpf, lerCpfCnpj } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { CamposDoEstabelecimento, ehEstabelecida } from '@/shared/empresas';
import { useToday } from '@/shared/session';
import { CpfCnpjInput, Form, notify, Page, PageLink, Section } from '@/shared/ui';
import { FORM_WIDTH } from '../cadastros/partes';
import { AbrirEmpresa, TitularDaInscricao } from './cadastro.generated';
import { CamposDaInscricao, CamposDoContador, fichaDosValores, valoresDaFicha } from './CamposDaFicha';
import { CamposDoRegime, regimeDosValores, valoresDoRegime } from './CamposDoRegime';

const AJUDA = [
  'Quem ainda não é contribuinte é cadastrado junto. Os sócios e os benefícios entram depois, na página da empresa.',
  'Para emitir NFS-e, a inscrição precisa de endereço, de ao menos um serviço e da autorização.',
];

export default function NovaEmpresa() {
  const navigate = useNavigate();
  const abrir = useMutation(AbrirEmpresa);
  const hoje = useToday();
  const form = useForm({
    initialValues: {
      ...valoresDaFicha(),
      ...valoresDoRegime(),
      abertura: hoje,
      cpfCnpj: '',
      nome: '',
      autorizar: false,
      outroEstabelecimento: false,
    },
  });
  form.watch('cpfCnpj', ({ value }) => {
    if (lerCpfCnpj(value) && ehEstabelecida(form.getValues().tipo))
      form.setFieldValue('tipo', ehCpf(value) ? 'AUTONOMO' : 'EMPRESA');
  });
  const { cpfCnpj, tipo, regime } = form.values;
  const autorizar = form.values.autorizar && ehEstabelecida(tipo);
  const conhecido = useQuery(TitularDaInscricao, { cpfCnpj }, { enabled: Boolean(lerCpfCnpj(cpfCnpj)), once: true })
    .data?.contribuinte;
  const aberta = conhecido?.empresas.nodes.find(({ situacao }) => situacao !== 'BAIXADA');

  async function salvar(valores: typeof form.values) {
    const { nome, outroEstabelecimento, substituto } = valores;
    const input = {
      ...fichaDosValores(valores),
      ...{ cpfCnpj, nome, outroEstabelecimento },
      enquadramento: regime === 'NORMAL' && !substituto ? null : regimeDosValores(valores),
      autorizadaDesde: autorizar ? hoje : null,
    };
    const { empresa } = (await abrir({ input })).abrirEmpresa;
    notify('Inscrição aberta.');
    await navigate(`/empresas/${empresa.id}`, { replace: true });
  }

  return (
    <Page title="Nova inscrição" back={{ to: '/empresas', label: 'Empresas' }} help={AJUDA}>
      <Box maw={FORM_WIDTH}>
        <Form form={form} submit="Abrir a inscrição" onSubmit={salvar} onCancel={() => void navigate('/empresas')}>
          <Section title="Identificação">
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              <CpfCnpjInput label="CPF ou CNPJ" required autoFocus {...form.getInputProps('cpfCnpj')} />
              <TextInput
                label="Nome ou razão social"
                required={!conhecido}
                placeholder={conhecido?.nome}
                maxLength={150}
                {...form.getInputProps('nome')}
              />
            </SimpleGrid>
            {conhecido && (
              <Alert color={aberta ? 'yellow' : 'blue'} role="status">
                {conhecido.nome} já é contribuinte, e fica com o nome que tem.
                {aberta && (
                  <>
                    {' '}
                    Já tem a <PageLink to={`/empresas/${aberta.id}`}>inscrição {aberta.inscricao}</PageLink>.
                    <Checkbox
                      mt="xs"
                      label="Este é outro estabelecimento"
                      {...form.getInputProps('outroEstabelecimento', { type: 'checkbox' })}
                    />
                  </>
                )}
              </Alert>
            )}
            <CamposDaInscricao form={form} nova />
          </Section>
          <CamposDoEstabelecimento form={form} />
          <Section title="Tributação">
            <CamposDoRegime form={form} regime={regime} />
            {ehEstabelecida(tipo) && (
              <Checkbox
                label="Autorizar a emitir NFS-e desde hoje"
                {...form.getInputProps('autorizar', { type: 'checkbox' })}
              />
            )}
          </Section>
          <CamposDoContador form={form} />
        </Form>
      </Box>
    </Page>
  );
}
