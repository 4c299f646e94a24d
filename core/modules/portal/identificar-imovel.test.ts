import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { consultar } from '../../../test/portal.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { ocultarNome } from './ocultar-nome.js';

const erario = useInstallation({ settings: { TRUST_PROXY: '1' } });

const IDENTIFICAR = 'mutation ($input: IdentificarImovelInput!) { identificarImovel(input: $input) { passe } }';

async function tentar(cidade, input, ip = '192.0.2.1') {
  const { errors } = await (await cidade.visitor.post(IDENTIFICAR, { input }, { 'x-forwarded-for': ip })).json();
  return errors?.[0];
}

async function codigos(vezes, tentativa) {
  const erros = await Promise.all(Array.from({ length: vezes }, (_, n) => tentativa(n)));
  const contar = (codigo) => erros.filter((erro) => erro?.extensions.code === codigo).length;
  return { erradas: contar('NAO_ENCONTRADO'), recusadas: contar('MUITAS_TENTATIVAS') };
}

async function vender(cidade, inscricao) {
  await cidade.importar(LOTE.replace(`lote;${MARIA};Maria da Conceição`, `outro;${JOAO};João Lima`));
  const [imovel, joao] = [await cidade.imovel(inscricao), await cidade.contribuinte(JOAO)];
  const titulares = [{ contribuinteId: joao.id, papel: 'PROPRIETARIO' }];
  await cidade.mutate('definirTitulares', { imovelId: imovel.id, titulares, desde: '2025-01-15' });
}

test('the pair is taken with or without masks, and shows a first name, initials and a street with no number', async () => {
  const cidade = await erario.assessed(CASA.replace('casa', '01.002.0003-A'));
  for (const inscricao of ['01.002.0003-A', ' 010020003a ']) {
    const { ver } = await consultar(cidade, inscricao, { cpfCnpj: '529.982.247-25' });
    expect(await ver('inscricao titular endereco')).toEqual({
      inscricao: '01.002.0003-A',
      titular: 'Maria C.',
      endereco: 'Rua São João - Centro',
    });
  }
});

test.each([
  ['JOSÉ DOS SANTOS E SILVA', MARIA, 'JOSÉ S. S.'],
  ['Raimunda', null, 'R.'],
  [`Maria Silva ${MARIA}`, '11222333000181', 'Maria Silva ***.982.247-**'],
  ['Padaria do Porto Ltda', '11222333000181', 'Padaria do Porto Ltda'],
])('%s is shown no further than a payer needs', (nome, cpfCnpj, esperado) => {
  expect(ocultarNome({ nome, cpfCnpj })).toBe(esperado);
});

test('a wrong pair and an unknown inscrição get the same answer', async () => {
  const cidade = await erario.assessed(CASA, NESGA);
  const errada = await tentar(cidade, { inscricao: 'casa', cpfCnpj: JOAO });
  expect(errada.extensions.code).toBe('NAO_ENCONTRADO');
  for (const inscricao of ['nenhuma', 'nesga'])
    expect(await tentar(cidade, { inscricao, cpfCnpj: JOAO })).toEqual(errada);
  expect(await tentar(cidade, { inscricao: 'casa', cpfCnpj: '123' })).toMatchObject({
    extensions: { campo: 'cpfCnpj' },
  });
  expect((await tentar(cidade, { inscricao: 'casa' })).extensions.code).toBe('ENTRADA_INVALIDA');
});

test('two inscrições that differ only in their dots are told apart by them', async () => {
  const cidade = await erario.assessed(CASA.replace('casa', '1.11'), LOTE.replace('lote', '11.1'));
  expect(await (await consultar(cidade, '11.1')).ver('inscricao')).toEqual({ inscricao: '11.1' });
  await expect(consultar(cidade, '111')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'com os pontos'));
});

test("a property with no known owner opens with its own guia's code, and with no other's", async () => {
  const cidade = await erario.assessed(CASA, NESGA);
  const [[daNesga], [daCasa]] = [await cidade.carne('nesga'), await cidade.carne('casa')];
  const { ver } = await consultar(cidade, 'nesga', { linhaDigitavel: daNesga.codigoBarras });
  expect(await ver('titular debitos { total }')).toEqual({ titular: null, debitos: [{ total: '63.00' }] });
  expect((await tentar(cidade, { inscricao: 'nesga', linhaDigitavel: daCasa.codigoBarras })).extensions.code).toBe(
    'NAO_ENCONTRADO',
  );
  expect((await tentar(cidade, { inscricao: 'nesga', linhaDigitavel: '8161' })).extensions.campo).toBe(
    'linhaDigitavel',
  );
});

test("after a sale, neither the seller's CPF nor the seller's carnê opens the property", async () => {
  const cidade = await erario.assessed(CASA);
  const provas = [
    { cpfCnpj: MARIA },
    { linhaDigitavel: (await cidade.carne('casa'))[1].codigoBarras },
    { cpfCnpj: JOAO },
  ];
  const abrem = () =>
    Promise.all(provas.map(async (prova) => !(await tentar(cidade, { inscricao: 'casa', ...prova }))));
  expect(await abrem()).toEqual([true, true, false]);
  await vender(cidade, 'casa');
  expect(await abrem()).toEqual([false, false, true]);
});

test('a look at a property is on record, with its address', async () => {
  const cidade = await erario.assessed(CASA);
  await tentar(cidade, { inscricao: 'casa', cpfCnpj: JOAO }, '192.0.2.1');
  await tentar(cidade, { inscricao: 'casa', cpfCnpj: MARIA }, '192.0.2.2');
  const { consultas } = await cidade.query(
    '{ consultas(filtro: { autorTipo: ANONIMO }) { nodes { autor ip dados } } }',
  );
  expect(consultas.nodes).toEqual([{ autor: 'Visitante', ip: '192.0.2.2', dados: ['DEBITOS'] }]);
});

test('a pass lasts an hour, in its own town', async () => {
  const [cidade, outra] = [await erario.assessed(CASA), await erario.town()];
  const { passe, ver } = await consultar(cidade, 'casa');
  const expirada = refusal('NAO_ENCONTRADO', 'expirou', 'passe');
  await expect(outra.visitor.query(`{ imovelConsultado(passe: "${passe}") { inscricao } }`)).rejects.toMatchObject(
    expirada,
  );
  erario.app.clock = () => new Date('2025-01-15T15:59:00Z');
  expect(await ver('inscricao')).toEqual({ inscricao: 'casa' });
  erario.app.clock = () => new Date('2025-01-15T16:00:00Z');
  await expect(ver('inscricao')).rejects.toMatchObject(expirada);
});

describe('mistakes are limited', () => {
  test('for an inscrição, however it is written and whether or not it exists', async () => {
    const cidade = await erario.assessed(CASA, LOTE);
    for (const grafias of [
      ['casa', 'C.A.S.A'],
      ['nada', 'N-A-D-A'],
    ]) {
      const errar = (n) => tentar(cidade, { inscricao: grafias[n % 2], cpfCnpj: generateCpf() }, `192.0.2.${n}`);
      expect(await codigos(14, errar)).toEqual({ erradas: 10, recusadas: 4 });
    }
    expect((await tentar(cidade, { inscricao: 'casa', cpfCnpj: MARIA })).message).toContain('em 60 minutos');
    expect(await tentar(cidade, { inscricao: 'lote', cpfCnpj: MARIA })).toBeUndefined();
  });

  test('for a CPF', async () => {
    const cidade = await erario.town();
    const errar = (n) => tentar(cidade, { inscricao: `${n}`, cpfCnpj: MARIA }, `192.0.2.${n}`);
    expect(await codigos(12, errar)).toEqual({ erradas: 10, recusadas: 2 });
  });

  test('for an address, and for no other', async () => {
    const cidade = await erario.assessed(CASA);
    const errar = (n) => tentar(cidade, { inscricao: `${n}`, cpfCnpj: generateCpf() }, `198.51.100.${n}, 192.0.2.1`);
    expect(await codigos(23, errar)).toEqual({ erradas: 20, recusadas: 3 });
    expect(await tentar(cidade, { inscricao: 'casa', cpfCnpj: MARIA }, '192.0.2.2')).toBeUndefined();
  });

  test('but right answers use none of that up', async () => {
    const cidade = await erario.assessed(CASA);
    for (let vez = 0; vez < 25; vez++)
      expect(await tentar(cidade, { inscricao: 'casa', cpfCnpj: MARIA })).toBeUndefined();
  });

  test('and one request cannot make two attempts', async () => {
    const cidade = await erario.assessed(CASA);
    const tentativa = (cpf) => `identificarImovel(input: { inscricao: "casa", cpfCnpj: "${cpf}" }) { passe }`;
    const { data, errors } = await cidade.visitor.request(`mutation { a: ${tentativa(JOAO)} b: ${tentativa(MARIA)} }`);
    expect([data, errors.length]).toEqual([undefined, 1]);
  });
});
