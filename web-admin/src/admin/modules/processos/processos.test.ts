import { PDF } from '../../../../../test/attachments.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import {
  lerProcesso,
  pedir,
  servidor,
  setor,
  tipoDeProcesso,
  ultimaComunicacao,
} from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

async function doMenu(tab, ato) {
  await tab.click('Outros atos');
  await tab.click(ato);
}

/** Confirms the open dialog, and waits for it to go. */
async function confirmar(tab, botao, ...textos) {
  await tab.click(botao);
  await tab.wait('the dialog to close', async () => !(await tab.page.$('[aria-modal=true]')));
  await tab.see(...textos);
}

test('a new kind, with a form and three steps, is set up in the back office alone and used from the portal', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const ana = await servidor(cidade, 'Ana', { papeis: ['atendente'], setorId: await setor(cidade, 'Protocolo') });
  const caio = await servidor(cidade, 'Caio', { setorId: await setor(cidade, 'Meio Ambiente') });
  const chefe = await servidor(cidade, 'Cecília', { papeis: ['chefia'], setorId: await setor(cidade, 'Gabinete') });

  const gabinete = await browser.open(cidade, 'admin/tipos-de-processo', { as: chefe });
  await gabinete.see('Consulta tributária');
  await gabinete.check('tipos-de-processo');
  await gabinete.click('Novo tipo');
  await gabinete.see('O que é');
  await gabinete.fill({
    Nome: 'IPTU verde',
    'Para que serve': 'Para quem tem energia solar.',
    'Prazo para decidir': '30',
  });
  await gabinete.choose('O pedido deve indicar', 'Um imóvel');
  // The cursor goes into each new row.
  const incluir = async (linha, texto) => {
    await gabinete.click(`Incluir ${linha}`);
    await gabinete.page.keyboard.type(texto);
  };
  await incluir('pergunta', 'Melhoria');
  await gabinete.choose('Resposta', 'Uma de várias opções');
  await gabinete.fill({ Opções: 'Energia solar' });
  await incluir('pergunta', 'Quanto custou');
  await gabinete.choose('Resposta', 'Valor em reais', { row: 'Pergunta 2' });
  await incluir('documento', 'Nota da instalação');
  await gabinete.fill({ 'Nome da etapa': 'Conferência', 'Prazo da etapa': '2' });
  await incluir('etapa', 'Decisão');
  await incluir('etapa', 'Vistoria');
  await gabinete.tabTo('Subir etapa 3');
  await gabinete.press('Enter');
  expect(await gabinete.page.evaluate(() => document.activeElement.ariaLabel)).toBe('Subir etapa 2');
  for (const [indice, nome] of ['Protocolo', 'Meio Ambiente', 'Gabinete'].entries())
    await gabinete.choose('Setor', nome, { row: `Etapa ${indice + 1}` });
  await gabinete.click('Vai para quem tem menos processos', { row: 'Etapa 2' });
  await gabinete.click('Salvar o tipo');
  await gabinete.see('Dê a "Melhoria" de 2 a 100 opções.');
  await gabinete.fill({ Opções: 'Energia solar\nReúso de água' });
  await gabinete.see('Anexar: Nota da instalação (obrigatório)');
  await gabinete.check('tipo-de-processo');
  await gabinete.click('Salvar o tipo');
  await gabinete.see('IPTU verde Pedido de contribuinte Conferência, Vistoria, Decisão 30 dias úteis');

  const portal = await browser.open(cidade, 'servicos', {
    as: await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria'),
  });
  await portal.click('IPTU verde');
  await portal.see('O seu pedido');
  await portal.click('Rua São João, 10');
  await portal.choose('Melhoria', 'Reúso de água');
  await portal.fill({ 'Quanto custou': '12500,50' });
  await portal.attach('Nota da instalação', 'nota.pdf', PDF);
  await portal.see('nota.pdf');
  await portal.click('Enviar o pedido');
  await portal.see('IPTU verde nº 1/2025');

  // Two working days from Wednesday end on Friday.
  const protocolo = await browser.open(cidade, 'admin/', { as: ana });
  await protocolo.see('No seu setor: 1 processo a vencer em até 3 dias');
  await protocolo.check('inicio-com-processos');
  await protocolo.click('No seu setor: 1 processo com novidade');
  await protocolo.see('Do meu setor (1)', 'Conferência Protocolo 17/01/2025');
  await protocolo.check('caixa-de-entrada');
  // With no case of her own, her inbox opens on the sector's.
  await protocolo.go('admin/caixa-de-entrada');
  await protocolo.click('1/2025');
  await protocolo.see('Melhoria Reúso de água', 'R$ 12.500,50');
  expect(await protocolo.download('nota.pdf')).toEqual(Buffer.from(PDF));
  await protocolo.click('Assumir');
  await protocolo.see('Recebido por Ana', 'Responsável Ana');
  await protocolo.check('processo');
  await protocolo.click('Enviar à próxima etapa');
  await protocolo.see('O processo vai para quem tiver menos processos em Meio Ambiente.');
  await protocolo.fill({ Despacho: 'Nota conferida entre nós.' });
  await confirmar(protocolo, 'Enviar o processo', 'O processo está com Caio');

  const vistoria = await browser.open(cidade, 'admin/caixa-de-entrada', { as: caio });
  await vistoria.click('1/2025');
  await vistoria.click('Enviar à próxima etapa');
  await confirmar(vistoria, 'Enviar o processo', 'O processo está na caixa de Gabinete');

  await gabinete.fill({ 'Buscar contribuinte, imóvel ou guia': '1/2025\n' });
  await gabinete.click('Decidir');
  await gabinete.choose('Resultado', 'Deferido');
  await gabinete.fill({ Fundamentos: 'A cisterna foi vistoriada.' });
  await confirmar(gabinete, 'Confirmar a decisão', 'Resultado Deferido', 'Termo de encerramento');
  await gabinete.check('processo-decidido');

  await portal.page.reload();
  await portal.click('Ir à mensagem');
  await portal.click('Abrir e dar ciência');
  await portal.click('Ver o processo');
  await portal.see('Deferido', 'A cisterna foi vistoriada.');
  expect(await portal.text()).not.toContain('entre nós');
});

test('an officer works a case through its acts, and is told when a colleague acted first', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const setorId = await setor(cidade, 'Protocolo');
  const ana = await servidor(cidade, 'Ana', { papeis: ['atendente', 'chefia'], setorId });
  const bia = await servidor(cidade, 'Bia', { setorId });
  await tipoDeProcesso(cidade, [setorId, setorId]);
  const { id: maria } = await cidade.contribuinte(MARIA, 'id');
  const [processoId] = [await pedir(cidade, maria, { assunto: MARKUP }), await pedir(cidade, maria)];
  const tab = await browser.open(cidade, `admin/processos/${processoId}`, { as: ana });

  await tab.click('Enviar à próxima etapa');
  await tab.fill({ Despacho: 'Escrito com calma.' });
  await bia.mutate('avancarProcesso', { processoId });
  await tab.click('Enviar o processo');
  await tab.see('Bia já agiu no processo nº 1/2025', 'O seu ato não foi registrado', '3. Enviado para "Etapa 2"');
  expect(await tab.value('Despacho')).toBe('Escrito com calma.');
  await tab.check('processo-conflito');
  await confirmar(tab, 'Voltar', 'Decidir');

  await doMenu(tab, 'Devolver a uma etapa anterior');
  await tab.fill({ Motivo: 'Falta conferir.' });
  await confirmar(tab, 'Devolver o processo', 'Devolvido para "Etapa 1"');
  await doMenu(tab, 'Encaminhar');
  await tab.choose('Para quem', 'Bia (0 processos)');
  await confirmar(tab, 'Encaminhar o processo', 'Responsável Bia');

  await doMenu(tab, 'Fazer exigência');
  await tab.fill({ 'O que se pede': 'A escritura está ilegível.', 'Documentos a enviar': 'Matrícula\n', Prazo: '5' });
  await tab.check('processo-exigencia');
  await confirmar(tab, 'Intimar', '5 dias úteis, a contar da ciência', 'Sem adesão ao DT-e');
  const comunicacaoId = (await ultimaComunicacao(cidade)).id;
  await cidade.mutate('registrarCiencia', { comunicacaoId, dia: '2025-01-15', forma: 'PESSOAL', quem: 'Maria' });
  await tab.page.reload();
  await tab.see('Em 15/01/2025, em mãos. Prazo até 22/01/2025.');
  await tab.click('Prorrogar o prazo');
  await tab.fill({ 'Novo último dia': '25012025', Motivo: 'O cartório está fechado.' });
  await confirmar(tab, 'Prorrogar', 'Prazo do interessado: 27/01/2025');
  await tab.check('processo-a-espera');
  await tab.click('Receber a resposta');
  await tab.fill({ Resposta: 'Trouxe a matrícula.' });
  await tab.click('Juntar a resposta');
  await tab.see('Falta anexar: Matrícula.');
  await tab.attach('Matrícula', 'matricula.pdf', PDF);
  await tab.see('matricula.pdf');
  await confirmar(tab, 'Juntar a resposta', 'Resposta à exigência');
  await tab.click('Retirar os anexos', { row: 'matricula.pdf' });
  await tab.fill({ Motivo: 'É de outro imóvel.' });
  await confirmar(tab, 'Retirar os anexos', 'Os anexos foram retirados do processo.');

  await doMenu(tab, 'Apensar a outro');
  await tab.choose('Processo principal', '2/2025');
  await confirmar(tab, 'Apensar', 'Apenso ao processo 2/2025');
  await doMenu(tab, 'Separar do principal');
  await confirmar(tab, 'Separar o processo', 'Separado do processo nº 2/2025', 'Enviar à próxima etapa');
  await doMenu(tab, 'Suspender');
  await tab.fill({ Motivo: 'Inventário em curso.' });
  await confirmar(tab, 'Suspender o processo', 'Inventário em curso.');
  await tab.click('Retomar');
  await confirmar(tab, 'Retomar o processo', 'Enviar à próxima etapa');
  await doMenu(tab, 'Registrar desistência');
  await tab.fill({ Motivo: 'Desfez a compra.' });
  await confirmar(tab, 'Registrar a desistência', 'Resultado Desistência');
  await tab.click('Arquivar');
  await confirmar(tab, 'Arquivar o processo', '. Processo arquivado');
  await tab.click('Reabrir');
  await tab.fill({ Motivo: 'Voltou atrás.' });
  await confirmar(tab, 'Reabrir o processo', 'Voltou atrás.');
  expect(await lerProcesso(cidade, processoId, 'situacao resultado')).toEqual({
    situacao: 'EM_ANDAMENTO',
    resultado: null,
  });

  await tab.click('Todos os processos');
  await tab.see(MARKUP, '2/2025');
  await tab.check('processos');
  await tab.fill({ 'Número, assunto ou interessado': 'onerror' });
  await tab.seeNo('2/2025');
  expect(await tab.saved('Exportar')).toContain(`'1/2025;${MARKUP} · Troca de titular;Maria da Conceição;`);
});

test('a request made at the counter is granted only after its effect on the debts was shown', async () => {
  const cidade = await erario.assessed(LOTE);
  const remissao = { nome: 'Remissão por enchente', objeto: 'DEBITOS', efeito: 'remissao', documentos: [] };
  await tipoDeProcesso(cidade, [null], remissao);
  const { id } = await cidade.contribuinte(MARIA, 'id');
  const [{ descricao }] = await cidade.debitos('lote', 'descricao');
  const tab = await browser.open(cidade, `admin/contribuintes/${id}?aba=processos`, { as: cidade });
  await tab.see('Nenhum processo que você possa ver');
  await tab.click('Novo processo');
  await tab.choose('Tipo de processo', 'Remissão por enchente');
  await tab.click(descricao);
  await tab.fill({ 'Valor da compra': '10' });
  await tab.check('novo-processo');
  await tab.click('Abrir o processo');
  await tab.see('Processo nº 1/2025', '10/04/2025 R$ 78,75');

  await tab.click('Decidir');
  await tab.choose('Resultado', 'Deferido em parte');
  await tab.fill({ Fundamentos: 'A rua alagou.', Percentual: '100', 'Lei que o autoriza': 'Lei 1, art. 2º' });
  await tab.click('Ver o efeito');
  await tab.see('Ao confirmar, isto é executado');
  // Another figure needs another look. A fifth of 78,75 is 15,75.
  await tab.fill({ Percentual: '20' });
  await tab.click('Ver o efeito');
  await tab.see('R$ 15,75');
  await tab.check('processo-decisao');
  expect((await cidade.debitos('lote', 'saldo'))[0].saldo).toBe('78.75');
  await confirmar(tab, 'Confirmar a decisão', 'Resultado Deferido em parte', '10/04/2025 R$ 63,00');
  expect(await tab.text('main')).not.toContain('Reabrir');
});

test('the editor changes only what was typed, even in a kind that a module conducts', async () => {
  const cidade = await erario.town();
  const tipos = async () =>
    (
      await cidade.query(`{ tiposDeProcesso { codigo nome descricao conduzido noPortal sigiloso objeto efeito { codigo }
        perguntas { nome tipo obrigatoria opcoes } documentos { nome obrigatorio } prazo { dias contagem }
        etapas { codigo permissao decide porCarga prazo { dias contagem recesso } } } }`)
    ).tiposDeProcesso;
  const antes = await tipos();
  const editados = [antes.find(({ efeito }) => efeito), antes.find(({ conduzido }) => conduzido)];
  const tab = await browser.open(cidade, 'admin/tipos-de-processo', { as: cidade });
  for (const { nome } of editados) {
    await tab.see('Prazo para decidir Situação');
    await tab.click(nome);
    await tab.fill({ 'Para que serve': 'Outra frase.' });
    await tab.click('Salvar o tipo');
  }
  await tab.see('Prazo para decidir Situação');
  expect(await tipos()).toEqual(
    antes.map((tipo) => (editados.includes(tipo) ? { ...tipo, descricao: 'Outra frase.' } : tipo)),
  );
});

test("a test's click by the start of a name never reaches behind a menu that is opening", async () => {
  const tab = await browser.open(await erario.town(), 'nada');
  await tab.page.goto('about:blank');
  await tab.page.setContent(`
    <button aria-haspopup="menu" aria-expanded="true">Outros atos</button>
    <button id="atras" onclick="document.title += 'atrás'">Encaminhar todos</button>`);
  // The menu's item comes only after the click has looked for it once.
  await tab.page.evaluate(() => {
    const item = `<button role="menuitem" onclick="document.title += 'menu'">Encaminhar este</button>`;
    document.querySelector('#atras').checkVisibility = () => {
      if (!document.querySelector('[role=menuitem]')) document.body.insertAdjacentHTML('beforeend', item);
      return true;
    };
  });
  await tab.click('Encaminhar');
  expect(await tab.page.title()).toBe('menu');
});
