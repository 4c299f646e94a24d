import { useInstallation } from '../../../test/installation.js';
import { importarCadastro } from '../arquivos.js';
import { cadastroDeExemplo } from '../cadastro.js';
import { criarContas } from '../contas.js';
import { criarSetores } from '../setores.js';
import { impugnarOIptu } from './contencioso.js';
import { lerElenco } from './elenco.js';

const erario = useInstallation();

test("the demo's judge has one dispute to judge and one upheld in part, once even if loaded twice, and no amount changes", async () => {
  const town = await erario.town();
  await importarCadastro(town.session, cadastroDeExemplo('santarem', 20));
  await town.lancar(2025);
  await town.imprimir(2025);
  await criarContas(town.session, 'uma senha de exemplo bem longa');
  await criarSetores(town.session);
  erario.today('2025-06-02');
  const [antes, elenco] = [await town.razao(), await lerElenco(town.session)];
  for (let times = 0; times < 2; times++) await impugnarOIptu(town.session, elenco);
  const { impugnacoes } = await town.query(
    '{ impugnacoes { nodes { fase tempestiva processo { responsavel { id } } } } }',
  );
  const processo = { responsavel: { id: elenco.julgador.id } };
  expect(impugnacoes.nodes).toEqual([
    { fase: 'PRAZO_DE_RECURSO', tempestiva: true, processo },
    { fase: 'PRIMEIRA_INSTANCIA', tempestiva: true, processo },
  ]);
  expect(await town.razao()).toEqual(antes);
});
