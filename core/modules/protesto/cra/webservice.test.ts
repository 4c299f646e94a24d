import { arquivoDoCartorio, cidadeComCda, comCra, comEndereco, titulosDe } from '../../../../test/cra.js';
import { Cra21 } from '../../../../test/cra21.js';
import { comCdas } from '../../../../test/divida.js';
import { flatLaw } from '../../../../test/flat-law.js';
import { useInstallation } from '../../../../test/installation.js';
import { JOAO, LOTE, MARIA } from '../../../../test/town.js';
import { until } from '../../../../test/wait.js';
import { read, sql } from '../../../platform/index.js';
import { gravarProximoArquivo, protestarCdas } from '../index.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1', OUTBOUND_TIMEOUT: '3' } });
beforeAll(() => erario.app.plugins.add(flatLaw));

let cra;
beforeEach(async () => (cra = await new Cra21().abrir()));
afterEach(() => cra.fechar());

const MURIAE = '3143906';

/** Waits until the routines and the Tarefas have nothing more to do now. */
const sossego = (cidade) =>
  until(() =>
    read(cidade.session, async (tx) => {
      const ocupado = sql`select from rotina where nome in ('falarComACra', 'reverProtestos') and (reservada_ate is not null or executar_em <= now())
        union all select from tarefa where estado in ('PENDENTE', 'EXECUTANDO')`;
      return !(await tx.first(ocupado));
    }),
  );

async function sincronizar(cidade) {
  await cidade.mutate('sincronizarComACra');
  await sossego(cidade);
}

async function protestar(cidade, cdaIds, enviarEm = undefined) {
  await cidade.mutate('protestarCdas', { cdaIds, enviarEm });
  await sossego(cidade);
}

const arquivos = async (cidade) =>
  (
    await cidade.query('{ arquivosDaCra { nodes { nome situacao tentativas mensagem } } }')
  ).arquivosDaCra.nodes.toReversed();
const ligacao = async (cidade) => (await cidade.query('{ ligacaoComACra { erro consultarDesde } }')).ligacaoComACra;
const situacoes = async (cidade, ...cdaIds) => (await titulosDe(cidade, cdaIds)).map(({ situacao }) => situacao);
const naRemessa =
  (falha) =>
  ({ operacao }) =>
    operacao === 'Remessa' ? falha() : undefined;

test("a batch goes by itself on its day, and each day's answers are fetched, those of missed days too", async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao);
  await protestar(cidade, [cdaId], '2025-07-11');
  expect(cra.arquivos.size).toBe(0);
  erario.today('2025-07-11');
  await sincronizar(cidade);
  expect([...cra.arquivos.keys()]).toEqual(['B9011107.251']);

  cra.respostas.set('C9011107.251', await arquivoDoCartorio(cidade, [{ cdaId }]));
  cra.respostas.set(
    'R9011407.251',
    await arquivoDoCartorio(cidade, [{ cdaId, ocorrencia: '1', ocorridoEm: '2025-07-14' }]),
  );
  cra.respostas.set('R9011207.251', '<retorno><hd');
  erario.today('2025-07-16');
  await sincronizar(cidade);
  expect(await situacoes(cidade, cdaId)).toEqual(['pago']);
  expect(await ligacao(cidade)).toEqual({
    consultarDesde: '2025-07-12',
    erro: expect.stringContaining('R9011207.251'),
  });

  cra.respostas.delete('R9011207.251');
  await sincronizar(cidade);
  expect(await ligacao(cidade)).toEqual({ consultarDesde: '2025-07-16', erro: null });
  expect((await arquivos(cidade)).map(({ nome, situacao }) => `${nome} ${situacao}`)).toEqual([
    'B9011107.251 ACEITO',
    'C9011107.251 RECEBIDO',
    'R9011407.251 RECEBIDO',
  ]);
  expect(await cidade.razao()).toMatchObject({ aReceber: '0.00', creditos: '0.00' });
});

test('one comarca may be refused and another taken, and the refused one keeps its number', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao, LOTE.replace(`lote;${MARIA}`, `outro;${JOAO}`));
  await comEndereco(cidade, JOAO, { cidade: 'Muriaé' });
  const [doJoao] = await comCdas(cidade, 'outro');
  cra.recusas[MURIAE] = ['2105', 'APRESENTANTE NÃO AUTORIZADO'];
  await protestar(cidade, [cdaId, doJoao]);
  expect(await situacoes(cidade, cdaId, doJoao)).toEqual(['enviado', 'recusado']);
  expect(await arquivos(cidade)).toMatchObject([
    { situacao: 'PARCIAL', mensagem: 'APRESENTANTE NÃO AUTORIZADO (código 2105)' },
  ]);

  cra.recusas = {};
  await protestar(cidade, [doJoao]);
  expect([await situacoes(cidade, doJoao), cra.sequenciais.get(MURIAE)]).toEqual([['enviado'], 1]);
});

test('a remessa past the hour goes again the next day', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao);
  cra.recusas.arquivo = ['2139', 'JÁ PASSOU DO HORÁRIO'];
  await protestar(cidade, [cdaId]);
  expect(await situacoes(cidade, cdaId)).toEqual(['agendado']);
  cra.recusas = {};
  erario.today('2025-07-11');
  await sincronizar(cidade);
  expect([await situacoes(cidade, cdaId), [...cra.arquivos.keys()]]).toEqual([['enviado'], ['B9011107.251']]);
});

test.each(['calar', 'cortar', 'lixo'])(
  'a remessa whose answer is lost (%s) is sent again, and presented once',
  async (modo) => {
    const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao);
    const falhas = [modo];
    cra.falhar = naRemessa(() => falhas.shift());
    await protestar(cidade, [cdaId]);
    await sincronizar(cidade);
    expect(await arquivos(cidade)).toEqual([
      { nome: 'B9011007.251', situacao: 'ACEITO', tentativas: 2, mensagem: null },
    ]);
    expect([await situacoes(cidade, cdaId), cra.arquivos.size]).toEqual([['enviado'], 1]);
  },
);

test('after a crash between the call and its record, the same file goes again and counts once', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao);
  await sossego(cidade);
  await cidade.act(async (act) => {
    await protestarCdas(act, [cdaId]);
    const { id, nome } = await gravarProximoArquivo(act);
    await act.query(sql`update arquivo_da_cra set tentativas = 1 where id = ${id}`);
    cra.arquivos.set(nome, '');
  });
  await sossego(cidade);
  expect([await arquivos(cidade), await situacoes(cidade, cdaId)]).toMatchObject([
    [{ situacao: 'ACEITO' }],
    ['enviado'],
  ]);
});

test('after five failures a remessa waits for staff, with its debts still held', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, cra.ligacao);
  const falhas = [503, 'falha', 502, 404, 'falha'];
  cra.falhar = naRemessa(() => falhas.shift());
  await protestar(cidade, [cdaId]);
  for (let vez = 0; vez < 6; vez++) await cidade.hurry();
  expect(await arquivos(cidade)).toMatchObject([
    { situacao: 'SEM_RESPOSTA', tentativas: 5, mensagem: expect.stringContaining('Erro interno') },
  ]);
  expect(await situacoes(cidade, cdaId)).toEqual(['enviado']);
  await sincronizar(cidade);
  expect(await arquivos(cidade)).toMatchObject([{ situacao: 'ACEITO', tentativas: 6 }]);
});

test('with a wrong password nothing is written or held, and the password is kept encrypted for its one address', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, { ...cra.ligacao, senha: 'senha errada' });
  await protestar(cidade, [cdaId]);
  expect([await situacoes(cidade, cdaId), (await ligacao(cidade)).erro]).toEqual([
    ['agendado'],
    'A CRA não deu acesso: FALHA NA AUTENTICAÇÃO',
  ]);
  const guardado = await read(cidade.session, (tx) =>
    tx.query(sql`select t::text from ligacao_com_a_cra t union all select t::text from alteracao t`),
  );
  expect(JSON.stringify(guardado)).not.toContain('senha errada');
  await expect(comCra(cidade, { ...cra.ligacao, endereco: `${cra.ligacao.endereco}2`, senha: null })).rejects.toThrow(
    'Informe a senha',
  );

  await comCra(cidade, cra.ligacao);
  await sossego(cidade);
  expect(await situacoes(cidade, cdaId)).toEqual(['enviado']);
});

test('a withdrawal goes as soon as the title has its protocol, and one that is refused is put before staff', async () => {
  const { cidade, cdaId, ler } = await cidadeComCda(erario, cra.ligacao);
  await protestar(cidade, [cdaId]);
  await cidade.mutate('pedirAoCartorio', { protestoId: (await ler('id')).id, tipo: 'DESISTENCIA', motivo: 'Engano' });
  await sossego(cidade);
  expect(cra.arquivos.size).toBe(1);

  cra.recusas['0000008001'] = ['2028', 'TÍTULO JÁ POSSUI RETORNO'];
  cra.respostas.set('C9011007.251', await arquivoDoCartorio(cidade, [{ cdaId }]));
  await sincronizar(cidade);
  expect([...cra.arquivos.keys()]).toEqual(['B9011007.251', 'DP9011007.251']);
  expect(await ler('situacao pedidos { situacao }')).toEqual({
    situacao: 'NO_CARTORIO',
    pedidos: [{ situacao: 'RECUSADO' }],
  });
  expect((await cidade.query('{ resumoDoProtesto { aConferir } }')).resumoDoProtesto.aConferir).toBe(1);
});
