import { useAdn } from '../../../test/adn/index.js';
import { AGENTE, BELEM, CLIENTE, DE_BELEM, nota, notaNacional, PRESTADOR } from '../../../test/adn/notas.js';
import { PREFEITURA } from '../../../test/assinaturas.js';
import { SO_LOOPBACK } from '../../../test/bancos/index.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, enderecoEm, servico } from '../../../test/iss.js';
import { MARIA } from '../../../test/town.js';
import { Sorteio } from '../../demo/sorteio.js';
import { Recusa } from '../../kernel/index.js';
import { read, sql } from '../../platform/index.js';
import { empresaIdentificada } from '../empresas/index.js';
import { emitirNotas, escriturar, livrosMudaram } from '../nfse/index.js';
import { TENTATIVAS } from './fila.js';
import { receberDoAdn } from './index.js';

/** The numbers of the notes that a higher module will not have. */
const vetadas = new Set();
const veto = livrosMudaram.handler(async (_act, { emitidas }) => {
  if (emitidas.some(({ numero }) => vetadas.has(numero))) throw new Recusa('OPERACAO_RECUSADA', 'O mês está travado.');
});

const erario = useInstallation({ settings: SO_LOOPBACK, modules: [{ hooks: [veto] }] });
const comAdn = useAdn(erario);

const ENVIO = /^POST \/adn/;
const NOTA = 'id chaveDeAcesso';
const SO_ENVIO = { enderecoDaDistribuicao: null, enderecoDoCnc: null };
const SO_BUSCA = { enderecoDaRecepcao: null, enderecoDoCnc: null };

const lista = async (town, campo, selecao) =>
  (await town.query(`{ lista: ${campo}(first: 200) { nodes { ${selecao} } } }`)).lista.nodes.reverse();
const envios = (town) => lista(town, 'enviosAoAdn', 'id tipo situacao tentativas erros { codigo descricao }');
const situacoes = async (town) => (await envios(town)).map(({ situacao }) => situacao);
const esvaziou = (town) => async () => !(await situacoes(town)).includes('PENDENTE');
const documentos = (town) => lista(town, 'documentosDoAdn', 'id situacao observacao xml');
const livros = async (town) =>
  (await lista(town, 'nfses', 'numero situacao')).map(({ numero, situacao }) => `${numero} ${situacao}`);
const servicos = async (town) =>
  (await town.query('{ ligacaoComOAdn { servicos { servico erro } } }')).ligacaoComOAdn.servicos;

const emLote = (town, { id }, quantas) =>
  town.act(async (act) => {
    const dps = { item: '14.01', valorServicos: 10_000n, tomador: { cpfCnpj: MARIA } };
    const emitidas = await emitirNotas(act, await empresaIdentificada(act, id), 'api', Array(quantas).fill(dps));
    return emitidas.map(({ nota }) => nota);
  });

describe('sending', () => {
  test('however the repository misbehaves, it ends with each note and event once, and in order', async () => {
    const { town, adn, ligar, insistir } = await comAdn();
    const oficina = await empresa(town);
    const sobre = ({ id }, causa = 'ERRO_NA_EMISSAO') => ({ nfseId: id, empresaId: oficina.id, causa });
    const substituir = (velha) =>
      town.mutate('substituirNfse', { ...sobre(velha), dps: servico() }, `nfse { ${NOTA} }`);
    const pedir = async (alvo, deferir, substituta = null) => {
      const pedido = { ...sobre(alvo), justificativa: 'Errei', substituta };
      const { pedirCancelamentoDeNfse } = await town.query(
        'mutation ($pedido: PedirCancelamentoDeNfseInput!) { pedirCancelamentoDeNfse(input: $pedido) { pedido { id } } }',
        { pedido },
      );
      const pedidoId = pedirCancelamentoDeNfse.pedido.id;
      await town.mutate('decidirCancelamentoDeNfse', { pedidoId, deferir, justificativa: 'Visto' });
    };

    const notas = await emLote(town, oficina, 70);
    await town.mutate('cancelarNfse', sobre(notas[0]));
    const segunda = await substituir(notas[1]);
    await substituir(segunda);
    await pedir(notas[2], false);
    await pedir(notas[2], true);
    await pedir(notas[3], true, servico());
    await town.mutate('cancelarNfseDeOficio', { nfseId: notas[4].id, causa: 'OUTRO', justificativa: 'Fraude' });
    const ditos = [
      { tipo: 'aceite', autor: 'tomador' },
      { tipo: 'contestacao', autor: 'intermediario' },
    ].map((dito) => ({ ...dito, nota: notas[5] }));
    const { eventos } = await town.act((act) => escriturar(act, [], ditos));
    await town.mutate(
      'manterNfseContestada',
      { contestacaoId: eventos[1].id, justificativa: 'Visto' },
      'contestacao { id }',
    );

    const falhas = ['cortar', 500, 'metade', 'lixo', 429, 'calar', 401];
    const acaso = new Sorteio('adn');
    adn.falhar = ({ linha }) =>
      ENVIO.test(linha)
        ? (falhas.shift() ?? (acaso.chance(25) ? acaso.um([503, 'cortar', 'metade']) : undefined))
        : undefined;
    await ligar();
    await emitir(town, oficina, { item: '07.02', tomador: CLIENTE });
    await insistir(esvaziou(town), 70);

    const todas = await lista(town, 'nfses', 'chaveDeAcesso situacaoNacional');
    expect(todas.map(({ situacaoNacional }) => situacaoNacional)).toEqual(Array(74).fill('ENTREGUE'));
    expect([...adn.notas.keys()].sort()).toEqual(todas.map(({ chaveDeAcesso }) => chaveDeAcesso).sort());
    expect([...notas.slice(0, 6), segunda].map(({ chaveDeAcesso }) => adn.codigosDe(chaveDeAcesso).join(' '))).toEqual([
      ...['101101', '105102', '101103 105105 101103 105104', '105102', '305101', '', '105102'],
    ]);
    expect(adn.notas.get(segunda.chaveDeAcesso)).toContain(`<chSubstda>${notas[1].chaveDeAcesso}<`);
    expect(adn.eventos.get(notas[4].chaveDeAcesso)[0].xml).toMatch(
      new RegExp(`<CNPJAutor>${PREFEITURA}<.*<CPFAgTrib>${AGENTE}<`),
    );
    expect(new Set(await situacoes(town))).toEqual(new Set(['ENTREGUE']));

    // All of it comes back by NSU, and none of it is news.
    await insistir(() => adn.contar(/DFe\/83\?tipoNSU=RECEPCAO/) > 0, 70);
    expect(await documentos(town)).toEqual([]);
  });

  test('a rejection keeps its code and holds up only its own events, until it is mended and resent', async () => {
    const { town, adn, ligar, insistir } = await comAdn();
    const oficina = await empresa(town);
    const semCep = await empresa(town, { cpfCnpj: DE_BELEM.cpfCnpj, endereco: null });
    const deFora = { tomador: { nif: '1', nome: 'Acme', endereco: { pais: 'US' } } };
    const [exportada, trocada] = [await emitir(town, oficina, deFora, NOTA), await emitir(town, oficina, deFora, NOTA)];
    await town.mutate('cancelarNfse', { nfseId: exportada.id, empresaId: oficina.id, causa: 'DUPLICIDADE' });
    await emitir(town, semCep);
    const troca = { nfseId: trocada.id, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO', dps: servico() };
    const nova = await town.mutate('substituirNfse', troca, `nfse { ${NOTA} }`);
    await ligar(SO_ENVIO);
    await insistir(() => adn.notas.has(nova.chaveDeAcesso));
    const rejeitados = (await envios(town)).filter(({ situacao }) => situacao === 'REJEITADO');
    expect(rejeitados.map(({ erros }) => erros)).toEqual([
      ...Array(2).fill([{ codigo: 'E0318', descricao: 'Regra E0318 violada.' }]),
      [{ codigo: null, descricao: expect.stringContaining('não tem o CEP') }],
    ]);
    expect(adn.eventos.size).toBe(0);

    const reenviar = (pedido) => town.mutate('reenviarAoAdn', pedido, 'reenviados');
    await expect(reenviar({ envioId: nova.id })).rejects.toMatchObject(refusal('CONFLITO'));
    await expect(reenviar({ envioId: exportada.id, nbs: '12' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'nbs'),
    );
    expect(await reenviar({ envioId: exportada.id, nbs: '1.1501.30.00' })).toBe(1);
    await insistir(() => adn.codigosDe(exportada.chaveDeAcesso).length === 1);
    const endereco = JSON.stringify(enderecoEm(town.session.tenant.codigoIbge));
    await town.act((act) => act.query(sql`update empresa set endereco = ${endereco} where id = ${semCep.id}`));
    expect(await reenviar({})).toBe(2);
    await insistir(() => adn.notas.size === 3);
  });

  test('tries are spaced and bounded, and the link says what is wrong', async () => {
    const { town, adn, ligar, passar, insistir } = await comAdn();
    const { id } = await emitir(town, await empresa(town));
    adn.falhar = () => 503;
    await ligar(SO_ENVIO);
    await passar(0);
    expect(await envios(town)).toMatchObject([{ situacao: 'PENDENTE', tentativas: 1 }]);
    expect(await servicos(town)).toEqual([{ servico: 'ENVIO', erro: expect.stringContaining('HTTP 503') }]);

    await town.act((act) => act.query(sql`update envio_ao_adn set tentativas = ${TENTATIVAS - 1}`));
    await passar(1);
    await passar(600);
    expect(await envios(town)).toMatchObject([{ situacao: 'SEM_RESPOSTA', tentativas: TENTATIVAS }]);

    adn.falhar = () => undefined;
    await town.mutate('reenviarAoAdn', { envioId: id });
    await insistir(esvaziou(town));
    expect([await situacoes(town), await servicos(town)]).toEqual([['ENTREGUE'], [{ servico: 'ENVIO', erro: null }]]);
  });

  test('only the months chosen are shared, and a change of environment sends everything again', async () => {
    const { town, adn, ligar, insistir } = await comAdn();
    const oficina = await empresa(town);
    await emitir(town, oficina, { competencia: '2024-12-10' });
    await emitir(town, oficina);
    adn.ambiente = '2';
    await ligar({ ...SO_ENVIO, ambiente: 'HOMOLOGACAO', compartilharDesde: '2025-01' });
    await insistir(esvaziou(town));
    expect(await situacoes(town)).toEqual(['FORA_DO_PERIODO', 'ENTREGUE']);
    await ligar({ ...SO_ENVIO, ambiente: 'HOMOLOGACAO' });
    await insistir(() => adn.notas.size === 2);

    Object.assign(adn, { ambiente: '1', notas: new Map(), series: new Set() });
    await ligar(SO_ENVIO);
    await insistir(() => adn.notas.size === 2);
  });

  test('an inscrição goes to the CNC when it is opened and when it changes, and at no other time', async () => {
    const { town, adn, ligar, passar, insistir } = await comAdn();
    await empresa(town, { enquadramento: { regime: 'estimativa', baseEstimada: 100n, inicio: '2025-01-16' } });
    await empresa(town, { cpfCnpj: DE_BELEM.cpfCnpj, tipo: 'de_fora' });
    await empresa(town, { cpfCnpj: CLIENTE.cpfCnpj, endereco: { cep: '00000000' } });
    await ligar({ enderecoDaRecepcao: null, enderecoDaDistribuicao: null });
    await insistir(esvaziou(town));
    expect(await envios(town)).toMatchObject([
      { situacao: 'ENTREGUE' },
      { situacao: 'REJEITADO', erros: [{ codigo: 'E9999' }] },
    ]);
    const chamadas = adn.chamadas.length;
    await passar(20);
    expect(adn.chamadas).toHaveLength(chamadas);

    await passar(24 * 60);
    await insistir(esvaziou(town));
    expect([adn.cadastro[0], adn.cadastro.at(-1)].map((xml) => /<regEspTrib\w+>(\d)/.exec(xml)[1])).toEqual(['0', '2']);
  });

  test('what cannot work is refused when it is saved or issued, and a missing certificate is told', async () => {
    const { town, adn, ligar } = await comAdn();
    for (const [campo, valor] of [
      ['enderecoDoCnc', 'http://127.0.0.1/cnc'],
      ['cpfDoAgente', ''],
      ['autoridade', 'x'],
    ])
      await expect(ligar({ [campo]: valor })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', campo));
    await expect((await town.as('fiscal')).mutate('salvarLigacaoComOAdn', adn.acesso)).rejects.toMatchObject(
      refusal('SEM_PERMISSAO'),
    );

    const oficina = await empresa(town, { itens: ['14.01', '17.05'] });
    for (const [dps, causa] of [
      [{ descontoIncondicionado: '1000.00' }, 'O desconto deve ser menor'],
      [{ tomador: { ...CLIENTE, endereco: { logradouro: 'Main St', pais: 'US' } } }, 'endereço no Brasil'],
      [{ item: '17.05', aliquota: '5', tomador: { cpfCnpj: MARIA, endereco: { municipio: BELEM } } }, 'Informe o CEP'],
    ])
      await expect(emitir(town, oficina, dps)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', causa));

    await town.act((act) => act.query(sql`delete from certificado_do_municipio`));
    await ligar(SO_ENVIO);
    expect(await servicos(town)).toEqual([{ servico: 'ENVIO', erro: expect.stringContaining('ainda não instalou') }]);
  });
});

describe('fetching', () => {
  test('each note enters once, through failures and NSUs that are late, repeated or unreadable', async () => {
    const { town, adn, ligar, sossegar, passar, insistir } = await comAdn();
    const notas = Array.from({ length: 8 }, (_, indice) => notaNacional({ numero: indice + 1 }).xml);
    const ilegiveis = ['<NFSe', { ArquivoXml: 'não é gzip\0' }, { TipoDocumento: 'NFSE' }];
    adn.distribuir([...notas.slice(0, 3), ...ilegiveis, ...notas.slice(3)]);
    adn.distribuir([notas[0], `${notas[1]}\n`], 'GERAL');
    adn.sequencias.DISTRIBUICAO[1].atrasado = adn.sequencias.DISTRIBUICAO[8].atrasado = true;
    adn.porPagina = 4;
    adn.falharEm(/DISTRIBUICAO/, 500, 'cortar', undefined, 'lixo', 429);
    vetadas.add(5n);
    await ligar(SO_BUSCA);
    await insistir(async () => (await documentos(town)).length === 12, 1);
    await sossegar();
    expect((await livros(town)).sort()).toEqual([1, 2, 3, 4, 6, 7, 8].map((numero) => `${numero} NORMAL`));
    const comErro = (await documentos(town)).filter(({ situacao }) => situacao === 'COM_ERRO');
    expect(comErro).toMatchObject([
      { xml: '<NFSe', observacao: expect.stringContaining('malformado') },
      { xml: expect.stringContaining('não é gzip') },
      { xml: expect.stringContaining('NFSE') },
      { xml: notas[4], observacao: 'O mês está travado.' },
    ]);

    vetadas.clear();
    await town.mutate('reexaminarDocumentoDoAdn', { documentoId: comErro[3].id });
    await town.mutate('sincronizarComOAdn', { desdeOInicio: true });
    const descansam = sql`cursor_do_adn where consultar_em = ${new Date(erario.app.clock().getTime() + 3_600_000)}`;
    await insistir(
      async () =>
        (await read(town.session, (tx) => tx.count(descansam))) === 4 ||
        town.mutate('sincronizarComOAdn', {}).then(() => false),
      0,
    );
    expect([(await livros(town)).length, (await documentos(town)).length]).toEqual([8, 12]);

    const chamadas = adn.chamadas.length;
    await passar(59);
    expect(adn.chamadas).toHaveLength(chamadas);
    await passar(1);
    expect(adn.chamadas.length).toBeGreaterThan(chamadas);
  });

  test('the figures are the issuer’s, and the town collects what is its own', async () => {
    const town = await erario.town();
    const oficina = await empresa(town);
    const grande = { ...PRESTADOR, cpfCnpj: '91712343000134' };
    await empresa(town, { cpfCnpj: grande.cpfCnpj, enquadramento: { regime: 'simples', acimaDoSublimite: true } });
    const casos = [
      [{ tributacao: { aliquota: '3.5' } }, 'PRESTADOR 35.00', PRESTADOR],
      [{ tributacao: { regime: 'simples', aliquota: '2' } }, 'SIMPLES 20.00'],
      [{ tributacao: { regime: 'simples', acimaDoSublimite: true } }, 'PRESTADOR 50.00', PRESTADOR],
      [{ prestador: grande, tributacao: { regime: 'simples' } }, 'PRESTADOR 50.00', grande],
      [{ dps: { tomador: CLIENTE }, tributacao: { regime: 'simples', retencao: 'tomador' } }, 'RETIDO 50.00', CLIENTE],
      [{ tributacao: { regime: 'mei' } }, 'MEI 0.00'],
      [{ tributacao: { exigibilidade: 'isencao' } }, 'NAO_DEVIDO 0.00'],
      [{ prestador: DE_BELEM, tributacao: { municipioDeIncidencia: BELEM } }, 'OUTRO_MUNICIPIO 50.00'],
      [{ prestador: DE_BELEM, dps: { item: '07.02' } }, 'PRESTADOR 50.00', DE_BELEM],
    ];
    const xmls = casos.map(([dados], indice) => notaNacional({ numero: indice + 1, ...dados }).xml);
    await receberDoAdn(town.session, xmls);

    const notas = await lista(town, 'nfses', 'id origem canal recolhimento iss situacaoNacional empresa { id }');
    expect(notas.map(({ recolhimento, iss }) => `${recolhimento} ${iss}`)).toEqual(
      casos.map(([, esperado]) => esperado),
    );
    expect(notas[0]).toMatchObject({
      origem: 'NACIONAL',
      canal: 'ADN',
      situacaoNacional: 'ENTREGUE',
      empresa: { id: oficina.id },
    });
    const devedores = await read(town.session, (tx) =>
      tx.query(sql`
        select c.cpf_cnpj from nfse n left join empresa e on e.id = n.devedora_id
        left join contribuinte c on c.id = e.contribuinte_id order by n.numero`),
    );
    expect(devedores.map(({ cpfCnpj }) => cpfCnpj)).toEqual(casos.map(([, , devedor]) => devedor?.cpfCnpj ?? null));
    expect((await documentos(town))[3].observacao).toContain('acima do sublimite');
    const { nfse } = await town.query(`{ nfse(id: "${notas[0].id}") { xml } }`);
    expect(String(await town.download(nfse.xml))).toBe(xmls[0]);
    expect(await envios(town)).toEqual([]);

    const guia = await town.mutate('emitirGuiaDoIss', { empresaId: oficina.id, meses: ['2025-01'] }, 'guia { valor }');
    expect(guia).toEqual({ valor: '85.00' });
  });

  test('the register says who pays a fixed or estimated ISS, and staff are told where a note disagrees', async () => {
    const town = await erario.town();
    await empresa(town);
    await empresa(town, { cpfCnpj: CLIENTE.cpfCnpj, enquadramento: { regime: 'estimativa', baseEstimada: 100n } });
    const autonomo = { ...DE_BELEM, cpfCnpj: AGENTE };
    const casos = [
      [{ prestador: CLIENTE }, 'ESTIMATIVA', 'vale o do cadastro'],
      [{ prestador: CLIENTE, tributacao: { regime: 'estimativa' } }, 'ESTIMATIVA', null],
      [{ prestador: CLIENTE, dps: { tomador: PRESTADOR }, tributacao: { retencao: 'tomador' } }, 'RETIDO', 'cadastro'],
      [{ tributacao: { regime: 'fixo' } }, 'PRESTADOR', 'vale o do cadastro'],
      [{ prestador: autonomo, dps: { item: '07.02' }, tributacao: { regime: 'fixo' } }, 'FIXO', 'não é cobrado'],
    ];
    await receberDoAdn(
      town.session,
      casos.map(([dados], indice) => notaNacional({ numero: indice + 1, ...dados }).xml),
    );
    expect(await lista(town, 'nfses', 'recolhimento')).toEqual(casos.map(([, recolhimento]) => ({ recolhimento })));
    expect((await documentos(town)).map(({ observacao }) => observacao)).toEqual(
      casos.map(([, , aviso]) => aviso && expect.stringContaining(aviso)),
    );
  });

  test('a test note, an earlier month and a note of the town’s former system are kept, and not billed', async () => {
    const { town, ligar, sossegar } = await comAdn();
    await ligar({ ativa: false, escriturarDesde: '2025-01' });
    const antiga = notaNacional({ numero: 3, dps: { competencia: '2024-12-01' } });
    await receberDoAdn(town.session, [
      notaNacional({ ambiente: 'homologacao' }).xml,
      notaNacional({ numero: 2, nacional: false }).xml,
      notaNacional({ numero: 4 }).xml.replace('<cTribNac>140101', '<cTribNac>990101'),
      antiga.xml,
      antiga.evento('cancelamento'),
    ]);
    await sossegar();
    expect((await documentos(town)).map(({ situacao }) => situacao)).toEqual(Array(5).fill('IGNORADO'));
    expect(await livros(town)).toEqual([]);
    await ligar({ ativa: false, escriturarDesde: '2024-12' });
    expect(await livros(town)).toEqual(['3 CANCELADA']);
  });

  test('in whatever order a replacement and its event arrive, only the last note stands', async () => {
    const town = await erario.town();
    const ordens = ['VEN', 'VNE', 'EVN', 'ENV', 'NVE', 'NEV'];
    for (const [indice, ordem] of ordens.entries()) {
      const velha = notaNacional({ numero: 10 + indice });
      const nova = notaNacional({ numero: 20 + indice, substitui: { chave: velha.chave } });
      const xml = { V: velha.xml, N: nova.xml, E: velha.evento('substituicao', { chaveDaSubstituta: nova.chave }) };
      for (const letra of ordem) await receberDoAdn(town.session, [xml[letra]]);
    }
    expect((await livros(town)).sort()).toEqual([
      ...['10 SUBSTITUIDA', '11 SUBSTITUIDA', '12 SUBSTITUIDA', '13 CANCELADA', '14 CANCELADA', '15 CANCELADA'],
      ...ordens.map((_, indice) => `${20 + indice} NORMAL`),
    ]);
    expect(new Set((await documentos(town)).map(({ situacao }) => situacao))).toEqual(new Set(['ESCRITURADO']));
  });

  test('events reach their notes, even those that came first or whose replacement never comes', async () => {
    const { town, passar } = await comAdn();
    const [cedo, sozinha, pedida] = [1, 2, 3].map((numero) => notaNacional({ numero }));
    await receberDoAdn(town.session, [
      ...[
        cedo.evento('cancelamento_de_oficio'),
        sozinha.xml,
        sozinha.evento('substituicao', { chaveDaSubstituta: cedo.chave }),
      ],
      ...[pedida.xml, pedida.evento('pedido_de_cancelamento'), pedida.evento('contestacao_do_tomador')],
    ]);
    expect(await livros(town)).toEqual(['2 NORMAL', '3 NORMAL']);
    await receberDoAdn(town.session, [cedo.xml]);
    await passar(121);
    expect(await lista(town, 'nfses', 'numero eventos { tipo autor }')).toEqual([
      { numero: '2', eventos: [{ tipo: 'CANCELAMENTO', autor: 'PRESTADOR' }] },
      { numero: '3', eventos: [{ tipo: 'CONTESTACAO', autor: 'TOMADOR' }] },
      { numero: '1', eventos: [{ tipo: 'CANCELAMENTO', autor: 'MUNICIPIO' }] },
    ]);
  });

  test('a note that its customer had declared gives way to the note itself', async () => {
    const town = await erario.town();
    const dados = {
      prestador: DE_BELEM,
      dps: { item: '07.02', tomador: CLIENTE },
      tributacao: { retencao: 'tomador' },
    };
    const declarar = (numero, emitidaEm, chaveDeAcesso = null, valorServicos = 100_000n) => {
      const { teor } = nota({ ...dados, dps: { ...dados.dps, valorServicos }, emitidaEm });
      teor.tributacao.recolhimento = 'retido';
      const nova = { origem: 'declarada', canal: 'portal', empresaId: null, memoria: null };
      return town.act((act) => escriturar(act, [{ ...nova, numero, emitidaEm, chaveDeAcesso, teor }]));
    };
    const [sete, oito] = [7, 8].map((numero) => notaNacional({ numero, ...dados }));
    await declarar(7n, new Date('2024-03-10T13:00:00Z'));
    await declarar(7n, new Date('2025-01-10T13:00:00Z'));
    await declarar(80n, new Date('2025-01-10T13:00:00Z'), oito.chave);
    await receberDoAdn(town.session, [sete.xml, oito.xml, oito.evento('cancelamento')]);
    expect(await livros(town)).toEqual(['7 NORMAL', '7 SUBSTITUIDA', '80 SUBSTITUIDA', '7 NORMAL', '8 CANCELADA']);

    // Two series may share a number, and one note is only one of them. This one denies what its customer withheld.
    await declarar(9n, new Date('2025-01-10T13:00:00Z'), null, 500n);
    await declarar(9n, new Date('2025-01-09T13:00:00Z'));
    await receberDoAdn(town.session, [notaNacional({ ...dados, numero: 9, tributacao: { regime: 'simples' } }).xml]);
    expect((await livros(town)).slice(5)).toEqual(['9 NORMAL', '9 SUBSTITUIDA', '9 NORMAL']);
    expect((await documentos(town)).map(({ observacao }) => observacao)).toEqual([
      ...[null, null, null],
      expect.stringMatching(/declarado com R\$\s50,00 de ISS/),
    ]);
  });
});
