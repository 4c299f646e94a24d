import { aprovar, desfazer } from '../../../../test/ajustes.js';
import { refusal } from '../../../../test/client.js';
import { abrir } from '../../../../test/dte.js';
import { useInstallation } from '../../../../test/installation.js';
import { emitir, empresa, guiaDoIss } from '../../../../test/iss.js';
import { lerProcesso, servidor, setor, tipoDeProcesso, ultimaComunicacao } from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { deferir, requerer } from '../../../../test/requerimentos.js';
import { JOAO, LOTE, MARIA } from '../../../../test/town.js';

const erario = useInstallation();

const DO_JOAO = LOTE.replace(`lote;${MARIA};Maria da Conceição`, `sitio;${JOAO};João Lima`);
const PEDIDO_DE_RESTITUICAO = { valor_pedido: '78.75', pago_em: '2025-04-10', forma: 'Pix', dados_do_pagamento: MARIA };
const PEDIDO_DE_REVISAO = { exercicio: '2025', erro: 'Área do terreno', correto: '50 m²' };

// Each lot owes R$ 630,00, in eight parcelas of 78,75 from 10 April. On the 30th the first bears 5,20 of multa.
let cidade, maria, ids;
beforeEach(async () => {
  cidade = await erario.assessed(LOTE, DO_JOAO);
  maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  ids = (await cidade.debitos('lote')).map(({ id }) => id);
  erario.today('2025-04-30');
});

/** A request whose papers were checked, and that waits for its decision. */
async function aDecidir(tipo, partes, valores, quem = maria) {
  const processoId = await requerer(quem, tipo, partes, valores);
  await cidade.mutate('avancarProcesso', { processoId });
  return processoId;
}

async function pagarAPrimeira(vezes) {
  const [, parcela] = await cidade.carne('lote');
  await cidade.pagar(...Array(vezes).fill(parcela));
}

const credito = async () => (await cidade.contribuinte(MARIA, 'credito')).credito;
const estadoDo = (id) => lerProcesso(cidade, id, 'situacao resultado ajustes { estado valor processo }');
const INTACTO = { situacao: 'EM_ANDAMENTO', resultado: null, ajustes: [] };
const historia = async (quem, id) =>
  (await lerProcesso(quem, id, 'andamentos(first: 50) { nodes { titulo texto } }')).andamentos.nodes;

const decisaoLida = async (conta) => (await abrir(conta, (await ultimaComunicacao(conta)).id, 'texto')).texto;

describe('a refund', () => {
  test("gives back the applicant's credit, to her and as she asked, and only by who may refund", async () => {
    await pagarAPrimeira(2);
    const id = await aDecidir('restituicao', {}, PEDIDO_DE_RESTITUICAO);
    const [fiscal, tesouraria] = [
      await servidor(cidade, 'Ana'),
      await servidor(cidade, 'Bia', { papeis: ['tesouraria'] }),
    ];
    await expect(deferir(fiscal, id, { valor: '50.00' })).rejects.toMatchObject(
      refusal('SEM_PERMISSAO', 'creditos.restituir'),
    );
    await expect(deferir(tesouraria, id, { valor: '78.76' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'Só restam R$ 78,75', 'respostas.valor'),
    );
    const previa = await deferir(tesouraria, id, { valor: '50.00' }, { simular: true });
    expect([await estadoDo(id), await credito()]).toEqual([INTACTO, '78.75']);

    expect(await deferir(tesouraria, id, { valor: '50.00' }, { resultado: 'PARCIALMENTE_DEFERIDO' })).toEqual(previa);
    expect(await credito()).toBe('28.75');
    expect((await estadoDo(id)).ajustes).toEqual([{ estado: 'EFETIVADO', valor: '50.00', processo: '1/2025' }]);
    expect(await decisaoLida(maria)).toContain(
      `R$ 50,00 do crédito de Maria da Conceição são devolvidos, sem correção nem juros.\n\nFavorecido: Maria da Conceição, 529.982.247-25. Forma: Pix (${MARIA}).`,
    );
  });

  test("never draws on somebody else's credit", async () => {
    await pagarAPrimeira(2);
    const id = await aDecidir('restituicao', {}, PEDIDO_DE_RESTITUICAO, await titular(cidade, JOAO));
    await expect(deferir(cidade, id, { valor: '78.75' })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'Nada resta do crédito de João Lima'),
    );
    expect([await estadoDo(id), await credito()]).toEqual([INTACTO, '78.75']);
  });

  test('CTN 168: five years run from the payment to the request, however late the decision comes', async () => {
    await pagarAPrimeira(2);
    erario.today('2030-04-10');
    const noUltimoDia = await aDecidir('restituicao', {}, PEDIDO_DE_RESTITUICAO);
    erario.today('2030-04-11');
    const tardio = await aDecidir('restituicao', {}, PEDIDO_DE_RESTITUICAO);
    erario.today('2030-05-20');
    await expect(deferir(cidade, tardio, { valor: '10.00' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'CTN, art. 168', 'respostas.requerida_em'),
    );
    await deferir(cidade, noUltimoDia, { valor: '70.00' });
    await deferir(cidade, tardio, { valor: '8.75', decisao_definitiva_em: '2026-03-02' });
    expect(await credito()).toBe('0.00');
  });

  test('CTN 166: ISS goes back only to whoever proves that they bore it', async () => {
    const oficina = await empresa(cidade);
    // 5% of R$ 1.000,00, paid twice.
    const guia = await guiaDoIss(cidade, oficina, { nfseIds: [(await emitir(cidade, oficina)).id] });
    await cidade.pagar({ ...guia, pagoEm: '2025-04-30' }, { ...guia, pagoEm: '2025-04-30' });
    const id = await aDecidir('restituicao', { contribuinteId: oficina.contribuinteId }, PEDIDO_DE_RESTITUICAO, cidade);
    await expect(deferir(cidade, id, { valor: '50.00' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'CTN, art. 166', 'respostas.encargo_provado'),
    );
    expect([await estadoDo(id), (await cidade.razao()).creditos]).toEqual([INTACTO, '50.00']);
    await deferir(cidade, id, { valor: '50.00', encargo_provado: 'true' });
    expect((await cidade.razao()).creditos).toBe('0.00');
  });
});

describe('a revision of the IPTU', () => {
  test('waits for the register to be corrected, then assesses again and keeps what was paid', async () => {
    await pagarAPrimeira(1);
    const { id: imovelId } = await cidade.imovel('lote');
    const id = await aDecidir('revisao_do_iptu', { imovelId }, PEDIDO_DE_REVISAO);
    await expect(deferir(cidade, id)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'continua em R$ 630,00'));
    await cidade.mutate('salvarImovel', { id: imovelId, areaTerreno: '50' });
    await expect(deferir(cidade, id, { exercicio: '2024' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'IPTU de 2024', 'respostas.exercicio'),
    );
    expect(await deferir(cidade, id)).toEqual([
      'Recalcula o IPTU de 2025 com o cadastro de hoje: de R$ 630,00 para R$ 315,00.',
    ]);
    // João's 630,00, and 315,00 less the 78,75 that she paid.
    expect(await cidade.razao()).toMatchObject({ aReceber: '866.25', creditos: '0.00' });
  });

  test("does not reach a neighbour's tax", async () => {
    const { id: imovelId } = await cidade.imovel('sitio');
    await cidade.mutate('salvarImovel', { id: imovelId, areaTerreno: '50' });
    const partes = { imovelId, contribuinteId: maria.contribuinteId };
    const id = await aDecidir('revisao_do_iptu', partes, PEDIDO_DE_REVISAO, cidade);
    await expect(deferir(cidade, id)).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'pelo qual o interessado responda'),
    );
    expect((await cidade.lancamento('sitio', 'total')).total).toBe('630.00');
  });
});

const pedirSuspensao = (debitoIds) =>
  aDecidir('suspensao_da_exigibilidade', { debitoIds }, { causa: 'Liminar em mandado de segurança' });
const suspenso = async () =>
  (await cidade.contribuinte(MARIA, 'extrato { suspenso { total } }')).extrato.suspenso.total;

test("a suspension holds the case's debts that are still open, and no other; a denial holds none", async () => {
  const [negado, id] = [await pedirSuspensao([ids[5]]), await pedirSuspensao(ids.slice(0, 3))];
  await pagarAPrimeira(1);
  await deferir(cidade, negado, {}, { resultado: 'INDEFERIDO' });
  expect((await deferir(cidade, id))[0]).toBe('Suspende, desde 30/04/2025, 2 débitos, com R$ 157,50 de principal.');
  const bloqueio = [{ causa: 'mandado_de_seguranca', processo: '2/2025' }];
  const debitos = await cidade.debitos('lote', 'bloqueios { causa processo }');
  expect(debitos.map(({ bloqueios }) => bloqueios)).toEqual([[], bloqueio, bloqueio, [], [], [], [], []]);
});

test('an effect above the limit waits, says so, and its refusal, approval and undoing are written into the case', async () => {
  await cidade.mutate('definirLimitesDosAjustes', { geral: '100.00' });
  const [fiscal, id] = [await servidor(cidade, 'Ana'), await pedirSuspensao(ids.slice(1, 3))];
  const ultimoAjuste = async () => (await lerProcesso(cidade, id, 'ajustes { id }')).ajustes.at(-1);
  await deferir(fiscal, id);
  expect(await decisaoLida(maria)).toContain('ainda depende da aprovação de uma segunda pessoa');
  expect(await suspenso()).toBe('0.00');

  await cidade.mutate('recusarAjuste', { ajusteId: (await ultimoAjuste()).id, motivo: 'A liminar foi cassada' });
  expect(await estadoDo(id)).toMatchObject({ situacao: 'EM_ANDAMENTO', resultado: null });
  expect((await historia(maria, id)).at(-1).texto).toContain('não produziu efeito. O pedido será decidido de novo.');
  expect(JSON.stringify(await historia(maria, id))).not.toContain('cassada');
  expect(await historia(fiscal, id)).toContainEqual({ titulo: 'Ajuste nº 1 recusado', texto: 'A liminar foi cassada' });

  await deferir(fiscal, id);
  await fiscal.mutate('retirarAjuste', { ajusteId: (await ultimoAjuste()).id });
  expect((await historia(maria, id)).at(-1).texto).toContain('foi retirada antes da aprovação');

  await deferir(fiscal, id);
  await aprovar(cidade, await ultimoAjuste());
  expect(await suspenso()).toBe('157.50');
  expect((await ultimaComunicacao(maria, 'assunto')).assunto).toBe('Decisão aprovada e cumprida (processo nº 1/2025)');

  await aprovar(cidade, await desfazer(fiscal, await ultimoAjuste()));
  expect([await suspenso(), (await historia(maria, id)).at(-1).titulo]).toEqual(['0.00', 'Efeito da decisão desfeito']);
});

test('a kind that staff set up may remit, forgive the fine, put off or offset', async () => {
  const conceder = async (efeito, debitoIds, valores) => {
    const definicao = { nome: `Pedido de ${efeito}`, objeto: 'DEBITOS', efeito, perguntas: [], documentos: [] };
    const { codigo } = await tipoDeProcesso(cidade, [null], definicao);
    await deferir(cidade, await requerer(maria, codigo, { debitoIds }), valores);
  };
  const fundamento = 'Lei 1, art. 2º';
  const primeira = async () => (await cidade.debitos('lote', 'atualizado { total }'))[0].atualizado.total;
  expect(await primeira()).toBe('83.95');
  await conceder('anistia', [ids[0]], { percentual: '50', fundamento });
  expect(await primeira()).toBe('81.35');

  await conceder('remissao', ids.slice(1, 3), { percentual: '20', fundamento });
  await conceder('prorrogacao', [ids[3]], { vencimento: '2025-12-15' });
  const quinta = {
    ...(await cidade.carne('lote')).find(({ vencimento }) => vencimento.startsWith('2025-08')),
    pagoEm: '2025-04-30',
  };
  await cidade.pagar(quinta, quinta);
  await conceder('compensacao', [ids[7]], { fundamento });

  const debitos = await cidade.debitos('lote', 'id saldo vencimento');
  const de = (id) => debitos.find((debito) => debito.id === id);
  expect(ids.map((id) => de(id).saldo)).toEqual(['78.75', '63.00', '63.00', '78.75', '0.00', '78.75', '78.75', '0.00']);
  expect([de(ids[3]).vencimento, await credito()]).toEqual(['2025-12-15', '0.00']);
});

test('a message to the ouvidoria is read only by those who answer for it', async () => {
  const respostas = [{ nome: 'manifestacao', valor: 'Denúncia' }];
  const { id } = await maria.mutate(
    'abrirProcesso',
    { tipo: 'ouvidoria', texto: 'Fui mal atendida.', respostas },
    'processo { id }',
  );
  expect(await lerProcesso(await servidor(cidade, 'Ana'), id, 'id')).toBeNull();
  const chefe = await servidor(cidade, 'Cecília', { papeis: ['chefia'] });
  expect(await lerProcesso(chefe, id, 'emMaos')).toEqual({ emMaos: true });
  const setorId = await setor(cidade, 'Obras');
  await servidor(cidade, 'Davi', { setorId });
  await expect(chefe.mutate('encaminharProcesso', { processoId: id, setorId })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Ninguém desse setor', 'setorId'),
  );
  const denuncia = { tipo: 'ouvidoria', texto: 'Não dá nota.', respostas, empresaId: (await empresa(cidade)).id };
  await expect(chefe.mutate('abrirProcesso', denuncia)).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Cite a empresa no texto', 'empresaId'),
  );
});
