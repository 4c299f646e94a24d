import { insertRows, newId, takeNumbers, type Act } from '../../platform/index.js';
import { totalDe } from '../debitos/index.js';
import { cobrancasDe } from './cobranca.js';
import type { Convenio } from './convenio.js';
import { linhasDe, SEQUENCIA_DAS_GUIAS, type Guia, type ItemDaGuia, type LinhaGuardada } from './guia.js';

export type NovaGuia = Pick<Guia, 'tipo' | 'vencimento' | 'contribuinteId' | 'origemId' | 'exemplo'> &
  Partial<Pick<Guia, 'carneId' | 'parcela' | 'avisos' | 'mensagemId'>> & { readonly itens: readonly ItemDaGuia[] };

/** Numbers and stores guias, each with its codes. */
export async function gravarGuias(act: Act, novas: readonly NovaGuia[], convenio: Convenio): Promise<Guia[]> {
  if (novas.length === 0) return [];
  const primeiro = await takeNumbers(act, SEQUENCIA_DAS_GUIAS, novas.length);
  const emitidas = novas.map(({ itens, carneId = null, parcela = null, avisos = [], exemplo, ...nova }, indice) => {
    const guia: Guia = {
      id: newId(),
      numero: primeiro + BigInt(indice),
      valor: totalDe(linhasDe(itens)),
      emitidaEm: act.hoje,
      exemplo: exemplo || convenio.exemplo,
      atoId: act.atoId,
      carneId,
      parcela,
      avisos,
      mensagemId: null,
      ...nova,
    };
    return { guia, itens };
  });

  const guias = emitidas.map(({ guia }) => guia);
  await insertRows(act, 'guia', guias);
  await insertRows(
    act,
    'item_da_guia',
    emitidas.flatMap(({ guia, itens }) =>
      itens.map(({ debitoId, linhas }) => ({
        guiaId: guia.id,
        debitoId,
        linhas: linhas.map(({ receita, componente, valor }): LinhaGuardada => [receita, componente, String(valor)]),
      })),
    ),
  );
  await insertRows(
    act,
    'cobranca',
    guias.flatMap((guia) => cobrancasDe(act, guia, convenio)),
  );
  return guias;
}
