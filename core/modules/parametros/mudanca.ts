import {
  encontrado,
  entradaInvalida,
  formatarData,
  lerTextoOpcional,
  Recusa,
  somarDias,
  tentar,
  type Data,
} from '../../kernel/index.js';
import {
  LinhaDoTempo,
  primeiraSobreposicao,
  validarValor,
  type Parametro,
  type Regras,
  type Vigencia,
} from '../../legislacao/index.js';
import { newId } from '../../platform/index.js';

export const TAMANHO_DO_FUNDAMENTO = 300;

export interface NovoValor {
  parametro: string;
  inicio: Data;
  fim?: Data | null;
  valor: unknown;
  fundamento?: string | null;
  publicadaEm?: Data | null;
  indexador?: string | null;
}

/** A new value that is not saved yet, with the town's law as it is and as it would be. */
export interface Mudanca {
  readonly parametro: Parametro;
  readonly nova: Vigencia;
  /** Its own end, or the eve of the next value. */
  readonly ultimoDia: Data | null;
  /** The one that starts on the same day. */
  readonly substituida: Vigencia | undefined;
  /** What the taxpayer had until then, against which a rise is measured. */
  readonly anterior: Vigencia | undefined;
  /** The replaced one, once it has begun: the taxpayer has had that too. */
  readonly corrigida: Vigencia | undefined;
  readonly antes: Regras;
  readonly depois: Regras;
  /** It reaches days that were already lived under another value. */
  readonly retroativa: boolean;
}

export const parametroDe = (regras: Regras, codigo: string): Parametro =>
  encontrado(regras.parametro(codigo), `o parâmetro "${codigo}"`, 'parametro');

/** A value of a shape that its plugin has since dropped cannot be compared. */
export const aindaServe = (parametro: Parametro, { valor }: Pick<Vigencia, 'valor'>): boolean =>
  !(tentar(() => validarValor(parametro, valor)) instanceof Recusa);

/** Checks a value against its parameter and the other values. One that starts on the same day as another replaces it. */
export function prepararMudanca(antes: Regras, novo: NovoValor, hoje: Data): Mudanca {
  const { inicio, fim = null } = novo;
  const parametro = parametroDe(antes, novo.parametro);
  const valor = validarValor(parametro, novo.valor);
  const fundamento = lerTextoOpcional('fundamento', novo.fundamento, TAMANHO_DO_FUNDAMENTO) ?? 'Valor em estudo';
  if (fim && fim < inicio) throw entradaInvalida('fim', 'O fim da vigência é anterior ao início.');

  const atuais = antes.vigenciasDe(parametro);
  const nova = { id: newId(), parametro: parametro.codigo, inicio, fim, valor, fundamento, exemplo: false };
  const substituida = atuais.find((atual) => atual.inicio === inicio);
  const vigencias = [...atuais.filter((atual) => atual !== substituida), nova];
  const choque = primeiraSobreposicao(vigencias);
  if (choque) {
    const mensagem = `"${parametro.nome}" teria dois valores em ${formatarData(choque)}. Ajuste o início ou o fim.`;
    throw new Recusa('CONFLITO', mensagem, 'inicio');
  }
  const anterior =
    new LinhaDoTempo('', atuais).periodos.findLast(({ item }) => item.inicio < inicio)?.item ?? substituida;
  const corrigida = inicio <= hoje && substituida !== anterior ? substituida : undefined;
  const comparavel = (vigencia?: Vigencia) => (vigencia && aindaServe(parametro, vigencia) ? vigencia : undefined);
  return {
    parametro,
    nova,
    ultimoDia: new LinhaDoTempo('', vigencias).periodos.find(({ item }) => item === nova)?.ultimoDia ?? null,
    substituida,
    anterior: comparavel(anterior),
    corrigida: comparavel(corrigida),
    antes,
    depois: antes.com(parametro, vigencias),
    retroativa: substituida ? inicio <= hoje : inicio < hoje,
  };
}

/** A value with an end does not bring back the one before it. Gives the first day left with none. */
export function ficaSemValorEm({ parametro, nova, depois }: Mudanca): Data | null {
  const dia = nova.fim && somarDias(nova.fim, 1);
  return dia && new LinhaDoTempo('', depois.vigenciasDe(parametro)).vigentesEm(dia).length === 0 ? dia : null;
}
