import { useBrowser } from '../../../../../test/browser.js';
import { comNotificacoes } from '../../../../../test/divida.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a procurador sends overdue debts, inscribes them, and issues and corrects a CDA with a co-debtor', async () => {
  const town = await erario.assessed(CASA, LOTE, NESGA);
  await comNotificacoes(town);
  const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', numero: '3', cidade: 'Belém', uf: 'PA' }];
  await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João <b>Sócio', enderecos });
  erario.today('2026-02-10');
  const tab = await browser.open(town, 'admin/regras-da-inscricao', { as: await town.as('procurador') });
  await tab.fill({ 'Quem autentica termos e CDAs': 'Ana Lima', Cargo: 'Procuradora', 'CNPJs do município': '123' });
  await tab.click('Salvar');
  await tab.see('"123" não é um CNPJ válido.');
  await tab.fill({ 'CNPJs do município': '11.222.333/0001-81' });
  await tab.click('Salvar');
  await tab.see('Regras salvas');
  await tab.check('regras-da-inscricao');

  await tab.click('A inscrever');
  // 978,00 + 630,00 + 63,00
  await tab.see('1.671,00', 'Desconhecido');
  await tab.check('a-inscrever');
  await tab.click('Enviar para inscrição');
  await tab.see('A remessa leva 17 débitos');
  await tab.click('Enviar a remessa');
  await tab.see('Remessa nº 1');
  await tab.click('Início');
  await tab.see('1 remessa aguarda inscrição');
  await tab.click('Ver as remessas');
  await tab.click('nº 1');
  await tab.click('Conferir e inscrever');
  await tab.see('A conferência examina 17 débitos');
  await tab.click('Conferir e inscrever');
  await tab.see('Recusada em parte', 'Não se sabe quem é o devedor.');
  await tab.check('remessa');

  await tab.click('Ver as inscrições');
  await tab.click('nº 1, livro 1, fl. 1');
  await tab.click('Incluir corresponsável');
  await tab.fill({ Pessoa: 'João' });
  await tab.click('João <b>Sócio');
  await tab.fill({ 'Fundamento legal': 'Lei de teste, art. 5º', Processo: '77/2025' });
  await tab.press('Enter');
  await tab.see('Corresponsável incluído');
  await tab.click('Emitir o termo');
  await tab.see('1 termo emitido', 'Termo em PDF', 'Rua São João, 10, Centro', '77/2025');
  await tab.check('inscricao');

  await tab.click('Inscrições');
  await tab.click('Emitir CDAs');
  await tab.see('Vale para 2 inscrições');
  await tab.click('Emitir CDAs');
  await tab.see('2 CDAs emitidas');
  await tab.check('inscricoes');
  await tab.click('CDAs');
  await tab.see('2/2026');
  await tab.check('cdas');
  await tab.click('1/2026');
  await town.mutate('alterarContribuinte', {
    id: (await town.contribuinte(MARIA)).id,
    nome: 'Maria da Conceição Souza',
  });
  await tab.click('Substituir');
  await tab.fill({ 'O que se corrige': 'Faltava o sobrenome.' });
  await tab.click('Emitir a nova versão');
  await tab.see('2ª versão', 'Sem efeito');
  await tab.check('cda');
  const pdf = await tab.download('CDA em PDF');
  expect((await pdfPages(pdf)).join(' ')).toMatch(/Conceição.*Souza.*João <b>Sócio.*Ana Lima, Procuradora/s);

  await tab.click('Maria da Conceição Souza');
  await tab.see('Marcar vencidos');
  await tab.click('Dívida ativa');
  await tab.see('nº 2, livro 1, fl. 1', '2/2026');
  await tab.check('divida-do-contribuinte');
  await tab.click('Livros');
  await tab.click('Encerrar');
  await tab.see('O livro fica com 2 termos');
  await tab.click('Encerrar');
  await tab.see('Encerrado', 'encerramento');
  await tab.check('livros');
});

test('a fiscal records a fine, which is then a debt like any other', async () => {
  const town = await erario.assessed(CASA);
  await town.mutate('salvarReceita', { nome: 'Multas de obras', especie: 'OUTRA', natureza: '19110101' });
  const tab = await browser.open(town, 'admin/a-inscrever', { as: await town.as('fiscal') });
  await tab.see('Nenhum débito vencido espera envio');
  await tab.click('Novo crédito não tributário');
  await tab.fill({ Devedor: 'Maria' }, { row: 'Fundamento legal' });
  await tab.click('Maria da Conceição');
  await tab.choose('Receita', 'Multas de obras');
  await tab.fill({
    Descrição: 'Obra sem licença',
    'Fundamento legal': 'Lei de teste, art. 9º',
    'Processo ou auto': 'AI 12/2024',
  });
  await tab.fill({ Valor: '500', 'Notificado em': '10102024', Vencimento: '09102024' });
  await tab.click('Registrar o crédito');
  await tab.see('O vencimento não pode ser anterior à notificação.');
  await tab.check('novo-credito');
  await tab.fill({ Vencimento: '11112024' });
  await tab.click('Registrar o crédito');
  await tab.see('Valor apurado no processo AI 12/2024');
  await tab.click('A inscrever');
  await tab.see('Multas de obras 2024', 'Crédito não tributário 1');
});
