import { ehCpf, entradaInvalida, formatarData, lerTexto, lerTextoOpcional, type Data } from '../../kernel/index.js';
import { conferirEndereco, Criticas, nomeDoMunicipio } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import { lerContato } from '../contribuintes/index.js';
import { semMascaraNemZeros } from './achar-empresa.js';
import { lerCnaes, lerServicos } from './atividades.js';
import { ehEstabelecida, type Empresa } from './empresa.entity.js';

/** What the NFS-e standards have room for. */
const MAIOR = { inscricao: 15, nomeFantasia: 60, email: 80 };
const PRIMEIRA_ABERTURA = '1800-01-01';

type Obrigatorios = 'tipo' | 'abertura';
type Opcionais =
  'nomeFantasia' | 'endereco' | 'email' | 'telefone' | 'cnaes' | 'servicos' | 'encerramento' | 'autorizadaDesde';
export type DadosDaEmpresa = Pick<Empresa, Obrigatorios | Opcionais>;
export type DadosInformados = Pick<Empresa, Obrigatorios> & { [Campo in Opcionais]?: Empresa[Campo] | null };

export const tipoPeloDocumento = (cpfCnpj: string): Empresa['tipo'] => (ehCpf(cpfCnpj) ? 'autonomo' : 'empresa');

export function lerInscricao(texto: string): string {
  const inscricao = lerTexto('inscricao', 'Inscrição', texto, MAIOR.inscricao);
  if (/^[0-9a-z ./-]+$/i.test(inscricao) && !/^0?$/.test(semMascaraNemZeros(inscricao))) return inscricao;
  throw entradaInvalida('inscricao', `"${inscricao}" não serve de inscrição. Use algarismos e letras, e não só zeros.`);
}

function lerEndereco({ tenant }: Tx, dados: DadosInformados): Empresa['endereco'] {
  const criticas = new Criticas();
  const endereco = dados.endereco ? conferirEndereco(criticas, 'endereco', dados.endereco) : null;
  const [erro] = criticas.erros;
  if (erro) throw entradaInvalida(erro.campo, erro.mensagem);
  // Where the provider is decides where the tax is due, so an outsider's is never guessed.
  if (dados.tipo === 'de_fora' && !endereco?.municipio && !endereco?.pais)
    throw entradaInvalida('endereco.municipio', 'Informe o município, ou o país, de quem é de fora.');
  if (!endereco) return null;
  const municipio = endereco.pais ? null : (endereco.municipio ?? tenant.codigoIbge);
  if (ehEstabelecida(dados) && municipio !== tenant.codigoIbge) {
    const mensagem = `O endereço não fica em ${nomeDoMunicipio(tenant.codigoIbge)}. Corrija-o, ou faça uma inscrição de fora.`;
    throw entradaInvalida('endereco.municipio', mensagem);
  }
  return { ...endereco, municipio };
}

function lerMeio(tipo: 'email' | 'telefone', texto: string | null | undefined): string | null {
  const valor = lerTextoOpcional(tipo, texto, MAIOR.email);
  return valor && lerContato({ tipo, valor }, tipo).valor;
}

export function exigirDesdeAAbertura({ abertura }: Pick<Empresa, 'abertura'>, campo: string, data: Data): void {
  if (data >= abertura) return;
  throw entradaInvalida(campo, `${formatarData(data)} é antes do início das atividades, ${formatarData(abertura)}.`);
}

export function exigirAteHoje({ hoje }: Tx, campo: string, data: Data): void {
  if (data > hoje) throw entradaInvalida(campo, `${formatarData(data)} ainda não chegou. Use uma data até hoje.`);
}

const faltaNoEndereco = ({ endereco }: Pick<Empresa, 'endereco'>) =>
  (['logradouro', 'bairro', 'cep'] as const).find((parte) => !endereco?.[parte]);

export const temEnderecoCompleto = (empresa: Pick<Empresa, 'endereco'>): boolean => !faltaNoEndereco(empresa);

/** A note carries its provider's address, and one of its services. */
function conferirAutorizacao(dados: DadosDaEmpresa): void {
  if (!ehEstabelecida(dados))
    throw entradaInvalida('tipo', 'Só quem está estabelecido no município pode ser autorizado a emitir NFS-e.');
  if (dados.servicos.length === 0)
    throw entradaInvalida('servicos', 'Para emitir NFS-e, o cadastro precisa de ao menos um serviço da LC 116.');
  const falta = faltaNoEndereco(dados);
  if (falta)
    throw entradaInvalida(`endereco.${falta}`, 'Para emitir NFS-e, o endereço precisa de logradouro, bairro e CEP.');
}

/** An inscrição's data as it is stored, whether it comes from a form, a request or a spreadsheet. */
export function conferirEmpresa(tx: Tx, cpfCnpj: string | null, informados: DadosInformados): DadosDaEmpresa {
  const { tipo, abertura, encerramento = null, autorizadaDesde = null } = informados;
  if (cpfCnpj && ehEstabelecida(informados) && tipo !== tipoPeloDocumento(cpfCnpj))
    throw entradaInvalida('tipo', 'Uma empresa tem CNPJ, e um autônomo, CPF. Confira o tipo e o número.');
  if (abertura < PRIMEIRA_ABERTURA) throw entradaInvalida('abertura', `Confira o ano de ${formatarData(abertura)}.`);
  exigirAteHoje(tx, 'abertura', abertura);
  const dados = {
    tipo,
    abertura,
    encerramento,
    autorizadaDesde,
    nomeFantasia: lerTextoOpcional('nomeFantasia', informados.nomeFantasia, MAIOR.nomeFantasia),
    endereco: lerEndereco(tx, informados),
    email: lerMeio('email', informados.email),
    telefone: lerMeio('telefone', informados.telefone),
    cnaes: lerCnaes(informados.cnaes ?? []),
    servicos: lerServicos(informados.servicos ?? []),
  };
  if (encerramento) {
    exigirDesdeAAbertura(dados, 'encerramento', encerramento);
    exigirAteHoje(tx, 'encerramento', encerramento);
  }
  if (autorizadaDesde) {
    exigirDesdeAAbertura(dados, 'autorizadaDesde', autorizadaDesde);
    conferirAutorizacao(dados);
  }
  return dados;
}
