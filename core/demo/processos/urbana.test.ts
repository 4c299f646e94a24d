import { useInstallation } from '../../../test/installation.js';
import { CASA } from '../../../test/town.js';
import { publicarNoticias } from './noticias.js';
import { fiscalizarOsBairros } from './urbana.js';

const erario = useInstallation();

test("the demo's inspections and news are made once, even if loaded twice", async () => {
  const cidade = await erario.town();
  await cidade.importar(...Array.from({ length: 8 }, (_, numero) => CASA.replace('casa', `casa${numero}`)));
  const { session } = cidade;
  for (let vez = 0; vez < 2; vez++) {
    await fiscalizarOsBairros({ fiscal: { session } });
    await publicarNoticias(session);
  }
  const listas = ['fiscalizacoesUrbanas', 'medidasUrbanas', 'autosUrbanos', 'noticias', 'noticiasPublicadas'];
  const lido = await cidade.query(`{ ${listas.map((lista) => `${lista} { totalCount }`).join(' ')} }`);
  expect(listas.map((lista) => lido[lista].totalCount)).toEqual([3, 2, 1, 3, 2]);
  expect(await cidade.violations()).toEqual([]);
});
