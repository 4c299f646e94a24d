import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { pdfPages } from '../../../../test/pdf.js';
import { CASA, LOTE, MARIA, NESGA } from '../../../../test/town.js';

const erario = useInstallation();

const emitir = (cliente, input) => cliente.mutate('emitirExtrato', input, 'extrato { id total pdf }');
const texto = async (cidade, { pdf }) => (await pdfPages(await cidade.download(pdf))).join(' ');

test('the paper says whose it is, as of when and by whom, and shows the ledger as it was when issued', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const { id } = await cidade.contribuinte(MARIA);
  await cidade.mutate('alterarContribuinte', { id, nome: '<b>Maria</b> & (filhos)' });
  const [, guia] = await cidade.carne('lote');
  const extrato = await emitir(await cidade.as('atendente'), { contribuinteId: id, em: '2025-04-30' });
  await cidade.pagar(guia);

  const papel = await texto(cidade, extrato);
  for (const trecho of [
    'MUNICÍPIO DE SANTARÉM',
    'Extrato de débitos em 30/04/2025',
    'Emitido em 15/01/2025 12:00 por atendente',
    '<b>Maria</b> & (filhos)',
    '529.982.247-25',
    'IMÓVEL LOTE · RUA SÃO JOÃO, 9 - CENTRO',
    'IPTU 2025, parcela 1 de 8 10/04/2025 Vencido 78,75 0,00 0,00 5,20 83,95',
    // 6.6% of multa on 122,25 and on 78,75.
    'Total 16 1.608,00 0,00 0,00 13,27 1.621,27',
  ]) {
    expect(papel).toContain(trecho);
  }
  const { extratosEmitidos } = await cidade.contribuinte(MARIA, 'extratosEmitidos { nodes { id total pdf } }');
  expect(extratosEmitidos.nodes).toEqual([{ ...extrato, total: '1621.27' }]);
  expect((await (await cidade.as('parceiro')).fetch(extrato.pdf)).status).toBe(403);
});

test('a property that owes nothing gets a paper that says so, with its credit', async () => {
  const cidade = await erario.assessed(NESGA);
  const [, guia] = await cidade.carne('nesga');
  await cidade.pagar(guia, guia);
  const { id } = await cidade.imovel('nesga');
  const papel = await texto(cidade, await emitir(cidade, { imovelId: id }));
  expect(papel).toMatch(/Titular atual Desconhecido Não há débitos em aberto nessa data. Há um crédito de R\$ 63,00/);
  await expect(emitir(cidade, {})).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'só um'));
  await expect(emitir(cidade, { contribuinteId: id })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO', 'o contribuinte'),
  );
});
