import { agrupar, distintos, semMascara } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';

const partesDe = (inscricao: string) => inscricao.split(/[./\-\s]+/).filter(Boolean);

/** `01.002` is also written `01002` and `01-002`. But `1.11` and `11.1` may be two lots of two blocks. */
export function ehOutraGrafia(uma: string, outra: string): boolean {
  const [umas, outras] = [partesDe(uma), partesDe(outra)];
  const juntor = umas.length === 1 || outras.length === 1 ? '' : '.';
  return umas.join(juntor) === outras.join(juntor);
}

/** The inscrições that a search would not tell apart. */
export class InscricoesParecidas {
  private constructor(private readonly porChave: Map<string, string[]>) {}

  /** Those like any of `novas`, in the register or among `naoGravadas`. */
  static async de(tx: Tx, novas: readonly string[], naoGravadas: readonly string[]): Promise<InscricoesParecidas> {
    const gravadas = await tx.query<{ inscricao: string }>(
      sql`select inscricao from imovel where inscricao_sem_mascara = any(${novas.map(semMascara)}) order by inscricao`,
    );
    const todas = distintos([...gravadas.map(({ inscricao }) => inscricao), ...naoGravadas]);
    return new InscricoesParecidas(agrupar(todas, semMascara));
  }

  com(inscricao: string): string[] {
    return this.porChave.get(semMascara(inscricao))?.filter((outra) => outra !== inscricao) ?? [];
  }

  incluir(inscricao: string): void {
    this.porChave.set(semMascara(inscricao), [...this.com(inscricao), inscricao]);
  }
}
