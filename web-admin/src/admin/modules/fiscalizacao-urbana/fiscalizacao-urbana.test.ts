import jpeg from 'jpeg-js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { empresa } from '../../../../../test/iss.js';
import { lerProcesso, servidor } from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../../test/town.js';
import { fotoDeObra } from '../../../../../core/demo/processos/foto-de-obra.js';

const erario = useInstallation();
const browser = useBrowser();

test('an inspector on a phone photographs, notifies, embargoes, goes back and fines; the counter and the owner see it', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const [ana, maria] = [await servidor(cidade, 'Ana'), await titular(cidade, MARIA)];
  const tab = await browser.open(cidade, 'admin/', { as: ana, phone: true });
  await tab.page.browserContext().overridePermissions(new URL(cidade.address).origin, ['geolocation']);
  await tab.page.setGeolocation({ latitude: -2.443061, longitude: -54.708333, accuracy: 8 });
  await tab.click('Menu');
  await tab.check('urbana-menu');
  await tab.click('Fiscalização urbana');
  await tab.see('Nenhuma fiscalização aqui');
  await tab.click('Nova fiscalização');

  await tab.fill({ 'Procurar imóvel ou empresa': 'sao joao 10' });
  await tab.click('Rua São João, 10');
  await tab.fill({ Relato: 'Laje em construção, e entulho no terreno.' });
  await tab.page.setOfflineMode(true);
  await tab.attach('Fotografar', 'IMG_1.png', fotoDeObra(2000));
  await tab.see('Enviar de novo');
  await tab.page.setOfflineMode(false);
  await tab.click('Enviar de novo');
  await tab.see('Enviada');
  await tab.fill({ 'Legenda da foto 1': 'Fachada' });
  await tab.click('Usar a minha localização');
  await tab.see('-2.443061, -54.708333');
  await tab.check('urbana-nova');
  await tab.click('Abrir fiscalização');
  await tab.see('Processo nº 1/2025', 'Fachada');

  const processoId = tab.page.url().split('/').at(-1);
  const { vistorias } = (
    await lerProcesso(ana, processoId, 'fiscalizacaoUrbana { vistorias { andamento { pecas { url } } } }')
  ).fiscalizacaoUrbana;
  expect(jpeg.decode(await ana.download(vistorias[0].andamento.pecas[0].url))).toMatchObject({
    width: 1600,
    height: 1200,
  });

  await tab.click('Notificar');
  await tab.choose('Infração', 'Manter terreno sem limpeza');
  await tab.fill({ 'O que deve ser feito': 'Retirar o entulho.', Prazo: '10' });
  await tab.click('Recebeu em mãos, agora');
  await tab.fill({ 'Quem recebeu': 'Maria da Conceição' });
  await tab.check('urbana-notificar');
  await tab.click('Emitir notificação');
  await tab.see('No prazo', '27/01/2025');
  await tab.click('Embargar');
  await tab.fill({ 'Dispositivo legal': 'Lei 1, art. 2º', 'O que deve ser feito': 'Obter o alvará.' });
  await tab.click('Recusou-se a receber');
  await tab.fill({ 'Quem se recusou': 'Pedro, mestre de obras', Testemunha: 'Rui, RG 1' });
  await tab.click('Embargar a obra');
  await tab.see('Em vigor');
  await tab.check('urbana-processo');

  erario.today('2025-01-29');
  await tab.go('admin/');
  await tab.click('1 local espera a sua visita');
  await tab.see('Atrasada');
  await tab.check('urbana-retornos');
  await tab.click('Rua São João, 10');
  await tab.click('Registrar vistoria');
  await tab.fill({ Relato: 'O entulho continua lá.' });
  await tab.check('urbana-retorno');
  await tab.click('Salvar vistoria');
  await tab.see('29/01/2025 12:00, por Ana');
  await tab.click('Multar por descumprimento');
  await tab.see('R$ 300,00');
  await tab.check('urbana-multar');
  await tab.click('Lavrar o auto');
  await tab.see('Virou multa');

  const balcao = await browser.open(cidade, `admin/imoveis/${(await cidade.imovel('casa')).id}`, { as: cidade });
  await balcao.see('Auto de embargo nº 1/2025, de 15/01/2025: em vigor');
  await balcao.check('urbana-balcao');
  await balcao.go('admin/relatorios-urbanos');
  await balcao.choose('Situação', 'Encerradas');
  await balcao.see('Virou multa');
  await balcao.check('urbana-notificacoes');
  await balcao.click('Por bairro');
  await balcao.see('Notificações em aberto');
  await balcao.check('urbana-bairros');
  expect(await balcao.saved('Exportar')).toContain('Centro;2;0;1;0;0;1;1;300,00');

  await tab.click('Levantar');
  await tab.fill({ Motivo: 'Alvará concedido.' });
  await tab.press('Enter');
  await tab.see('Levantada');

  const portal = await browser.open(cidade, `processos/${processoId}`, { as: maria });
  await portal.see('O que a fiscalização determinou', 'Alvará concedido.', 'Fachada');
  await portal.check('urbana-portal');
});

test('a complaint becomes an inspection of a place, whose company is named there and then closed', async () => {
  const cidade = await erario.town();
  const [ana, oficina, vizinho] = [
    await servidor(cidade, 'Ana'),
    await empresa(cidade),
    await cidade.cidadao('v@exemplo.test'),
  ];
  const tipo = {
    nome: 'Denúncias',
    descricao: 'De teste',
    categoria: 'OUVIDORIA',
    noPortal: true,
    etapas: [{ nome: 'Triagem' }],
  };
  const { codigo } = await cidade.mutate('salvarTipoDeProcesso', tipo, 'tipo { codigo }');
  const { id } = await vizinho.mutate(
    'abrirProcesso',
    { tipo: codigo, texto: 'Fumaça o dia todo.' },
    'processo { id }',
  );
  const tab = await browser.open(cidade, `admin/processos/${id}`, { as: ana, phone: true });
  await tab.click('Fiscalizar o local');
  await tab.see('nada da denúncia é copiado');
  await tab.fill({ Local: 'Galpão atrás da igreja' });
  await tab.click('Abrir fiscalização');
  await tab.see('Processo nº 2/2025');
  await tab.click('Registrar vistoria');
  await tab.fill({ Relato: 'Pintura a céu aberto.' });
  await tab.click('Salvar vistoria');
  await tab.see('identifique antes o responsável');
  await tab.click('Identificar o responsável');
  await tab.fill({ 'Procurar imóvel ou empresa': 'oficina' });
  await tab.see(`Empresa ${oficina.inscricao}`);
  await tab.check('urbana-identificar');
  await tab.click('Oficina Tapajós Ltda');
  await tab.click('Salvar responsável');
  await tab.see('Corrigir o responsável');
  await tab.click('Interditar');
  await tab.fill({ 'Dispositivo legal': 'Lei 1, art. 3º', 'O que deve ser feito': 'Instalar uma cabine.' });
  await tab.click('Interditar o local');
  await tab.see('Em vigor', 'Ainda não houve');

  await tab.go(`admin/empresas/${oficina.id}`);
  await tab.see('Auto de interdição nº 1/2025, de 15/01/2025: em vigor');
  await tab.check('urbana-empresa');
});
