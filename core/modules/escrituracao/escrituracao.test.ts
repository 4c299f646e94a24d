import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import {
  CONSTRUTORA,
  declaracao,
  declarar,
  emitir,
  empresa,
  encerrar,
  enderecoEm,
  guiaDoIss,
  HOSPITAL,
  OFICINA,
  tomado,
} from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO } from '../../../test/town.js';
import { emitirNotas, escriturar, exigirEmpresa, nfsePorId, teorDe } from '../nfse/index.js';

const erario = useInstallation();

// Under Santarém's example law R$ 1.000,00 of 07.02 or 14.01 owes 50,00. Today is 15 January 2025.
const DEZEMBRO = '2024-12';
const [SANTAREM, BELEM] = ['1506807', '1501402'];

async function abrir() {
  const town = await erario.town();
  const oficina = await empresa(town);
  const deFora = { tipo: 'de_fora', autorizadaDesde: null, endereco: enderecoEm(BELEM) };
  const construtora = await empresa(town, { cpfCnpj: CONSTRUTORA, nome: 'Construtora Guamá', ...deFora });
  return {
    town,
    oficina,
    construtora,
    dona: await titular(town, OFICINA),
    engenheiro: await titular(town, CONSTRUTORA),
  };
}

const prestado = ({ dps = {}, ...documento } = {}) =>
  tomado({ papel: 'PRESTADOR', prestador: null, dps: { tomador: { cpfCnpj: OFICINA }, ...dps }, ...documento });
const totais = async (town, quem, campos = 'issProprio issRetido') =>
  (await declaracao(town, quem, DEZEMBRO, `totais { ${campos} }`)).totais;
const situacao = async (town, quem) => (await declaracao(town, quem, DEZEMBRO, 'situacao')).situacao;
const sobre = (quem, operacao, { id: empresaId }, { id: nfseId }, mais) =>
  quem.mutate(operacao, { empresaId, nfseId, ...mais }, 'nfse { id }');
const corrigir = (quem, de, nota, documento) => sobre(quem, 'corrigirDocumentoDeclarado', de, nota, { documento });
const excluir = (quem, de, nota) => sobre(quem, 'excluirDocumentoDeclarado', de, nota, { justificativa: 'Engano' });
const confirmar = (quem, de, nota, reteve = true) => sobre(quem, 'confirmarRetencao', de, nota, { reteve });
const pagar = async (town, quem) =>
  town.pagar({ ...(await guiaDoIss(town, quem, { meses: [DEZEMBRO] })), pagoEm: '2025-01-15' });
const recusa = (promessa, codigo, texto) => expect(promessa).rejects.toMatchObject(refusal(codigo, texto));
const lido = async (quem, caminho) => (await pdfPages(await quem.download(caminho))).join(' ');
const NADA = { issProprio: '0.00', issRetido: '0.00' };

describe('a service taken', () => {
  test("is the customer's debt alone, and the ledger follows its correction and removal", async () => {
    const { town, oficina, construtora, dona, engenheiro } = await abrir();
    const nota = await declarar(dona, oficina, tomado());
    expect(nota).toMatchObject({ iss: '50.00', recolhimento: 'RETIDO' });
    expect(await totais(town, construtora, 'valorPrestado iss')).toEqual({ valorPrestado: '0.00', iss: '0.00' });
    await encerrar(dona, oficina, DEZEMBRO);
    await recusa(excluir(engenheiro, construtora, nota), 'NAO_ENCONTRADO', 'entre os que esta empresa declarou');
    await recusa(corrigir(dona, oficina, nota, prestado()), 'ENTRADA_INVALIDA', 'não troca');

    const certa = await corrigir(dona, oficina, nota, tomado({ dps: { valorServicos: '600.00' } }));
    expect(await totais(town, oficina, 'issRetido aApurar aPagar')).toEqual({
      issRetido: '30.00',
      aApurar: '0.00',
      aPagar: '30.00',
    });
    expect(await situacao(town, oficina)).toBe('REABERTA');
    await recusa(excluir(dona, oficina, nota), 'ENTRADA_INVALIDA', 'já foi cancelada');
    await excluir(dona, oficina, certa);
    expect(await totais(town, oficina, 'iss aPagar')).toEqual({ iss: '0.00', aPagar: '0.00' });
    expect((await declarar(dona, oficina, tomado())).iss).toBe('50.00');
  });

  test('is taxed by where the law puts it and by the regime, and refused where it would bind another', async () => {
    const { town, oficina, dona } = await abrir();
    await empresa(town, { cpfCnpj: HOSPITAL });
    const de = (prestador) => ({ prestador: { ...tomado().prestador, ...prestador } });
    const estrangeiro = {
      prestador: { nome: 'Acme Inc.', endereco: { pais: 'US' } },
      dps: { item: '01.07', retencao: null },
    };
    const aceitos = [
      [{ regime: 'SIMPLES', dps: { aliquota: '2.5' } }, '25.00', 'RETIDO'],
      [{ regime: 'MEI', dps: { retencao: null } }, '0.00', 'MEI'],
      [{ dps: { item: '14.01', retencao: null, aliquota: '3' } }, '30.00', 'OUTRO_MUNICIPIO'],
      [estrangeiro, '20.00', 'RETIDO'],
    ];
    for (const [numero, [documento, iss, recolhimento]] of aceitos.entries())
      expect(await declarar(dona, oficina, tomado({ numero: `${numero}`, ...documento }))).toMatchObject({
        iss,
        recolhimento,
      });
    await recusa(declarar(dona, oficina, tomado({ numero: '3', ...estrangeiro })), 'CONFLITO', 'já foi declarado');

    const recusados = [
      [{ dps: { retencao: 'NENHUMA' } }, 'reter este ISS'],
      [{ dps: { retencao: 'INTERMEDIARIO', intermediario: { cpfCnpj: HOSPITAL } } }, 'ele mesmo reteve'],
      [de({ cpfCnpj: HOSPITAL }), 'é do município'],
      [de({ endereco: enderecoEm(SANTAREM) }), 'é do município'],
      [de({ cpfCnpj: OFICINA }), 'o próprio tomador'],
      [de({ cpfCnpj: '123' }), 'não é válido'],
      [{ prestador: null }, 'Informe o nome'],
      [{ numero: 'abc' }, 'de 1 a 15 dígitos'],
      [{ emitidoEm: '2025-01-16' }, 'ainda não chegou'],
      [{ emitidoEm: '2014-12-10' }, 'Já não se lança'],
    ];
    for (const [documento, texto] of recusados)
      await recusa(declarar(dona, oficina, tomado(documento)), 'ENTRADA_INVALIDA', texto);
    expect(await totais(town, oficina)).toEqual({ issProprio: '0.00', issRetido: '45.00' });
  });

  test('enters once, whoever declares it and however it came', async () => {
    const { town, oficina, construtora, dona, engenheiro } = await abrir();
    const juntas = await Promise.allSettled([
      declarar(dona, oficina, tomado()),
      declarar(dona, oficina, tomado({ numero: '0.077', serie: ' a' })),
      declarar(engenheiro, construtora, prestado()),
    ]);
    const [entrou, ...outras] = juntas.filter(({ status }) => status === 'fulfilled');
    expect(outras).toEqual([]);
    await recusa(declarar(engenheiro, construtora, prestado({ serie: null })), 'CONFLITO', 'já foi declarado');
    const outraSerie = await declarar(dona, oficina, tomado({ serie: 'B' }));
    await recusa(corrigir(dona, oficina, outraSerie, tomado()), 'CONFLITO', 'já foi declarado');

    await town.act(async (act) => {
      const [nota] = await nfsePorId(act, [entrou.value.id]);
      const nacional = { origem: 'nacional', canal: 'adn', empresaId: null, numero: 90n, memoria: null };
      await escriturar(act, [{ ...nacional, emitidaEm: nota.emitidaEm, teor: teorDe(nota) }]);
    });
    await recusa(declarar(dona, oficina, tomado({ numero: '90' })), 'CONFLITO', 'repositório nacional');
  });
});

describe('a service provided', () => {
  test("leaves the customer's month alone until the customer confirms that it withheld", async () => {
    const { town, oficina, construtora, dona, engenheiro } = await abrir();
    await encerrar(dona, oficina, DEZEMBRO, { semMovimento: true });
    const nota = await declarar(engenheiro, construtora, prestado());
    expect(
      (await dona.query(`{ nfse(id: "${nota.id}") { declaradaPor retencaoConfirmada declarante { id } } }`)).nfse,
    ).toEqual({
      declaradaPor: 'PRESTADOR',
      retencaoConfirmada: false,
      declarante: null,
    });
    const estado = async () => [await totais(town, construtora), await totais(town, oficina)];
    const doPrestador = [{ ...NADA, issProprio: '50.00' }, NADA];
    expect(await estado()).toEqual(doPrestador);
    expect(await situacao(town, oficina)).toBe('SEM_MOVIMENTO');
    await encerrar(engenheiro, construtora, DEZEMBRO);
    await recusa(confirmar(engenheiro, construtora, nota), 'NAO_ENCONTRADO', 'atribuem uma retenção');
    await recusa(excluir(dona, oficina, nota), 'NAO_ENCONTRADO', 'declarou');

    const retida = await confirmar(dona, oficina, nota);
    expect(await estado()).toEqual([NADA, { ...NADA, issRetido: '50.00' }]);
    expect(await totais(town, construtora, 'aPagar')).toEqual({ aPagar: '0.00' });
    await recusa(confirmar(dona, oficina, retida), 'CONFLITO', 'já foi confirmada');
    await recusa(excluir(engenheiro, construtora, retida), 'OPERACAO_RECUSADA', 'já confirmou');
    await confirmar(dona, oficina, retida, false);
    expect(await estado()).toEqual(doPrestador);
  });

  test('is declared only by who cannot issue it here, and from outside only if it is taxed here', async () => {
    const { town, oficina, construtora } = await abrir();
    const conserto = { item: '14.01', retencao: null, tomador: { cpfCnpj: JOAO } };
    await recusa(declarar(town, oficina, prestado({ dps: conserto })), 'ENTRADA_INVALIDA', 'Emita a nota');
    await recusa(
      declarar(town, construtora, prestado({ dps: { ...conserto, aliquota: '3' } })),
      'ENTRADA_INVALIDA',
      'outro município',
    );
    const hospital = await empresa(town, { cpfCnpj: HOSPITAL, autorizadaDesde: null });
    await declarar(town, hospital, prestado({ dps: conserto }));
    expect(await totais(town, hospital)).toEqual({ ...NADA, issProprio: '50.00' });
  });
});

test('once its ISS is due and the term to cancel has run, only staff take a declared document back', async () => {
  const { town, oficina, dona } = await abrir();
  const nota = await declarar(dona, oficina, tomado());
  erario.today('2025-01-26');
  await expect(excluir(dona, oficina, nota)).rejects.toThrow('acabou em 25/01/2025');
  await expect(corrigir(dona, oficina, nota, tomado())).rejects.toThrow('acabou em 25/01/2025');
  await excluir(town, oficina, nota);
  expect(await totais(town, oficina)).toEqual({ issProprio: '0.00', issRetido: '0.00' });
});

test('a receipt says whether what was withheld is paid, to the withholder and the provider alone', async () => {
  const { town, oficina, dona, engenheiro } = await abrir();
  const campos = 'id comprovanteDeRetencao { daNota doMes }';
  const primeira = await declarar(dona, oficina, tomado({ dps: { intermediario: { cpfCnpj: HOSPITAL } } }), campos);
  const { daNota, doMes } = primeira.comprovanteDeRetencao;
  expect(await lido(dona, daNota)).toContain('não registra a quitação de R$ 50,00');
  await pagar(town, oficina);
  const segunda = await declarar(dona, oficina, tomado({ numero: '78', dps: { valorServicos: '200.00' } }), campos);
  expect(await lido(engenheiro, daNota)).toContain('O ISS retido foi pago');
  expect(await lido(engenheiro, doMes)).toMatch(
    /77\/A .* Pago 78\/A .* Não quitado Total 1\.200,00 1\.200,00 60,00 .* de R\$ 10,00/,
  );

  await empresa(town, { cpfCnpj: HOSPITAL });
  const intermediario = await titular(town, HOSPITAL);
  expect(
    (await intermediario.query(`{ nfse(id: "${primeira.id}") { ${campos} } }`)).nfse.comprovanteDeRetencao,
  ).toBeNull();
  for (const caminho of [daNota, doMes]) await expect(intermediario.download(caminho)).rejects.toThrow('404');
  await excluir(dona, oficina, segunda);
  await expect(dona.download(segunda.comprovanteDeRetencao.daNota)).rejects.toThrow('404');
});

test("a livro lists every document and adds up to the month's figures, for whoever may see both", async () => {
  const { town, oficina, dona, engenheiro } = await abrir();
  const miuda = { item: '14.01', valorServicos: 1000n, competencia: '2024-12-10', tomador: { nome: '=1+1' } };
  await town.act(async (act) => emitirNotas(act, await exigirEmpresa(act, oficina.id), 'api', Array(520).fill(miuda)));
  const { id: nfseId } = await emitir(town, oficina, { competencia: '2024-12-10' });
  await town.mutate('cancelarNfseDeOficio', { nfseId, causa: 'DUPLICIDADE', justificativa: 'Repetida' });
  await declarar(dona, oficina, tomado());
  await encerrar(dona, oficina, DEZEMBRO);
  const livro = async (quem, ate = DEZEMBRO) =>
    (await quem.query(`{ empresa(id: "${oficina.id}") { livroFiscal(de: "2024-01", ate: "${ate}") { pdf csv } } }`))
      .empresa.livroFiscal;
  const { pdf, csv } = await livro(dona);

  const texto = await lido(dona, pdf);
  for (const trecho of [
    'TERMO DE ABERTURA',
    'CANCELADA',
    'Total 5.200,00 5.200,00 260,00 260,00',
    'Total 1.000,00 1.000,00 50,00 50,00',
    '12/2024 Encerrada 5.200,00 1.000,00 260,00 50,00 0,00 0,00 310,00 0,00',
    'com 522 documentos',
    'valores de exemplo',
  ])
    expect(texto).toContain(trecho);
  const linhas = String(await town.download((await livro(town)).csv))
    .trim()
    .split('\n')
    .slice(1)
    .map((linha) => linha.split(';'));
  expect(linhas).toHaveLength(522);
  expect(linhas[0][8]).toBe("'=1+1");
  expect(linhas.reduce((soma, linha) => soma + Number(linha.at(-1).replace(',', '')), 0)).toBe(31_000);

  await recusa(livro(dona, '2025-01'), 'ENTRADA_INVALIDA', 'de 1 a 12 meses');
  await outorgar(dona, `${CONSTRUTORA}@exemplo.com.br`, engenheiro, { poderes: ['debitos', 'guias', 'declaracoes'] });
  for (const caminho of [pdf, csv]) await expect(engenheiro.download(caminho)).rejects.toThrow('404');
  await expect(town.visitor.download(pdf)).rejects.toThrow('401');
});

test('the livro does not call open the months before a company existed', async () => {
  const town = await erario.town();
  const oficina = await empresa(town, { abertura: '2024-12-02', autorizadaDesde: '2024-12-02' });
  await declarar(town, oficina, tomado());
  await encerrar(town, oficina, DEZEMBRO);
  const livro = await town.query(
    `{ empresa(id: "${oficina.id}") { livroFiscal(de: "2024-01", ate: "2024-12") { pdf } } }`,
  );
  const texto = await lido(town, livro.empresa.livroFiscal.pdf);
  expect(texto).toContain('11/2024 Fora do período de atividade');
  expect(texto).not.toContain('não está encerrada');
});

test("Muriaé's report shows what each customer took and withheld", async () => {
  const town = await erario.town({ plugins: ['muriae'] });
  const oficina = await empresa(town);
  const doSimples = (numero) => tomado({ numero, regime: 'SIMPLES', dps: { aliquota: '3' } });
  await declarar(town, oficina, doSimples('1'));
  await excluir(town, oficina, await declarar(town, oficina, doSimples('2')));
  const filtros = [{ nome: 'origem', valor: 'declarada' }];
  const { arquivos } = await town.run('gerarRelatorio', { codigo: 'iss-retido-por-tomador', formato: 'CSV', filtros });
  expect(String(await town.download(Object.values(arquivos)[0]))).toContain(
    '12/2024;Oficina Tapajós Ltda (1);1;1000,00;30,00',
  );
});
