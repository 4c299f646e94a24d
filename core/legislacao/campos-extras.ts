import { type Campo, type Data, Decimal, lerCampo } from '../kernel/index.js';

type Lido<C extends Campo> = C extends { tipo: 'opcao'; opcoes: readonly (infer Opcao)[] }
  ? Opcao
  : {
      decimal: Decimal;
      inteiro: number;
      booleano: boolean;
      data: Data;
      texto: string;
      cpfCnpj: string;
      cep: string;
    }[Exclude<C['tipo'], 'opcao'>];

/** An extra field as formulas read it. */
export type ValorDoCampo<C extends Campo> = C extends { obrigatorio: true } ? Lido<C> : Lido<C> | null;

/** Declares an extra field of a register, keeping its exact type for the formulas that read it. */
export const campoExtra = <const C extends Campo>(campo: C): C => campo;

function converter(campo: Campo, texto: string): unknown {
  if (campo.tipo === 'decimal') return Decimal.de(texto);
  if (campo.tipo === 'inteiro') return Number(texto);
  return campo.tipo === 'booleano' ? texto === 'true' : texto;
}

/** Serves a formula the extra fields of one record, and notes which it read. */
export class CamposLidos {
  lidos: Record<string, string | null> | undefined;

  constructor(private readonly valores: Readonly<Record<string, string>>) {}

  readonly campo = <C extends Campo>(campo: C): ValorDoCampo<C> => {
    const texto = lerCampo(campo, Object.hasOwn(this.valores, campo.nome) ? this.valores[campo.nome] : null);
    (this.lidos ??= {})[campo.nome] = texto;
    return (texto === null ? null : converter(campo, texto)) as ValorDoCampo<C>;
  };
}
