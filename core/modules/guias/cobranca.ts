import { isDeepStrictEqual } from 'node:util';
import { ID } from 'type-graphql';
import { montarCodigoDeBarras } from '../../formats/febraban/index.js';
import { montarBrCode } from '../../formats/pix/index.js';
import { garantido } from '../../kernel/index.js';
import {
  enumOf,
  field,
  newId,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
  type Session,
  type Sql,
} from '../../platform/index.js';
import { debitosCancelados } from '../debitos/index.js';
import { convenioQueEmite, type Convenio } from './convenio.js';
import { VER_GUIAS, type Guia } from './guia.js';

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
    'Os seus débitos foram cancelados. Se ainda assim for paga, o valor vai para o lançamento que os substituiu, ou vira crédito.',
};
const INSTRUCOES = {
  registrar: 'Criá-la no banco.',
  alterar: 'Mudar o que o banco tem dela.',
  baixar: 'Tirá-la do banco.',
};
const InstrucaoEnum = enumOf('InstrucaoAoBanco', 'O que se pede ao banco sobre uma cobrança.', INSTRUCOES);
const TipoEnum = enumOf('TipoDeCobranca', 'O meio de pagamento.', TIPOS);
const EstadoEnum = enumOf('EstadoDaCobranca', 'Em que ponto está uma cobrança.', ESTADOS);

@output('Um meio de pagar uma guia. A sua chave nunca é reutilizada.', VER_GUIAS)
export class Cobranca {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoEnum, 'O meio.')
  tipo!: keyof typeof TIPOS;

  @field(() => EstadoEnum, 'Em que ponto está.')
  estado!: keyof typeof ESTADOS;

  @field(() => String, 'Como o banco a identifica: os 44 dígitos do código de barras, ou o txid do Pix.')
  chave!: string;

  @optional(() => InstrucaoEnum, 'O que ainda falta pedir ao banco.')
  instrucao!: keyof typeof INSTRUCOES | null;

  @optional(() => String, 'Por que o banco a recusou ou a baixou.')
  motivo!: string | null;

  copiaECola!: string | null;
  guiaId!: string;
  convenioId!: string;
}

export const cobrancaPorId = rowBy<Cobranca>('cobranca');
export const cobrancaPorChave = rowBy<Cobranca>('cobranca', 'chave');
export const cobrancasPorGuia = rowsBy<Cobranca>('cobranca', 'guiaId');

export function codigosDe(cobrancas: readonly Cobranca[]): { codigoBarras: string; pix: string | null } {
  return {
    codigoBarras: garantido(
      cobrancas.find(({ tipo }) => tipo === 'codigo_de_barras'),
      'the barcode',
    ).chave,
    pix: cobrancas.find(({ tipo }) => tipo === 'pix')?.copiaECola ?? null,
  };
}

/** Six digits of the town's id, then the guia's number: two towns on one example convênio still print different codes. */
function identificador({ tenant }: Session, guia: Guia): string {
  const municipio = Number.parseInt(tenant.id.slice(-8), 16) % 1_000_000;
  return String(municipio).padStart(6, '0') + String(guia.numero).padStart(11, '0');
}

export function cobrancasDe(session: Session, guia: Guia, { id: convenioId, emissor, chavePix }: Convenio): Cobranca[] {
  const { valor, vencimento } = guia;
  const numero = identificador(session, guia);
  const nova = (tipo: Cobranca['tipo'], chave: string, copiaECola: string | null): Cobranca => ({
    id: newId(),
    guiaId: guia.id,
    convenioId,
    tipo,
    estado: 'ativa',
    chave,
    copiaECola,
    instrucao: null,
    motivo: null,
  });
  const campoLivre = vencimento.replaceAll('-', '') + numero;
  const barras = nova(
    'codigo_de_barras',
    montarCodigoDeBarras({ valor, emissor: garantido(emissor), campoLivre }),
    null,
  );
  if (!chavePix) return [barras];
  const [txid, cidade] = [`GUIA${numero}`, session.tenant.nome];
  return [barras, nova('pix', txid, montarBrCode({ chave: chavePix, valor, nome: `Mun. de ${cidade}`, cidade, txid }))];
}

/** False once the convênio or its Pix key has changed. */
export async function temOsCodigosDeHoje(act: Act, guia: Guia): Promise<boolean> {
  const codigos = codigosDe((await cobrancasPorGuia(act, [guia.id])).flat());
  return isDeepStrictEqual(codigos, codigosDe(cobrancasDe(act, guia, await convenioQueEmite(act))));
}

/** A guia all of whose debts were cancelled. */
const semObjeto = (guiaId: Sql) => sql`not exists (
  select from item_da_guia i where i.guia_id = ${guiaId}
    and not exists (select from movimento m where m.debito_id = i.debito_id and m.tipo = 'cancelamento'))`;

export async function marcarComoPagas(act: Act, cobrancaIds: readonly string[]): Promise<void> {
  await act.query(sql`update cobranca set estado = 'paga' where id = any(${cobrancaIds}) and estado <> 'paga'`);
}

export async function marcarComoNaoPaga(act: Act, cobrancaId: string): Promise<void> {
  await act.query(sql`
    update cobranca c set estado = case when ${semObjeto(sql`c.guia_id`)} then 'retirada' else 'ativa' end
    where id = ${cobrancaId}`);
}

export const retirarCobrancas = debitosCancelados.handler(async (act, debitoIds) => {
  await act.query(sql`
    update cobranca c set estado = 'retirada'
    where guia_id = any(array(select guia_id from item_da_guia where debito_id = any(${debitoIds})))
      and estado = 'ativa' and ${semObjeto(sql`c.guia_id`)}`);
});
