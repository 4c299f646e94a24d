import { ID } from 'type-graphql';
import { descompactar } from '../../formats/nfse-nacional/index.js';
import { indexar } from '../../kernel/index.js';
import { enumOf, field, InstanteScalar, optional, output, rowBy, sql, type Batch } from '../../platform/index.js';
import { GERIR_ADN } from './ligacao.entity.js';

const SITUACOES = {
  pendente: 'Ainda não foi examinado.',
  escriturado: 'Está nos livros.',
  aguardando: 'É um evento, e espera a nota de que trata.',
  ignorado: 'Não muda os livros.',
  com_erro: 'Não pôde ser lido ou escriturado.',
};
export const SituacaoDoDocumentoEnum = enumOf(
  'SituacaoDoDocumentoDoAdn',
  'O que se fez de um documento recebido.',
  SITUACOES,
);

@output('Um documento que veio do repositório nacional. Nenhum é apagado.', GERIR_ADN)
export class DocumentoDoAdn {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => InstanteScalar, 'Quando chegou.')
  recebidoEm!: Date;

  @field(() => String, 'O que é, em poucas palavras.')
  descricao!: string;

  @optional(() => String, 'A chave de acesso da nota.')
  chave!: string | null;

  @field(() => SituacaoDoDocumentoEnum, 'O que se fez dele.')
  situacao!: keyof typeof SITUACOES;

  @optional(() => String, 'Por quê, ou o que merece atenção nele.')
  observacao!: string | null;

  nsu!: bigint | null;
  tipo!: 'nota' | 'evento' | 'outro';
  conteudo!: string;
  tentativas!: number;
  /** When the books will next look at it. */
  tentarEm!: Date | null;
  nfseId!: string | null;
}

export const documentoPorId = rowBy<DocumentoDoAdn>('documento_do_adn');

/** By the id of a note that came from the repository: its XML, byte for byte, with the issuer's signature. */
export const xmlRecebidoDe: Batch<string, Buffer | undefined> = async (tx, ids) => {
  const documentos = await tx.query<DocumentoDoAdn>(sql`
    select nfse_id, conteudo from documento_do_adn where nfse_id = any(${ids}) and tipo = 'nota' and situacao = 'escriturado'`);
  const porNota = indexar(documentos, ({ nfseId }) => nfseId);
  return ids.map((id) => porNota.get(id)).map((documento) => documento && descompactar(documento.conteudo));
};
