import { Int } from 'type-graphql';
import { agrupar } from '../../kernel/index.js';
import {
  field,
  INHERITED,
  insertRows,
  newId,
  optional,
  output,
  PDF,
  Registry,
  sql,
  type Act,
  type Batch,
  type Tx,
} from '../../platform/index.js';

@output('Um anexo ou um termo, em um processo ou em uma mensagem. Nunca muda.', INHERITED)
export class Peca {
  @field(() => String, 'O nome do arquivo, ou o título do termo.')
  nome!: string;

  @optional(() => String, 'O documento pedido a que corresponde, ou uma legenda.')
  rotulo!: string | null;

  @field(() => String, 'O tipo de mídia, conforme o conteúdo.')
  tipo!: string;

  @optional(() => Int, 'O tamanho de um anexo, em bytes.')
  tamanho!: number | null;

  @optional(() => String, 'O SHA-256 de um anexo, em hexadecimal.')
  sha256!: string | null;

  @optional(() => String, 'O código de verificação de um termo.')
  codigo!: string | null;

  @optional(() => String, 'Se o termo deixou de valer, por quê.')
  semEfeito!: string | null;

  id!: string;
  donoId!: string;
  donoTipo!: string;
  arquivoId!: string | null;
  documentoId!: string | null;
}

/** A file that was taken with `tomarAnexos`, or a paper issued from a template. */
export interface NovaPeca {
  readonly arquivoId?: string | null;
  readonly documentoId?: string | null;
  readonly rotulo?: string | null;
}

/** A kind of record that holds peças. Whoever may read the record may fetch them, and nobody else. */
export interface DonoDePecas {
  /** Its table. */
  readonly tipo: string;
  /** The permissions with which staff send files for it. */
  readonly enviam: readonly string[];
  /** What goes into the log of looks, or `undefined` if the actor may not read it. */
  ler(tx: Tx, donoId: string): Promise<{ readonly type: string; readonly records: readonly unknown[] } | undefined>;
}

export const donosDePecas = new Registry<DonoDePecas>();

export function juntarPecas(
  act: Act,
  donoTipo: string,
  donos: readonly { readonly id: string; readonly pecas?: readonly NovaPeca[] }[],
): Promise<void> {
  const linhas = donos.flatMap(({ id: donoId, pecas = [] }) =>
    pecas.map(({ arquivoId, documentoId, rotulo }) => ({
      id: newId(),
      donoId,
      donoTipo,
      arquivoId,
      documentoId,
      rotulo,
    })),
  );
  return insertRows(act, 'peca', linhas);
}

export const pecasPorDono: Batch<string, Peca[]> = async (tx, ids) => {
  const pecas = await tx.query<Peca>(sql`
    select p.*, coalesce(f.nome, d.titulo) as nome, coalesce(f.tipo, ${PDF}) as tipo, f.tamanho, f.sha256, d.codigo, d.sem_efeito
    from peca p left join arquivo f on f.id = p.arquivo_id left join documento d on d.id = p.documento_id
    where p.dono_id = any(${ids}) order by p.id`);
  const porDono = agrupar(pecas, ({ donoId }) => donoId);
  return ids.map((id) => porDono.get(id) ?? []);
};
