import { useInstallation } from '../../test/installation.js';
import { importarCadastro } from './arquivos.js';
import { cadastroDeExemplo } from './cadastro.js';
import { passosDoDebitoAutomatico } from './debito-automatico.js';
import { passosDoSimples } from './simples-nacional.js';

const erario = useInstallation();

test('the débito automático and the Simples of the demo can be lived twice, with the same result', async () => {
  const town = await erario.town();
  await importarCadastro(town.session, cadastroDeExemplo('santarem', 60));
  await town.lancar(2025);
  const viver = async () => {
    for (const [dia, fazer] of [
      ...passosDoDebitoAutomatico(town.session, 2025),
      ...passosDoSimples(town.session, '2025-10-01'),
    ]) {
      erario.today(dia);
      await fazer();
    }
    return town.query(`{ remessas { totalCount } pedidosDeDebito { nodes { situacao } } totaisDoSimples { total } }`);
  };
  const primeira = await viver();
  expect(primeira.remessas.totalCount).toBe(2);
  expect(new Set(primeira.pedidosDeDebito.nodes.map(({ situacao }) => situacao))).toEqual(
    new Set(['DEBITADO', 'RECUSADO']),
  );
  expect(primeira.totaisDoSimples.length).toBeGreaterThanOrEqual(3);
  expect(await viver()).toEqual(primeira);
});
