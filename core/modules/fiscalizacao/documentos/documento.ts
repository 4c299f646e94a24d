import { ID } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import { lerDocumentosExigidos } from '../../../legislacao/index.js';
import { DataScalar, field, optional, output, rowsBy } from '../../../platform/index.js';
import type { Tabela } from '../../modelos/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';

@output('Um livro ou documento que uma fiscalização pediu ou recebeu.', VER_PROCESSOS)
export class DocumentoDaFiscalizacao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O que é.')
  nome!: string;

  @optional(() => DataScalar, 'Quando foi entregue.')
  recebidoEm!: Data | null;

  @field(() => Boolean, 'Se veio em papel, e por isso deve ser devolvido.')
  emPapel!: boolean;

  @optional(() => DataScalar, 'Quando foi devolvido.')
  devolvidoEm!: Data | null;

  processoId!: string;
  exigenciaId!: string | null;
}

export const documentosPorProcesso = rowsBy<DocumentoDaFiscalizacao>('documento_da_fiscalizacao', 'processoId');

export const estaRetido = ({ emPapel, devolvidoEm }: DocumentoDaFiscalizacao): boolean => emPapel && !devolvidoEm;

export const lerNomesDeDocumentos = (nomes: readonly string[] | null | undefined): string[] =>
  lerDocumentosExigidos(nomes?.map((nome) => ({ nome }))).map(({ nome }) => nome);

export const tabelaDeDocumentos = (nomes: readonly string[]): Tabela => ({
  colunas: [{ rotulo: 'Nº' }, { rotulo: 'Documento' }],
  linhas: nomes.map((nome, indice) => [String(indice + 1), nome]),
});
