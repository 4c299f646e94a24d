import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { LOTE, MARIA } from '../../../../test/town.js';

const erario = useInstallation();

const LADO = 'total pago aPagar parcelas { vencimento valor saldo } memoria { entradas { rotulo valor } }';
const simular = (cliente, input) =>
  cliente.mutate('simularRevisaoDoIptu', input, `previa { credito atual { ${LADO} } novo { ${LADO} } }`);

/** R$ 630,00 for 100 m², of which two parcelas of 78,75 were paid, and whose area then changed. */
async function corrigidoPara(areaTerreno) {
  const cidade = await erario.assessed(LOTE);
  const guias = await cidade.carne('lote');
  await cidade.pagar(guias[1], guias[2]);
  erario.today('2025-05-20');
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno });
  return [cidade, (await cidade.lancamento('lote')).id];
}

test('a preview shows what the revision then does, and keeps nothing', async () => {
  const [cidade, lancamentoId] = await corrigidoPara('80');
  const estado = () => cidade.query('{ atos { totalCount } lancamentos { totalCount } razao { lancado aReceber } }');
  const antes = await estado();
  const { atual, novo, credito } = await simular(cidade, { lancamentoId });
  expect(await estado()).toEqual(antes);
  expect(atual).toMatchObject({ total: '630.00', pago: '157.50', aPagar: '472.50' });
  expect({ ...novo, credito }).toMatchObject({ total: '504.00', pago: '157.50', aPagar: '346.50', credito: '0.00' });
  expect(novo.memoria.entradas).toContainEqual({ rotulo: 'Área do terreno', valor: '80 m²' });

  await cidade.mutate('revisarIptu', { lancamentoId, motivo: 'Área corrigida' });
  expect(await cidade.debitos('lote', 'vencimento valor saldo')).toEqual(novo.parcelas);
});

test('what was paid beyond the new tax is shown as the credit that it becomes', async () => {
  const [cidade, lancamentoId] = await corrigidoPara('10');
  const { novo, credito } = await simular(cidade, { lancamentoId });
  expect([novo.total, novo.aPagar, credito]).toEqual(['63.00', '0.00', '94.50']);
  await cidade.mutate('revisarIptu', { lancamentoId, motivo: 'Área corrigida' });
  expect((await cidade.contribuinte(MARIA, 'credito')).credito).toBe(credito);
  await expect(simular(cidade, { lancamentoId })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'já foi cancelado'),
  );
  await expect(simular(await cidade.as('atendente'), { lancamentoId })).rejects.toMatchObject({
    code: 'SEM_PERMISSAO',
  });
});
