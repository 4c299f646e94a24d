import { Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { useMutation, useQuery } from '@/shared/api';
import {
  ehEstabelecida,
  fatosDasAtividades,
  regimePorExtenso,
  ServicosInput,
  SITUACOES_DA_EMPRESA,
  type ServicoEscolhido,
} from '@/shared/empresas';
import type { EstabelecimentoFragment as Estabelecimento } from '@/shared/empresas/empresas.generated';
import { date } from '@/shared/format';
import { enderecoDosValores, EnderecoFiscalFields, EnderecoPorExtenso, valoresDoEndereco } from '@/shared/iss';
import { Facts, Form, Loaded, notify, Section, Status } from '@/shared/ui';
import { CadastroNoPortal, MeusCredenciamentos, PedirAutorizacaoDeNfse } from './credenciamento.generated';
import { Pedido } from './Pedido';

function PedirAutorizacao({ cadastro: { id, endereco, autorizadaDesde } }: { cadastro: Estabelecimento }) {
  const pedir = useMutation(PedirAutorizacaoDeNfse);
  const form = useForm({
    initialValues: { servicos: [] as ServicoEscolhido[], endereco: valoresDoEndereco(endereco), observacao: '' },
  });
  const faltaEndereco = !endereco?.logradouro || !endereco.bairro || !endereco.cep;

  async function enviar(valores: typeof form.values) {
    await pedir({
      input: { ...valores, empresaId: id, endereco: faltaEndereco ? enderecoDosValores(valores.endereco) : null },
    });
    notify('Pedido enviado. A resposta aparece aqui.');
  }

  return (
    <Section title={autorizadaDesde ? 'Pedir mais serviços' : 'Pedir autorização para emitir NFS-e'}>
      <Form form={form} submit="Enviar o pedido" onSubmit={enviar}>
        {faltaEndereco && <EnderecoFiscalFields form={form} path="endereco" required />}
        <ServicosInput {...form.getInputProps('servicos')} />
        <Textarea label="Observação (opcional)" maxLength={500} {...form.getInputProps('observacao')} />
      </Form>
    </Section>
  );
}

function Pedidos({ empresa, cadastro }: { empresa: EmpresaDoPortal; cadastro: Estabelecimento }) {
  return (
    <Loaded query={useQuery(MeusCredenciamentos, {})}>
      {({ credenciamentos }) => {
        const ultimo = credenciamentos.nodes.find(({ cpfCnpj }) => cpfCnpj === empresa.cpfCnpj);
        return (
          <>
            {(ultimo?.situacao === 'PENDENTE' || ultimo?.situacao === 'RECUSADO') && (
              <Section title="O seu pedido">
                <Pedido pedido={ultimo} />
              </Section>
            )}
            {ultimo?.situacao !== 'PENDENTE' && <PedirAutorizacao cadastro={cadastro} />}
          </>
        );
      }}
    </Loaded>
  );
}

function Ficha({ empresa, cadastro }: { empresa: EmpresaDoPortal; cadastro: Estabelecimento }) {
  const { tipo, situacao, endereco, enquadramento, autorizadaDesde } = cadastro;
  const daqui = ehEstabelecida(tipo);
  return (
    <>
      <Section>
        <Facts
          items={[
            { label: 'Inscrição', value: cadastro.inscricao },
            { label: 'Situação', value: <Status of={SITUACOES_DA_EMPRESA[situacao]} /> },
            { label: 'Início das atividades', value: date(cadastro.abertura) },
            {
              label: 'NFS-e',
              value: daqui && (autorizadaDesde ? `Autorizada em ${date(autorizadaDesde)}` : 'Não autorizada'),
            },
            { label: 'Regime', value: regimePorExtenso(enquadramento), wide: true },
            {
              label: 'Substituto tributário',
              value: enquadramento?.substituto && 'Deve reter o ISS dos serviços que toma',
              wide: true,
            },
            { label: 'Endereço', value: endereco && <EnderecoPorExtenso endereco={endereco} />, wide: true },
            ...fatosDasAtividades(cadastro),
          ]}
        />
      </Section>
      {daqui && situacao === 'ATIVA' && empresa.pode('empresas') && <Pedidos empresa={empresa} cadastro={cadastro} />}
    </>
  );
}

function Conteudo({ empresa }: { empresa: EmpresaDoPortal }) {
  return (
    <Loaded query={useQuery(CadastroNoPortal, { id: empresa.id })}>
      {({ empresa: cadastro }) => cadastro && <Ficha empresa={empresa} cadastro={cadastro} />}
    </Loaded>
  );
}

export default function Cadastro() {
  return (
    <PaginaDaEmpresa
      title="Cadastro"
      help="É assim que a prefeitura conhece a empresa. Para mudar o endereço ou o regime, ou dar baixa, procure o atendimento."
    >
      {(empresa) => <Conteudo empresa={empresa} />}
    </PaginaDaEmpresa>
  );
}
