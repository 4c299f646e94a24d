import { parse } from 'csv-parse/sync';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { lerBrCode } from '../../formats/pix/index.js';
import { bloquear } from '../debitos/index.js';

const erario = useInstallation();

const lerCsv = async (cidade, url) => parse(await cidade.download(url), { delimiter: ';', columns: true });
const GUIA = 'guia { id numero valor vencimento codigoBarras pix pdf avisos contribuinte { cpfCnpj } }';

describe("the print shop's files", () => {
  test('a scanner reads from the carnês exactly the barcodes and Pix codes of guias.csv', async () => {
    const cidade = await erario.assessed(CASA, NESGA);
    const { arquivos } = await cidade.imprimir(2025);
    const guias = await lerCsv(cidade, arquivos['guias.csv']);
    expect(guias.filter(({ inscricao }) => inscricao === 'nesga')).toMatchObject([
      {
        parcela: '0',
        vencimento: '2025-04-10',
        valor: '53,55',
        codigo_barras: expect.stringMatching(/^816\d00000005355\d{29}$/),
      },
      { parcela: '1', vencimento: '2025-04-10', valor: '63,00' },
    ]);
    expect(guias).toHaveLength(11);
    expect(guias.map(({ pix }) => lerBrCode(pix).valor)).toEqual(
      guias.map(({ valor }) => BigInt(valor.replace(',', ''))),
    );
    const lidos = await scanPdf(await cidade.download(arquivos['carnes-0001.pdf']));
    expect(lidos).toEqual(guias.flatMap(({ codigo_barras, pix }) => [codigo_barras, pix]).sort());
  });

  test('the cover shows how the tax was reached, and still shares its sheet with the first slip', async () => {
    const cidade = await erario.assessed(CASA);
    const [capa] = await pdfPages(await cidade.download((await cidade.imprimir(2025)).arquivos['carnes-0001.pdf']));
    // 200 m² × R$ 420, and 120 m² × R$ 1.350 × 0,6.
    for (const texto of [
      'situação = R$ 84.000,00',
      'idade = R$ 97.200,00',
      'Alíquota = 0,5%',
      'RECIBO DO CONTRIBUINTE',
    ])
      expect(capa).toContain(texto);
    expect(capa).not.toContain('Isenção');
  });

  describe('of an exempt house, which owes only its coleta', () => {
    // Worth 10 m² × R$ 420 + 30 m² × R$ 780 × 0,6 = R$ 18.240, so 91,20 are forgone. The coleta is 30 × R$ 0,60.
    const ISENTA = `isenta;${MARIA};Maria;Rua A;1;Centro;1;10;30;1950;residencial;simples;bom;meio`;

    test('state the isenção and its fundamento', async () => {
      const cidade = await erario.assessed(ISENTA);
      const { beneficio } = await cidade.lancamento('isenta', 'beneficio { fundamento }');
      const [capa] = await pdfPages(await cidade.download((await cidade.imprimir(2025)).arquivos['carnes-0001.pdf']));
      expect(capa).toContain(`Isenção aplicada: R$ 91,20 deixam de ser cobrados. Fundamento: ${beneficio.fundamento}`);
    });

    test('print every guia of the data files, and tell the taxpayer to pay only one', async () => {
      const cidade = await erario.assessed(ISENTA);
      const { arquivos } = await cidade.imprimir(2025);
      const [cotaUnica, parcela] = await lerCsv(cidade, arquivos['guias.csv']);
      expect([cotaUnica, parcela]).toMatchObject([
        { parcela: '0', valor: '18,00' },
        { parcela: '1', valor: '18,00' },
      ]);
      expect(await lerCsv(cidade, arquivos['grafica.csv'])).toMatchObject([cotaUnica, parcela]);
      const pdf = await cidade.download(arquivos['carnes-0001.pdf']);
      expect(await scanPdf(pdf)).toEqual(
        [cotaUnica, parcela].flatMap(({ codigo_barras, pix }) => [codigo_barras, pix]).sort(),
      );
      expect((await pdfPages(pdf)).join(' ')).toMatch(/pagou a cota única/i);
    });
  });

  test('carnês come in volumes, by delivery address, with 9 before 10', async () => {
    const cidade = await erario.assessed(CASA, LOTE, NESGA, `sitio;${JOAO};=João;Alameda Um;1;Centro;1;50;0;;;;;meio`);
    const endereco = {
      tipo: 'CORRESPONDENCIA',
      logradouro: 'Rua Augusta',
      numero: '5',
      cep: '01305-000',
      cidade: 'São Paulo',
      uf: 'SP',
    };
    await cidade.mutate('alterarContribuinte', { id: (await cidade.contribuinte(JOAO)).id, enderecos: [endereco] });
    const { arquivos, carnes } = await cidade.imprimir(2025, { porVolume: 3 });
    expect(carnes).toMatchObject({ carnes: 4, volumes: 2 });

    const capas = (await lerCsv(cidade, arquivos['grafica.csv'])).filter(({ parcela }) => parcela === '0');
    expect(capas.map(({ inscricao, volume, ordem }) => [inscricao, volume, ordem].join())).toEqual([
      'nesga,1,1',
      'lote,1,2',
      'casa,1,3',
      'sitio,2,1',
    ]);
    expect(capas[3]).toMatchObject({
      destinatario: "'=João",
      endereco: 'Rua Augusta, 5',
      cep_e_cidade: '01305-000  São Paulo - SP',
    });
    const [capa] = await pdfPages(await cidade.download(arquivos['carnes-0002.pdf']));
    for (const texto of ['=João', 'Rua Augusta, 5', 'Alameda Um, 1', 'R$ 21.000,00', 'valores de exemplo'])
      expect(capa).toContain(texto);
  });

  test('printing again gives the same guias, and moves the date of notice only when told to', async () => {
    const cidade = await erario.assessed(CASA);
    const notificacao = async () => (await cidade.lancamento('casa', 'notificacao { meio data }')).notificacao;
    expect(await notificacao()).toBeNull();
    const primeira = await cidade.imprimir(2025);
    erario.today('2025-02-01');
    const segunda = await cidade.imprimir(2025);
    expect(await cidade.download(segunda.arquivos['guias.csv'])).toEqual(
      await cidade.download(primeira.arquivos['guias.csv']),
    );
    expect(await notificacao()).toEqual({ meio: 'CARNE', data: '2025-01-15' });
    await cidade.imprimir(2025, { postagem: '2025-02-10' });
    expect(await notificacao()).toEqual({ meio: 'CARNE', data: '2025-02-10' });
  });

  test('a carnê leaves out what is already paid, and with it the cota única', async () => {
    const cidade = await erario.assessed(CASA, NESGA);
    for (const inscricao of ['casa', 'nesga']) {
      await cidade.pagar(
        await cidade.mutate('emitirGuia', { debitoIds: [(await cidade.debitos(inscricao))[0].id] }, GUIA),
      );
    }
    const { arquivos, ocorrencias } = await cidade.imprimir(2025);
    expect((await lerCsv(cidade, arquivos['guias.csv'])).map(({ parcela }) => parcela).join('')).toBe('2345678');
    expect(ocorrencias).toMatchObject([{ referencia: 'nesga', mensagem: 'Ficou sem carnê. Não há o que pagar.' }]);
  });

  test('a reprint has new guias once the Pix key or the owner has changed, and none for a carnê that is paid', async () => {
    const cidade = await erario.assessed(NESGA);
    const [cotaUnica] = await cidade.carne('nesga');
    await cidade.mutate('salvarConvenio', {
      banco: '001',
      numero: '123456',
      emissor: '0000',
      chavePix: 'outra@prefeitura.example',
    });
    const via = await cidade.mutate('emitirSegundaVia', { guiaId: cotaUnica.id }, GUIA);
    expect([via.valor, lerBrCode(via.pix).chave]).toEqual(['53.55', 'outra@prefeitura.example']);

    await cidade.importar(NESGA.replace(';;;', `;${JOAO};João;`));
    const [nova] = await cidade.carne('nesga');
    await cidade.pagar(nova, nova);
    expect(await cidade.contribuinte(JOAO, 'credito')).toEqual({ credito: '53.55' });
    expect((await cidade.imprimir(2025)).carnes).toMatchObject({ carnes: 0 });
  });

  test('an amount too large for a barcode is named, and the other carnês are printed', async () => {
    const cidade = await erario.assessed(CASA, LOTE.replace(';100;', ';900000000;'));
    const { carnes, ocorrencias } = await cidade.imprimir(2025);
    expect(carnes.carnes).toBe(1);
    expect(ocorrencias).toMatchObject([{ referencia: 'lote', mensagem: expect.stringContaining('só comporta') }]);
  });

  test('nothing is printed before the year is assessed, or with no convênio', async () => {
    const cidade = await erario.town({ convenio: false });
    await cidade.importar(CASA);
    await expect(cidade.imprimir(2025)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Lance o exercício'));
    await cidade.lancar(2025);
    await expect(cidade.imprimir(2025)).rejects.toMatchObject(refusal('CONFIGURACAO_INVALIDA', 'convênio'));
  });
});

describe('a second copy', () => {
  test('is the same guia, discount included, while it holds', async () => {
    const cidade = await erario.assessed(CASA);
    const [cotaUnica] = await cidade.carne('casa');
    erario.today('2025-04-10');
    expect(await cidade.mutate('emitirSegundaVia', { guiaId: cotaUnica.id }, GUIA)).toMatchObject(cotaUnica);
  });

  test('of a late parcela has its charges, is a new guia, and settles the debt exactly', async () => {
    const cidade = await erario.assessed(CASA);
    const [, parcela] = await cidade.carne('casa');
    erario.today('2025-04-22');
    const via = await cidade.mutate('emitirSegundaVia', { guiaId: parcela.id, vencimento: '2025-04-30' }, GUIA);
    expect(via).toMatchObject({ valor: '130.32', vencimento: '2025-04-30' });

    const pdf = await cidade.download(via.pdf);
    expect(await scanPdf(pdf)).toEqual([via.pix, via.codigoBarras].sort());
    expect((await pdfPages(pdf))[0]).toContain(
      'IPTU 2025, parcela 1 de 8 10/04/2025 122,25 0,00 0,00 8,07 0,00 130,32',
    );
    expect(await cidade.download(via.pdf)).toEqual(pdf);

    expect(await cidade.pagar({ ...via, pagoEm: '2025-04-23' })).toMatchObject({ aplicado: '130.32', credito: '0.00' });
    await expect(cidade.mutate('emitirSegundaVia', { guiaId: parcela.id })).rejects.toThrow('já foram pagos');
  });

  test('stays in the name of the co-owner who asked for the guia, until they turn out not to owe it', async () => {
    const cidade = await erario.assessed(CASA, LOTE.replace(MARIA, JOAO));
    const [maria, joao] = [await cidade.contribuinte(MARIA), await cidade.contribuinte(JOAO)];
    const { id: imovelId } = await cidade.imovel('casa');
    const titulares = (...pessoas) =>
      cidade.mutate('definirTitulares', { imovelId, titulares: pessoas.map(({ id }) => ({ contribuinteId: id })) });
    const segundaVia = ({ id }) => cidade.mutate('emitirSegundaVia', { guiaId: id }, GUIA);
    await titulares(maria, joao);
    const debitoIds = [(await cidade.debitos('casa'))[0].id];
    const dele = await cidade.mutate('emitirGuia', { debitoIds, contribuinteId: joao.id }, GUIA);

    erario.today('2025-04-30');
    const atualizada = await segundaVia(dele);
    expect(atualizada).toMatchObject({ valor: '130.32', contribuinte: { cpfCnpj: JOAO } });
    expect((await segundaVia(atualizada)).id).toBe(atualizada.id);
    await titulares(maria);
    expect(await segundaVia(atualizada)).toMatchObject({ valor: '130.32', contribuinte: { cpfCnpj: MARIA } });
  });

  test('says when the SELIC cap bit, and when an index is not yet published', async () => {
    const cidade = await erario.assessed(NESGA);
    erario.today('2040-01-10');
    const { avisos } = await cidade.mutate('emitirSegundaVia', { guiaId: (await cidade.carne('nesga'))[1].id }, GUIA);
    expect(avisos.join('\n')).toMatch(/limitados à taxa SELIC[^]*SELIC foi considerado até \d\d\/20\d\d/);
  });
});

describe('one guia for several debts', () => {
  test("joins one person's properties, and settles them all", async () => {
    const cidade = await erario.assessed(CASA, LOTE);
    const debitoIds = [...(await cidade.debitos('casa')).slice(0, 2), (await cidade.debitos('lote'))[1]].map(
      ({ id }) => id,
    );
    const guia = await cidade.mutate('emitirGuia', { debitoIds }, GUIA);
    expect(guia).toMatchObject({ valor: '323.25', vencimento: '2025-04-10', contribuinte: { cpfCnpj: MARIA } });
    await cidade.pagar(guia);
    expect(await cidade.razao()).toMatchObject({ aReceber: '1284.75', creditos: '0.00' });
    await expect(cidade.mutate('emitirGuia', { debitoIds })).rejects.toThrow('já foi pago ou cancelado');
  });

  test("is refused for strangers' debts, a held debt, or a date that would give charges away", async () => {
    const cidade = await erario.assessed(CASA, NESGA);
    const [[casa, outra], [nesga]] = [await cidade.debitos('casa'), await cidade.debitos('nesga')];
    const emitir = (debitoIds, vencimento) => expect(cidade.mutate('emitirGuia', { debitoIds, vencimento })).rejects;
    await emitir([casa.id, nesga.id]).toMatchObject(refusal('ENTRADA_INVALIDA', 'mesmo contribuinte', 'debitoIds'));
    await emitir([]).toMatchObject(refusal('ENTRADA_INVALIDA', 'de 1 a 200'));
    await emitir([casa.id], '2025-01-14').toMatchObject(refusal('ENTRADA_INVALIDA', 'passado'));
    await emitir([casa.id], '2025-12-01').toMatchObject(refusal('ENTRADA_INVALIDA', 'até 15/02/2025'));
    await cidade.act((act) =>
      bloquear(act, [outra.id], { causa: 'cartorio', impede: ['guia'], inicio: act.hoje, processo: null }),
    );
    await emitir([outra.id]).toMatchObject(refusal('OPERACAO_RECUSADA', 'bloqueado'));
  });

  test('asked for again with the same key is the same guia, and the key serves no other request', async () => {
    const cidade = await erario.assessed(CASA);
    const [um, outro] = await cidade.debitos('casa');
    const emitir = ({ id }) => cidade.mutate('emitirGuia', { debitoIds: [id], chaveIdempotencia: 'pedido-1' }, GUIA);
    const guias = await Promise.all([emitir(um), emitir(um), emitir(um)]);
    expect(guias.map(({ numero }) => numero)).toEqual(Array(3).fill('00000001'));
    await expect(emitir(outro)).rejects.toMatchObject(refusal('CONFLITO', '', 'chaveIdempotencia'));
  });
});

test('a real convênio takes over from the example one, and a guia is found by any of its codes', async () => {
  const cidade = await erario.assessed(NESGA);
  await expect(cidade.mutate('salvarConvenio', { banco: '1', numero: '9', emissor: '1234' })).rejects.toMatchObject({
    campo: 'banco',
  });
  await cidade.mutate('salvarConvenio', { banco: '104', numero: '9', emissor: '1234' });
  const guia = await cidade.mutate(
    'emitirGuia',
    { debitoIds: [(await cidade.debitos('nesga'))[0].id] },
    'guia { id codigoBarras linhaDigitavel pix }',
  );
  expect({ emissor: guia.codigoBarras.slice(15, 19), pix: guia.pix }).toEqual({ emissor: '1234', pix: null });
  for (const chave of [
    'numero: "1"',
    `codigoBarras: "${guia.codigoBarras}"`,
    `codigoBarras: "${guia.linhaDigitavel}"`,
  ]) {
    expect(await cidade.query(`{ guia(${chave}) { id } }`)).toEqual({ guia: { id: guia.id } });
  }
});
