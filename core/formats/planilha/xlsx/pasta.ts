import { posix } from 'node:path';
import { normalizar } from '../../../kernel/index.js';
import { arquivoInvalido, type Fonte } from '../fonte.js';
import { lotesDaAba, type Pasta } from './aba.js';
import { lerFormatos } from './formatos.js';
import { lerParte, xlsxDanificado, xlsxGrandeDemais, type Atributos } from './pacote.js';
import { TextosCompartilhados } from './textos.js';

const MAIS_ELEMENTOS = 1000;

/** The attributes of each element of the given names in a small part. */
async function lerElementos(caminho: string, parte: string, ...nomes: string[]): Promise<Atributos[]> {
  const achados: Atributos[] = [];
  await lerParte(caminho, parte, {
    abrir(elemento, atributos) {
      if (nomes.includes(elemento) && achados.push(atributos) > MAIS_ELEMENTOS) throw xlsxGrandeDemais();
    },
  });
  return achados;
}

/** The parts that one part points to; the empty name stands for the package itself. */
async function lerRelacoes(caminho: string, origem: string) {
  const { dir, base } = posix.parse(origem);
  const relacoes = await lerElementos(caminho, posix.join(dir, '_rels', `${base}.rels`), 'Relationship');
  return relacoes.map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    tipo: posix.basename(Type),
    parte: posix.resolve('/', dir, Target).slice(1),
  }));
}

function escolherAbas<Aba extends { nome: string; oculta: boolean }>(abas: Aba[], pedida: string | undefined): Aba[] {
  if (pedida === undefined) return abas.filter(({ oculta }) => !oculta);
  const aba = abas.find(({ nome }) => normalizar(nome) === normalizar(pedida));
  if (aba) return [aba];
  const nomes = abas.map(({ nome }) => `"${nome}"`).join(', ');
  throw arquivoInvalido(`O mapa pede a aba "${pedida}", mas a planilha só tem ${nomes}.`);
}

/** The sheet asked for, or else every visible one. */
export async function fontesDoXlsx(caminho: string, abaPedida: string | undefined): Promise<Fonte[]> {
  const livro = (await lerRelacoes(caminho, '')).find(({ tipo }) => tipo === 'officeDocument')?.parte;
  if (!livro) throw xlsxDanificado();
  const relacoes = await lerRelacoes(caminho, livro);
  const elementos = await lerElementos(caminho, livro, 'workbookPr', 'sheet');
  const abas = elementos.flatMap((atributos) => {
    const id = Object.entries(atributos).find(([nome]) => nome.endsWith(':id'))?.[1];
    const parte = relacoes.find((relacao) => relacao.id === id && relacao.tipo === 'worksheet')?.parte;
    return parte ? { nome: atributos.name ?? '', oculta: (atributos.state ?? 'visible') !== 'visible', parte } : [];
  });
  if (abas.length === 0) throw xlsxDanificado();
  const escolhidas = escolherAbas(abas, abaPedida);

  const parteDe = (procurado: string) => relacoes.find(({ tipo }) => tipo === procurado)?.parte;
  const [parteDosTextos, parteDosEstilos] = [parteDe('sharedStrings'), parteDe('styles')];
  const pasta: Pasta = {
    caminho,
    textos: new TextosCompartilhados(),
    formatos: parteDosEstilos ? await lerFormatos(caminho, parteDosEstilos) : [],
    desde1904: elementos.some(({ date1904 }) => date1904 === '1' || date1904 === 'true'),
  };
  if (parteDosTextos) await pasta.textos.carregar(caminho, parteDosTextos);
  return escolhidas.map(({ nome, parte }) => ({ aba: nome, lotes: () => lotesDaAba(pasta, parte) }));
}
