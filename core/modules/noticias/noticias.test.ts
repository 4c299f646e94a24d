import { createHash } from 'node:crypto';
import { attach, PDF } from '../../../test/attachments.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { sql } from '../../platform/index.js';

const erario = useInstallation();

const NOTICIA = { especie: 'NOTICIA', titulo: 'Novo horário', texto: 'Das 8h às 14h.', publicarEm: '2025-01-15' };
const sha256 = (conteudo) => createHash('sha256').update(conteudo).digest('hex');

const salvar = async (cidade, mudancas) =>
  (await cidade.mutate('salvarNoticia', { ...NOTICIA, ...mudancas }, 'noticia { id }')).id;
const publicada = async (cidade, id, selecao) =>
  (await cidade.visitor.query(`{ noticiaPublicada(id: "${id}") { ${selecao} } }`)).noticiaPublicada;

async function noPortal(cidade) {
  const lido = await cidade.visitor.query('{ noticiasEmDestaque { titulo } noticiasPublicadas { nodes { titulo } } }');
  return [lido.noticiasEmDestaque, lido.noticiasPublicadas.nodes].map((lista) =>
    lista.map(({ titulo }) => titulo).join(' '),
  );
}

test("a visitor reads what is out, the pinned first, and a scheduled one from midnight on the town's clocks", async () => {
  const cidade = await erario.town();
  const antiga = await salvar(cidade, { titulo: 'Antiga' });
  await salvar(cidade, { titulo: 'Breve', destaqueAte: '2025-01-19' });
  const rascunho = await salvar(cidade, { titulo: 'Rascunho', publicarEm: null });
  const agendada = await salvar(cidade, { titulo: 'Agendada', publicarEm: '2025-01-20' });
  await cidade.mutate('fixarNoticia', { id: antiga, fixada: true });

  // Santarém is three hours behind UTC.
  erario.app.clock = () => new Date('2025-01-20T02:59:59Z');
  expect(await noPortal(cidade)).toEqual(['Antiga Breve', 'Breve Antiga']);
  expect([await publicada(cidade, agendada, 'id'), await publicada(cidade, rascunho, 'id')]).toEqual([null, null]);
  erario.app.clock = () => new Date('2025-01-20T03:00:00Z');
  expect(await noPortal(cidade)).toEqual(['Antiga Agendada', 'Agendada Breve Antiga']);

  await salvar(cidade, { id: antiga, versao: 2, titulo: 'Corrigida', publicarEm: null });
  await expect(salvar(cidade, { id: antiga, versao: 2, titulo: 'Outra' })).rejects.toMatchObject(
    refusal('CONFLITO', 'Título'),
  );
  await expect(salvar(cidade, { id: antiga, especie: 'EDITAL' })).rejects.toMatchObject({ campo: 'especie' });
  expect(await publicada(cidade, antiga, 'titulo publicadaEm')).toEqual({
    titulo: 'Corrigida',
    publicadaEm: '2025-01-15T15:00:00.000Z',
  });
  await expect(salvar(cidade, { publicarEm: '2025-01-19' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'já passou'),
  );
  await expect(salvar(await cidade.as('atendente'))).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
});

test('an edital never changes once it is out, and its proof outlasts its withdrawal', async () => {
  const cidade = await erario.town();
  await expect(attach(cidade, Buffer.from('<html>'), 'lista.pdf', 'noticia')).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não é um PDF'),
  );
  const { id: arquivoId } = await attach(cidade, PDF, 'relação.pdf', 'noticia');
  const edital = { especie: 'EDITAL', titulo: 'Edital 1', texto: 'Ficam notificados\r\nos proprietários.', arquivoId };
  const id = await salvar(cidade, edital);
  const resumo = sha256('Edital 1\n\nFicam notificados\nos proprietários.');
  const { pdf, ...resumos } = await publicada(cidade, id, 'pdf sha256 sha256DoPdf');
  expect(resumos).toEqual({ sha256: resumo, sha256DoPdf: sha256(PDF) });
  expect(await cidade.visitor.download(pdf)).toEqual(PDF);

  await expect(salvar(cidade, { ...edital, id, texto: 'Outro.' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'não muda'),
  );
  for (const fraude of [
    sql`update noticia set texto = 'Outro.'`,
    sql`update noticia set publicada_em = '2024-01-01'`,
    sql`delete from noticia`,
  ])
    await expect(cidade.act((act) => act.query(fraude))).rejects.toThrow();

  const agendado = await salvar(cidade, { especie: 'EDITAL', publicarEm: '2025-01-16' });
  await cidade.mutate('retirarNoticia', { id: agendado, motivo: 'Erro.' });
  erario.today('2025-01-16');
  await expect(cidade.mutate('certificarPublicacao', { id: agendado })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'não chegou a ser publicado'),
  );
  const { pdf: link } = await publicada(cidade, id, 'pdf');
  await cidade.mutate('retirarNoticia', { id, motivo: 'Fim do prazo.' });
  expect([await noPortal(cidade), (await cidade.visitor.fetch(link)).status]).toEqual([['', ''], 404]);

  const { certidoes, arquivo } = await cidade.mutate(
    'certificarPublicacao',
    { id },
    'noticia { certidoes { pdf } arquivo { url } }',
  );
  const certidao = (await pdfPages(await cidade.download(certidoes[0].pdf))).join(' ');
  for (const trecho of ['15/01/2025 12:00', 'retirado em 16/01/2025 12:00', 'Ficam notificados', resumo, sha256(PDF)])
    expect(certidao).toContain(trecho);
  expect(await cidade.download(arquivo.url)).toEqual(PDF);
});
