/** What heads every paper of a town. */
export interface Timbre {
  readonly municipio: string;
  readonly uf: string;
  /** "Secretaria Municipal de Finanças". */
  readonly orgao: string;
  /** The town's public web address. */
  readonly endereco: string | null;
  /** The coat of arms, PNG or JPEG. */
  readonly brasao?: Buffer;
}
