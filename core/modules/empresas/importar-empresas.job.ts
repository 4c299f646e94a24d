import { insertRows, recordChanges, Scratch, updateRows, type Act } from '../../platform/index.js';
import { definirImportacao, type Lote } from '../planilhas/index.js';
import { COLUNAS_DO_CADASTRO } from './colunas-do-cadastro.js';
import { chavesDe, PlanoDeImportacao } from './planejar-importacao.js';

/** Keeps in the database, not in memory, the line on which each inscrição came. */
async function planejar(act: Act, { tarefaId, linhas }: Lote): Promise<PlanoDeImportacao> {
  const aceitas = new Scratch<number>(tarefaId, 'aceitas');
  const vistas = new Map((await aceitas.find(act, chavesDe(linhas))).map(({ chave, dados }) => [chave, dados]));
  const jaVistas = vistas.size;
  const plano = await PlanoDeImportacao.de(act, linhas, vistas);
  await aceitas.add(
    act,
    [...vistas].slice(jaVistas).map(([chave, dados]) => ({ chave, dados })),
  );
  return plano;
}

async function importar(act: Act, lote: Lote): Promise<PlanoDeImportacao> {
  const plano = await planejar(act, lote);
  if (lote.simular) return plano;
  await plano.pessoas.gravar(act);
  for (const tabela of ['empresa', 'enquadramento'] as const) {
    await insertRows(act, tabela, plano.novos[tabela]);
    await updateRows(act, tabela, plano.alterados[tabela]);
  }
  await recordChanges(act, plano.mudancas);
  return plano;
}

export const importarEmpresas = definirImportacao({
  cadastro: 'empresas',
  tipo: 'importarEmpresas',
  permissao: 'empresas.importar',
  title: ({ simular }) => (simular ? 'Conferência de um cadastro de empresas' : 'Importação de empresas'),
  leitor: () => Promise.resolve({ campos: COLUNAS_DO_CADASTRO, importar }),
});
