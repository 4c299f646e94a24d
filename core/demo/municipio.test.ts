import { useInstallation } from '../../test/installation.js';
import { pdfPages } from '../../test/pdf.js';
import { CASA } from '../../test/town.js';
import { vestirMunicipio } from './municipio.js';

const erario = useInstallation();

test('a demo town gets its colour, crest and message once, however often it is dressed', async () => {
  const cidade = await erario.assessed(CASA);
  const aparencia = async () => (await cidade.query('{ municipio { cor brasao } }')).municipio;
  const padrao = await aparencia();
  await vestirMunicipio(cidade.session, '2025-01-15');
  const vestida = await aparencia();
  await vestirMunicipio(cidade.session, '2025-01-15');
  expect([await aparencia(), vestida.cor === padrao.cor]).toEqual([vestida, false]);
  expect((await cidade.visitor.fetch(vestida.brasao)).status).toBe(200);

  await cidade.carne('casa');
  const carne = await cidade.download((await cidade.lancamento('casa', 'carne { pdf }')).carne.pdf);
  expect((await pdfPages(carne))[0]).toContain('postos de saúde de Santarém');
});
