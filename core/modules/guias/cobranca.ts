import { ID } from 'type-graphql';
import { lerBrCode, limparBrCode } from '../../formats/pix/index.js';
import { enumOf, field, newId, optional, output, rowBy, rowsBy, sql, type Sql, type Tx } from '../../platform/index.js';
import { VER_GUIAS, type Guia } from './guia.js';
import type { Pagador } from './pagador.js';

const TIPOS = {
  codigo_de_barras: 'O código de arrecadação da FEBRABAN.',
  boleto: 'Um boleto registrado no banco.',
  pix: 'Um QR Code Pix estático.',
  pix_dinamico: 'Uma cobrança Pix criada no banco.',
  debito_automatico: 'Um pedido de débito em conta.',
};
const ESTADOS = {
  pendente: 'O banco ainda não a aceitou, e por isso não pode ser paga.',
  rejeitada: 'O banco a recusou; `motivo` diz por quê.',
  ativa: 'Pode ser paga.',
  paga: 'O banco informou um pagamento dela.',
  retirada:
    'A sua guia deixou de valer, ou ela foi baixada. Se ainda assim for paga, o valor vai para o que restar dos débitos, ou vira crédito.',
};
const INSTRUCOES = {
  registrar: 'Criá-la no banco.',
  alterar: 'Mudar o que o banco tem dela.',
  baixar: 'Tirá-la do banco.',
};
const InstrucaoEnum = enumOf('InstrucaoAoBanco', 'O que se pede ao banco sobre uma cobrança.', INSTRUCOES);
const TipoEnum = enumOf('TipoDeCobranca', 'O meio de pagamento.', TIPOS);
export const EstadoDaCobrancaEnum = enumOf('EstadoDaCobranca', 'Em que ponto está uma cobrança.', ESTADOS);

@output('Um meio de pagar uma guia. A sua chave nunca é reutilizada.', VER_GUIAS)
export class Cobranca {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoEnum, 'O meio.')
  tipo!: keyof typeof TIPOS;

  @field(
    () => String,
    'Como o banco a identifica: os 44 dígitos da arrecadação, o txid do Pix, ou `banco/convênio/nosso número` em um boleto.',
  )
  chave!: string;

  @optional(() => InstrucaoEnum, 'O que ainda falta pedir ao banco.')
  instrucao!: keyof typeof INSTRUCOES | null;

  @optional(() => String, 'Por que foi recusada ou retirada.')
  motivo!: string | null;

  @optional(() => String, 'O nosso número de um boleto, sem o dígito.')
  nossoNumero!: string | null;

  /** A local code is never stored as `retirada`: it reads so for as long as its guia does not stand. */
  estado!: keyof typeof ESTADOS;
  baixaPedida!: boolean;
  copiaECola!: string | null;
  /** A boleto's 44 digits. Only `codigosDe` says whether they may be handed out. */
  codigoBarras!: string | null;
  /** Whom the bank was told it is for. */
  pagador!: Pagador | null;
  guiaId!: string;
  convenioId!: string;
}

export const cobrancaPorId = rowBy<Cobranca>('cobranca');
export const cobrancaPorChave = rowBy<Cobranca>('cobranca', 'chave');
export const cobrancasPorGuia = rowsBy<Cobranca>('cobranca', 'guiaId');

/** Selects the cobrança `c` that has these 44 digits, of either kind. */
export const temOCodigo = (codigoBarras: string): Sql =>
  sql`(c.chave = ${codigoBarras} or c.codigo_barras = ${codigoBarras})`;

export const cobrancaPorCodigo = (tx: Tx, codigoBarras: string): Promise<Cobranca | undefined> =>
  tx.first(sql`select * from cobranca c where ${temOCodigo(codigoBarras)} order by id desc limit 1`);

/** A forger can copy a txid into a code that pays someone else, so the whole code must match. A dynamic one has no txid. */
export const cobrancaPorPix = (tx: Tx, texto: string): Promise<Cobranca | undefined> =>
  tx.first(sql`
    select * from cobranca where copia_e_cola = ${limparBrCode(texto)} and chave = ${lerBrCode(texto).txid ?? ''}
    union all select * from cobranca where copia_e_cola = ${limparBrCode(texto)} and tipo <> 'pix'`);

/** Made here and told to no bank, unlike those that are registered. */
export const ehLocal = ({ tipo }: Pick<Cobranca, 'tipo'>): boolean => tipo === 'codigo_de_barras' || tipo === 'pix';

/** A local code can be paid at once; any other waits to be registered. */
export function novaCobranca(
  guia: Pick<Guia, 'id'>,
  convenio: { id: string },
  dados: Pick<Cobranca, 'tipo' | 'chave'> & Partial<Cobranca>,
): Cobranca {
  const local = ehLocal(dados);
  return {
    id: newId(),
    guiaId: guia.id,
    convenioId: convenio.id,
    estado: local ? 'ativa' : 'pendente',
    instrucao: local ? null : 'registrar',
    motivo: null,
    baixaPedida: false,
    copiaECola: null,
    nossoNumero: null,
    codigoBarras: null,
    pagador: null,
    ...dados,
  };
}

/** The boleto that counts among a guia's cobranças: an earlier one was refused or written off. */
export const boletoDe = (cobrancas: readonly Cobranca[]): Cobranca | undefined =>
  cobrancas.findLast(({ tipo }) => tipo === 'boleto');

/** The one gate on what is handed out: a code that its bank has not accepted, or no longer has, is null. */
export function codigosDe(cobrancas: readonly Cobranca[]): { codigoBarras: string | null; pix: string | null } {
  const vigente = boletoDe(cobrancas);
  const aceitas = cobrancas
    .filter((cobranca) => cobranca.tipo !== 'boleto' || cobranca === vigente)
    .filter(({ estado }) => estado === 'ativa' || estado === 'paga');
  return {
    codigoBarras:
      boletoDe(aceitas)?.codigoBarras ?? aceitas.find(({ tipo }) => tipo === 'codigo_de_barras')?.chave ?? null,
    pix: aceitas.findLast(({ copiaECola }) => copiaECola)?.copiaECola ?? null,
  };
}
