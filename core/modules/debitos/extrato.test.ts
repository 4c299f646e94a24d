import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';

const erario = useInstallation();

const VALORES = 'principal correcao juros multa total';
const centavos = (valor) => BigInt(valor.replace('.', ''));
const deMaria = async (cidade, selecao, em = undefined) =>
  (await cidade.contribuinte(MARIA, `extrato${em ? `(em: "${em}")` : ''} { ${selecao} }`)).extrato;

test('a statement lists what is open, by property, and splits the total into overdue, not yet due and suspended', async () => {
  const cidade = await erario.assessed(LOTE, CASA, NESGA);
  await cidade.pagar((await cidade.carne('casa'))[1]);
  const [, , , , , , , ultima] = await cidade.debitos('lote');
  await cidade.mutate('suspenderDebitos', { debitoIds: [ultima.id], causa: 'IMPUGNACAO', processo: '12/2025' });
  erario.today('2025-04-30');

  const extrato = await deMaria(
    cidade,
    `em haMais vencido { quantidade ${VALORES} } aVencer { quantidade total } suspenso { total } total { quantidade total }
     debitos { origem { numero descricao } descricao situacao suspenso bloqueios { causa processo } }`,
  );
  // Twenty days at 0.33% on 78,75. Within the month of the due date there is no correção and no juros.
  expect(extrato).toMatchObject({
    em: '2025-04-30',
    haMais: false,
    vencido: { quantidade: 1, principal: '78.75', correcao: '0.00', juros: '0.00', multa: '5.20', total: '83.95' },
    aVencer: { quantidade: 13, total: '1328.25' },
    suspenso: { total: '78.75' },
    total: { quantidade: 15, total: '1490.95' },
  });
  expect([0, 7, 14].map((n) => extrato.debitos[n])).toEqual([
    expect.objectContaining({
      origem: expect.objectContaining({ numero: 'casa' }),
      descricao: 'IPTU 2025, parcela 2 de 8',
      situacao: 'A_VENCER',
    }),
    expect.objectContaining({
      origem: { numero: 'lote', descricao: 'Rua São João, 9 - Centro' },
      situacao: 'VENCIDO',
      bloqueios: [],
    }),
    expect.objectContaining({ suspenso: true, bloqueios: [{ causa: 'impugnacao', processo: '12/2025' }] }),
  ]);
  expect((await cidade.imovel('nesga', 'extrato { total { principal } }')).extrato.total.principal).toBe('63.00');
});

test.each(['2025-09-15', '2025-09-30', '2025-10-01', '2025-10-13'])(
  'a statement for %s agrees to the centavo with the guia due on that day',
  async (dia) => {
    const cidade = await erario.assessed(CASA, LOTE);
    const [, primeira] = await cidade.carne('casa');
    await cidade.pagar({ ...primeira, valor: '33.33', pagoEm: '2025-06-03' });
    erario.today('2025-09-15');

    const { debitos, total, avisos } = await deMaria(
      cidade,
      `avisos total { total } debitos { debitoId ${VALORES} }`,
      dia,
    );
    const guia = await cidade.mutate(
      'emitirGuia',
      { debitoIds: debitos.map(({ debitoId }) => debitoId), vencimento: dia },
      'guia { valor avisos linhas { debito { id } componente valor } }',
    );
    expect([guia.valor, guia.avisos]).toEqual([total.total, avisos]);
    expect(debitos).toHaveLength(16);
    for (const debito of debitos) {
      for (const componente of ['principal', 'correcao', 'juros', 'multa']) {
        const suas = guia.linhas.filter(
          (l) => l.debito.id === debito.debitoId && l.componente === componente.toUpperCase(),
        );
        expect(suas.reduce((soma, { valor }) => soma + centavos(valor), 0n)).toBe(centavos(debito[componente]));
      }
    }
  },
);

test('a past date finds the debts, the credit and the holds as they stood then', async () => {
  const cidade = await erario.assessed(NESGA);
  const [, guia] = await cidade.carne('nesga');
  const [{ id }] = await cidade.debitos('nesga');
  erario.today('2025-02-03');
  const { bloqueios } = await cidade.mutate(
    'suspenderDebitos',
    { debitoIds: [id], causa: 'TUTELA', processo: '1' },
    'ajuste { bloqueios { id } }',
  );
  erario.today('2025-03-03');
  await cidade.mutate('levantarSuspensao', { bloqueioIds: [bloqueios[0].id], motivo: 'Julgada' });
  erario.today('2025-04-14');
  await cidade.pagar(guia, guia);
  erario.today('2025-05-02');

  const em = async (dia) => {
    const { extrato } = await cidade.imovel(
      'nesga',
      `extrato(em: "${dia}") { credito suspenso { total } total { total } }`,
    );
    return [extrato.total.total, extrato.suspenso.total, extrato.credito];
  };
  expect(await em('2025-01-14')).toEqual(['0.00', '0.00', '0.00']);
  expect(await em('2025-02-03')).toEqual(['63.00', '63.00', '0.00']);
  expect(await em('2025-03-03')).toEqual(['63.00', '0.00', '0.00']);
  expect(await em('2025-04-14')).toEqual(['0.00', '0.00', '63.00']);
});

test("a buyer's statement has the property's debts only from the day of the sale", async () => {
  const cidade = await erario.assessed(LOTE);
  const joao = await cidade.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' }, 'contribuinte { id }');
  erario.today('2025-03-01');
  const { id: imovelId } = await cidade.imovel('lote');
  await cidade.mutate('definirTitulares', { imovelId, titulares: [{ contribuinteId: joao.id }], desde: '2025-02-20' });
  const extratos = await cidade.contribuinte(
    JOAO,
    'antes: extrato(em: "2025-02-19") { total { total } } hoje: extrato { total { total } }',
  );
  expect(extratos).toEqual({ antes: { total: { total: '0.00' } }, hoje: { total: { total: '630.00' } } });
});

test('a statement says when an index is stale, when the SELIC cap bit and when the law is an example', async () => {
  const cidade = await erario.assessed(LOTE);
  const selecao = 'tetoAplicado exemplo avisos indicesIncompletos { indice }';
  expect(await deMaria(cidade, selecao)).toEqual({
    tetoAplicado: false,
    exemplo: true,
    avisos: [],
    indicesIncompletos: [],
  });
  expect(await deMaria(cidade, selecao, '2025-05-02')).toMatchObject({ tetoAplicado: true, indicesIncompletos: [] });
  const distante = await deMaria(cidade, selecao, '2090-01-10');
  expect(distante.indicesIncompletos.map(({ indice }) => indice).sort()).toEqual(['ipca', 'selic']);
  expect(distante.avisos.join(' ')).toContain('O índice IPCA foi considerado até');
});

test('an owner of many properties gets a thousand debts listed, and totals that count them all', async () => {
  const cidade = await erario.assessed(...Array.from({ length: 260 }, (_, n) => LOTE.replace('lote', `lote${n}`)));
  const extrato = await deMaria(cidade, 'haMais total { quantidade total } debitos { debitoId }');
  expect(extrato).toMatchObject({ haMais: true, total: { quantidade: 2080, total: '163800.00' } });
  expect(extrato.debitos).toHaveLength(1000);
});

test('a statement takes the permission to see debts', async () => {
  const cidade = await erario.assessed(LOTE);
  const semDebitos = await cidade.as('admin', ['contribuintes.ler', 'imoveis.ler']);
  for (const lista of ['contribuintes', 'imoveis']) {
    await expect(semDebitos.query(`{ ${lista} { nodes { extrato { credito } } } }`)).rejects.toMatchObject({
      code: 'SEM_PERMISSAO',
    });
  }
});
