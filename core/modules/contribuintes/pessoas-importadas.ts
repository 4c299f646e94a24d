import { formatarCpfCnpj, indexar, normalizar } from '../../kernel/index.js';
import { newId, type Act, type Tx } from '../../platform/index.js';
import {
  alterarContribuinte,
  contribuintesPorDocumento,
  incluirContribuintes,
  SEM_NOME,
  type Pessoa,
} from './salvar-contribuinte.js';

/** The people that one chunk of an import names. Nothing is written before `gravar`, so a dry run uses it too. */
export class PessoasImportadas {
  private readonly novas: Pessoa[] = [];
  private readonly nomeadas: Pessoa[] = [];

  private constructor(private readonly porDocumento: Map<string | null, Pessoa>) {}

  static async de(tx: Tx, documentos: readonly string[]): Promise<PessoasImportadas> {
    return new PessoasImportadas(indexar(await contribuintesPorDocumento(tx, documentos), ({ cpfCnpj }) => cpfCnpj));
  }

  /** Whoever has this document, or else someone new. A known person keeps their name, unless they had none. */
  acharOuIncluir({ cpfCnpj, nome }: Omit<Pessoa, 'id'>, avisar: (mensagem: string) => void): Pessoa {
    const conhecida = cpfCnpj && this.porDocumento.get(cpfCnpj);
    if (!conhecida) {
      const pessoa = { id: newId(), cpfCnpj, nome };
      this.novas.push(pessoa);
      this.porDocumento.set(cpfCnpj, pessoa);
      return pessoa;
    }
    if (conhecida.nome === SEM_NOME) this.nomeadas.push(Object.assign(conhecida, { nome }));
    else if (normalizar(conhecida.nome) !== normalizar(nome))
      avisar(`${formatarCpfCnpj(cpfCnpj)} já é de "${conhecida.nome}". Esse nome foi mantido no lugar de "${nome}".`);
    return conhecida;
  }

  async gravar(act: Act): Promise<void> {
    await incluirContribuintes(act, this.novas);
    for (const { id, nome } of this.nomeadas) await alterarContribuinte(act, id, { nome });
  }
}
