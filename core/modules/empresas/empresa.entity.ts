import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  INHERITED,
  input,
  optional,
  output,
  Registro,
  rowBy,
  sharedFields,
} from '../../platform/index.js';
import { EnderecoFiscal } from './endereco-fiscal.js';

export const VER_EMPRESAS = 'empresas.ler';
export const ALTERAR_EMPRESAS = 'empresas.alterar';
export const ENQUADRAR_EMPRESAS = 'empresas.enquadrar';

export const TIPOS = {
  empresa: 'Uma pessoa jurídica estabelecida no município.',
  autonomo: 'Um profissional estabelecido no município.',
  de_fora: 'Quem presta ou toma serviços aqui sem estar estabelecido.',
  avulso: 'Quem só emite notas avulsas.',
};
export const TipoDeEmpresaEnum = enumOf('TipoDeEmpresa', 'Por que alguém está no cadastro econômico.', TIPOS);

const SITUACOES = {
  ativa: 'Está em atividade.',
  suspensa: 'Está paralisada.',
  baixada: 'Foi encerrada.',
};
export const SituacaoDaEmpresaEnum = enumOf('SituacaoDaEmpresa', 'Como está uma inscrição.', SITUACOES);

@sharedFields()
@input('Um serviço que a empresa pode pôr nas suas notas.')
export class ServicoDaEmpresaInput {
  @field(() => String, 'O subitem da LC 116/2003, como `07.02`.')
  item!: string;

  @optional(
    () => String,
    'O desdobro nacional (cTribNac) das notas que não o informam. Se omitido, o primeiro do subitem.',
  )
  codigoNacional?: string | null;
}

@output('Um serviço que a empresa pode pôr nas suas notas.', INHERITED)
export class ServicoDaEmpresa extends ServicoDaEmpresaInput {}

@Entity()
@output('Uma inscrição no cadastro econômico: de uma empresa, de um profissional ou de alguém de fora.', VER_EMPRESAS)
export class Empresa extends Registro {
  @Property({ type: 'uuid' })
  contribuinteId!: string;

  @Property({ type: 'text' })
  @field(() => String, 'A inscrição municipal.')
  inscricao!: string;

  /** The inscrição with no mask or leading zeros, which is what must be unique. */
  @Property({ type: 'text', serializer: () => undefined })
  chave!: string;

  /** The nome fantasia as it is searched. */
  @Property({ type: 'text', serializer: () => undefined })
  busca!: string;

  @Property({ type: 'text' })
  @field(() => TipoDeEmpresaEnum, 'Por que está inscrita.')
  tipo!: keyof typeof TIPOS;

  @Property({ type: 'text' })
  @field(() => SituacaoDaEmpresaEnum, 'Como está hoje.')
  situacao!: keyof typeof SITUACOES;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O nome pelo qual é conhecida.')
  nomeFantasia!: string | null;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O início das atividades.')
  abertura!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O último dia de atividade, se foi baixada.')
  encerramento!: Data | null;

  @Property({ type: 'json', nullable: true })
  @optional(() => EnderecoFiscal, 'O do estabelecimento.')
  endereco!: EnderecoFiscal | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O e-mail que sai nas notas.')
  email!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O telefone que sai nas notas, só com dígitos.')
  telefone!: string | null;

  @Property({ type: 'json' })
  @field(() => [String], 'As subclasses da CNAE, com sete dígitos. A primeira é a principal.')
  cnaes!: string[];

  @Property({ type: 'json' })
  @field(() => [ServicoDaEmpresa], 'Os serviços que presta.')
  servicos!: ServicoDaEmpresa[];

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'Desde quando pode emitir NFS-e. Nulo se não pode.')
  autorizadaDesde!: Data | null;

  @Property({ type: 'uuid', nullable: true })
  contadorId!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O registro do contador no conselho.')
  crcDoContador!: string | null;
}

export const ehEstabelecida = ({ tipo }: Pick<Empresa, 'tipo'>): boolean => tipo === 'empresa' || tipo === 'autonomo';

export const empresaPorId = rowBy<Empresa>('empresa');
