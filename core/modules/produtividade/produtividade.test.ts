import { TRES_ITENS } from '../../../test/autos.js';
import { refusal } from '../../../test/client.js';
import { abrirOrdem, iniciar } from '../../../test/fiscalizacao.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa } from '../../../test/iss.js';
import { servidor } from '../../../test/processos.js';
import { sql } from '../../platform/index.js';
import { lavrarAuto } from '../autos/index.js';
import { travarProcessos } from '../processos/index.js';

const erario = useInstallation();

/** Ana leads an audit with Bia and Caio, and its termo de início has gone out. Davi is an auditor too, and Eva their chief. */
async function emFiscalizacao(plugin = 'muriae') {
  const cidade = await erario.town({ plugins: [plugin] });
  const [ana, bia, caio, davi] = await Promise.all(
    ['Ana', 'Bia', 'Caio', 'Davi'].map((nome) => servidor(cidade, nome)),
  );
  const eva = await servidor(cidade, 'Eva', { papeis: ['chefia'] });
  const { processoId } = await abrirOrdem(ana, await empresa(cidade), { equipe: [bia.id, caio.id] });
  await iniciar(ana, { processoId });
  const autuar = () =>
    cidade.act(async (act) => {
      const [processo] = await travarProcessos(act, sql`t.id = ${processoId}`);
      return lavrarAuto(act, processo, { relato: 'Os fatos.', itens: TRES_ITENS });
    });
  return { cidade, ana, bia, davi, eva, processoId, autuar };
}

const doMes = async (quem, mes, selecao) =>
  (await quem.query(`{ produtividade(mes: "${mes}") { ${selecao} } }`)).produtividade;
const totais = async (quem, mes) =>
  (await doMes(quem, mes, 'extratos { nome total }')).extratos.map(({ nome, total }) => `${nome} ${total}`);

test("a team's parts sum to the whole, and a cancellation takes them back once, in its own month, from those who had them", async () => {
  const { cidade, ana, bia, davi, eva, processoId, autuar } = await emFiscalizacao();
  const auto = await autuar();
  // 20 for the start are 6,67 + 6,67 + 6,66, and 50 for the auto 16,67 + 16,67 + 16,66.
  const janeiro = ['Ana 23.34', 'Bia 23.34', 'Caio 23.32'];
  expect([await totais(eva, '2025-01'), await totais(bia, '2025-01'), await totais(davi, '2025-01')]).toEqual([
    janeiro,
    ['Bia 23.34'],
    [],
  ]);
  const linhas = 'exemplo extratos { linhas { descricao daEquipe processo { numero } } }';
  const processo = { numero: '1/2025' };
  expect(await doMes(ana, '2025-01', linhas)).toEqual({
    exemplo: true,
    extratos: [
      {
        linhas: [
          { descricao: 'Início de fiscalização', daEquipe: '20', processo },
          { descricao: 'Auto de infração', daEquipe: '50', processo },
        ],
      },
    ],
  });
  const deFora = await cidade.as('admin', ['produtividade.ler', 'produtividade.gerir', 'processos.ler']);
  expect((await doMes(deFora, '2025-01', linhas)).extratos[0].linhas.map((linha) => linha.processo)).toEqual([
    null,
    null,
  ]);

  erario.today('2025-02-03');
  await eva.mutate('fecharProdutividade', { mes: '2025-01' });
  await cidade.mutate('cancelarAuto', { autoId: auto.id, motivo: 'Erro de sujeito' });
  erario.today('2025-03-05');
  await cidade.mutate('cancelarOrdemServico', { processoId, motivo: 'Emitida por engano' });
  expect([await totais(eva, '2025-01'), await totais(eva, '2025-02'), await totais(eva, '2025-03')]).toEqual([
    janeiro,
    ['Ana -16.67', 'Bia -16.67', 'Caio -16.66'],
    ['Ana -6.67', 'Bia -6.67', 'Caio -6.66'],
  ]);
});

test('a town whose plugin declares no points gives none', async () => {
  const { eva, autuar } = await emFiscalizacao('santarem');
  await autuar();
  expect([await totais(eva, '2025-01'), await eva.query('{ atividadesPontuadas { codigo } }')]).toEqual([
    [],
    { atividadesPontuadas: [] },
  ]);
});

test('a chief enters points for others, with a reason, and only in a month that is open', async () => {
  const cidade = await erario.town({ plugins: ['muriae'] });
  const [ana, eva] = [await servidor(cidade, 'Ana'), await servidor(cidade, 'Eva', { papeis: ['chefia'] })];
  const lancar = (pedido, quem = eva) =>
    quem.mutate('lancarPontos', { servidorId: ana.id, dia: '2024-12-31', motivo: 'Escala', ...pedido });
  for (let vezes = 0; vezes < 2; vezes++) await lancar({ atividade: 'plantao', quantidade: 3, chaveIdempotencia: 'a' });
  await lancar({ pontos: '-4.5' });
  for (const [pedido, recusa, quem] of [
    [{ pontos: '1' }, refusal('SEM_PERMISSAO'), ana],
    [{ pontos: '1', servidorId: eva.id }, refusal('OPERACAO_RECUSADA', 'si mesmo')],
    [{ atividade: 'auto' }, refusal('ENTRADA_INVALIDA', 'pontua sozinha')],
    [{ atividade: 'plantao', dia: '2019-12-31' }, refusal('ENTRADA_INVALIDA', 'não vale pontos')],
    [{ atividade: 'plantao', pontos: '1' }, refusal('ENTRADA_INVALIDA', 'uma atividade, ou')],
    [{ pontos: '0.001' }, refusal('ENTRADA_INVALIDA', 'duas casas')],
    [{ pontos: '1', dia: '2025-01-16' }, refusal('ENTRADA_INVALIDA', 'futuro')],
    [{ pontos: '1', motivo: ' ' }, refusal('ENTRADA_INVALIDA', 'Motivo')],
  ])
    await expect(lancar(pedido, quem)).rejects.toMatchObject(recusa);

  const fechar = (mes) => eva.mutate('fecharProdutividade', { mes });
  await expect(fechar('2025-01')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'já terminou'));
  await fechar('2024-12');
  for (const tarde of [() => fechar('2024-12'), () => lancar({ pontos: '1' })])
    await expect(tarde()).rejects.toMatchObject(refusal('CONFLITO', '12/2024 já foi fechado'));
  expect(
    await doMes(ana, '2024-12', 'fechadoEm fechadoPor extratos { lancados linhas { pontos justificativa } }'),
  ).toEqual({
    fechadoEm: '2025-01-15',
    fechadoPor: 'Eva',
    extratos: [
      { lancados: '40.5', linhas: ['45', '-4.5'].map((pontos) => ({ pontos, justificativa: 'Eva: Escala' })) },
    ],
  });
});
