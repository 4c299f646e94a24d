import { ID } from 'type-graphql';
import { encontrado } from '../../../kernel/index.js';
import {
  enumOf,
  field,
  insertRows,
  newId,
  optional,
  output,
  requirePermission,
  rowsBy,
  sql,
  type Act,
  type DocumentKind,
  type Session,
  type Sql,
} from '../../../platform/index.js';
import { segundaViaPedida } from '../../guias/index.js';
import { ENTREGAR_DOCUMENTOS } from '../permissao.js';

/** For each kind of document: what people call the one with this id, and whose it is. */
const DOCUMENTOS = {
  guia: (id) => sql`
    select 'Guia nº ' || to_char(numero, 'FM99900000000') as titulo, contribuinte_id, origem_id from guia where id = ${id}`,
  carne: (id) => sql`
    select 'Carnê de ' || l.exercicio as titulo, g.contribuinte_id, g.origem_id
    from carne c join lancamento l on l.id = c.lancamento_id join guia g on g.carne_id = c.id where c.id = ${id} limit 1`,
  certidao: (id) => sql`
    select 'Certidão nº ' || to_char(sequencial, 'FM999000000') || '/' || ano as titulo, contribuinte_id, imovel_id as origem_id
    from certidao where id = ${id}`,
  extrato: (id) => sql`
    select 'Extrato em ' || to_char(em, 'DD/MM/YYYY') as titulo, contribuinte_id, imovel_id as origem_id
    from extrato where id = ${id}`,
} satisfies Record<string, (id: string) => Sql>;

export type TipoDeDocumento = keyof typeof DOCUMENTOS;
export const TipoDeDocumentoEnum = enumOf<TipoDeDocumento>('TipoDeDocumento', 'O que se entrega ao contribuinte.', {
  guia: 'Uma guia.',
  carne: 'Um carnê.',
  certidao: 'Uma certidão.',
  extrato: 'Um extrato posto em papel.',
});

@output('O registro de que um documento foi entregue de novo, ou enviado por e-mail.', ENTREGAR_DOCUMENTOS)
export class Via {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O documento, como as pessoas o chamam.')
  titulo!: string;

  @optional(() => String, 'Para onde foi enviado; nulo em uma segunda via.')
  email!: string | null;

  documento!: TipoDeDocumento;
  documentoId!: string;
  mensagemId!: string | null;
  atoId!: string;
}

export const viasPorDocumento = rowsBy<Via>('via', 'documentoId');

export const especieDe = ({ app }: Session, documento: TipoDeDocumento): DocumentKind =>
  encontrado(
    app.all('documents').find(({ tipo }) => tipo === documento),
    'esse tipo de documento',
    'documento',
  );

export async function registrarVia(
  act: Act,
  pedido: Pick<Via, 'documento' | 'documentoId'>,
  envio: Pick<Via, 'email' | 'mensagemId'> = { email: null, mensagemId: null },
): Promise<Via> {
  const achado = await act.first<{ titulo: string }>(DOCUMENTOS[pedido.documento](pedido.documentoId));
  const via = {
    id: newId(),
    ...pedido,
    ...envio,
    ...encontrado(achado, 'o documento', 'documentoId'),
    atoId: act.atoId,
  };
  await insertRows(act, 'via', [via]);
  return via;
}

/** The PDF is the one first issued, so all that a second copy adds is its record. */
export function registrarSegundaVia(
  act: Act,
  { documento, documentoId }: Pick<Via, 'documento' | 'documentoId'>,
): Promise<Via> {
  requirePermission(act.actor, especieDe(act, documento).job.permissao);
  return registrarVia(act, { documento, documentoId });
}

export const segundaViaFicaRegistrada = segundaViaPedida.handler(async (act, documentoId) => {
  await registrarVia(act, { documento: 'guia', documentoId });
});
