import { semMascara } from '../../kernel/index.js';
import type { EnderecoFiscal, Parte } from '../../legislacao/index.js';
import type { Grupo } from './grupo.js';
import { MUNICIPIO_NO_EXTERIOR } from './padrao.js';
import { siglaDoPais } from './paises.js';

export type Identificacao = Pick<Parte, 'cpfCnpj' | 'inscricaoMunicipal'>;

/** Software that has nothing to say often says zero. */
export const semZeros = (texto: string | undefined): string | undefined =>
  texto && /^0+$/.test(texto) ? undefined : texto;

export function lerIdentificacao(grupo: Grupo | undefined): Identificacao {
  const numeros = grupo?.grupo('CpfCnpj') ?? grupo;
  const [cnpj, cpf] = [semZeros(numeros?.texto('Cnpj')), semZeros(numeros?.texto('Cpf'))];
  const documento = cnpj ?? cpf;
  return {
    cpfCnpj: documento && semMascara(documento),
    inscricaoMunicipal: semZeros(grupo?.texto('InscricaoMunicipal')),
  };
}

/** Of a town in Brazil. */
export function lerMunicipio(grupo: Grupo, nome: string): string | undefined {
  const codigo = semZeros(grupo.texto(nome));
  return codigo === MUNICIPIO_NO_EXTERIOR ? undefined : codigo;
}

/** Of a country other than Brazil. */
export function lerPais(grupo: Grupo, invalido: string): string | undefined {
  const sigla = grupo.ler('CodigoPais', [invalido], 'um país da tabela do Banco Central', (codigo) =>
    semZeros(codigo) ? siglaDoPais(codigo) : 'BR',
  );
  return sigla === 'BR' ? undefined : sigla;
}

function lerEndereco(tomador: Grupo): EnderecoFiscal | undefined {
  const exterior = tomador.grupo('EnderecoExterior');
  if (exterior) return { pais: lerPais(exterior, 'E289'), logradouro: exterior.texto('EnderecoCompletoExterior') };
  const endereco = tomador.grupo('Endereco');
  if (!endereco) return undefined;
  endereco.ignorar('Uf');
  const lido = {
    logradouro: endereco.texto('Endereco'),
    numero: endereco.texto('Numero'),
    complemento: endereco.texto('Complemento'),
    bairro: endereco.texto('Bairro'),
    municipio: lerMunicipio(endereco, 'CodigoMunicipio'),
    pais: lerPais(endereco, 'E289'),
    cep: semZeros(endereco.texto('Cep')),
  };
  // 2.04 allows a longer number than a note keeps, so it joins the street.
  if (lido.numero && lido.numero.length > 10)
    return { ...lido, logradouro: [lido.logradouro, lido.numero].filter(Boolean).join(', '), numero: undefined };
  return Object.values(lido).some(Boolean) ? lido : undefined;
}

export function lerTomador(declaracao: Grupo): Parte | undefined {
  const tomador = declaracao.grupo('TomadorServico') ?? declaracao.grupo('Tomador');
  if (!tomador) return undefined;
  const contato = tomador.grupo('Contato');
  return {
    ...lerIdentificacao(tomador.grupo('IdentificacaoTomador')),
    nif: tomador.texto('NifTomador'),
    nome: tomador.texto('RazaoSocial'),
    endereco: lerEndereco(tomador),
    telefone: contato?.texto('Telefone'),
    email: contato?.texto('Email'),
  };
}

export function lerIntermediario(declaracao: Grupo): Parte | undefined {
  const intermediario = declaracao.grupo('Intermediario');
  if (!intermediario) return undefined;
  const municipio = lerMunicipio(intermediario, 'CodigoMunicipio');
  return {
    ...lerIdentificacao(intermediario.grupo('IdentificacaoIntermediario')),
    nome: intermediario.texto('RazaoSocial'),
    endereco: municipio ? { municipio } : undefined,
  };
}
