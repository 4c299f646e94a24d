import { useBrowser } from '../../../../../test/browser.js';
import { cienciaDaDecisao, julgar } from '../../../../../test/contencioso.js';
import { comNotificacoes } from '../../../../../test/divida.js';
import { useInstallation } from '../../../../../test/installation.js';
import { servidor } from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const ultima = async (cidade) => ({
  processoId: (await cidade.query('{ impugnacoes(first: 1) { nodes { processo { id } } } }')).impugnacoes.nodes[0]
    .processo.id,
});

test('a taxpayer challenges her IPTU from her debts, and appeals against the part that she loses', async () => {
  const cidade = await erario.assessed(CASA);
  await comNotificacoes(cidade);
  const [maria, bia] = [
    await titular(cidade, MARIA),
    await servidor(cidade, 'Bia Julgadora', { papeis: ['julgador'] }),
  ];
  const tab = await browser.open(cidade, `painel/${maria.contribuinteId}/debitos`, { as: maria });
  await tab.click('Não concordo com um débito');
  await tab.see('O prazo vai até 17/02/2025');
  await tab.fill({ Razões: 'A edícula foi demolida.' });
  await tab.check('portal-impugnar');
  await tab.click('Apresentar a impugnação');
  await tab.see('O que se discute', 'Cobrança suspensa', 'Principal impugnado: R$ 978,00');

  const disputa = await ultima(cidade);
  await julgar(bia, disputa, [{ IPTU: '500.00' }]);
  await tab.go(`processos/${disputa.processoId}`);
  await tab.see('Saiu uma decisão');
  expect(await tab.text()).not.toContain('500,00');
  await cienciaDaDecisao(cidade, disputa, '2025-01-15');
  await tab.go(`processos/${disputa.processoId}`);
  await tab.see('O prazo para recorrer vai até 17/02/2025', 'Exonera de R$ 406,00');
  await tab.check('portal-decisao');
  await tab.click('Recorrer');
  await tab.fill({ Razões: 'A área toda está errada.' });
  await tab.click('Enviar o recurso');
  await tab.see('Em segunda instância', 'Com recurso');
});

test('the counter takes a late challenge, which a judge admits and upholds, and the town sets its limit', async () => {
  const cidade = await erario.assessed(LOTE.replace(MARIA, JOAO));
  await comNotificacoes(cidade);
  erario.today('2025-05-05');
  const bia = await servidor(cidade, 'Bia Julgadora', { papeis: ['julgador'] });
  const rito = await browser.open(cidade, 'admin/contencioso', { as: cidade });
  await rito.see('Nenhuma impugnação para você ver');
  await rito.click('Instâncias e alçadas');
  await rito.see('Há um valor de exemplo');
  await rito.fill({ Alçada: '600', 'Fundamento legal': 'Lei 1/2020, art. 9º' });
  await rito.check('rito');
  await rito.click('Salvar');
  await rito.see('Rito salvo.');

  const { id } = await cidade.contribuinte(JOAO);
  const atendente = await servidor(cidade, 'Téo', { papeis: ['atendente'] });
  const balcao = await browser.open(cidade, `admin/contribuintes/${id}`, { as: atendente });
  await balcao.click('Marcar vencidos');
  await balcao.click('Impugnar');
  await balcao.see('O prazo acabou em 17/02/2025');
  await balcao.fill({ Razões: 'O lote foi desapropriado.' });
  await balcao.check('balcao-impugnar');
  await balcao.click('Apresentar a impugnação');
  await balcao.see('Cobrança não suspensa');

  const tab = await browser.open(cidade, 'admin/contencioso?com=eu', { as: bia });
  await tab.see('Fora do prazo', 'R$ 630,00');
  await tab.check('contencioso');
  await tab.click('1/2025');
  await tab.click('Admitir como tempestiva');
  await tab.fill({ 'Por que ela é tempestiva': 'O carnê foi a outro endereço.' });
  await tab.click('Admitir e suspender');
  await tab.see('Cobrança suspensa');
  await tab.click('Julgar');
  await tab.choose('Resultado', 'Procedente em parte');
  await tab.fill({ 'IPTU 2025': '700', Fundamentos: 'O decreto prova a desapropriação.' });
  await tab.click('Conferir o efeito');
  await tab.see('lavre outro auto de infração');
  await tab.choose('Resultado', 'Procedente: nada');
  await tab.click('Conferir o efeito');
  await tab.see('o lançamento de R$ 630,00 é cancelado', 'A exoneração passa de R$ 600,00');
  await tab.click('Assinar a decisão');
  await tab.see('Em segunda instância');

  await tab.go(`admin/debitos/${(await cidade.debitos('lote'))[0].id}`);
  await tab.see('Impugnações', 'A cobrança do que foi impugnado está suspensa');
  await tab.check('debito-impugnado');
});
