// A CDA as the details of a remessa.
import { ehCpf, lerCpfCnpj, type Centavos, type Data } from '../../kernel/index.js';
import { dataDdmmaaaa } from '../largura-fixa/index.js';
import { emAscii, type Detalhe } from './layout.js';

export interface Parte {
  readonly nome: string;
  readonly cpfCnpj: string;
  readonly endereco: {
    readonly logradouro: string;
    readonly numero?: string | null;
    readonly complemento?: string | null;
    readonly bairro?: string | null;
    readonly cep?: string | null;
    readonly cidade: string;
    readonly uf: string;
  };
}

export interface CdaAProtestar {
  readonly nossoNumero: string;
  readonly numero: string;
  readonly emissao: Data;
  readonly valor: Centavos;
  readonly praca: string;
  /** The debtor, then the co-debtors. */
  readonly devedores: readonly Parte[];
  readonly credor: Parte & { readonly codigo: string };
  /** `G`, `A` or blank: what becomes of the paper. */
  readonly declaracao: string;
}

const TAMANHO_DA_RUA = 45;
export const TAMANHO_DO_NUMERO = 11;
const A_VISTA = '99999999';

/** The notary needs the house's number more than the end of the street's name. */
function ruaDe({ logradouro, numero, complemento }: Parte['endereco']): string {
  const casa = `, ${emAscii(numero ?? 'S/N')}`;
  const rua =
    emAscii(logradouro)
      .slice(0, TAMANHO_DA_RUA - casa.length)
      .trimEnd() + casa;
  return complemento ? `${rua} ${complemento}` : rua;
}

/** Completes a sentence that begins with the debtor's name. */
export function defeitoDoDevedor({ nome, cpfCnpj, endereco }: Parte): string | undefined {
  if (!lerCpfCnpj(cpfCnpj)) return 'não tem CPF ou CNPJ válido';
  if (/\D/.test(cpfCnpj)) return 'tem um CNPJ com letras, e o layout da CRA só leva algarismos';
  if (!emAscii(nome)) return 'tem um nome sem letras que o layout da CRA aceite';
  if (!emAscii(endereco.logradouro)) return 'não tem logradouro no endereço';
  return /^(?!0+$)\d{8}$/.test(endereco.cep ?? '') ? undefined : 'não tem CEP no endereço';
}

/** Due on sight, as a notary returns a title issued after its due date; and whole, as it returns a balance above the face value. */
export function detalhesDaCda({ credor, devedores, emissao, ...titulo }: CdaAProtestar): Partial<Detalhe>[] {
  return devedores.map(({ nome, cpfCnpj, endereco }, indice) => ({
    ...titulo,
    codigoDoCredor: credor.codigo,
    credor: credor.nome,
    sacador: credor.nome,
    cnpjDoSacador: credor.cpfCnpj,
    ruaDoSacador: ruaDe(credor.endereco),
    cepDoSacador: credor.endereco.cep ?? '',
    cidadeDoSacador: credor.endereco.cidade,
    ufDoSacador: credor.endereco.uf,
    especie: 'CDA',
    emissao: dataDdmmaaaa.escrever(emissao, 8),
    vencimento: A_VISTA,
    moeda: '001',
    saldo: titulo.valor,
    aceite: 'N',
    ordemDoDevedor: Math.min(indice + 1, 9),
    devedor: nome,
    tipoDeDocumento: ehCpf(cpfCnpj) ? '002' : '001',
    documento: cpfCnpj,
    rua: ruaDe(endereco),
    bairro: endereco.bairro ?? '',
    cep: endereco.cep ?? '',
    cidade: endereco.cidade,
    uf: endereco.uf,
  }));
}
