// One payment can be reported twice: by the bank's API or a clerk, and again in the bank's file. Pure.
import { agrupar } from '../../kernel/index.js';
import { CANAL_PIX, type Pagamento } from './pagamento.js';

const mesmoMeio = (a: Pagamento, b: Pagamento): boolean =>
  (a.canal === CANAL_PIX && b.canal === CANAL_PIX) || (a.cobrancaId !== null && a.cobrancaId === b.cobrancaId);

/** Of two reports about one guia. A source never reports the same money twice, as each of its reports has a key. */
function semelhanca(a: Pagamento, b: Pagamento): Pagamento['par'] {
  if (a.origem === b.origem) return null;
  // A clerk cannot tell the means from a receipt, and may have mistyped the amount or the day.
  if (a.origem === 'manual' || b.origem === 'manual')
    return a.valor === b.valor || a.pagoEm === b.pagoEm ? 'duvidoso' : null;
  const iguais = [mesmoMeio(a, b), a.valor === b.valor, a.pagoEm === b.pagoEm].filter(Boolean).length;
  return iguais === 3 ? 'confirmado' : iguais === 2 ? 'duvidoso' : null;
}

const nosPares = (pagamentos: Iterable<Pagamento>, par: Pagamento['par']): string[] =>
  [...pagamentos].flatMap((um) => (um.parId && um.par === par ? [um.id, um.parId] : []));

/** Certain pairs go first, and settle any doubt about either of their sides. */
function parearNaGuia(novos: readonly Pagamento[], antigos: readonly Pagamento[]): Pagamento[] {
  const mudados = new Map<string, Pagamento>();
  const ocupados = new Set(nosPares(antigos, 'confirmado'));
  const juntar = (par: Pagamento['par'], candidatos: readonly Pagamento[]) => {
    for (const novo of novos.filter(({ id }) => !ocupados.has(id))) {
      const outro = candidatos.find((antigo) => !ocupados.has(antigo.id) && semelhanca(novo, antigo) === par);
      if (!outro) continue;
      ocupados.add(novo.id).add(outro.id);
      mudados.set(novo.id, { ...novo, par, parId: outro.id });
    }
  };

  juntar('confirmado', antigos);
  for (const antigo of antigos) {
    if (antigo.par !== 'duvidoso' || antigo.parId === null) continue;
    if (ocupados.has(antigo.id) || ocupados.has(antigo.parId))
      mudados.set(antigo.id, { ...antigo, par: null, parId: null });
  }
  const atuais = antigos.map((antigo) => mudados.get(antigo.id) ?? antigo);
  for (const id of nosPares(atuais, 'duvidoso')) ocupados.add(id);
  juntar(
    'duvidoso',
    atuais.filter(({ estornoId }) => !estornoId),
  );
  return [...mudados.values()];
}

/** Pairs new reports with earlier ones of their guias, one to one. Gives, by id, those of either kind that changed. */
export function parear(novos: readonly Pagamento[], antigos: readonly Pagamento[]): Map<string, Pagamento> {
  const antigosDe = agrupar(antigos, ({ guiaId }) => guiaId);
  const mudados = [...agrupar(novos, ({ guiaId }) => guiaId)].flatMap(([guiaId, seus]) => {
    const anteriores = guiaId === null ? undefined : antigosDe.get(guiaId);
    return anteriores ? parearNaGuia(seus, anteriores) : [];
  });
  return new Map(mudados.map((pagamento) => [pagamento.id, pagamento]));
}
