import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, HEADER } from '../../../../../test/town.js';
import { runTarefa } from '../../../../../core/platform/jobs/run-tarefa.js';

// With no workers, a Tarefa waits until the test runs it.
const erario = useInstallation({ workers: false });
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>.csv';

test('a Tarefa is found in the list, stopped, resumed, and followed to its result', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/tarefas', { as: await town.as('fiscal') });
  await tab.see('Nenhuma tarefa ainda');
  await tab.check('tarefas-vazio');
  const arquivoId = await town.upload([HEADER, CASA, CASA].join('\n'), MARKUP);
  const { id } = await town.mutate('importarImoveis', { arquivoId }, 'tarefa { id }');
  await tab.page.reload();
  await tab.click(`Importação de imóveis: ${MARKUP}`);
  await tab.see('Na fila…');
  await tab.check('tarefa-na-fila', { settled: false });
  await tab.click('Interromper');
  await tab.see('Situação Interrompida');
  await tab.click('Continuar de onde parou');
  await tab.see('Na fila…');

  await runTarefa(town.session, id);
  await tab.see('Imóveis novos 1', 'A inscrição casa já veio na linha 2', 'Linhas rejeitadas CSV');
  await tab.check('tarefa');
  await tab.click('Tarefas');
  await tab.see('1 linha aceita; 1 rejeitada');
  await tab.check('tarefas');

  const tesouraria = await browser.open(town, `admin/tarefas/${id}`, { as: await town.as('tesouraria') });
  await tesouraria.see('Tarefa não encontrada');
});
