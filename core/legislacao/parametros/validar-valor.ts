import {
  Decimal,
  entradaInvalida,
  lerCampo,
  lerData,
  normalizar,
  Recusa,
  type TipoDeCampo,
} from '../../kernel/index.js';
import { chaveDeServico } from '../iss/lista-de-servicos.js';
import { chaveEstranha, ehLista, ehObjeto, type Json } from '../json.js';
import type { FormatoDeFaixas, FormatoDeTabela, Grandeza, Parametro } from './parametro.js';

const MAIOR_CIFRA = '999999999999';

function recusar(causa: string): never {
  throw entradaInvalida('valor', causa);
}

/** Says where in the value a refusal arose. */
function em<T>(lugar: string, validar: () => T): T {
  try {
    return validar();
  } catch (erro) {
    if (erro instanceof Recusa) recusar(`${lugar}: ${erro.message}`);
    throw erro;
  }
}

function somente(valor: object, ...chaves: string[]): void {
  const estranha = chaveEstranha(valor, chaves);
  if (estranha !== undefined) recusar(`"${estranha}" não existe. Informe só "${chaves.join('" e "')}".`);
}

function texto(formato: TipoDeCampo, valor: unknown, obrigatorio = true): string {
  if (typeof valor !== 'string') recusar('Informe um texto.');
  return lerCampo({ ...formato, nome: 'valor', rotulo: 'valor', obrigatorio }, valor) ?? '';
}

/** The least and the most that a figure may be. */
export function limitesDe(grandeza: Grandeza): { minimo: string; maximo: string } {
  const { minimo = '0', maximo = grandeza.unidade.startsWith('%') ? '100' : MAIOR_CIFRA } = grandeza;
  return { minimo, maximo };
}

function cifra(grandeza: Grandeza, valor: unknown, tipo: 'decimal' | 'inteiro' = 'decimal'): string {
  if (typeof valor !== 'string' && !Number.isSafeInteger(valor))
    recusar('Informe um número. Se tiver casas decimais, escreva-o entre aspas, como em "12.50".');
  return texto({ tipo, ...limitesDe(grandeza) }, String(valor));
}

function dinheiro(grandeza: Grandeza, valor: unknown): string {
  const reais = Decimal.de(cifra(grandeza, valor));
  if (!reais.igualA(reais.arredondar())) recusar(`${reais.formatar()} tem fração de centavo. Use até duas casas.`);
  return reais.toString(2);
}

function chaveDe({ porServico }: FormatoDeTabela, escrita: string): string {
  const chave = texto({ tipo: 'texto' }, escrita);
  if (!porServico) return chave;
  return (
    chaveDeServico(chave) ??
    recusar('Não está na lista da LC 116/2003. Use um item, como 07, ou um subitem, como 07.02.')
  );
}

function tabela(formato: FormatoDeTabela, valor: unknown): Json {
  if (!ehObjeto(valor)) recusar('Informe uma tabela, como em {"1": "420.00", "2": "210.00"}.');
  const fixas = formato.chaves && new Map(formato.chaves.map((chave) => [normalizar(chave), chave]));
  const linhas = new Map<string, [chave: string, valor: string]>();
  for (const [escrita, numero] of Object.entries(valor)) {
    const chave = em(`Chave "${escrita}"`, () => chaveDe(formato, escrita));
    const comparavel = normalizar(chave);
    if (linhas.has(comparavel)) recusar(`"${chave}" aparece duas vezes. Deixe uma só.`);
    if (fixas && !fixas.has(comparavel)) recusar(`"${chave}" não é uma opção. Use ${[...fixas.values()].join(', ')}.`);
    linhas.set(comparavel, [fixas?.get(comparavel) ?? chave, em(`Linha "${chave}"`, () => cifra(formato, numero))]);
  }
  const ausente = formato.chaves?.find((chave) => !linhas.has(normalizar(chave)));
  if (ausente !== undefined) recusar(`Falta o valor de "${ausente}".`);
  return Object.fromEntries(linhas.values());
}

function faixas(formato: FormatoDeFaixas, valor: unknown): Json {
  if (!ehLista(valor) || valor.length === 0)
    recusar('Informe as faixas, como em [{"ate": "1000", "valor": "0.5"}, {"ate": null, "valor": "1"}].');
  let anterior = '0';
  return valor.map((faixa, posicao) =>
    em(`Faixa ${posicao + 1}`, () => {
      if (!ehObjeto(faixa)) recusar('Informe "ate" e "valor".');
      somente(faixa, 'ate', 'valor');
      const aberta = faixa.ate === null || faixa.ate === undefined;
      if (aberta !== (posicao === valor.length - 1))
        recusar('A última faixa, e só ela, fica sem limite ("ate": null).');
      const ate = aberta ? null : cifra({ unidade: '' }, faixa.ate);
      if (ate !== null && !Decimal.de(ate).maiorQue(anterior))
        recusar(`O limite deve ser maior que ${Decimal.de(anterior).formatar()}.`);
      anterior = ate ?? anterior;
      return { ate, valor: cifra(formato, faixa.valor) };
    }),
  );
}

function diaDoAno(valor: unknown): Json {
  if (ehObjeto(valor)) somente(valor, 'dia', 'mes');
  const { dia, mes } = ehObjeto(valor) ? valor : {};
  const doisDigitos = (numero: number) => String(numero).padStart(2, '0');
  // 2000 is a leap year, so 29 February passes; in other years it falls on the 28th.
  if (typeof dia === 'number' && typeof mes === 'number' && lerData(`2000-${doisDigitos(mes)}-${doisDigitos(dia)}`))
    return { dia, mes };
  return recusar('Informe um dia que exista no calendário, como em {"dia": 10, "mes": 4}.');
}

/** The one form in which a value is stored. Refuses one that its parameter cannot take, with the cause and the remedy. */
export function validarValor(parametro: Parametro, valor: unknown): Json {
  return em(parametro.nome, () => {
    switch (parametro.tipo) {
      case 'numero':
        return cifra(parametro, valor);
      case 'dinheiro':
        return dinheiro(parametro, valor);
      case 'inteiro':
        return Number(cifra(parametro, valor, 'inteiro'));
      case 'tabela':
        return tabela(parametro, valor);
      case 'faixas':
        return faixas(parametro, valor);
      case 'diaDoAno':
        return diaDoAno(valor);
      case 'data':
        return texto({ tipo: 'data' }, valor);
      case 'texto':
        return texto({ tipo: 'texto', tamanhoMaximo: parametro.tamanhoMaximo }, valor, false);
    }
  });
}
