import { appendFileSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { useSftp } from '../../../test/sftp.js';
import { CASA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { read, sql } from '../../platform/index.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1', OUTBOUND_TIMEOUT: '5' } });
const mail = useMail(erario);
const sftp = useSftp();

const TESOURARIA = 'tesouraria@exemplo.test';

async function comFonte(dados) {
  const town = await erario.assessed(CASA);
  const guias = await town.carne('casa');
  const fonte = async () =>
    (await town.query('{ fontesDeRetornos { id visitadaEm erro foraDoAr endereco } }')).fontesDeRetornos[0];
  const ocupada = sql`
    select from rotina where nome = 'coleta' and (executar_em <= now() or reservada_ate is not null)
    union all select from tarefa where estado in ('PENDENTE', 'EXECUTANDO')`;
  const sossegar = () => until(async () => !(await read(town.session, (tx) => tx.first(ocupada)))).then(fonte);

  async function salvar(mudancas) {
    await town.mutate('salvarFonteDeRetornos', { avisar: [TESOURARIA], ...dados, ...mudancas });
    return sossegar();
  }

  /** The next visit, that many seconds later. */
  async function visitar(segundos = 90) {
    const agora = new Date(erario.app.clock().getTime() + segundos * 1000);
    erario.app.clock = () => agora;
    await town.hurry();
    return sossegar();
  }

  const recebido = async () => (await town.razao()).recebido;
  return { town, guias, salvar, visitar, recebido };
}

describe('a watched folder', () => {
  const PASTA = { nome: 'Banco do Brasil', tipo: 'PASTA', pasta: 'bb' };

  test('gives up each return once, and keeps its files', async () => {
    const { town, guias, salvar, visitar, recebido } = await comFonte(PASTA);
    const { endereco } = await salvar();
    const retorno = town.retorno(guias[1]);
    writeFileSync(join(endereco, 'RCB001.ret'), retorno);
    writeFileSync(join(endereco, 'cópia'), retorno);
    for (let vez = 0; vez < 3; vez++) await visitar();
    expect([await recebido(), readdirSync(endereco).length]).toEqual(['122.25', 2]);
    const { arquivosColetados, retornos } = await town.query(
      '{ arquivosColetados { nodes { tarefa { estado } } } retornos { nodes { ato { autor } } } }',
    );
    expect(arquivosColetados.nodes).toEqual(Array(2).fill({ tarefa: { estado: 'CONCLUIDA' } }));
    expect([retornos.nodes, mail.received]).toEqual([[{ ato: { autor: 'Rotina automática' } }], []]);
  });

  // A Mac's disk refuses such a name.
  if (process.platform === 'linux')
    test('reads a file whose name is in Latin-1', async () => {
      const { town, guias, salvar, visitar, recebido } = await comFonte(PASTA);
      const { endereco } = await salvar();
      writeFileSync(Buffer.from(join(endereco, 'arrecadação.ret'), 'latin1'), town.retorno(guias[1]));
      for (let vez = 0; vez < 2; vez++) await visitar();
      const { arquivosColetados } = await town.query('{ arquivosColetados { nodes { nome } } }');
      expect([arquivosColetados.nodes, await recebido()]).toEqual([[{ nome: 'arrecadação.ret' }], '122.25']);
    });

  test('leaves alone a file that is still being written, a provisional name and a link', async () => {
    const { town, guias, salvar, visitar, recebido } = await comFonte(PASTA);
    const { endereco } = await salvar();
    const [retorno, outro] = [town.retorno(guias[1], guias[2]), town.retorno(guias[3])];
    writeFileSync(join(endereco, 'outro.ret.part'), outro);
    mkdirSync(join(endereco, 'fora'));
    writeFileSync(join(endereco, 'fora', 'outro.ret'), outro);
    symlinkSync(join(endereco, 'fora', 'outro.ret'), join(endereco, 'atalho.ret'));
    for (let inicio = 0; inicio < retorno.length; inicio += 250) {
      appendFileSync(join(endereco, 'lento.ret'), retorno.subarray(inicio, inicio + 250));
      await visitar();
      await visitar(10);
    }
    const tarefas = async () =>
      (await town.query('{ arquivosColetados { nodes { nome tarefa { estado } } } }')).arquivosColetados.nodes;
    expect(await tarefas()).toEqual([{ nome: 'lento.ret', tarefa: null }]);
    await visitar();
    expect([await tarefas(), await recebido()]).toEqual([
      [{ nome: 'lento.ret', tarefa: { estado: 'CONCLUIDA' } }],
      '244.50',
    ]);
  });

  test('tells of a file that stopped halfway and of a missing return, and takes both when they come', async () => {
    const { town, guias, salvar, visitar, recebido } = await comFonte(PASTA);
    const { endereco } = await salvar();
    const [um, dois, tres] = [1, 2, 3].map((parcela) => town.retorno(guias[parcela]));
    const lacunas = async () => (await town.query('{ lacunasDeRetornos { primeiro ultimo } }')).lacunasDeRetornos;
    for (const [nome, bytes] of Object.entries({ um, dois: dois.subarray(0, 304), tres }))
      writeFileSync(join(endereco, nome), bytes);
    for (let vez = 0; vez < 3; vez++) await visitar();
    const { text } = await mail.next(TESOURARIA);
    expect(text).toMatch(/O arquivo dois foi recusado\. Linha 2: o arquivo está incompleto/);
    expect(text).toContain('Falta o retorno nº 2 do convênio 123456 do banco 001');
    expect([await lacunas(), await recebido()]).toEqual([[{ primeiro: 2, ultimo: 2 }], '244.50']);

    writeFileSync(join(endereco, 'dois'), dois);
    for (let vez = 0; vez < 2; vez++) await visitar();
    expect([await lacunas(), await recebido(), mail.received]).toEqual([[], '366.75', []]);
  });

  test.each(['../cidade-1/bb', '/etc', '.'])('cannot be %s', async (pasta) => {
    const town = await erario.town();
    await expect(town.mutate('salvarFonteDeRetornos', { ...PASTA, pasta })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'não serve', 'pasta'),
    );
  });
});

describe('an SFTP server', () => {
  test('gives its returns, by password or by key, through a line that drops or stalls', async () => {
    const { town, guias, salvar, visitar, recebido } = await comFonte(sftp.fonte);
    sftp.files = { 'a.ret': town.retorno(guias[1]) };
    const { id } = await salvar();
    for (const [falha, erro] of [
      ['drop', /encerrou|falhou/],
      ['hang', /não respondeu a tempo/],
    ]) {
      sftp.misbehave = falha;
      expect([(await visitar()).erro, await recebido()]).toEqual([expect.stringMatching(erro), '0.00']);
    }
    sftp.misbehave = undefined;
    expect([(await visitar()).erro, await recebido()]).toEqual([null, '122.25']);

    sftp.files['b.ret'] = town.retorno(guias[2]);
    await salvar({ id, senha: null, chavePrivada: sftp.privateKey });
    expect([(await visitar()).erro, await recebido()]).toEqual([null, '244.50']);
    const guardado = await town.act((act) =>
      act.query(sql`select t::text from alteracao t union all select t::text from fonte_de_retornos t`),
    );
    expect(JSON.stringify(guardado)).not.toMatch(/segredo|PRIVATE/);
  });

  test('with another key is sent no password, and staff are told on the third failure', async () => {
    const { town, salvar, visitar } = await comFonte(sftp.fonte);
    const { servidor, porta, chaveDoServidor } = sftp.fonte;
    expect(await town.mutate('lerChaveDoServidor', { servidor, porta }, 'chaveDoServidor')).toBe(chaveDoServidor);
    await salvar({ chaveDoServidor: `SHA256:${'A'.repeat(43)}` });
    expect([await visitar(), await visitar()]).toMatchObject([{ foraDoAr: false }, { foraDoAr: true }]);
    expect([(await mail.next(TESOURARIA)).text, sftp.logins]).toEqual([expect.stringContaining(chaveDoServidor), 0]);
  });

  test('that refuses the login or lacks the folder says so, and its password is kept for no other server', async () => {
    const { salvar } = await comFonte(sftp.fonte);
    const { id, erro } = await salvar({ senha: 'errada' });
    expect(erro).toContain('recusou o usuário');
    expect((await salvar({ id, pasta: '/outra' })).erro).toContain('não existe');
    expect((await salvar({ id, senha: null })).erro).toBeNull();
    await expect(salvar({ id, senha: null, servidor: 'localhost' })).rejects.toMatchObject({ campo: 'senha' });
    await expect(salvar({ id, chavePrivada: 'ssh-rsa AAAA' })).rejects.toMatchObject({ campo: 'chavePrivada' });
  });
});
