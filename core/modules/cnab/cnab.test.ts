import { comEndereco, convenioDeBoleto } from '../../../test/boletos.js';
import { BancoCnab } from '../../../test/cnab.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE, MARIA } from '../../../test/town.js';
import { trocarArquivosComOBanco } from '../../demo/cnab.js';
import { lerBoleto } from '../../formats/boleto/index.js';
import { receberPagamentos } from '../arrecadacao/index.js';
import { lacunasDe } from '../coleta/lacunas.js';

const erario = useInstallation();

const CEP_INVALIDO = {
  240: '48',
  '001 400': '82',
  '104 400': '081',
  '237 400': '48',
  '341 240': '11',
  '341 400': '11',
};

/** A town whose carnê has gone to the bank: the cota única first, then the parcelas of R$ 122,25. */
async function comRemessa(codigo = '001', largura = 240) {
  const town = await erario.assessed(CASA);
  await comEndereco(town, MARIA);
  const convenio = await convenioDeBoleto(town, codigo, { boleto: { leiaute: `CNAB${largura}` } });
  const guias = await town.carne('casa');
  const banco = new BancoCnab(town, convenio, largura);
  const { titulos, ...remessa } = await banco.remessa();
  return {
    ...{ town, banco, guias, titulos, remessa, convenio },
    async boleto(parcela) {
      const { guia } = await town.query(
        `{ guia(id: "${guias[parcela].id}") { codigoBarras cobrancas { id tipo estado motivo } } }`,
      );
      return { codigoBarras: guia.codigoBarras, ...guia.cobrancas.find(({ tipo }) => tipo === 'BOLETO') };
    },
    /** Of the return that came last. */
    async retorno() {
      const { retornos } = await town.query(`{ retornos(first: 1) { nodes {
        formato total tarifas ocorrenciasDeBoletos { nodes { efeito } } tarefa { ocorrencias { nodes { mensagem } } } } } }`);
      const [{ ocorrenciasDeBoletos, tarefa, ...retorno }] = retornos.nodes;
      const avisos = tarefa.ocorrencias.nodes.map(({ mensagem }) => mensagem).join('\n');
      return { ...retorno, avisos, efeitos: ocorrenciasDeBoletos.nodes.map(({ efeito }) => efeito) };
    },
    recebido: async () => (await town.razao()).recebido,
  };
}

test.each([
  ['001', 400],
  ['033', 240],
  ['104', 400],
  ['237', 240],
  ['341', 400],
  ['756', 240],
])('a carnê at bank %s, in CNAB %i, is registered, refused, paid and written off', async (codigo, largura) => {
  const { town, banco, guias, titulos, remessa, boleto, retorno } = await comRemessa(codigo, largura);
  const [cotaUnica, primeira, segunda, terceira] = titulos;
  expect(remessa).toMatchObject({ banco: codigo, largura });
  expect(titulos).toMatchObject(
    guias.map(({ vencimento }) => ({ instrucao: 'registrar', vencimento, pagador: 'MARIA DA CONCEICAO' })),
  );
  expect(await boleto(1)).toMatchObject({ estado: 'PENDENTE', codigoBarras: null });

  const motivos = CEP_INVALIDO[`${codigo} ${largura}`] ?? CEP_INVALIDO[largura];
  const registros = [cotaUnica, primeira, terceira].map((titulo) => ['registro', titulo, { tarifa: 100n }]);
  await banco.responder(...registros, ['rejeicao', segunda, { motivos }]);
  expect(lerBoleto((await boleto(1)).codigoBarras)).toMatchObject({
    nossoNumero: primeira.nossoNumero,
    valor: 12_225n,
  });
  expect(await boleto(2)).toMatchObject({
    estado: 'REJEITADA',
    codigoBarras: null,
    motivo: expect.stringContaining('o CEP do pagador é inválido'),
  });
  expect(await retorno()).toMatchObject({
    formato: `CNAB${largura}`,
    tarifas: '3.00',
    efeitos: ['ACEITO', 'ACEITO', 'ACEITO', 'RECUSADO'],
    avisos: expect.stringContaining('Boletos que o banco recusou'),
  });

  const { baixa } = await banco.responder(['pagamento', primeira, { tarifa: 210n }]);
  expect(baixa).toMatchObject({ pagamentos: 1, total: '122.25', aplicado: '122.25' });
  expect(await retorno()).toMatchObject({ total: '122.25', tarifas: '2.10' });
  expect((await town.saldos('casa'))[0]).toBe('0.00');

  // With a parcela paid, the cota única no longer stands.
  expect((await banco.remessa()).titulos).toMatchObject([{ instrucao: 'baixar', nossoNumero: cotaUnica.nossoNumero }]);
  await banco.responder(['baixa', cotaUnica], ['baixa', terceira, { pago: 210n }]);
  expect(await retorno()).toMatchObject({ total: '0.00', efeitos: ['NENHUM', 'BAIXADO'] });
  expect(await boleto(3)).toMatchObject({ estado: 'RETIRADA', codigoBarras: null });
  expect(await town.violations()).toEqual([]);
});

test('returns that come backwards, twice and at once leave what they would in order', async () => {
  const { town, banco, titulos, boleto, recebido } = await comRemessa();
  const [, paga, baixada, repetida, estornada] = titulos;
  const arquivos = [
    banco.retorno(...[paga, baixada, repetida, estornada].map((titulo) => ['registro', titulo])),
    banco.retorno(['pagamento', paga], ['pagamento', estornada], ['rejeicao', repetida, { motivos: '09' }]),
    banco.retorno(['baixa', baixada], ['estorno', estornada, { pago: estornada.valor }]),
  ];
  for (const arquivo of arquivos.toReversed()) await town.baixar(arquivo);
  const situacao = async () => [
    await recebido(),
    ...(await Promise.all([1, 2, 3, 4].map(boleto))).map(({ estado }) => estado),
  ];
  expect(await situacao()).toEqual(['122.25', 'PAGA', 'RETIRADA', 'ATIVA', 'RETIRADA']);

  await Promise.all([...arquivos, Buffer.concat(arquivos)].map((arquivo) => town.baixar(arquivo)));
  expect(await situacao()).toEqual(['122.25', 'PAGA', 'RETIRADA', 'ATIVA', 'RETIRADA']);
  expect(await town.violations()).toEqual([]);
});

test('a bounced cheque reverses the payment before it, once, and never a later one', async () => {
  const { town, banco, titulos, boleto, retorno, recebido, convenio, guias } = await comRemessa();
  const [, primeira, segunda, terceira] = titulos;
  await banco.responder(['pagamento', primeira], ['estorno', segunda]);
  expect((await retorno()).efeitos).toEqual(['SEM_PAGAMENTO']);

  const devolvido = banco.retorno(['estorno', primeira], ['pagamento', segunda]);
  await town.baixar(devolvido);
  expect(await retorno()).toMatchObject({
    efeitos: ['ESTORNADO'],
    avisos: expect.stringMatching(/Cheque devolvido.*R\$ 122,25/),
  });
  expect((await town.saldos('casa')).slice(0, 2)).toEqual(['122.25', '0.00']);

  const { pagamentos } = await town.query('{ pagamentos { nodes { id referencia } } }');
  const { id: pagamentoId } = pagamentos.nodes.find(({ referencia }) => referencia === primeira.nossoNumero);
  await town.mutate('restabelecerPagamento', { pagamentoId, motivo: 'O banco se enganou' });
  await town.baixar(devolvido);
  expect(await recebido()).toBe('244.50');

  const pelaApi = {
    origem: 'api',
    chave: 'B1',
    convenioId: convenio.id,
    guiaId: guias[3].id,
    cobrancaId: (await boleto(3)).id,
  };
  await town.act((act) =>
    receberPagamentos(act, [{ ...pelaApi, valor: 12_225n, pagoEm: '2025-04-10', referencia: '', canal: 'boleto' }]),
  );
  await banco.responder(['pagamento', terceira], ['estorno', terceira]);
  expect([await recebido(), await town.violations()]).toEqual(['244.50', []]);
});

test('a return whose number comes round again, or is missing, is known by its day', async () => {
  const { town, convenio, titulos, recebido } = await comRemessa('033');
  const banco = new BancoCnab(town, convenio, 400);
  const arquivos = [
    ['2025-04-07', 999],
    ['2025-04-08', 0],
    ['2025-04-09', 5],
    ['2025-04-10', 5],
  ].map(([data, nsa], indice) =>
    Object.assign(banco, { data, nsa: nsa - 1 }).retorno(['pagamento', titulos[indice + 1]]),
  );
  for (const arquivo of [...arquivos, Buffer.concat(arquivos)]) await town.baixar(arquivo);
  expect([await recebido(), (await town.saldos('casa')).slice(0, 4)]).toEqual(['489.00', Array(4).fill('0.00')]);
  expect(await town.act(lacunasDe)).toEqual([]);
});

test('a payment whose face value was changed at the bank still finds its boleto, by its amount or its document', async () => {
  const { town, banco, titulos } = await comRemessa();
  const [, primeira, segunda, terceira] = titulos;
  const { numeroDoDocumento, vencimento } = segunda;
  const { baixa, ocorrencias } = await banco.responder(
    ['pagamento', { ...primeira, valor: 13_000n }, { pago: 12_225n }],
    ['pagamento', { ...segunda, valor: 10_000n }, { numeroDoDocumento, vencimento }],
    ['pagamento', { ...terceira, valor: 5_000n }, { numeroDoDocumento: terceira.numeroDoDocumento, vencimento }],
  );
  expect(baixa).toMatchObject({ aplicado: '222.25', naoIdentificado: '50.00' });
  expect(ocorrencias).toMatchObject([{ mensagem: expect.stringContaining(`${terceira.nossoNumero} e o valor`) }]);
  expect((await town.saldos('casa')).slice(0, 3)).toEqual(['0.00', '22.25', '122.25']);
});

test("what is not about the town's own boletos is kept, and settles nothing", async () => {
  const { town, banco, titulos, boleto, retorno } = await comRemessa();
  const [, primeira, segunda] = titulos;
  const deOutroSistema = { ...primeira, valor: 5_000n };
  const { baixa } = await banco.responder(
    ['pagamento', deOutroSistema],
    ['pagamento', { nossoNumero: '76543219999999999', valor: 1_000n }],
    ['registro', deOutroSistema],
    ['tarifa', { nossoNumero: '0'.repeat(17), valor: 0n }, { tarifa: 3_500n }],
    ['instrucao_recusada', segunda, { motivos: '60' }],
    ['outra', segunda, { pago: 12_225n, creditadoEm: '2025-04-11' }],
  );
  expect(baixa).toMatchObject({ total: '60.00', naoIdentificado: '60.00' });
  expect(await retorno()).toMatchObject({
    tarifas: '35.00',
    efeitos: ['DESCONHECIDO', 'NENHUM', 'A_CONFERIR', 'A_CONFERIR'],
  });
  expect((await boleto(1)).estado).toBe('PENDENTE');

  const erroDe = async (bytes) => (await town.baixar(bytes)).erro;
  const deOutroBanco = (codigo, largura) =>
    new BancoCnab(town, { banco: codigo }, largura).retorno(['pagamento', { nossoNumero: '1', valor: 1n }]);
  const { remessas } = await town.query('{ remessas { nodes { arquivo { url } } } }');
  expect(await erroDe(await town.download(remessas.nodes[0].arquivo.url))).toMatch('é uma remessa ao banco');
  expect(await erroDe(deOutroBanco('341', 400))).toMatch('banco 341, agência 4321, conta 98765, que');
  expect(await erroDe(banco.retorno(['pagamento', primeira]).subarray(0, 4 * 242))).toMatch(/^Linha 4: .*incompleto/);
  banco.nsa = 0;
  expect(await erroDe(banco.retorno(['pagamento', primeira]))).toMatch('já foi recebido com outro conteúdo');
  expect((await town.razao()).recebido).toBe('60.00');
});

test('a layout that is not known is refused with the convênio, and an overdue boleto stays out of the remessa', async () => {
  const town = await erario.assessed(CASA);
  await comEndereco(town, MARIA);
  await expect(convenioDeBoleto(town, '033', { boleto: { leiaute: 'CNAB400' } })).rejects.toThrow('de 20 algarismos');
  const { id: convenioId } = await convenioDeBoleto(town, '756');
  const guias = await town.carne('casa');
  erario.today('2025-04-20');
  const { remessa } = await town.run('gerarRemessa', { convenioId }, 'remessa { itens deFora }');
  expect(remessa).toEqual({ itens: guias.length - 2, deFora: 2 });
});

test("the demo's remessa is answered by its return, however often it is loaded", async () => {
  const town = await erario.assessed(CASA, LOTE);
  await comEndereco(town, MARIA, null);
  await trocarArquivosComOBanco(town.session);
  await trocarArquivosComOBanco(town.session);
  const { remessas, retornos } = await town.query(
    '{ remessas { totalCount } retornos { nodes { quantidade ocorrenciasDeBoletos { nodes { efeito } } } } }',
  );
  const efeitos = ['NENHUM', 'RECUSADO'].map((efeito) => ({ efeito }));
  expect([remessas.totalCount, retornos.nodes]).toEqual([
    1,
    [{ quantidade: 1, ocorrenciasDeBoletos: { nodes: efeitos } }],
  ]);
});
