import { readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import {
  CONTA_VAZIA,
  digitoDoNossoNumero,
  fatorDeVencimento,
  formatarLinhaDoBoleto,
  lerBoleto,
  montarBoleto,
  vencimentoDoFator,
} from './index.js';

function vetores(tipo) {
  const lista = JSON.parse(readFileSync(sharedPath('data/bank/vectors/boleto.json'), 'utf8'))[tipo];
  expect(lista.length).toBeGreaterThan(0);
  return lista;
}

describeWithSharedData('boleto codes', () => {
  test('every date has its factor, and back', () => {
    for (const { date, factor } of vetores('factors'))
      expect([fatorDeVencimento(date), vencimentoDoFator(factor, date)]).toEqual([factor, date]);
  });

  test('every valid vector is built digit for digit, and reads from its bars and its typed line', () => {
    for (const { bank, due, cents, fields, nosso_numero_check, barcode, line } of vetores('valid')) {
      const conta = {
        ...CONTA_VAZIA,
        banco: bank,
        convenio: fields.convenio ?? fields.beneficiary_code ?? fields.client_code,
        agencia: fields.agency,
        conta: fields.account,
        digitoDaConta: fields.account_digit,
        carteira: fields.carteira,
        variacao: fields.modality,
      };
      const nossoNumero = fields.nosso_numero ?? fields.convenio + fields.sequence;
      const valor = BigInt(cents);
      expect(digitoDoNossoNumero(conta, nossoNumero)).toBe(nosso_numero_check ?? '');
      expect(montarBoleto({ conta, nossoNumero, vencimento: due, valor })).toBe(barcode);
      expect(formatarLinhaDoBoleto(barcode)).toBe(line);
      expect(lerBoleto(line)).toEqual(lerBoleto(barcode));
      expect(lerBoleto(line)).toMatchObject({ codigoBarras: barcode, banco: bank, valor, nossoNumero });
      expect(vencimentoDoFator(lerBoleto(line).fator, '2023-01-01')).toBe(due);
    }
  });

  test('every altered line is refused, naming its field', () => {
    const campos = { 10: '1º campo', 21: '2º campo', 32: '3º campo', 33: 'dígito verificador geral' };
    for (const { line, why } of vetores('invalid')) expect(() => lerBoleto(line)).toThrow(campos[/\d+/.exec(why)[0]]);
  });
});
