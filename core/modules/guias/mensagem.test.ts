import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { CASA, LOTE } from '../../../test/town.js';

const erario = useInstallation();

const definir = (cidade, pedido) =>
  cidade.mutate('definirMensagemImpressa', { tributo: 'iptu', ...pedido }, 'mensagens { exercicio }');
const textoDe = async (cidade, { pdf }) => (await pdfPages(await cidade.download(pdf))).join(' ');

async function emitir(cidade, inscricao) {
  const { id, debitos } = await cidade.lancamento(inscricao, 'id debitos { id }');
  const carne = await cidade.mutate('emitirCarne', { lancamentoId: id }, 'carne { pdf guias { pdf } }');
  return [carne, carne.guias[1], await cidade.mutate('emitirGuia', { debitoIds: [debitos[0].id] }, 'guia { pdf }')];
}

test("a document keeps the message of the day it was issued: its year's own, or else the general one", async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await definir(cidade, { noCarne: '[geral no carnê]', naGuia: '[geral na guia]' });
  await definir(cidade, { exercicio: 2026, noCarne: '[2026]', naGuia: '[2026]' });
  const antigos = await emitir(cidade, 'casa');
  await definir(cidade, { exercicio: 2025, noCarne: '[<b>2025</b> (no carnê)]' });
  const novos = await emitir(cidade, 'lote');
  expect(await definir(cidade, { exercicio: 2025, noCarne: ' ' })).toEqual([{ exercicio: 2026 }, { exercicio: null }]);

  const mensagens = [];
  for (const documento of [...antigos, ...novos])
    mensagens.push(/\[(.*?)\]/.exec(await textoDe(cidade, documento))?.[1]);
  expect(mensagens).toEqual([
    'geral no carnê',
    'geral na guia',
    'geral na guia',
    '<b>2025</b> (no carnê)',
    undefined,
    undefined,
  ]);
});

test('a message is limited by the room on the paper, and the preview breaks it as the paper does', async () => {
  const cidade = await erario.assessed(CASA);
  const previa = async (texto) =>
    (
      await cidade.query('query ($texto: String!) { p: previaDaMensagemImpressa(texto: $texto) { linhas problema } }', {
        texto,
      })
    ).p;
  expect(await previa('Um\r\n\r\n dois  \ntrês?')).toEqual({ linhas: ['Um', 'dois', 'três?'], problema: null });
  for (const [noCarne, causa] of [
    ['1\n2\n3\n4', 'não cabe'],
    ['WWWW '.repeat(50), 'não cabe'],
    ['Pague 😀', '"😀" não sai no papel'],
  ]) {
    await expect(definir(cidade, { noCarne })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', causa, 'noCarne'));
    expect((await previa(noCarne)).problema).toContain(causa);
  }

  const longa = 'Pague em dia e ajude a cidade. '.repeat(12).trim();
  await definir(cidade, { noCarne: longa });
  expect((await previa(longa)).linhas).toHaveLength(3);
  expect(await textoDe(cidade, (await emitir(cidade, 'casa'))[0])).toContain(longa);
});

test('the example convênio stays an example until it has a real emissor', async () => {
  const cidade = await erario.town();
  const salvar = (emissor) =>
    cidade.mutate(
      'salvarConvenio',
      { banco: '001', numero: '123456', emissor, chavePix: null },
      'convenio { exemplo }',
    );
  expect([await salvar('0000'), await salvar('1234')]).toEqual([{ exemplo: true }, { exemplo: false }]);
});
