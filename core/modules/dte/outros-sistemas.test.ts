import { readFileSync } from 'node:fs';
import { PDF } from '../../../test/attachments.js';
import { refusal } from '../../../test/client.js';
import { abrir, comCaixaPostal, NOTIFICACAO } from '../../../test/dte.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { anexo, servidor, setor } from '../../../test/processos.js';
import { useReceiver } from '../../../test/receiver.js';
import { MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1' } });
const parceiro = useReceiver();

const exemplo = (nome) => readFileSync(new URL(`../../../schema/examples/${nome}.graphql`, import.meta.url), 'utf8');
const ESCOPO = ['dte.ler', 'dte.enviar', 'eventos.ler'];
const TIPOS = ['comunicacao.enviada', 'comunicacao.ciente', 'comunicacao.respondida'];
const eventosDe = async (quem) => (await quem.query('{ eventos { nodes { tipo dados } } }')).eventos.nodes;

test('a system sends a notice with an attachment, hears of its ciência and reply, and fetches the termo', async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario);
  const [sistema, outro] = [await cidade.as('admin', ESCOPO), await cidade.as('admin', ESCOPO)];
  const webhook = { nome: 'Vigilância', url: parceiro.url, tipos: ['comunicacao.ciente'] };
  await cidade.mutate('salvarWebhook', webhook);
  const feed = sistema.subscribe(
    `subscription { eventoPublicado(after: "0", tipos: ${JSON.stringify(TIPOS)}) { tipo dados } }`,
  );
  const alheia = await notificar({}, outro);

  const arquivo = await sistema.fetch('arquivos?nome=laudo.pdf&finalidade=peca', { method: 'POST', body: PDF });
  const pedido = { cpfCnpj: MARIA, anexos: [{ arquivoId: (await arquivo.json()).id }], chave: 'vistoria 7' };
  const enviar = async () => (await sistema.query(exemplo('11-enviar-pelo-dte'), pedido)).enviarComunicacao.comunicacao;
  const { id, ...enviada } = await enviar();
  expect([enviada, (await enviar()).id]).toEqual([{ protocolo: '2/2025', decursoEm: '2025-01-27' }, id]);

  await abrir(maria, id);
  await maria.mutate('responderComunicacao', { comunicacaoId: id, texto: 'Segue.', anexos: [await anexo(maria)] });
  await until(() => feed.values.length >= 3 && parceiro.received.length > 0);
  await feed.close();
  const dados = { comunicacaoId: id, remetenteId: sistema.tokenId };
  expect(feed.values).toMatchObject(TIPOS.map((tipo) => ({ tipo, dados })));
  expect(parceiro.received[0].event.dados).toEqual({
    ...dados,
    forma: 'leitura',
    dia: '2025-01-15',
    prazoAte: '2025-01-30',
  });

  const { ciencia, respostas } = (await sistema.query(exemplo('12-acompanhar-no-dte'), { id })).comunicacao;
  const urls = [ciencia.termo.url, respostas.nodes[0].pecas[0].url];
  expect((await pdfPages(await sistema.download(urls[0]))).join(' ')).toContain('protocolo 2/2025');
  expect(await sistema.download(urls[1])).toEqual(Buffer.from(PDF));

  expect(await eventosDe(outro)).toMatchObject([{ dados: { comunicacaoId: alheia } }]);
  for (const url of urls) expect((await outro.fetch(url)).status).toBe(404);
  const comWebhooks = await cidade.as('admin', [...ESCOPO, 'webhooks.gerenciar']);
  await expect(comWebhooks.mutate('salvarWebhook', webhook)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'dte.todas'),
  );
});

test("a sector's own comunicado, its Tarefa and its addressees are not found by another sector or a system", async () => {
  const { cidade } = await comCaixaPostal(erario);
  const setorId = await setor(cidade, 'Auditoria');
  const [ana, bia] = [await servidor(cidade, 'Ana', { setorId }), await servidor(cidade, 'Bia', { setorId })];
  const pedido = { ...NOTIFICACAO, reservado: true, cpfCnpjs: [MARIA, '15350946056'] };
  const { id, comunicado } = await ana.run('enviarComunicado', pedido, 'comunicado { id }');
  const achados = async (quem) => {
    const { buscar, ...vistos } = await quem.query(`{
      tarefa(id: "${id}") { id } comunicado(id: "${comunicado.id}") { id } buscar(texto: "1/2025") { grupos { tipo } }
      tarefas(tipo: "enviarComunicado") { totalCount } comunicados { totalCount } comunicacoes { totalCount } }`);
    return [buscar.grupos.length, ...Object.values(vistos).map((visto) => visto?.totalCount ?? Number(Boolean(visto)))];
  };
  expect(await achados(bia)).toEqual([1, 1, 1, 1, 1, 1]);
  for (const estranho of [await servidor(cidade, 'Caio'), await cidade.as('fiscal')]) {
    expect(await achados(estranho)).toEqual([0, 0, 0, 0, 0, 0]);
    await expect(estranho.mutate('cancelarTarefa', { id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  }
  const trilha = await cidade.query(
    '{ atos(filtro: { tipo: "enviarComunicado" }) { nodes { alteracoes { nodes { depois } } } } }',
  );
  expect(trilha.atos.nodes).toHaveLength(1);
  expect(JSON.stringify(trilha)).not.toContain(MARIA);
});
