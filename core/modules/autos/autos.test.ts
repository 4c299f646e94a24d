import { comAuto, darCiencia } from '../../../test/autos.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, MARIA } from '../../../test/town.js';

const erario = useInstallation();

test('an auto is owed from its ciência, with its own fine in place of the late one, and is not collected while it can be challenged', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const auto = await comAuto(cidade, (await cidade.contribuinte(MARIA)).id);
  const debitos = async () =>
    (await cidade.contribuinte(MARIA, 'debitos { nodes { valor vencimento atualizado { multa } } }')).debitos.nodes;
  const certidao = async () => (await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { tipo }')).tipo;
  expect([await debitos(), await certidao()]).toEqual([[], 'NEGATIVA']);

  await darCiencia(cidade, auto, '2025-01-15');
  // Twenty business days from 21 January, after the recess.
  expect(
    (await debitos()).map(({ valor, vencimento, atualizado }) => `${valor} ${vencimento} ${atualizado.multa}`).sort(),
  ).toEqual([
    '1000.00 2024-10-10 0.00',
    '200.00 2025-02-17 0.00',
    '200.00 2025-02-17 0.00',
    '400.00 2024-11-11 0.00',
    '500.00 2025-02-17 0.00',
  ]);
  erario.today('2025-02-17');
  expect(await certidao()).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  erario.today('2025-02-18');
  expect(await certidao()).toBe('POSITIVA');
});
