import { comMulta, comNotificacoes, debitosDe, remeterEInscrever } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, encerrar } from '../../../test/iss.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { insertRows, newId, sql } from '../../platform/index.js';
import { SEM_NOME } from '../contribuintes/index.js';
import { mudarFase } from '../debitos/index.js';
import { deCadaCredito, inscreverDebitos, verificacoesDeLegalidade } from './index.js';

const semAsDaRuaTorta = verificacoesDeLegalidade.add({
  examinar: (_tx, creditos) =>
    deCadaCredito(creditos, ({ origem }) => (origem.local.includes('Torta') ? ['A rua é torta.'] : [])),
});
const erario = useInstallation({ modules: [{ registrations: [semAsDaRuaTorta] }] });
beforeAll(() => erario.app.plugins.add(flatLaw));

/** Three parcelas of R$ 100,00 from 10 March. On 10 July each bears 10,00 of multa, and 2,00, 1,50 and 1,00 of juros. */
const lote = (inscricao, dono = `${MARIA};Maria`, rua = 'Rua Reta') =>
  `${inscricao};${dono};${rua};9;Centro;1;300;0;;;;;meio`;

async function emAtraso(...imoveis) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(...imoveis);
  await cidade.lancar(2025);
  await comNotificacoes(cidade);
  erario.today('2025-07-10');
  return cidade;
}

const inscricoes = async (cidade, selection, filtro = {}) =>
  (
    await cidade.query(
      `query ($filtro: FiltroDeInscricoesEmDivida) { inscricoesEmDivida(first: 50, filtro: $filtro) { nodes { ${selection} } } }`,
      { filtro },
    )
  ).inscricoesEmDivida.nodes.reverse();

const DESTINOS =
  'situacao inscritos devolvidos debitos(first: 50) { nodes { motivo debito { parcela origem { numero } } } }';
const motivosDe = ({ debitos }) =>
  Object.fromEntries(
    debitos.nodes
      .filter(({ debito }) => debito.parcela === 1)
      .map(({ debito, motivo }) => [debito.origem.numero, motivo]),
  );

test('CTN 201: a debt is inscribed only after its time to pay, which runs to the next business day', async () => {
  const cidade = await emAtraso(lote('a'));
  const debitoIds = await debitosDe(cidade, 'a');
  // The last parcela falls due on Saturday, 10 May.
  erario.today('2025-05-12');
  const { devolvidos } = await cidade.act((act) => inscreverDebitos(act, debitoIds));
  expect(devolvidos).toEqual([
    { debitoId: debitoIds[2], motivo: 'O prazo para pagar ainda não terminou (CTN, art. 201).' },
  ]);
  await expect(remeterEInscrever(cidade)).rejects.toThrow('Nenhum débito vencido');
  erario.today('2025-05-13');
  expect(await remeterEInscrever(cidade, {}, 'inscritos situacao')).toMatchObject({
    inscritos: 1,
    situacao: 'INSCRITA',
  });
  const deNovo = await cidade.act((act) => inscreverDebitos(act, debitoIds));
  expect([deNovo.inscricaoIds, deNovo.devolvidos[0].motivo]).toEqual([[], 'O débito já está inscrito.']);
  expect(await inscricoes(cidade, 'numero principal')).toEqual([
    { numero: 1, principal: '200.00' },
    { numero: 2, principal: '100.00' },
  ]);
});

test('CTN 201, § 3º: a debt that was not sent within 90 business days is flagged', async () => {
  const cidade = await emAtraso(lote('a'));
  const lista = async () =>
    cidade.query(
      '{ debitosAInscrever { nodes { remeterAte foraDoPrazo } } resumoAInscrever(filtro: { foraDoPrazo: true }) { debitos principal } }',
    );
  // Eighteen weeks from Monday, 10 March, and four holidays: 18 and 21 April, 1 May and 19 June.
  erario.today('2025-07-18');
  const noPrazo = await lista();
  expect([noPrazo.debitosAInscrever.nodes[0], noPrazo.resumoAInscrever]).toEqual([
    { remeterAte: '2025-07-18', foraDoPrazo: false },
    null,
  ]);
  erario.today('2025-07-19');
  expect((await lista()).resumoAInscrever).toEqual({ debitos: 1, principal: '100.00' });
});

test('the legality check returns each defective debt with all its reasons, and takes it once it is mended', async () => {
  const cidade = await emAtraso(
    lote('boa'),
    lote('sem-dono', ';'),
    lote('sem-cpf', ';Zé do Brejo', 'Rua Torta'),
    lote('sem-nome', `${JOAO};${SEM_NOME}`),
    lote('da-prefeitura', '45997418000153;PREFEITURA MUNICIPAL DE VILA SIMPLES'),
    lote('da-filial', '11222333000262;Fundo de Saúde'),
    lote('suspensa'),
    lote('paga'),
  );
  await cidade.mutate('configurarDividaAtiva', { cnpjsDoMunicipio: ['11.222.333/0001-81'] });
  await cidade.mutate('suspenderDebitos', {
    debitoIds: await debitosDe(cidade, 'suspensa'),
    causa: 'IMPUGNACAO',
    processo: 'PA 7',
  });
  const { id: setorId } = await cidade.mutate('salvarSetor', { nome: 'Cadastro' }, 'setor { id }');
  const { id } = await cidade.mutate(
    'remeterParaInscricao',
    { selecao: { tributo: 'iptu' }, setorId },
    'remessa { id }',
  );
  await expect(remeterEInscrever(cidade)).rejects.toThrow('já aguardam em uma remessa');
  await cidade.pagar(
    await cidade.mutate(
      'emitirGuia',
      { debitoIds: await debitosDe(cidade, 'paga'), vencimento: '2025-07-10' },
      'guia { valor vencimento codigoBarras }',
    ),
  );
  await cidade.run('inscreverRemessa', { remessaId: id });

  const { remessaParaInscricao: remessa } = await cidade.query(
    `{ remessaParaInscricao(id: "${id}") { setor criterios ${DESTINOS} } }`,
  );
  expect(remessa).toMatchObject({
    setor: 'Cadastro',
    criterios: 'IPTU',
    situacao: 'RECUSADA_EM_PARTE',
    inscritos: 3,
    devolvidos: 21,
  });
  expect(motivosDe(remessa)).toEqual({
    boa: null,
    'sem-dono': 'Não se sabe quem é o devedor.',
    'sem-cpf': 'O cadastro de Zé do Brejo não tem CPF ou CNPJ válido. A rua é torta.',
    'sem-nome': 'O cadastro de 111.444.777-35 não tem o nome.',
    'da-prefeitura': 'O débito está em nome do próprio município.',
    'da-filial': 'O débito está em nome do próprio município.',
    suspensa: 'A exigibilidade está suspensa (CTN, art. 151): PA 7.',
    paga: 'O débito já foi pago ou cancelado.',
  });

  await cidade.mutate('alterarContribuinte', { id: (await cidade.contribuinte(JOAO)).id, nome: 'João' });
  const outra = await remeterEInscrever(cidade, { devolvidosDaRemessaId: id }, DESTINOS);
  expect([outra.inscritos, outra.devolvidos, motivosDe(outra)['sem-nome']]).toEqual([3, 15, null]);
  await expect(cidade.mutate('inscreverRemessa', { remessaId: id })).rejects.toThrow('já foi conferida');
});

test('a tributo may be kept out of the dívida ativa, or need a case number; and a prescribed debt never enters', async () => {
  const cidade = await emAtraso(lote('a'), lote('b', `${JOAO};João`));
  const configurar = (inscrever, exigeProcesso) =>
    cidade.mutate('configurarInscricaoDoTributo', { tributo: 'iptu', inscrever, exigeProcesso });
  await configurar(false, true);
  const recusada = await remeterEInscrever(cidade, {}, DESTINOS);
  expect([recusada.situacao, motivosDe(recusada).a]).toEqual([
    'RECUSADA',
    'O tributo está configurado para não ser inscrito. Falta o número do processo administrativo.',
  ]);
  await configurar(true, true);
  await cidade.mutate('instruirLancamento', { lancamentoId: (await cidade.lancamento('a')).id, processo: 'PA 9' });
  await remeterEInscrever(cidade);
  expect(await inscricoes(cidade, 'processo')).toEqual([{ processo: 'PA 9' }]);

  await configurar(true, false);
  erario.today('2030-07-10');
  expect(motivosDe(await remeterEInscrever(cidade, {}, DESTINOS)).b).toMatch(
    /^O débito prescreveu em \d\d\/03\/2030\.$/,
  );
});

test('STJ, Súmulas 397 e 436: an assessed tax needs its notice, and a declared one needs none', async () => {
  const cidade = await erario.assessed(lote('a'));
  const oficina = await empresa(cidade);
  await emitir(cidade, oficina, { competencia: '2024-12-10' });
  await encerrar(cidade, oficina, '2024-12');
  erario.today('2026-02-10');
  expect(motivosDe(await remeterEInscrever(cidade, { tributo: 'iptu' }, DESTINOS))).toEqual({
    a: 'Não consta a notificação do lançamento.',
  });
  expect(await remeterEInscrever(cidade, { tributo: 'iss' }, 'situacao')).toMatchObject({ situacao: 'INSCRITA' });
});

test('a remessa that is refused by hand gives all its debts back, with the reason', async () => {
  const cidade = await emAtraso(lote('a'), lote('b', `${JOAO};João`));
  const selecao = { contribuinteId: (await cidade.contribuinte(JOAO)).id, ate: '2025-04-30' };
  const fiscal = await cidade.as('fiscal');
  const { id: remessaId } = await fiscal.mutate('remeterParaInscricao', { selecao }, 'remessa { id }');
  await expect(fiscal.mutate('inscreverRemessa', { remessaId })).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
  const remessa = await cidade.mutate(
    'recusarRemessaParaInscricao',
    { remessaId, motivo: 'Ano errado.' },
    `remessa { ${DESTINOS} }`,
  );
  expect([remessa.situacao, remessa.devolvidos, motivosDe(remessa)]).toEqual(['RECUSADA', 2, { b: 'Ano errado.' }]);
  const { debitosAInscrever } = await cidade.query(
    '{ debitosAInscrever(filtro: { envio: JA_REMETIDO }) { nodes { devolucao } } }',
  );
  expect(debitosAInscrever.nodes).toEqual(Array(2).fill({ devolucao: 'Ano errado.' }));
});

test('a termo freezes its debtor and its amounts, and leaves honorários out', async () => {
  const cidade = await emAtraso(lote('a'));
  await cidade.act(async (act) => {
    const regra = {
      encargo: 'honorarios',
      fase: 'exercicio',
      inicio: '2020-01-01',
      percentual: '10',
      aplicacao: 'imediato',
      base: 'lancado',
    };
    await insertRows(act, 'regra_de_encargo', [
      { id: newId(), ...regra, capitalizado: false, fundamento: 'Lei', exemplo: false, retirada: false },
    ]);
  });
  expect((await cidade.debitos('a', 'atualizado { total }'))[0].atualizado.total).toBe('122.00');
  await remeterEInscrever(cidade);
  await cidade.mutate('alterarContribuinte', { id: (await cidade.contribuinte(MARIA)).id, nome: 'Maria Outra' });
  erario.today('2025-12-01');
  expect(await inscricoes(cidade, 'principal correcao juros multa valor devedores { nome endereco }')).toEqual([
    {
      principal: '300.00',
      correcao: '0.00',
      juros: '4.50',
      multa: '30.00',
      valor: '334.50',
      devedores: [{ nome: 'Maria', endereco: 'Rua Reta, 9, Centro, Vila Simples - MG' }],
    },
  ]);
  const emitirTermos = async () =>
    (await cidade.run('emitirTermosDeInscricao', { inscricoes: {} }, 'loteDeInscricoes { feitos }')).loteDeInscricoes
      .feitos;
  expect([await emitirTermos(), await emitirTermos()]).toEqual([1, 0]);
  const [{ termo }] = await inscricoes(cidade, 'termo { titulo resumo { valor } }');
  expect(termo).toEqual({
    titulo: 'Termo de inscrição nº 1, livro 1, folha 1',
    resumo: [{ valor: '10/07/2025' }, { valor: 'R$ 334,50' }],
  });
});

test('Lei 4.320/64, art. 39: tax and non-tax debts go in different livros, a new one each year, eight termos to a folha', async () => {
  const cidade = await emAtraso(...Array.from({ length: 10 }, (_, n) => lote(`n${n}`)));
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  const multa = await comMulta(cidade, contribuinteId);
  const devolvida = await remeterEInscrever(cidade, { debitoIds: [multa.debitos[0].id] }, DESTINOS);
  expect(motivosDe(devolvida)).toEqual({ 1: 'O cadastro de Maria não tem endereço.' });
  const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', cidade: 'Belém', uf: 'PA' }];
  await cidade.mutate('alterarContribuinte', { id: contribuinteId, enderecos });
  await remeterEInscrever(cidade, { ate: '2025-04-30' });
  erario.today('2026-01-05');
  await remeterEInscrever(cidade, { debitoIds: (await debitosDe(cidade, 'n0')).slice(2) });

  const { livrosDaDivida, resumoDasInscricoes } =
    await cidade.query(`{ resumoDasInscricoes(ate: "2025-12-31") { livro tributo termos valor }
    livrosDaDivida { nodes { id numero ano natureza termos folhas encerradoEm encerramento { titulo } } } }`);
  expect(livrosDaDivida.nodes).toMatchObject([
    { numero: 3, ano: 2026, natureza: 'TRIBUTARIA', termos: 1, folhas: 1, encerradoEm: null },
    { numero: 2, ano: 2025, natureza: 'NAO_TRIBUTARIA', termos: 1, folhas: 1, encerradoEm: null },
    { numero: 1, ano: 2025, natureza: 'TRIBUTARIA', termos: 10, folhas: 2, encerradoEm: '2026-01-05' },
  ]);
  // Ten times 112,00 + 111,50.
  expect(resumoDasInscricoes).toEqual([
    { livro: 1, tributo: 'IPTU', termos: 10, valor: '2235.00' },
    { livro: 2, tributo: 'Multas de obras', termos: 1, valor: '500.00' },
  ]);
  const marcos = await cidade.act((act) =>
    act.query(sql`select debito_id from marco_da_prescricao where causa = 'inscricao'`),
  );
  expect(marcos).toEqual([{ debitoId: multa.debitos[0].id }]);

  const livroId = livrosDaDivida.nodes[2].id;
  const [nona] = await inscricoes(cidade, 'id folha', { livroId, termo: 9 });
  await cidade.mutate('estornarInscricao', { inscricaoId: nona.id, motivo: 'Engano' });
  const { arquivos } = await cidade.run('imprimirLivroDaDivida', { livroId });
  const pdf = await cidade.download(arquivos['livro-da-divida-ativa-1.pdf']);
  const [capa, primeira, segunda, anexo, ...outras] = await pdfPages(pdf);
  expect(capa).toMatch(/Livro nº 1 da dívida ativa tributária de 2025.*2\.011,50/s);
  expect(primeira).toMatch(/1\.788,00.*Folha 1/s);
  expect(segunda).toMatch(/ESTORNADO.*Folha 2/s);
  expect([nona.folha, anexo.includes('Lei de teste'), outras]).toEqual([2, true, []]);
});

test('a reversal takes debts back to ordinary collection and keeps the numbers, but not under a protest or an agreement', async () => {
  const cidade = await emAtraso(lote('livre'), lote('protestada'), lote('parcelada'));
  const { id: remessaId } = await remeterEInscrever(cidade);
  await cidade.run('emitirCdas', { inscricoes: { remessaId } });
  const protestados = await debitosDe(cidade, 'protestada');
  await cidade.act((act) => mudarFase(act, protestados, 'protesto'));
  await comParcelamento(cidade, await debitosDe(cidade, 'parcelada'));

  const estorno = await cidade.run(
    'estornarRemessa',
    { remessaId, motivo: 'Ano errado' },
    'loteDeInscricoes { feitos recusadas }',
  );
  expect(estorno.loteDeInscricoes).toEqual({ feitos: 1, recusadas: 2 });
  expect(estorno.ocorrencias.map(({ mensagem }) => mensagem).sort()).toEqual([
    'A dívida está presa a outro ato: Parcelamento nº 1/2025.',
    'A dívida foi levada a protesto. Retire ou cancele o protesto antes.',
  ]);
  expect(await cidade.debitos('livre', 'fase cda { id }')).toEqual(Array(3).fill({ fase: 'EXERCICIO', cda: null }));
  const [estornada] = await inscricoes(cidade, 'id', { inscricaoCadastral: 'livre' });
  await expect(cidade.mutate('estornarInscricao', { inscricaoId: estornada.id, motivo: 'De novo' })).rejects.toThrow(
    'já foi estornada',
  );

  await remeterEInscrever(cidade);
  expect(await inscricoes(cidade, 'situacao', { inscricaoCadastral: 'livre' })).toEqual([
    { situacao: 'ESTORNADA' },
    { situacao: 'EM_ABERTO' },
  ]);
  expect((await inscricoes(cidade, 'numero')).map(({ numero }) => numero)).toEqual([1, 2, 3, 4]);
});

test('two acts that inscribe the same debts at once write one termo', async () => {
  const cidade = await emAtraso(lote('a'));
  const debitoIds = await debitosDe(cidade, 'a');
  const resultados = await Promise.all([1, 2].map(() => cidade.act((act) => inscreverDebitos(act, debitoIds))));
  expect(resultados.map(({ inscricaoIds }) => inscricaoIds.length).sort()).toEqual([0, 1]);
});
