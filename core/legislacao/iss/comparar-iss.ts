import { Recusa, tentar, type Data, type Decimal } from '../../kernel/index.js';
import { Anotador } from '../memoria.js';
import type { Regras } from '../regras.js';
import { conferirDps } from './conferir-dps.js';
import { Criticas } from './criticas.js';
import { LISTA_DE_SERVICOS } from './lista-de-servicos.js';
import { tratamentoDe } from './tratamento.js';

export interface AliquotaAlterada {
  readonly item: string;
  readonly descricao: string;
  readonly antes: Decimal;
  readonly depois: Decimal;
}

/** Of a plain service by a local provider; `undefined` if the law refuses it. */
function aliquotaEm(regras: Regras, item: string, hoje: Data): Decimal | undefined {
  const municipio = regras.legislacao.municipio.codigoIbge;
  const dps = conferirDps(new Criticas(), { item, valorServicos: 100_000n }, { hoje, municipio });
  const prestador = { municipio, regime: 'normal', simples: null, beneficios: [] } as const;
  const servico = { dps, prestador, tomadorSubstituto: false };
  const tratamento = tentar(() => tratamentoDe(regras, new Anotador(regras, hoje), servico));
  return tratamento instanceof Recusa ? undefined : tratamento.aliquota;
}

/** The subitems whose rate on that day differs between two laws. A table's rows alone do not tell: one may come or go. */
export function aliquotasAlteradas(leis: { antes: Regras; depois: Regras }, data: Data): AliquotaAlterada[] {
  return LISTA_DE_SERVICOS.flatMap(({ item, descricao }) => {
    const [antes, depois] = [aliquotaEm(leis.antes, item, data), aliquotaEm(leis.depois, item, data)];
    return antes && depois && !antes.igualA(depois) ? { item, descricao, antes, depois } : [];
  });
}
