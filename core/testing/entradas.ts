// Cases may be plain JavaScript. A slip in one must fail it, never let it pass by comparing nothing.
import { type Centavos, type Data, Decimal, entradaInvalida, lerData, lerDinheiro } from '../kernel/index.js';
import {
  chaveEstranha,
  CONSERVACOES,
  type ImovelTributavel,
  type Legislacao,
  PADROES,
  SITUACOES,
  USOS,
} from '../legislacao/index.js';
import type { ImovelDoCaso } from './casos.js';

export const CHAVES_COMUNS = ['tipo', 'nome', 'espera', 'valores', 'indices', 'feriados'];

export function semChavesEstranhas(lugar: string, objeto: unknown, conhecidas: readonly string[]): void {
  if (typeof objeto !== 'object' || objeto === null) throw entradaInvalida(lugar, `Falta "${lugar}" no caso.`);
  const estranha = chaveEstranha(objeto, conhecidas);
  if (estranha === undefined) return;
  throw entradaInvalida(lugar, `"${estranha}" não existe em "${lugar}". Use: ${conhecidas.join(', ') || 'nada'}.`);
}

function leitor<T>(esperado: string, ler: (texto: string) => T | undefined) {
  return (campo: string, texto: unknown): T => {
    const lido = typeof texto === 'string' ? ler(texto) : undefined;
    if (lido === undefined) throw entradaInvalida(campo, `"${campo}" deve ser ${esperado}.`);
    return lido;
  };
}

export const lerReais = leitor<Centavos>("um valor em reais, entre aspas, como '1234.56'", lerDinheiro);
export const lerDataDoCaso = leitor<Data>("uma data, como '2027-04-10'", lerData);
export const lerNumero = leitor<Decimal>("um número entre aspas, como '360.5'", (texto) => Decimal.ler(texto));
export const lerTexto = leitor<string>('um texto, entre aspas', (texto) => texto);

export function lerInteiro(campo: string, valor: unknown): number {
  if (typeof valor === 'number' && Number.isSafeInteger(valor) && valor > 0) return valor;
  throw entradaInvalida(campo, `"${campo}" deve ser um inteiro positivo, sem aspas.`);
}

export function lerOpcao<T extends string>(campo: string, opcoes: readonly T[], texto: unknown): T | null {
  if (texto === undefined || texto === null) return null;
  return leitor(`um destes: ${opcoes.join(', ')}`, (escrito) => opcoes.find((opcao) => opcao === escrito))(
    campo,
    texto,
  );
}

export function lerImovel({ camposDoImovel = [] }: Legislacao, doCaso: ImovelDoCaso): ImovelTributavel {
  const imovel = {
    inscricao: 'do caso',
    zona: lerTexto('zona', doCaso.zona),
    bairro: doCaso.bairro ?? null,
    faceDeQuadra: doCaso.faceDeQuadra ?? null,
    areaTerreno: lerNumero('areaTerreno', doCaso.areaTerreno),
    fracaoIdeal: lerNumero('fracaoIdeal', doCaso.fracaoIdeal ?? '1'),
    situacao: lerOpcao('situacao', SITUACOES, doCaso.situacao) ?? 'meio',
    areaConstruida: lerNumero('areaConstruida', doCaso.areaConstruida ?? '0'),
    anoConstrucao: doCaso.anoConstrucao ?? null,
    uso: lerOpcao('uso', USOS, doCaso.uso),
    padrao: lerOpcao('padrao', PADROES, doCaso.padrao),
    conservacao: lerOpcao('conservacao', CONSERVACOES, doCaso.conservacao),
    campos: doCaso.campos ?? {},
  };
  const extras = camposDoImovel.map(({ nome }) => nome);
  semChavesEstranhas('imovel', doCaso, Object.keys(imovel));
  semChavesEstranhas('campos', imovel.campos, extras);
  for (const [nome, valor] of Object.entries(imovel.campos)) lerTexto(nome, valor);
  return imovel;
}
