import { ID } from 'type-graphql';
import { formatarCpfCnpj, ocultarCpf, type Data } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import {
  DataScalar,
  enumOf,
  field,
  InstanteScalar,
  optional,
  output,
  publicAddress,
  rowBy,
  sharedFields,
  sql,
  type Session,
  type Sql,
} from '../../platform/index.js';

export const VER_CERTIDOES = 'certidoes.ler';

const TIPOS = {
  NEGATIVA: 'Não há débito algum (CTN, art. 205).',
  POSITIVA_COM_EFEITO_DE_NEGATIVA: 'Todo débito está por vencer, suspenso ou garantido (CTN, art. 206).',
  POSITIVA: 'Há débito vencido, exigível e sem garantia.',
};
export type TipoDeCertidao = keyof typeof TIPOS;
const TipoEnum = enumOf('TipoDeCertidao', 'O que uma certidão atesta.', TIPOS);

export type Sujeito =
  | {
      readonly tipo: 'contribuinte';
      /** `null` if the town does not know the person; absent if the certidão does not tell. */
      readonly nome?: string | null;
      readonly cpfCnpj: string | null;
      readonly endereco: string | null;
    }
  | { readonly tipo: 'imovel'; readonly inscricao: string; readonly endereco: string };

export interface Pendencia {
  readonly descricao: string;
  readonly vencimento: Data;
  readonly situacao: 'A vencer' | 'Vencido' | 'Suspenso' | 'Garantido';
  /** Its phase and what holds it, in words. */
  readonly andamento: readonly string[];
  /** Centavos, with the charges up to the day of issue. */
  readonly valor: string;
}

/** What anyone who has a certidão's code may know of it. */
@sharedFields()
export abstract class DadosPublicosDaCertidao {
  @field(() => TipoEnum, 'O que ela atesta.')
  tipo!: TipoDeCertidao;

  @field(() => String, 'O código de verificação.')
  codigo!: string;

  @field(() => InstanteScalar, 'Quando foi emitida.')
  emitidaEm!: Date;

  @field(() => DataScalar, 'O último dia em que vale.')
  validaAte!: Data;

  @field(() => Boolean, 'Se se baseia em valores de exemplo.')
  exemplo!: boolean;
}

@output('A situação fiscal de uma pessoa ou de um imóvel em certo momento. Nunca muda.', VER_CERTIDOES)
export class Certidao extends DadosPublicosDaCertidao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @optional(() => String, 'Para que foi pedida.')
  finalidade!: string | null;

  @field(() => Boolean, 'Se foi pedida sem login, e por isso saiu sem os débitos, o nome e o endereço completo.')
  resumida!: boolean;

  ano!: number;
  sequencial!: bigint;
  sujeito!: Sujeito;
  pendencias!: Pendencia[];
  contribuinteId!: string | null;
  imovelId!: string | null;
  atoId!: string;
}

export const certidaoPorId = rowBy<Certidao>('certidao');

/** Whether a certidão `t` is about one of these contribuintes, or was issued on their behalf. */
export const certidaoDe = (ids: Sql): Sql =>
  sql`t.contribuinte_id = any(${ids}) or t.ato_id = any(array(select id from ato where em_nome_de = any(${ids})))`;

export const numeroDe = ({ ano, sequencial }: Certidao): string => `${String(sequencial).padStart(6, '0')}/${ano}`;

export const enderecoDeVerificacao = (session: Session, { codigo }: Certidao): string =>
  `${publicAddress(session)}/certidoes/${codigo}`;

/** For the paper itself, or for whoever checks its code, who sees part of a CPF and no person's address. */
export function identificacaoDe(sujeito: Sujeito, para: 'papel' | 'publico'): Dado[] {
  const escrever = para === 'papel' ? formatarCpfCnpj : ocultarCpf;
  const dados: Record<string, string | null | undefined> =
    sujeito.tipo === 'imovel'
      ? { 'Inscrição imobiliária': sujeito.inscricao, Endereço: sujeito.endereco }
      : {
          Nome: sujeito.nome === null ? 'Não consta do cadastro do município' : sujeito.nome,
          'CPF/CNPJ': sujeito.cpfCnpj && escrever(sujeito.cpfCnpj),
          Endereço: para === 'papel' ? sujeito.endereco : null,
        };
  return Object.entries(dados).flatMap(([rotulo, valor]) => (valor ? { rotulo, valor } : []));
}
