import { readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { lerBrCode, montarBrCode } from './index.js';

function vetores(quais) {
  const lidos = JSON.parse(readFileSync(sharedPath('data/bank/vectors/pix-brcode.json'), 'utf8'))[quais];
  expect(lidos.length).toBeGreaterThan(0);
  return lidos;
}

const dadosDe = (campos) => ({
  chave: campos['26']['01'] ?? null,
  url: campos['26']['25'] ?? null,
  valor: campos['54'] ? BigInt(campos['54'].replace('.', '')) : null,
  nome: campos['59'],
  cidade: campos['60'],
  txid: campos['62']['05'] === '***' ? null : campos['62']['05'],
});

describeWithSharedData('Pix BR Code', () => {
  test('every valid vector reads as its fields', () => {
    for (const { payload, fields } of vetores('valid')) expect(lerBrCode(payload)).toEqual(dadosDe(fields));
  });

  test('every static vector with an amount is built character for character', () => {
    const estaticos = vetores('valid').filter(({ fields }) => fields['54'] && fields['26']['01']);
    expect(estaticos.length).toBeGreaterThan(0);
    for (const { payload, fields } of estaticos) expect(montarBrCode(dadosDe(fields))).toBe(payload);
  });

  test('every invalid vector is refused', () => {
    for (const { payload } of vetores('invalid')) expect(() => lerBrCode(payload)).toThrow(/CRC/);
  });
});
