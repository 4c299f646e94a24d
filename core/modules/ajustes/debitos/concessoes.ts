// What the kinds that grant a concessão share.
import {
  agrupar,
  Decimal,
  entradaInvalida,
  formatarReais,
  idsDe,
  somar,
  type Centavos,
} from '../../../kernel/index.js';
import { loadAll, sql, type Act } from '../../../platform/index.js';
import {
  conceder,
  encargosDe,
  lerDebitos,
  revogarConcessoes,
  saldoPorDebito,
  totalDe,
  travarConcedidos,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';

export function lerPercentual(texto: string | null | undefined): Decimal {
  const percentual = Decimal.de(texto ?? 100);
  if (percentual.maiorQue(0) && !percentual.maiorQue(100)) return percentual;
  throw entradaInvalida('percentual', 'O percentual deve ser maior que 0, e no máximo 100.');
}

/** Takes these lines of principal off their debts. */
export function dispensar(
  act: Act,
  ajusteId: string,
  tipo: 'remissao' | 'extincao',
  linhas: readonly Linha[],
  desde = act.hoje,
) {
  const termos = [...agrupar(linhas, ({ debitoId }) => debitoId)].map(([debitoId, suas]) => ({
    debitoId,
    tipo,
    tetos: Object.fromEntries(suas.map(({ receita, valor }) => [receita, String(valor)])),
  }));
  return conceder(act, ajusteId, termos, desde);
}

async function devidoHoje(act: Act, ids: readonly string[]): Promise<Centavos> {
  const [regras, debitos] = [await regrasDe(act), await lerDebitos(act, sql`id = any(${ids})`)];
  const saldoDe = await loadAll(act, saldoPorDebito, ids);
  return somar(debitos, (debito) => encargosDe(regras, debito, totalDe(saldoDe(debito.id)), act.hoje).total);
}

/** Makes a change and takes it back, to say what these debts cost before and after it. */
async function antesEDepois(act: Act, ids: readonly string[], mudar: () => Promise<void>): Promise<string> {
  const antes = await devidoHoje(act, ids);
  await act.query(sql`savepoint previa`);
  await mudar();
  const depois = await devidoHoje(act, ids);
  await act.query(sql`rollback to savepoint previa`);
  return antes === depois
    ? `O que se deve hoje por eles continua em ${formatarReais(antes)}.`
    : `O que se deve hoje por eles passa de ${formatarReais(antes)} para ${formatarReais(depois)}, com os acréscimos.`;
}

/** The undoing of any concessão. `efeito` says what comes back. */
export const revogacao = (efeito: string): TipoDeAjuste['desfazer'] => ({
  async avaliar(act, { ajuste }) {
    const debitos = await travarConcedidos(act, ajuste.id);
    return [
      efeito,
      await antesEDepois(act, idsDe(debitos), () => revogarConcessoes(act, ajuste.id)),
      'Os pagamentos feitos desde o ajuste são aplicados de novo, como se ele não tivesse existido.',
    ];
  },
  aplicar: (act, { ajuste }) => revogarConcessoes(act, ajuste.id),
});
