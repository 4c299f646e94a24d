import { Checkbox, NativeSelect, Radio, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { ehCpf } from '@core/kernel';
import { useComprovante } from '@/portal/use-comprovante';
import { useMutation } from '@/shared/api';
import { CamposDoEstabelecimento, estabelecimentoDosValores, valoresDoEstabelecimento } from '@/shared/empresas';
import { REGIMES } from '@/shared/iss';
import { qualidadesDe } from '@/shared/representacao/palavras';
import { town } from '@/shared/town';
import { CpfCnpjInput, DateInput, Form, notify, optionsOf, Page, Section } from '@/shared/ui';
import { PedirInscricao as Pedir } from './credenciamento.generated';

const CASOS = {
  daqui: [`Estou estabelecido em ${town.nome}`, 'Empresa ou profissional autônomo.'],
  DE_FORA: ['Sou de outro município', 'Presto ou contrato serviços cujo ISS é devido aqui.'],
  AVULSO: ['Presto serviços só de vez em quando', 'Para emitir notas avulsas, pagando o ISS de cada uma.'],
} as const;

const DECLARAVEIS = { NORMAL: REGIMES.NORMAL, SIMPLES: REGIMES.SIMPLES, MEI: REGIMES.MEI };

const AJUDA = [
  'A prefeitura confere o pedido e responde por e-mail. Aprovado, o CPF ou CNPJ fica ligado à sua conta e você já pode usá-lo.',
  'Se a inscrição já existe, faça o pedido do mesmo jeito: nenhuma outra será aberta. Um contador deve pedir antes uma procuração ao cliente.',
];

export default function PedirInscricao() {
  const navigate = useNavigate();
  const pedir = useMutation(Pedir);
  const comprovante = useComprovante('credenciamento');
  const form = useForm({
    initialValues: {
      ...valoresDoEstabelecimento(),
      ...{ cpfCnpj: '', nome: '', abertura: '', qualidade: '', observacao: '', emitirNfse: true },
      caso: 'daqui' as keyof typeof CASOS,
      regime: 'NORMAL' as keyof typeof DECLARAVEIS,
    },
  });
  const { caso, cpfCnpj } = form.values;
  const temCnpj = cpfCnpj !== '' && !ehCpf(cpfCnpj);
  const qualidades = qualidadesDe(cpfCnpj);
  const qualidade =
    (qualidades.find(({ value }) => value === form.values.qualidade) ?? qualidades[0])?.value ?? 'TITULAR';

  async function enviar(valores: typeof form.values) {
    const { nome, observacao, abertura, regime, emitirNfse } = valores;
    await pedir({
      input: {
        ...estabelecimentoDosValores(valores),
        ...{ cpfCnpj, nome, observacao, qualidade, arquivoId: comprovante.arquivoId },
        ...(caso === 'daqui' ? { tipo: temCnpj ? 'EMPRESA' : 'AUTONOMO', emitirNfse } : { tipo: caso }),
        abertura: caso === 'AVULSO' ? null : abertura,
        regime: temCnpj ? regime : null,
      },
    });
    notify('Pedido enviado. A resposta aparece aqui.');
    await navigate('/empresas', { replace: true });
  }

  return (
    <Page title="Pedir uma inscrição" back={{ to: '/empresas', label: 'Empresas' }} help={AJUDA}>
      <Form form={form} submit="Enviar o pedido" disabled={comprovante.enviando} onSubmit={enviar}>
        <Section>
          <Radio.Group label="Qual é o seu caso?" {...form.getInputProps('caso')}>
            <Stack gap="sm" mt="xs">
              {Object.entries(CASOS).map(([value, [label, description]]) => (
                <Radio key={value} value={value} label={label} description={description} />
              ))}
            </Stack>
          </Radio.Group>
          <CpfCnpjInput label="CPF ou CNPJ" required {...form.getInputProps('cpfCnpj')} />
          <TextInput label="Nome ou razão social" required maxLength={150} {...form.getInputProps('nome')} />
          {temCnpj && <TextInput label="Nome fantasia" maxLength={60} {...form.getInputProps('nomeFantasia')} />}
          {caso !== 'AVULSO' && (
            <DateInput label="Início das atividades" required {...form.getInputProps('abertura')} />
          )}
          {temCnpj && <NativeSelect label="Regime" data={optionsOf(DECLARAVEIS)} {...form.getInputProps('regime')} />}
          {caso === 'daqui' && (
            <Checkbox label="Quero emitir NFS-e" {...form.getInputProps('emitirNfse', { type: 'checkbox' })} />
          )}
        </Section>
        <CamposDoEstabelecimento form={form} enderecoObrigatorio />
        <Section title="Quem pede">
          <NativeSelect label="Você é" data={qualidades} {...form.getInputProps('qualidade')} value={qualidade} />
          {comprovante.campo(qualidade)}
          <Textarea label="Observação (opcional)" maxLength={500} {...form.getInputProps('observacao')} />
        </Section>
      </Form>
    </Page>
  );
}
