import { useInstallation } from '../../../test/installation.js';
import { CASA } from '../../../test/town.js';
import { baixarRetorno } from '../../demo/arquivos.js';
import { escreverRetorno } from '../../formats/febraban/index.js';

const erario = useInstallation();

async function comRetorno() {
  const cidade = await erario.assessed(CASA);
  const guias = await cidade.carne('casa');
  return { cidade, guias, texto: cidade.retorno(guias[1], guias[2], guias[3]).toString('latin1') };
}

async function esperarRecusa(cidade, conteudo, causa) {
  const antes = await cidade.query('{ retornos { totalCount } pagamentos { totalCount } }');
  expect(await cidade.baixar(Buffer.from(conteudo, 'latin1'))).toMatchObject({
    estado: 'FALHOU',
    erro: expect.stringMatching(causa),
  });
  expect(await cidade.query('{ retornos { totalCount } pagamentos { totalCount } }')).toEqual(antes);
}

test('a file sent again changes nothing, however it was saved in between', async () => {
  const { cidade, texto } = await comRetorno();
  await cidade.baixar(Buffer.from(texto, 'latin1'));
  const razao = await cidade.razao();
  const formas = [
    texto,
    texto.replaceAll('\r\n', '\n'),
    texto.replace(/ +\r\n/g, '\r\n'),
    `\ufeff${texto}\r\n\r\n`,
    `${texto}\x1a`,
    Buffer.from(`\ufeff${texto}`, 'utf16le'),
  ];
  for (const forma of formas) {
    expect((await cidade.baixar(forma)).baixa).toMatchObject({ pagamentos: 0, total: '0.00', repetidos: 3 });
  }
  expect(await cidade.razao()).toEqual(razao);
});

test('the same file sent by several people at once is counted once', async () => {
  const { cidade, texto } = await comRetorno();
  const resumos = await Promise.all(
    [1, 2, 3, 4].map(() => baixarRetorno(cidade.session, 'r.ret', Buffer.from(texto, 'latin1'))),
  );
  expect(resumos.map(({ pagamentos }) => pagamentos).sort()).toEqual([0, 0, 0, 3]);
  expect(await cidade.razao()).toMatchObject({ recebido: '366.75', creditos: '0.00' });
});

test('a truncated or altered file is refused whole, naming the line', async () => {
  const { cidade, texto } = await comRetorno();
  const linhas = texto.split('\r\n');
  await esperarRecusa(cidade, linhas.slice(0, 3).join('\r\n'), /^Linha 3: .*incompleto/);
  await esperarRecusa(cidade, texto.slice(0, 152 * 2 + 70), /^Linha 3/);
  await esperarRecusa(cidade, linhas.toSpliced(2, 1).join('\r\n'), /^Linha 4: .*declara 5 registros/);
  await esperarRecusa(cidade, texto.replace('000000012225', '000000012226'), /^Linha \d/);
});

test("a refused file is redone by its own return, and not by another day's", async () => {
  const { cidade, guias, texto } = await comRetorno();
  const refeitas = async (desde = '2025-01-15') =>
    (await cidade.query(`{ tarefas(estado: FALHOU, desde: "${desde}") { nodes { refeita } } }`)).tarefas.nodes.map(
      ({ refeita }) => refeita,
    );
  await cidade.baixar(texto.slice(0, 400));
  await cidade.baixar('%PDF-1.7');
  expect(await refeitas()).toEqual([false, false]);
  await cidade.pagar(guias[5]);
  expect(await refeitas()).toEqual([true, false]);
  await cidade.baixar(texto);
  expect([await refeitas(), await refeitas('2025-01-16')]).toEqual([[true, true], []]);
});

test('the same NSA with other content is refused, and with it the good returns in the same file', async () => {
  const { cidade, guias, texto } = await comRetorno();
  await cidade.baixar(texto);
  const bom = cidade.retorno(guias[4]).toString('latin1');
  cidade.nsa = 0;
  await esperarRecusa(cidade, bom + cidade.retorno(guias[5]).toString('latin1'), /NSA 1 .*outro conteúdo/);
  expect((await cidade.baixar(texto + bom + bom)).baixa).toMatchObject({ pagamentos: 1, repetidos: 4 });
});

test("another convênio's file is refused until that convênio is registered, with or without leading zeros", async () => {
  const { cidade, guias } = await comRetorno();
  const pagamentos = [{ codigoBarras: guias[1].codigoBarras, valor: 12225n, pagoEm: '2025-04-10' }];
  const arquivo = escreverRetorno({ banco: '104', convenio: '000777', nsa: 1, data: '2025-04-11', pagamentos });
  await esperarRecusa(cidade, arquivo.toString('latin1'), /convênio 777 do banco 104/);
  await cidade.mutate('salvarConvenio', { banco: '104', numero: '777', emissor: '0000' });
  expect((await cidade.baixar(arquivo)).baixa).toMatchObject({ aplicado: '122.25' });
});

test("each line's fate can be read from its return", async () => {
  const { cidade, guias } = await comRetorno();
  await cidade.pagar(guias[1], guias[1]);
  const { retornos } = await cidade.query(
    '{ retornos { nodes { nsa total pagamentos(ordem: PAGO_EM) { nodes { linha aplicado credito guia { parcela } } } } } }',
  );
  expect(retornos.nodes).toMatchObject([{ nsa: 2, total: '244.50' }]);
  expect(retornos.nodes[0].pagamentos.nodes).toEqual([
    { linha: 2, aplicado: '122.25', credito: '0.00', guia: { parcela: 1 } },
    { linha: 3, aplicado: '0.00', credito: '122.25', guia: { parcela: 1 } },
  ]);
});

test('a skipped NSA and a payment dated after its file are settled, with a warning', async () => {
  const { cidade, guias, texto } = await comRetorno();
  expect((await cidade.baixar(texto)).ocorrencias).toEqual([]);
  cidade.nsa = 4;
  const { baixa, ocorrencias } = await cidade.baixar(cidade.retorno({ ...guias[8], pagoEm: '2025-12-02' }));
  expect(baixa.aplicado).toBe('122.25');
  expect(ocorrencias.map(({ mensagem }) => mensagem).join()).toMatch(
    /é o de NSA 1\. .*pagamento de 02\/12\/2025, na linha 2/,
  );
});
