import { ID, Int } from 'type-graphql';
import { Recusa, type Data } from '../../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  input,
  InstanteScalar,
  optional,
  output,
  sharedFields,
  sql,
  type Tx,
} from '../../../platform/index.js';
import { VER_PROTESTOS } from '../permissoes.js';

export const CANAIS = {
  xml: 'Arquivos XML, que um servidor leva ao site da CRA.',
  texto: 'Remessas em texto de 600 posições, que um servidor leva ao site da CRA.',
  webservice: 'O web service do CRA21.',
};
const CanalEnum = enumOf('CanalDaCra', 'Como os arquivos vão e vêm.', CANAIS);

export const DECLARACOES = { g: 'A prefeitura guarda os documentos (G).', a: 'O papel segue depois (A).' };
const DeclaracaoEnum = enumOf('DeclaracaoDoApresentante', 'O campo 36 da remessa.', DECLARACOES);

@sharedFields()
@input('O que o município combinou com a CRA.')
export class DadosDaLigacaoComACra {
  @field(() => CanalEnum, 'Como os arquivos vão e vêm.')
  canal!: keyof typeof CANAIS;

  @field(() => String, 'O código de apresentante que a CRA deu ao município.')
  apresentante!: string;

  @optional(() => String, 'O código de cedente, se a CRA deu um. Senão, vai o de apresentante.')
  codigoDoCredor?: string | null;

  @field(() => String, 'O nome do município como credor.')
  nome!: string;

  @field(() => String, 'O seu CNPJ.')
  cnpj!: string;

  @field(() => String, 'A rua da sua sede.')
  logradouro!: string;

  @optional(() => String, 'O número.')
  numero?: string | null;

  @field(() => String, 'O CEP.')
  cep!: string;

  @optional(() => DeclaracaoEnum, 'O que a CRA quer no campo 36. Em branco, se omitida.')
  declaracao?: keyof typeof DECLARACOES | null;

  @field(() => Boolean, 'Se os corresponsáveis da CDA também são protestados.')
  corresponsaveis!: boolean;

  @field(() => Boolean, 'Se a CRA aceita devedores de outros estados.')
  outrosEstados!: boolean;

  @field(() => Boolean, 'Se um parcelamento em vigor já dá a anuência, sem esperar a quitação.')
  anuenciaNoParcelamento!: boolean;

  @optional(() => ID, 'O convênio em cuja conta os cartórios repassam o dinheiro. Sem ele, as contas da prefeitura.')
  convenioId?: string | null;

  @optional(() => String, 'O endereço do web service.')
  endereco?: string | null;

  @optional(() => String, 'O namespace das operações, como está no WSDL da CRA.')
  namespace?: string | null;

  @optional(() => String, 'O que vem antes do nome da operação no `soapAction` do WSDL. Sem ele, vai vazio.')
  prefixoDaAcao?: string | null;

  @optional(() => Boolean, 'Se o WSDL chama os parâmetros de `user_arq` e `user_dados`, e não `userArq` e `userDados`.')
  parametrosComSublinhado?: boolean | null;

  @optional(() => String, 'O usuário do web service.')
  usuario?: string | null;
}

@output('A ligação do município com a Central de Remessa de Arquivos dos cartórios de protesto.', VER_PROTESTOS)
export class LigacaoComACra extends DadosDaLigacaoComACra {
  @field(() => DataScalar, 'O primeiro dia cujas respostas ainda serão buscadas no web service.')
  consultarDesde!: Data;

  @optional(() => InstanteScalar, 'A última vez que se tentou falar com o web service.')
  faladaEm!: Date | null;

  @optional(() => String, 'O que deu errado nessa vez.')
  erro!: string | null;

  @field(() => Int, 'Quantas vezes seguidas deu errado.')
  falhas!: number;

  id!: string;
  /** Encrypted. */
  senha!: string | null;
}

export const FINALIDADE_DA_SENHA = 'cra';
export const SEM_LIGACAO =
  'O protesto ainda não foi configurado. Informe o código de apresentante que a CRA deu ao município.';

export const ligacaoDe = (tx: Tx): Promise<LigacaoComACra | undefined> =>
  tx.first(sql`select * from ligacao_com_a_cra`);

export async function exigirLigacao(tx: Tx): Promise<LigacaoComACra> {
  const ligacao = await ligacaoDe(tx);
  if (ligacao) return ligacao;
  throw new Recusa('CONFIGURACAO_INVALIDA', SEM_LIGACAO);
}
