import { ajustar } from '../../../test/ajustes.js';
import { refusal } from '../../../test/client.js';
import { comCdas } from '../../../test/divida.js';
import { cidadeComCda, cidadeComExecucao, comExecucoes, naExecucao, QUINTAL } from '../../../test/execucao.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { until } from '../../../test/wait.js';
import { sql } from '../../platform/index.js';
import { refazerPeticao } from './index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

/** Of the parcela that fell due on 10 March 2025. */
const ultimoDia = async (cidade, inscricao = 'lote') =>
  (await cidade.debitos(inscricao, 'prescricao { ultimoDia }'))[0].prescricao.ultimoDia;

test('CTN 174, parágrafo único: a protest drawn elsewhere restarts the clock on its day, and follows its corrections', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario);
  erario.today('2025-09-01');
  const declarar = (tipo, dia) =>
    cidade.mutate('registrarProvidenciaPrevia', { cdaIds, tipo, dia, descricao: '1º Tabelionato' }, '__typename');
  await expect(declarar('PROTESTO_EXTERNO')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'recomeça', 'dia'));
  await declarar('PROTESTO_EXTERNO', '2025-08-20');
  await declarar('TENTATIVA_DE_ACORDO');
  expect(await ultimoDia(cidade)).toBe('2030-08-20');
  await declarar('PROTESTO_EXTERNO', '2025-08-12');
  expect(await ultimoDia(cidade)).toBe('2030-08-12');
  await declarar('PROTESTO_INADEQUADO');
  expect(await ultimoDia(cidade)).toBe('2030-03-10');
});

test('CTN 151, X: surety stops the clock until its suit ends, however late that is recorded', async () => {
  const { cidade, ajuizar, andamento, garantir } = await cidadeComExecucao(erario);
  await ajuizar();
  erario.today('2026-08-03');
  await andamento('DESPACHO_DE_CITACAO', '2025-07-15');
  await garantir('SEGURO_GARANTIA', '2025-08-01', '1000.00');
  await andamento('EXTINCAO', '2025-08-11');
  // Five years from the order to summon, and the ten days from 1 to 10 August.
  expect(await ultimoDia(cidade)).toBe('2030-07-25');
});

test('a CDA that leaves the petition while its filing waits is not sued, and a write-off warns of a filing not on record', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, QUINTAL);
  const [execucaoId] = await comExecucoes(cidade, [...cdaIds, ...(await comCdas(cidade, 'quintal'))]);
  const { ajuizar, anular } = naExecucao(cidade, execucaoId);
  const [{ id: suspenso }, { id: excluido }] = await cidade.debitos('quintal');
  await ajustar(cidade, 'suspenderDebitos', { debitoIds: [suspenso], causa: 'TUTELA' });
  const { emCurso } = await cidade.act(async (act) => {
    await refazerPeticao(act, { execucaoId });
    const emCurso = ajuizar();
    await until(() =>
      act.first(sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`),
    );
    return { emCurso };
  });
  await emCurso;
  const [, segunda] = await cidade.debitos('quintal', 'prescricao { ultimoDia }');
  expect([await ultimoDia(cidade), segunda.prescricao.ultimoDia]).toEqual([null, '2030-04-10']);

  await anular('AJUIZAMENTO');
  erario.today('2030-06-03');
  const avisos = async (id) => (await ajustar(cidade, 'baixarPorPrescricao', { debitoIds: [id] })).efeito.join(' ');
  expect(await avisos((await cidade.debitos('lote'))[0].id)).toContain('ajuizamento registrado (execução nº 1/2025)');
  expect(await avisos(excluido)).not.toContain('Atenção');
});
