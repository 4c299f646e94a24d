import { useInstallation } from '../../../test/installation.js';
import { CASA, HEADER } from '../../../test/town.js';

const erario = useInstallation();

test("the list names each Tarefa in its user's words, and can leave out the rendering of single PDFs", async () => {
  const town = await erario.town();
  const arquivoId = await town.upload([HEADER, CASA, 'ruim;;;;;;;;;;;;;'].join('\n'), 'cadastro de 2025.csv');
  const { id } = await town.run('importarImoveis', { arquivoId });
  await town.lancar(2025);
  await town.carne('casa');
  await town.download((await town.lancamento('casa', 'carne { pdf }')).carne.pdf);
  await town.run('gerarRelatorio', { codigo: 'iptu-por-zona', formato: 'CSV' });

  const { todas, pedidas, tarefa } = await town.query(`{
    todas: tarefas { totalCount } pedidas: tarefas(semRotinas: true) { nodes { titulo nomeDoArquivo } }
    tarefa(id: "${id}") { erros: ocorrencias(tipo: ERRO) { nodes { tipo } } avisos: ocorrencias(tipo: AVISO) { totalCount } } }`);
  expect(todas.totalCount).toBe(4);
  expect(pedidas.nodes.map(Object.values)).toEqual([
    ['IPTU lançado por zona fiscal, em CSV', null],
    ['Lançamento do IPTU de 2025', null],
    ['Importação de imóveis', 'cadastro de 2025.csv'],
  ]);
  expect([tarefa.erros.nodes[0], tarefa.avisos.totalCount]).toEqual([{ tipo: 'ERRO' }, 0]);
});
