import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';

const erario = useInstallation({ workers: false });

const ler = async ({ visitor }) => (await visitor.query('{ portal { aviso telefone baseLegal } }')).portal;

test("what an administrator writes is that town's alone, and stays until it is changed or erased", async () => {
  const [cidade, outra] = [await erario.town(), await erario.town()];
  const baseLegal = expect.stringContaining('13.709');
  await cidade.mutate('alterarPortal', { aviso: ' Desconto até abril ', telefone: '156' });
  expect(await ler(cidade)).toEqual({ aviso: 'Desconto até abril', telefone: '156', baseLegal });
  expect(await ler(outra)).toEqual({ aviso: null, telefone: null, baseLegal });
  await cidade.mutate('alterarPortal', { aviso: '' });
  expect(await ler(cidade)).toEqual({ aviso: null, telefone: '156', baseLegal });
});

test('a bad value saves nothing, and a clerk may change nothing', async () => {
  const cidade = await erario.town();
  for (const [campo, valor] of Object.entries({ email: 'tributos', telefone: 'ramal 2', baseLegal: ' ' })) {
    await expect(cidade.mutate('alterarPortal', { aviso: 'Olá', [campo]: valor })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', campo),
    );
  }
  await expect((await cidade.as('atendente')).mutate('alterarPortal', { aviso: 'Olá' })).rejects.toMatchObject({
    code: 'SEM_PERMISSAO',
  });
  expect((await ler(cidade)).aviso).toBeNull();
});
