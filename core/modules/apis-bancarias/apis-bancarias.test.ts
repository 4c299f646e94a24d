import { execFileSync } from 'node:child_process';
import { BancoPix, BbCobrancas, BbPixArrecadacao, SO_LOOPBACK, useBancos } from '../../../test/bancos/index.js';
import { emBrasilia, novoEndToEndId } from '../../../test/bancos/simulador.js';
import { certificate, inDays } from '../../../test/certificates.js';
import { refusal } from '../../../test/client.js';
import { BancoCnab } from '../../../test/cnab.js';
import { useInstallation } from '../../../test/installation.js';
import { programPath } from '../../../test/programs.js';
import { CASA, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { retornoDeExemplo } from '../../demo/arquivos.js';
import { criarIntegracoes } from '../../demo/integracoes.js';
import { Sorteio } from '../../demo/sorteio.js';
import { escreverDinheiro, lerDinheiro, somar } from '../../kernel/index.js';
import { read, sql } from '../../platform/index.js';
import { CONFERENCIAS_EM_VAO } from './conferir-avisos.js';
import { CHAMADAS_AO_WEBHOOK } from './webhook-do-banco.js';

const erario = useInstallation({ settings: SO_LOOPBACK });
const bancos = useBancos(erario);

const DIA = 24 * 60;
const CRIACAO = /^(PUT \/cob|POST \/(boletos|arrecadacao-qrcodes)$)/;
const CANAL_PIX = '9';

const estados = (banco) => [...banco.cobrancas.values()].map(({ estado }) => estado).sort();
const desfeitos = async (town) =>
  (await town.query('{ pagamentosDesfeitos { nodes { id tipo valor pagamento { id origem } } } }')).pagamentosDesfeitos
    .nodes;
const recusas = async (town) =>
  (await town.query('{ recusasDasApis { nodes { recusa guia { id } } } }')).recusasDasApis.nodes;

/** The bank's next file, with these payments of these guias. */
function noArquivo(town, banco, pagas) {
  const linhas = pagas.map(([{ codigoBarras }, { cobranca, valor, quando }]) => ({
    ...{ codigoBarras, nossoNumero: cobranca.id.slice(3), canal: CANAL_PIX },
    ...{ valor: lerDinheiro(valor), pagoEm: emBrasilia(quando).slice(0, 10) },
  }));
  if (banco.tipo !== 'BB_COBRANCAS')
    return town.baixar(retornoDeExemplo({ nsa: ++town.nsa, data: '2025-12-01', pagamentos: linhas }));
  town.cnab ??= new BancoCnab(town, { banco: '001' });
  return town.cnab.responder(...linhas.map((linha) => ['pagamento', linha, { ocorridoEm: linha.pagoEm }]));
}

describe.each([
  ['the Pix API', BancoPix],
  ['BB Cobranças', BbCobrancas],
  ['BB Pix Arrecadação', BbPixArrecadacao],
])('%s', (_, Banco) => {
  test('a charge is made once whatever becomes of the answer, and its payment counts once however it is told', async () => {
    const { town, banco, carne, sossegar, passar, insistir, recebido, receber } = await bancos.ligar(Banco);
    // Waiting out a time-out is slow, so only the bank that would make a second charge stays silent.
    banco.falharEm(
      CRIACAO,
      Banco === BbPixArrecadacao ? 'calar' : 'cortar',
      'cortar',
      'lixo',
      503,
      'expirar',
      429,
      404,
    );
    const guias = await carne();
    expect(guias.map(({ pix }) => pix).sort()).toEqual([...banco.cobrancas.values()].map(({ pix }) => pix).sort());
    expect(guias.map((guia) => banco.cobrancaDe(guia).valor)).toEqual(['842.10', ...Array(8).fill('122.25')]);

    const pagamento = banco.pagar(banco.cobrancaDe(guias[1]));
    expect(await Promise.all([banco.avisar(pagamento), banco.avisar(pagamento, pagamento)])).toEqual([200, 200]);
    await until(async () => (await recebido()) === '122.25');
    await sossegar();
    await passar(20);
    const { baixa } = await noArquivo(town, banco, [[guias[1], pagamento]]);
    expect(baixa).toMatchObject({ pagamentos: 0, repetidos: 1 });
    expect(await town.razao()).toMatchObject({ recebido: '122.25', creditos: '0.00', naoIdentificado: '0.00' });

    await passar(20);
    await insistir(() => banco.cobrancaDe(guias[0]).estado === 'retirada');
    expect(estados(banco)).toEqual([...Array(7).fill('aberta'), 'paga', 'retirada']);
    expect([banco.baixasPrecoces ?? 0, await recusas(town)]).toEqual([0, []]);

    banco.falhar = () => 503;
    for (const guia of guias.slice(2, 7)) banco.pagar(banco.cobrancaDe(guia));
    await passar(11 * DIA);
    banco.pagar(banco.cobrancaDe(guias[7]));
    await passar(11 * DIA);
    expect(await recebido()).toBe('122.25');
    banco.falharEm(/^GET/, undefined, 'cortar', undefined, 500);
    await receber('855.75');
    const { pagamentos } = await town.query('{ pagamentos { nodes { pagoEm } } }');
    expect(pagamentos.nodes.map(({ pagoEm }) => pagoEm).sort()).toEqual([...Array(6).fill('2025-01-15'), '2025-01-26']);
  });

  test('in a seeded run against a bank that fails at random, the ledger ends with just what the bank received', async () => {
    const { town, banco, api, guias, carne, passar, insistir, receber } = await bancos.ligar(Banco, {
      imoveis: [CASA, LOTE],
    });
    const [acaso, sorteio] = [new Sorteio(`falhas ${banco.tipo}`), new Sorteio(banco.tipo)];
    banco.falhar = () => (acaso.chance(25) ? acaso.um([500, 503, 429, 'cortar', 'lixo', 'expirar']) : undefined);
    const abertas = [...(await carne('casa')), ...(await carne('lote'))];
    const [pagas, semArquivo] = [[], []];
    for (let passo = 0; passo < 14; passo++) {
      const [guia] = abertas.splice(sorteio.entre(0, abertas.length - 1), 1);
      const cobranca = banco.cobrancaDe(guia);
      const [avisos, comArquivo, minutos] = [
        sorteio.entre(0, 3),
        sorteio.chance(20),
        sorteio.um([0, 0, 3, 40, 3 * DIA]),
      ];
      if (cobranca.estado === 'aberta') {
        pagas.push(banco.pagar(cobranca));
        semArquivo.push([guia, pagas.at(-1)]);
      }
      await Promise.all([
        ...Array.from({ length: avisos }, () => banco.avisar(sorteio.um(pagas), sorteio.um(pagas.slice(-2)))),
        comArquivo && semArquivo.length > 0 && noArquivo(town, banco, semArquivo.splice(0)),
        minutos && passar(minutos),
      ]);
    }

    const total = escreverDinheiro(somar(pagas, ({ valor }) => lerDinheiro(valor)));
    await passar(DIA);
    await receber(total);
    if (semArquivo.length > 0) await noArquivo(town, banco, semArquivo);
    const { retornos } = await town.query('{ retornos(first: 50) { nodes { quantidade } } }');
    expect(retornos.nodes.reduce((soma, { quantidade }) => soma + quantidade, 0)).toBe(pagas.length);
    await passar(40);
    await insistir(async () => (await api()).aBaixar === 0);
    expect(await town.razao()).toMatchObject({ recebido: total, naoIdentificado: '0.00' });
    const aVencer = [...(await guias('casa')), ...(await guias('lote'))].filter(
      ({ situacao }) => situacao === 'A_VENCER',
    );
    expect([banco.cobrancas.size, estados(banco).filter((um) => um === 'aberta').length]).toEqual([18, aVencer.length]);
  });

  test('a forged notice settles nothing', async () => {
    const { banco, carne, passar, recebido, api } = await bancos.ligar(Banco);
    const cobranca = banco.cobrancaDe((await carne())[1]);
    const falso = {
      cobranca,
      valor: '122.25',
      quando: erario.app.clock(),
      endToEndId: novoEndToEndId(),
      devolucoes: [],
    };
    expect(await banco.avisar(falso)).toBe(200);
    await until(() => passar(1).then(async () => (await api()).aConferir === 0));
    expect(await recebido()).toBe('0.00');
  });
});

describe('the webhook', () => {
  test('takes only its own address, JSON and a bounded size and rate, and asks nothing about charges of others', async () => {
    const { town, banco, sossegar } = await bancos.ligar(BancoPix);
    const antes = banco.contar(/^GET \/pix\//);
    const alheio = banco.pagar({ id: 'x'.repeat(30), valor: '10.00' });
    const respostas = [
      await banco.avisar(alheio),
      await banco.postar('', ''),
      await banco.postar('/pix', { pix: [null, 7, { txid: '\0' }] }),
      await banco.postar('/pix', '{"pix": ['),
      await banco.postar('0/pix', {}),
      await banco.postar('/pix', `"${'a'.repeat(2 ** 20)}"`),
    ];
    expect(respostas).toEqual([200, 200, 200, 400, 404, 413]);
    await town.hurry().then(sossegar);
    expect([banco.contar(/^GET \/pix\//), (await town.razao()).recebido]).toEqual([antes, '0.00']);

    const outra = await erario.town();
    const caminho = new URL(banco.webhook).pathname.replace(/^\/t\/[^/]+\//, '');
    expect((await outra.visitor.fetch(caminho, { method: 'POST', body: '{}' })).status).toBe(404);
    await town.act((act) => act.query(sql`update limite_de_uso set usos = ${CHAMADAS_AO_WEBHOOK.max}`));
    expect(await banco.postar('/pix', {})).toBe(429);
  });

  test('a flood of forged notices makes a bounded number of calls, and polling still settles', async () => {
    const { banco, carne, sossegar, receber } = await bancos.ligar(BancoPix);
    const [, primeira, segunda] = (await carne()).map((guia) => banco.cobrancaDe(guia));
    const pix = Array.from({ length: 1000 }, () => ({ txid: primeira.id, endToEndId: novoEndToEndId() }));
    await banco.postar('/pix', { pix });
    await sossegar();
    banco.pagar(segunda);
    await receber('122.25');
    expect(banco.contar(/^GET \/pix\//)).toBeLessThanOrEqual(CONFERENCIAS_EM_VAO.max);
  });
});

describe('Pix', () => {
  test("a charge names its debtor and last day, or else lasts until that day's end in the town", async () => {
    const { banco, carne } = await bancos.ligar(BancoPix, { imoveis: [CASA, NESGA] });
    const [comDono, semDono] = [(await carne('casa'))[2], (await carne('nesga'))[1]].map((guia) =>
      banco.cobrancaDe(guia),
    );
    // 10 May is a Saturday. From noon on 15 January to the end of 10 April are 85 days and a half.
    const calendario = { dataDeVencimento: '2025-05-12', validadeAposVencimento: 0 };
    expect(comDono).toMatchObject({
      tipo: 'cobv',
      corpo: { calendario, devedor: { cpf: MARIA, nome: 'Maria da Conceição' } },
    });
    expect(semDono.tipo).toBe('cob');
    const decorridos = (erario.app.clock() - new Date('2025-01-15T15:00:00Z')) / 1000;
    expect(semDono.corpo.calendario.expiracao - 85.5 * 86_400).toBeGreaterThanOrEqual(-decorridos);
    expect(semDono.corpo.calendario.expiracao).toBeLessThanOrEqual(85.5 * 86_400);
  });

  test("a static code is settled too, on the town's day, and a Pix that is returned goes to staff", async () => {
    const { town, banco, guias, passar, insistir, receber, recebido } = await bancos.ligar(BancoPix, {
      antes: (uma) => uma.carne('casa'),
    });
    const [, guia] = await guias();
    const [txid] = /GUIA\d{17}/.exec(guia.pix);
    const pagamento = banco.pagar({ id: txid, valor: '122.25' }, new Date('2025-01-16T02:30:00Z'));
    await passar(DIA);
    await receber('122.25');
    expect((await town.query('{ pagamentos { nodes { pagoEm canal } } }')).pagamentos.nodes).toEqual([
      { pagoEm: '2025-01-15', canal: 'Pix' },
    ]);

    banco.devolver(pagamento, '1.00', 'NAO_REALIZADO');
    banco.devolver(pagamento, '22.25');
    await Promise.all([banco.avisar(pagamento), banco.avisar(pagamento)]);
    const [parcial] = await until(async () => (await desfeitos(town)).length && desfeitos(town));
    expect([await desfeitos(town), await recebido()]).toMatchObject([
      [{ tipo: 'DEVOLUCAO', valor: '22.25' }],
      '122.25',
    ]);
    await town.mutate('resolverPagamentoDesfeito', { id: parcial.id, motivo: 'Restituição já lançada' });

    await passar(40 * DIA);
    banco.devolver(pagamento, '100.00');
    await passar(DIA);
    await insistir(async () => (await desfeitos(town)).length);
    expect(await desfeitos(town)).toMatchObject([{ valor: '100.00' }]);
    await town.mutate('estornarPagamento', { pagamentoId: parcial.pagamento.id, motivo: 'Devolvido' });
    await passar(DIA);
    expect([await desfeitos(town), await recebido()]).toEqual([[], '0.00']);
  });

  test('a listed Pix that cannot be read holds up no other, and is reported if it is ours until it can', async () => {
    const { town, banco, guias, passar, insistir, receber } = await bancos.ligar(BancoPix, {
      antes: (uma) => uma.carne('casa'),
    });
    const txids = (await guias()).map(({ pix }) => /GUIA\d{17}/.exec(pix)[0]);
    const falhas = async () => (await town.query('{ apisBancarias { falhas { erro } } }')).apisBancarias[0].falhas;
    const pagar = (id, valor) => banco.pagar({ id, valor }, erario.app.clock());
    const [, nosso] = [pagar('DEOUTRO', 'nada'), pagar(txids[1], 'nada'), pagar(txids[2], '122.25')];
    await passar(10);
    await receber('122.25');
    await insistir(async () => (await falhas()).length);
    expect(await falhas()).toEqual([{ erro: expect.stringMatching(`${txids[1]} não pôde ser lido.* valor`) }]);

    await passar(20 * DIA);
    nosso.valor = '122.25';
    await receber('244.50');
    await insistir(async () => (await falhas()).length === 0);
  });

  test('a charge that was withdrawn while its answer was lost is found and removed', async () => {
    const { town, banco, sossegar, insistir, api } = await bancos.ligar(BancoPix);
    banco.falhar = ({ linha }) => (CRIACAO.test(linha) ? 'cortar' : 503);
    const [cotaUnica] = await town.carne('casa');
    await insistir(() => banco.cobrancas.size === 9);
    await town.pagar({ ...cotaUnica, pagoEm: '2025-01-15' });
    await sossegar();
    banco.falhar = () => undefined;
    await insistir(() => estados(banco).every((estado) => estado === 'retirada'));
    expect([banco.cobrancas.size, (await api()).aRegistrar]).toEqual([9, 0]);
  });

  test('a guia whose Pix was refused keeps its barcode, and gets its Pix once the cause is mended', async () => {
    const { town, banco, id, carne, guias, insistir } = await bancos.ligar(BancoPix, { imoveis: [NESGA] });
    banco.recusa = 'A chave não pertence ao recebedor.';
    const [recusada] = await carne('nesga');
    expect(recusada).toMatchObject({ situacao: 'A_VENCER', pix: null, codigoBarras: expect.stringMatching(/^8/) });
    expect(recusada.cobrancas).toContainEqual(
      expect.objectContaining({ estado: 'REJEITADA', motivo: expect.stringContaining(banco.recusa) }),
    );
    banco.recusa = undefined;
    await town.mutate('reenviarPixRecusados', { id });
    await insistir(async () => (await guias('nesga')).every(({ pix }) => pix));
    expect([banco.cobrancas.size, await recusas(town)]).toEqual([2, []]);
  });

  test("the counter's guia goes ahead of a batch", async () => {
    const imoveis = Array.from({ length: 6 }, (_, n) => LOTE.replace('lote', `lote${n}`));
    const { town, banco, id } = await bancos.ligar(BancoPix, { imoveis });
    banco.falhar = () => 503;
    await town.imprimir(2025);
    const [debito] = await town.debitos('lote0');
    await town.mutate('emitirGuia', { debitoIds: [debito.id] });
    await town.silence();
    banco.falhar = () => undefined;
    await town.mutate('consultarApiBancaria', { id });
    await until(() => banco.cobrancas.size > 24);
    const ordem = [...banco.cobrancas.values()].map(({ corpo }) => corpo.solicitacaoPagador);
    // Six carnês are 54 guias, and eight calls go at once.
    expect(ordem.slice(0, 8)).toContainEqual(expect.stringContaining('00000055'));
  });
});

describe('BB Cobranças', () => {
  test("a refusal is on the boleto in the bank's words, and a boleto whose Pix failed can still be paid", async () => {
    const { town, banco, carne } = await bancos.ligar(BbCobrancas, { imoveis: [CASA, LOTE] });
    banco.recusa = 'CEP do pagador inválido.';
    const [recusada] = await carne('casa');
    expect(recusada).toMatchObject({ situacao: 'RECUSADA', codigoBarras: null, cobrancas: [{ motivo: banco.recusa }] });
    Object.assign(banco, { recusa: undefined, semPix: true });
    const [semPix] = await carne('lote');
    expect(semPix).toMatchObject({ situacao: 'A_VENCER', pix: null, codigoBarras: expect.stringMatching(/^001/) });
    expect(await recusas(town)).toContainEqual({ guia: { id: semPix.id }, recusa: expect.stringContaining('sem Pix') });
    expect(banco.cobrancaDe(semPix).corpo.pagador).toMatchObject({ numeroInscricao: Number(MARIA), cep: 68005000 });
    expect(banco.cobrancaDe(semPix).corpo).toMatchObject({
      indicadorAceiteTituloVencido: 'S',
      numeroDiasLimiteRecebimento: 30,
    });
  });

  test.each([
    ['written off', { estado: 'retirada' }],
    ['under another code', { codigoBarras: '0'.repeat(44) }],
  ])('a boleto whose answer was lost, and that the bank then shows %s, is refused', async (_, noBanco) => {
    const { town, banco, insistir } = await bancos.ligar(BbCobrancas);
    banco.falharEm(CRIACAO, 'cortar');
    const { id } = await town.mutate('emitirGuia', { debitoIds: [(await town.debitos('casa'))[0].id] }, 'guia { id }');
    await insistir(() => banco.cobrancas.size);
    Object.assign([...banco.cobrancas.values()][0], noBanco);
    const guia = async () => (await town.query(`{ guia(id: "${id}") { situacao codigoBarras } }`)).guia;
    await insistir(async () => (await guia()).situacao !== 'AGUARDANDO_BANCO');
    expect(await guia()).toEqual({ situacao: 'RECUSADA', codigoBarras: null });
  });

  test('a cancelled notice goes to staff only if the bank bears it out', async () => {
    const { town, banco, carne, receber, sossegar, insistir } = await bancos.ligar(BbCobrancas);
    const pagamento = banco.pagar(banco.cobrancaDe((await carne())[1]));
    await receber('122.25');
    await banco.avisar({ ...pagamento, cancelado: true });
    await sossegar();
    expect(await desfeitos(town)).toEqual([]);
    banco.cancelar(pagamento);
    await banco.avisar(pagamento);
    await insistir(async () => (await desfeitos(town)).length);
    expect(await desfeitos(town)).toMatchObject([{ tipo: 'CANCELAMENTO', valor: '122.25' }]);
  });
});

describe('setting up', () => {
  const pem = ({ cert, key }) => `${cert}\n${key}`;

  test('secrets are stored encrypted, and never go to a new address', async () => {
    const { town, banco, id, salvar } = await bancos.ligar(BancoPix);
    const outro = await bancos.abrir(BancoPix);
    const { segredo, certificado, chaveDaAplicacao, ...aberto } = banco.acesso;
    await salvar(aberto);
    await town.mutate('testarApiBancaria', { id });
    const dados = banco.tokensDados;
    await town.mutate('cadastrarWebhookNoBanco', { id });
    expect([banco.tokensDados, banco.cadastro.chave]).toEqual([dados, 'tributos@prefeitura.example']);
    expect(new URL(banco.cadastro.webhookUrl).pathname).toBe(new URL(banco.webhook).pathname);

    for (const campo of ['endereco', 'enderecoDoToken', 'autoridade']) {
      const mudado = { ...aberto, [campo]: outro.acesso[campo] };
      await expect(salvar(mudado)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'mesmos endereços', 'segredo'));
      await expect(salvar({ ...mudado, segredo })).rejects.toMatchObject(
        refusal('ENTRADA_INVALIDA', '', 'certificado'),
      );
    }
    const linhas = await read(town.session, (tx) =>
      tx.query(sql`select a::text as texto from api_bancaria a union all select a::text from alteracao a`),
    );
    for (const secreto of [segredo, chaveDaAplicacao, certificado, 'PRIVATE KEY', banco.webhook.split('/').at(-1)])
      expect(linhas.filter(({ texto }) => texto.includes(secreto))).toEqual([]);
    const tesouraria = await town.as('tesouraria');
    await expect(tesouraria.query('{ apisBancarias { enderecoDoWebhook } }')).rejects.toMatchObject(
      refusal('SEM_PERMISSAO'),
    );
  });

  test('a PFX serves, and what is wrong with a certificate, a secret or a convênio is named', async () => {
    const { town, banco, id, api, salvar, passar } = await bancos.ligar(BancoPix);
    const testar = () => town.mutate('testarApiBancaria', { id });
    const { key, cert } = banco.certificado;
    const pfx = execFileSync(await programPath('openssl'), ['pkcs12', '-export', '-passout', 'pass:abre-te'], {
      input: pem({ cert: key, key: cert }),
    });
    const comPfx = { ...banco.acesso, certificado: pfx.toString('base64'), senhaDoCertificado: 'abre-te' };
    await salvar(comPfx);
    await testar();
    expect(await api()).toMatchObject({ titularDoCertificado: 'MUNICIPIO DE EXEMPLO', certificadoVencendo: false });

    const [alheio, vencido] = [await certificate('CN=Outro'), await certificate('CN=Velho', { until: inDays(-1) })];
    erario.app.clock = () => new Date();
    for (const [mudanca, texto, campo] of [
      [{ senhaDoCertificado: 'errada' }, 'senha não abre', 'senhaDoCertificado'],
      [{ certificado: btoa(cert) }, 'Falta a chave', 'certificado'],
      [{ certificado: btoa(pem({ cert, key: alheio.key })) }, 'de outro certificado', 'certificado'],
      [{ certificado: btoa(pem(vencido)) }, 'venceu em', 'certificado'],
      [{ certificado: btoa('um PDF') }, 'não é um certificado', 'certificado'],
      [{ autoridade: 'banco' }, 'PEM', 'autoridade'],
      [{ endereco: 'banco.example' }, 'https://', 'endereco'],
      [{ tipo: 'BB_COBRANCAS' }, 'convênio de boletos', 'tipo'],
    ])
      await expect(salvar({ ...comPfx, ...mudanca })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', texto, campo));
    expect((await api()).certificadoVencendo).toBe(true);

    erario.today('2025-01-15');
    for (const [mudanca, texto] of [
      [{ certificado: btoa(pem(alheio)) }, 'falhou'],
      [{ autoridade: alheio.cert }, 'conexão segura'],
      [{ segredo: 'errado' }, 'recusou as credenciais'],
    ]) {
      await salvar({ ...banco.acesso, ...mudanca });
      await expect(testar()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', texto));
    }
    await passar(1).then(() => passar(1));
    expect(await api()).toMatchObject({ foraDoAr: true, falhas: [{ servico: 'CONSULTA' }] });
  });

  test("the demo's API is at rest, and leaves its guias their static Pix", async () => {
    const town = await erario.assessed(CASA);
    await criarIntegracoes(town.session);
    await criarIntegracoes(town.session);
    const [{ id }] = await town.carne('casa');
    const { apisBancarias, guia } = await town.query(`{ apisBancarias { ativa } guia(id: "${id}") { pix } }`);
    expect([apisBancarias, guia.pix]).toEqual([
      [{ ativa: false }],
      expect.stringContaining('tributos@prefeitura.example'),
    ]);
  });
});
