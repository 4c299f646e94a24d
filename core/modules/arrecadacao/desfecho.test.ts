import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE } from '../../../test/town.js';
import { montarCodigoDeBarras } from '../../formats/febraban/index.js';

const erario = useInstallation();

const alheio = (valor, pagoEm) => ({
  codigoBarras: montarCodigoDeBarras({ valor: 100n, emissor: '9999', campoLivre: '7'.repeat(25) }),
  valor,
  pagoEm,
});

async function pagamentos(cidade, selecao, filtro = '') {
  return (await cidade.query(`{ pagamentos(ordem: LINHA, filtro: { ${filtro} }) { nodes { ${selecao} } } }`)).pagamentos
    .nodes;
}

test('each line of a return has its fate', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const [casa, lote] = [await cidade.carne('casa'), await cidade.carne('lote')];
  await cidade.pagar(
    casa[0],
    { ...lote[1], valor: '16.79', pagoEm: '2025-04-30' },
    // 10 May 2025 is a Saturday.
    { ...lote[2], pagoEm: '2025-05-12' },
    { ...lote[3], valor: '80.00' },
    casa[2],
    alheio('10.00', '2025-04-01'),
    { ...lote[4], valor: '0.00' },
  );
  expect((await pagamentos(cidade, 'desfecho diasDeAtraso restante acrescimos descontos')).map(Object.values)).toEqual([
    ['QUITOU', 0, '0.00', '0.00', '135.90'],
    ['PARCIAL', 20, '63.00', '1.04', '0.00'],
    ['QUITOU', 0, '0.00', '0.00', '0.00'],
    ['EXCEDENTE', 0, '0.00', '0.00', '0.00'],
    ['CREDITO', 0, '0.00', '0.00', '0.00'],
    ['NAO_IDENTIFICADO', 0, '0.00', '0.00', '0.00'],
    ['SEM_VALOR', 0, '0.00', '0.00', '0.00'],
  ]);
  const { retornos, filasDaArrecadacao } = await cidade.query(
    '{ retornos { nodes { desfechos { desfecho quantidade total } } } filasDaArrecadacao { naoIdentificados { quantidade total } } }',
  );
  expect(retornos.nodes[0].desfechos.slice(0, 2)).toEqual([
    { desfecho: 'QUITOU', quantidade: 2, total: '920.85' },
    { desfecho: 'PARCIAL', quantidade: 1, total: '16.79' },
  ]);
  expect(filasDaArrecadacao.naoIdentificados).toEqual({ quantidade: 1, total: '10.00' });

  const linhas = async (filtro) => (await pagamentos(cidade, 'linha', filtro)).map(({ linha }) => linha);
  const [{ guia }] = await pagamentos(cidade, 'guia { numero linhaDigitavel }');
  expect(await linhas('desfecho: PARCIAL')).toEqual([3]);
  expect(await linhas('comCredito: true')).toEqual([5, 6]);
  expect(await linhas('naoIdentificado: true')).toEqual([7]);
  expect(await linhas('naoIdentificado: false, comCredito: false, valor: "78.75"')).toEqual([4]);
  for (const texto of Object.values(guia)) expect(await linhas(`guia: "${texto}"`)).toEqual([2]);
  expect(await linhas('guia: "Maria"')).toEqual([]);
});

test('a short payment stays short when a later one completes it', async () => {
  const cidade = await erario.assessed(LOTE);
  const [, primeira] = await cidade.carne('lote');
  await cidade.pagar({ ...primeira, valor: '50.00', pagoEm: '2025-04-01' }, { ...primeira, valor: '28.75' });
  expect(await pagamentos(cidade, 'desfecho restante')).toEqual([
    { desfecho: 'PARCIAL', restante: '28.75' },
    { desfecho: 'QUITOU', restante: '0.00' },
  ]);
});

test('a parcela that a revision made smaller is settled, though its leftover falls on the next', async () => {
  const cidade = await erario.assessed(LOTE);
  await cidade.pagar((await cidade.carne('lote'))[1]);
  await cidade.importar(LOTE.replace(';100;', ';90;'));
  await cidade.mutate('revisarIptu', { lancamentoId: (await cidade.lancamento('lote')).id, motivo: 'Vistoria' });
  expect(await pagamentos(cidade, 'desfecho')).toEqual([{ desfecho: 'QUITOU' }]);
});

test('a file sent again leads to the first, with every line repeated', async () => {
  const cidade = await erario.assessed(LOTE);
  const arquivo = cidade.retorno((await cidade.carne('lote'))[1]);
  const [primeira, segunda] = [await cidade.baixar(arquivo), await cidade.baixar(arquivo)];
  for (const [{ id }, repetido] of [
    [primeira, false],
    [segunda, true],
  ]) {
    const { tarefa } = await cidade.query(`{ tarefa(id: "${id}") { baixa { retornos {
      tarefa { id } pagamentos { nodes { desfecho repetido(tarefaId: "${id}") } } } } } }`);
    expect(tarefa.baixa.retornos).toEqual([
      { tarefa: { id: primeira.id }, pagamentos: { nodes: [{ desfecho: 'QUITOU', repetido }] } },
    ]);
  }
  const parceiro = await cidade.as('parceiro');
  expect((await parceiro.query('{ retornos { nodes { tarefa { id } } } }')).retornos.nodes).toEqual([{ tarefa: null }]);
});

describe('the effect of a correction', () => {
  const EFEITO = 'efeito { debitos { antes depois } aplicado credito naoIdentificado reaplicaOutro }';
  const nada = { debitos: [], aplicado: '0.00', credito: '0.00', naoIdentificado: '0.00', reaplicaOutro: false };

  test('is shown with nothing kept, and is what the correction then does', async () => {
    const cidade = await erario.assessed(LOTE);
    const guias = await cidade.carne('lote');
    await cidade.pagar(alheio('78.75', '2025-05-08'), guias[1]);
    const [{ id: pagamentoId, guiasProvaveis }] = await pagamentos(cidade, 'id guiasProvaveis { parcela }');
    expect(guiasProvaveis.map(({ parcela }) => parcela)).toEqual([2, 3, 4, 5, 6, 7, 8]);

    const estado = async () => [await cidade.razao(), await cidade.query('{ atos { totalCount } }')];
    const [antes, guiaId] = [await estado(), guias[2].id];
    expect(
      await cidade.mutate('simularCorrecaoDePagamento', { pagamentoId, correcao: 'IDENTIFICAR', guiaId }, EFEITO),
    ).toEqual({
      ...nada,
      debitos: [{ antes: '78.75', depois: '0.00' }],
      aplicado: '78.75',
      naoIdentificado: '-78.75',
    });
    expect(await estado()).toEqual(antes);
    await cidade.mutate('identificarPagamento', { pagamentoId, guiaId, motivo: 'Comprovante' });
    expect((await cidade.saldos('lote')).slice(0, 3)).toEqual(['0.00', '0.00', '78.75']);
    expect(await cidade.razao()).toMatchObject({ naoIdentificado: '0.00' });
  });

  test('counts the double payment that would take the place of a reversed one', async () => {
    const cidade = await erario.assessed(LOTE);
    const [, primeira] = await cidade.carne('lote');
    await cidade.pagar(primeira, primeira);
    const [{ id: pagamentoId }] = await pagamentos(cidade, 'id');
    const simular = (correcao, quem = cidade) =>
      quem.mutate('simularCorrecaoDePagamento', { pagamentoId, correcao }, EFEITO);
    expect(await simular('ESTORNAR')).toEqual({ ...nada, credito: '-78.75', reaplicaOutro: true });
    await expect(simular('IDENTIFICAR', await erario.town())).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
    await expect(simular('RESTABELECER')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'não foi estornado'));
    await expect(simular('ESTORNAR', await cidade.as('fiscal'))).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  });
});
