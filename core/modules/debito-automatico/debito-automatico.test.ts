import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ajustar } from '../../../test/ajustes.js';
import { Command } from '../../../test/command.js';
import { bancoDeDebito } from '../../../test/debito-automatico.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { formatarCodigoDoCliente } from '../../formats/debito-automatico/index.js';

const erario = useInstallation();

const ABRIL = { vencimentoDe: '2025-04-01', vencimentoAte: '2025-04-30' };
const ATE_JUNHO = { ...ABRIL, vencimentoAte: '2025-06-30' };

async function emDebito(...inscricoes) {
  const town = await erario.assessed(CASA, LOTE);
  const banco = await bancoDeDebito(town);
  await banco.aderir(...inscricoes);
  return { town, banco };
}

const pedidosDe = async (town) =>
  (await town.query('{ pedidosDeDebito { nodes { valor situacao motivo } } }')).pedidosDeDebito.nodes.reverse();
const contaDe = async (town, inscricao) =>
  (await town.imovel(inscricao, 'adesaoAoDebito { conta }')).adesaoAoDebito?.conta;
const resumir = ({ pedidos }) =>
  pedidos.map(({ movimento, vencimento, valor }) => `${movimento} ${vencimento} ${valor}`);
const mensagens = ({ ocorrencias }) => ocorrencias.map(({ mensagem }) => mensagem);

describe('the remessa and its results', () => {
  test('what falls due is asked once, a debit settles it, and a refusal is kept with its reason', async () => {
    const { town, banco } = await emDebito('casa', 'lote');
    const { pedidos, remessas } = await banco.remeter(ABRIL);
    const [casa, lote] = pedidos;
    const { cliente, agencia, conta } = await banco.opcao('casa');
    expect(pedidos).toMatchObject([
      { cliente, agencia, conta, vencimento: '2025-04-10', valor: 12_225n },
      { valor: 7_875n },
    ]);
    expect((await banco.remeter(ABRIL)).nsas).toEqual([]);
    const { guias } = await town.imovel('casa', 'guias { nodes { situacao codigoBarras } }');
    expect(guias.nodes).toEqual([{ situacao: 'EM_DEBITO', codigoBarras: null }]);

    const retorno = banco.responder([casa, '00'], [lote, '01']);
    const baixa = await town.baixar(retorno);
    expect(baixa.baixa).toMatchObject({ pagamentos: 1, total: '122.25', aplicado: '122.25' });
    expect(mensagens(baixa)).toEqual([expect.stringContaining('R$ 78,75 em 10/04/2025: A conta não tinha saldo.')]);
    expect((await town.baixar(retorno)).baixa).toMatchObject({ pagamentos: 0, repetidos: 1 });
    expect([(await town.saldos('casa'))[0], (await town.saldos('lote'))[0]]).toEqual(['0.00', '78.75']);
    expect(await pedidosDe(town)).toEqual([
      { valor: '122.25', situacao: 'DEBITADO', motivo: null },
      { valor: '78.75', situacao: 'RECUSADO', motivo: 'A conta não tinha saldo.' },
    ]);
    expect((await banco.remeter(ABRIL)).nsas).toEqual([]);
    const recusa = { id: remessas[0].id, motivo: 'Engano', mesmoNumero: true };
    await expect(town.mutate('recusarRemessa', recusa)).rejects.toThrow('O banco já respondeu');
  });

  test('a parcela that is paid or suspended meanwhile is cancelled, and if debited anyway becomes credit', async () => {
    const { town, banco } = await emDebito('casa');
    const { pedidos } = await banco.remeter(ATE_JUNHO);
    await town.pagar((await town.carne('casa'))[1]);
    const suspensao = { debitoIds: [(await town.debitos('casa'))[1].id], causa: 'DEPOSITO', processo: '1' };
    await town.mutate('suspenderDebitos', suspensao);
    const cancelamentos = await banco.remeter(ATE_JUNHO);
    expect(cancelamentos.pedidos).toEqual(
      pedidos.slice(0, 2).map((pedido) => ({ ...pedido, movimento: 'cancelamento' })),
    );

    const [abril, maio] = cancelamentos.pedidos;
    const { baixa } = await town.baixar(banco.responder([pedidos[0], '31'], [abril, '98'], [maio, '99']));
    expect(baixa).toMatchObject({ pagamentos: 1, credito: '122.25' });
    expect((await pedidosDe(town)).map(({ situacao }) => situacao)).toEqual(['DEBITADO', 'CANCELADO', 'ENVIADO']);
  });

  test('what is left after a short payment is asked only once the bank has cancelled the whole', async () => {
    const { town, banco } = await emDebito('casa');
    await banco.remeter(ABRIL);
    await town.pagar({ ...(await town.carne('casa'))[1], valor: '22.25' });
    const cancelamento = await banco.remeter(ABRIL);
    expect(resumir(cancelamento)).toEqual(['cancelamento 2025-04-10 12225']);
    await town.baixar(banco.responder([cancelamento.pedidos[0], '99']));
    expect(resumir(await banco.remeter(ABRIL))).toEqual(['debito 2025-04-10 10000']);
  });

  test('a parcela whose due date is moved is debited on the new one', async () => {
    const { town, banco } = await emDebito('lote');
    await banco.remeter(ABRIL);
    const debitoIds = [(await town.debitos('lote'))[0].id];
    await ajustar(town, 'prorrogarVencimento', { debitoIds, vencimento: '2025-04-25' });
    const { pedidos } = await banco.remeter(ABRIL);
    await town.baixar(banco.responder([pedidos[0], '99']));
    expect([pedidos[0].movimento, resumir(await banco.remeter(ABRIL))]).toEqual([
      'cancelamento',
      ['debito 2025-04-25 7875'],
    ]);
  });

  test("a revised parcela waits for the bank's word on the old request, and is not asked if that was debited", async () => {
    const { town, banco } = await emDebito('casa', 'lote');
    const [casa, lote] = (await banco.remeter(ABRIL)).pedidos;
    for (const inscricao of ['casa', 'lote'])
      await town.mutate('revisarIptu', { lancamentoId: (await town.lancamento(inscricao)).id, motivo: 'Vistoria' });
    expect(resumir(await banco.remeter(ABRIL))).toEqual([
      'cancelamento 2025-04-10 12225',
      'cancelamento 2025-04-10 7875',
    ]);
    const { baixa } = await town.baixar(banco.responder([casa, '98'], [casa, '00'], [lote, '99']));
    expect(baixa).toMatchObject({ aplicado: '122.25', credito: '0.00' });
    expect(resumir(await banco.remeter(ABRIL))).toEqual(['debito 2025-04-10 7875']);
  });

  test('a debit that Erário did not ask for waits as unidentified, and a remessa is no return', async () => {
    const { town, banco } = await emDebito('casa');
    const { pedidos, arquivos } = await banco.remeter(ABRIL);
    const { baixa } = await town.baixar(banco.responder([{ ...pedidos[0], referencia: 'ANTIGO 1' }, '00']));
    expect(baixa).toMatchObject({ total: '122.25', naoIdentificado: '122.25' });
    expect((await town.baixar(arquivos[0])).erro).toContain('é uma remessa');
  });
});

describe('remessas', () => {
  test('the command asks which convênio, and saves its file', async () => {
    const { town, banco } = await emDebito('casa');
    await bancoDeDebito(town, '104');
    await banco.remeter(ABRIL);
    await town.mutate('encerrarAdesaoAoDebito', { imovelId: (await town.imovel('casa')).id });
    const [comando, pasta] = [new Command(erario.env), join(erario.app.settings.dataDir, 'saída')];
    const remessa = ['remessa', '--tenant', town.session.tenant.slug, '--out', pasta];
    expect(await comando.run(...remessa)).toMatchObject({ status: 1, stderr: expect.stringContaining('--banco 104') });
    const { remessas } = await comando.json(...remessa, '--banco', '001');
    expect(remessas).toEqual([
      { nsa: 2, quantidade: 1, total: '122.25', arquivo: join(pasta, 'debito-001-000002.rem') },
    ]);
    expect(readFileSync(remessas[0].arquivo, 'latin1')).toMatch(/^E.{148}1$/m);
  });

  test('numbers go on from another system, file after file, even when two are asked at once', async () => {
    const { town, banco } = await emDebito('casa', 'lote');
    const { convenioId } = banco;
    await town.mutate('definirProximoNsa', { convenioId, nsa: 41 });
    const duas = await Promise.all([1, 2].map(() => banco.remeter({ ...ATE_JUNHO, itensPorArquivo: 2 })));
    const nsas = duas.flatMap((uma) => uma.nsas).sort();
    expect(nsas).toEqual(nsas.map((_, indice) => 41 + indice));
    expect([nsas.length >= 3, duas.flatMap(resumir).length, new Set(duas.flatMap(resumir)).size]).toEqual([true, 6, 6]);
    await expect(town.mutate('definirProximoNsa', { convenioId, nsa: 42 })).rejects.toThrow('já existe a nº');
  });

  test('one that the bank answered cannot be called refused, even after its request was withdrawn', async () => {
    const { town, banco } = await emDebito('casa');
    const { remessas, pedidos } = await banco.remeter(ATE_JUNHO);
    await town.baixar(banco.responder([pedidos[0], '01']));
    await town.pagar((await town.carne('casa'))[1]);
    const recusa = { id: remessas[0].id, motivo: 'Engano', mesmoNumero: true };
    await expect(town.mutate('recusarRemessa', recusa)).rejects.toThrow('O banco já respondeu');
  });

  test('one that the bank refused whole is made again, less what was paid or fell due since', async () => {
    const { town, banco } = await emDebito('casa');
    const { remessas, arquivos, pedidos } = await banco.remeter(ATE_JUNHO);
    await town.pagar((await town.carne('casa'))[2]);
    await town.mutate('recusarRemessa', { id: remessas[0].id, motivo: 'Convênio inativo', mesmoNumero: true });
    erario.today('2025-04-11');
    const refeita = await banco.remeter();
    expect(refeita).toMatchObject({
      nsas: [1],
      deFora: 1,
      pedidos: [{ referencia: pedidos[2].referencia, movimento: 'debito' }],
    });
    expect(mensagens(refeita)).toEqual([expect.stringContaining('Venceu em 10/04/2025')]);
    expect(await town.download(remessas[0].arquivo.url)).toEqual(arquivos[0]);

    const recibo = { nsa: 1, data: '2025-04-11', registros: 3, total: 12_225n, processadaEm: '2025-04-12' };
    const baixa = await town.baixar(banco.retorno({ recibos: [recibo, { ...recibo, nsa: 9 }] }));
    expect(mensagens(baixa)).toEqual([expect.stringContaining('remessa nº 9')]);
    expect(
      await town.query(
        '{ remessas { nodes { recebidaEm recusa { motivo } } } filasDeRemessa { aRegistrar aBaixar proximoNsa } }',
      ),
    ).toEqual({
      remessas: {
        nodes: [
          { recebidaEm: '2025-04-12', recusa: null },
          { recebidaEm: null, recusa: { motivo: 'Convênio inativo' } },
        ],
      },
      filasDeRemessa: [{ aRegistrar: 0, aBaixar: 0, proximoNsa: 2 }],
    });
  });
});

describe('adesões', () => {
  test("the bank's records enrol, move and remove, and a file that is repeated or late undoes nothing", async () => {
    const { town, banco } = await emDebito();
    const opcao = await banco.opcao('casa');
    const primeiro = banco.retorno({ opcoes: [opcao, { ...opcao, cliente: '123' }] });
    const atrasado = banco.retorno({ opcoes: [{ ...opcao, conta: '2', data: '2025-01-11' }] });
    expect(mensagens(await town.baixar(primeiro))).toEqual([expect.stringContaining('"123" não é de nenhum imóvel')]);

    const troca = [
      { ...opcao, conta: '3' },
      { ...opcao, movimento: 'exclusao' },
    ];
    await town.baixar(banco.retorno({ opcoes: troca.map((uma) => ({ ...uma, data: '2025-01-12' })) }));
    for (const bytes of [atrasado, primeiro]) await town.baixar(bytes);
    expect(await contaDe(town, 'casa')).toBe('3');

    await banco.remeter(ABRIL);
    await town.baixar(
      banco.retorno({ opcoes: [{ ...opcao, conta: '0003', data: '2025-01-13', movimento: 'exclusao' }] }),
    );
    expect([await contaDe(town, 'casa'), resumir(await banco.remeter(ATE_JUNHO))]).toEqual([
      undefined,
      ['cancelamento 2025-04-10 12225'],
    ]);
  });

  test("a buyer's taxes never come out of the seller's account", async () => {
    const { town, banco } = await emDebito('casa', 'lote');
    await banco.remeter(ABRIL);
    const joao = await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' }, 'contribuinte { id }');
    const passar = async (inscricao, ...donos) => {
      const titulares = donos.map(({ id }) => ({ contribuinteId: id }));
      await town.mutate('definirTitulares', {
        imovelId: (await town.imovel(inscricao)).id,
        titulares,
        desde: '2025-01-12',
      });
    };
    await passar('casa', joao);
    await passar('lote', await town.contribuinte(MARIA), joao);
    expect(mensagens(await banco.aderir('casa'))).toEqual([expect.stringContaining('mudou de dono em 12/01/2025')]);
    expect([await contaDe(town, 'casa'), await contaDe(town, 'lote')]).toEqual([undefined, '  98765-X']);
    expect(resumir(await banco.remeter(ABRIL))).toEqual(['cancelamento 2025-04-10 12225']);
  });

  test("staff keep another system's code, by which the bank later removes it", async () => {
    const { town, banco } = await emDebito();
    const conta = { agencia: '12', conta: '555-1', cliente: 'IPTU 0099' };
    const adesao = { imovelId: (await town.imovel('casa')).id, convenioId: banco.convenioId, ...conta };
    await expect(town.mutate('registrarAdesaoAoDebito', { ...adesao, agencia: '1234-5' })).rejects.toThrow(
      'sem o dígito',
    );
    await town.mutate('registrarAdesaoAoDebito', adesao);
    expect((await banco.remeter(ABRIL)).pedidos).toMatchObject([{ ...conta, agencia: '0012' }]);
    await town.baixar(banco.retorno({ opcoes: [{ ...conta, data: '2025-01-20', movimento: 'exclusao' }] }));
    expect(await contaDe(town, 'casa')).toBeUndefined();
  });

  test('the carnê prints the code; the owner alone sees and ends the adesão, and never the whole account', async () => {
    const { town, banco } = await emDebito('casa');
    await banco.remeter(ABRIL);
    const { id: imovelId, codigoParaDebito } = await town.imovel('casa', 'id codigoParaDebito');
    await town.carne('casa');
    const [capa] = await pdfPages(await town.download((await town.lancamento('casa', 'carne { pdf }')).carne.pdf));
    expect(capa).toContain(formatarCodigoDoCliente(codigoParaDebito));

    await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' });
    const [maria, joao, contador] = [
      await titular(town, MARIA),
      await titular(town, JOAO),
      await town.cidadao('c@exemplo.com.br'),
    ];
    await outorgar(maria, 'c@exemplo.com.br', contador);
    const ver = (quem, campos) => quem.query(`{ imovel(inscricao: "casa") { adesaoAoDebito { ${campos} } } }`);
    expect((await ver(maria, 'banco finalDaConta pedidos { nodes { situacao } }')).imovel.adesaoAoDebito).toEqual({
      banco: 'Banco do Brasil',
      finalDaConta: '65X',
      pedidos: { nodes: [{ situacao: 'ENVIADO' }] },
    });
    await expect(ver(maria, 'conta')).rejects.toThrow();
    expect(await ver(joao, 'banco')).toEqual({ imovel: null });
    for (const outro of [joao, contador])
      await expect(outro.mutate('encerrarAdesaoAoDebito', { imovelId })).rejects.toThrow();
    await maria.mutate('encerrarAdesaoAoDebito', { imovelId });
    expect(await pedidosDe(town)).toMatchObject([
      { situacao: 'A_CANCELAR', motivo: 'O débito automático foi encerrado.' },
    ]);
  });
});
