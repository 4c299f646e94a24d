import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';

const erario = useInstallation();
const smtp = useMail(erario);

let count = 0;

async function escritorio() {
  const town = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João`));
  const email = `contador${++count}@exemplo.com.br`;
  const maria = await titular(town, MARIA, `maria${count}@exemplo.com.br`);
  return { town, maria, email, contador: await town.cidadao(email, 'Carlos') };
}

const debitos = async (conta) => (await conta.query('{ debitos { totalCount } }')).debitos.totalCount;
const situacao = async (conta, id) =>
  (await conta.query(`{ procuracao(id: "${id}") { situacao encerradaPor } }`)).procuracao;

test('it is mailed, and counts only once the account with that e-mail accepts it', async () => {
  const { town, maria, contador, email } = await escritorio();
  const id = await outorgar(maria, email, null, { poderes: ['guias'] });
  expect((await smtp.next(email)).text).toMatch(/de Maria da Conceição.*31\/12\/2025.*\/procuracoes/s);
  expect(await debitos(contador)).toBe(0);
  const { procuracoesRecebidas } = await contador.query(
    '{ procuracoesRecebidas { nodes { situacao cpfCnpjDoOutorgante poderes { codigo } } } }',
  );
  expect(procuracoesRecebidas.nodes).toEqual([
    {
      situacao: 'AGUARDANDO',
      cpfCnpjDoOutorgante: '***.982.247-**',
      poderes: ['cadastro', 'debitos', 'guias'].map((codigo) => ({ codigo })),
    },
  ]);

  const intruso = await town.cidadao('intruso@exemplo.com.br');
  for (const [quem, operacao] of [
    [intruso, 'aceitarProcuracao'],
    [intruso, 'revogarProcuracao'],
    [maria, 'aceitarProcuracao'],
  ])
    await expect(quem.mutate(operacao, { id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await contador.mutate('aceitarProcuracao', { id });
  expect(await debitos(contador)).toBe(8);
  expect((await smtp.next(`maria${count}@exemplo.com.br`)).text).toContain(`Carlos (${email}) aceitou`);
});

test('it lasts a year at most, and a proxy can neither pass it on nor see or revoke the others', async () => {
  const { maria, contador, email } = await escritorio();
  const recusas = [
    [{ validaAte: '2026-01-16' }, 'validaAte', '15/01/2026'],
    [{ validaAte: '2025-01-14' }, 'validaAte'],
    [{ poderes: [] }, 'poderes'],
    [{ poderes: ['procuracoes'] }, 'poderes'],
    [{ email: 'a@b.com, c@d.com' }, 'email'],
    [{ email: `maria${count}@exemplo.com.br` }, 'email', 'próprio'],
  ];
  for (const [termos, campo, texto] of recusas)
    await expect(outorgar(maria, email, null, termos)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', texto, campo));

  await outorgar(maria, email, contador, { validaAte: '2026-01-15' });
  const outra = await outorgar(maria, 'outro@exemplo.com.br');
  contador.contribuinteId = maria.contribuinteId;
  await expect(outorgar(contador, 'amigo@exemplo.com.br')).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'dar e revogar'),
  );
  await expect(contador.mutate('revogarProcuracao', { id: outra })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  expect(await situacao(contador, outra)).toBeNull();
});

test('a new one takes the place of the old when it is accepted, and not before', async () => {
  const { maria, contador, email } = await escritorio();
  const antiga = await outorgar(maria, email, contador);
  const nova = await outorgar(maria, email, null, { poderes: ['cadastro'] });
  expect(await debitos(contador)).toBe(8);
  await contador.mutate('aceitarProcuracao', { id: nova });
  expect(await debitos(contador)).toBe(0);
  expect(await situacao(maria, antiga)).toEqual({ situacao: 'ENCERRADA', encerradaPor: 'SUBSTITUICAO' });
  await expect(contador.mutate('aceitarProcuracao', { id: antiga })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA'),
  );
});

test('staff register one from paper, for a person with no account', async () => {
  const { town, contador, email } = await escritorio();
  const balcao = Object.assign(await town.as('atendente'), { contribuinteId: (await town.contribuinte(JOAO)).id });
  await expect(outorgar(balcao, email)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'instrumento'));
  await outorgar(balcao, email, contador, { instrumento: '2º Ofício, livro 12, folha 3' });
  expect((await contador.query('{ representacoes { validaAte contribuinte { nome } } }')).representacoes).toEqual([
    { validaAte: '2025-12-31', contribuinte: { nome: 'João' } },
  ]);
});

test('the client sees what the proxy did and saw for her, and nothing of his other clients', async () => {
  const { town, maria, contador, email } = await escritorio();
  const joao = await titular(town, JOAO);
  const id = await outorgar(maria, email, contador);
  await outorgar(joao, email, contador);
  await maria.mutate('emitirExtrato', { contribuinteId: maria.contribuinteId });
  await contador.mutate('emitirCertidao', { contribuinteId: joao.contribuinteId });
  await contador.query('{ procuracoesRecebidas { nodes { situacao } } }');
  await contador.query('{ imovel(inscricao: "lote") { zona } }');
  await contador.query('{ imovel(inscricao: "casa") { zona } }');
  erario.today('2025-01-16');
  await contador.mutate('emitirGuia', { debitoIds: [(await town.debitos('casa'))[0].id] });

  const { procuracao } = await maria.query(`{ procuracao(id: "${id}") { atividades { nodes { tipo descricao } } } }`);
  expect(procuracao.atividades.nodes).toEqual([
    { tipo: 'ATO', descricao: 'Emissão de guia' },
    { tipo: 'CONSULTA', descricao: 'Consulta ao imóvel casa: os dados cadastrais' },
  ]);
});

describe('access stops at once, on an open subscription too, when', () => {
  const FINS = {
    'the client revokes': ({ maria, id }) => maria.mutate('revogarProcuracao', { id }),
    'the proxy resigns': ({ contador, id }) => contador.mutate('revogarProcuracao', { id }),
    'staff revoke': ({ town, id }) => town.mutate('revogarProcuracao', { id, motivo: 'Óbito' }),
    'the term ends': () => erario.today('2025-01-21'),
    'the vínculo that granted it is removed': ({ town, maria }) =>
      town.mutate('encerrarVinculo', { id: maria.vinculoId, motivo: 'Fraude' }),
    "the proxy's login is revoked": ({ contador }) => contador.query('mutation { sair { __typename } }'),
  };

  test.each(Object.entries(FINS))('%s', async (_name, acabar) => {
    const { town, maria, contador, email } = await escritorio();
    const id = await outorgar(maria, email, contador, { validaAte: '2025-01-20' });
    const [dela, dele] = [await town.carne('casa'), await town.carne('lote')];
    const pdf = `documentos/guia/${dela[1].id}`;
    erario.today('2025-01-20');
    expect((await contador.fetch(pdf)).status).toBe(200);
    const feed = contador.subscribe(
      `subscription { pagamentoDoContribuinte(contribuinteId: "${maria.contribuinteId}") { guia { id } } }`,
    );
    // It follows only what is new, and does not say when it has begun.
    await until(async () => feed.values.length || void (await town.pagar(dele[1], dela[1])));

    await acabar({ town, maria, contador, id });
    const { data } = await contador.request('{ debitos { totalCount } }');
    expect(data?.debitos.totalCount ?? 0).toBe(0);
    expect([401, 404]).toContain((await contador.fetch(pdf)).status);
    await town.pagar(dela[2]);
    expect((await until(() => feed.end))[0].extensions.code).toMatch(/NAO_ENCONTRADO|NAO_AUTENTICADO/);
    expect(new Set(feed.values.map(({ guia }) => guia.id))).toEqual(new Set([dela[1].id]));
    await feed.close();
  });
});

test("a taxpayer follows neither another's payments nor the town's", async () => {
  const { town, maria } = await escritorio();
  const fields = {
    [`pagamentoDoContribuinte(contribuinteId: "${(await town.contribuinte(JOAO)).id}") { id }`]: 'NAO_ENCONTRADO',
    'pagamentoRecebido(after: "0") { valor }': 'SEM_PERMISSAO',
    'eventoPublicado(after: "0") { id }': 'SEM_PERMISSAO',
  };
  for (const [field, code] of Object.entries(fields)) {
    const feed = maria.subscribe(`subscription { ${field} }`);
    expect(await until(() => feed.end)).toMatchObject([{ extensions: { code } }]);
    await feed.close();
  }
});
