import { readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { lerCodigoDeBarras, lerRetorno, montarCodigoDeBarras } from './index.js';

const bytesDe = (nome) => readFileSync(sharedPath('data/bank', nome));
const jsonDe = (nome) => JSON.parse(bytesDe(nome).toString());

describeWithSharedData('arrecadação barcodes', () => {
  test('every valid vector reads from its bars and from its typed line', () => {
    const { valid } = jsonDe('vectors/arrecadacao.json');
    expect(valid.length).toBeGreaterThan(0);
    for (const vetor of valid) {
      const lido = lerCodigoDeBarras(vetor.line);
      expect(lido).toEqual(lerCodigoDeBarras(vetor.barcode));
      expect(lido).toMatchObject({
        codigoBarras: vetor.barcode,
        linhaDigitavel: vetor.line,
        segmento: vetor.segment,
        tipoDeValor: vetor.value_kind,
        ...('68'.includes(vetor.value_kind) ? { valor: BigInt(vetor.value_field) } : { referencia: vetor.value_field }),
      });
      expect(lido.emissor + lido.campoLivre).toBe(vetor.body_code + vetor.free_field);
    }
  });

  test("a town's vectors are built digit for digit", () => {
    const vetores = jsonDe('vectors/arrecadacao.json').valid.filter(({ barcode }) => barcode.startsWith('816'));
    expect(vetores.length).toBeGreaterThan(0);
    for (const { value_field, body_code, free_field, barcode } of vetores)
      expect(montarCodigoDeBarras({ valor: BigInt(value_field), emissor: body_code, campoLivre: free_field })).toBe(
        barcode,
      );
  });

  test('every altered line is refused, naming its block', () => {
    const { invalid } = jsonDe('vectors/arrecadacao.json');
    expect(invalid.length).toBeGreaterThan(0);
    for (const { line, why } of invalid)
      expect(() => lerCodigoDeBarras(line)).toThrow(`${/\d+/.exec(why)[0] / 12}º bloco`);
  });
});

describeWithSharedData("banks' returns", () => {
  test.each(['bb-rcb001-nsa453.ret', 'bb-rcb001-nsa454.ret', 'bb-rcb001-nsa455.ret', 'itau-prefeitura.ret'])(
    '%s gives the figures that an independent reader found',
    (nome) => {
      const esperado = jsonDe('arrecadacao-150/expected.json').files[nome];
      const retornos = lerRetorno(bytesDe(`arrecadacao-150/${nome}`));
      expect(retornos).toMatchObject([
        {
          banco: esperado.bank,
          convenio: esperado.convenio,
          data: esperado.file_date,
          nsa: esperado.nsa,
          total: BigInt(esperado.paid_cents),
          tarifas: BigInt(esperado.fee_cents),
        },
      ]);
      expect(retornos[0].pagamentos).toHaveLength(esperado.payments);
      for (const amostra of esperado.samples)
        expect(retornos[0].pagamentos.find(({ nsr }) => nsr === amostra.nsr)).toMatchObject({
          codigoBarras: amostra.barcode,
          valor: BigInt(amostra.paid_cents),
          tarifa: BigInt(amostra.fee_cents),
          pagoEm: amostra.paid_on,
          creditadoEm: amostra.credited_on,
          canal: amostra.channel,
        });
    },
  );

  test('a real file that someone edited is refused', () => {
    expect(() => lerRetorno(bytesDe('arrecadacao-150/bradesco-prefeitura-cut.ret'))).toThrow(/^Linha 2: .*dígito/);
  });

  test.each(['cnab240/caixa.ret', 'cnab400/itau.ret'])(
    '%s, of another layout, is refused at its first line',
    (nome) => {
      expect(() => lerRetorno(bytesDe(nome))).toThrow(/^Linha 1: .*150 posições/);
    },
  );
});
