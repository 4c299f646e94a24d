import { useInstallation } from '../../../test/installation.js';
import { criarContas } from '../contas.js';
import { criarSetores } from '../setores.js';
import { lerElenco } from './elenco.js';
import { lancarPlantoes } from './produtividade.js';

const erario = useInstallation();

test("Muriaé's demo has a closed month of duty days, once even if loaded twice", async () => {
  const town = await erario.town({ plugins: ['muriae'] });
  await criarContas(town.session, 'uma senha de exemplo bem longa');
  await criarSetores(town.session);
  for (let times = 0; times < 2; times++) await lancarPlantoes(town.session, await lerElenco(town.session));
  expect(
    (await town.query('{ produtividade(mes: "2024-11") { fechadoPor extratos { total } } }')).produtividade,
  ).toEqual({
    fechadoPor: 'Cecília Prado',
    extratos: [{ total: '45' }, { total: '60' }],
  });
});
