import { TRES_ITENS } from '../../../test/autos.js';
import { refusal } from '../../../test/client.js';
import { cienciaDaDecisao, comAutoCiente, impugnar, julgar, lerImpugnacao } from '../../../test/contencioso.js';
import { useInstallation } from '../../../test/installation.js';
import { aderir, lerProcesso, servidor } from '../../../test/processos.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { perform, sql } from '../../platform/index.js';
import { lerAtores } from '../processos/index.js';

const erario = useInstallation();

const RITO = {
  duasInstancias: true,
  comReplica: false,
  prazoParaPagar: { dias: 30, contagem: 'CORRIDOS' },
  alcadas: [],
};
const JULGADOR = { papeis: ['julgador'] };

/** Maria has an auto of 1.000,00 + 500,00, 400,00 + 200,00 and 200,00, which she may challenge until 17 February. */
async function comOAuto(rito = {}) {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(MARIA, JOAO));
  await cidade.mutate('configurarContencioso', { ...RITO, ...rito });
  const maria = await titular(cidade, MARIA);
  const ana = await servidor(cidade, 'Ana', { papeis: ['fiscal', 'julgador'] });
  const [{ actor }] = await cidade.act((act) => lerAtores(act, sql`u.id = ${ana.id}`));
  const comoAna = Object.assign(Object.create(cidade), {
    act: (fazer) => perform({ ...cidade.session, actor }, { tipo: 'teste' }, fazer),
  });
  const auto = await comAutoCiente(cidade, maria.contribuinteId, comoAna);
  const [bia, caio] = [await servidor(cidade, 'Bia', JULGADOR), await servidor(cidade, 'Caio', JULGADOR)];
  return { cidade, maria, ana, bia, caio, auto, itens: auto.itemIds };
}

/** Each open debt's principal, largest first, with an asterisk if it cannot be collected today. */
async function abertos(cidade) {
  const { extrato } = await cidade.contribuinte(MARIA, 'extrato { debitos { principal suspenso } }');
  return extrato.debitos
    .toSorted((um, outro) => outro.principal - um.principal || outro.suspenso - um.suspenso)
    .map(({ principal, suspenso }) => `${principal}${suspenso ? '*' : ''}`);
}

const certidao = async (cidade) =>
  (await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { tipo }')).tipo;
const fase = async (cidade, disputa) => (await lerImpugnacao(cidade, disputa, 'fase')).fase;
const com = async (cidade, { processoId }) =>
  (await lerProcesso(cidade, processoId, 'responsavel { nome }')).responsavel?.nome;
const agir = (cliente, ato, { processoId }, mais = {}) =>
  cliente.mutate(ato, { processoId, texto: 'Razões.', ...mais });

async function passarPara(cidade, dia) {
  erario.today(dia);
  await cidade.hurry();
}

test('a timely challenge suspends exactly what it disputes, once, and a late one nothing until a judge admits it (CTN 151, III)', async () => {
  const { cidade, maria, bia, caio, itens } = await comOAuto();
  erario.today('2025-02-17');
  const primeira = await impugnar(maria, { itemIds: [itens[0]] });
  erario.today('2025-02-18');
  expect(await abertos(cidade)).toEqual(['1000.00*', '500.00*', '400.00', '200.00', '200.00']);
  await expect(impugnar(maria, { itemIds: itens })).rejects.toMatchObject(refusal('CONFLITO', 'já está em discussão'));

  erario.today('2025-02-20');
  const tardia = await impugnar(maria, { itemIds: itens.slice(1) });
  expect(await lerImpugnacao(maria, tardia, 'tempestiva prazoAte')).toEqual({
    tempestiva: false,
    prazoAte: '2025-02-17',
  });
  expect(await certidao(cidade)).toBe('POSITIVA');
  // Ana has the fewest cases, but wrote the auto.
  expect([await com(cidade, primeira), await com(cidade, tardia)]).toEqual(['Bia', 'Caio']);
  await expect(julgar(caio, tardia, ['PROCEDENTE', 'PROCEDENTE'])).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'admita-a antes'),
  );
  await agir(caio, 'admitirImpugnacao', tardia);
  expect(await certidao(cidade)).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  const { debitos } = await lerProcesso(cidade, tardia.processoId, 'debitos { bloqueios { causa inicio } }');
  expect(debitos[0].bloqueios).toContainEqual({ causa: 'impugnacao', inicio: '2025-02-18' });

  await agir(bia, 'julgarImpugnacao', primeira, { intempestiva: true });
  expect(await abertos(cidade)).toEqual(['1000.00', '500.00', '400.00*', '200.00*', '200.00*']);

  await agir(maria, 'desistirDaImpugnacao', tardia, { objetoIds: [tardia.objetoIds[1]] });
  expect((await lerImpugnacao(maria, tardia, 'objetos { desfecho mantido }')).objetos).toEqual([
    { desfecho: null, mantido: null },
    { desfecho: 'DESISTENCIA', mantido: '200.00' },
  ]);
  await expect(impugnar(maria, { itemIds: [itens[2]] })).rejects.toMatchObject(refusal('CONFLITO', 'já foi impugnado'));
});

test('a holiday declared late brings a challenge within its period, and a lançamento has the period that its notice gives', async () => {
  const { cidade, maria, itens } = await comOAuto();
  const { id } = (await cidade.query('{ tiposDeComunicacao { id codigo } }')).tiposDeComunicacao.find(
    ({ codigo }) => codigo === 'notificacao_de_lancamento',
  );
  await cidade.mutate('salvarTipoDeComunicacao', {
    ...{ id, nome: 'Notificação de lançamento', cor: 'AMARELO', ativo: true, exigeCiencia: true },
    ...{ porSistemas: false, aceitaResposta: false, bloqueiaPortal: false },
    ...{ decurso: { dias: 10, contagem: 'CORRIDOS' }, prazo: { dias: 15, contagem: 'UTEIS' } },
  });
  await cidade.lancar(2025);
  const { id: lancamentoId } = await cidade.lancamento('casa');
  erario.today('2025-02-18');
  await cidade.mutate('registrarNotificacao', { lancamentoId, meio: 'POSTAL', data: '2025-01-27' });
  const disputas = [await impugnar(maria, { itemIds: [itens[0]] }), await impugnar(maria, { lancamentoId })];
  const prazos = () => Promise.all(disputas.map((disputa) => lerImpugnacao(maria, disputa, 'tempestiva prazoAte')));
  expect(await prazos()).toEqual(Array(2).fill({ tempestiva: false, prazoAte: '2025-02-17' }));

  await cidade.mutate('incluirFeriado', { data: '2025-02-03', nome: 'Enchente' });
  expect(await prazos()).toEqual(Array(2).fill({ tempestiva: true, prazoAte: '2025-02-18' }));
  erario.today('2025-02-19');
  expect(await abertos(cidade)).toEqual(expect.arrayContaining(['1000.00*', '500.00*', '400.00', '122.25*']));
});

test('a decision is final when the time to appeal runs out, and prescription starts after the time to pay (STJ Súmula 622)', async () => {
  const { cidade, maria, ana, bia, itens } = await comOAuto({ comReplica: true });
  await aderir(maria, maria.contribuinteId);
  erario.today('2025-02-03');
  const disputa = await impugnar(maria, { itemIds: [itens[0]] });
  expect([await fase(cidade, disputa), await com(cidade, disputa)]).toEqual(['REPLICA', 'Ana']);
  // Ana's ten business days end on 17 February.
  await passarPara(cidade, '2025-02-18');
  expect(await fase(cidade, disputa)).toBe('PRIMEIRA_INSTANCIA');
  await expect(julgar(ana, disputa, ['PROCEDENTE'])).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'lavrou o auto'));

  erario.today('2025-02-28');
  expect(await julgar(bia, disputa, [{ ISS: '600.00' }], { simular: true })).toEqual([
    expect.stringMatching(/^ISS.* 09\/2024: .*de R\$ 1\.000,00 para R\$ 600,00/),
    expect.stringMatching(/^Multa.*de R\$ 500,00 para R\$ 300,00/),
    expect.stringContaining('Cabe recurso em 20 dias úteis'),
  ]);
  const { passo } = await lerProcesso(bia, disputa.processoId, 'passo');
  const juntas = await Promise.allSettled([1, 2].map(() => julgar(bia, disputa, [{ ISS: '600.00' }], { passo })));
  expect(juntas.map(({ reason }) => reason?.code ?? 'feita').sort()).toEqual(['CONFLITO', 'feita']);
  const paraEla = () => lerImpugnacao(maria, disputa, 'aguardaCiencia julgamentos { exonerado prazoAte }');
  expect(await paraEla()).toEqual({ aguardaCiencia: true, julgamentos: [] });

  // After carnival the ten days to read run from 5 to 14 March, and the twenty to appeal, from 17 March to 11 April.
  await passarPara(cidade, '2025-03-17');
  expect((await paraEla()).julgamentos).toEqual([{ exonerado: '600.00', prazoAte: '2025-04-11' }]);
  const { julgamentos } = await lerImpugnacao(maria, disputa, 'julgamentos { andamento { texto } }');
  expect(julgamentos[0].andamento.texto).toContain('Do principal de R$ 1.500,00, mantém-se R$ 900,00.');
  await cidade.mutate('incluirFeriado', { data: '2025-03-19', nome: 'São José' });
  await passarPara(cidade, '2025-04-14');
  expect(await abertos(cidade)).toEqual(['1000.00*', '500.00*', '400.00', '200.00', '200.00']);
  erario.today('2025-04-15');
  await expect(agir(maria, 'recorrerDaDecisao', disputa)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'acabou em 14/04/2025'),
  );
  await cidade.hurry();
  expect((await lerProcesso(maria, disputa.processoId, 'resultado')).resultado).toBe('PARCIALMENTE_DEFERIDO');

  // Thirty days from 16 April end on 15 May, which then becomes a holiday.
  await cidade.mutate('incluirFeriado', { data: '2025-05-15', nome: 'Padroeiro' });
  erario.today('2025-05-16');
  expect(await abertos(cidade)).toEqual(['600.00*', '400.00', '300.00*', '200.00', '200.00']);
  erario.today('2025-05-17');
  expect(await abertos(cidade)).toEqual(['600.00', '400.00', '300.00', '200.00', '200.00']);
  const { debitos } = await cidade.contribuinte(
    MARIA,
    'debitos { nodes { saldo vencimento atualizado { multa } prescricao { ultimoDia } } }',
  );
  expect(debitos.nodes.find(({ saldo }) => saldo === '600.00')).toMatchObject({
    vencimento: '2024-10-10',
    atualizado: { multa: '0.00' },
    prescricao: { ultimoDia: '2030-05-16' },
  });
});

test('an appeal takes up only its items, and relief above the limit of the day waits for the second instance', async () => {
  const alcada = (inicio, valor) => ({ inicio, valor, fundamento: 'Lei de teste' });
  const { cidade, maria, bia, caio, itens } = await comOAuto({
    alcadas: [alcada('2025-06-01', '5000.00'), alcada('2025-01-01', '1499.99')],
  });
  const disputa = await impugnar(maria, { itemIds: itens });
  erario.today('2025-03-10');
  expect(await julgar(bia, disputa, ['PROCEDENTE', 'IMPROCEDENTE', 'IMPROCEDENTE'])).toContainEqual(
    expect.stringContaining('recurso de ofício'),
  );
  await expect(agir(cidade, 'recorrerDaDecisao', disputa)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'ciência'),
  );
  await cienciaDaDecisao(cidade, disputa, '2025-03-10');
  await agir(maria, 'recorrerDaDecisao', disputa, { objetoIds: [disputa.objetoIds[1]] });
  const desfechos = async () =>
    (await lerImpugnacao(maria, disputa, 'objetos { desfecho }')).objetos.map((um) => um.desfecho);
  expect([await desfechos(), await com(cidade, disputa)]).toEqual([[null, null, 'IMPROCEDENTE'], 'Caio']);

  // The third item's time to pay ended on 9 April.
  erario.today('2025-04-10');
  expect(await abertos(cidade)).toEqual(['1000.00*', '500.00*', '400.00*', '200.00*', '200.00']);
  const emSegunda = [{ ISS: '100.00' }, 'PROCEDENTE'];
  await expect(julgar(bia, disputa, emSegunda)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'julgou a primeira'));
  await julgar(caio, disputa, emSegunda);
  await cienciaDaDecisao(cidade, disputa, '2025-04-10');
  await expect(agir(maria, 'recorrerDaDecisao', disputa)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
  // Five business days end on 17 April.
  await passarPara(cidade, '2025-04-18');
  expect(await desfechos()).toEqual(['PROCEDENTE_EM_PARTE', 'PROCEDENTE', 'IMPROCEDENTE']);
  expect(await abertos(cidade)).toEqual(['200.00', '100.00*', '50.00*']);
});

test('in a town with one instance a decision may only be clarified, once, in five business days (CTN 208-A to 208-J)', async () => {
  const alcadas = [{ inicio: '2025-01-01', valor: '0.00', fundamento: 'Lei de teste' }];
  const { cidade, maria, bia, caio, itens } = await comOAuto({ duasInstancias: false, alcadas });
  const [disputa, outra] = [
    await impugnar(maria, { itemIds: [itens[0]] }),
    await impugnar(maria, { itemIds: [itens[2]] }),
  ];
  erario.today('2025-03-10');
  await julgar(caio, outra, ['PROCEDENTE']);
  expect(await fase(cidade, outra)).toBe('ENCERRADA');
  // An infraction that a decision has cancelled is no precedent.
  const input = { contribuinteId: maria.contribuinteId, itens: [{ ...TRES_ITENS[2], ocorridaEm: '2025-03-10' }] };
  const simular = 'query ($input: SimularAutoInput!) { simularAuto(input: $input) { itens { avisos } } }';
  expect((await cidade.query(simular, { input })).simularAuto.itens).toEqual([{ avisos: [] }]);
  await expect(julgar(bia, disputa, [{ ISS: '600.00', Multa: '500.00' }])).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '75% do tributo mantido: R$ 450,00'),
  );

  await julgar(bia, disputa, [{ ISS: '600.00' }]);
  await cienciaDaDecisao(cidade, disputa, '2025-03-10');
  await expect(agir(maria, 'recorrerDaDecisao', disputa)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
  erario.today('2025-03-17');
  await agir(maria, 'pedirEsclarecimento', disputa);
  await passarPara(cidade, '2025-03-20');
  expect([await fase(cidade, disputa), await com(cidade, disputa)]).toEqual(['PRIMEIRA_INSTANCIA', 'Bia']);
  await expect(julgar(bia, disputa, ['IMPROCEDENTE'])).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'piorá-la'));
  await julgar(bia, disputa, [{ Multa: '120.00' }]);
  await cienciaDaDecisao(cidade, disputa, '2025-03-20');
  await expect(agir(maria, 'pedirEsclarecimento', disputa)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'já responde'),
  );
  await agir(maria, 'desistirDaImpugnacao', disputa);
  expect(await abertos(cidade)).toEqual(['600.00*', '400.00', '200.00', '120.00*']);
});

test('a dispute is out of reach of another taxpayer, of a proxy without the power, and of staff that it never came to', async () => {
  const { cidade, maria, bia, itens } = await comOAuto();
  const [joao, contador] = [await titular(cidade, JOAO), await cidade.cidadao('contador@exemplo.com.br')];
  await outorgar(maria, 'contador@exemplo.com.br', contador, { poderes: ['debitos', 'processos'] });
  await expect(impugnar(joao, { itemIds: itens })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await expect(impugnar(contador, { itemIds: itens })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect(impugnar(maria, { itemIds: itens, apresentadaEm: '2025-01-10' })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  const disputa = await impugnar(maria, { itemIds: itens });
  await expect(agir(joao, 'desistirDaImpugnacao', disputa)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await expect(agir(maria, 'julgarImpugnacao', disputa)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect(await lerImpugnacao(joao, disputa, 'id')).toBeUndefined();

  async function vistas(cliente) {
    const { impugnacoes, debitos } = await cliente.query(
      '{ impugnacoes(filtro: { fase: PRIMEIRA_INSTANCIA, busca: "Maria" }) { totalCount } debitos(first: 1) { nodes { impugnacoes { auto { numero } } } } }',
    );
    return [impugnacoes.totalCount, debitos.nodes[0].impugnacoes];
  }
  expect(await vistas(bia)).toEqual([1, [{ auto: { numero: '1/2025' } }]]);
  expect(await vistas(await servidor(cidade, 'Téo', { papeis: ['tesouraria'] }))).toEqual([0, []]);
});
