import { type Data, dataDe, Decimal, formatarData } from '../../kernel/index.js';
import { nomeDaOpcao } from '../iptu/imovel.js';
import type { Json } from '../json.js';
import { formatarComUnidade, type Unidade } from '../unidades.js';
import { Faixas } from './faixas.js';
import type { DiaDoAno, FormatoDeFaixas, Parametro } from './parametro.js';
import { TabelaDeValores } from './tabela.js';

// The stored forms, as `validarValor` gives them.
export type TabelaEmJson = Readonly<Record<string, string>>;
export type FaixasEmJson = readonly { ate: string | null; valor: string }[];
type DiaEmJson = { dia: number; mes: number };

/** Turns a valid stored value into what formulas read. */
export function lerValor(parametro: Parametro, json: Json): unknown {
  switch (parametro.tipo) {
    case 'numero':
    case 'dinheiro':
      return Decimal.de(json as string);
    case 'tabela':
      return TabelaDeValores.de(parametro.nome, json as TabelaEmJson);
    case 'faixas':
      return new Faixas(
        (json as FaixasEmJson).map(({ ate, valor }) => ({
          ate: ate === null ? null : Decimal.de(ate),
          valor: Decimal.de(valor),
        })),
      );
    case 'diaDoAno': {
      const { dia, mes } = json as DiaEmJson;
      return { em: (ano) => dataDe(ano, mes, dia) } satisfies DiaDoAno;
    }
    case 'inteiro':
    case 'data':
    case 'texto':
      return json;
  }
}

const formatarCifra = (cifra: string | number, unidade: Unidade) => formatarComUnidade(Decimal.de(cifra), unidade);

function formatarFaixas({ unidade, unidadeDosLimites }: FormatoDeFaixas, faixas: FaixasEmJson): string {
  const semLimite = faixas.length > 1 ? 'acima disso' : 'sempre';
  const alcance = (ate: string | null) => (ate === null ? semLimite : `até ${formatarCifra(ate, unidadeDosLimites)}`);
  return faixas.map(({ ate, valor }) => `${alcance(ate)}: ${formatarCifra(valor, unidade)}`).join('; ');
}

/** A valid stored value in pt-BR. `chaves` keeps only those rows of a table. */
export function formatarValor(parametro: Parametro, json: Json, chaves?: readonly string[]): string {
  switch (parametro.tipo) {
    case 'numero':
    case 'dinheiro':
    case 'inteiro':
      return formatarCifra(json as string | number, parametro.unidade);
    case 'tabela': {
      // A zona is often a bare number.
      const prefixo = parametro.por === 'zona' ? 'zona ' : '';
      const linhas = Object.entries(json as TabelaEmJson)
        .filter(([chave]) => chaves?.includes(chave) ?? true)
        .map(([chave, valor]) => `${prefixo}${nomeDaOpcao(chave)}: ${formatarCifra(valor, parametro.unidade)}`);
      return linhas.join('; ') || 'sem valores';
    }
    case 'faixas':
      return formatarFaixas(parametro, json as FaixasEmJson);
    case 'diaDoAno': {
      const { dia, mes } = json as DiaEmJson;
      return formatarData(dataDe(2000, mes, dia)).slice(0, 5);
    }
    case 'data':
      return formatarData(json as Data);
    case 'texto':
      return json as string;
  }
}
