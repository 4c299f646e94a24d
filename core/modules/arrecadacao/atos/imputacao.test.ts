import { naOrdemDoArt163 } from './imputacao.js';

test('CTN 163: own debts, then contribuições, taxas and impostos, then the oldest, then the largest', () => {
  const iptu = { proprio: true, especies: ['imposto', 'taxa'], vencimento: '2024-04-10', saldo: 100n };
  const emOrdem = [
    { ...iptu, id: 'melhoria', especies: ['contribuicao'], vencimento: '2025-12-10' },
    { ...iptu, id: 'taxa', especies: ['taxa'], vencimento: '2025-11-10' },
    { ...iptu, id: 'antigo', vencimento: '2023-04-10', saldo: 1n },
    { ...iptu, id: 'z maior', saldo: 101n },
    { ...iptu, id: 'menor' },
    { ...iptu, id: 'preço público', especies: ['outra'], vencimento: '2020-01-10' },
    { ...iptu, id: 'de sucessor', proprio: false, especies: ['contribuicao'], vencimento: '2020-01-10' },
  ];
  expect(naOrdemDoArt163(emOrdem.toReversed())).toEqual(emOrdem);
});
