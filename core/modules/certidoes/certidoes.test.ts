import { useInstallation } from '../../../test/installation.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { newId } from '../../platform/index.js';
import { bloquear, levantarBloqueios, mudarFase } from '../debitos/index.js';

const erario = useInstallation();

const CERTIDAO = 'certidao { tipo numero codigo validaAte pdf enderecoDeVerificacao pendencias { situacao valor } }';
const emitir = (cidade, pedido) => cidade.mutate('emitirCertidao', pedido, CERTIDAO);

test('a debt not yet due, then overdue, then suspended, then paid gives each outcome of CTN 205 and 206', async () => {
  const cidade = await erario.assessed(NESGA);
  const { id: imovelId } = await cidade.imovel('nesga');
  const situacao = async () => {
    const { tipo, pendencias } = await emitir(cidade, { imovelId });
    return [tipo, ...pendencias.flatMap(Object.values)];
  };

  erario.today('2025-04-10');
  expect(await situacao()).toEqual(['POSITIVA_COM_EFEITO_DE_NEGATIVA', 'A vencer', '63.00']);
  erario.today('2025-04-11');
  expect(await situacao()).toEqual(['POSITIVA', 'Vencido', '63.21']);

  const debitoIds = [(await cidade.debitos('nesga'))[0].id];
  const { bloqueios } = await cidade.mutate(
    'suspenderDebitos',
    { debitoIds, causa: 'IMPUGNACAO', processo: '1/2025' },
    'ajuste { bloqueios { id } }',
  );
  expect(await situacao()).toEqual(['POSITIVA_COM_EFEITO_DE_NEGATIVA', 'Suspenso', '63.21']);
  await cidade.mutate('levantarSuspensao', { bloqueioIds: [bloqueios[0].id], motivo: 'Julgada' });
  expect(await situacao()).toEqual(['POSITIVA', 'Vencido', '63.21']);

  await cidade.pagar(await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }'));
  expect(await situacao()).toEqual(['NEGATIVA']);
});

describe('CTN 206: an overdue debt', () => {
  const COM_EFEITO = 'POSITIVA_COM_EFEITO_DE_NEGATIVA';
  let cidade, imovelId, debitoId;
  beforeAll(async () => {
    cidade = await erario.assessed(NESGA);
    [{ id: imovelId }, [{ id: debitoId }]] = [await cidade.imovel('nesga'), await cidade.debitos('nesga')];
  });

  test.each([
    ['inscribed in dívida ativa', 'POSITIVA', 'divida_ativa', [], 'Vencido · Em dívida ativa'],
    ['at the notary', 'POSITIVA', 'divida_ativa', ['cartorio', 'guia'], 'Vencido · Em dívida ativa · No cartório'],
    ['protested', 'POSITIVA', 'protesto', [], 'Vencido · Em protesto'],
    ['in suit', 'POSITIVA', 'execucao', [], 'Vencido · Em execução fiscal'],
    [
      'in an agreement that does not suspend it yet',
      'POSITIVA',
      'exercicio',
      ['parcelamento', 'guia'],
      'Vencido · Parcelado',
    ],
    [
      'in an agreement',
      COM_EFEITO,
      'divida_ativa',
      ['parcelamento', 'cobranca'],
      'Suspenso · Em dívida ativa · Parcelado',
    ],
    [
      'secured by an attachment',
      COM_EFEITO,
      'execucao',
      ['penhora', 'certidao_positiva'],
      'Garantido · Em execução fiscal · Garantido por penhora',
    ],
    [
      'deposited in full',
      COM_EFEITO,
      'execucao',
      ['deposito', 'cobranca'],
      'Suspenso · Em execução fiscal · Depositado em juízo',
    ],
  ])('%s gives a %s', async (_caso, tipo, fase, [causa, ...impede], situacao) => {
    erario.today('2025-06-02');
    const vinculoId = newId();
    await cidade.act(async (act) => {
      await mudarFase(act, [debitoId], fase);
      if (causa) await bloquear(act, [debitoId], { causa, impede, inicio: act.hoje, processo: null, vinculoId });
    });
    const certidao = await cidade.mutate(
      'emitirCertidao',
      { imovelId },
      'certidao { tipo pdf pendencias { situacao andamento } }',
    );
    await cidade.act((act) => levantarBloqueios(act, [vinculoId]));

    expect([certidao.tipo, Object.values(certidao.pendencias[0]).flat().join(' · ')]).toEqual([tipo, situacao]);
    expect((await pdfPages(await cidade.download(certidao.pdf)))[0]).toContain(situacao);
    expect((await emitir(cidade, { imovelId })).tipo).toBe('POSITIVA');
  });
});

test("a person's certidão covers all their properties, and someone unknown to the town owes it nothing", async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await cidade.pagar((await cidade.carne('casa'))[0]);
  erario.today('2025-06-01');
  expect((await emitir(cidade, { imovelId: (await cidade.imovel('casa')).id })).tipo).toBe('NEGATIVA');
  expect((await emitir(cidade, { cpfCnpj: MARIA })).tipo).toBe('POSITIVA');
  expect((await emitir(cidade, { cpfCnpj: JOAO })).tipo).toBe('NEGATIVA');
  await expect(emitir(cidade, { cpfCnpj: '11144477736' })).rejects.toMatchObject({ campo: 'cpfCnpj' });
  await expect(emitir(cidade, {})).rejects.toThrow('só um');
});

test('CTN 208: a certidão keeps who issued it and the debts that it rested on', async () => {
  const cidade = await erario.assessed(NESGA);
  const [fiscal, { id: imovelId }] = [await cidade.as('fiscal'), await cidade.imovel('nesga')];
  const { id } = await fiscal.mutate('emitirCertidao', { imovelId }, 'certidao { id }');
  await cidade.pagar((await cidade.carne('nesga'))[1]);
  const { certidao } = await cidade.query(`{ certidao(id: "${id}") { pendencias { valor } ato { autor } } }`);
  expect(certidao).toEqual({ pendencias: [{ valor: '63.00' }], ato: { autor: expect.stringContaining('fiscal') } });
});

test('numbers have no gaps under concurrency, and start again each year', async () => {
  const cidade = await erario.town();
  const numeros = await Promise.all([1, 2, 3, 4, 5].map(async () => (await emitir(cidade, { cpfCnpj: MARIA })).numero));
  expect(numeros.sort()).toEqual([1, 2, 3, 4, 5].map((n) => `00000${n}/2025`));
  erario.today('2026-01-02');
  expect((await emitir(cidade, { cpfCnpj: MARIA })).numero).toBe('000001/2026');
});

test('its QR code leads to the portal, where anyone learns its name but no debt, address or whole CPF', async () => {
  const cidade = await erario.assessed(CASA.replace('Maria da Conceição', 'Maria <b>& Cia'));
  await cidade.mutate('alterarMunicipio', { enderecoPublico: cidade.address });
  const certidao = await emitir(cidade, { cpfCnpj: MARIA, finalidade: 'Licitação' });
  const pdf = await cidade.download(certidao.pdf);
  expect((await pdfPages(pdf))[0]).toMatch(/EFEITO DE NEGATIVA.*Maria <b>& Cia.*529\.982\.247-25.*Licitação/);

  expect(await scanPdf(pdf)).toEqual([`${cidade.address}/certidoes/${certidao.codigo}`]);
  const publico = await cidade.visitor.query(
    `{ verificarDocumento(codigo: "${certidao.codigo}") { dados { valor } } }`,
  );
  expect(JSON.stringify(publico)).toMatch(/Maria <b>& Cia.*\*\*\*\.982\.247-\*\*/);
  expect(JSON.stringify(publico)).not.toMatch(/529\.982|122,25|São João/);
  expect((await cidade.visitor.fetch(certidao.pdf)).status).toBe(401);
});

test('a code is checked as people type it, holds to its last day, and a wrong one is not found', async () => {
  const cidade = await erario.town();
  const { codigo, validaAte } = await emitir(cidade, { cpfCnpj: MARIA });
  const verificar = async (texto) =>
    (await cidade.visitor.query(`{ certidaoVerificada(codigo: "${texto}") { tipo valida } }`)).certidaoVerificada;
  expect(validaAte).toBe('2025-04-15');
  erario.today('2025-04-15');
  expect(await verificar(codigo.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o'))).toEqual({
    tipo: 'NEGATIVA',
    valida: true,
  });
  erario.today('2025-04-16');
  expect(await verificar(codigo)).toEqual({ tipo: 'NEGATIVA', valida: false });
  expect(await verificar('0000-0000-0000-0000')).toBeNull();
});
