import { distintos, indexar, semMascara, type Campo } from '../../kernel/index.js';
import { Scratch, type Act } from '../../platform/index.js';
import { definirImportacao, type Lote } from '../planilhas/index.js';
import { camposExtrasDe } from './campos-do-imovel.js';
import { colunasDoCadastro } from './colunas-do-cadastro.js';
import { PlanoDeImportacao } from './planejar-importacao.js';
import { gravarImoveis } from './salvar-imoveis.js';
import { trocarTitulares } from './titularidade.js';

/** Keeps in the database, not in memory, the line on which each inscrição came. */
async function planejar(
  act: Act,
  extras: readonly Campo[],
  { tarefaId, simular, linhas }: Lote,
): Promise<PlanoDeImportacao> {
  const aceitas = new Scratch<number>(tarefaId, 'aceitas');
  const inscricoes = linhas.flatMap(({ valores }) => valores.inscricao ?? []);
  const vistas = new Map((await aceitas.find(act, inscricoes)).map(({ chave, dados }) => [chave, dados]));
  const jaVistas = vistas.size;
  // A dry run leaves nothing in the register for its later chunks to compare their inscrições with.
  const simuladas = new Scratch<string>(tarefaId, 'simuladas');
  const parecidas = simular ? await simuladas.find(act, distintos(inscricoes.map(semMascara))) : [];
  const plano = await PlanoDeImportacao.de(
    act,
    extras,
    linhas,
    vistas,
    parecidas.map(({ dados }) => dados),
  );
  const novas = [...vistas].slice(jaVistas);
  await aceitas.add(
    act,
    novas.map(([chave, dados]) => ({ chave, dados })),
  );
  if (simular) {
    const porChave = indexar(
      novas.map(([inscricao]) => inscricao),
      semMascara,
    );
    for (const { chave } of parecidas) porChave.delete(chave);
    await simuladas.add(
      act,
      [...porChave].map(([chave, dados]) => ({ chave, dados })),
    );
  }
  return plano;
}

async function importar(act: Act, extras: readonly Campo[], lote: Lote): Promise<PlanoDeImportacao> {
  const plano = await planejar(act, extras, lote);
  if (lote.simular) return plano;
  await plano.pessoas.gravar(act);
  await gravarImoveis(act, plano.gravacoes);
  await trocarTitulares(act, plano.trocas);
  return plano;
}

export const importarImoveis = definirImportacao({
  cadastro: 'imoveis',
  tipo: 'importarImoveis',
  permissao: 'imoveis.importar',
  title: ({ simular }) => (simular ? 'Conferência de um cadastro de imóveis' : 'Importação de imóveis'),
  async leitor(session) {
    const extras = await camposExtrasDe(session);
    return { campos: colunasDoCadastro(extras), importar: (act, lote) => importar(act, extras, lote) };
  },
});
