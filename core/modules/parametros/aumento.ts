import { entradaInvalida, type Data } from '../../kernel/index.js';
import {
  algumValorAgrava,
  conferirAnterioridade,
  conferirIndexacao,
  diferencasEntre,
  ehIndexavel,
  INDICES,
  type Anterioridade,
  type Indexacao,
  type Regras,
} from '../../legislacao/index.js';
import { Hook, type Tx } from '../../platform/index.js';
import type { Mudanca, NovoValor } from './mudanca.js';

export interface Comparacao {
  readonly mudanca: Mudanca;
  /** The law, had the earlier value gone on. */
  readonly semAumento: Regras;
  /** Each tributo adds the receitas that would be higher for someone. */
  readonly receitasMaiores: Set<string>;
}

/** Each tributo that is assessed by a formula answers it, by running both laws on its own register. */
export const compararTributos = new Hook<Comparacao, Tx>();

export interface Veredito {
  /** Somebody would owe more, and not by inflation alone. */
  readonly aumenta: boolean;
  readonly indexacao: Indexacao | null;
  /** For a rise whose date of publication is known. */
  readonly anterioridade: Anterioridade | null;
}

function indexacaoDe(mudanca: Mudanca, indexador: string, publicadaEm: Data): Indexacao {
  const { parametro, nova, anterior, antes } = mudanca;
  const indice = INDICES.find(({ codigo }) => codigo === indexador && codigo !== 'selic');
  if (!indice) throw entradaInvalida('indexador', `"${indexador}" não é um índice de inflação que o Erário conheça.`);
  if (!ehIndexavel(parametro))
    throw entradaInvalida('indexador', 'Só a base de cálculo em reais e a unidade fiscal se corrigem pela inflação.');
  if (!anterior || anterior.inicio === nova.inicio)
    throw entradaInvalida('indexador', 'Não há um valor anterior a esse início para corrigir.');
  const datas = { anterior: anterior.inicio, inicio: nova.inicio, publicadaEm };
  return conferirIndexacao(antes.serie(indice.codigo), diferencasEntre(parametro, anterior.valor, nova.valor), datas);
}

/** Finds a rise in the figures or in their effect, and holds it to the Constitution's waits. */
export async function julgarAumento(tx: Tx, mudanca: Mudanca, pedido: NovoValor): Promise<Veredito> {
  const { parametro, nova, anterior, corrigida, depois } = mudanca;
  const { publicadaEm, indexador } = pedido;
  const indexacao = indexador ? indexacaoDe(mudanca, indexador, publicadaEm ?? tx.hoje) : null;
  if (!anterior || indexacao?.cobreOAumento) return { aumenta: false, indexacao, anterioridade: null };

  const receitasMaiores = new Set<string>();
  let aumenta = false;
  for (const { valor } of corrigida ? [anterior, corrigida] : [anterior]) {
    const mantida = depois.vigenciasDe(parametro).map((uma) => (uma === nova ? { ...nova, valor } : uma));
    await compararTributos.run(tx, { mudanca, semAumento: depois.com(parametro, mantida), receitasMaiores });
    aumenta ||= receitasMaiores.size > 0 || algumValorAgrava(parametro, diferencasEntre(parametro, valor, nova.valor));
  }
  if (!aumenta || !publicadaEm) return { aumenta, indexacao, anterioridade: null };

  // A taxa that follows the valor venal does not share the IPTU's exception.
  const outraReceitaSobe = depois.receitas.some(
    ({ codigo, especie }) => especie !== 'imposto' && receitasMaiores.has(codigo),
  );
  const soDaBaseDoIptu = parametro.papel === 'base_do_iptu' && !outraReceitaSobe;
  return {
    aumenta,
    indexacao,
    anterioridade: conferirAnterioridade({ publicadaEm, inicio: nova.inicio, soDaBaseDoIptu }),
  };
}
