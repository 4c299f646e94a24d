import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { useMail } from '../../../../test/mail.js';
import {
  anexo,
  lerProcesso,
  pedir,
  servidor,
  setor,
  tipoDeProcesso,
  ultimaComunicacao,
} from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../test/town.js';
import { sql } from '../../../platform/index.js';

const erario = useInstallation();
const mail = useMail(erario);

/**
 * Two requests of Maria's reach Protocolo on Wednesday 15 January, and their five working days end on the 22nd. Ana takes
 * the first. Bia works beside her, and Davi in Obras.
 */
async function comDoisPedidos(tipo = {}) {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const [protocolo, obras] = [await setor(cidade, 'Protocolo'), await setor(cidade, 'Obras')];
  const ana = await servidor(cidade, 'Ana', { setorId: protocolo });
  const bia = await servidor(cidade, 'Bia', { setorId: protocolo });
  const davi = await servidor(cidade, 'Davi', { setorId: obras });
  await tipoDeProcesso(cidade, [protocolo], tipo);
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  const [daAna, solto] = [await pedir(maria, maria.contribuinteId), await pedir(maria, maria.contribuinteId)];
  await ana.mutate('assumirProcesso', { processoId: daAna });
  return { cidade, ana, bia, davi, maria, daAna, solto };
}

const ALERTAS = ['atrasados', 'vencendo', 'novos', 'desatendidos'];

/** The counts that are not zero, each of which must be the length of its list. */
async function caixa(quem, qual) {
  const listas = ALERTAS.map(
    (alerta) => `${alerta}: processos(filtro: { caixa: ${qual}, alerta: ${alerta.toUpperCase()} }) { totalCount }`,
  );
  const { resumo, ...listadas } = await quem.query(`{
    resumo: caixaDeProcessos(caixa: ${qual}) { total ${ALERTAS.join(' ')} }
    total: processos(filtro: { caixa: ${qual} }) { totalCount } ${listas.join(' ')} }`);
  for (const [nome, { totalCount }] of Object.entries(listadas))
    expect([nome, totalCount]).toEqual([nome, resumo[nome]]);
  return Object.fromEntries(Object.entries(resumo).filter(([, quantos]) => quantos > 0));
}

test("a case is in its sector's inbox until somebody takes it, is soon due three days ahead, and is late the day after", async () => {
  const { ana, bia, davi, maria } = await comDoisPedidos();
  expect([await caixa(ana, 'MINHA'), await caixa(bia, 'MINHA')]).toEqual([{ total: 1 }, {}]);
  expect([await caixa(bia, 'DO_SETOR'), await caixa(davi, 'DO_SETOR')]).toEqual([{ total: 1, novos: 1 }, {}]);
  for (const [dia, alerta] of [
    ['2025-01-18', {}],
    ['2025-01-19', { vencendo: 1 }],
    ['2025-01-22', { vencendo: 1 }],
    ['2025-01-23', { atrasados: 1 }],
  ]) {
    erario.today(dia);
    expect([dia, await caixa(ana, 'MINHA')]).toEqual([dia, { total: 1, ...alerta }]);
  }
  await expect(maria.query('{ processos(filtro: { alerta: NOVOS }) { totalCount } }')).rejects.toMatchObject({
    code: 'SEM_PERMISSAO',
  });
});

test('the town is not late while a case waits for a demand, which is flagged once it runs out; the answer is news', async () => {
  // Two calendar days to decide end on Friday the 17th, before the step's own time.
  const { ana, bia, daAna } = await comDoisPedidos({ prazo: { dias: 2, contagem: 'CORRIDOS' } });
  const ler = () => lerProcesso(ana, daAna, 'proximoPrazo exigencias { id }');
  expect((await ler()).proximoPrazo).toBe('2025-01-17');
  erario.today('2025-01-23');
  const exigencia = { processoId: daAna, texto: 'Traga o RG.', prazo: { dias: 2, contagem: 'UTEIS' } };
  await ana.mutate('fazerExigencia', exigencia);
  const comunicacaoId = (await ultimaComunicacao(ana)).id;
  await ana.mutate('registrarCiencia', { comunicacaoId, dia: '2025-01-23', forma: 'PESSOAL', quem: 'Maria' });

  // From Thursday, two working days are Friday and Monday the 27th.
  erario.today('2025-01-27');
  expect([await caixa(ana, 'MINHA'), (await ler()).proximoPrazo]).toEqual([{ total: 1 }, null]);
  erario.today('2025-01-28');
  expect(await caixa(ana, 'MINHA')).toEqual({ total: 1, desatendidos: 1 });

  const [{ id: exigenciaId }] = (await ler()).exigencias;
  await bia.mutate('responderExigencia', { exigenciaId, texto: 'Entregue no balcão.', anexos: [await anexo(bia)] });
  expect(await caixa(ana, 'MINHA')).toEqual({ total: 1, atrasados: 1, novos: 1 });
  await ana.mutate('despacharProcesso', { processoId: daAna, texto: 'Visto.' });
  expect(await caixa(ana, 'MINHA')).toEqual({ total: 1, atrasados: 1 });
});

test('each officer with something due gets one mail on a working day, from 7 on the town clock, with counts alone', async () => {
  const { cidade } = await comDoisPedidos();
  await cidade.act((act) =>
    act.query(sql`update usuario set email = login || '@prefeitura.test' where tipo = 'servidor'`),
  );
  async function avisadosAte(instante) {
    erario.app.clock = () => new Date(instante);
    await cidade.hurry();
    const avisos = await cidade.act((act) =>
      act.query(sql`select para from mensagem where assunto like 'Há prazos%' order by para`),
    );
    return avisos.map(({ para }) => para.split('@')[0]);
  }

  // Nothing is near on Friday, Sunday has no work, and Santarém is three hours behind.
  for (const instante of ['2025-01-17T15:00Z', '2025-01-19T15:00Z', '2025-01-20T09:59Z'])
    expect([instante, await avisadosAte(instante)]).toEqual([instante, []]);
  expect(await avisadosAte('2025-01-20T10:00Z')).toEqual(['ana', 'bia']);
  expect(await avisadosAte('2025-01-21T02:30Z')).toEqual(['ana', 'bia']);
  const paraAna = await mail.next('ana@prefeitura.test');
  expect(paraAna.text).toContain('Processos com você: 1 a vencer em até 3 dias.');
  expect(paraAna.link).toMatch(/admin\/caixa-de-entrada$/);
  expect(paraAna.subject + paraAna.html).not.toMatch(/Maria|titular|\d\/2025/);
  expect((await mail.next('bia@prefeitura.test')).text).not.toContain('com você');

  expect(await avisadosAte('2025-01-23T15:00Z')).toEqual(['ana', 'ana', 'bia', 'bia']);
  expect((await mail.next('bia@prefeitura.test')).text).toContain(
    'Processos que ninguém assumiu: 1 com o prazo vencido.',
  );
});

test('the search box finds a case by its number, for those who may read it', async () => {
  const { ana, davi, solto } = await comDoisPedidos();
  const buscar = async (quem, texto) =>
    (await quem.query(`{ buscar(texto: "${texto}") { grupos { tipo achados { registroId detalhe } } } }`)).buscar
      .grupos;
  const achado = [{ tipo: 'processo', achados: [{ registroId: solto, detalhe: 'Troca de titular · Em andamento' }] }];
  expect([await buscar(ana, '2/2025'), await buscar(ana, 'Processo nº 002/2025')]).toEqual([achado, achado]);
  expect([await buscar(davi, '2/2025'), await buscar(ana, '2/2024')]).toEqual([[], []]);
});

test('the report counts time to decide and ratings, and is only for whoever may see every case', async () => {
  const { cidade, ana, maria, daAna, solto } = await comDoisPedidos({ prazo: { dias: 2, contagem: 'CORRIDOS' } });
  // Due on the 17th: one is decided in 2 days, and the other, late, in 5.
  for (const [processoId, dia, nota] of [
    [daAna, '2025-01-17', 5],
    [solto, '2025-01-20', 2],
  ]) {
    erario.today(dia);
    await ana.mutate('decidirProcesso', { processoId, resultado: 'DEFERIDO', texto: 'Defiro.' });
    await maria.mutate('avaliarProcesso', { processoId, nota });
  }
  await pedir(maria, maria.contribuinteId);
  const relatorio = (quem, filtros = '') =>
    quem.query(`{ resultadoDoRelatorio(codigo: "processos-por-tipo", filtros: [${filtros}]) { linhas } }`);
  expect((await relatorio(cidade, '{ nome: "mes", valor: "2025-01" }')).resultadoDoRelatorio.linhas).toEqual([
    ['Troca de titular', 'Concluído', '2', '1', '3,5', '3,5'],
    ['Troca de titular', 'Em andamento', '1', '0', '', ''],
  ]);
  expect((await relatorio(cidade, '{ nome: "responsavel", valor: "Ana" }')).resultadoDoRelatorio.linhas).toHaveLength(
    1,
  );
  const semVerTodos = await cidade.as('admin', ['relatorios.gerar', 'processos.ler']);
  await expect(relatorio(semVerTodos)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'processos.todos'));
});
