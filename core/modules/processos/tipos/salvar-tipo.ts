import { isDeepStrictEqual } from 'node:util';
import { encontrado, entradaInvalida, garantido, normalizar, Recusa } from '../../../kernel/index.js';
import {
  codigoDe,
  lerDefinicao,
  OBJETOS_DE_PROCESSO,
  type DefinicaoDeclarada,
  type DefinicaoDeProcesso,
} from '../../../legislacao/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  permissionsOf,
  recordChanges,
  sectorRemoved,
  sql,
  takeTurn,
  updateRows,
  type Act,
} from '../../../platform/index.js';
import { conducaoDe } from './do-sistema.js';
import { efeitoDe } from './efeitos.js';
import { lerTipos, type TipoDeProcesso } from './tipo-de-processo.js';

export interface DadosDoTipo extends DefinicaoDeclarada {
  readonly id?: string | null;
  /** The one that its author was looking at. */
  readonly versao?: number | null;
  readonly ativo?: boolean | null;
}

async function exigirSetores(act: Act, { etapas }: DefinicaoDeclarada): Promise<void> {
  for (const [indice, { setorId }] of etapas.entries()) {
    if (!setorId) continue;
    const setor = await act.first(sql`select from setor where id = ${setorId} for key share`);
    encontrado(setor, 'o setor', `etapas.${indice}.setorId`);
  }
}

export async function conferirDefinicao(act: Act, { etapas, efeito, objeto }: DefinicaoDeProcesso): Promise<void> {
  const conhecidas = (await permissionsOf(act)).map(({ codigo }) => codigo);
  for (const [indice, { permissao }] of etapas.entries()) {
    if (permissao && !conhecidas.includes(permissao))
      throw entradaInvalida(`etapas.${indice}.permissao`, `A permissão "${permissao}" não existe.`);
  }
  const { nome, objeto: exigido } = efeito ? efeitoDe(act.app, efeito) : {};
  if (exigido && exigido !== objeto)
    throw entradaInvalida(
      'objeto',
      `Para "${nome}", o pedido precisa indicar ${OBJETOS_DE_PROCESSO[exigido].toLowerCase()}`,
    );
}

/** What the module that conducts a kind counts on. */
const estruturaDe = (tipo: DefinicaoDeProcesso) => {
  const { categoria, noPortal, objeto, efeito, perguntas, documentos, etapas } = tipo;
  const passos = etapas.map(({ codigo, permissao, decide }) => ({ codigo, permissao, decide }));
  return structuredClone({ categoria, noPortal, objeto, efeito, perguntas, documentos, passos });
};

function conferirMudanca(act: Act, atual: TipoDeProcesso, nova: DefinicaoDeProcesso, dados: DadosDoTipo): void {
  if (dados.versao && dados.versao !== atual.versao)
    throw new Recusa('CONFLITO', 'Alguém alterou este tipo enquanto você o editava. Abra-o de novo.', 'versao');
  if (!conducaoDe(act.app, atual.codigo)) return;
  if (dados.ativo !== false && isDeepStrictEqual(estruturaDe(atual), estruturaDe(nova))) return;
  const causa = `"${atual.nome}" é conduzido pelo Erário. Mude só os nomes, os textos, o sigilo, os setores e os prazos.`;
  throw entradaInvalida('etapas', causa);
}

export async function incluirTipos(
  act: Act,
  novos: readonly { codigo: string; definicao: DefinicaoDeProcesso; ativo: boolean }[],
) {
  const tipos = novos.map((novo) => ({ id: newId(), ...novo }));
  await insertRows(
    act,
    'tipo_de_processo',
    tipos.map(({ id, codigo, ativo }) => ({ id, codigo, ativo, versao: 1 })),
  );
  await insertRows(
    act,
    'versao_do_tipo_de_processo',
    tipos.map(({ id, definicao }) => ({ id: newId(), tipoId: id, numero: 1, definicao, atoId: act.atoId })),
  );
  return tipos;
}

async function alterarTipo(act: Act, atual: TipoDeProcesso, definicao: DefinicaoDeProcesso, ativo: boolean) {
  const { id } = atual;
  const mudanca = changed('tipo_de_processo', id, structuredClone(atual), structuredClone({ ...definicao, ativo }));
  if (!mudanca) return;
  const versao = atual.versao + 1;
  await insertRows(act, 'versao_do_tipo_de_processo', [
    { id: newId(), tipoId: id, numero: versao, definicao, atoId: act.atoId },
  ]);
  await updateRows(act, 'tipo_de_processo', [{ id, versao, ativo }]);
  await recordChanges(act, [mudanca]);
}

/** Each change is a new version, and the cases already open stay on theirs. Gives the kind's code. */
export async function salvarTipoDeProcesso(act: Act, dados: DadosDoTipo): Promise<string> {
  await takeTurn(act, 'tipos_de_processo');
  const todos = await lerTipos(act, sql`true`);
  const atual = todos.find(({ id }) => id === dados.id);
  if (dados.id) encontrado(atual, 'o tipo de processo', 'id');
  await exigirSetores(act, dados);
  const [definicao, ativo] = [lerDefinicao(dados), dados.ativo ?? atual?.ativo ?? true];
  await conferirDefinicao(act, definicao);
  // Erário's and the plugins' codes have no hyphen, so none that they add later can be taken for this one.
  const codigo = atual?.codigo ?? `m-${codigoDe('nome', definicao.nome)}`;
  const igual = todos.find(
    (outro) => outro !== atual && (outro.codigo === codigo || normalizar(outro.nome) === normalizar(definicao.nome)),
  );
  if (igual) throw new Recusa('CONFLITO', `Já existe o tipo "${igual.nome}". Use outro nome.`, 'nome');

  if (atual) {
    conferirMudanca(act, atual, definicao, dados);
    await alterarTipo(act, atual, definicao, ativo);
  } else {
    const { id } = garantido((await incluirTipos(act, [{ codigo, definicao, ativo }]))[0]);
    await recordChanges(act, [created('tipo_de_processo', { id, ...definicao, ativo })]);
  }
  return codigo;
}

export const guardarOsSetoresEmUso = sectorRemoved.handler(async (act, { id, nome }) => {
  const etapa = JSON.stringify({ etapas: [{ setorId: id }] });
  const emUso = await act.first(sql`
    select from processo where setor_id = ${id}
    union all
    select from versao_do_tipo_de_processo v where definicao @> ${etapa}::text::jsonb and (
      exists (select from tipo_de_processo t where t.id = v.tipo_id and t.versao = v.numero)
      or exists (select from processo where versao_id = v.id))
    limit 1`);
  if (emUso) throw new Recusa('OPERACAO_RECUSADA', `"${nome}" tem processos, ou é uma etapa de um tipo de processo.`);
});
