import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from '../../../test/command.js';
import { useInstallation } from '../../../test/installation.js';
import { expectEveryDayToAgree, exportar, fechar, pendentes } from '../../../test/tesouraria.js';
import { LOTE, NESGA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { retornoDeExemplo } from '../../demo/arquivos.js';
import { fecharOsDiasPassados, ingressosDeExemplo } from '../../demo/tesouraria.js';
import { montarCodigoDeBarras } from '../../formats/febraban/index.js';
import { read, sql } from '../../platform/index.js';
import { estornarPagamento } from '../arrecadacao/index.js';
import { mudarFase } from '../debitos/index.js';
import { classificar } from './classificar.js';
import { lancarIngresso } from './ingressos.js';
import { publicacoesDoAno } from './transparencia.js';

const erario = useInstallation();

const RESUMO = `fechado total { bruto estornos tarifas liquido creditado diferenca } semConta
  conferencias { motivo creditos { em valor } } receitas { nome natureza bruto estornos remanejado descontos total }`;
const resumoDe = async (cidade, dia) =>
  (await cidade.query(`{ resumoDaTesouraria(de: "${dia}", ate: "${dia}") { ${RESUMO} } }`)).resumoDaTesouraria;
const curtas = ({ linhas }) =>
  linhas.map(({ operacao, natureza, especie, valor }) => `${operacao} ${natureza || especie} ${valor}`);

test('a day is closed against the statement, and nothing that happens later changes it', async () => {
  const cidade = await erario.assessed(LOTE, NESGA);
  const [[cotaUnica], [, daNesga]] = [await cidade.carne('lote'), await cidade.carne('nesga')];
  const dia = '2025-04-10';
  erario.today(dia);
  const alheio = montarCodigoDeBarras({ valor: 6300n, emissor: '9999', campoLivre: '7'.repeat(25) });
  const pagamentos = [
    { codigoBarras: cotaUnica.codigoBarras, valor: 53550n, pagoEm: dia, creditadoEm: '2025-04-11', tarifa: 95n },
    { codigoBarras: alheio, valor: 6300n, pagoEm: dia, creditadoEm: '2025-04-14', tarifa: 100n },
  ];
  await cidade.baixar(retornoDeExemplo({ nsa: 1, data: dia, pagamentos }));

  const [lida] = await pendentes(cidade);
  const tentar = (...conferencias) => cidade.mutate('fecharDiaContabil', { dia, conferencias });
  await expect(tentar()).rejects.toThrow('Falta conferir');
  await expect(tentar(lida, lida)).rejects.toThrow('duas vezes');
  await expect(tentar({ ...lida, creditado: '590.00' })).rejects.toMatchObject({ campo: 'conferencias.0.motivo' });
  await expect(tentar({ ...lida, liquido: '1.00' })).rejects.toMatchObject({ code: 'CONFLITO' });
  await expect(cidade.mutate('exportarTesouraria', { arquivo: 'CONTABIL' })).rejects.toThrow('Nenhum dia foi fechado');
  await tentar({ ...lida, creditado: '590.00', motivo: 'Tarifa da conta' });

  const [fechado, arquivo] = [await resumoDe(cidade, dia), await exportar(cidade, 'CONTABIL')];
  expect(fechado).toMatchObject({
    total: { bruto: '598.50', tarifas: '1.95', liquido: '596.55', creditado: '590.00', diferenca: '-6.55' },
    conferencias: [
      {
        creditos: [
          { em: '2025-04-11', valor: '534.55' },
          { em: '2025-04-14', valor: '62.00' },
        ],
      },
    ],
    receitas: [
      { natureza: '1.1.1.2.50.0.1', descontos: '94.50', total: '535.50' },
      { nome: 'Não identificado', total: '63.00' },
    ],
  });
  expect(curtas(arquivo)).toEqual([
    'recebimento 11125001 630,00',
    'recebimento 11125001 -94,50',
    'recebimento nao_identificado 63,00',
    'tarifa tarifa -1,95',
  ]);
  expect(arquivo.linhas[0].conta_de_resultado).toBe('4.1.1.2.1.02');
  expect(arquivo.avisos).toContain('Saiu sem conta do PCASP: Tarifas bancárias.');

  erario.today('2025-04-11');
  const [pago, perdido] = await read(cidade.session, (tx) => tx.query(sql`select id from pagamento order by nsr`));
  const debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  await cidade.act((act) => mudarFase(act, debitoIds, 'divida_ativa'));
  await cidade.act((act) => estornarPagamento(act, { pagamentoId: pago.id, motivo: 'Cheque devolvido' }));
  await cidade.mutate('identificarPagamento', { pagamentoId: perdido.id, guiaId: daNesga.id, motivo: 'Comprovante' });
  const receitas = [{ codigo: 'iptu', nome: 'Outro nome', natureza: '11125301' }];
  await cidade.mutate('alterarTributo', { codigo: 'iptu', receitas });
  await cidade.mutate('salvarContas', { chave: '(tarifa)', contaDeResultado: '3.3.2.3.1' });
  await expect(cidade.mutate('salvarContas', { chave: '(tarifa)', contaPatrimonial: 'x' })).rejects.toThrow('PCASP');

  expect(await expectEveryDayToAgree(cidade, cidade.session)).toBe(2);
  expect(await resumoDe(cidade, dia)).toEqual(fechado);
  expect((await exportar(cidade, 'CONTABIL', { ate: dia })).bytes).toEqual(arquivo.bytes);
  expect(curtas(await exportar(cidade, 'CONTABIL', { de: '2025-04-11' }))).toEqual([
    'estorno 11125301 -630,00',
    'estorno 11125301 94,50',
    'reclassificacao 11125301 63,00',
    'reclassificacao nao_identificado -63,00',
  ]);
  expect((await exportar(cidade, 'TRANSPARENCIA')).linhas).toEqual([]);
  const planilha = await exportar(cidade, 'RESUMO_CSV', { de: dia, ate: dia });
  expect(planilha.linhas.map(({ Total }) => Total)).toEqual(['535,50', '63,00', '-1,95']);
});

test('a transfer is entered once, is not missed by a closing that races it, and is reversed on an open day', async () => {
  const cidade = await erario.town();
  const fpm = { nome: 'FPM', especie: 'TRANSFERENCIA', natureza: '17115111' };
  const { codigo } = await cidade.mutate('salvarReceita', fpm, 'receita { codigo }');
  const dia = '2025-01-15';
  const pedido = { receita: codigo, valor: '100.00', recebidoEm: dia, documento: 'Aviso 1', motivo: 'Repasse' };
  const { id } = await cidade.mutate('lancarIngresso', pedido, 'ingresso { id }');
  await expect(cidade.mutate('lancarIngresso', pedido)).rejects.toThrow('já foi lançado');
  await expect(cidade.mutate('lancarIngresso', { ...pedido, receita: 'iptu' })).rejects.toThrow('se paga por guia');
  await expect(cidade.mutate('lancarIngresso', { ...pedido, recebidoEm: '1925-01-15' })).rejects.toThrow(
    'Confira o ano',
  );
  await expect(cidade.mutate('salvarReceita', { ...fpm, codigo, natureza: '11125001' })).rejects.toThrow(
    'são de impostos',
  );
  const achados = async (texto) =>
    (await cidade.query(`{ ingressos(documento: "${texto}") { totalCount } }`)).ingressos.totalCount;
  expect([await achados('aviso'), await achados('%')]).toEqual([1, 0]);

  const conferencias = await pendentes(cidade);
  let fechando;
  await cidade.act(async (act) => {
    await lancarIngresso(act, { ...pedido, valor: 5000n, documento: 'Aviso 2' });
    fechando = cidade.mutate('fecharDiaContabil', { dia, conferencias }).catch((erro) => erro.message);
    const esperando = sql`select from pg_locks where locktype = 'advisory' and pg_backend_pid() = any(pg_blocking_pids(pid))`;
    await until(() => act.first(esperando));
  });
  expect(await fechando).toContain('passou a R$ 150,00');

  await fechar(cidade);
  await cidade.mutate('estornarPagamento', { pagamentoId: id, motivo: 'Valor errado' });
  expect((await resumoDe(cidade, dia)).total.liquido).toBe('150.00');
  expect((await resumoDe(cidade, '2025-01-16')).total).toMatchObject({ estornos: '100.00', liquido: '-100.00' });
  expect((await exportar(cidade, 'TRANSPARENCIA')).linhas).toMatchObject([{ ate: dia, valor: '150,00' }]);
});

test("the demo's transfers are closed but for the last two days, however often it is loaded", async () => {
  const cidade = await erario.town();
  for (const { dia, lancar } of ingressosDeExemplo('2025-12-25')) {
    erario.today(dia);
    await cidade.act(lancar);
  }
  erario.today('2025-12-25');
  for (let vez = 0; vez < 2; vez++) await fecharOsDiasPassados(cidade.session);
  expect((await pendentes(cidade)).map(({ dia }) => dia)).toEqual(['2025-12-12', '2025-12-20']);
  expect(await expectEveryDayToAgree(cidade, cidade.session)).toBe(7);

  const out = join(erario.app.settings.dataDir, 'contabil.csv');
  const argumentos = ['exportar', 'contabil', '--tenant', cidade.session.tenant.slug, '--out', out];
  expect(await new Command(erario.env).json(...argumentos)).toMatchObject({ de: '2025-10-10', ate: '2025-12-20' });
  expect(readFileSync(out)).toEqual((await exportar(cidade, 'CONTABIL')).bytes);
});

test.each([
  [false, false, '1122'],
  [false, true, '3344'],
  [true, false, '1156'],
  [true, true, '3378'],
])(
  'split %s, in dívida ativa %s: principal, correção, multa and juros take the types %s',
  (separados, dividaAtiva, tipos) => {
    const criterios = { receitas: new Map([['iptu', { natureza: '11125001' }]]), multaEJurosSeparados: separados };
    const naturezas = ['principal', 'correcao', 'multa', 'juros'].map(
      (componente) => classificar({ destino: 'receita', receita: 'iptu', componente, dividaAtiva }, criterios).natureza,
    );
    expect(naturezas).toEqual([...tipos].map((tipo) => `1112500${tipo}`));
  },
);

test('an amount is published only once five different people have paid it, or with the rest at the end of the year', () => {
  const linha = (dia, pagantes) => ({
    dia,
    pagantes: [...pagantes],
    operacao: 'recebimento',
    natureza: '1',
    valor: 10n,
  });
  const linhas = [
    linha('2025-03-01', 'abc'),
    linha('2025-03-02', 'abd'),
    linha('2025-03-05', 'e'),
    linha('2025-03-06', 'f'),
  ];
  const primeira = { de: '2025-03-01', ate: '2025-03-05', valor: 30n };
  expect(publicacoesDoAno(linhas, '2025-12-30')).toMatchObject([primeira]);
  expect(publicacoesDoAno(linhas, '2025-12-31')).toMatchObject([
    primeira,
    { de: '2025-01-01', natureza: null, valor: 10n },
  ]);
});
