import { notaNacional } from '../../../test/adn/notas.js';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import {
  declaracao,
  emitir,
  empresa,
  encerrar,
  enderecoEm,
  guiaDoIss,
  HOSPITAL,
  OFICINA,
  servico,
} from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { sql } from '../../platform/index.js';
import { receberDoAdn } from '../adn/index.js';
import { bloquear } from '../debitos/index.js';
import { declararFaturamento, enquadrar } from '../empresas/index.js';
import { emitirNotas, exigirEmpresa } from '../nfse/index.js';

const erario = useInstallation();

// Under Santarém's example law a note of R$ 1.000,00 owes 50,00. Today is 15 January 2025.
const [DEZEMBRO, JANEIRO] = ['2024-12', '2025-01'];
const emDezembro = { competencia: '2024-12-10' };
const retida = {
  tomador: { cpfCnpj: HOSPITAL, nome: 'Hospital', endereco: enderecoEm('1506807') },
  retencao: 'TOMADOR',
};
const ATE_O_DIA_20 = {
  causa: 'protesto',
  impede: ['cancelamento'],
  inicio: '2025-01-15',
  levantadoEm: '2025-01-20',
  processo: null,
};

async function abrir(dados = {}) {
  const town = await erario.town();
  return { town, oficina: await empresa(town, dados) };
}
const pagar = (town, guia) => town.pagar({ ...guia, pagoEm: '2025-01-15' });
const cancelar = (town, { id }) =>
  town.mutate('cancelarNfseDeOficio', { nfseId: id, causa: 'DUPLICIDADE', justificativa: 'Repetida' });
const substituir = (town, oficina, { id }, dps) =>
  town.mutate(
    'substituirNfse',
    { nfseId: id, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO', dps: servico(dps) },
    'nfse { id }',
  );
const totais = async (town, quem, mes, campos = 'iss aApurar aPagar pago') =>
  (await declaracao(town, quem, mes, `totais { ${campos} }`)).totais;
const situacaoDa = async (town, { id }) => (await town.query(`{ guia(id: "${id}") { situacao } }`)).guia.situacao;
const configurar = (town, como) =>
  town.mutate('definirEncerramentoAutomatico', {
    encerrarSozinho: true,
    diasAposOVencimento: 1,
    primeiroMes: DEZEMBRO,
    ...como,
  });

describe('a guia', () => {
  test('bills a note once, however often and however it is asked for', async () => {
    const { town, oficina } = await abrir();
    const [uma, outra] = [await emitir(town, oficina), await emitir(town, oficina, { valorServicos: '200.00' })];
    await emitir(town, oficina, { valorServicos: '20.00' });

    const primeira = await guiaDoIss(town, oficina, { nfseIds: [uma.id, outra.id] });
    expect(primeira).toMatchObject({ valor: '60.00', vencimento: expect.stringMatching(/^2025-02/), avisos: [] });
    expect(await guiaDoIss(town, oficina, { nfseIds: [outra.id] })).toEqual({
      ...primeira,
      avisos: [expect.stringContaining('cobra também outra nota')],
    });
    const doMes = await guiaDoIss(town, oficina, { meses: [JANEIRO] });
    expect(doMes.valor).toBe('61.00');
    expect(await guiaDoIss(town, oficina, { meses: [JANEIRO, JANEIRO] })).toEqual(doMes);

    await pagar(town, primeira);
    expect(await totais(town, oficina, JANEIRO)).toEqual({
      iss: '61.00',
      aApurar: '0.00',
      aPagar: '1.00',
      pago: '60.00',
    });
    expect((await guiaDoIss(town, oficina, { meses: [JANEIRO] })).valor).toBe('1.00');
    await expect(guiaDoIss(town, oficina, { nfseIds: [uma.id] })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'Não há ISS a pagar'),
    );
  });

  test('that a newer one contains is not given again, and is headed as the ISS’s', async () => {
    const { town, oficina } = await abrir();
    const { id } = await emitir(town, oficina);
    const primeira = await guiaDoIss(town, oficina, { nfseIds: [id] });
    await emitir(town, oficina);
    await guiaDoIss(town, oficina, { meses: [JANEIRO] });
    const outra = await guiaDoIss(town, oficina, { nfseIds: [id] }, 'pdf titulo');
    expect(outra.titulo).toBe('Guia do ISS');
    expect(outra.id).not.toBe(primeira.id);
    const [pagina] = await pdfPages(await town.download(outra.pdf));
    expect(pagina).toContain('Guia do ISS');
    expect(pagina).not.toMatch(/avulsa/i);
  });

  test('has debts that explain a day before they were billed by what they would have cost', async () => {
    const { town, oficina } = await abrir();
    await emitir(town, oficina, emDezembro);
    const { debitos } = await guiaDoIss(
      town,
      oficina,
      { meses: [DEZEMBRO] },
      'debitos { explicacao(em: "2025-01-08") }',
    );
    expect(debitos[0].explicacao).toEqual([
      'Este débito só foi lançado em 15/01/2025. A conta mostra quanto custaria em 08/01/2025.',
      'Até 10/01/2025, paga-se R$ 50,00, sem acréscimos.',
    ]);
  });

  test('of several months bears the charges of those that are late, and its debts say what they are', async () => {
    const { town, oficina } = await abrir();
    await emitir(town, oficina, { competencia: '2024-10-10' });
    await emitir(town, oficina);
    const campos =
      'debitos { vencimento descricao origem { descricao } lancamento { explicacao memoria { passos { valor } } } }';
    const guia = await guiaDoIss(town, oficina, { meses: ['2024-10', JANEIRO] }, campos);
    const outubro = guia.debitos.find(({ descricao }) => descricao === 'ISS 10/2024');
    const { simularAtualizacao } = await town.query(`{ simularAtualizacao(input: {
      tributo: "iss", principal: "50.00", vencimento: "${outubro.vencimento}", pagamento: "2025-01-15" }) { total } }`);
    expect(Number(simularAtualizacao.total)).toBeGreaterThan(50);
    expect(guia).toMatchObject({ vencimento: '2025-01-15', valor: (Number(simularAtualizacao.total) + 50).toFixed(2) });
    expect(outubro.origem.descricao).toBe(`ISS 10/2024, inscrição ${oficina.inscricao}`);
    expect(outubro.lancamento.explicacao[0]).toBe('Soma do ISS destacado em notas fiscais de 10/2024.');
    expect(outubro.lancamento.memoria.passos.map(({ valor }) => valor.replace(/\s/, ' '))).toEqual([
      'R$ 1.000,00',
      'R$ 50,00',
    ]);
  });

  test('left unpaid bars a clean certidão (STJ Súmula 446), and never the next note (STF Súmula 70)', async () => {
    const { town, oficina } = await abrir();
    await emitir(town, oficina, { competencia: '2024-10-10' });
    await guiaDoIss(town, oficina, { meses: ['2024-10'] });
    expect(await town.mutate('emitirCertidao', { cpfCnpj: OFICINA }, 'certidao { tipo }')).toEqual({
      tipo: 'POSITIVA',
    });
    expect(await emitir(town, oficina)).toMatchObject({ iss: '50.00' });
  });

  test('of a Simples company has only what it withheld, until it passes the sublimit', async () => {
    const { town, oficina } = await abrir();
    const hospital = await empresa(town, { cpfCnpj: HOSPITAL, enquadramento: { regime: 'simples', anexo: 'III' } });
    const [propria, tomada] = [await emitir(town, hospital), await emitir(town, oficina, retida)];
    for (const [quem, { id }] of [
      [hospital, propria],
      [oficina, tomada],
    ])
      await expect(guiaDoIss(town, quem, { nfseIds: [id] })).rejects.toMatchObject(
        refusal('OPERACAO_RECUSADA', 'não é pago por guia'),
      );
    expect((await guiaDoIss(town, hospital, { meses: [JANEIRO] }, 'linhas { valor }')).valor).toBe('50.00');

    const acima = async () =>
      (
        await town.query(`{ empresasDoMes(mes: "${JANEIRO}", filtro: { acimaDoSublimite: true }) { nodes {
        id declaracao(mes: "${JANEIRO}") { receitaEmDozeMeses } } } }`)
      ).empresasDoMes.nodes;
    const faturar = (receita) =>
      town.act((act) =>
        declararFaturamento(act, { empresaId: hospital.id, meses: [{ mes: '2024-01', receita, folha: 0n }] }),
      );
    await faturar(3_600_000_00n);
    expect(await acima()).toEqual([]);
    await faturar(3_600_000_01n);
    expect(await acima()).toEqual([{ id: hospital.id, declaracao: { receitaEmDozeMeses: '3600000.01' } }]);
    await emitir(town, hospital);
    expect(await totais(town, hospital, JANEIRO, 'issProprio issRetido')).toEqual({
      issProprio: '50.00',
      issRetido: '50.00',
    });
  });
});

describe('a billed note', () => {
  test('that is cancelled leaves what was paid for it as credit', async () => {
    const { town, oficina } = await abrir();
    const [uma, outra] = [await emitir(town, oficina), await emitir(town, oficina, { valorServicos: '200.00' })];
    await pagar(town, await guiaDoIss(town, oficina, { meses: [JANEIRO] }));
    await cancelar(town, uma);
    expect(await town.razao()).toMatchObject({ lancado: '10.00', aReceber: '0.00', creditos: '50.00' });
    expect(await declaracao(town, oficina, JANEIRO, 'credito')).toEqual({ credito: '50.00' });
    expect(await declaracao(town, oficina, DEZEMBRO, 'credito')).toEqual({ credito: '0.00' });
    await cancelar(town, outra);
    expect(await town.razao()).toMatchObject({ lancado: '0.00', aReceber: '0.00', creditos: '60.00' });
    expect(await declaracao(town, oficina, JANEIRO, 'apuracoes { debito { id } }')).toEqual({
      apuracoes: [{ debito: null }],
    });
  });

  test('that was paid late, in a guia of several debts, gives back its own tax and charges (CTN 165 and 167), whenever the bank reports', async () => {
    for (const informadoAntes of [true, false]) {
      const { town, oficina } = await abrir();
      const emOutubro = { competencia: '2024-10-10' };
      const [uma, outra] = [await emitir(town, oficina, emOutubro), await emitir(town, oficina, emOutubro)];
      const deJaneiro = await emitir(town, oficina);
      const guia = await guiaDoIss(town, oficina, { meses: ['2024-10', JANEIRO] });
      if (informadoAntes) await pagar(town, guia);
      await cancelar(town, uma);
      if (!informadoAntes) await pagar(town, guia);
      const metadeDeOutubro = (Number(guia.valor) - 50) / 2;
      const { aReceber, creditos } = await town.razao();
      expect(metadeDeOutubro).toBeGreaterThan(51);
      expect([aReceber, Number(creditos)]).toEqual(['0.00', expect.closeTo(metadeDeOutubro, 1)]);

      await cancelar(town, outra);
      await cancelar(town, deJaneiro);
      expect(await town.razao()).toMatchObject({ lancado: '0.00', creditos: guia.valor });
    }
  });

  test('passes its guia and its payment to a substitute of the same debtor and month, and to no other', async () => {
    const { town, oficina } = await abrir();
    const nota = await emitir(town, oficina);
    const guia = await guiaDoIss(town, oficina, { meses: [JANEIRO] });
    const igual = await substituir(town, oficina, nota, { discriminacao: 'Outro texto' });
    expect(await situacaoDa(town, guia)).toBe('A_VENCER');

    const maior = await substituir(town, oficina, igual, { valorServicos: '1400.00' });
    expect(await situacaoDa(town, guia)).toBe('SEM_EFEITO');
    await pagar(town, guia);
    expect(await totais(town, oficina, JANEIRO)).toEqual({
      iss: '70.00',
      aApurar: '0.00',
      aPagar: '20.00',
      pago: '50.00',
    });

    await substituir(town, oficina, maior, retida);
    expect(await town.razao()).toMatchObject({ lancado: '0.00', creditos: '50.00' });
  });

  test('is the only way to cancel its lançamento, and neither a hold nor decadência keeps it from being cancelled', async () => {
    const { town, oficina } = await abrir();
    const notas = [await emitir(town, oficina), await emitir(town, oficina), await emitir(town, oficina)];
    const {
      debitos: [debito],
    } = await guiaDoIss(town, oficina, { meses: [JANEIRO] }, 'debitos { id lancamento { id } }');
    await expect(
      town.mutate('cancelarLancamento', { lancamentoId: debito.lancamento.id, motivo: 'Engano' }),
    ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Cancele as notas'));

    await town.act((act) => bloquear(act, [debito.id], ATE_O_DIA_20));
    await cancelar(town, notas[0]);
    await town.hurry();
    expect((await town.razao()).lancado).toBe('150.00');
    await expect(guiaDoIss(town, oficina, { meses: [JANEIRO] })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'bloqueio'),
    );
    erario.today('2025-01-20');
    await town.hurry();
    expect((await town.razao()).lancado).toBe('100.00');

    await emitir(town, oficina);
    erario.today('2031-01-02');
    await cancelar(town, notas[1]);
    expect((await town.razao()).lancado).toBe('50.00');
    await expect(encerrar(town, oficina, JANEIRO)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'decaiu'));
  });
});

describe('a month', () => {
  const ENCERRAMENTOS = 'situacao encerramentos { retificacao autor semMovimento issProprio }';

  test('closes once it has ended, and a later note makes a retificação and a complementary debt', async () => {
    const { town, oficina } = await abrir();
    await emitir(town, oficina, emDezembro);
    await expect(encerrar(town, oficina, JANEIRO)).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'ainda não acabou'),
    );
    await expect(encerrar(town, oficina, '2019-12')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
    await expect(encerrar(town, oficina, DEZEMBRO, { semMovimento: true })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'Há notas'),
    );
    expect((await town.razao()).lancado).toBe('0.00');
    await encerrar(town, oficina, DEZEMBRO);
    await expect(encerrar(town, oficina, DEZEMBRO)).rejects.toMatchObject(refusal('CONFLITO'));

    await configurar(town, { encerrarSozinho: false });
    await emitir(town, oficina, emDezembro);
    await emitir(town, oficina, emDezembro);
    await town.hurry();
    expect((await declaracao(town, oficina, DEZEMBRO, 'situacao')).situacao).toBe('REABERTA');
    erario.app.clock = () => new Date('2025-01-15T16:00:00Z');
    await town.hurry();
    expect(await declaracao(town, oficina, DEZEMBRO, `${ENCERRAMENTOS} apuracoes { numero debito { valor } }`)).toEqual(
      {
        situacao: 'ENCERRADA',
        encerramentos: [
          { retificacao: 0, autor: 'MUNICIPIO', semMovimento: false, issProprio: '50.00' },
          { retificacao: 1, autor: 'SISTEMA', semMovimento: false, issProprio: '150.00' },
        ],
        apuracoes: [
          { numero: 1, debito: { valor: '50.00' } },
          { numero: 2, debito: { valor: '100.00' } },
        ],
      },
    );
  });

  test('that is closed or overdue is pointed out in a note’s preview', async () => {
    const { town, oficina } = await abrir();
    const query = `query ($dps: DpsInput!) { empresa(id: "${oficina.id}") { previaDeNfse(dps: $dps) { avisosDoMes } } }`;
    const avisos = async (dps) => (await town.query(query, { dps: servico(dps) })).empresa.previaDeNfse.avisosDoMes;
    const vencido = expect.stringMatching(/^O ISS de 12\/2024 venceu em 10\/01\/2025.*acréscimos de atraso\.$/);
    expect(await avisos({})).toEqual([]);
    expect(await avisos(emDezembro)).toEqual([vencido]);
    expect(await avisos({ ...emDezembro, ...retida })).toEqual([expect.stringContaining('por conta de quem retém')]);
    await encerrar(town, oficina, DEZEMBRO);
    const reabre = expect.stringContaining('12/2024 já foi encerrado. Esta nota o reabre');
    expect(await avisos(emDezembro)).toEqual([reabre, vencido]);
    erario.today('2025-01-10');
    expect(await avisos(emDezembro)).toEqual([reabre]);
  });

  test('with no movement stays so for a note taken, and not for one withheld', async () => {
    const { town, oficina } = await abrir();
    const tomada = { ...emDezembro, tomador: retida.tomador };
    await emitir(town, oficina, tomada);
    const hospital = await empresa(town, { cpfCnpj: HOSPITAL });
    expect(await encerrar(town, hospital, DEZEMBRO, { semMovimento: true })).toEqual({ situacao: 'SEM_MOVIMENTO' });
    await emitir(town, oficina, tomada);
    expect(await declaracao(town, hospital, DEZEMBRO, 'situacao totais { notasTomadas valorTomado }')).toEqual({
      situacao: 'SEM_MOVIMENTO',
      totais: { notasTomadas: 2, valorTomado: '2000.00' },
    });
    await emitir(town, oficina, { ...emDezembro, ...retida });
    expect(await encerrar(town, hospital, DEZEMBRO)).toEqual({ situacao: 'ENCERRADA' });
    expect(await totais(town, hospital, DEZEMBRO, 'issRetido aApurar')).toEqual({
      issRetido: '50.00',
      aApurar: '0.00',
    });
  });

  test('under an estimate is billed with no notes, and amended when the estimate is corrected', async () => {
    const { town, oficina } = await abrir({ enquadramento: { regime: 'estimativa', baseEstimada: 10_000_00n } });
    expect(await totais(town, oficina, DEZEMBRO, 'issEstimado aApurar')).toEqual({
      issEstimado: '200.00',
      aApurar: '200.00',
    });
    await expect(encerrar(town, oficina, DEZEMBRO, { semMovimento: true })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'estimativa'),
    );
    const guia = await guiaDoIss(
      town,
      oficina,
      { meses: [DEZEMBRO, JANEIRO] },
      'debitos { valor lancamento { memoria { parametros { nome } } } }',
    );
    expect(guia.debitos).toMatchObject([{ valor: '200.00' }]);
    await encerrar(town, oficina, DEZEMBRO);

    await town.act((act) =>
      enquadrar(act, { empresaId: oficina.id, inicio: '2024-12-01', regime: 'estimativa', baseEstimada: 4_000_00n }),
    );
    await town.mutate('retificarDeclaracao', { empresaId: oficina.id, mes: DEZEMBRO, motivo: 'Estimativa revista' });
    await encerrar(town, oficina, DEZEMBRO);
    expect((await declaracao(town, oficina, DEZEMBRO, 'encerramentos { issEstimado motivo }')).encerramentos).toEqual([
      { issEstimado: '200.00', motivo: null },
      { issEstimado: '80.00', motivo: 'Estimativa revista' },
    ]);
    expect((await town.razao()).lancado).toBe('80.00');
  });

  test('under an estimate is not paid for having paid what it withheld', async () => {
    const { town, oficina } = await abrir();
    const hospital = await empresa(town, {
      cpfCnpj: HOSPITAL,
      enquadramento: { regime: 'estimativa', baseEstimada: 100_00n },
    });
    const { id } = await emitir(town, oficina, { ...emDezembro, ...retida });
    const devedoras = async () =>
      (await town.query(`{ empresasDoMes(mes: "${DEZEMBRO}", filtro: { pendencia: NAO_PAGOU }) { nodes { id } } }`))
        .empresasDoMes.nodes;
    await pagar(town, await guiaDoIss(town, hospital, { nfseIds: [id] }));
    expect(await devedoras()).toEqual([{ id: hospital.id }]);
    await pagar(town, await guiaDoIss(town, hospital, { meses: [DEZEMBRO] }));
    expect(await devedoras()).toEqual([]);
  });

  test('is amended when a hold that kept its estimate from being corrected ends', async () => {
    const { town, oficina } = await abrir({ enquadramento: { regime: 'estimativa', baseEstimada: 10_000_00n } });
    await encerrar(town, oficina, DEZEMBRO);
    const { debitos } = await guiaDoIss(town, oficina, { meses: [DEZEMBRO] }, 'debitos { id }');
    await town.act(async (act) => {
      await bloquear(act, [debitos[0].id], ATE_O_DIA_20);
      await enquadrar(act, {
        empresaId: oficina.id,
        inicio: '2024-12-01',
        regime: 'estimativa',
        baseEstimada: 4_000_00n,
      });
    });
    await town.mutate('retificarDeclaracao', { empresaId: oficina.id, mes: DEZEMBRO, motivo: 'Estimativa revista' });
    await encerrar(town, oficina, DEZEMBRO);
    erario.today('2025-01-20');
    await town.hurry();
    expect([(await town.razao()).lancado, await town.violations()]).toEqual(['80.00', []]);
    erario.today('2025-01-21');
    await town.hurry();
    const { encerramentos } = await declaracao(town, oficina, DEZEMBRO, 'encerramentos { issEstimado }');
    expect(encerramentos.map(({ issEstimado }) => issEstimado)).toEqual(['200.00', '200.00', '80.00']);
  });

  test('from before the system has the notes issued here billed on its day, and no others', async () => {
    const { town, oficina } = await abrir();
    await emitir(town, oficina, emDezembro);
    await receberDoAdn(town.session, [notaNacional({ dps: { ...emDezembro, valorServicos: 200_00n } }).xml]);
    await configurar(town, { primeiroMes: JANEIRO, diasAposOVencimento: 6 });
    await town.hurry();
    expect((await town.razao()).lancado).toBe('0.00');
    erario.today('2025-01-16');
    await town.hurry();
    expect(await declaracao(town, oficina, DEZEMBRO, 'situacao totais { iss aApurar }')).toEqual({
      situacao: 'ABERTA',
      totais: { iss: '60.00', aApurar: '10.00' },
    });
  });

  test('closes by itself past a company that fails, and never as one with no movement', async () => {
    const { town, oficina: quebrada } = await abrir();
    const hospital = await empresa(town, { cpfCnpj: HOSPITAL });
    const isenta = await empresa(town, {
      cpfCnpj: JOAO,
      tipo: 'autonomo',
      enquadramento: { regime: 'estimativa', baseEstimada: 100_00n },
      beneficios: [{ tipo: 'isencao' }],
    });
    for (const quem of [quebrada, hospital]) await emitir(town, quem, emDezembro);
    const comoDono = (statement) => runAs(erario.env.DATABASE_OWNER_URL, statement);
    await comoDono(`alter table apuracao add constraint quebrada check (empresa_id <> '${quebrada.id}')`);
    try {
      await configurar(town, {});
      await town.hurry();
      const situacaoDe = async (quem) => (await declaracao(town, quem, DEZEMBRO, 'situacao')).situacao;
      expect(await Promise.all([quebrada, hospital, isenta].map(situacaoDe))).toEqual([
        'ABERTA',
        'ENCERRADA',
        'ABERTA',
      ]);
    } finally {
      await comoDono('alter table apuracao drop constraint quebrada');
      expect(erario.takeErrors()).not.toEqual([]);
    }
  });

  test('closes by itself on the town’s day, and staff see who is behind', async () => {
    const { town, oficina } = await abrir();
    const parada = await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Parada' });
    const estimada = await empresa(town, {
      cpfCnpj: JOAO,
      tipo: 'autonomo',
      enquadramento: { regime: 'estimativa', baseEstimada: 100_00n },
    });
    await empresa(town, { cpfCnpj: MARIA, tipo: 'autonomo', enquadramento: { regime: 'mei' } });
    await emitir(town, oficina, emDezembro);
    await emitir(town, oficina);
    const quem = async (filtro) =>
      new Set(
        (
          await town.query(`{ empresasDoMes(mes: "${JANEIRO}", filtro: { ${filtro} }) { nodes { id } } }`)
        ).empresasDoMes.nodes.map(({ id }) => id),
      );
    const so = (...empresas) => new Set(empresas.map(({ id }) => id));

    const { vencimento, encerramentoAutomaticoEm } = await declaracao(
      town,
      oficina,
      JANEIRO,
      'vencimento encerramentoAutomaticoEm',
    );
    erario.today(vencimento);
    await town.hurry();
    expect(await quem('pendencia: NAO_ENCERROU')).toEqual(so(oficina, estimada));
    expect(await quem('pendencia: NAO_PAGOU')).toEqual(so(oficina, estimada));
    erario.today(encerramentoAutomaticoEm);
    await town.hurry();
    expect(await quem('situacao: ENCERRADA')).toEqual(so(oficina, estimada));
    expect(await quem('pendencia: NAO_DECLAROU')).toEqual(so(parada));
    expect(await quem('busca: "parad"')).toEqual(so(parada));
    await town.pagar(await guiaDoIss(town, oficina, { meses: [JANEIRO] }));
    expect(await quem('pendencia: NAO_PAGOU')).toEqual(so(estimada));

    // December is from before the town had the system, until staff say otherwise.
    expect((await declaracao(town, oficina, DEZEMBRO, 'situacao')).situacao).toBe('ABERTA');
    await expect(configurar(town, { diasAposOVencimento: 91 })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA'));
    await configurar(town, {});
    await town.hurry();
    expect((await declaracao(town, oficina, DEZEMBRO, 'situacao')).situacao).toBe('ENCERRADA');
  });

  test('is a proxy’s to see and close only with the power', async () => {
    const { town, oficina } = await abrir();
    await empresa(town, { cpfCnpj: HOSPITAL });
    await emitir(town, oficina, emDezembro);
    const dona = await titular(town, OFICINA);
    const [contador, curioso] = [
      await town.cidadao('contador@exemplo.com.br'),
      await town.cidadao('curioso@exemplo.com.br'),
    ];
    await outorgar(dona, 'contador@exemplo.com.br', contador, { poderes: ['declaracoes'] });
    await outorgar(dona, 'curioso@exemplo.com.br', curioso, { poderes: ['guias', 'emitir_notas'] });
    const clientes = async (conta) =>
      (await conta.query(`{ empresasDoMes(mes: "${DEZEMBRO}") { nodes { id } } }`)).empresasDoMes.nodes;

    expect([await clientes(contador), await clientes(curioso)]).toEqual([[{ id: oficina.id }], []]);
    await expect(encerrar(curioso, oficina, DEZEMBRO)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
    await expect(declaracao(curioso, oficina, DEZEMBRO, 'situacao')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
    await encerrar(contador, oficina, DEZEMBRO);
    const { id } = await guiaDoIss(contador, oficina, { meses: [DEZEMBRO] });
    expect(await declaracao(contador, oficina, DEZEMBRO, 'encerramentos { autor } guias { id }')).toEqual({
      encerramentos: [{ autor: 'PROCURADOR' }],
      guias: [{ id }],
    });
  });
});

test('closing, billing, issuing and cancelling at once leave each note billed once', async () => {
  const { town, oficina } = await abrir();
  const recusadas = (erro) => expect(['CONFLITO', 'OPERACAO_RECUSADA']).toContain(erro.code);
  for (const mes of ['2024-09', '2024-10', '2024-11', DEZEMBRO]) {
    const nova = () => emitir(town, oficina, { competencia: `${mes}-10` });
    const notas = [await nova(), await nova(), await nova(), await nova()];
    await guiaDoIss(town, oficina, { nfseIds: notas.slice(0, 3).map(({ id }) => id) });
    await Promise.all([
      nova(),
      cancelar(town, notas[3]),
      encerrar(town, oficina, mes).catch(recusadas),
      cancelar(town, notas[0]),
      guiaDoIss(town, oficina, { meses: [mes] }),
      cancelar(town, notas[1]),
      encerrar(town, oficina, mes).catch(recusadas),
      nova(),
      guiaDoIss(town, oficina, { meses: [mes] }),
    ]);
    expect(await town.violations()).toEqual([]);
    await encerrar(town, oficina, mes).catch(recusadas);
    expect(await totais(town, oficina, mes)).toEqual({
      iss: '150.00',
      aApurar: '0.00',
      aPagar: '150.00',
      pago: '0.00',
    });
  }
});

test('a closing waits for a note that is on its way in, and bills it', async () => {
  const { town, oficina } = await abrir();
  const esperando = sql`select from pg_locks where locktype = 'advisory' and not granted
    and database = (select oid from pg_database where datname = current_database())`;
  let encerramento;
  await town.act(async (act) => {
    const dps = { item: '14.01', valorServicos: 1000_00n, competencia: '2024-12-10' } as const;
    await emitirNotas(act, await exigirEmpresa(act, oficina.id), 'api', [dps]);
    encerramento = encerrar(town, oficina, DEZEMBRO);
    await until(() => act.first(esperando));
  });
  expect(await encerramento).toEqual({ situacao: 'ENCERRADA' });
  expect((await town.razao()).lancado).toBe('50.00');
});
