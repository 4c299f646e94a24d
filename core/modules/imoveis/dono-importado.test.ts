import { useInstallation } from '../../../test/installation.js';
import { CASA, HEADER, JOAO, MARIA } from '../../../test/town.js';

const erario = useInstallation();

const SO_O_NOME = CASA.replace(MARIA, '');
const SEM_DONO = SO_O_NOME.replace('Maria da Conceição', '');
const DE_JOAO = CASA.replace(`${MARIA};Maria da Conceição`, `${JOAO};João`);

const aviso = (trecho) => ({ tipo: 'AVISO', referencia: 'Linha 2', mensagem: expect.stringContaining(trecho) });
const cadastrarJoao = async (cidade) =>
  (await cidade.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' }, 'contribuinte { id }')).id;
const definir = async (cidade, titulares, desde) =>
  cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('casa')).id, titulares, desde });
const titulos = async (cidade) =>
  (await cidade.imovel('casa', 'titularidades { papel inicio fim contribuinte { cpfCnpj } }')).titularidades;

test.each([
  ['as it was', [CASA], CASA],
  ['without the CPF', [CASA], SO_O_NOME],
  ['now with the CPF', [SO_O_NOME], CASA],
  ['after a roll that named nobody', [CASA, SEM_DONO], CASA],
  ['when only a later roll had named the seller', [SEM_DONO, CASA], CASA],
])('a sale recorded after an import survives that roll sent again %s', async (_, antes, depois) => {
  const cidade = await erario.town();
  for (const linha of antes) await cidade.importar(linha);
  await definir(cidade, [{ contribuinteId: await cadastrarJoao(cidade) }], '2025-01-10');
  const vendida = await titulos(cidade);

  expect(await cidade.importar(depois)).toMatchObject({
    importacao: { inalterados: 1 },
    ocorrencias: [aviso('Os titulares foram mantidos')],
  });
  expect(await titulos(cidade)).toEqual(vendida);
});

test('once a roll has caught up with a sale, naming the seller again is a new sale', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  await definir(cidade, [{ contribuinteId: await cadastrarJoao(cidade) }], '2025-01-10');
  const historico = await cidade.imovel('casa', 'historico { totalCount }');
  expect(await cidade.importar(DE_JOAO)).toMatchObject({ importacao: { inalterados: 1 }, ocorrencias: [] });
  expect(await cidade.imovel('casa', 'historico { totalCount }')).toEqual(historico);

  await cidade.importar(CASA);
  expect(await titulos(cidade)).toContainEqual(
    expect.objectContaining({ inicio: '2025-01-15', fim: null, contribuinte: { cpfCnpj: MARIA } }),
  );
});

test("learning an owner's CPF keeps the co-owners and what each one's title is", async () => {
  const cidade = await erario.town();
  await cidade.importar(SO_O_NOME);
  const [{ contribuinte }] = (await cidade.imovel('casa', 'titulares { contribuinte { id } }')).titulares;
  await definir(cidade, [
    { contribuinteId: contribuinte.id, papel: 'POSSUIDOR' },
    { contribuinteId: await cadastrarJoao(cidade) },
  ]);

  expect((await cidade.importar(CASA)).ocorrencias).toMatchObject([aviso('não tinha CPF nem CNPJ')]);
  expect((await titulos(cidade)).sort((a, b) => a.papel.localeCompare(b.papel))).toEqual([
    { papel: 'POSSUIDOR', inicio: null, fim: null, contribuinte: { cpfCnpj: MARIA } },
    { papel: 'PROPRIETARIO', inicio: null, fim: null, contribuinte: { cpfCnpj: JOAO } },
  ]);
});

test('every change of owner that an import makes is a warning, in a dry run too', async () => {
  const cidade = await erario.town();
  await cidade.importar(SEM_DONO);
  expect((await cidade.importar(CASA)).ocorrencias).toMatchObject([aviso('não tinha titular')]);
  const venda = aviso('de "Maria da Conceição" (529.982.247-25) para "João" (111.444.777-35) em 15/01/2025');
  for (const simular of [true, false])
    expect((await cidade.importarArquivo(`${HEADER}\n${DE_JOAO}`, { simular })).ocorrencias).toMatchObject([venda]);
});
