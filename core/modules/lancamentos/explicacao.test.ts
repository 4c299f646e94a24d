import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE } from '../../../test/town.js';

const erario = useInstallation();

test('a lançamento is told in a few sentences', async () => {
  const cidade = await erario.assessed(CASA);
  const { explicacao } = await cidade.lancamento('casa', 'explicacao');
  expect(explicacao).toEqual([
    'O município avaliou o imóvel em R$ 181.200,00, pelas regras que valiam em 01/01/2025. Esse é o valor venal.',
    'Sobre ele, o IPTU é de R$ 906,00, cerca de 0,5% do valor venal.',
    'Junto com o imposto são cobrados R$ 72,00 de taxas e contribuições.',
    'O total é de R$ 978,00, em 8 parcelas, a primeira em 10/04/2025.',
    'Em cota única, até 10/04/2025, são R$ 842,10: R$ 135,90 de desconto.',
  ]);
});

test('the cota única holds until its due date, or until a parcela is paid', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const ate = async (inscricao) => (await cidade.lancamento(inscricao, 'cotaUnicaAte')).cotaUnicaAte;
  await cidade.pagar((await cidade.carne('lote'))[1]);
  erario.today('2025-04-10');
  expect([await ate('casa'), await ate('lote')]).toEqual(['2025-04-10', null]);
  erario.today('2025-04-11');
  expect(await ate('casa')).toBeNull();
});

test("a debt's late charges are explained one by one, with the cap where it bit", async () => {
  const cidade = await erario.assessed(LOTE);
  const em = async (dia, parcela = 1) =>
    (await cidade.debitos('lote', `explicacao(em: "${dia}")`))[parcela - 1].explicacao;
  // 10 May 2025 is a Saturday.
  expect(await em('2025-05-12', 2)).toEqual([
    'Até 12/05/2025, o primeiro dia útil depois do vencimento, paga-se R$ 78,75, sem acréscimos.',
  ]);
  // April's IPCA of 0.43% gives 0,34; 1% of 79,09 gives 0,79; the cap is 1% of 78,75; the multa, 22 days at 0.33%.
  expect(await em('2025-05-02')).toEqual([
    'O valor de R$ 78,75 venceu em 10/04/2025. Em 02/05/2025, o atraso é de 22 dias.',
    'A correção monetária repõe a inflação do período: R$ 0,34, cerca de 0,43% do valor original.',
    'Os juros crescem com o tempo de atraso: R$ 0,45, cerca de 0,57% do valor corrigido.',
    'A multa é a penalidade pelo atraso: R$ 5,74, cerca de 7,26% do valor corrigido.',
    expect.stringContaining('somariam R$ 1,13. Ficaram em R$ 0,79'),
    'Somando tudo, paga-se R$ 85,28.',
    expect.stringContaining('Base legal: Código Tributário Nacional, art. 161'),
  ]);
});
