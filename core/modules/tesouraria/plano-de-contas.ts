import { Entity, Property } from '@mikro-orm/postgresql';
import { entradaInvalida, indexar } from '../../kernel/index.js';
import { Configuration, Registro, sql, takeTurn, type Act, type Tx } from '../../platform/index.js';
import type { Criterios, ReceitaAtual } from './classificar.js';

/** The town's PCASP accounts for a natureza de receita, or for a line that has none. */
@Entity()
export class MapeamentoContabil extends Registro {
  @Property({ type: 'text' })
  chave!: string;

  @Property({ type: 'text', nullable: true })
  contaPatrimonial!: string | null;

  @Property({ type: 'text', nullable: true })
  contaDeResultado!: string | null;
}

type ParDeContas = Pick<MapeamentoContabil, 'contaPatrimonial' | 'contaDeResultado'>;
export type Contas = ParDeContas & { readonly contasDeExemplo: boolean };

/** The principal of IPTU and of ISS, as one published mapping has them. Not checked against the STN's text. */
const EXEMPLOS = new Map<string, ParDeContas>([
  ['11125001', { contaPatrimonial: '1.1.2.1.1.01.05', contaDeResultado: '4.1.1.2.1.02' }],
  ['11145111', { contaPatrimonial: '1.1.2.1.1.01.07', contaDeResultado: '4.1.1.3.1.02' }],
]);

export const formaContabil = new Configuration('tesouraria', { multaEJurosSeparados: false });

export interface PlanoDeContas extends Criterios {
  readonly receitas: ReadonlyMap<string, ReceitaAtual & { codigo: string; propria: boolean }>;
  contasDe(chave: string): Contas;
}

export async function planoDeContas(tx: Tx): Promise<PlanoDeContas> {
  const receitas = await tx.query<ReceitaAtual & { codigo: string; propria: boolean }>(
    sql`select codigo, nome, especie, natureza, propria from receita order by propria, nome`,
  );
  const salvos = indexar(await tx.query<MapeamentoContabil>(sql`select * from mapeamento_contabil`), (um) => um.chave);
  return {
    ...(await formaContabil.read(tx)),
    receitas: indexar(receitas, ({ codigo }) => codigo),
    contasDe(chave) {
      const { contaPatrimonial = null, contaDeResultado = null } = salvos.get(chave) ?? EXEMPLOS.get(chave) ?? {};
      return { contaPatrimonial, contaDeResultado, contasDeExemplo: !salvos.has(chave) && EXEMPLOS.has(chave) };
    },
  };
}

export const semConta = (contas: ParDeContas): boolean => !contas.contaPatrimonial && !contas.contaDeResultado;

/** Audit courts add digits of their own, so only the form is checked. */
function lerConta(campo: string, texto: string | null | undefined): string | null {
  const conta = texto?.replace(/\s/g, '');
  if (!conta) return null;
  if (/^[1-8](\.?\d){4,24}$/.test(conta)) return conta;
  throw entradaInvalida(campo, `"${conta.slice(0, 60)}" não é uma conta do PCASP. Use a forma 1.1.2.1.1.01.05.`);
}

/** With neither account, it leaves the line unmapped, even one that had an example. */
export async function salvarContas(act: Act, pedido: { chave: string } & Partial<ParDeContas>): Promise<void> {
  const { chave } = pedido;
  const contas = {
    contaPatrimonial: lerConta('contaPatrimonial', pedido.contaPatrimonial),
    contaDeResultado: lerConta('contaDeResultado', pedido.contaDeResultado),
  };
  await takeTurn(act, 'plano-de-contas');
  const atual = await act.em.findOne(MapeamentoContabil, { chave });
  if (atual) Object.assign(atual, contas);
  else act.em.create(MapeamentoContabil, { chave, ...contas });
}
