import { refusal } from '../../../test/client.js';
import { Command } from '../../../test/command.js';
import { comNotificacoes, debitosDe, remeterEInscrever } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { Recusa } from '../../kernel/index.js';
import { read } from '../../platform/index.js';
import { queryDataset } from '../../platform/reports/query-dataset.js';
import { cdasVaoMudar } from './index.js';
import { inscricoesDataset as dataset } from './inscricoes/inscricoes.dataset.js';

const ANA = '39053344705';

let veto;
const vetar = cdasVaoMudar.handler(async () => {
  if (veto) throw new Recusa('OPERACAO_RECUSADA', veto);
});
const erario = useInstallation({ modules: [{ hooks: [vetar] }] });
beforeAll(() => erario.app.plugins.add(flatLaw));
afterEach(() => (veto = undefined));

/** Maria owes three parcelas of R$ 100,00 from 10 March, inscribed on 10 July with 30,00 of multa and 4,50 of juros. */
async function inscrita(antes = async () => undefined) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(LOTE.replace(';100;', ';300;'));
  await cidade.lancar(2025);
  const carne = await cidade.carne('lote');
  await antes(cidade);
  await comNotificacoes(cidade);
  erario.today('2025-07-10');
  await remeterEInscrever(cidade);
  const [{ inscricaoEmDivida }] = await cidade.debitos('lote', 'inscricaoEmDivida { id }');
  const inscricao = async (selection) =>
    (await cidade.query(`{ inscricaoEmDivida(id: "${inscricaoEmDivida.id}") { ${selection} } }`)).inscricaoEmDivida;
  return { cidade, carne, inscricaoId: inscricaoEmDivida.id, inscricao };
}

async function emLote(cidade, operacao = 'emitirCdas') {
  const { loteDeInscricoes, ocorrencias } = await cidade.run(
    operacao,
    { inscricoes: {} },
    'loteDeInscricoes { feitos }',
  );
  return [loteDeInscricoes.feitos, ...ocorrencias.map(({ mensagem }) => mensagem)];
}

const cdas = async (cidade, selection, filtro = {}) =>
  (await cidade.query(`query ($filtro: FiltroDeCdas) { cdas(filtro: $filtro) { nodes { ${selection} } } }`, { filtro }))
    .cdas.nodes;

const cadastrar = async (cidade, cpfCnpj, nome, logradouro) => {
  const enderecos = logradouro ? [{ tipo: 'DOMICILIO', logradouro, cidade: 'Belém', uf: 'PA' }] : [];
  return (await cidade.mutate('cadastrarContribuinte', { cpfCnpj, nome, enderecos }, 'contribuinte { id }')).id;
};

test('Lei 6.830/80, art. 2º, § 5º, e CTN 202: the CDA names every debtor, the amounts, their law, the livro and the folha', async () => {
  const { cidade, inscricaoId } = await inscrita(async (cidade) => {
    const titulares = [{ contribuinteId: await cadastrar(cidade, JOAO, 'João Comprador') }];
    await cidade.mutate('definirTitulares', {
      imovelId: (await cidade.imovel('lote')).id,
      titulares,
      desde: '2025-01-10',
    });
    await cidade.mutate('instruirLancamento', {
      lancamentoId: (await cidade.lancamento('lote')).id,
      processo: 'PA-41',
    });
  });
  const socia = {
    inscricaoId,
    contribuinteId: await cadastrar(cidade, ANA, 'Ana Sócia', 'Travessa'),
    fundamento: 'Lei 5',
    processo: '77',
  };
  await expect(cidade.mutate('incluirCorresponsavel', { ...socia, processo: ' ' })).rejects.toMatchObject({
    campo: 'processo',
  });
  await cidade.mutate('incluirCorresponsavel', socia);
  await expect(cidade.mutate('incluirCorresponsavel', socia)).rejects.toThrow('já responde');
  // A month later each parcela bears another 0,50 of juros.
  erario.today('2025-08-11');
  expect([await emLote(cidade), await emLote(cidade)]).toEqual([[1], [0]]);

  const [cda] = await cdas(cidade, 'numero valor devedores { nome endereco qualidade } documento { pdf }', {
    contribuinteId: socia.contribuinteId,
  });
  const noLote = 'Rua São João, 9, Centro, Vila Simples - MG';
  expect(cda).toMatchObject({
    numero: '1/2025',
    valor: '336.00',
    devedores: [
      { nome: 'Maria da Conceição', endereco: noLote, qualidade: 'Contribuinte' },
      { nome: 'João Comprador', endereco: noLote, qualidade: 'Sucessor (CTN, art. 130)' },
      { nome: 'Ana Sócia', endereco: 'Travessa, s/n, Belém - PA', qualidade: 'Corresponsável (Lei 5; processo 77)' },
    ],
  });
  const texto = (await pdfPages(await cidade.download(cda.documento.pdf))).join(' ').replace(/\s+/g, ' ');
  for (const trecho of [
    '390.533.447-05',
    '1 1 1 10/07/2025 PA-41 334,50',
    'Dívida tributária',
    'Inscrição imobiliária: lote',
    'Fundamento legal: Lei de teste',
    '1/3 10/03/2025 100,00 0,00 2,50 10,00 112,50',
    '____',
    'Autoridade competente',
  ])
    expect(texto).toContain(trecho);
  await expect(cidade.mutate('incluirCorresponsavel', socia)).rejects.toThrow('já está na CDA nº 1/2025');
});

test('STJ, Súmula 392: a co-debtor is taken out only while no CDA names them', async () => {
  const { cidade, inscricaoId, inscricao } = await inscrita();
  for (const contribuinteId of [
    await cadastrar(cidade, ANA, 'Ana', 'Rua'),
    await cadastrar(cidade, JOAO, 'João', 'Rua'),
  ])
    await cidade.mutate('incluirCorresponsavel', { inscricaoId, contribuinteId, fundamento: 'Lei 5', processo: '77' });
  const [ana, joao] = (await inscricao('corresponsaveis { id }')).corresponsaveis;
  const retirar = ({ id }) =>
    cidade.mutate('retirarCorresponsavel', { corresponsavelId: id }, 'inscricao { corresponsaveis { id } }');
  expect(await retirar(ana)).toEqual({ corresponsaveis: [joao] });
  await expect(retirar(ana)).rejects.toMatchObject(refusal('NAO_ENCONTRADO', '', 'corresponsavelId'));

  await emLote(cidade);
  expect(await cdas(cidade, 'devedores { nome }')).toEqual([
    { devedores: [{ nome: 'Maria da Conceição' }, { nome: 'João' }] },
  ]);
  await expect(retirar(joao)).rejects.toThrow('já está na CDA nº 1/2025');
});

test("a Tarefa of several chunks puts a property's years in one CDA, though its debtor has more termos than a chunk", async () => {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  const lote = (inscricao) => LOTE.replace('lote', inscricao).replace(';100;', ';30;');
  await cidade.importar(...Array.from({ length: 151 }, (_, n) => lote(`lote${n}`)));
  await cidade.importar(lote('outro').replace(MARIA, JOAO));
  for (const exercicio of [2024, 2025]) await cidade.lancar(exercicio);
  await comNotificacoes(cidade);
  erario.today('2025-07-10');
  await remeterEInscrever(cidade);
  expect(await cidade.query('{ inscricoesEmDivida { totalCount } }')).toEqual({
    inscricoesEmDivida: { totalCount: 304 },
  });
  expect(await emLote(cidade)).toEqual([152]);
  const { inscricoesEmDivida } = await cidade.query('{ inscricoesEmDivida(filtro: { semCda: true }) { totalCount } }');
  expect(inscricoesEmDivida.totalCount).toBe(0);
});

test('a report on inscrições has what each termo froze and what is left of it, and leaves out those reversed', async () => {
  const { cidade, carne, inscricaoId } = await inscrita();
  await cidade.pagar({ ...carne[1], valor: '112.00', pagoEm: '2025-07-10' });
  const tudo = { dataset, dimensoes: Object.keys(dataset.dimensoes), medidas: Object.keys(dataset.medidas), fixas: {} };
  const linhas = async () => (await read(cidade.session, (tx) => queryDataset(tx, tudo, 10))).linhas;
  expect(await linhas()).toEqual([
    [
      ...['1', '1', '1', '2025-07-10', '2025', 'IPTU', 'Tributária', 'Maria da Conceição', MARIA, 'Em aberto'],
      ...['1', '30000', '0', '450', '3000', '33450', '20000'],
    ],
  ]);
  await cidade.mutate('estornarInscricao', { inscricaoId, motivo: 'Engano' });
  expect(await linhas()).toEqual([]);
});

test('CTN 203 e 201, § 2º: a review finds what went wrong after inscription, and no CDA is issued while it is so', async () => {
  const { cidade } = await inscrita();
  expect(await emLote(cidade, 'revisarInscricoes')).toEqual([1]);
  const titulares = [{ contribuinteId: await cadastrar(cidade, JOAO, 'João') }];
  await cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('lote')).id, titulares });
  const defeito = 'Maria da Conceição não responde mais pelo débito. Estorne a inscrição.';
  expect([await emLote(cidade, 'revisarInscricoes'), await emLote(cidade)]).toEqual([
    [0, defeito],
    [0, defeito],
  ]);
});

test('a CDA says that its debts are in an agreement, until that ends', async () => {
  const { cidade } = await inscrita();
  await emLote(cidade);
  const programa = { fases: ['divida_ativa'] };
  const { id } = await comParcelamento(cidade, await debitosDe(cidade, 'lote'), { programa });
  expect(await cdas(cidade, 'bloqueios')).toEqual([{ bloqueios: ['Parcelado'] }]);
  await cidade.mutate('rescindirParcelamento', { parcelamentoId: id, motivo: 'A pedido' });
  expect(await cdas(cidade, 'bloqueios')).toEqual([{ bloqueios: [] }]);
});

test('CTN 151: a suspended debt gets no CDA', async () => {
  const { cidade } = await inscrita();
  await cidade.mutate('suspenderDebitos', {
    debitoIds: (await debitosDe(cidade, 'lote')).slice(2),
    causa: 'TUTELA',
    processo: '5',
  });
  expect(await emLote(cidade)).toEqual([0, 'A exigibilidade está suspensa (CTN, art. 151): 5.']);
});

test('Lei 6.830/80, art. 2º, § 5º, III: a taxa billed with the IPTU is inscribed under its own law', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await comNotificacoes(cidade);
  erario.today('2025-12-15');
  await remeterEInscrever(cidade);
  const fundamentoDe = async (imovel) =>
    (await cidade.debitos(imovel, 'inscricaoEmDivida { fundamento }'))[0].inscricaoEmDivida.fundamento;
  expect(await fundamentoDe('casa')).toMatch(
    /arts\. 32 a 34.* Taxa de coleta de lixo: STF, Súmulas Vinculantes 19 e 29/,
  );
  expect(await fundamentoDe('lote')).not.toContain('coleta');
});

test('Lei 6.830/80, art. 2º, § 8º, e STJ, Súmula 392 e Tema 1350: a replacement keeps each version, and never changes debtor or legal basis', async () => {
  const { cidade, inscricao } = await inscrita();
  await emLote(cidade);
  const [{ id: cdaId }] = await cdas(cidade, 'id');
  const { id } = await cidade.contribuinte(MARIA);
  const substituir = () =>
    cidade.mutate(
      'substituirCda',
      { cdaId, erro: 'MATERIAL', motivo: 'Sobrenome' },
      'cda { numero versao devedores { nome } versoes { documento { semEfeito } } }',
    );
  await cidade.mutate('alterarContribuinte', { id, nome: 'Maria da Conceição Souza' });
  await cidade.mutate('configurarInscricaoDoTributo', {
    tributo: 'iptu',
    inscrever: true,
    exigeProcesso: false,
    fundamento: 'Outra lei',
  });
  expect(await substituir()).toEqual({
    numero: '1/2025',
    versao: 2,
    devedores: [{ nome: 'Maria da Conceição Souza' }],
    versoes: [{ documento: { semEfeito: 'Foi substituída pela 2ª versão.' } }, { documento: { semEfeito: null } }],
  });
  expect(await inscricao('fundamento')).toEqual({ fundamento: 'Lei de teste.' });

  veto = 'Já houve sentença.';
  await expect(substituir()).rejects.toThrow(veto);
  veto = undefined;
  const principalId = await cadastrar(cidade, JOAO, 'João');
  await cidade.mutate('unificarContribuintes', { principalId, duplicadoId: id, motivo: 'Erro' });
  await expect(substituir()).rejects.toThrow('não pode mudar o devedor');
  expect((await cidade.contribuinte(JOAO, 'cdas { nodes { versao } }')).cdas.nodes).toEqual([{ versao: 2 }]);
});

test('a cancelled CDA keeps its number, and its inscrição may be certified again', async () => {
  const { cidade } = await inscrita();
  await emLote(cidade);
  const [{ id: cdaId }] = await cdas(cidade, 'id');
  const cancelar = () => cidade.mutate('cancelarCda', { cdaId, motivo: 'Falta um sócio' });
  veto = 'Está no cartório.';
  await expect(cancelar()).rejects.toThrow(veto);
  veto = undefined;
  await cancelar();
  await expect(cancelar()).rejects.toThrow('já foi cancelada');
  await emLote(cidade);
  expect(await cdas(cidade, 'numero situacao fase')).toEqual([
    { numero: '2/2025', situacao: 'EM_ABERTO', fase: 'DIVIDA_ATIVA' },
    { numero: '1/2025', situacao: 'CANCELADA', fase: 'DIVIDA_ATIVA' },
  ]);
  const { buscar } = await cidade.query('{ buscar(texto: "CDA nº 2/2025") { grupos { tipo achados { titulo } } } }');
  expect(buscar.grupos).toContainEqual({ tipo: 'cda', achados: [{ titulo: 'CDA nº 2/2025' }] });

  const [maria, joao] = [
    await titular(cidade, MARIA),
    await cadastrar(cidade, JOAO, 'João').then(() => titular(cidade, JOAO, 'joao@exemplo.com.br')),
  ];
  const ler = async (quem) => (await quem.query(`{ cda(id: "${cdaId}") { numero } }`)).cda;
  expect([await ler(maria), await ler(joao)]).toEqual([{ numero: '1/2025' }, null]);
  const { historico } = await cidade.contribuinte(
    MARIA,
    'historico(first: 50) { nodes { registro campos { rotulo depois } } }',
  );
  expect(historico.nodes).toContainEqual({ registro: 'nº 2/2025', campos: [{ rotulo: 'Valor', depois: 'R$ 334,50' }] });
});

test('a payment made before inscription and reported after it is flagged, and the CDA charges only what is left', async () => {
  const { cidade, carne, inscricao } = await inscrita();
  await cidade.pagar(carne[1]);
  expect(await inscricao('valor defeitos')).toEqual({
    valor: '334.50',
    defeitos: [expect.stringContaining('pagamento antes da inscrição')],
  });
  await emLote(cidade);
  expect(await cdas(cidade, 'valor devido')).toEqual([{ valor: '222.50', devido: '222.50' }]);

  const debitoIds = (await debitosDe(cidade, 'lote')).slice(1);
  await cidade.pagar(
    await cidade.mutate(
      'emitirGuia',
      { debitoIds, vencimento: '2025-07-10' },
      'guia { valor vencimento codigoBarras }',
    ),
  );
  expect(await inscricao('situacao cda { situacao devido }')).toEqual({
    situacao: 'PAGA',
    cda: { situacao: 'BAIXADA', devido: '0.00' },
  });
  expect(await cdas(cidade, 'id', { situacao: 'EM_ABERTO' })).toEqual([]);
});

test('a revised lançamento takes its CDA down with it, and the new tax starts in ordinary collection', async () => {
  const { cidade, inscricao } = await inscrita();
  await emLote(cidade);
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno: '150' });
  await cidade.mutate('revisarIptu', { lancamentoId: (await cidade.lancamento('lote')).id, motivo: 'Área errada' });
  expect(await cdas(cidade, 'situacao motivoDoCancelamento')).toEqual([
    { situacao: 'CANCELADA', motivoDoCancelamento: 'O lançamento foi cancelado ou revisto.' },
  ]);
  expect(await inscricao('situacao')).toEqual({ situacao: 'BAIXADA' });
  expect(await cidade.debitos('lote', 'fase')).toEqual(Array(3).fill({ fase: 'EXERCICIO' }));
});

test('"erario inscrever" sends, inscribes and certifies, and says what it returned', async () => {
  // The command runs on the real clock.
  const exercicio = new Date().getFullYear() - 2;
  erario.today(`${exercicio}-01-15`);
  const cidade = await erario.town();
  await cidade.importar(CASA, NESGA);
  await cidade.lancar(exercicio);
  await comNotificacoes(cidade);
  const inscrever = (...opcoes) =>
    new Command(erario.env).json(
      'inscrever',
      '--tenant',
      cidade.session.tenant.slug,
      '--exercicio',
      String(exercicio),
      ...opcoes,
    );
  expect(await inscrever('--simular')).toMatchObject({ debitos: 9, total: '1041.00' });
  expect(await inscrever('--cdas')).toMatchObject({ inscritos: 8, devolvidos: 1, termos: 1, cdas: 1 });
});
