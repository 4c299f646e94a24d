import { useBrowser } from '../../../../../test/browser.js';
import {
  arquivoDoCartorio,
  cartorioDiz,
  cidadeComCda,
  comEndereco,
  noCartorio,
  rever,
} from '../../../../../test/cra.js';
import { comCdas } from '../../../../../test/divida.js';
import { flatLaw } from '../../../../../test/flat-law.js';
import { useInstallation } from '../../../../../test/installation.js';
import { cidadeEndividada } from '../../../../../test/parcelamento.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { titular } from '../../../../../test/representacao.js';
import { JOAO, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();
beforeAll(() => erario.app.plugins.add(flatLaw));

const DO_JOAO = LOTE.replace(`lote;${MARIA};Maria da Conceição`, `outro;${JOAO};João da Silva`);

test('an administrator sets up the CRA and a comarca', async () => {
  const { cidade } = await cidadeEndividada(erario);
  const tab = await browser.open(cidade, 'admin/protestos', { as: cidade });
  await tab.see('ainda não foi configurado');
  await tab.click('Configuração');
  await tab.click('Configurar');
  await tab.fill({
    'Código de apresentante': 'PM0535',
    CNPJ: '11222333000181',
    'Logradouro da sede': 'Praça da Matriz',
    CEP: '68005000',
  });
  await tab.choose('Como os arquivos vão e vêm', 'Web service (CRA21)');
  await tab.check('protesto-ligacao');
  await tab.choose('Como os arquivos vão e vêm', 'Arquivos de texto (FEBRABAN, 600 posições)');
  await tab.click('Salvar');
  await tab.see('só leva códigos de três caracteres');
  await tab.choose('Como os arquivos vão e vêm', 'Arquivos XML');
  await tab.click('Salvar');
  await tab.see('Configuração salva', 'Município de Vila Simples, CNPJ 11.222.333/0001-81');

  await tab.click('Anotar um município');
  await tab.fill({ Município: 'Muriaé' });
  await tab.click('Muriaé');
  await tab.fill({ 'Último sequencial que a CRA tem': '41' });
  await tab.click('Salvar');
  await tab.see('Comarca salva', 'Muriaé (MG)', '41');
  await tab.check('protesto-configuracao');
});

test('a procurador sends CDAs, reads the answers, clears a return and gives a consent', async () => {
  const { cidade, cdaId } = await cidadeComCda(erario, {}, DO_JOAO);
  await comEndereco(cidade, JOAO);
  const [doJoao] = await comCdas(cidade, 'outro');
  await cidade.mutate('protestarCdas', { cdaIds: [cdaId, doJoao] });
  const tab = await browser.open(cidade, 'admin/protestos', { as: await cidade.as('procurador') });
  await tab.see('A enviar à CRA: 2 títulos');
  await tab.click('Gerar os arquivos');
  await tab.see('ficam bloqueados');
  await tab.click('Gerar os arquivos');
  await tab.see('Baixar B9011007.251');
  expect((await tab.download('Baixar B9011007.251')).toString()).toContain('t23="MARIA DA CONCEICAO"');
  await tab.check('protesto-titulos');

  await tab.click('Arquivos');
  await tab.attach('Enviar confirmações e retornos', 'notas.txt', 'Nada a ver');
  await tab.see('O arquivo não é da CRA');
  const noticias = [
    { cdaId, ocorrencia: '2', custas: 8924n },
    { cdaId: doJoao, ocorrencia: '5', irregularidade: '06' },
  ];
  await tab.attach('Enviar confirmações e retornos', 'R9011007.251', await arquivoDoCartorio(cidade, noticias));
  await tab.see('2 ocorrências novas. 1 ficou em');
  await tab.check('protesto-arquivos');

  await tab.click('A conferir');
  await tab.see('endereço do devedor insuficiente (06)');
  await tab.check('protesto-a-conferir');
  await tab.click('Dar por conferido');
  await tab.fill({ Motivo: 'Endereço corrigido' });
  await tab.press('Enter');
  await tab.see('Nada a conferir');
  await tab.click('Lotes');
  await tab.see('Devolvido: 1 · Protestado: 1');
  await tab.check('protesto-lotes');

  await tab.click('Títulos');
  await tab.click('1/2025');
  await tab.click('Dar anuência');
  await tab.fill({ Motivo: 'Acordo no balcão' });
  await tab.press('Enter');
  await tab.see('Carta de anuência da CDA nº 1/2025', 'Acordo no balcão');
  await tab.check('protesto-titulo');
  await tab.click('Registrar ocorrência');
  await tab.fill({ 'Como se soube': 'Certidão do cartório' });
  await tab.press('Enter');
  await tab.see('Protesto cancelado, segundo um servidor');
});

test('a debtor sees which notary has the title and, once it is paid, the letter of consent', async () => {
  const { cidade, cdaId, debitoIds } = await cidadeComCda(erario);
  await cidade.mutate('salvarComarcaDeProtesto', { municipio: '0000000', contato: 'Rua do Fórum, 20. Das 9 às 17 h.' });
  await noCartorio(cidade, [cdaId]);
  const maria = await titular(cidade, MARIA);
  const tab = await browser.open(cidade, 'painel', { as: maria });
  await tab.see('no cartório', 'nº 01 de Vila Simples (MG)', 'Rua do Fórum, 20');
  await tab.check('portal-no-cartorio');

  await cartorioDiz(cidade, { cdaId, ocorrencia: '2' });
  const guia = await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }');
  await cidade.pagar({ ...guia, pagoEm: '2025-07-10' });
  await rever(cidade);
  await tab.go('painel');
  await tab.see('falta cancelar o protesto');
  await tab.check('portal-anuencia');
  const pdf = await tab.download('Abrir a carta de anuência');
  const carta = (await pdfPages(pdf)).join(' ').replace(/\s+/g, ' ');
  expect(carta).toMatch(/pois a dívida foi quitada.*Maria da Conceição.*R\$ 334,50.*0000008001/);
});
