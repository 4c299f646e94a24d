// What a person's earlier autos say about a new item.
import { formatarData, Recusa, somarMeses, type Data } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { sql, type Tx } from '../../../platform/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import { deProcessoLegivel } from '../../processos/index.js';
import { decaiu, numeroDoAuto, type AutoInfracao, type ItemDoAuto } from '../auto.js';
import { nomeDoPeriodo, type Fato } from './conferir-fatos.js';

const MESES_DA_REINCIDENCIA = 60;

export interface Antecedente
  extends Pick<ItemDoAuto, 'parcelas' | 'fatos'>, Pick<AutoInfracao, 'numero' | 'ano' | 'cienteEm'> {
  readonly codigo: string;
  readonly legivel: boolean;
  /** It was assessed, and no decision has cancelled all of it. */
  readonly emVigor: boolean;
}

/** The items of the autos that stand against them, newest first. */
export const lerAntecedentes = (tx: Tx, contribuinteId: string): Promise<Antecedente[]> =>
  tx.query(sql`
    select i.parcelas, i.fatos, a.numero, a.ano, a.ciente_em, r.codigo, ${deProcessoLegivel(tx, sql`a.processo_id`)} as legivel,
      exists (select from lancamento where origem_id = i.id and cancelamento_id is null) as em_vigor
    from auto_infracao a join item_do_auto i on i.auto_id = a.id join infracao r on r.id = i.infracao_id
    where a.contribuinte_id in ${idsDoContribuinte(contribuinteId)} and a.cancelado_em is null order by a.id desc`);

const ondeEsta = (anterior: Antecedente) =>
  anterior.legivel ? `no auto nº ${numeroDoAuto(anterior)}` : 'em um auto de outro setor';

/** The same receita and period or, with no tax, the same infraction and month. */
function jaExige({ parcelas, fatos, codigo, cienteEm }: Antecedente, infracao: string, fato: Fato): boolean {
  return fatos.some((anterior, indice) => {
    if (decaiu(anterior, cienteEm) || nomeDoPeriodo(anterior) !== nomeDoPeriodo(fato)) return false;
    return fato.parcela ? parcelas[indice]?.receita === fato.parcela.receita : fato.competencia && codigo === infracao;
  });
}

export function exigirIneditos(
  regras: Regras,
  antecedentes: readonly Antecedente[],
  infracao: string,
  fatos: readonly Fato[],
): void {
  for (const fato of fatos) {
    const anterior = antecedentes.find((um) => jaExige(um, infracao, fato));
    if (!anterior) continue;
    const oQue = fato.parcela ? `A receita ${regras.nomeDaReceita(fato.parcela.receita)}` : 'Esta infração';
    const saida = 'Tire o período ou, se o item exige só a diferença, marque-o como complementar.';
    const repetido = `${oQue}, em ${nomeDoPeriodo(fato)}, já está ${ondeEsta(anterior)}.`;
    throw new Recusa('CONFLITO', `${repetido} ${saida}`, fato.campo);
  }
}

/** Only a hint: what counts as repetition is for the town's law, and for whoever writes the auto. */
export function indicioDeReincidencia(
  antecedentes: readonly Antecedente[],
  infracao: string,
  dia: Data,
): string | null {
  const desde = somarMeses(dia, -MESES_DA_REINCIDENCIA);
  for (const anterior of antecedentes) {
    const { codigo, cienteEm, emVigor } = anterior;
    if (codigo === infracao && emVigor && cienteEm && desde <= cienteEm && cienteEm < dia)
      return `Pode haver reincidência: a mesma infração está ${ondeEsta(anterior)}, com ciência em ${formatarData(cienteEm)}.`;
  }
  return null;
}
