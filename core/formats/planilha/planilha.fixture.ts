import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Campo } from '../../kernel/index.js';
import { abrirPlanilha, lerMapa, type Linha } from './index.js';

/** One field of each kind. */
export const CAMPOS: readonly Campo[] = [
  { nome: 'inscricao', rotulo: 'Inscrição', tipo: 'texto', obrigatorio: true },
  { nome: 'nome', rotulo: 'Proprietário', tipo: 'texto' },
  { nome: 'zona', rotulo: 'Zona', tipo: 'texto' },
  { nome: 'cpf_cnpj', rotulo: 'Documento', tipo: 'cpfCnpj' },
  { nome: 'cep', rotulo: 'CEP', tipo: 'cep' },
  { nome: 'area', rotulo: 'Área do terreno', tipo: 'decimal', minimo: '0' },
  { nome: 'fracao', rotulo: 'Fração', tipo: 'decimal', minimo: '0', maximo: '1' },
  { nome: 'ano', rotulo: 'Ano', tipo: 'inteiro', minimo: '1500' },
  { nome: 'uso', rotulo: 'Uso', tipo: 'opcao', opcoes: ['residencial', 'nao_residencial'] },
  { nome: 'vistoria', rotulo: 'Vistoria', tipo: 'data' },
  { nome: 'murado', rotulo: 'Murado', tipo: 'booleano' },
];

/** Reads this content from a file with no extension, as stored files are. */
export async function ler(conteudo: string | Uint8Array, mapa?: unknown, campos = CAMPOS) {
  const pasta = await mkdtemp(join(tmpdir(), 'erario-planilha-'));
  try {
    const caminho = join(pasta, 'arquivo');
    await writeFile(caminho, conteudo);
    const planilha = await abrirPlanilha(caminho, campos, mapa === undefined ? undefined : lerMapa(mapa));
    const linhas: Linha[] = [];
    for await (const linha of planilha.linhas()) linhas.push(linha);
    return { ...planilha, linhas, valores: linhas.map(({ valores }) => valores) };
  } finally {
    await rm(pasta, { recursive: true });
  }
}

export async function juntar(trechos: AsyncIterable<string>): Promise<string> {
  let texto = '';
  for await (const trecho of trechos) texto += trecho;
  return texto;
}
