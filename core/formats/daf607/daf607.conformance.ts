import { readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { lerDaf607, pareceDaf607 } from './index.js';

const bytesDe = (nome) => readFileSync(sharedPath('data/bank/daf607', nome));

describeWithSharedData('DAF607', () => {
  const esperados = (balanced) =>
    Object.entries(JSON.parse(bytesDe('expected.json').toString()).files).filter(
      ([, { trailer_matches }]) => trailer_matches === balanced,
    );

  test('a balanced file gives its recorded payments', () => {
    expect(esperados(true).length).toBeGreaterThan(0);
    for (const [nome, esperado] of esperados(true)) {
      expect(pareceDaf607(bytesDe(nome))).toBe(true);
      expect(lerDaf607(bytesDe(nome))).toMatchObject([
        {
          data: esperado.file_date,
          remessa: Number(esperado.remessa),
          bancoArrecadador: esperado.collecting_bank,
          creditadoEm: esperado.credited_on,
          total: BigInt(esperado.paid_cents),
          pagamentos: esperado.items.map((item) => ({
            nsr: item.seq,
            pagoEm: item.paid_on,
            vencimento: item.due,
            cnpj: item.cnpj,
            competencia: item.period.replace(/^\d{4}/, '$&-'),
            principal: BigInt(item.principal_cents),
            multa: BigInt(item.fine_cents),
            juros: BigInt(item.interest_cents),
            valorDoDas: BigInt(item.whole_das_cents),
            numeroDoDas: item.das_number,
          })),
        },
      ]);
    }
  });

  test('one whose details pass its trailer is refused at the trailer', () => {
    expect(esperados(false).length).toBeGreaterThan(0);
    for (const [nome, { lines }] of esperados(false))
      expect(() => lerDaf607(bytesDe(nome))).toThrow(`Linha ${lines}: o trailer declara o total de`);
  });
});
