import { refusal } from '../../../test/client.js';
import { Command } from '../../../test/command.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { appCode, Device, SENHA, townWithAccounts } from '../../../test/sign-in.js';

const erario = useInstallation({ workers: false });

const WRONG = refusal('NAO_AUTENTICADO', 'não confere', 'codigo');

function wait(seconds) {
  const then = new Date(erario.app.clock().getTime() + seconds * 1000);
  erario.app.clock = () => then;
}

async function enrolled() {
  const town = await townWithAccounts(erario);
  const [ana, earlier] = [await town.ana(), await town.ana()];
  const { chave, uri } = await ana.mutate('prepararSegundoFator', { senha: SENHA }, 'chave uri');
  const code = (seconds = 0) => appCode(chave, erario.app.clock().getTime() + seconds * 1000);
  const spare = await ana.mutate('ativarSegundoFator', { codigo: code() }, 'codigosDeRecuperacao');
  const entrar = (codigo, senha = SENHA) => new Device(town, 'admin').entrar('ana', senha, codigo);
  return { town, ana, earlier, chave, uri, code, spare, entrar };
}

test("the tests' authenticator gives RFC 6238's own example", () => {
  expect(appCode('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', 1_111_111_109_000)).toBe('081804');
});

test('enrolling needs the password, and changes nothing until a right code is given', async () => {
  const town = await townWithAccounts(erario);
  const ana = await town.ana();
  await expect(ana.mutate('prepararSegundoFator', { senha: 'x' })).rejects.toMatchObject({ campo: 'senha' });
  await ana.mutate('prepararSegundoFator', { senha: SENHA });
  await expect(ana.mutate('ativarSegundoFator', { codigo: '12345é' })).rejects.toMatchObject({ campo: 'codigo' });
  expect([await ana.whoAmI(), await (await town.ana()).whoAmI()]).toEqual(['Ana', 'Ana']);
});

test('once enrolled, the password alone opens nothing, and neither key nor codes are stored in clear', async () => {
  const { town, ana, earlier, chave, uri, code, spare, entrar } = await enrolled();
  expect(new URL(uri).searchParams.get('secret')).toBe(chave);
  expect([await ana.whoAmI(), await earlier.whoAmI()]).toEqual(['Ana', undefined]);
  await expect(entrar()).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'Informe o código', 'codigo'));
  await expect(entrar(code(30), 'errada')).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'senha incorretos'));
  await expect(ana.mutate('prepararSegundoFator', { senha: SENHA })).rejects.toMatchObject(refusal('CONFLITO'));
  const dump = await dumpOf(erario, town, 'segundo_fator', 'alteracao');
  for (const secret of [chave, spare[0].replaceAll('-', '')]) expect(dump).not.toContain(secret);
});

test('a code works once, even if sent twice together, and only within half a minute of its time', async () => {
  const { code, entrar } = await enrolled();
  await expect(entrar(code())).rejects.toMatchObject(WRONG);
  wait(300);
  for (const drift of [-60, 60]) await expect(entrar(code(drift))).rejects.toMatchObject(WRONG);
  await entrar(code(-30).replace(/^.../, '$& '));
  const results = await Promise.allSettled([entrar(code(30)), entrar(code(30))]);
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  await expect(entrar(code())).rejects.toMatchObject(WRONG);
});

test('each recovery code works once, however it is typed', async () => {
  const { spare, entrar } = await enrolled();
  const ana = await entrar(spare[3].toLowerCase().replaceAll('-', ' ').replaceAll('o', '0').replaceAll('i', '1'));
  await expect(entrar(spare[3])).rejects.toMatchObject(WRONG);
  expect((await ana.query('{ minhaConta { segundoFator { codigosRestantes } } }')).minhaConta).toEqual({
    segundoFator: { codigosRestantes: 7 },
  });
});

test('knowing the password buys five codes in a quarter of an hour, and fifteen in a day', async () => {
  const { code, entrar } = await enrolled();
  for (let round = 0; round < 3; round++) {
    for (let n = 0; n < 5; n++) {
      await expect(entrar()).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'Informe'));
      await expect(entrar(code(600))).rejects.toMatchObject(WRONG);
    }
    await expect(entrar(code(30))).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS', 'minutos'));
    wait(900);
  }
  await expect(entrar(code())).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS', 'horas'));
});

test('its owner turns it off with both factors', async () => {
  const { ana, code, entrar } = await enrolled();
  const turnOff = (senha, codigo) => ana.mutate('desativarSegundoFator', { senha, codigo });
  await expect(turnOff('x', code(30))).rejects.toMatchObject({ campo: 'senha' });
  await expect(turnOff(SENHA, code(600))).rejects.toMatchObject({ campo: 'codigo' });
  await turnOff(SENHA, code(30));
  expect(await (await entrar()).whoAmI()).toBe('Ana');
});

test("an administrator removes another's, on record, but not their own", async () => {
  const { town, ana, entrar } = await enrolled();
  await town.mutate('salvarUsuario', { login: 'ana', papeis: ['admin'] });
  const input = { usuarioId: town.anaId, motivo: 'Perdeu o celular' };
  await expect(ana.mutate('redefinirSegundoFator', input)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'própria'),
  );
  expect(await town.mutate('redefinirSegundoFator', input, 'usuario { segundoFator }')).toEqual({
    segundoFator: false,
  });
  expect([await ana.whoAmI(), await (await entrar()).whoAmI()]).toEqual([undefined, 'Ana']);
  expect(await dumpOf(erario, town, 'ato')).toContain('redefinirSegundoFator,"Perdeu o celular"');
});

test('the command line lets back in the only administrator, locked out and with no phone', async () => {
  const { town, entrar } = await enrolled();
  await Promise.allSettled(Array.from({ length: 5 }, () => entrar('000000', 'errada')));
  const set = (...flags) =>
    new Command(erario.env).json('user', 'set', 'ana', '--tenant', town.session.tenant.slug, ...flags);
  await expect(entrar(undefined, (await set()).senha)).rejects.toMatchObject({ campo: 'codigo' });
  expect(await (await entrar(undefined, (await set('--reset-totp')).senha)).whoAmI()).toBe('Ana');
});
