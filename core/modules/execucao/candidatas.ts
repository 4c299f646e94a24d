// The CDAs that have not been sued.
import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, input, optional, sql, when, type Sql } from '../../platform/index.js';
import { idsDoContribuinte, porNumeroOuPessoa } from '../contribuintes/index.js';
import { cdaTemSaldo, DEBITOS_DAS_CDAS } from '../divida-ativa/index.js';
import { ultimaResposta } from './remessa.js';

/** The condition that a CDA, by its alias, is in force, has a balance and is in no live suit. */
export const cdaPorExecutar = (cda: Sql): Sql => sql`(${cda}.cancelada_em is null
  and not exists (select from cda_executada where cda_id = ${cda}.id and viva) and ${cdaTemSaldo(sql`${cda}.id`)})`;

/**
 * The same for work that nobody asked for, which must not undo a person's decision: it leaves out those that the
 * procuradoria returned, and those whose suit was discarded or extinguished.
 */
export const cdaNuncaExecutada = (cda: Sql): Sql => sql`(${cda}.cancelada_em is null
  and not exists (select from cda_executada where cda_id = ${cda}.id) and ${cdaTemSaldo(sql`${cda}.id`)}
  and ${ultimaResposta(sql`${cda}.id`)} <> 'devolvida')`;

const REMESSAS = {
  nao_remetida: 'Nunca foi remetida.',
  aguardando: 'Aguarda resposta.',
  aceita: 'Foi aceita.',
  devolvida: 'Foi devolvida.',
};
const RemessaEnum = enumOf('RemessaDaCda', 'Como está uma CDA perante a procuradoria.', REMESSAS);

@input('Que CDAs listar, entre as que têm saldo e não estão em uma execução.')
export class FiltroDeCdasAExecutar {
  @optional(() => String, 'O número da CDA, ou o nome, CPF ou CNPJ do devedor.')
  busca?: string | null;

  @optional(() => ID, 'As deste devedor.')
  contribuinteId?: string | null;

  @optional(() => String, 'As deste tributo ou receita.')
  tributo?: string | null;

  @optional(() => Int, 'As que têm débitos deste exercício.')
  exercicio?: number | null;

  @optional(() => DinheiroScalar, 'As emitidas com este valor, ou mais.')
  valorMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As emitidas com este valor, ou menos.')
  valorMaximo?: Centavos | null;

  @optional(
    () => DataScalar,
    'As que têm um débito que prescreve até este dia, pela lista de prescrição, que alcança um ano.',
  )
  prescreveAte?: Data | null;

  @optional(() => RemessaEnum, 'As que estão assim.')
  remessa?: keyof typeof REMESSAS | null;
}

/** Each CDA `t`, with its debtor as `p`. */
export const CANDIDATAS = sql`cda t join contribuinte c on c.id = t.contribuinte_id join contribuinte p on p.id = c.principal_id`;

/** A CDA that is not on prescription's list has over a year left. */
export const PRESCREVE_EM = sql`coalesce((
  select min(z.ultimo_dia) from ${DEBITOS_DAS_CDAS} x join prazo_de_prescricao z on z.id = x.debito_id where x.cda_id = t.id), '9999-12-31')`;

export const candidatasCom = (filtro: FiltroDeCdasAExecutar) => [
  cdaPorExecutar(sql`t`),
  when(filtro.busca, porNumeroOuPessoa),
  when(filtro.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
  when(filtro.tributo, (tributo) => sql`t.tributo = ${tributo}`),
  when(
    filtro.exercicio,
    (ano) =>
      sql`exists (select from ${DEBITOS_DAS_CDAS} x join debito d on d.id = x.debito_id where x.cda_id = t.id and d.exercicio = ${ano}::int)`,
  ),
  when(filtro.valorMinimo, (valor) => sql`t.valor >= ${valor}`),
  when(filtro.valorMaximo, (valor) => sql`t.valor <= ${valor}`),
  when(filtro.prescreveAte, (dia) => sql`${PRESCREVE_EM} <= ${dia}`),
  when(filtro.remessa, (remessa) => sql`${ultimaResposta(sql`t.id`)} = ${remessa}`),
];
