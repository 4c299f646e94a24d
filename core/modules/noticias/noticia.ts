import { createHash } from 'node:crypto';
import { ID } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  containing,
  DataScalar,
  enumOf,
  field,
  input,
  InstanteScalar,
  optional,
  output,
  rowBy,
  sharedFields,
  sql,
  when,
  type Sql,
} from '../../platform/index.js';

export const PUBLICAR_NOTICIAS = 'noticias.publicar';

export const ESPECIES = { noticia: 'Notícia.', edital: 'Edital.' };
export type Especie = keyof typeof ESPECIES;
export const EspecieEnum = enumOf('EspecieDeNoticia', 'Uma notícia pode ser corrigida; um edital, não.', ESPECIES);

const SITUACOES = {
  rascunho: 'Ainda sem data.',
  agendada: 'Sai em um dia que está por vir.',
  publicada: 'Está no portal.',
  retirada: 'Saiu do portal, ou nunca sairá nele.',
};
export type Situacao = keyof typeof SITUACOES;
export const SituacaoEnum = enumOf('SituacaoDaNoticia', 'Como uma notícia está agora.', SITUACOES);

/** What staff and visitors both read. */
@sharedFields()
export abstract class ConteudoDaNoticia {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => EspecieEnum, 'O que é.')
  especie!: Especie;

  @field(() => String, 'O título.')
  titulo!: string;

  @field(() => String, 'O texto, sem formatação.')
  texto!: string;

  @field(() => Boolean, 'Se vem antes das outras na primeira página.')
  fixada!: boolean;

  arquivoId!: string | null;
}

@output('Uma notícia ou um edital, como a prefeitura os vê.', PUBLICAR_NOTICIAS)
export class Noticia extends ConteudoDaNoticia {
  @optional(() => InstanteScalar, 'Desde quando está, ou estará, no portal. Nulo em um rascunho.')
  publicadaEm!: Date | null;

  @optional(() => DataScalar, 'O último dia na primeira página. Depois, segue na lista.')
  destaqueAte!: Data | null;

  @optional(() => InstanteScalar, 'Quando foi retirada.')
  retiradaEm!: Date | null;

  @optional(() => String, 'Por quê.')
  motivo!: string | null;
}

export const noticiaPorId = rowBy<Noticia>('noticia');

export function situacaoDe({ publicadaEm, retiradaEm }: Noticia, agora: Date): Situacao {
  if (retiradaEm) return 'retirada';
  if (!publicadaEm) return 'rascunho';
  return publicadaEm > agora ? 'agendada' : 'publicada';
}

/** The same, as a condition on the row `t`. */
export const naSituacao = (situacao: Situacao, agora: Date): Sql =>
  ({
    retirada: sql`t.retirada_em is not null`,
    rascunho: sql`t.retirada_em is null and t.publicada_em is null`,
    agendada: sql`t.retirada_em is null and t.publicada_em > ${agora}`,
    publicada: sql`t.retirada_em is null and t.publicada_em <= ${agora}`,
  })[situacao];

/** Of the title, an empty line and the text, in UTF-8. Anyone can work it out again. */
export const sha256De = ({ titulo, texto }: ConteudoDaNoticia): string =>
  createHash('sha256').update(`${titulo}\n\n${texto}`).digest('hex');

@input('Que notícias listar.')
export class FiltroDeNoticiasPublicadas {
  @optional(() => String, 'Parte do título ou do texto.')
  busca?: string | null;

  @optional(() => EspecieEnum, 'Só notícias, ou só editais.')
  especie?: Especie | null;
}

export const filtrar = (filtro: FiltroDeNoticiasPublicadas | null | undefined) => [
  when(filtro?.busca, (texto) => sql`t.titulo || ' ' || t.texto ilike ${containing(texto.trim())}`),
  when(filtro?.especie, (especie) => sql`t.especie = ${especie}`),
];
