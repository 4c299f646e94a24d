// What a challenge to a lançamento would dispute, and until when.
import { fimDoPrazo, garantido, indexar, type Data } from '../../kernel/index.js';
import { DataScalar, field, INHERITED, loadAll, optional, output, sql, type Batch } from '../../platform/index.js';
import { origemItemDeAuto } from '../autos/index.js';
import { origemPorId, resumoDaOrigemPorId } from '../debitos/index.js';
import { tipoDeComunicacaoPorCodigo } from '../dte/index.js';
import { NOTIFICACAO_DE_LANCAMENTO, type Lancamento } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { nomeDoLancamento } from './lancados.js';

@output('O que se contesta ao impugnar um lançamento: ele mesmo, ou todo o item do auto de que faz parte.', INHERITED)
export class Impugnavel {
  @field(() => String, 'O que é.')
  descricao!: string;

  @optional(() => DataScalar, 'O último dia do prazo. Nulo se não consta notificação, e ele ainda não corre.')
  prazoAte!: Data | null;
}

type ComAsDatas = Lancamento & Record<'notificadoEm' | 'declaradoEm' | 'prazoDoAuto', Data | null>;

/**
 * By the id of a lançamento. Its latest notice counts, since that is how staff correct a date. Declared tax needs none
 * (STJ, Súmula 436), or it could be suspended for ever after: its period runs from its due date, or from a later declaration.
 */
export const impugnavelPorLancamento: Batch<string, Impugnavel> = async (tx, ids) => {
  const lancamentos = await tx.query<ComAsDatas>(sql`
    select l.id, l.tributo, l.exercicio, l.competencia, l.origem_id, l.origem_tipo,
      (select data from notificacao where lancamento_id = l.id order by id desc limit 1) as notificado_em,
      greatest((select max(vencimento) from debito where lancamento_id = l.id),
        (select (praticado_em at time zone ${tx.tenant.fuso})::date from ato where id = l.ato_id)) as declarado_em,
      (select c.prazo_ate from item_do_auto i join auto_infracao a on a.id = i.auto_id
       join comunicacao c on c.id = a.comunicacao_id where i.id = l.origem_id) as prazo_do_auto
    from lancamento l where l.id = any(${ids})`);
  const [regras, porId] = [await regrasDe(tx), indexar(lancamentos, ({ id }) => id)];
  const defesa = garantido((await tipoDeComunicacaoPorCodigo(tx, [NOTIFICACAO_DE_LANCAMENTO.codigo]))[0]?.prazo);
  const origemIds = lancamentos.map(({ origemId }) => origemId);
  const origemDe = await loadAll(tx, resumoDaOrigemPorId, origemIds);
  const detalheDe = await loadAll(tx, origemPorId, origemIds);
  return ids.map((id) => {
    const lancamento = garantido(porId.get(id));
    const [{ notificadoEm, declaradoEm, prazoDoAuto }, origem] = [lancamento, origemDe(lancamento.origemId)];
    if (origem.tipo === origemItemDeAuto.tipo)
      return { descricao: `${origem.especie} nº ${origem.numero}: ${origem.descricao}`, prazoAte: prazoDoAuto };
    const desde = notificadoEm ?? (detalheDe(lancamento.origemId).declarada ? declaradoEm : null);
    return {
      descricao: `${nomeDoLancamento(regras, lancamento)} (${origem.especie.toLowerCase()} ${origem.numero})`,
      prazoAte: desde && fimDoPrazo(regras.calendario, desde, defesa),
    };
  });
};
