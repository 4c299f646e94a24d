import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from '../../test/command.js';

const folder = mkdtempSync(join(tmpdir(), 'erario-convenio-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a boleto convênio is registered with its agência and conta as the bank writes them', async () => {
  const erario = new Command({}, folder);
  await erario.json('tenant', 'create', 'vila', '--plugin', 'santarem');
  const convenio = await erario.json(
    ...'convenio --tenant vila --modalidade boleto --banco 001 --numero 7654321 --agencia 4321-4 --conta 98765-X'.split(
      ' ',
    ),
    ...'--variacao 019 --leiaute cnab400 --dias-para-baixa 5 --cnpj 11.222.333/0001-81'.split(' '),
    ...['--beneficiario', 'Município de Vila', '--endereco', 'Praça da Matriz, 1'],
  );
  expect(convenio).toMatchObject({
    emite: true,
    boleto: {
      conta: { agencia: '4321', digitoDaAgencia: '4', conta: '00098765', digitoDaConta: 'X', carteira: '17' },
      beneficiario: { nome: 'Município de Vila', cnpj: '11222333000181' },
      leiaute: 'cnab400',
      diasParaBaixa: 5,
    },
  });
});
