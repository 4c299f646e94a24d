import { existsSync } from 'node:fs';
import { PDF } from '../../../../test/attachments.js';
import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { anexo, lerProcesso } from '../../../../test/processos.js';
import { outorgar, titular } from '../../../../test/representacao.js';
import { respostas } from '../../../../test/requerimentos.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../test/town.js';
import { purgeLooseUploads } from '../../../platform/files/loose-uploads.js';
import { pathOfFile, read, sql } from '../../../platform/index.js';

const erario = useInstallation();

const PLANTA = 'Planta, matrícula ou fotos do imóvel';
const COMPLETAS = respostas({ exercicio: '2025', erro: 'Uso', correto: 'Residencial' });

let cidade, maria, pedido;
beforeEach(async () => {
  cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`));
  maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  pedido = {
    tipo: 'revisao_do_iptu',
    contribuinteId: maria.contribuinteId,
    imovelId: (await cidade.imovel('casa')).id,
  };
});

const salvar = async (quem, mais = {}) =>
  (await quem.mutate('salvarRascunhoDePedido', { ...pedido, ...mais }, 'rascunho { id }')).id;
const enviar = (quem, mais) =>
  quem.mutate('enviarRascunhoDePedido', { ...pedido, respostas: COMPLETAS, ...mais }, 'processo { id numero }');
const rascunhos = async (quem, selecao = 'id') =>
  (await quem.query(`{ rascunhosDePedido { nodes { ${selecao} } } }`)).rascunhosDePedido.nodes;
const guardados = () => read(cidade.session, (tx) => tx.count(sql`rascunho_de_pedido`));

async function sobrevivem(...anexos) {
  await purgeLooseUploads(cidade.session);
  return anexos.map(({ arquivoId }) => existsSync(pathOfFile(cidade.session, arquivoId)));
}

test('a draft may be incomplete, keeps its files, and becomes one case in the act that removes it', async () => {
  const anexos = [await anexo(maria, PLANTA)];
  const rascunhoId = await salvar(maria, { anexos, respostas: respostas({ exercicio: '2025' }) });
  erario.today('2025-02-10');
  expect(await sobrevivem(...anexos)).toEqual([true]);
  expect(await rascunhos(maria, 'nomeDoTipo respostas { nome valor } anexos { nome rotulo }')).toEqual([
    {
      nomeDoTipo: 'Revisão do IPTU',
      respostas: [{ nome: 'exercicio', valor: '2025' }],
      anexos: [{ nome: 'prova.pdf', rotulo: PLANTA }],
    },
  ]);

  await expect(enviar(maria, { rascunhoId, anexos, respostas: [] })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Ano do IPTU'),
  );
  expect([await guardados(), await sobrevivem(...anexos)]).toEqual([1, [true]]);

  const envios = await Promise.allSettled([1, 2].map(() => enviar(maria, { rascunhoId, anexos })));
  expect(envios.map(({ value, reason }) => value?.numero ?? reason.code).sort()).toEqual(['1/2025', 'NAO_ENCONTRADO']);
  expect([await guardados(), await sobrevivem(...anexos)]).toEqual([0, [true]]);
  const { id } = envios.find(({ value }) => value).value;
  const { andamentos } = await lerProcesso(maria, id, 'andamentos { nodes { pecas { url } } }');
  expect(await maria.download(andamentos.nodes[1].pecas[0].url)).toEqual(PDF);
});

test('files go when they are taken out of a draft, and when it is discarded or 30 days old', async () => {
  const [tirado, descartado, esquecido] = [await anexo(maria), await anexo(maria), await anexo(maria)];
  const rascunhoId = await salvar(maria, { anexos: [tirado, descartado] });
  await salvar(maria, { anexos: [esquecido] });
  expect(await salvar(maria, { rascunhoId, anexos: [descartado] })).toBe(rascunhoId);
  expect(await sobrevivem(tirado, descartado, esquecido)).toEqual([false, true, true]);
  await maria.mutate('descartarRascunhoDePedido', { rascunhoId });
  erario.today('2025-02-13');
  expect(await sobrevivem(descartado, esquecido)).toEqual([false, true]);
  expect(await rascunhos(maria)).toHaveLength(1);

  erario.today('2025-02-14');
  expect(await rascunhos(maria)).toEqual([]);
  await cidade.hurry();
  expect([await guardados(), await sobrevivem(esquecido)]).toEqual([0, [false]]);
});

test("a draft is its account's alone: not staff's, a stranger's, its client's or a lapsed proxy's", async () => {
  const [joao, advogado] = [await titular(cidade, JOAO), await cidade.cidadao('advogado@exemplo.test')];
  await outorgar(maria, 'advogado@exemplo.test', advogado, {
    poderes: ['cadastro', 'peticionar'],
    validaAte: '2025-01-20',
  });
  const rascunhoId = await salvar(advogado, { texto: 'Tese sigilosa' });
  const naoAlcanca = async (quem) => {
    expect(await rascunhos(quem)).toEqual([]);
    for (const ato of [
      () => salvar(quem, { rascunhoId }),
      () => enviar(quem, { rascunhoId }),
      () => quem.mutate('descartarRascunhoDePedido', { rascunhoId }),
    ])
      await expect(ato()).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  };
  await naoAlcanca(maria);
  await naoAlcanca(joao);
  await expect(rascunhos(cidade)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect(await rascunhos(advogado, 'texto')).toEqual([{ texto: 'Tese sigilosa' }]);
  erario.today('2025-01-21');
  await naoAlcanca(advogado);
});

test("a draft names nothing of another's, is one of ten at most, and ends with its account", async () => {
  const alheios = [
    { imovelId: (await cidade.imovel('lote')).id },
    { anexos: [await anexo(await titular(cidade, JOAO))] },
  ];
  for (const alheio of alheios) await expect(salvar(maria, alheio)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  for (let feitos = 0; feitos < 10; feitos++) await salvar(maria);
  await expect(salvar(maria)).rejects.toMatchObject(refusal('LIMITE_EXCEDIDO', '10 rascunhos'));
  await maria.mutate('encerrarConta', {});
  expect(await guardados()).toBe(0);
});
