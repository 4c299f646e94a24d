import { agrupar, garantido, Recusa } from '../../kernel/index.js';
import { Hook, insertRows, newId, takeNumbers, type Act } from '../../platform/index.js';
import { totalDe } from '../debitos/index.js';
import { novosBoletos } from './boleto.js';
import type { Cobranca } from './cobranca.js';
import { codigosLocais } from './codigos-locais.js';
import type { Convenio } from './convenio.js';
import { linhasDe, SEQUENCIA_DAS_GUIAS, type Guia, type ItemDaGuia, type LinhaGuardada } from './guia.js';
import { escolherMeios, type Meio } from './meio-de-cobranca.js';
import { gravarCobrancas } from './registro.js';

export type NovaGuia = Pick<Guia, 'tipo' | 'vencimento' | 'contribuinteId' | 'origemId' | 'exemplo'> &
  Partial<Pick<Guia, 'carneId' | 'parcela' | 'avisos' | 'mensagemId'>> & { readonly itens: readonly ItemDaGuia[] };

/**
 * Runs once for each convênio, with guias that are stored and their cobranças that are about to be. A handler may put
 * other `cobrancas` in their place, made by `novaCobranca`: a dynamic Pix for the static one, say.
 */
export const guiasACobrar = new Hook<{
  readonly convenio: Convenio;
  readonly guias: readonly Guia[];
  cobrancas: Cobranca[];
}>();

async function cobrar(act: Act, emitidas: readonly (Meio & { guia: Guia })[]): Promise<void> {
  for (const [convenio, suas] of agrupar(emitidas, (emitida) => emitida.convenio)) {
    const guias = suas.map(({ guia }) => guia);
    const cobrancas =
      convenio.modalidade === 'boleto'
        ? await novosBoletos(
            act,
            convenio,
            suas.map(({ guia, pagador }) => ({ guia, pagador: garantido(pagador) })),
          )
        : guias.flatMap((guia) => codigosLocais(act, guia, convenio));
    const lote = { convenio, guias, cobrancas };
    await guiasACobrar.run(act, lote);
    await gravarCobrancas(act, lote.cobrancas);
  }
}

async function numerarEGravar(act: Act, novas: readonly NovaGuia[]): Promise<Guia[]> {
  const primeiro = await takeNumbers(act, SEQUENCIA_DAS_GUIAS, novas.length);
  const emitidas = novas.map(({ itens, carneId = null, parcela = null, avisos = [], ...nova }, indice) => {
    const guia: Guia = {
      id: newId(),
      numero: primeiro + BigInt(indice),
      valor: totalDe(linhasDe(itens)),
      emitidaEm: act.hoje,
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
  return guias;
}

/** Numbers and stores guias, each with its codes. One of débito automático has none: its caller asks for the debit. */
export async function gravarGuias(act: Act, novas: readonly NovaGuia[], convenio: Convenio): Promise<Guia[]> {
  if (novas.length === 0) return [];
  const meioDe = await escolherMeios(act, convenio, novas);
  const comMeios = novas.map((nova) => {
    const meio = meioDe(nova);
    if (meio instanceof Recusa) throw meio;
    return { nova: { ...nova, exemplo: nova.exemplo || meio.convenio.exemplo }, meio };
  });
  const guias = await numerarEGravar(
    act,
    comMeios.map(({ nova }) => nova),
  );
  if (convenio.modalidade === 'debito_automatico') return guias;
  await cobrar(
    act,
    comMeios.map(({ meio }, indice) => ({ ...meio, guia: garantido(guias[indice]) })),
  );
  return guias;
}

/** For what was paid before it had a guia. No bank hears of it, and it has no code to be paid by. */
export async function gravarGuiaSemCobranca(act: Act, nova: NovaGuia): Promise<Guia> {
  return garantido((await numerarEGravar(act, [nova]))[0]);
}
