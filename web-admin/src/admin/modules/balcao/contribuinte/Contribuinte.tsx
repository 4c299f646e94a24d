import { useParams } from 'react-router';
import { ehCpf } from '@core/kernel';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { cep, cpfCnpj, phone } from '@/shared/format';
import { useSlot } from '@/shared/modules';
import { Facts } from '@/shared/ui';
import { abasDoContribuinte } from '../../../slots';
import type { CadastroDoContribuinteFragment as Pessoa } from '../../cadastros/contribuintes/contribuintes.generated';
import { Balcao } from '../Balcao';
import { Contribuinte as Consultar } from './contribuinte.generated';
import { Imoveis } from './Imoveis';

const ENDERECOS = { DOMICILIO: 'Domicílio', CORRESPONDENCIA: 'Endereço de correspondência' };

function enderecoDe(endereco: Pessoa['enderecos'][number]): string {
  const { logradouro, numero, complemento, bairro, cidade, uf } = endereco;
  const partes = [
    logradouro,
    numero ?? 's/n',
    complemento,
    bairro,
    `${cidade} - ${uf}`,
    endereco.cep && cep(endereco.cep),
  ];
  return partes.filter(Boolean).join(', ');
}

function fatosDe(pessoa: Pessoa) {
  const documento = pessoa.cpfCnpj
    ? { label: ehCpf(pessoa.cpfCnpj) ? 'CPF' : 'CNPJ', value: cpfCnpj(pessoa.cpfCnpj) }
    : { label: 'CPF ou CNPJ', value: 'não informado' };
  const contatos = (qual: string) => pessoa.contatos.flatMap(({ tipo, valor }) => (tipo === qual ? valor : []));
  return { documento, telefones: contatos('TELEFONE').map(phone), emails: contatos('EMAIL') };
}

function Cadastro({ pessoa }: { pessoa: Pessoa }) {
  const { documento, telefones, emails } = fatosDe(pessoa);
  const enderecos = Object.entries(ENDERECOS).map(([qual, label]) => {
    const seus = pessoa.enderecos.filter(({ tipo }) => tipo === qual);
    return { label, value: seus.map(enderecoDe).join('; ') || 'Não informado', wide: true };
  });
  return (
    <Facts
      items={[
        { label: 'Nome', value: pessoa.nome, wide: true },
        { ...documento, wide: true },
        { label: 'Telefone', value: telefones.join(', ') || 'Não informado', wide: true },
        ...enderecos,
        { label: 'E-mail', value: emails.join(', ') || 'Não informado', wide: true },
      ]}
    />
  );
}

function Pagina({ pessoa }: { pessoa: Pessoa }) {
  const { id, nome } = pessoa;
  const { documento, telefones, emails } = fatosDe(pessoa);
  const deOutros = useSlot(abasDoContribuinte).map(({ Component, ...aba }) => ({
    ...aba,
    content: <Component contribuinteId={id} />,
  }));
  return (
    <Balcao
      sujeito={{ id, pessoa: true }}
      title={nome}
      subtitle={[`${documento.label} ${documento.value}`, telefones[0], emails[0]].filter(Boolean).join(' · ')}
      abas={[
        { label: 'Imóveis', order: 50, permission: 'imoveis.ler', content: <Imoveis id={id} /> },
        { label: 'Cadastro', order: 55, content: <Cadastro pessoa={pessoa} /> },
        ...deOutros,
      ]}
    />
  );
}

export default function Contribuinte() {
  const { id = '' } = useParams();
  const query = useQuery(Consultar, { id });
  return (
    <Registro
      query={query}
      pick={({ contribuinte }) => contribuinte}
      titulos={['Contribuinte', 'Contribuinte não encontrado']}
    >
      {(pessoa) => <Pagina pessoa={pessoa} />}
    </Registro>
  );
}
