import { ID } from 'type-graphql';
import { distintos, type Centavos, type Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Hook,
  insertRows,
  loadAll,
  newId,
  optional,
  output,
  type Act,
} from '../../platform/index.js';
import { VER_DEBITOS } from './debito.js';
import { diaContabilAberto } from './dia-contabil.js';
import { FaseEnum, fasePorDebito } from './fases.js';
import { COMPONENTES, type Componente, type Linha } from './linhas.js';

const CONTAS = {
  debito: 'Um débito.',
  contribuinte: 'O crédito de um contribuinte.',
  origem: 'O crédito de uma origem sem dono conhecido, como um imóvel.',
  receita: 'Receita que entra sem débito, como um repasse do Simples Nacional.',
  nao_identificado: 'Dinheiro recebido que não se sabe de quem é.',
};

const TIPOS = {
  lancamento: 'O principal lançado.',
  encargo: 'Correção, juros, multa, honorários ou custas, fixados por um ato.',
  cancelamento: 'O principal de um lançamento cancelado ou revisto.',
  extincao: 'O principal de um débito cancelado por uma causa do CTN, art. 156, como a prescrição.',
  remissao: 'O principal perdoado por remissão (CTN, art. 172).',
  anistia: 'A multa perdoada por anistia (CTN, art. 180), quando um pagamento a fixa.',
  desconto: 'O desconto de uma guia paga como foi emitida.',
  abatimento:
    'O acréscimo, ou a parte da multa de um auto, que um parcelamento dispensa, à medida que as prestações são pagas.',
  perdao: 'O resíduo perdoado de um pagamento a menor.',
  pagamento: 'Dinheiro recebido.',
  compensacao: 'Um crédito que paga um débito (CTN, art. 170). Sai de um e entra no outro: não é dinheiro novo.',
  restituicao: 'Dinheiro devolvido, de um crédito ou do não identificado (CTN, art. 165).',
};
type TipoDeMovimento = keyof typeof TIPOS;

/** The other side of each kind of movimento. `erario verify` holds each side to the document behind it. */
export const CONTRAPARTIDAS = {
  lancamento: 'lancado',
  encargo: 'lancado',
  cancelamento: 'lancado',
  extincao: 'lancado',
  remissao: 'perdoado',
  anistia: 'perdoado',
  desconto: 'perdoado',
  abatimento: 'perdoado',
  perdao: 'perdoado',
  pagamento: 'banco',
  compensacao: 'compensado',
  restituicao: 'restituido',
} satisfies Record<TipoDeMovimento, string>;

const ContaEnum = enumOf('Conta', 'Em que espécie de conta um movimento está.', CONTAS);
const TipoEnum = enumOf('TipoDeMovimento', 'O que um movimento registra.', TIPOS);
export const ComponenteEnum = enumOf('Componente', 'As partes de que um valor devido se compõe.', COMPONENTES);

@output('Uma linha do razão. Nunca muda nem some: um erro se desfaz com um estorno.', VER_DEBITOS)
export class Movimento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => ContaEnum, 'A espécie de conta.')
  conta!: keyof typeof CONTAS;

  @field(() => TipoEnum, 'O que registra. Um estorno tem o tipo do movimento que desfaz.')
  tipo!: TipoDeMovimento;

  @optional(() => String, 'O código da receita; nulo em créditos e no não identificado.')
  receita!: string | null;

  @optional(() => ComponenteEnum, 'O componente, onde há receita.')
  componente!: Componente | null;

  @field(() => DinheiroScalar, 'Positivo, aumenta o que é devido ao município; negativo, diminui.')
  valor!: Centavos;

  @optional(() => FaseEnum, 'A fase do débito naquele momento.')
  fase!: Fase | null;

  @field(() => DataScalar, 'O dia em que vale, como o do pagamento no banco.')
  dataEfetiva!: Data;

  @field(() => DataScalar, 'O dia em que entrou no razão, que estava aberto.')
  diaContabil!: Data;

  @optional(() => ID, 'O movimento que este desfaz.')
  estornoDe!: string | null;

  debitoId!: string | null;
  titularId!: string | null;
  pagamentoId!: string | null;
  /** The offset or refund that moved this part of its payment's money. */
  usoId!: string | null;
  /** The instalment of an agreement that this is a part of. */
  prestacaoId!: string | null;
  atoId!: string;
}

export type NovoMovimento = Pick<Movimento, 'conta' | 'tipo' | 'valor' | 'dataEfetiva'> &
  Partial<
    Pick<
      Movimento,
      'debitoId' | 'titularId' | 'receita' | 'componente' | 'pagamentoId' | 'usoId' | 'prestacaoId' | 'estornoDe'
    >
  >;

export function noDebito(tipo: TipoDeMovimento, linha: Linha, valor: Centavos, dataEfetiva: Data): NovoMovimento {
  const { debitoId, receita, componente, prestacaoId } = linha;
  return { conta: 'debito', tipo, debitoId, receita, componente, prestacaoId, valor, dataEfetiva };
}

export const estornoDe = (movimento: Movimento): NovoMovimento => ({
  ...movimento,
  valor: -movimento.valor,
  estornoDe: movimento.id,
});

/** Those that neither undo another nor were undone. */
export function emVigor(movimentos: readonly Movimento[]): Movimento[] {
  const desfeitos = new Set(movimentos.map((movimento) => movimento.estornoDe));
  return movimentos.filter((movimento) => !movimento.estornoDe && !desfeitos.has(movimento.id));
}

/** Runs with the ids of debts whose principal an act has just brought down, for whatever reason. */
export const saldosDiminuiram = new Hook<readonly string[]>();

/** The one way into the ledger. The caller has locked the debts, or has just created them. */
export async function movimentar(act: Act, movimentos: readonly NovoMovimento[]): Promise<void> {
  if (movimentos.length === 0) return;
  const diaContabil = await diaContabilAberto(act);
  const faseDe = await loadAll(
    act,
    fasePorDebito,
    movimentos.flatMap(({ debitoId }) => debitoId ?? []),
  );
  await insertRows(
    act,
    'movimento',
    movimentos.map(
      ({
        conta,
        tipo,
        debitoId,
        titularId,
        receita,
        componente,
        valor,
        dataEfetiva,
        pagamentoId,
        usoId,
        prestacaoId,
        estornoDe,
      }) => ({
        id: newId(),
        conta,
        tipo,
        debitoId,
        titularId,
        receita,
        componente,
        valor,
        fase: debitoId && faseDe(debitoId),
        dataEfetiva,
        diaContabil,
        pagamentoId,
        usoId,
        prestacaoId,
        estornoDe,
        atoId: act.atoId,
      }),
    ),
  );
  const baixados = movimentos.flatMap(({ debitoId, componente, valor }) =>
    debitoId && componente === 'principal' && valor < 0n ? debitoId : [],
  );
  if (baixados.length > 0) await saldosDiminuiram.run(act, distintos(baixados));
}
