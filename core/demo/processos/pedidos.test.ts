import { useInstallation } from '../../../test/installation.js';
import { importarCadastro } from '../arquivos.js';
import { cadastroDeExemplo } from '../cadastro.js';
import { criarContas } from '../contas.js';
import { receberNoPortal } from '../representacao.js';
import { criarSetores } from '../setores.js';
import { lerElenco } from './elenco.js';
import { fazerPedidos } from './pedidos.js';

const erario = useInstallation();

test("the demo's citizen has requests at each stage, once even if loaded twice, and no notice left unread", async () => {
  const town = await erario.town({ plugins: ['extrema'] });
  await importarCadastro(town.session, cadastroDeExemplo('extrema', 20));
  await town.act(receberNoPortal);
  await criarContas(town.session, 'uma senha de exemplo bem longa');
  await criarSetores(town.session);
  for (let times = 0; times < 2; times++) await fazerPedidos(town.session, await lerElenco(town.session));
  const { processos, comunicacoes } = await town.query(`{
    processos(ordem: ANTIGOS) { nodes { tipo situacao nota } } comunicacoes(filtro: { estado: SEM_CIENCIA }) { totalCount } }`);
  expect(processos.nodes).toEqual([
    { tipo: 'requerimento_geral', situacao: 'CONCLUIDO', nota: 5 },
    { tipo: 'revisao_do_iptu', situacao: 'AGUARDANDO_INTERESSADO', nota: null },
    { tipo: 'ouvidoria', situacao: 'EM_ANDAMENTO', nota: null },
  ]);
  expect(comunicacoes.totalCount).toBe(0);
});
