import { ehCpf, lerCampo, lerCpfCnpj, lerTextoOpcional } from '../../kernel/index.js';
import type { Criticas } from './criticas.js';
import type { EnderecoFiscal, Parte } from './dps.js';
import { municipiosDoIbge, nomeDoPais } from './lugares.js';
import { nomeDoCampo } from './nome-do-campo.js';

/** Lone surrogates and non-characters, which no XML may hold. */
const FORA_DO_XML = /[\p{Cs}\uFFFE\uFFFF]/gu;

export const soCaracteresDoXml = (texto: string): string => texto.replace(FORA_DO_XML, '\uFFFD');

/** One line of text, or `null`. */
export function linha(
  criticas: Criticas,
  codigo: string,
  campo: string,
  valor: string | null | undefined,
  limite: number,
) {
  const texto = lerTextoOpcional(campo, valor && soCaracteresDoXml(valor), Infinity);
  if (texto && texto.length > limite)
    criticas.anotar(codigo, campo, `O campo ${nomeDoCampo(campo)} tem ${texto.length} caracteres. Use até ${limite}.`);
  return texto;
}

export function lerMunicipio(criticas: Criticas, codigo: string, campo: string, valor: string | null | undefined) {
  if (!valor) return null;
  if (!municipiosDoIbge().has(valor))
    criticas.anotar(
      codigo,
      campo,
      `"${valor.slice(0, 20)}" não é o código de um município. Use os sete dígitos do IBGE.`,
    );
  return valor;
}

/** `null` for Brazil. */
export function lerPais(criticas: Criticas, codigo: string, campo: string, valor: string | null | undefined) {
  const sigla = valor?.trim().toUpperCase();
  if (!sigla || sigla === 'BR') return null;
  if (!nomeDoPais(sigla))
    criticas.anotar(codigo, campo, `"${sigla.slice(0, 20)}" não é a sigla de um país. Use duas letras, como US.`);
  return sigla;
}

export function conferirEndereco(criticas: Criticas, campo: string, endereco: EnderecoFiscal): EnderecoFiscal | null {
  const texto = (codigo: string, nome: keyof EnderecoFiscal, limite: number) =>
    linha(criticas, codigo, `${campo}.${nome}`, endereco[nome], limite);
  const pais = lerPais(criticas, 'E289', `${campo}.pais`, endereco.pais);
  const lido = {
    logradouro: texto('E119', 'logradouro', pais ? 255 : 125),
    numero: texto('E120', 'numero', 10),
    complemento: texto('E121', 'complemento', 60),
    bairro: texto('E122', 'bairro', 60),
    cep: pais
      ? texto('E125', 'cep', 11)
      : criticas.ler('E125', `${campo}.cep`, () => lerCampo({ nome: 'cep', rotulo: 'CEP', tipo: 'cep' }, endereco.cep)),
    municipio: pais ? null : lerMunicipio(criticas, 'E60', `${campo}.municipio`, endereco.municipio),
    pais,
    cidadeNoExterior: pais && texto('E109', 'cidadeNoExterior', 60),
    regiaoNoExterior: pais && texto('E109', 'regiaoNoExterior', 60),
  };
  return Object.values(lido).some(Boolean) ? lido : null;
}

const PAPEIS = {
  prestador: { rotulo: 'prestador', documento: 'E258', nome: 'E230' },
  tomador: { rotulo: 'tomador', documento: 'E47', nome: 'E117' },
  intermediario: { rotulo: 'intermediário', documento: 'E154', nome: 'E128' },
};

function lerEmail(criticas: Criticas, campo: string, valor: string | null | undefined): string | null {
  const email = valor?.trim();
  if (!email) return null;
  if (email.length <= 80 && /^[!-~]+$/.test(email) && /^[^@,;<>]+@[^@,;<>]+\.[^@,;<>]+$/.test(email)) return email;
  criticas.anotar('A8', campo, 'O e-mail informado não é válido, e a nota não será enviada a ele.');
  return null;
}

export const ehPessoaJuridica = (parte: Parte | null | undefined): boolean =>
  Boolean(parte?.cpfCnpj && !ehCpf(parte.cpfCnpj));

/** `null` if it names nobody. */
export function conferirParte(
  criticas: Criticas,
  papel: keyof typeof PAPEIS,
  parte: Parte | null | undefined,
): Parte | null {
  if (!parte) return null;
  const { rotulo, ...codigos } = PAPEIS[papel];
  const cpfCnpj = parte.cpfCnpj?.trim() ? lerCpfCnpj(parte.cpfCnpj) : null;
  if (cpfCnpj === undefined)
    criticas.anotar(
      codigos.documento,
      `${papel}.cpfCnpj`,
      `O CPF ou CNPJ do ${rotulo} não é válido. Confira os dígitos.`,
    );
  const telefone = parte.telefone?.replace(/\D/g, '');
  const lida = {
    cpfCnpj: cpfCnpj ?? null,
    nif: linha(criticas, 'E354', `${papel}.nif`, parte.nif, 40),
    inscricaoMunicipal: linha(criticas, 'E51', `${papel}.inscricaoMunicipal`, parte.inscricaoMunicipal, 15),
    nome: linha(criticas, codigos.nome, `${papel}.nome`, parte.nome, 150),
    endereco: parte.endereco ? conferirEndereco(criticas, `${papel}.endereco`, parte.endereco) : null,
    email: lerEmail(criticas, `${papel}.email`, parte.email),
    telefone: telefone && /^\d{6,20}$/.test(telefone) ? telefone : null,
  };
  return Object.values(lida).some(Boolean) ? lida : null;
}
