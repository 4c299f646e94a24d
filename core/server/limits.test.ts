import { refusal } from '../../test/client.js';
import { useInstallation } from '../../test/installation.js';
import { titular } from '../../test/representacao.js';
import { townWithAccounts } from '../../test/sign-in.js';
import { CASA, MARIA } from '../../test/town.js';
import { until } from '../../test/wait.js';
import { MAX_SOCKETS_PER_ADDRESS } from './outsider-sockets.js';

const erario = useInstallation();

const TOO_OFTEN = refusal('MUITAS_TENTATIVAS');
const aliases = (count, field) => Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');

async function timesUntilRefused(most, attempt) {
  for (let done = 0; done <= most; done++) {
    const error = await attempt().then(
      () => undefined,
      (refused) => refused,
    );
    if (error) return { done, code: error.code, message: error.message };
  }
}

test("an account's aliases do not multiply the public queries of one request", async () => {
  const conta = await (await erario.town()).cidadao('a@exemplo.test');
  await conta.query(`{ ${aliases(13, 'canaisDeEnvio { sms }')} eu { id } }`);
  await expect(conta.query(`{ ${aliases(14, 'canaisDeEnvio { sms }')} }`)).rejects.toMatchObject(
    refusal('LIMITE_EXCEDIDO'),
  );
});

test('an account cannot fill the logs with acts or logins, and its other login goes on', async () => {
  const town = await townWithAccounts(erario);
  const first = await town.maria();
  const acts = await timesUntilRefused(100, () => first.mutate('encerrarOutrasSessoes'));
  expect(acts).toMatchObject({ done: 100, ...TOO_OFTEN });
  await (await town.maria()).mutate('encerrarOutrasSessoes');
  expect(await timesUntilRefused(30, town.maria)).toMatchObject({ done: 28, ...TOO_OFTEN });
});

test('the reason that an account gives for an act is short', async () => {
  const maria = await titular(await erario.town(), MARIA);
  await expect(maria.mutate('encerrarVinculo', { id: maria.vinculoId, motivo: 'a'.repeat(501) })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '500', 'motivo'),
  );
});

test('accounts at one address share a bounded number of sockets', async () => {
  const maria = await titular(await erario.assessed(CASA), MARIA);
  const query = `subscription { pagamentoDoContribuinte(contribuinteId: "${maria.contribuinteId}") { id } }`;
  const feeds = Array.from({ length: MAX_SOCKETS_PER_ADDRESS + 2 }, () => maria.subscribe(query));
  try {
    await until(() => feeds.filter(({ end }) => end).length >= 2);
    expect(feeds.flatMap(({ end }) => end?.reason ?? [])).toEqual(['MUITAS_TENTATIVAS', 'MUITAS_TENTATIVAS']);
  } finally {
    await Promise.all(feeds.map(({ close }) => close()));
  }
});

test('new accounts at one address do not multiply what it may upload', async () => {
  const town = await erario.town();
  const statuses = [];
  for (let n = 0; n <= 40; n++) {
    const conta = await town.cidadao(`a${n}@exemplo.test`);
    const sent = await conta.fetch('arquivos?nome=rg.pdf&finalidade=vinculo', { method: 'POST', body: '%PDF-1.4\n' });
    statuses.push(sent.status);
  }
  expect(statuses).toEqual([...Array(40).fill(201), 429]);
});
