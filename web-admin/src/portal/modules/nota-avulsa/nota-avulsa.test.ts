import { avulso, pedido } from '../../../../../test/avulsa.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa, OFICINA } from '../../../../../test/iss.js';
import { useMail } from '../../../../../test/mail.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const mail = useMail(erario);
const browser = useBrowser();

const EMAIL = 'cliente@exemplo.com.br';

async function preencher(tab, cliente) {
  await tab.fill({ 'CPF ou CNPJ do cliente': cliente, 'Nome ou razão social': 'Cliente', 'Valor do serviço': '1000' });
  await tab.click('Salvar o rascunho');
  await tab.see('Isto ainda não é uma nota fiscal');
}

async function confirmar(tab) {
  await tab.click('Confirmar o pedido');
  await tab.see('A nota sai quando ele for pago');
  await tab.click('Confirmar o pedido');
  await tab.see('código de barras');
}

async function pagar(town, tab, mudancas = {}) {
  const { guia } = await pedido(town, { id: tab.page.url().split('/').at(-1) });
  await town.pagar({ ...guia, pagoEm: '2025-01-15', ...mudancas });
}

test('on a phone, a draft is changed and confirmed, and its note appears by itself once paid', async () => {
  const town = await erario.town();
  const { id } = await avulso(town, { itens: ['14.01'] });
  const tab = await browser.open(town, `empresas/${id}`, { as: await titular(town, JOAO) });
  await tab.see('Busque, imprima ou envie');
  await tab.click('Pedir nota avulsa');
  await tab.see('Retenções federais');
  await tab.seeNo('Retenção do ISS');
  await preencher(tab, MARIA);
  await tab.check('avulsa-rascunho');
  await tab.click('Alterar');
  await tab.fill({ 'Valor do serviço': '800' });
  await tab.click('Salvar o rascunho');
  await tab.see('R$ 40,00');
  await confirmar(tab);
  await tab.check('avulsa-guia');

  await pagar(town, tab);
  await tab.see('A nota nº 1 foi emitida');
  await tab.check('avulsa-emitida');
  expect((await pdfPages(await tab.download('Abrir o PDF')))[0]).toContain('ELETRÔNICA AVULSA');
  await tab.click('Ver a nota');
  await tab.click('Enviar por e-mail');
  await tab.fill({ Para: `${EMAIL}, outro@exemplo.com.br`, Comentário: 'Obrigado' });
  await tab.click('Enviar a nota');
  expect((await mail.next(EMAIL)).text).toContain('Obrigado');
  await tab.go(`empresas/${id}`);
  await tab.see('Nota emitida');
  await tab.check('avulsa-inicio');
});

test('at the counter, a short payment asks for another guia, and a request is copied', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const tab = await browser.open(town, 'admin/notas-avulsas', { as: town });
  await tab.click('Nova nota avulsa');
  await tab.fill({ Prestador: 'Maria' });
  await tab.click('Maria da Conceição');
  await tab.fill({ Serviço: '14.01' });
  await tab.click('14.01');
  await preencher(tab, JOAO);
  await confirmar(tab);
  await pagar(town, tab, { valor: '30.00' });
  await tab.see('faltam R$ 20,00');
  await tab.click('Emitir outra guia');
  await tab.see('Guia nº 00000002');
  await tab.check('avulsa-balcao');
  await tab.click('Pedir outra igual');
  await tab.click('Salvar o rascunho');
  await tab.see('Isto ainda não é uma nota fiscal', 'R$ 1.000,00');
  await tab.go('admin/notas-avulsas');
  await tab.see('Nº 2', 'Aguardando pagamento');
  await tab.check('avulsas');
});

test('with no account, a note is checked by its three data or its link, and disputed from the mail', async () => {
  const town = await erario.town();
  const tomador = { cpfCnpj: MARIA, email: EMAIL };
  const { codigoDeVerificacao: codigo } = await emitir(town, await empresa(town), { tomador }, 'codigoDeVerificacao');
  const tab = await browser.open(town, 'conferir');
  await tab.click('É uma nota fiscal');
  await tab.fill({ 'CPF ou CNPJ do prestador': OFICINA, 'Número da nota': '1', 'Código de verificação': codigo });
  await tab.press('Enter');
  await tab.see('Nota fiscal autêntica');
  await tab.check('conferir-nota');
  await tab.go(`conferir/nfse-${OFICINA}-1-${codigo}`);
  expect((await pdfPages(await tab.download('Abrir o PDF')))[0]).toContain(codigo);

  await tab.go(`nota-recebida#${(await mail.next(EMAIL)).link.split('#')[1]}`);
  await tab.see('Você reconhece este serviço?');
  await tab.check('nota-recebida');
  await tab.click('Contestar');
  await tab.fill({ Explicação: 'Não contratei' });
  await tab.click('Enviar a contestação');
  await tab.see('Você contestou esta nota');
  const [{ eventos }] = (await town.query('{ nfses { nodes { eventos { id } } } }')).nfses.nodes;
  const resposta = { contestacaoId: eventos[0].id, justificativa: 'Há ordem de serviço' };
  await town.mutate('manterNfseContestada', resposta, 'contestacao { id }');
  await tab.page.reload();
  await tab.see('a prefeitura a manteve', resposta.justificativa);
});

test('a preview is saved as a PDF', async () => {
  const town = await erario.town();
  const { id } = await empresa(town, { itens: ['14.01'] });
  const tab = await browser.open(town, `empresas/${id}/notas/nova`, { as: await titular(town, OFICINA) });
  await tab.fill({ 'CPF ou CNPJ do cliente': MARIA, 'Valor do serviço': '1000' });
  await tab.click('Conferir a nota');
  expect(await tab.saved('Baixar a prévia')).toMatch(/^%PDF-/);
});
