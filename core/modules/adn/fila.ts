import { idsDe } from '../../kernel/index.js';
import { insertRows, OutboundFailure, sql, updateRows, write } from '../../platform/index.js';
import { foiEmitidaAqui, livrosMudaram } from '../nfse/index.js';
import type { Turno } from './conexao.js';
import type { EnvioAoAdn, MensagemDoAdn } from './envio.js';
import { noMesmoAmbiente } from './ligacao.entity.js';
import { daquiA, esperaApos } from './servico.js';

/** With the waits between them, nearly two days. */
export const TENTATIVAS = 22;
const MAIOR_ESPERA_EM_SEGUNDOS = 4 * 3600;

/**
 * What the event `e` is in the national standard, or null if it is not shared. A customer's answer may be given only to the
 * national issuer (E1818). A request to replace a note has no counterpart, so only the replacement itself goes.
 */
export const EVENTO_NACIONAL = sql`case
  when e.tipo = 'substituicao' then e.tipo
  when e.tipo = 'cancelamento' and e.pedido_id is not null then 'deferimento'
  when e.tipo = 'cancelamento' and e.autor = 'municipio' then 'cancelamento_de_oficio'
  when e.tipo = 'cancelamento' then e.tipo
  when e.tipo = 'pedido_de_cancelamento' and e.substituta is null then e.tipo
  when e.tipo = 'indeferimento' and (select substituta is null from evento_de_nfse where id = e.pedido_id) then e.tipo
end`;

/** Whether or not the link is on. It wakes nobody, since every issuer would then queue for the routine's one row. */
export const enfileirar = livrosMudaram.handler(async (act, { emitidas, eventos }) => {
  const notas = emitidas.filter(foiEmitidaAqui);
  await insertRows(
    act,
    'envio_ao_adn',
    notas.map(({ id, mes }) => ({ id, tipo: 'nota', nfseId: id, mes, posicao: 0, criadoEm: act.agora })),
  );
  if (eventos.length === 0) return;
  await act.query(sql`
    insert into envio_ao_adn (id, tipo, nfse_id, mes, posicao, criado_em)
    select e.id, ${EVENTO_NACIONAL}, e.nfse_id, nota.mes,
      (select max(posicao) from envio_ao_adn where nfse_id = e.nfse_id) + row_number() over (partition by e.nfse_id order by e.id),
      ${act.agora}
    from evento_de_nfse e join envio_ao_adn nota on nota.id = e.nfse_id
    where e.id = any(${idsDe(eventos)}) and ${EVENTO_NACIONAL} is not null`);
});

export type Desfecho = { readonly envio: EnvioAoAdn } & (
  | { readonly tipo: 'entregue'; readonly protocolo: string | null }
  | { readonly tipo: 'rejeitado' | 'sem_resposta'; readonly erros: readonly MensagemDoAdn[] }
);

/** For a document that could not be written, or that nobody judged. */
export const falhou = (envio: EnvioAoAdn, tipo: 'rejeitado' | 'sem_resposta', descricao: string): Desfecho => ({
  envio,
  tipo,
  erros: [{ codigo: null, descricao }],
});

function depoisDe(desfecho: Desfecho, agora: Date) {
  const { id, tentativas } = desfecho.envio;
  const encerrado = {
    id,
    situacao: desfecho.tipo,
    tentativas,
    tentarEm: null,
    erros: [],
    entregueEm: null,
    protocolo: null,
  };
  if (desfecho.tipo === 'entregue') return { ...encerrado, entregueEm: agora, protocolo: desfecho.protocolo };
  if (desfecho.tipo === 'rejeitado') return { ...encerrado, erros: desfecho.erros };
  const feitas = tentativas + 1;
  const deNovo = { situacao: 'pendente', tentarEm: daquiA(agora, esperaApos(feitas, MAIOR_ESPERA_EM_SEGUNDOS)) };
  return { ...encerrado, tentativas: feitas, erros: desfecho.erros, ...(feitas < TENTATIVAS && deNovo) };
}

export async function anotarDesfechos(
  { session, ligacao }: Pick<Turno, 'session' | 'ligacao'>,
  desfechos: readonly Desfecho[],
): Promise<void> {
  if (desfechos.length === 0) return;
  await write(session, async (tx) => {
    if (await noMesmoAmbiente(tx, ligacao))
      await updateRows(
        tx,
        'envio_ao_adn',
        desfechos.map((desfecho) => depoisDe(desfecho, tx.agora)),
      );
  });
}

/** Makes a call about these documents. If it fails, it counts as a try for each. */
export async function tentarEntrega(
  turno: Turno,
  envios: readonly EnvioAoAdn[],
  entrega: () => Promise<Desfecho[]>,
): Promise<void> {
  try {
    await anotarDesfechos(turno, await entrega());
  } catch (falha) {
    if (falha instanceof OutboundFailure && !turno.stop.aborted)
      await anotarDesfechos(
        turno,
        envios.map((envio) => falhou(envio, 'sem_resposta', falha.message)),
      );
    throw falha;
  }
}
