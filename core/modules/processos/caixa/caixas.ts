// Each officer's two inboxes, and what in them calls for attention.
import { DIAS_DE_AVISO, somarDias } from '../../../kernel/index.js';
import { enumOf, sql, type Session, type Sql, type Tx } from '../../../platform/index.js';
import { estaComigo, estaNaMinhaFila, processoLegivel } from '../sigilo.js';

/** The day by which the town must next act in the case `t`. */
export const PROXIMO_PRAZO = sql`case when t.situacao = 'em_andamento' then least(t.prazo_da_etapa, t.prazo_final) end`;

export const CAIXAS = {
  minha: (session: Session) => sql`t.concluido_em is null and ${estaComigo(session)}`,
  do_setor: (session: Session) => sql`t.concluido_em is null and ${estaNaMinhaFila(session)}`,
} satisfies Record<string, (session: Session) => Sql>;

export type Caixa = keyof typeof CAIXAS;

export const CaixaEnum = enumOf<Caixa>('CaixaDeProcessos', 'Uma caixa de entrada de quem pergunta.', {
  minha: 'Os em curso pelos quais responde, ou de cuja equipe faz parte.',
  do_setor: 'Os em curso que ninguém assumiu, e que pode assumir.',
});

export const ALERTAS = {
  atrasados: ({ hoje }: Tx) => sql`${PROXIMO_PRAZO} < ${hoje}`,
  vencendo: ({ hoje }: Tx) => sql`${PROXIMO_PRAZO} between ${hoje} and ${somarDias(hoje, DIAS_DE_AVISO)}`,
  novos: () => sql`t.concluido_em is null and t.novidade`,
  desatendidos: ({ hoje }: Tx) =>
    sql`exists (select from exigencia e where e.processo_id = t.id and e.encerrada_em is null and e.prazo_ate < ${hoje})`,
} satisfies Record<string, (tx: Tx) => Sql>;

export type Alerta = keyof typeof ALERTAS;

export const DESCRICOES: Record<Alerta, string> = {
  atrasados: 'Os com o prazo da prefeitura vencido.',
  vencendo: `Os em que ele vence hoje, ou em até ${DIAS_DE_AVISO} dias.`,
  novos: 'Os que chegaram, ou em que o interessado escreveu, sem que alguém agisse depois.',
  desatendidos: 'Os com uma exigência cujo prazo acabou sem resposta.',
};

export const AlertaEnum = enumOf('AlertaDeProcesso', 'Por que processos pedem atenção.', DESCRICOES);

export type Contagem = Record<Alerta | 'total', number>;

/** Of an inbox of the actor, or of somebody else's session. */
export function contarCaixa(tx: Tx, caixa: Caixa, dono: Session = tx): Promise<Contagem> {
  const com = (alerta: Alerta) => sql`(count(*) filter (where ${ALERTAS[alerta](tx)}))::int`;
  return tx.one(sql`
    select count(*)::int as total, ${com('atrasados')} as atrasados, ${com('vencendo')} as vencendo,
      ${com('novos')} as novos, ${com('desatendidos')} as desatendidos
    from processo t where ${CAIXAS[caixa](dono)} and ${processoLegivel(dono)}`);
}
