import { darCiencia } from '../../test/autos.js';
import { impugnar, julgar } from '../../test/contencioso.js';
import { abrirOrdem, apurar, autuar, iniciar, itemCom, linha } from '../../test/fiscalizacao.js';
import { useInstallation } from '../../test/installation.js';
import { empresa, OFICINA } from '../../test/iss.js';
import { aderir, anexo, pedir, servidor, setor, tipoDeProcesso } from '../../test/processos.js';
import { titular } from '../../test/representacao.js';
import { idPaths, operationOn, rootFields } from '../../test/schema.js';
import { answersTo, walkAsStaff } from '../../test/staff-walk.js';
import { EM_MAOS, EMBARGO, emitirMedida, fiscalizar } from '../../test/urbana.js';
import { salvarTipoDeProcesso } from '../modules/processos/tipos/salvar-tipo.js';
import { lerTipos } from '../modules/processos/tipos/tipo-de-processo.js';
import { identifier } from '../platform/database/sql.js';
import { sql } from '../platform/index.js';

const erario = useInstallation();

const TABLES = `processo andamento exigencia comunicacao ciencia peca auto_infracao item_do_auto ordem_servico
  documento_da_fiscalizacao linha_da_planilha impugnacao objeto_impugnado julgamento fiscalizacao_urbana vistoria_urbana
  medida_urbana`.split(/\s+/);

/** In all that people typed into the cases. */
const SECRET = 'Arcano';

const ON_PURPOSE = [
  // The ledger is not secret. A lançamento names its origin, and a hold its cause, by an id that leads to nothing.
  'item_do_auto at eventos.nodes',
  'item_do_auto at contribuintes.nodes.extrato.debitos',
  'auto_infracao at atos.nodes.alteracoes.nodes',
  'objeto_impugnado at atos.nodes.alteracoes.nodes',
  // Whoever receives documents at the counter must know which are due, and in which case.
  ...['processo', 'documento_da_fiscalizacao', SECRET].map(
    (one) => `${one} at contribuintes.nodes.documentosAEntregar`,
  ),
];

/** Makes every kind secret, and sends each of its steps to this sector. */
const keepEveryKindIn = (town, setorId) =>
  town.act(async (act) => {
    for (const tipo of await lerTipos(act, sql`true`))
      await salvarTipoDeProcesso(act, {
        ...tipo,
        sigiloso: true,
        etapas: tipo.etapas.map((etapa) => ({ ...etapa, setorId })),
      });
  });

async function fillWithCases(town, setorId) {
  const auditora = await servidor(town, 'Auditora', { papeis: ['admin'], setorId });
  const julgadora = await servidor(town, 'Julgadora', { papeis: ['admin'], setorId });
  const oficina = await empresa(town);
  const dona = await titular(town, OFICINA);
  const { contribuinteId } = dona;
  await aderir(dona, contribuinteId);
  const prova = async (quem) => [await anexo(quem, SECRET, undefined, `${SECRET}.pdf`)];

  const { codigo: tipo } = await tipoDeProcesso(town, [setorId]);
  const processoId = await pedir(dona, contribuinteId, { tipo, assunto: SECRET, texto: SECRET });
  await auditora.mutate('despacharProcesso', { processoId, texto: SECRET, anexos: await prova(auditora) });
  await auditora.mutate('suspenderProcesso', { processoId, motivo: SECRET });
  await auditora.mutate('retomarProcesso', { processoId });
  await auditora.mutate('fazerExigencia', { processoId, texto: SECRET });

  const ordem = await abrirOrdem(auditora, oficina);
  await iniciar(auditora, ordem, '2025-01-15', { documentos: [SECRET] });
  const linhaIds = await apurar(auditora, ordem, linha('2024-09', '20000.00', { descricao: SECRET }));
  const auto = await autuar(auditora, ordem, [itemCom(linhaIds, { descricao: SECRET })], { relato: SECRET });
  await darCiencia(auditora, auto, '2025-01-15');
  const disputa = await impugnar(dona, { itemIds: [auto.itens[0].id], texto: SECRET, anexos: await prova(dona) });
  await auditora.mutate('replicarImpugnacao', { processoId: disputa.processoId, texto: SECRET });
  await julgar(julgadora, disputa, ['IMPROCEDENTE'], { texto: SECRET });

  const vistoriado = await fiscalizar(auditora, { local: SECRET, contribuinteId });
  await emitirMedida(auditora, vistoriado, { ...EMBARGO, irregularidade: SECRET, entrega: EM_MAOS });
  return ordem;
}

let insider, outsider, ids, calls;
beforeAll(async () => {
  const town = await erario.town();
  const [fiscalizacao, obras] = [await setor(town, 'Malha fiscal'), await setor(town, 'Almoxarifado')];
  await keepEveryKindIn(town, fiscalizacao);
  const ordem = await fillWithCases(town, fiscalizacao);

  const { permissoes, relatorios } = await town.query(
    '{ permissoes { codigo } relatorios { codigo filtros { obrigatorio } } }',
  );
  await town.mutate('salvarPapel', {
    ...{ codigo: 'quase-tudo', nome: 'Quase tudo' },
    permissoes: permissoes
      .map(({ codigo }) => codigo)
      .filter((one) => !['*', 'processos.todos', 'dte.todas'].includes(one)),
  });
  insider = await servidor(town, 'De dentro', { papeis: ['quase-tudo'], setorId: fiscalizacao });
  outsider = await servidor(town, 'De fora', { papeis: ['quase-tudo'], setorId: obras });

  const idsOf = async (rows) => (await town.act((act) => act.query(sql`select id from ${rows}`))).map(({ id }) => id);
  ids = {};
  for (const table of TABLES) ids[table] = await idsOf(identifier(table));
  // The term of joining the DT-e is of no case.
  ids.peca = await idsOf(sql`peca where dono_tipo <> 'adesao_ao_dte'`);
  calls = [
    ...['1/2025', '2/2025', 'Oficina', OFICINA].map((texto) => ['buscar', `texto: "${texto}"`]),
    ['painelDeGestao', 'de: "2025-01-01", ate: "2025-01-31"'],
    ['produtividade', 'mes: "2025-01"'],
    ['planilhaDaFiscalizacao', `processoId: "${ordem.processoId}"`],
    ...relatorios
      .filter(({ filtros }) => !filtros.some(({ obrigatorio }) => obrigatorio))
      .map(({ codigo }) => ['resultadoDoRelatorio', `codigo: "${codigo}"`]),
  ];
});

/** The tables whose ids are in the text, and the secret word if it is. */
const secretsIn = (text) => [
  ...TABLES.filter((table) => ids[table].some((id) => text.includes(id))),
  ...(text.includes(SECRET) ? [SECRET] : []),
];

describe('staff with every permission but those to read all cases and all messages', () => {
  test('reach nothing of a secret case that never came to their sector, along any edge from any root', async () => {
    const found = [...(await walkAsStaff(outsider, calls))].flatMap(([path, text]) =>
      secretsIn(text).map((secret) => `${secret} at ${path}`),
    );
    expect(found.sort()).toEqual(ON_PURPOSE.toSorted());
  });

  test('find nothing by the id of any part of it', async () => {
    const [found, some] = [[], Object.values(ids).map(([id]) => id)];
    for (const root of rootFields.filter(({ operation }) => operation === 'query')) {
      for (const path of idPaths(root.field.args)) {
        const parts = some.map((id, n) => operationOn(root, id, path).replace(/^query { result(.*)}$/, `r${n}$1`));
        const results = (await answersTo(outsider, parts)).flatMap((data) => Object.values(data ?? {}));
        if (results.some((result) => result !== null && result.totalCount !== 0))
          found.push(`${root.field.name} ${path}`);
      }
    }
    expect(found).toEqual([]);
  });

  test('reach every part of it from the sector that has it', async () => {
    const text = [...(await walkAsStaff(insider, calls)).values()].join();
    expect(secretsIn(text)).toEqual([...TABLES, SECRET]);
  });
});
