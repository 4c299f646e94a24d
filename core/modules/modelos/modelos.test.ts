import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { refusal } from '../../../test/client.js';
import { comCertificado } from '../../../test/divida.js';
import { useInstallation } from '../../../test/installation.js';
import { CARTA, COM_TIPOS_DE_TESTE, emitirDocumento, PARECER } from '../../../test/modelos.js';
import { pdfPages, pdfSignatures, scanPdf } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { read, sql } from '../../platform/index.js';
import { setCrest, storeCrest } from '../../platform/tenancy/crest.js';
import { conferirModelosDosPlugins, modeloPadrao } from './modelo.js';
import { impedimentoParaEmitir, pdfsDosDocumentos, tornarSemEfeito } from './index.js';

const erario = useInstallation(COM_TIPOS_DE_TESTE);

const tipo = CARTA.codigo;
const ver = async (quem, id, campos) => (await quem.query(`{ documento(id: "${id}") { ${campos} } }`)).documento;
const pdfDe = async (quem, id) => quem.download((await ver(quem, id, 'pdf')).pdf);
const salvar = (cidade, corpo, resto) =>
  cidade.mutate('salvarModelo', { tipo, corpo, motivo: 'Nova redação', ...resto }, 'modelo { versao padrao corpo }');

test("every kind's default wording is sound", async () => {
  const { modelos } = await (await erario.town()).query('{ modelos { tipo defeito } }');
  expect(modelos.filter(({ defeito }) => defeito)).toEqual([]);
  expect(new Set(modelos.map((modelo) => modelo.tipo)).size).toBe(modelos.length);
});

test('each save is a new version with its author and reason, and an earlier one or the default can come back', async () => {
  const cidade = await erario.town();
  const restaurar = (numero) =>
    cidade.mutate('restaurarModelo', { tipo, numero, motivo: 'Engano' }, 'modelo { versao padrao corpo }');
  await salvar(await cidade.as('procurador'), '<p>Um {{ devedor }}</p>', { versaoLida: 0 });
  await salvar(cidade, '<p>Dois {{ devedor }}</p>');
  await expect(salvar(cidade, '<p>Três {{ devedor }}</p>', { versaoLida: 1 })).rejects.toMatchObject(
    refusal('CONFLITO', 'versão 2'),
  );
  await expect(salvar(cidade, '<p>Três</p>')).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'CTN, art. 202', 'corpo'),
  );
  await expect(salvar(cidade, '{{ devedor }}', { motivo: ' ' })).rejects.toMatchObject({ campo: 'motivo' });
  await expect(salvar(await cidade.as('atendente'), '{{ devedor }}')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect(restaurar(9)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  expect(await restaurar(1)).toEqual({ versao: 3, padrao: false, corpo: '<p>Um {{ devedor }}</p>' });
  expect(await restaurar()).toEqual({ versao: 4, padrao: true, corpo: expect.stringContaining('Carta de cobrança') });

  const { modelo } = await cidade.query(`{ modelo(tipo: "${tipo}") { versoes { nodes { numero autor motivo } } } }`);
  expect(modelo.versoes.nodes.map((versao) => Object.values(versao).join())).toEqual([
    '4,Administração,Engano',
    '3,Administração,Engano',
    '2,Administração,Nova redação',
    '1,procurador,Nova redação',
  ]);
});

test("a plugin's wording takes the place of the default, and must be for a kind that exists", async () => {
  const com = (modelos) => ({
    app: { all: (lista) => erario.app.all(lista), plugins: { of: async () => [{ nome: 'vila', modelos }] } },
  });
  expect(await modeloPadrao(com({ [tipo]: '<p>Da vila</p>' }), CARTA)).toBe('<p>Da vila</p>');
  await expect(conferirModelosDosPlugins(com({ crata: 'x' }))).rejects.toThrow('"crata" não é um tipo de documento');
});

test('a saved template that lacks what a later release requires stops the issue, and says so', async () => {
  const cidade = await erario.town();
  await salvar(cidade, '<p>{{ devedor }}</p>');
  const exigente = {
    ...CARTA,
    campos: { ...CARTA.campos, processo: { rotulo: 'Processo', exemplo: '1', exigidoPor: 'CTN, art. 202, V' } },
  };
  await expect(emitirDocumento(cidade, exigente)).rejects.toThrow(/Corrija o modelo de "Carta de teste".*art. 202, V/);
});

test('a documento keeps the wording, the letterhead and the date of its issue, and the database refuses to change it', async () => {
  const cidade = await erario.town();
  const antigo = await emitirDocumento(cidade, {
    ...CARTA,
    modeloPadrao: '<p>Padrão antigo, {{ devedor }}, {{ data }}</p>',
  });
  await salvar(cidade, '<p>Texto novo, {{ devedor }}</p>');
  const novo = await emitirDocumento(cidade, CARTA);
  await cidade.act((act) => act.query(sql`update tenant set orgao = 'Órgão renomeado'`));
  erario.today('2025-06-01');

  const pdf = await pdfDe(cidade, antigo);
  const [pagina] = await pdfPages(pdf);
  expect(pagina).toContain('Padrão antigo, Fulana de Tal, 15/01/2025');
  expect(pagina).toContain(cidade.session.tenant.orgao);
  expect((await pdfDe(cidade, antigo)).equals(pdf)).toBe(true);
  expect([await ver(cidade, antigo, 'versaoDoModelo'), await ver(cidade, novo, 'versaoDoModelo')]).toEqual([
    { versaoDoModelo: null },
    { versaoDoModelo: 1 },
  ]);

  await cidade.act((act) => tornarSemEfeito(act, [novo], 'Substituída'));
  for (const comando of [
    sql`update documento set dados = '{}' where id = ${antigo}`,
    sql`update documento set sem_efeito = null where id = ${novo}`,
    sql`delete from documento`,
    sql`update matriz_de_documento set corpo = ''`,
    sql`update versao_do_modelo set corpo = ''`,
    sql`delete from impressao_de_documento`,
  ])
    await expect(cidade.act((act) => act.query(comando))).rejects.toThrow(/só aceita inclusões|permission denied/);
});

test('every page has the letterhead, the code and its number, and the QR code leads to the public check', async () => {
  const cidade = await erario.town();
  const imagem = new PNG({ width: 64, height: 64 });
  imagem.data.fill(Buffer.from([20, 90, 60, 255]));
  const brasao = await storeCrest(cidade.session, PNG.sync.write(imagem));
  cidade.session = { ...cidade.session, tenant: await cidade.act((act) => setCrest(act, brasao)) };
  await comCertificado(cidade);
  const debitos = { ...CARTA.campos.debitos.exemplo, linhas: Array(50).fill(['IPTU 2023', '10/04/2023', 'R$ 19,56']) };
  const id = await emitirDocumento(cidade, CARTA, {
    exemplo: true,
    dados: { devedor: 'D’Ávila <b>& Filhos', debitos },
  });
  const [{ codigo }, pdf] = [await ver(cidade, id, 'codigo'), await pdfDe(cidade, id)];
  if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, 'documento.pdf'), pdf);

  const paginas = await pdfPages(pdf);
  expect(paginas).toHaveLength(2);
  expect(paginas[0]).toContain('D’Ávila <b>& Filhos');
  paginas.forEach((pagina, indice) => {
    for (const texto of [
      'MUNICÍPIO DE',
      'valores de exemplo',
      codigo,
      `Página ${indice + 1} de 2`,
      'Débito Vencimento Valor',
    ])
      expect(pagina).toContain(texto);
  });
  expect(pdf.includes('/Subtype /Image')).toBe(true);
  expect(await scanPdf(pdf)).toEqual([expect.stringMatching(new RegExp(`/t/cidade-\\d+/conferir/${codigo}$`))]);
});

test('one PAdES signature covers a documento and its annexes, and an altered byte breaks it', async () => {
  const cidade = await erario.assessed(CASA);
  await comCertificado(cidade);
  await cidade.hurry();
  const [guia] = await cidade.carne('casa');
  const carta = await emitirDocumento(cidade, CARTA);
  const anexos = [
    { tipo: 'documento', id: carta },
    { tipo: 'guia', id: guia.id },
  ];
  const id = await emitirDocumento(cidade, PARECER, { anexos });
  expect(await ver(cidade, id, 'assinatura')).toEqual({ assinatura: 'PENDENTE' });

  const [[um], [outro]] = await Promise.all([1, 2].map(() => pdfsDosDocumentos(cidade.session, [id])));
  expect([um.id, um.nome]).toEqual([outro.id, expect.stringMatching(/^parecer-de-teste-no?-1-2025.pdf$/)]);
  const pdf = await pdfDe(cidade, id);
  const { assinatura, assinadoPor } = await ver(cidade, id, 'assinatura assinadoPor');
  expect(assinatura).toBe('ASSINADO');
  expect(await pdfPages(pdf)).toEqual(
    [`Assinado digitalmente por ${assinadoPor}`, 'Carta de cobrança', '842,10'].map((texto) =>
      expect.stringContaining(texto),
    ),
  );
  expect(await scanPdf(pdf)).toContain(guia.codigoBarras);

  const laudo = await pdfSignatures(pdf);
  expect(laudo.match(/Signature #/g)).toHaveLength(1);
  for (const texto of ['ETSI.CAdES.detached', 'SHA-256', assinadoPor, 'Total document signed', 'Signature is Valid'])
    expect(laudo).toContain(texto);
  pdf[pdf.indexOf('endstream') - 9] ^= 1;
  expect(await pdfSignatures(pdf)).toContain('Digest Mismatch');
});

test('with no valid certificate, a paper that needs one is neither issued nor drawn, and another says that it is unsigned', async () => {
  const cidade = await erario.town();
  await expect(emitirDocumento(cidade, PARECER)).rejects.toThrow('o município não tem certificado');
  expect(await read(cidade.session, (tx) => impedimentoParaEmitir(tx, CARTA))).toBeUndefined();
  await comCertificado(cidade);
  await cidade.hurry();
  const [parecer, carta] = [await emitirDocumento(cidade, PARECER), await emitirDocumento(cidade, CARTA)];

  erario.today('2099-01-02');
  expect(await read(cidade.session, (tx) => impedimentoParaEmitir(tx, PARECER))).toContain('venceu em 31/12/2098');
  await expect(pdfDe(cidade, parecer)).rejects.toThrow('venceu em 31/12/2098');
  const pdf = await pdfDe(cidade, carta);
  expect((await pdfPages(pdf))[0]).toContain('Documento sem assinatura digital.');
  expect(await pdfSignatures(pdf)).toContain('does not contain any signatures');
  expect(await ver(cidade, carta, 'assinatura assinadoPor')).toEqual({
    assinatura: 'SEM_ASSINATURA',
    assinadoPor: null,
  });

  erario.today('2025-01-16');
  expect(await pdfSignatures(await pdfDe(cidade, parecer))).toContain('Signature is Valid');
});

test("a paper that requires a signature is drawn unasked, and in the certificate's last three days so is any that can have one", async () => {
  const cidade = await erario.town();
  await comCertificado(cidade);
  const ids = [await emitirDocumento(cidade, PARECER), await emitirDocumento(cidade, CARTA)];
  async function assinaturasEm(dia) {
    erario.today(dia);
    await cidade.hurry();
    await cidade.hurry();
    return Promise.all(ids.map(async (id) => (await ver(cidade, id, 'assinatura')).assinatura));
  }
  expect(await assinaturasEm('2098-12-27')).toEqual(['ASSINADO', 'PENDENTE']);
  expect(await assinaturasEm('2098-12-30')).toEqual(['ASSINADO', 'ASSINADO']);
});

test('whoever has the code sees the summary alone, and why the paper no longer holds', async () => {
  const [cidade, outra] = [await erario.town(), await erario.town()];
  const id = await emitirDocumento(cidade, CARTA);
  const { codigo } = await ver(cidade, id, 'codigo');
  const conferir = async ({ visitor }, digitado = codigo) =>
    (await visitor.query(`{ verificarDocumento(codigo: "${digitado}") { veredito explicacao pdf dados { valor } } }`))
      .verificarDocumento;

  expect(await conferir(cidade, codigo.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o'))).toMatchObject({
    veredito: 'VALIDO',
    pdf: null,
    dados: [{ valor: 'Carta de teste nº 1/2025' }, { valor: 'R$ 978,00' }, { valor: '15/01/2025 12:00' }],
  });
  expect((await conferir(outra)).veredito).toBe('DESCONHECIDO');
  await cidade.act((act) => tornarSemEfeito(act, [id], 'Substituída pela nº 2/2025.'));
  expect(await conferir(cidade)).toMatchObject({
    veredito: 'SEM_VALIDADE',
    explicacao: expect.stringContaining('pela nº 2/2025'),
  });
});

test("staff read a documento with its kind's permission, its addressee only if it is meant for them, and each look is on record", async () => {
  const cidade = await erario.assessed(CASA, LOTE.replace(MARIA, JOAO));
  await comCertificado(cidade);
  const [maria, joao, tesouraria] = [
    await titular(cidade, MARIA),
    await titular(cidade, JOAO),
    await cidade.as('tesouraria'),
  ];
  const { contribuinteId } = maria;
  const carta = await emitirDocumento(cidade, CARTA, { contribuinteId });
  const parecer = await emitirDocumento(cidade, PARECER, { contribuinteId });
  const lista = async (quem) =>
    (await quem.query('{ documentos { nodes { id } } }')).documentos.nodes.map(({ id }) => id);
  const baixar = async (quem, id) => (await quem.fetch(`documentos/documento/${id}`)).status;

  expect(await Promise.all([cidade, tesouraria, maria, joao].map(lista))).toEqual([
    [parecer, carta],
    [carta],
    [carta],
    [],
  ]);
  await expect(ver(tesouraria, parecer, 'titulo')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect(await ver(maria, parecer, 'titulo')).toBeNull();
  expect(await Promise.all([tesouraria, maria, joao].map((quem) => baixar(quem, carta)))).toEqual([200, 200, 404]);
  expect(await Promise.all([tesouraria, maria, cidade.visitor].map((quem) => baixar(quem, parecer)))).toEqual([
    403, 404, 401,
  ]);

  const { consultas } = await cidade.contribuinte(MARIA, 'consultas(first: 50) { nodes { dados } }');
  expect(consultas.nodes.flatMap(({ dados }) => dados)).toEqual(expect.arrayContaining(['DOCUMENTOS', 'ARQUIVO']));
});

test('a sample is marked as one, and has no code or signature', async () => {
  const cidade = await erario.town();
  await comCertificado(cidade);
  const { url } = await cidade.mutate(
    'imprimirAmostraDoModelo',
    { tipo, corpo: '<p>Rascunho para {{ devedor }}</p>' },
    'arquivo { url }',
  );
  const pdf = await cidade.download(url);
  if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, 'amostra.pdf'), pdf);
  const [pagina] = await pdfPages(pdf);
  expect(pagina).toMatch(/Rascunho para Fulana de Tal.*Amostra sem valor/);
  expect(pagina).not.toContain('DOC-');
  expect(await pdfSignatures(pdf)).toContain('does not contain any signatures');
});
