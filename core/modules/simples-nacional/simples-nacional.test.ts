import { useInstallation } from '../../../test/installation.js';
import { escreverDaf607 } from '../../formats/daf607/index.js';
import { sql } from '../../platform/index.js';

const erario = useInstallation();

const [PADARIA, FILIAL, OFICINA] = ['11222333000181', '11222333000262', '12ABC34501DE35'];
const das = (numeroDoDas, cnpj, principal, mais = {}) => ({
  numeroDoDas,
  cnpj,
  competencia: '2024-12',
  pagoEm: '2025-01-10',
  principal,
  ...mais,
});
const daf = (remessa, pagamentos, mais = {}) =>
  escreverDaf607({ data: '2025-01-13', remessa, bancoArrecadador: '237', siafi: '053599', pagamentos, ...mais });
const ATRASADO = das('1', PADARIA, 10_000n, { competencia: '2024-11', multa: 693n, juros: 100n, valorDoDas: 90_000n });

test('a town with no set-up posts it as revenue, component by component, and looks it up by CNPJ and period', async () => {
  const town = await erario.town({ convenio: false });
  await town.mutate('cadastrarContribuinte', { cpfCnpj: PADARIA, nome: 'Padaria' });
  const arquivo = daf(7, [ATRASADO, das('2', FILIAL, 2_000n), das('3', OFICINA, 500n)]);
  const { baixa, ocorrencias } = await town.baixar(arquivo);
  expect(baixa).toMatchObject({
    pagamentos: 3,
    total: '132.93',
    aplicado: '132.93',
    credito: '0.00',
    naoIdentificado: '0.00',
  });
  expect(ocorrencias).toMatchObject([{ mensagem: expect.stringContaining('primeiro DAF607 do código SIAFI 053599') }]);
  expect((await town.baixar(arquivo)).baixa).toMatchObject({ pagamentos: 0, repetidos: 3 });
  const receitas = await town.act((act) =>
    act.query(
      sql`select componente, -sum(valor)::int as valor from movimento where receita = 'iss-simples-nacional' group by 1 order by 1`,
    ),
  );
  expect(receitas.map(Object.values)).toEqual([
    ['juros', 100],
    ['multa', 693],
    ['principal', 12_500],
  ]);

  const procurar = async (filtro) => {
    const { lista, totais } = await town.query(`{
      lista: pagamentosDoSimples(filtro: ${filtro}) { nodes { total contribuinte { nome } } }
      totais: totaisDoSimples(filtro: ${filtro}) { competencia empresas total } }`);
    return [lista.nodes.map(({ total, contribuinte }) => [total, contribuinte?.nome]), totais.map(Object.values)];
  };
  expect(await procurar('{ cnpj: "11.222.333" }')).toEqual([
    [
      ['20.00', undefined],
      ['107.93', 'Padaria'],
    ],
    [
      ['2024-12', 1, '20.00'],
      ['2024-11', 1, '107.93'],
    ],
  ]);
  const { pagamentos } = await town.query('{ pagamentos { nodes { id valor } } }');
  await town.mutate('estornarPagamento', {
    pagamentoId: pagamentos.nodes.find(({ valor }) => valor === '5.00').id,
    motivo: 'Cheque',
  });
  expect((await procurar('{ de: "2024-12" }'))[1]).toEqual([['2024-12', 1, '20.00']]);
});

test('a payment counts once however many files bring it, and a DAS that was paid twice counts twice', async () => {
  const town = await erario.town();
  await town.baixar(daf(7, [ATRASADO]));
  const reemitido = daf(90, [das('2', FILIAL, 2_000n), ATRASADO]);
  const { baixa, ocorrencias } = await town.baixar(reemitido);
  expect(baixa).toMatchObject({ pagamentos: 1, total: '20.00', repetidos: 1 });
  expect(ocorrencias).toMatchObject([{ mensagem: expect.stringContaining('Somam R$ 107,93') }]);
  expect((await town.baixar(reemitido)).baixa).toMatchObject({ pagamentos: 0, repetidos: 2 });
  expect((await town.baixar(daf(91, [{ ...ATRASADO, autenticacao: 'OUTRA' }]))).baixa.total).toBe('107.93');
  expect(await town.query('{ lacunasDeRetornos { primeiro } }')).toEqual({ lacunasDeRetornos: [] });
});

test("two banks may share a number, but an altered file and another town's are refused whole", async () => {
  const town = await erario.town();
  const doDia = Buffer.concat([daf(7, [ATRASADO]), daf(7, [das('2', FILIAL, 2_000n)], { bancoArrecadador: '104' })]);
  expect((await town.baixar(doDia)).baixa.pagamentos).toBe(2);
  expect((await town.baixar(daf(7, [das('3', OFICINA, 500n)]))).erro).toContain('já foi recebido com outro conteúdo');

  const misturado = Buffer.concat([
    daf(8, [das('4', OFICINA, 500n)]),
    daf(9, [das('5', OFICINA, 500n)], { siafi: '988899' }),
  ]);
  expect((await town.baixar(misturado)).erro).toContain('código SIAFI 988899');
  expect((await town.razao()).recebido).toBe('127.93');
  await town.mutate('salvarConvenio', { modalidade: 'SIMPLES_NACIONAL', banco: '001', numero: '988899' });
  expect((await town.baixar(misturado)).baixa.pagamentos).toBe(2);
});
