import { encontrado, entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import type { DpsInformada } from '../../legislacao/index.js';
import { pack, sql, unpack, type Act } from '../../platform/index.js';
import {
  exigirEmVigor,
  lerJustificativa,
  registrarCancelamento,
  registrarSubstituicao,
  travarDoPrestador,
  type PedidoSobreNota,
} from './cancelar-nota.js';
import { calcularNotas } from './calcular-notas.js';
import { exigirEmpresa } from './emitir-notas.js';
import { escriturar } from './escriturar.js';
import { PEDIDO_PENDENTE, type EventoDeNfse } from './evento.js';
import { travarNota } from './nfse.js';

/** After the term, a provider asks the town to cancel a note or, given `substituta`, to replace it. */
export async function pedirCancelamento(
  act: Act,
  pedido: PedidoSobreNota,
  substituta?: DpsInformada | null,
): Promise<EventoDeNfse> {
  const nota = exigirEmVigor(await travarDoPrestador(act, pedido));
  if (await act.first(sql`select from evento_de_nfse t where t.nfse_id = ${nota.id} and ${PEDIDO_PENDENTE}`))
    throw new Recusa('CONFLITO', `A nota nº ${nota.numero} já tem um pedido à espera da prefeitura.`, 'nfseId');
  if (substituta && nota.origem === 'avulsa')
    throw entradaInvalida('substituta', 'Uma nota avulsa não se substitui. Peça o cancelamento, e solicite outra.');
  const [calculada] = substituta
    ? await calcularNotas(act, await exigirEmpresa(act, pedido.empresaId), [substituta])
    : [];
  const { eventos } = await escriturar(
    act,
    [],
    [
      {
        nota,
        tipo: 'pedido_de_cancelamento',
        autor: 'prestador',
        motivo: pedido.causa,
        justificativa: lerJustificativa(pedido.justificativa, true),
        substituta: calculada ? pack(calculada.teor.dps) : null,
      },
    ],
  );
  return garantido(eventos[0]);
}

export interface Decisao {
  readonly pedidoId: string;
  readonly deferir: boolean;
  readonly justificativa?: string | null;
}

export async function decidirPedido(act: Act, { pedidoId, deferir, ...decisao }: Decisao): Promise<void> {
  const achar = (condicao = sql`t.tipo = 'pedido_de_cancelamento'`) =>
    act.first<EventoDeNfse>(sql`select * from evento_de_nfse t where t.id = ${pedidoId} and ${condicao}`);
  const { nfseId, motivo, substituta } = encontrado(await achar(), 'o pedido', 'pedidoId');
  const nota = garantido(await travarNota(act, nfseId));
  if (!(await achar(PEDIDO_PENDENTE)))
    throw new Recusa('CONFLITO', 'Este pedido já foi decidido, ou a nota já foi cancelada.', 'pedidoId');

  const dados = {
    autor: 'municipio',
    pedidoId,
    motivo,
    justificativa: lerJustificativa(decisao.justificativa, !deferir),
  } as const;
  if (!deferir) await escriturar(act, [], [{ ...dados, nota, tipo: 'indeferimento' }]);
  else if (substituta) await registrarSubstituicao(act, nota, dados, 'portal', unpack(substituta) as DpsInformada);
  else await registrarCancelamento(act, nota, dados);
}
