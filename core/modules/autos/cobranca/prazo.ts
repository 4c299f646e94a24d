import { garantido, idsDe, somarDias } from '../../../kernel/index.js';
import { updateRows } from '../../../platform/index.js';
import { adiarBloqueios, conceder, travarDebitos } from '../../debitos/index.js';
import { prazosProrrogados } from '../../dte/index.js';
import { itensPorAuto } from '../auto.js';
import { travarAutosDe } from './constituir.js';
import { debitosPorItem } from './origem.js';
import { ehMulta } from './receitas.js';

/** A longer period to challenge lengthens the hold and the first reduction, and moves the fines' due date. */
export const seguirOPrazoDeDefesa = prazosProrrogados.handler(async (act, comunicacoes) => {
  for (const auto of await travarAutosDe(act, idsDe(comunicacoes))) {
    const prazoAte = garantido(comunicacoes.find(({ id }) => id === auto.comunicacaoId)?.prazoAte);
    await updateRows(act, 'auto_infracao', [{ id: auto.id, prazoAte }]);
    const itemIds = idsDe((await itensPorAuto(act, [auto.id])).flat());
    const debitos = await travarDebitos(act, idsDe((await debitosPorItem(act, itemIds)).flat()));
    await adiarBloqueios(act, auto.id, somarDias(prazoAte, 1));
    const novosVencimentos = debitos
      .filter((debito) => ehMulta(debito) && debito.vencimento < prazoAte)
      .map(({ id: debitoId }) => ({ debitoId, tipo: 'prorrogacao' as const, vencimento: prazoAte }));
    if (novosVencimentos.length > 0) await conceder(act, null, novosVencimentos);
  }
});
