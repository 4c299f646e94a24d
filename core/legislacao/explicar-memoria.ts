import { type Campo, type Centavos, type Data, Decimal, formatarData } from '../kernel/index.js';
import { explicarEntradasDoIptu, resumirEntradasDoIptu } from './iptu/entradas.js';
import { ISS } from './iss/formula.js';
import type { Memoria, ValorUsado } from './memoria.js';
import { formatarValor } from './parametros/valores.js';
import type { Regras } from './regras.js';
import { formatarComUnidade, type Unidade } from './unidades.js';

export interface Linha {
  readonly rotulo: string;
  readonly valor: string;
}

export interface ParametroExplicado {
  readonly nome: string;
  readonly valor: string;
  readonly inicio: Data;
  readonly fundamento: string;
  readonly exemplo: boolean;
}

export interface MemoriaExplicada {
  readonly formula: string;
  readonly fundamento: string;
  readonly entradas: Linha[];
  readonly parametros: ParametroExplicado[];
  readonly passos: Linha[];
}

function explicarCifra(cifra: string, unidade: Unidade): string {
  // A step may hold more digits than `Decimal` reads back.
  return formatarComUnidade(Decimal.de(cifra.replace(/(\.\d{30})\d+$/, '$1')), unidade);
}

function explicarCampo(campo: Campo | undefined, valor: string | null): string {
  if (valor === null) return 'não informado';
  if (campo?.tipo === 'booleano') return valor === 'true' ? 'sim' : 'não';
  if (campo?.tipo === 'data') return formatarData(valor as Data);
  return (campo?.tipo === 'decimal' && Decimal.ler(valor)?.formatar()) || valor;
}

function explicarValor(regras: Regras, usado: ValorUsado): ParametroExplicado {
  const [id, ...chaves] = typeof usado === 'string' ? [usado] : usado;
  const vigencia = regras.vigenciaPorId(id);
  if (!vigencia) throw new Error(`Invariant broken: a memória cites vigência ${id}, which is gone`);
  const { inicio, fundamento, exemplo } = vigencia;
  const parametro = regras.parametro(vigencia.parametro);
  // An old assessment stays readable after its plugin drops the parameter.
  const valor = parametro ? formatarValor(parametro, vigencia.valor, chaves) : JSON.stringify(vigencia.valor);
  return { nome: parametro?.nome ?? vigencia.parametro, valor, inicio, fundamento, exemplo };
}

export function explicarPassos({ passos }: Memoria): Linha[] {
  return passos.map(([rotulo, valor, unidade = 'R$']) => ({ rotulo, valor: explicarCifra(valor, unidade) }));
}

/** A stored memória in words that a citizen can follow. `regras` must hold every vigência that it cites. */
export function explicarMemoria(regras: Regras, memoria: Memoria): MemoriaExplicada {
  const [tipo, nome, versao] = memoria.formula;
  const { tributos, camposDoImovel = [] } = regras.legislacao;
  const formula = tributos.flatMap(({ formulas }) => formulas).find((f) => f.nome === nome && f.versao === versao);
  const campos = Object.entries(memoria.campos ?? {}).map(([nomeDoCampo, valor]) => {
    const campo = camposDoImovel.find((declarado) => declarado.nome === nomeDoCampo);
    return { rotulo: campo?.rotulo ?? nomeDoCampo, valor: explicarCampo(campo, valor) };
  });
  if (tipo === 'declarado') {
    const fundamento = 'O cálculo e a sua base legal são de quem informou o valor.';
    return { formula: nome, fundamento, entradas: campos, parametros: [], passos: explicarPassos(memoria) };
  }
  if (tipo === 'apuracao') {
    const parametros = memoria.valores.map((usado) => explicarValor(regras, usado));
    const { fundamento } = regras.tributo(ISS);
    return { formula: nome, fundamento, entradas: campos, parametros, passos: explicarPassos(memoria) };
  }
  return {
    formula: `${nome}, versão ${versao}`,
    fundamento: formula?.fundamento ?? 'Esta versão da fórmula não consta mais da legislação instalada.',
    entradas: [...(tipo === 'iptu' ? explicarEntradasDoIptu(memoria.entradas) : []), ...campos],
    parametros: memoria.valores.map((usado) => explicarValor(regras, usado)),
    passos: explicarPassos(memoria),
  };
}

/** The few facts of an assessment that its bill shows. */
export function resumirMemoria({ formula: [tipo], entradas, campos = {} }: Memoria, baseDeCalculo: Centavos): Linha[] {
  if (tipo === 'iss_fixo') return Object.entries(campos).map(([rotulo, valor]) => ({ rotulo, valor: valor ?? '' }));
  return tipo === 'iptu' ? resumirEntradasDoIptu(entradas, baseDeCalculo) : [];
}
