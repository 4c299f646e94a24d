import { createHash } from 'node:crypto';
import { attach, PDF } from '../../../test/attachments.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { sql } from '../../platform/index.js';

const erario = useInstallation();

async function balcao() {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const [maria, casa] = [await cidade.contribuinte(MARIA), await cidade.imovel('casa')];
  return { cidade, maria, casa, atendente: await cidade.as('atendente') };
}

const anotar = (quem, { id }, dados = {}) =>
  quem.mutate('anotar', { assuntoId: id, texto: 'Trouxe a escritura.', ...dados }, 'anotacao { id anexos { url } }');

const lista = async (quem, { id }, campos = 'texto', filtro = '{}') =>
  (await quem.query(`{ anotacoes(assuntoId: "${id}", filtro: ${filtro}) { nodes { ${campos} } } }`)).anotacoes.nodes;

test('a note keeps its lines, author and time; it is withdrawn with a reason, and never edited', async () => {
  const { cidade, casa, atendente } = await balcao();
  await expect(anotar(atendente, casa, { texto: ' \n ' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '', 'texto'),
  );
  const { id } = await anotar(atendente, casa, { texto: ' Cão bravo.\r\nAvisar antes. ', alerta: true });
  await expect(cidade.mutate('retirarAnotacao', { id, motivo: ' ' })).rejects.toMatchObject({ campo: 'motivo' });
  await cidade.mutate('retirarAnotacao', { id, motivo: 'Era o vizinho' });

  expect(await lista(atendente, casa, 'texto alerta ato { autor praticadoEm } retirada { autor motivo }')).toEqual([
    {
      texto: 'Cão bravo.\nAvisar antes.',
      alerta: false,
      ato: { autor: 'atendente', praticadoEm: '2025-01-15T15:00:00.000Z' },
      retirada: { autor: 'Administração', motivo: 'Era o vizinho' },
    },
  ]);
  await expect(cidade.mutate('destacarAnotacao', { id, alerta: true })).rejects.toThrow('já foi retirada');
  await expect(cidade.act((act) => act.query(sql`update anotacao set texto = 'x'`))).rejects.toThrow('só aceita');
});

test('an alert can be lifted, and notes follow a merge under either id', async () => {
  const { cidade, maria } = await balcao();
  const joao = await cidade.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'Maria' }, 'contribuinte { id }');
  const { id } = await anotar(cidade, maria, { texto: 'um', alerta: true });
  await anotar(cidade, joao, { texto: 'dois', alerta: true });
  await cidade.mutate('destacarAnotacao', { id, alerta: false });
  await cidade.mutate('unificarContribuintes', { principalId: maria.id, duplicadoId: joao.id, motivo: 'A mesma' });

  expect(await lista(cidade, joao)).toEqual([{ texto: 'dois' }, { texto: 'um' }]);
  const { anotacoes } = await cidade.contribuinte(MARIA, 'anotacoes(filtro: { alerta: true }) { nodes { texto } }');
  expect(anotacoes.nodes).toEqual([{ texto: 'dois' }]);
});

test('an attachment comes back whole, as a download, and only to staff who may see its subject', async () => {
  const { cidade, maria, atendente } = await balcao();
  const enviado = await attach(atendente, PDF);
  expect(enviado.sha256).toBe(createHash('sha256').update(PDF).digest('hex'));
  expect((await cidade.fetch(enviado.url)).status).toBe(404);
  const { id, anexos } = await anotar(atendente, maria, { arquivoIds: [enviado.id] });

  const resposta = await (await cidade.as('tesouraria')).fetch(anexos[0].url);
  expect(resposta.headers.get('content-disposition')).toMatch(/^attachment; filename="?escritura.pdf/);
  expect(Buffer.from(await resposta.arrayBuffer())).toEqual(PDF);

  const topografo = await cidade.as('admin', ['anotacoes.ler', 'anotacoes.escrever', 'imoveis.ler']);
  for (const outro of [topografo, await cidade.as('parceiro'), await titular(cidade, MARIA)]) {
    expect((await outro.fetch(enviado.url)).ok).toBe(false);
    await expect(lista(outro, maria)).rejects.toThrow();
    await expect(outro.mutate('retirarAnotacao', { id, motivo: 'x' })).rejects.toThrow();
  }
  await cidade.mutate('retirarAnotacao', { id, motivo: 'É de outra pessoa' });
  expect((await cidade.fetch(enviado.url)).status).toBe(404);
});

test("attaching gives no reach over rolls, bank files or a colleague's uploads", async () => {
  const { cidade, casa, atendente } = await balcao();
  const [cadastro, alheio] = [await cidade.upload(PDF), (await attach(cidade, PDF)).id];
  expect((await atendente.fetch(`arquivos/${cadastro}`)).status).toBe(404);
  expect((await atendente.fetch('arquivos', { method: 'POST', body: 'a;b' })).status).toBe(403);
  for (const [quem, arquivoId] of [
    [atendente, cadastro],
    [atendente, alheio],
    [cidade, cadastro],
  ]) {
    await expect(anotar(quem, casa, { arquivoIds: [arquivoId] })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  }
  await expect(attach(await cidade.as('parceiro'), PDF)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect(await lista(cidade, casa)).toEqual([]);
});

test('an attachment is judged by its content and size, whatever its name says', async () => {
  const cidade = await erario.town();
  const zip = (...nomes) => Buffer.from(`PK\x03\x04${nomes.join()}`);
  expect((await attach(cidade, Buffer.from('ffd8ffe0', 'hex'), 'Fachada.JPEG')).nome).toBe('Fachada.JPEG');
  expect((await attach(cidade, PDF, 'recibo.html')).nome).toBe('recibo.html.pdf');
  expect((await attach(cidade, zip('word/document.xml'), 'ofício')).nome).toBe('ofício.docx');
  for (const conteudo of ['<html>', 'MZ', zip('fotos/a.jpg'), zip('word/document.xml', 'word/vbaProject.bin')]) {
    await expect(attach(cidade, conteudo)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'Salve-o como PDF'));
  }
  await expect(attach(cidade, '')).rejects.toThrow('está vazio');
  await expect(attach(cidade, Buffer.concat([PDF, Buffer.alloc(20 * 2 ** 20)]))).rejects.toThrow('limite de 20 MB');
});

test('a taxpayer sees her own record and property, but neither their notes nor their history', async () => {
  const { cidade } = await balcao();
  const maria = await titular(cidade, MARIA);
  const ler = (campos) => maria.query(`{ representacoes { contribuinte { ${campos} } } }`);
  expect(JSON.stringify(await ler('imoveis { nodes { inscricao } }'))).toContain('casa');
  for (const campo of ['anotacoes { totalCount }', 'historico { totalCount }', 'versao']) {
    for (const campos of [campo, `imoveis { nodes { ${campo} } }`]) {
      await expect(ler(campos)).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
    }
  }
});
