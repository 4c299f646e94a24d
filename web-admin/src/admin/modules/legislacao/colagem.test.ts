import { lerColagem, lerMesColado } from './colagem.js';

const tabela = (texto) => lerColagem(texto, (chave) => chave, 'o bairro');

test('a table reads the same however it was copied', () => {
  const linhas = [
    { chave: 'Jardim 2', valor: '1250.5' },
    { chave: 'Sé', valor: '85' },
  ];
  for (const texto of [
    'Bairro\tPreço por m2\r\nJardim 2\tR$ 1.250,50\r\nSé\t85,00\r\n',
    '"Jardim 2";"1250,5";\n\n"Sé";"85";',
    'Jardim 2 R$ 1.250,50\nSé   85 %',
  ])
    expect(tabela(texto)).toEqual({ linhas });
});

test('a line that cannot be read is named, the first one too', () => {
  expect(tabela('Sé\t12,5,0').problema).toContain('Linha 1: "12,5,0" não é um número');
  expect(tabela('Sé\t1\nSE\t2').problema).toContain('Linha 2: "SE" já apareceu');
  expect(tabela('Sé\t1\t2').problema).toContain('duas colunas');
});

test('a month is read as spreadsheets and publishers write it', () => {
  for (const texto of ['03/2026', '3/2026', '2026-03', 'mar/26', 'Mar./2026', 'Março de 2026', '01/03/2026'])
    expect([texto, lerMesColado(texto)]).toEqual([texto, '2026-03']);
  expect(['01/2026', 'jul/94', '13/2026', '15/03/2026', 'abc/2026'].map(lerMesColado)).toEqual([
    '2026-01',
    '1994-07',
    undefined,
    undefined,
    undefined,
  ]);
  expect(lerColagem('ago 2026 −0,32%', lerMesColado, 'o mês').linhas).toEqual([{ chave: '2026-08', valor: '-0.32' }]);
});
