import {
  encontrado,
  entradaInvalida,
  formatarData,
  idsDe,
  lerTexto,
  normalizar,
  Recusa,
  type Data,
} from '../../../kernel/index.js';
import { lerInfracao, siglaDaUnidadeFiscal, type InfracaoDeclarada } from '../../../legislacao/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  recordChanges,
  sql,
  takeTurn,
  updateRows,
  type Act,
} from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import { lerInfracoes, type Infracao } from './infracao.js';

export interface PedidoDeInfracao extends Omit<InfracaoDeclarada, 'codigo' | 'fim' | 'exemplo'> {
  /** With none, it is a new infraction. */
  readonly codigo?: string | null;
}

async function alterar(act: Act, regra: Infracao, novos: { fim: Data | null } | { retirada: true }): Promise<void> {
  const mudanca = changed('infracao', regra.id, regra, novos);
  await updateRows(act, 'infracao', [{ id: regra.id, ...novos }]);
  await recordChanges(act, mudanca ? [mudanca] : []);
}

/** A plugin's codes have no hyphen, so none that it adds later can be taken for this one. */
async function novoCodigo(act: Act, nome: string): Promise<string> {
  const todas = await lerInfracoes(act, sql`true`);
  if (todas.some((outra) => normalizar(outra.nome) === normalizar(nome)))
    throw new Recusa('CONFLITO', `Já existe a infração "${nome}". Dê a ela uma nova regra.`, 'nome');
  return `m-${new Set(todas.map(({ codigo }) => codigo).filter((codigo) => codigo.startsWith('m-'))).size + 1}`;
}

/** Adds an infraction, or a period to one. It replaces a period that starts on its day, and any example that starts later. */
export async function definirInfracao(act: Act, pedido: PedidoDeInfracao): Promise<string> {
  await takeTurn(act, 'infracoes');
  const periodos = pedido.codigo ? await lerInfracoes(act, sql`codigo = ${pedido.codigo}`) : [];
  const anterior = pedido.codigo ? encontrado(periodos[0], 'a infração', 'codigo') : undefined;
  const codigo = anterior?.codigo ?? (await novoCodigo(act, lerTexto('nome', 'Nome', pedido.nome, 120)));
  const nova = { id: newId(), ...lerInfracao({ ...pedido, codigo }) };
  if (anterior && anterior.especie !== nova.especie)
    throw entradaInvalida('especie', 'A espécie de uma infração não muda. Cadastre outra.');
  if (nova.multa.emUnidadeFiscal && !siglaDaUnidadeFiscal((await regrasDe(act)).legislacao))
    throw entradaInvalida('multa.emUnidadeFiscal', 'O município não tem unidade fiscal. Defina a multa em reais.');

  for (const periodo of periodos) {
    const { inicio, fim, exemplo } = periodo;
    if (inicio === nova.inicio || (exemplo && inicio > nova.inicio)) await alterar(act, periodo, { retirada: true });
    // The new period takes over the end, or an infraction that was repealed would come back with it.
    if (fim && inicio <= nova.inicio && nova.inicio <= fim) {
      nova.fim = fim;
      if (inicio < nova.inicio) await alterar(act, periodo, { fim: null });
    }
  }
  await insertRows(act, 'infracao', [nova]);
  await recordChanges(act, [created('infracao', nova)]);
  return nova.id;
}

/** Gives its last period an end or, with none, takes the end away. Facts up to that day can still be fined. */
export async function encerrarInfracao(act: Act, pedido: { codigo: string; fim?: Data | null }): Promise<string> {
  await takeTurn(act, 'infracoes');
  const ultimo = encontrado((await lerInfracoes(act, sql`codigo = ${pedido.codigo}`)).at(-1), 'a infração', 'codigo');
  const fim = pedido.fim ?? null;
  if (fim && fim < ultimo.inicio)
    throw entradaInvalida('fim', `O fim não pode vir antes do início da última regra, ${formatarData(ultimo.inicio)}.`);
  await alterar(act, ultimo, { fim });
  return ultimo.id;
}

/** Copies from the plugins each infraction that the town has never had. */
export async function copiarInfracoes(act: Act): Promise<void> {
  const conhecidas = new Set(idsDe(await act.query<{ id: string }>(sql`select codigo as id from infracao`)));
  for (const { infracoes = [] } of await act.app.plugins.of(act.tenant)) {
    const novas = infracoes.filter(({ codigo }) => !conhecidas.has(codigo));
    for (const { codigo } of novas) conhecidas.add(codigo);
    await insertRows(
      act,
      'infracao',
      novas.map((declarada) => ({ id: newId(), ...lerInfracao(declarada) })),
    );
  }
}
