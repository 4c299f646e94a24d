import type { Sql } from '../database/sql.js';

/** What a look showed, in the words of the log. */
export const DATA_KINDS = {
  cadastro: 'Os dados cadastrais.',
  historico: 'O histórico de alterações.',
  anotacoes: 'Anotações e anexos.',
  representacao: 'Vínculos com contas do portal e procurações.',
  lancamentos: 'Lançamentos e simulações.',
  debitos: 'Débitos e créditos.',
  guias: 'Guias e carnês.',
  pagamentos: 'Pagamentos.',
  certidoes: 'Certidões.',
  documentos: 'Termos, notificações e outros documentos emitidos.',
  comunicacoes: 'Mensagens do domicílio tributário eletrônico.',
  processos: 'Processos, fiscalizações e autos de infração.',
  notas: 'Notas fiscais e declarações de serviços.',
  lista: 'Só o que identifica o cadastro, em uma lista ou busca.',
  relatorio: 'Um relatório, na tela.',
  arquivo: 'Um documento, relatório ou outro arquivo baixado.',
};

export type DataKind = keyof typeof DATA_KINDS;

/** Says that a type of the graph holds a taxpayer's data, so that reading it goes into the log of looks. */
export interface PersonalData<Row = never> {
  /** Its name in the schema. */
  readonly type: string;
  readonly kind: DataKind;
  /** The contribuintes and imóveis that these records are about: their ids, or a statement that selects them as `id`. */
  readonly whose: (records: readonly Row[]) => readonly (string | null | undefined)[] | Sql;
  /** Its table, if a file may belong to one of its records. */
  readonly table?: string;
  /** Selects the records to which a file is attached, if the file does not name its record itself. */
  readonly attaching?: (arquivoId: string) => Sql;
  /** For a type that is itself a subject. */
  readonly subject?: {
    /** Selects every record's `id` and `nome`. */
    readonly names: Sql;
    /** Fields that only tell one record from another. A list that shows no others is one entry, not one for each. */
    readonly labels: readonly string[];
  };
}

export const personalData = <Row>(declaration: PersonalData<Row>): PersonalData => declaration;
