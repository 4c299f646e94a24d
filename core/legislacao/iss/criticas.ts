import { Recusa } from '../../kernel/index.js';

/** A fault in a declared service, or a warning about it. */
export interface Critica {
  /** ABRASF's code, which every channel uses: `E…` refuses, and `A…` only warns. */
  readonly codigo: string;
  /** The path of the field in the DPS, as `tomador.cpfCnpj`. */
  readonly campo: string;
  readonly mensagem: string;
  /** In a batch, the index of the DPS at fault. */
  readonly posicao?: number;
}

const CRITICAS_NA_MENSAGEM = 5;

/** Carries every fault that was found, as the standard asks. */
export class NotaRecusada extends Recusa {
  constructor(readonly criticas: readonly Critica[]) {
    const mensagens = criticas.slice(0, CRITICAS_NA_MENSAGEM).map(({ mensagem }) => mensagem);
    super('ENTRADA_INVALIDA', mensagens.join(' '), criticas[0]?.campo);
  }
}

export const recusaDe = (codigo: string, campo: string, mensagem: string): NotaRecusada =>
  new NotaRecusada([{ codigo, campo, mensagem }]);

/** Gathers what is wrong with one DPS. */
export class Criticas {
  readonly erros: Critica[] = [];
  readonly alertas: Critica[] = [];

  anotar(codigo: string, campo: string, mensagem: string): void {
    (codigo.startsWith('A') ? this.alertas : this.erros).push({ codigo, campo, mensagem });
  }

  /** A reader's refusal becomes a crítica, and its value `null`. */
  ler<T>(codigo: string, campo: string, leitor: () => T): T | null {
    try {
      return leitor();
    } catch (erro) {
      if (!(erro instanceof Recusa)) throw erro;
      this.anotar(codigo, campo, erro.message);
      return null;
    }
  }

  recusarSeHouverErro(): void {
    if (this.erros.length > 0) throw new NotaRecusada(this.erros);
  }
}
