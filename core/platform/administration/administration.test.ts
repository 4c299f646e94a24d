import { jest } from '@jest/globals';
import pg from 'pg';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, MARIA } from '../../../test/town.js';
import { sql } from '../index.js';

const erario = useInstallation();

const user = (town, login, more = {}) =>
  town.mutate('salvarUsuario', { login, nome: login, senha: 'uma senha comprida', ...more }, 'usuario { id }');

describe('users', () => {
  test('are found by words with any accents, and by role, sector and standing', async () => {
    const town = await erario.town();
    const { id: setorId } = await town.mutate('salvarSetor', { nome: 'Cadastro' }, 'setor { id }');
    await user(town, 'erica', { nome: 'Érica da Conceição', papeis: ['fiscal'], setorId });
    await user(town, 'joao', { nome: 'João', email: 'jb@exemplo.test', papeis: ['atendente'], ativo: false });
    await town.cidadao('erica@exemplo.test');
    const found = async (filtro) => {
      const query = 'query ($filtro: FiltroDeUsuarios) { usuarios(filtro: $filtro) { nodes { login } } }';
      return (await town.query(query, { filtro })).usuarios.nodes.map(({ login }) => login).join();
    };
    const filters = [
      {},
      { busca: 'CONCEICAO éri' },
      { busca: 'jb@' },
      { busca: '%' },
      { papel: 'atendente' },
      { setorId },
      { ativo: false },
    ];
    expect(await Promise.all(filters.map(found))).toEqual(['erica,joao', 'erica', 'joao', '', 'joao', 'erica', 'joao']);
  });

  test('are not overwritten by a new one with the same login', async () => {
    const town = await erario.town();
    await user(town, 'ana');
    await expect(user(town, 'ANA', { novo: true })).rejects.toMatchObject(refusal('CONFLITO', '', 'login'));
  });

  test('always include an active administrator, even if the last two step down at once', async () => {
    const town = await erario.town();
    await user(town, 'ana', { papeis: ['admin'] });
    await user(town, 'bia', { papeis: ['admin'], ativo: false });
    for (const change of [{ ativo: false }, { papeis: ['fiscal'] }]) {
      await expect(town.mutate('salvarUsuario', { login: 'ana', ...change })).rejects.toMatchObject(
        refusal('OPERACAO_RECUSADA', 'único administrador'),
      );
    }
    await town.mutate('salvarUsuario', { login: 'bia', ativo: true });
    const both = ['ana', 'bia'].map((login) => town.mutate('salvarUsuario', { login, ativo: false }));
    expect((await Promise.allSettled(both)).map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });
});

test('a sector has a name of its own, and is removed only once it is empty', async () => {
  const town = await erario.town();
  const { id } = await town.mutate('salvarSetor', { nome: 'Dívida Ativa' }, 'setor { id }');
  await expect(town.mutate('salvarSetor', { nome: ' divida  ativa' })).rejects.toMatchObject(refusal('CONFLITO'));
  await user(town, 'ana', { setorId: id });
  await town.mutate('salvarSetor', { id, nome: 'Dívida ativa', sigla: 'DA' });
  const { setor } = await town.mutate(
    'salvarUsuario',
    { login: 'ana', nome: 'Ana' },
    'usuario { setor { sigla totalDeUsuarios } }',
  );
  expect(setor).toEqual({ sigla: 'DA', totalDeUsuarios: 1 });

  await expect(town.mutate('excluirSetor', { id })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Há usuários'));
  await town.mutate('salvarUsuario', { login: 'ana', setorId: null });
  await town.mutate('excluirSetor', { id });
  expect((await town.query('{ setores { id } }')).setores).toEqual([]);
});

test('a role is removed only when no user and no valid token has it', async () => {
  const town = await erario.town();
  const papel = { codigo: 'estagio', nome: 'Estágio', permissoes: ['imoveis.ler'] };
  const { id } = await town.mutate('salvarPapel', papel, 'papel { id }');
  for (const again of [{ novo: true }, { codigo: 'outro' }])
    await expect(town.mutate('salvarPapel', { ...papel, ...again })).rejects.toMatchObject(refusal('CONFLITO'));
  await user(town, 'ana', { papeis: ['estagio'], ativo: false });
  const { tokenId } = await town.as('estagio');
  const remove = (client = town) => client.mutate('excluirPapel', { id });

  await expect(remove()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Há usuários'));
  await town.mutate('salvarUsuario', { login: 'ana', papeis: [] });
  await expect(remove()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Há tokens'));
  await town.mutate('revogarToken', { id: tokenId });
  await expect(remove(await town.as('admin', ['acesso.gerenciar']))).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await remove();
  const { papeis } = await town.query('{ papeis { id codigo } }');
  expect(papeis.map(({ codigo }) => codigo)).not.toContain('estagio');
  await expect(town.mutate('excluirPapel', { id: papeis[0].id })).rejects.toThrow('"admin" não pode');
});

test('every permission of the core is listed under a subject', async () => {
  const { permissoes } = await (await erario.town()).query('{ permissoes { codigo assunto } }');
  expect(permissoes.filter(({ assunto }) => assunto === 'Outros')).toEqual([]);
});

test('a token shows its last use and whether it still works', async () => {
  const town = await erario.town();
  const partner = await town.as('parceiro');
  const listed = async (valido) =>
    (await town.query(`{ tokens(filtro: { busca: "parc", valido: ${valido} }) { nodes { usadoEm valido } } }`)).tokens
      .nodes;
  expect(await listed(true)).toEqual([{ usadoEm: null, valido: true }]);
  await partner.query('{ eu { id } }');
  erario.today('2025-01-20');
  await partner.query('{ eu { id } }');
  await town.mutate('revogarToken', { id: partner.tokenId });
  expect([await listed(true), await listed(false)]).toEqual([
    [],
    [{ usadoEm: '2025-01-20T15:00:00.000Z', valido: false }],
  ]);
});

test("a citizen's account is found by CPF, and disabling it ends its logins for good", async () => {
  const town = await erario.town();
  const [maria] = [await town.cidadao('maria@exemplo.test'), await town.cidadao('outra@exemplo.test')];
  await town.act((act) => act.query(sql`update usuario set cpf_declarado = ${MARIA} where id = ${maria.contaId}`));
  const { contasDoPortal } = await town.query(
    '{ contasDoPortal(filtro: { busca: "529.982.247-25" }) { nodes { id } } }',
  );
  expect(contasDoPortal.nodes).toEqual([{ id: maria.contaId }]);

  const change = (id, ativo) => town.mutate('alterarContaDoPortal', { id, ativo, motivo: 'Conta invadida' });
  await change(maria.contaId, false);
  await change(maria.contaId, true);
  await expect(maria.query('{ eu { id } }')).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
  await expect(change((await user(town, 'ana')).id, false)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
});

describe('the audit trail', () => {
  const ATOS = 'query ($filtro: FiltroDeAtos) { atos(filtro: $filtro) { nodes { descricao } } }';

  test('is filtered by author, kind, period and record', async () => {
    const town = await erario.town();
    await town.importar(CASA);
    const [clerk, { id }] = [await town.as('atendente'), await town.contribuinte(MARIA)];
    erario.today('2025-01-20');
    await clerk.mutate('alterarContribuinte', { id, nome: 'Maria Silva' });
    erario.today('2025-01-21');
    await town.mutate('salvarSetor', { nome: 'Cadastro' });

    const auditor = await town.as('admin', ['auditoria.ler', 'autoria.ler']);
    const { autores } = await auditor.query('{ autores(busca: "atend") { autorId } }');
    const count = async (filtro) => (await auditor.query(ATOS, { filtro })).atos.nodes.length;
    const filters = [autores[0], { tipo: 'salvarSetor' }, { de: '2025-01-20', ate: '2025-01-20' }, { assuntoId: id }];
    expect(await Promise.all(filters.map(count))).toEqual([1, 1, 1, 2]);
    await expect(clerk.query('{ autores(busca: "") { nome } }')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  });

  test("reads only a page's worth of a large table, under the server's own role", async () => {
    const town = await erario.town();
    const { id } = await town.mutate('salvarSetor', { nome: 'Cadastro' }, 'setor { id }');
    await town.act((act) =>
      act.query(sql`
        insert into ato (id, tipo, autor_tipo, autor_id, autor, praticado_em)
        select gen_random_uuid(), 'tipo' || n % 50, 'USUARIO', md5((n % 40)::text)::uuid, 'Alguém',
          '2025-02-01'::timestamptz + n * interval '10 minutes' from generate_series(1, 30000) n`),
    );
    await runAs(erario.env.DATABASE_OWNER_URL, 'analyze ato');
    const { eu } = await town.query('{ eu { id } }');

    for (const filtro of [{}, { tipo: 'salvarSetor' }, { autorId: eu.id }, { ate: '2025-02-03' }, { assuntoId: id }]) {
      const spy = jest.spyOn(pg.Client.prototype, 'query');
      await town.query(ATOS, { filtro });
      const [{ text, values }] = spy.mock.calls.find(([statement]) => statement.text?.includes('from ato t'));
      spy.mockRestore();
      const plan = await town.act((act) => act.query({ compile: () => ({ text: `explain analyze ${text}`, values }) }));
      const handled = [...JSON.stringify(plan).matchAll(/(?:actual time=\S+ rows=|Removed by Filter: )(\d+)/g)];
      expect([filtro, Math.max(...handled.map(([, rows]) => Number(rows))) < 500]).toEqual([filtro, true]);
    }
  });
});
