import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { mudarFase } from './index.js';

const erario = useInstallation();

test('the database refuses to change or remove history, even for its owner', async () => {
  const cidade = await erario.assessed(NESGA);
  await cidade.pagar((await cidade.carne('nesga'))[1]);
  const changes = ['movimento', 'debito', 'guia', 'pagamento'].map((table) => `update ${table} set valor = 1`);
  const removals = ['movimento', 'debito', 'lancamento', 'guia', 'cobranca', 'pagamento', 'ato', 'alteracao'].map(
    (table) => `delete from ${table}`,
  );
  for (const url of [erario.env.DATABASE_URL, erario.env.DATABASE_OWNER_URL]) {
    for (const statement of [...changes, ...removals, 'update lancamento set total = 1', 'truncate movimento']) {
      const asTown = `set erario.tenant = '${cidade.session.tenant.id}'; ${statement}`;
      await expect(runAs(url, asTown)).rejects.toMatchObject({ code: '42501' });
    }
  }
});

test("any past day's position can be read back, as it was known then", async () => {
  const cidade = await erario.assessed(NESGA);
  const [, guia] = await cidade.carne('nesga');
  erario.today('2025-04-14');
  await cidade.pagar(guia);
  erario.today('2025-05-02');
  const { pagamentos } = await cidade.query('{ pagamentos { nodes { id } } }');
  await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Cheque devolvido' });

  const dias = ['2025-01-14', '2025-04-13', '2025-04-14', '2025-05-02'];
  const [saldos] = await cidade.debitos('nesga', dias.map((dia, n) => `d${n}: saldo(em: "${dia}")`).join(' '));
  expect(Object.values(saldos)).toEqual(['0.00', '63.00', '0.00', '63.00']);
  expect(await cidade.razao('2025-04-30')).toMatchObject({ lancado: '63.00', recebido: '63.00', aReceber: '0.00' });
});

test('a movimento has the day it counts from, an open accounting day, its author and the phase at the time', async () => {
  const cidade = await erario.assessed(NESGA);
  const [, guia] = await cidade.carne('nesga');
  const [{ id }] = await cidade.debitos('nesga');
  erario.today('2025-04-14');
  await cidade.act((act) => mudarFase(act, [id], 'divida_ativa'));
  await cidade.mutate('fecharDiaContabil', { dia: '2025-04-14' });
  await cidade.pagar(guia);

  const [debito] = await cidade.debitos(
    'nesga',
    'fase movimentos { nodes { valor contrapartida fase dataEfetiva diaContabil ato { autor } } }',
  );
  const ato = { autor: 'Administração' };
  expect(debito.fase).toBe('DIVIDA_ATIVA');
  expect(debito.movimentos.nodes).toEqual([
    {
      valor: '63.00',
      contrapartida: 'LANCADO',
      fase: 'EXERCICIO',
      dataEfetiva: '2025-01-15',
      diaContabil: '2025-01-15',
      ato,
    },
    {
      valor: '-63.00',
      contrapartida: 'BANCO',
      fase: 'DIVIDA_ATIVA',
      dataEfetiva: '2025-04-10',
      diaContabil: '2025-04-15',
      ato,
    },
  ]);
  await expect(cidade.mutate('fecharDiaContabil', { dia: '2025-04-01' })).rejects.toThrow('fechado até 14/04/2025');
  await expect(cidade.mutate('fecharDiaContabil', { dia: '2025-04-15' })).rejects.toThrow('ainda não chegou');
});

test('debts are listed by due date, and filtered by what is open', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await cidade.pagar((await cidade.carne('casa'))[1]);
  erario.today('2025-05-12');
  const selecao =
    'debitos(filtro: { tributo: "IPTU", emAberto: true, venceAte: "2025-05-31" }) { nodes { situacao imovel { inscricao } } }';
  const { debitos } = await cidade.contribuinte(MARIA, selecao);
  expect(debitos.nodes.map(({ situacao, imovel }) => `${imovel.inscricao} ${situacao}`)).toEqual([
    'lote VENCIDO',
    'casa A_VENCER',
    'lote A_VENCER',
  ]);
});

test('simularAtualizacao shows when the SELIC cap bit, and what the local rule alone would charge', async () => {
  const cidade = await erario.town();
  const simular = (tributo, principal) =>
    cidade.query(`{ s: simularAtualizacao(input: { tributo: "${tributo}", principal: ${principal}, vencimento: "2025-03-31", pagamento: "2025-04-01" }) {
      correcao juros multa total tetoAplicado semTeto { correcao juros } } }`);
  // March's IPCA of 0.56%, 1% on 1.005,60, and one day's 0.33%. The cap is the 1% of the month of payment.
  expect((await simular('iptu', '"1000.00"')).s).toEqual({
    correcao: '5.60',
    juros: '4.40',
    multa: '3.32',
    total: '1013.32',
    tetoAplicado: true,
    semTeto: { correcao: '5.60', juros: '10.06' },
  });
  await expect(simular('itbi', '"1"')).rejects.toMatchObject(refusal('NAO_ENCONTRADO', 'Use iptu', 'tributo'));
  await expect(simular('iptu', '1000.5')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'não serve como Dinheiro'));
});
