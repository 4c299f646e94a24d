import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convenioDeBoleto, responderAosBoletos } from '../../../test/boletos.js';
import { refusal } from '../../../test/client.js';
import { Command } from '../../../test/command.js';
import {
  arquivoDoCartorio,
  cartorioDiz,
  cidadeComCda,
  comCra,
  comEndereco,
  comTituloEmSantarem,
  noCartorio,
  receber,
  remeter,
  rever,
} from '../../../test/cra.js';
import { comCdas } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { JOAO, LOTE, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { read, sql } from '../../platform/index.js';
import { queryDataset } from '../../platform/reports/query-dataset.js';
import { estornarPagamento } from '../arrecadacao/index.js';
import { debitoPorId } from '../debitos/index.js';
import { cancelarCda, substituirCda } from '../divida-ativa/index.js';
import { definirRegraDeEncargo } from '../parametros/index.js';
import { prescricoesDe } from '../prescricao/index.js';
import { buscaDeProtestos } from './busca.js';
import { cdaAProtestar, cdaNoCartorio, cdaProtestadaEm, protestarCdas } from './index.js';
import { protestosDataset as dataset } from './protestos.dataset.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const DO_JOAO = LOTE.replace(`lote;${MARIA};Maria da Conceição`, `outro;${JOAO};João da Silva`);

async function tituloNoCartorio(ligacao = {}) {
  const caso = await cidadeComCda(erario, ligacao);
  const [{ id: protestoId }] = await noCartorio(caso.cidade, [caso.cdaId]);
  return { ...caso, protestoId };
}

/** Protested on 16 July, and it is now the 21st. */
async function tituloProtestado(ligacao = {}) {
  const caso = await tituloNoCartorio(ligacao);
  erario.today('2025-07-21');
  await cartorioDiz(caso.cidade, { cdaId: caso.cdaId, ocorrencia: '2', ocorridoEm: '2025-07-16' });
  return caso;
}

/** The first debt's phase, its holds in force and its last day before prescription. */
async function andamentoDe({ cidade, debitoIds: [id] }) {
  const { fase, bloqueios } = (await cidade.query(`{ debito(id: "${id}") { fase bloqueios { causa levantadoEm } } }`))
    .debito;
  const [{ ultimoDia }] = await read(cidade.session, async (tx) => prescricoesDe(tx, await debitoPorId(tx, [id])));
  return [fase, ...bloqueios.flatMap(({ causa, levantadoEm }) => (levantadoEm ? [] : causa)), ultimoDia];
}

const estadoEmSql = ({ cidade, cdaId }) =>
  read(cidade.session, (tx) =>
    tx.one(sql`select ${cdaAProtestar(sql`c.id`, tx.hoje)} as candidata, ${cdaNoCartorio(sql`c.id`)} as no_cartorio,
      ${cdaProtestadaEm(sql`c.id`)} as protestada_em from cda c where c.id = ${cdaId}`),
  );

const pendencias = async (cidade) =>
  (await cidade.query('{ pendenciasDoProtesto { nodes { id descricao pendencia } } }')).pendenciasDoProtesto.nodes;

async function quitar(cidade, debitoIds) {
  const guia = await cidade.mutate('emitirGuia', { debitoIds }, 'guia { id valor vencimento codigoBarras }');
  await cidade.pagar({ ...guia, pagoEm: '2025-07-21' });
  return (await cidade.query(`{ guia(id: "${guia.id}") { pagamentos { nodes { id } } } }`)).guia.pagamentos.nodes[0].id;
}

const estornar = (cidade, pagamentoId) =>
  cidade.act((act) => estornarPagamento(act, { pagamentoId, motivo: 'Cheque devolvido' }));

describe('choosing CDAs', () => {
  test('Lei 9.492/97, art. 1º, and STJ Tema 777: those that cannot go come back with the reason, and the rest make a batch', async () => {
    const { cidade, cdaId, debitoIds } = await cidadeComCda(erario, {}, DO_JOAO);
    const [doJoao] = await comCdas(cidade, 'outro');
    const motivoDe = async (id) =>
      (await cidade.query(`{ previaDoProtesto(cdaIds: ["${id}"]) { inaptas { motivo } } }`)).previaDoProtesto.inaptas[0]
        ?.motivo;
    expect(await motivoDe(doJoao)).toBe('João da Silva não tem CEP no endereço.');
    await comEndereco(cidade, JOAO, { cidade: 'Lugar Nenhum' });
    expect(await motivoDe(doJoao)).toContain('Não se sabe a comarca');
    await comEndereco(cidade, JOAO, { cidade: 'Belém', uf: 'PA' });

    const selection = 'lote { numero partes { situacao titulos total } } inaptas { cda { id } motivo }';
    expect(await cidade.mutate('protestarCdas', { cdaIds: [cdaId, doJoao] }, selection)).toEqual({
      lote: { numero: 1, partes: [{ situacao: 'AGENDADO', titulos: 1, total: '334.50' }] },
      inaptas: [{ cda: { id: doJoao }, motivo: expect.stringContaining('mora em outro estado') }],
    });
    expect(await cidade.act((act) => protestarCdas(act, [cdaId]))).toMatchObject({
      loteId: null,
      recusadas: [{ cdaId, motivo: 'A CDA já está em um lote de protesto.' }],
    });

    const { id: loteId } = (await cidade.query('{ lotesDeProtesto { nodes { id } } }')).lotesDeProtesto.nodes[0];
    await cidade.mutate('cancelarLoteDeProtesto', { loteId, motivo: 'Engano' });
    expect(await motivoDe(cdaId)).toBeUndefined();
    await cidade.mutate('suspenderDebitos', {
      debitoIds: [debitoIds[2]],
      causa: 'DEPOSITO',
      processo: '1',
      fim: '2025-07-10',
    });
    expect(await motivoDe(cdaId)).toContain('CTN, art. 151');
    erario.today('2030-04-01');
    expect(await motivoDe(cdaId)).toBe('O débito com vencimento em 10/03/2025 está prescrito.');
  });

  test("a batch waits for its day, when it is checked again and goes at that day's amount", async () => {
    const caso = await cidadeComCda(erario, { canal: 'texto' }, DO_JOAO);
    const { cidade, cdaId } = caso;
    await comEndereco(cidade, JOAO);
    const [doJoao] = await comCdas(cidade, 'outro');
    expect(await estadoEmSql(caso)).toEqual({ candidata: true, noCartorio: false, protestadaEm: null });
    await cidade.mutate('protestarCdas', { cdaIds: [cdaId, doJoao], enviarEm: '2025-08-10' });
    expect([await remeter(cidade), await andamentoDe(caso)]).toEqual([[], ['DIVIDA_ATIVA', '2030-03-10']]);

    erario.today('2025-07-21');
    await quitar(
      cidade,
      (await cidade.debitos('outro')).map(({ id }) => id),
    );
    erario.today('2025-08-10');
    const tarefa = await cidade.run('gerarArquivosDaCra', {}, 'arquivosDaCra { nome titulos total arquivo { url } }');
    // One more month of juros: 0,50 on each parcela.
    expect(tarefa.arquivosDaCra).toMatchObject([{ nome: 'B9011008.251', titulos: 1, total: '336.00' }]);
    expect(tarefa.ocorrencias).toMatchObject([{ mensagem: 'A dívida já foi paga ou cancelada.' }]);
    expect(await cidade.download(tarefa.arquivosDaCra[0].arquivo.url)).toHaveLength(3 * 602);
    expect(await estadoEmSql(caso)).toEqual({ candidata: false, noCartorio: true, protestadaEm: null });
  });

  test('co-debtors go in the same title, and a town with no notary is served by its comarca', async () => {
    const { cidade } = await cidadeComCda(erario, {}, DO_JOAO);
    const [joao, maria] = [await cidade.contribuinte(JOAO), await cidade.contribuinte(MARIA)];
    const titulares = [joao, maria].map(({ id }) => ({ contribuinteId: id }));
    await cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('outro')).id, titulares });
    for (const pessoa of [JOAO, MARIA]) await comEndereco(cidade, pessoa, { cidade: 'rosario da limeira' });
    await cidade.mutate('salvarComarcaDeProtesto', { municipio: '3156452', atendidoPor: '3143906' });
    await cidade.mutate('salvarComarcaDeProtesto', { municipio: '3143906', ultimaRemessa: 41 });
    await cidade.mutate('protestarCdas', { cdaIds: await comCdas(cidade, 'outro') });
    const [{ lido, titulos }] = await remeter(cidade);
    expect(titulos).toBe(1);
    expect(lido.comarcas).toMatchObject([
      {
        codigo: '3143906',
        sequencial: 42,
        divergencias: [],
        detalhes: [{ ordemDoDevedor: 1, praca: 'MURIAE' }, { ordemDoDevedor: 2 }],
      },
    ]);
  });

  test('a remessa that the CRA refused frees its debts and its sequence', async () => {
    const caso = await cidadeComCda(erario);
    const { cidade, cdaId } = caso;
    await cidade.mutate('protestarCdas', { cdaIds: [cdaId] });
    const [{ id }] = await remeter(cidade);
    await cidade.mutate('recusarArquivoDaCra', { id, motivo: 'Convênio vencido' });
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', '2030-03-10']);
    expect(await estadoEmSql(caso)).toMatchObject({ candidata: false, noCartorio: false });
    await cidade.mutate('protestarCdas', { cdaIds: [cdaId] });
    expect(await remeter(cidade)).toMatchObject([{ nome: 'B9011007.252', lido: { comarcas: [{ sequencial: 1 }] } }]);
  });

  test('two remessas that were both refused give both numbers back, though the first is recorded first', async () => {
    const { cidade, cdaId } = await cidadeComCda(erario, {}, DO_JOAO);
    await comEndereco(cidade, JOAO);
    const cdaIds = [cdaId, ...(await comCdas(cidade, 'outro'))];
    const enviar = (...ids) => cidade.mutate('protestarCdas', { cdaIds: ids }).then(() => remeter(cidade));
    const remessas = [...(await enviar(cdaIds[0])), ...(await enviar(cdaIds[1]))];
    for (const { id } of remessas) await cidade.mutate('recusarArquivoDaCra', { id, motivo: 'Convênio vencido' });
    expect(await enviar(...cdaIds)).toMatchObject([{ lido: { comarcas: [{ sequencial: 1 }] } }]);
  });

  test('nobody is protested who, as the register has shown since the CDA, is not the debtor', async () => {
    const { cidade, cdaId, contribuinteId } = await cidadeComCda(erario, {}, DO_JOAO);
    const motivos = async () =>
      (await cidade.act((act) => protestarCdas(act, [cdaId]))).recusadas.map(({ motivo }) => motivo);
    await cidade.mutate('alterarContribuinte', { id: contribuinteId, cpfCnpj: '39053344705' });
    expect(await motivos()).toEqual(['O CPF ou CNPJ de Maria da Conceição mudou no cadastro depois de emitida a CDA.']);
    const titulares = [{ contribuinteId: (await cidade.contribuinte(JOAO)).id }];
    await cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('lote')).id, titulares });
    expect(await motivos()).toEqual(['Maria da Conceição não responde mais pelo débito. Estorne a inscrição.']);
  });
});

describe('at the notary', () => {
  test('a debt takes no guia, agreement or cancellation, its CDA does not change, and sending restarts nothing', async () => {
    const caso = await tituloNoCartorio();
    const { cidade, cdaId, debitoIds } = caso;
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', 'cartorio', '2030-03-10']);
    const { id } = await cidade.lancamento('lote');
    for (const tentar of [
      () => cidade.mutate('emitirGuia', { debitoIds }),
      () => comParcelamento(cidade, debitoIds),
      () => cidade.mutate('cancelarLancamento', { lancamentoId: id, motivo: 'Engano' }),
      () => cidade.act((act) => cancelarCda(act, { cdaId, motivo: 'Engano' })),
      () => cidade.act((act) => substituirCda(act, { cdaId, erro: 'material', motivo: 'Nome' })),
    ])
      await expect(tentar()).rejects.toThrow(/cartório/i);

    const semResposta = async () =>
      (await cidade.query('{ protestos(filtro: { semResposta: true }) { totalCount } }')).protestos.totalCount;
    erario.today('2025-08-09');
    expect(await semResposta()).toBe(0);
    erario.today('2025-08-10');
    expect(await semResposta()).toBe(1);
  });

  test('Lei 9.492/97, art. 19: money paid there settles the title as it was sent, as of its day, and once', async () => {
    const caso = await tituloNoCartorio();
    const { cidade, cdaId, ler } = caso;
    // By 12 August another month of juros would be due.
    erario.today('2025-08-20');
    const pago = { cdaId, ocorrencia: '1', ocorridoEm: '2025-08-12', saldo: 34000n };
    const enviar = async (bytes) => {
      const resposta = await cidade.fetch('arquivos?nome=R901&finalidade=resposta-da-cra', {
        method: 'POST',
        body: bytes,
      });
      const pedido = { arquivoId: (await resposta.json()).id };
      return (await cidade.run('processarArquivoDaCra', pedido, 'leituraDaCra { ocorrencias repetidas total }'))
        .leituraDaCra;
    };
    expect(await enviar(await arquivoDoCartorio(cidade, [pago]))).toEqual({
      ocorrencias: 1,
      repetidas: 0,
      total: '340.00',
    });
    expect(await enviar(await arquivoDoCartorio(cidade, [pago], 'texto'))).toEqual({
      ocorrencias: 0,
      repetidas: 1,
      total: '0.00',
    });
    await cartorioDiz(cidade, { ...pago, ocorridoEm: '2025-08-13' });

    expect(await ler('situacao pedidos { id } pagamento { origem pagoEm aplicado credito }')).toEqual({
      situacao: 'PAGO',
      pedidos: [],
      pagamento: { origem: 'CARTORIO', pagoEm: '2025-08-12', aplicado: '334.50', credito: '5.50' },
    });
    expect(await cidade.razao()).toMatchObject({ recebido: '340.00', aReceber: '0.00', creditos: '5.50' });
    expect(await pendencias(cidade)).toMatchObject([
      { pendencia: expect.stringContaining('Só o primeiro foi baixado') },
    ]);
  });

  test('paid at the bank and at the notary too, by files that race, a debt is settled once and the rest is credit', async () => {
    const { cidade, cdaId, carne } = await tituloNoCartorio();
    erario.today('2025-07-15');
    const retorno = await arquivoDoCartorio(cidade, [{ cdaId, ocorrencia: '1', custas: 5000n }]);
    const noBanco = { ...carne[1], valor: '112.00', pagoEm: '2025-07-11' };
    await Promise.all([receber(cidade, retorno), cidade.pagar(noBanco), receber(cidade, retorno)]);
    expect(await cidade.razao()).toMatchObject({ recebido: '446.50', aReceber: '0.00', creditos: '112.00' });

    const tudo = {
      dataset,
      dimensoes: Object.keys(dataset.dimensoes),
      medidas: Object.keys(dataset.medidas),
      fixas: {},
    };
    const { linhas } = await read(cidade.session, (tx) => queryDataset(tx, tudo, 10));
    expect(linhas).toEqual([['2025', '2025-07', '1', '0000000', 'Pago no cartório', '1', '33450', '33450', '5000']]);
  });

  test('its boletos are withdrawn, and the search box finds it by protocol', async () => {
    const { cidade, cdaId, debitoIds } = await cidadeComCda(erario);
    await convenioDeBoleto(cidade);
    await cidade.mutate('emitirGuia', { debitoIds });
    await responderAosBoletos(cidade);
    const [{ id }] = await noCartorio(cidade, [cdaId]);
    expect((await cidade.query('{ boletos { nodes { estado } } }')).boletos.nodes).toEqual([{ estado: 'RETIRADA' }]);
    expect(await read(cidade.session, (tx) => buscaDeProtestos.find(tx, '8001', 5))).toMatchObject([
      { registroId: id },
    ]);
    const { protestos } = await cidade.query('{ protestos(filtro: { busca: "conceicao" }) { nodes { id } } }');
    expect(protestos.nodes).toEqual([{ id }]);
  });

  test('a retorno that comes before its confirmação keeps its money, and settles the title when that arrives', async () => {
    const { cidade, cdaId, ler } = await cidadeComCda(erario);
    await cidade.mutate('protestarCdas', { cdaIds: [cdaId] });
    await remeter(cidade);
    erario.today('2025-07-15');
    await cartorioDiz(cidade, { cdaId, ocorrencia: '1', nossoNumero: '' });
    expect(await cidade.razao()).toMatchObject({ naoIdentificado: '334.50', aReceber: '300.00' });
    expect(await pendencias(cidade)).toHaveLength(1);

    await cartorioDiz(cidade, { cdaId, nossoNumero: '' });
    expect(await cidade.razao()).toMatchObject({ recebido: '334.50', naoIdentificado: '0.00', aReceber: '0.00' });
    expect([await ler('situacao protocolo'), await pendencias(cidade)]).toEqual([
      { situacao: 'PAGO', protocolo: '0000008001' },
      [],
    ]);
  });

  test("another system's title with our number settles nothing, and another presenter's file is refused", async () => {
    const { cidade, cdaId, ler } = await tituloNoCartorio();
    const alheio = await arquivoDoCartorio(cidade, [
      { cdaId, ocorrencia: '1', protocolo: '77', valor: 9900n, saldo: 9900n },
    ]);
    await expect(receber(cidade, Buffer.from(alheio.toString().replaceAll('02="901"', '02="341"')))).rejects.toThrow(
      'apresentante 341',
    );
    await receber(cidade, alheio);
    expect([await ler(), await cidade.razao()]).toMatchObject([
      { situacao: 'NO_CARTORIO' },
      { naoIdentificado: '99.00' },
    ]);

    const [{ id }] = await pendencias(cidade);
    await cidade.mutate('conferirAndamentoDoProtesto', { id, motivo: 'É do sistema antigo' });
    expect(await pendencias(cidade)).toEqual([]);
  });

  test("a clerk's entry of the notary's money is not counted twice", async () => {
    const { cidade, cdaId, debitoIds } = await tituloNoCartorio();
    await cidade.mutate('registrarBaixaManual', {
      debitoIds,
      valor: '334.50',
      pagoEm: '2025-07-10',
      motivo: 'Recibo do cartório',
    });
    await cartorioDiz(cidade, { cdaId, ocorrencia: '1' });
    const { nodes } = (await cidade.query('{ pagamentos(filtro: { origem: CARTORIO }) { nodes { par credito } } }'))
      .pagamentos;
    expect(nodes).toEqual([{ par: 'DUVIDOSO', credito: '0.00' }]);
  });

  test('Lei 9.492/97, art. 16: an old guia paid meanwhile counts, and a withdrawal is asked for by itself', async () => {
    const caso = await tituloNoCartorio();
    const { cidade, cdaId, carne, ler } = caso;
    expect(await cidade.pagar({ ...carne[1], valor: '112.00', pagoEm: '2025-07-10' })).toMatchObject({
      aplicado: '112.00',
    });
    await until(async () => (await ler('pedidos { id }')).pedidos.length);
    expect(await remeter(cidade)).toMatchObject([
      {
        nome: 'DP9011007.251',
        lido: { titulos: [{ protocolo: '0000008001', protocoladoEm: '2025-07-10', valor: 33450n }] },
      },
    ]);
    expect(await andamentoDe(caso)).toContain('cartorio');
    await cartorioDiz(cidade, { cdaId, ocorrencia: '3' });
    expect([await ler(), await andamentoDe(caso)]).toMatchObject([
      { situacao: 'RETIRADO' },
      expect.not.arrayContaining(['cartorio']),
    ]);
  });

  test('CTN 151: a suspension asks for a withdrawal, which waits for the protocol and is dropped if the suspension ends', async () => {
    const { cidade, cdaId, debitoIds, ler } = await cidadeComCda(erario);
    await cidade.mutate('protestarCdas', { cdaIds: [cdaId] });
    await remeter(cidade);
    await cidade.mutate('suspenderDebitos', { debitoIds, causa: 'TUTELA', processo: '1', fim: '2025-07-11' });
    expect([await remeter(cidade), await ler('pedidos { tipo situacao }')]).toEqual([
      [],
      { pedidos: [{ tipo: 'DESISTENCIA', situacao: 'AGUARDANDO' }] },
    ]);
    await cartorioDiz(cidade, { cdaId });
    erario.today('2025-07-12');
    expect([await remeter(cidade), await ler('pedidos { situacao }')]).toEqual([
      [],
      { pedidos: [{ situacao: 'DESCARTADO' }] },
    ]);
  });

  test("Lei 9.492/97, art. 17: a court's stay holds the debt until it is revoked or made final", async () => {
    const caso = await tituloNoCartorio();
    const { cidade, cdaId, protestoId } = caso;
    await cartorioDiz(cidade, { cdaId, ocorrencia: '4' });
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', 'sustacao', '2030-03-10']);
    const registrar = (ocorrencia, dia = '2025-07-10') =>
      cidade.mutate('registrarOcorrenciaDoProtesto', { protestoId, ocorrencia, dia, motivo: 'Ofício 1' });
    await expect(registrar('CANCELADO')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'não cabe'));
    await expect(registrar('RETIRADO', '2025-07-11')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'dia'));
    await registrar('SUSTACAO_REVOGADA');
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', 'cartorio', '2030-03-10']);
    await registrar('SUSTADO_EM_DEFINITIVO');
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', '2030-03-10']);
    expect((await cidade.act((act) => protestarCdas(act, [cdaId]))).recusadas[0].motivo).toContain('em definitivo');
  });
});

describe('after the protest', () => {
  test("CTN 174, parágrafo único: the protest restarts prescription on the notary's day, and frees the debt in its new phase", async () => {
    const caso = await tituloProtestado();
    const { cidade, cdaId, debitoIds } = caso;
    expect(await andamentoDe(caso)).toEqual(['PROTESTO', '2030-07-16']);
    expect(await estadoEmSql(caso)).toEqual({ candidata: false, noCartorio: false, protestadaEm: '2025-07-16' });
    const [{ fases }] = await read(cidade.session, (tx) => debitoPorId(tx, debitoIds));
    expect(fases.at(-1)).toMatchObject({ fase: 'protesto', desde: '2025-07-16' });
    await expect(cidade.act((act) => cancelarCda(act, { cdaId, motivo: 'Engano' }))).rejects.toThrow('está protestada');
  });

  test("a protest reported late has what was paid after its day read again, under that phase's charges", async () => {
    const { cidade, cdaId, carne } = await tituloNoCartorio();
    const regra = { fase: 'protesto', base: 'lancado', inicio: '2025-07-10', fundamento: 'Lei 9' };
    await cidade.act((act) => definirRegraDeEncargo(act, { ...regra, encargo: 'honorarios', percentual: '10' }));
    erario.today('2025-07-21');
    // Only the payment of the 18th bears the 10,00 of honorários: a phase counts from the day after.
    await cidade.pagar(
      { ...carne[1], valor: '122.00', pagoEm: '2025-07-18' },
      { ...carne[2], valor: '111.50', pagoEm: '2025-07-16' },
    );
    expect(await cidade.razao()).toMatchObject({ recebido: '233.50', aReceber: '100.00', creditos: '10.00' });
    await cartorioDiz(cidade, { cdaId, ocorrencia: '2', ocorridoEm: '2025-07-16' });
    expect(await cidade.razao()).toMatchObject({ recebido: '233.50', aReceber: '100.00', creditos: '0.00' });
  });

  test('Lei 9.492/97, art. 26: the letter of consent is dated, and says who signs it', async () => {
    const { cidade, protestoId, ler } = await tituloProtestado();
    await cidade.mutate('pedirAoCartorio', { protestoId, tipo: 'AUTORIZA_CANCELAMENTO', motivo: 'Acordo' });
    const { anuencia } = await ler('anuencia { pdf }');
    const texto = (await pdfPages(await cidade.download(anuencia.pdf))).join(' ').replace(/\s+/g, ' ');
    expect(texto).toMatch(/Vila Simples, 21\/07\/2025\. _+ Autoridade competente/);
  });

  test('Lei 9.492/97, art. 26: paying gives the consent by itself, and reversing the payment takes it back', async () => {
    const { cidade, debitoIds, ler } = await tituloProtestado();
    const estado = async () => rever(cidade).then(() => ler('anuencia { id } pedidos { situacao }'));
    await quitar(cidade, debitoIds.slice(1));
    expect(await estado()).toEqual({ anuencia: null, pedidos: [] });

    const pagamentoId = await quitar(cidade, debitoIds.slice(0, 1));
    const { anuencia } = await estado();
    const [maria, joao] = [await titular(cidade, MARIA), await titular(cidade, JOAO)];
    const noPortal = `{ contribuinte(id: "${maria.contribuinteId}") { protestos { nodes { cartorio anuencia { id } } } } }`;
    expect((await maria.query(noPortal)).contribuinte.protestos.nodes).toEqual([{ cartorio: '01', anuencia }]);
    expect((await joao.query(noPortal)).contribuinte).toBeNull();

    await estornar(cidade, pagamentoId);
    expect(await estado()).toEqual({ anuencia: null, pedidos: [{ situacao: 'DESCARTADO' }] });
    expect((await cidade.query(`{ documento(id: "${anuencia.id}") { semEfeito } }`)).documento.semEfeito).toContain(
      'voltou a ser devida',
    );

    const deNovo = await quitar(cidade, debitoIds.slice(0, 1));
    expect(await remeter(cidade)).toMatchObject([{ nome: 'AC9012107.251', lido: { tipo: 'autoriza_cancelamento' } }]);
    await estornar(cidade, deNovo);
    await rever(cidade);
    expect(await pendencias(cidade)).toMatchObject([{ pendencia: expect.stringContaining('Avise o cartório') }]);
  });

  test('an agreement gives the consent only once the town so chooses, and cancelling on it leaves prescription restarted', async () => {
    const caso = await tituloProtestado();
    const { cidade, cdaId, debitoIds, ler } = caso;
    await comParcelamento(cidade, debitoIds);
    await rever(cidade);
    expect(await ler('anuencia { id }')).toEqual({ anuencia: null });
    await comCra(cidade, { anuenciaNoParcelamento: true });
    expect(await remeter(cidade)).toMatchObject([{ tipo: 'autoriza_cancelamento' }]);
    await cartorioDiz(cidade, { cdaId, ocorrencia: 'A' });
    expect(await ler('situacao anulado anuencia { titulo }')).toEqual({
      ...{ situacao: 'CANCELADO', anulado: false },
      anuencia: { titulo: 'Carta de anuência da CDA nº 1/2025' },
    });
    expect(await estadoEmSql(caso)).toMatchObject({ protestadaEm: '2025-07-16' });
  });

  test('a protest that the town cancels as undue is as if it had never been', async () => {
    const caso = await tituloProtestado();
    const { cidade, cdaId, protestoId } = caso;
    const pedir = (tipo) => cidade.mutate('pedirAoCartorio', { protestoId, tipo, motivo: 'Homônimo' });
    await expect(pedir('DESISTENCIA')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já foi protestado'));
    await pedir('CANCELAMENTO');
    await expect(pedir('CANCELAMENTO')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já foi feito'));
    expect(await remeter(cidade)).toMatchObject([{ nome: 'CP9012107.251' }]);
    await cartorioDiz(cidade, { cdaId, ocorrencia: 'A' });
    expect(await andamentoDe(caso)).toEqual(['DIVIDA_ATIVA', '2030-03-10']);
    expect(await estadoEmSql(caso)).toEqual({ candidata: false, noCartorio: false, protestadaEm: null });
  });
});

test('the command writes what is due and reads the answer', async () => {
  const cidade = await erario.town();
  const { id: protestoId, cdaId } = await comTituloEmSantarem(cidade, 'lote', MARIA, 'Maria');
  const [comando, pasta] = [new Command(erario.env), mkdtempSync(join(erario.env.ERARIO_DATA_DIR, 'cra-'))];
  const rodar = (...args) => comando.json('protesto', ...args, '--tenant', cidade.session.tenant.slug);
  await cidade.mutate('pedirAoCartorio', { protestoId, tipo: 'AUTORIZA_DESISTENCIA', motivo: 'A pedido' });
  const { arquivos } = await rodar('gerar', '--out', pasta);
  expect(arquivos).toMatchObject([{ tipo: 'autoriza_desistencia', titulos: 1 }]);
  expect(readFileSync(arquivos[0].arquivo, 'latin1')).toContain('<numero_protocolo>0000008001<');

  writeFileSync(join(pasta, 'R901'), await arquivoDoCartorio(cidade, [{ cdaId, ocorrencia: '1' }], 'texto'));
  expect(await rodar('receber', join(pasta, 'R901'))).toMatchObject({
    ocorrencias: 1,
    pagamentos: 1,
    total: arquivos[0].total,
  });
  expect(await cidade.razao()).toMatchObject({ aReceber: '0.00', creditos: '0.00' });
});
