import { ID } from 'type-graphql';
import type { Centavos, Mes } from '../../kernel/index.js';
import type { Memoria, Recolhimento, Rps, TeorDaNota } from '../../legislacao/index.js';
import {
  DinheiroScalar,
  enumOf,
  field,
  InstanteScalar,
  MesScalar,
  optional,
  output,
  pack,
  rowBy,
  sql,
  unpack,
  type Act,
} from '../../platform/index.js';
import { RecolhimentoEnum } from './tributacao.js';

export const VER_NOTAS = 'nfse.ler';
export const EMITIR_NOTAS = 'nfse.emitir';
export const GERIR_NOTAS = 'nfse.gerir';

const ORIGENS = {
  municipal: 'Emitida aqui, por um prestador autorizado.',
  avulsa: 'Emitida aqui, depois de pago o imposto.',
  nacional: 'Emitida em outro sistema, e recebida do repositório nacional.',
  declarada: 'Um documento de fora, que o tomador ou o prestador declarou.',
};
export const OrigemDaNotaEnum = enumOf('OrigemDaNfse', 'Como um documento chegou aos livros.', ORIGENS);

const CANAIS = {
  portal: 'Pelo portal.',
  api: 'Por um servidor ou por um token da API.',
  webservice: 'Pelo web service ABRASF.',
  arquivo: 'Por um arquivo enviado.',
  adn: 'Pelo Ambiente de Dados Nacional.',
};
export const CanalEnum = enumOf('CanalDaNfse', 'Por onde uma nota entrou.', CANAIS);

export type Canal = keyof typeof CANAIS;

@output(
  'Uma nota fiscal de serviço, ou outro documento escriturado. Nunca muda: cancela-se ou substitui-se.',
  VER_NOTAS,
)
export class Nfse {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => OrigemDaNotaEnum, 'Como chegou aos livros.')
  origem!: keyof typeof ORIGENS;

  @field(() => CanalEnum, 'Por onde entrou.')
  canal!: Canal;

  @field(() => String, 'O número. O das emitidas aqui é sequencial, por CPF ou CNPJ do prestador.')
  numero!: bigint;

  @optional(() => String, 'De um documento declarado, a série.')
  serie!: string | null;

  @optional(() => String, 'Das emitidas aqui, o código que confere a autenticidade.')
  codigoDeVerificacao!: string | null;

  @optional(() => String, 'Os 50 caracteres que a identificam no padrão nacional.')
  chaveDeAcesso!: string | null;

  @field(() => InstanteScalar, 'Quando foi emitida.')
  emitidaEm!: Date;

  @field(() => MesScalar, 'O mês da competência.')
  mes!: Mes;

  @field(() => String, 'O subitem da LC 116/2003.')
  item!: string;

  @field(() => DinheiroScalar, 'O preço.')
  valorServicos!: Centavos;

  @field(() => DinheiroScalar, 'A base de cálculo do ISS.')
  base!: Centavos;

  @field(() => DinheiroScalar, 'O ISS, seja quem for que o deva.')
  iss!: Centavos;

  @field(() => RecolhimentoEnum, 'Como ele se paga.')
  recolhimento!: Recolhimento;

  descontoIncondicionado!: Centavos;
  atoId!: string;
  empresaId!: string | null;
  tomadoraId!: string | null;
  /** Set only if its ISS is paid to the town by a guia, now or once a suspension ends. */
  devedoraId!: string | null;
  substituiId!: string | null;
  cancelamentoId!: string | null;
  cpfCnpjDoPrestador!: string | null;
  cpfCnpjDoTomador!: string | null;
  cpfCnpjDoIntermediario!: string | null;
  chaveDoRps!: string | null;
  /** Packed. Read it with `teorDe`. */
  teor!: string;
  /** `null` where another system did the sums. */
  memoria!: Memoria | null;
}

export const nfsePorId = rowBy<Nfse>('nfse');

/** By the id of the note that it replaced. */
export const substitutaDe = rowBy<Nfse>('nfse', 'substituiId');

/** The notes `t` that bear the town's numbers. */
export const EMITIDA_AQUI = sql`t.origem in ('municipal', 'avulsa')`;

export const foiEmitidaAqui = ({ origem }: Nfse): boolean => origem === 'municipal' || origem === 'avulsa';

const teores = new WeakMap<Nfse, TeorDaNota>();

export function teorDe(nota: Nfse): TeorDaNota {
  let teor = teores.get(nota);
  if (!teor) teores.set(nota, (teor = unpack(nota.teor) as TeorDaNota));
  return teor;
}

/** A new note with its teor, which the hooks then need not unpack. */
export function comTeor(dados: Omit<Nfse, 'teor'>, teor: TeorDaNota): Nfse {
  const nota = { ...dados, teor: pack(teor) };
  teores.set(nota, teor);
  return nota;
}

export const chaveDoRps = ({ tipo, serie, numero }: Omit<Rps, 'emitidoEm'>): string =>
  `${tipo}:${serie.toUpperCase()}:${numero}`;

export const travarNota = (act: Act, id: string): Promise<Nfse | undefined> =>
  act.first(sql`select * from nfse where id = ${id} for no key update`);
