import { garantido, Recusa, somar } from '../../kernel/index.js';
import {
  insertRows,
  loadAll,
  newId,
  registerFile,
  sql,
  storeBytes,
  type Act,
  type Ocorrencia,
} from '../../platform/index.js';
import { guiaPorId, type Cobranca, type Convenio } from '../guias/index.js';
import type { FormatoDeRemessa, ItemAEnviar } from './formato-de-remessa.js';
import { GERAR_REMESSAS, type Remessa } from './remessa.js';
import { convenioDeRemessas, gravarProximoNsa, proximoNsaPorConvenio, travarRemessas } from './sequencia.js';

export interface Trecho {
  readonly convenioId: string;
  /** The last cobrança that was looked at: one that could not be written is still waiting, and must be passed over. */
  readonly depoisDe: string;
  readonly limite: number;
}

/** Locked, so that a payment that withdraws one of them sees whether it went to the bank. */
async function travarItens(act: Act, { convenioId, depoisDe, limite }: Trecho): Promise<ItemAEnviar[]> {
  const cobrancas = await act.query<Cobranca>(sql`
    select * from cobranca where convenio_id = ${convenioId} and instrucao is not null and id > ${depoisDe}
    order by id limit ${limite} for no key update`);
  const guiaDe = await loadAll(
    act,
    guiaPorId,
    cobrancas.map(({ guiaId }) => guiaId),
  );
  return cobrancas.map((cobranca) => ({
    instrucao: garantido(cobranca.instrucao),
    cobranca,
    guia: guiaDe(cobranca.guiaId),
  }));
}

async function gravar(
  act: Act,
  { convenio, formato }: { convenio: Convenio; formato: FormatoDeRemessa },
  itens: readonly ItemAEnviar[],
  registros: readonly unknown[],
): Promise<Remessa> {
  const nsa = garantido((await proximoNsaPorConvenio(act, [convenio.id]))[0]);
  const { nome, conteudo } = await formato.escrever(act, { convenio, nsa }, registros);
  const id = newId();
  // If the act does not commit, these bytes stay behind as nobody's file.
  const bytes = await storeBytes(act, [conteudo]);
  await registerFile(act, bytes, { nome, tipo: 'application/octet-stream', permissao: GERAR_REMESSAS, assuntoId: id });
  const remessa: Remessa = {
    id,
    convenioId: convenio.id,
    nsa,
    data: act.hoje,
    quantidade: itens.length,
    total: somar(itens, ({ guia }) => guia.valor),
    arquivoId: bytes.id,
    atoId: act.atoId,
    recebidaEm: null,
    recusaId: null,
  };
  await insertRows(act, 'remessa', [remessa]);
  await insertRows(
    act,
    'item_da_remessa',
    itens.map(({ cobranca, instrucao }) => ({ cobrancaId: cobranca.id, remessaId: id, instrucao })),
  );
  await act.query(
    sql`update cobranca set instrucao = null where id = any(${itens.map(({ cobranca }) => cobranca.id)})`,
  );
  await gravarProximoNsa(act, convenio.id, nsa + 1);
  return remessa;
}

/** Puts the next waiting instructions in one file, with the next NSA. `ultimo` is null when none was waiting. */
export async function gravarRemessa(
  act: Act,
  trecho: Trecho,
): Promise<{ remessa: Remessa | null; ultimo: string | null; ocorrencias: Ocorrencia[] }> {
  const destino = await convenioDeRemessas(act, trecho.convenioId);
  await travarRemessas(act, trecho.convenioId);
  const itens = await travarItens(act, trecho);
  const preparados = itens.length > 0 ? await destino.formato.preparar(act, destino.convenio, itens) : [];
  const ocorrencias = itens.flatMap(({ guia }, indice): Ocorrencia[] => {
    const recusa = preparados[indice];
    return recusa instanceof Recusa
      ? [{ tipo: 'ERRO', referencia: `Guia ${guia.numero}`, mensagem: recusa.message }]
      : [];
  });
  const escritos = itens.filter((_, indice) => !(preparados[indice] instanceof Recusa));
  const registros = preparados.filter((registro) => !(registro instanceof Recusa));
  const remessa = escritos.length > 0 ? await gravar(act, destino, escritos, registros) : null;
  return { remessa, ultimo: itens.at(-1)?.cobranca.id ?? null, ocorrencias };
}
