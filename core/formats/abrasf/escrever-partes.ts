import { ehCpf } from '../../kernel/index.js';
import { municipiosDoIbge, type EnderecoFiscal, type Parte, type TeorDaNota } from '../../legislacao/index.js';
import { campo, grupo } from './marcacao.js';
import { MUNICIPIO_NO_EXTERIOR, type Versao } from './padrao.js';
import { codigoDoPais } from './paises.js';

// The schemas require what a note may lack. Then a field says so, in words or in zeros.
export const NAO_INFORMADO = 'Não informado';
const SEM_DOCUMENTO = '0'.repeat(14);
const SEM_CEP = '0'.repeat(8);

export const ufDe = (municipio: string | null | undefined): string | undefined =>
  municipiosDoIbge().get(municipio ?? '')?.uf;

export const cpfCnpj = (documento: string | null | undefined): string =>
  documento ? grupo('CpfCnpj', campo(ehCpf(documento) ? 'Cpf' : 'Cnpj', documento)) : '';

export const identificacao = (parte: Parte): string =>
  cpfCnpj(parte.cpfCnpj ?? SEM_DOCUMENTO) + campo('InscricaoMunicipal', parte.inscricaoMunicipal, 15);

const razaoSocial = ({ nome }: Parte) => campo('RazaoSocial', nome ?? NAO_INFORMADO, 150);

const contato = ({ telefone, email }: Parte) =>
  grupo('Contato', campo('Telefone', telefone, 20), campo('Email', email, 80));

const municipioDe = ({ pais, municipio }: EnderecoFiscal) => (pais ? MUNICIPIO_NO_EXTERIOR : municipio);

const cepDe = ({ pais, cep }: EnderecoFiscal) => (!pais && cep && /^\d{8}$/.test(cep) ? cep : undefined);

/** Before 2.04, every part is optional. */
function enderecoLivre(endereco: EnderecoFiscal): string {
  return grupo(
    'Endereco',
    campo('Endereco', endereco.logradouro, 125),
    campo('Numero', endereco.numero, 10),
    campo('Complemento', endereco.complemento, 60),
    campo('Bairro', endereco.bairro, 60),
    campo('CodigoMunicipio', municipioDe(endereco)),
    campo('Uf', ufDe(endereco.municipio)),
    campo('CodigoPais', codigoDoPais(endereco.pais)),
    campo('Cep', cepDe(endereco)),
  );
}

function enderecoCompleto(endereco: EnderecoFiscal, municipio: string): string {
  return grupo(
    'Endereco',
    campo('Endereco', endereco.logradouro ?? NAO_INFORMADO, 255),
    campo('Numero', endereco.numero ?? 'S/N', 60),
    campo('Complemento', endereco.complemento, 60),
    campo('Bairro', endereco.bairro ?? NAO_INFORMADO, 60),
    campo('CodigoMunicipio', municipioDe(endereco) ?? municipio),
    campo('Uf', ufDe(endereco.municipio) ?? ufDe(municipio)),
    campo('Cep', cepDe(endereco) ?? SEM_CEP),
  );
}

function enderecoDoTomador(endereco: EnderecoFiscal, versao: Versao): string {
  const { logradouro, numero, complemento, bairro, cidadeNoExterior, regiaoNoExterior, cep, municipio, pais } =
    endereco;
  if (versao !== '2.04') return enderecoLivre(endereco);
  if (!pais) return municipio && ufDe(municipio) ? enderecoCompleto(endereco, municipio) : '';
  const completo = [logradouro, numero, complemento, bairro, cidadeNoExterior, regiaoNoExterior, cep]
    .filter(Boolean)
    .join(', ');
  return grupo(
    'EnderecoExterior',
    campo('CodigoPais', codigoDoPais(pais) ?? '0000'),
    campo('EnderecoCompletoExterior', completo || NAO_INFORMADO, 255),
  );
}

/** `municipio` stands in for an address that the provider lacks. */
export function prestadorServico(prestador: TeorDaNota['prestador'], municipio: string, versao: Versao): string {
  const endereco = prestador.endereco ?? {};
  return grupo(
    'PrestadorServico',
    versao !== '2.04' && grupo('IdentificacaoPrestador', identificacao(prestador)),
    razaoSocial(prestador),
    campo('NomeFantasia', prestador.nomeFantasia, 60),
    versao === '2.04' ? enderecoCompleto(endereco, municipio) : enderecoLivre(endereco) || enderecoLivre({ municipio }),
    contato(prestador),
  );
}

export function tomador(parte: Parte, versao: Versao): string {
  return grupo(
    versao === '2.04' ? 'TomadorServico' : 'Tomador',
    parte.cpfCnpj && grupo('IdentificacaoTomador', identificacao(parte)),
    versao !== '2.02' && campo('NifTomador', parte.nif, 40),
    (versao === '2.04' || parte.nome) && razaoSocial(parte),
    enderecoDoTomador(parte.endereco ?? {}, versao),
    contato(parte),
  );
}

export function intermediario(parte: Parte, versao: Versao): string {
  return grupo(
    'Intermediario',
    grupo('IdentificacaoIntermediario', identificacao(parte)),
    razaoSocial(parte),
    versao !== '2.02' && campo('CodigoMunicipio', municipioDe(parte.endereco ?? {}) ?? 0),
  );
}
