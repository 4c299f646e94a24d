import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { schema } from '../../../test/schema.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { Contribuinte } from '../../modules/contribuintes/index.js';
import { FIRST_ID } from '../ids.js';
import { OpeningCatalogue } from './catalogue.js';
import { openFields, openOperation } from './openings.js';

const erario = useInstallation();

const GUIA = 'guia { id valor vencimento codigoBarras contribuinte { cpfCnpj } }';

/** Maria has `casa`, and João has `lote`; with `shared`, he is also `casa`'s second owner. */
async function neighbours({ shared = false } = {}) {
  const town = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João`));
  const [maria, joao] = [await titular(town, MARIA), await titular(town, JOAO)];
  const titulares = [maria, joao].map(({ contribuinteId }) => ({ contribuinteId }));
  if (shared) await town.mutate('definirTitulares', { imovelId: (await town.imovel('casa')).id, titulares });
  const [[{ id: daCasa }], [{ id: doLote }]] = [await town.debitos('casa'), await town.debitos('lote')];
  return { town, maria, joao, daCasa, doLote };
}

test("another's id is refused in the same words as one that names nothing, and nothing is issued", async () => {
  const { town, maria, joao, daCasa, doLote } = await neighbours();
  const [guia] = await town.carne('lote');
  const before = await town.query('{ guias { totalCount } certidoes { totalCount } }');
  const attempts = [
    ['emitirGuia', (id) => ({ debitoIds: [daCasa, id] }), doLote],
    ['emitirGuia', (id) => ({ debitoIds: [daCasa], contribuinteId: id }), joao.contribuinteId],
    ['emitirSegundaVia', (id) => ({ guiaId: id }), guia.id],
    ['emitirCotaUnica', (id) => ({ lancamentoId: id }), (await town.lancamento('lote')).id],
    ['emitirCertidao', (id) => ({ contribuinteId: id }), joao.contribuinteId],
    ['emitirCertidao', (id) => ({ imovelId: id }), (await town.imovel('lote')).id],
    ['emitirExtrato', (id) => ({ contribuinteId: id }), joao.contribuinteId],
  ];
  for (const [name, input, id] of attempts) {
    const refused = (one) =>
      maria.mutate(name, input(one)).catch(({ message, code, campo }) => ({ message, code, campo }));
    expect(await refused(id)).toEqual({ ...(await refused(FIRST_ID)), code: 'NAO_ENCONTRADO' });
  }
  expect(await town.query('{ guias { totalCount } certidoes { totalCount } }')).toEqual(before);
});

test('a certidão is not issued by a CPF, nor with no subject', async () => {
  const { maria } = await neighbours();
  await expect(maria.mutate('emitirCertidao', { cpfCnpj: JOAO })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', '', 'cpfCnpj'),
  );
  await expect(maria.mutate('emitirCertidao', {})).rejects.toMatchObject(refusal('ENTRADA_INVALIDA'));
  await expect(maria.mutate('emitirGuia', { debitoIds: [] })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA'));
});

test("a co-owner's guia and cota única go in his own name, and settle the debts of both", async () => {
  const { town, maria, joao, daCasa } = await neighbours({ shared: true });
  const [doCarne] = await town.carne('casa');
  expect((await joao.mutate('emitirGuia', { debitoIds: [daCasa] }, GUIA)).contribuinte.cpfCnpj).toBe(JOAO);

  const pedido = { lancamentoId: (await town.lancamento('casa')).id };
  const dele = await joao.mutate('emitirCotaUnica', pedido, GUIA);
  expect(dele).toMatchObject({ valor: '842.10', vencimento: '2025-04-10', contribuinte: { cpfCnpj: JOAO } });
  expect((await joao.mutate('emitirCotaUnica', pedido, GUIA)).id).toBe(dele.id);
  expect((await joao.mutate('emitirSegundaVia', { guiaId: dele.id }, GUIA)).id).toBe(dele.id);
  expect((await maria.mutate('emitirCotaUnica', pedido, GUIA)).id).toBe(doCarne.id);

  await town.pagar(dele);
  expect(await maria.query('{ debitos(filtro: { emAberto: true }) { totalCount } pagamentos { totalCount } }')).toEqual(
    {
      debitos: { totalCount: 0 },
      pagamentos: { totalCount: 0 },
    },
  );
  await expect(maria.mutate('emitirCotaUnica', pedido)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'parcela é paga'),
  );
});

test('the cota única is refused after its day', async () => {
  const { town, maria } = await neighbours();
  erario.today('2025-04-11');
  await expect(
    maria.mutate('emitirCotaUnica', { lancamentoId: (await town.lancamento('casa')).id }),
  ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'terminou em 10/04/2025'));
});

test("one client's power does not serve for another, and a request is for one client", async () => {
  const { town, maria, joao, daCasa, doLote } = await neighbours();
  const contador = await town.cidadao('c@exemplo.com.br');
  await outorgar(maria, 'c@exemplo.com.br', contador);
  await outorgar(joao, 'c@exemplo.com.br', contador, { poderes: ['certidoes'] });

  expect(await contador.query('{ debitos { totalCount } imoveis { totalCount } }')).toEqual({
    debitos: { totalCount: 8 },
    imoveis: { totalCount: 2 },
  });
  for (const field of ['credito', 'extrato { em }', 'debitos { totalCount }']) {
    await expect(contador.query(`{ contribuinte(cpfCnpj: "${JOAO}") { ${field} } }`)).rejects.toMatchObject(
      refusal('SEM_PERMISSAO', 'não dá este poder: consultar débitos'),
    );
  }
  await expect(contador.mutate('emitirGuia', { debitoIds: [doLote] })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));

  await outorgar(joao, 'c@exemplo.com.br', contador, { poderes: ['debitos'] });
  await expect(contador.mutate('emitirGuia', { debitoIds: [doLote] })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'emitir guias'),
  );
  await expect(contador.mutate('emitirGuia', { debitoIds: [daCasa, doLote] })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'um só contribuinte'),
  );
});

test("an idempotency key is each account's own", async () => {
  const { town, maria, joao, daCasa } = await neighbours({ shared: true });
  const pedido = { debitoIds: [daCasa], chaveIdempotencia: 'a' };
  const issued = [];
  for (const quem of [maria, joao, town, maria])
    issued.push((await quem.mutate('emitirGuia', pedido, 'guia { id }')).id);
  expect(new Set(issued).size).toBe(3);
  expect(issued[3]).toBe(issued[0]);
});

test('a slip in an opening is refused when the schema is built', () => {
  const power = { codigo: 'p', descricao: 'P' };
  const build = (opening) => () => new OpeningCatalogue(schema, [opening]);
  expect(build(openFields(Contribuinte, 'nomee'))).toThrow('Contribuinte.nomee');
  expect(build(openOperation('Mutation.emitirGuia', power, { debitoIds: true }))).toThrow('debitoIds');
  expect(build(openOperation('Mutation.definirTitulares', power, { titulares: true }))).toThrow('titulares');
});
