import { entradaInvalida, formatarData, somarDias, type Data } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { bloquear, Bloqueio, CAUSAS_DE_SUSPENSAO, travarDebitos, type CausaDeSuspensao } from '../../debitos/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import { principalDe, resumoDe, travarAbertos, type SobreDebitos } from './abertos.js';

export const SUSPENDER = 'debitos.suspender';

export interface PedidoDeSuspensao extends SobreDebitos {
  readonly causa: CausaDeSuspensao;
  readonly inicio?: Data | null;
  /** The last day. */
  readonly fim?: Data | null;
}

/** Its holds, with those that a revision passed on. Their debts are locked first. */
async function travarBloqueios(act: Act, ajusteId: string): Promise<Bloqueio[]> {
  const lidos = await act.query<Bloqueio>(sql`select debito_id from bloqueio where ajuste_id = ${ajusteId}`);
  await travarDebitos(
    act,
    lidos.map(({ debitoId }) => debitoId),
  );
  return act.em.find(Bloqueio, { ajusteId }, { orderBy: { id: 'asc' } });
}

/** CTN, art. 151. The taxpayer may still pay a suspended debt, so only collection is barred. */
export const suspensao: TipoDeAjuste<PedidoDeSuspensao, void> = {
  codigo: 'suspensao',
  nome: 'Suspensão da exigibilidade',
  permissao: SUSPENDER,
  exigeProcesso: true,
  async avaliar(act, pedido, pedidoEm) {
    const abertos = await travarAbertos(act, pedido);
    const { causa, fim } = pedido;
    const inicio = pedido.inicio ?? pedidoEm;
    if (inicio > act.hoje) throw entradaInvalida('inicio', 'O início não pode ser uma data futura.');
    if (fim && fim < inicio) throw entradaInvalida('fim', 'O fim não pode vir antes do início.');
    const efeito = [
      `Suspende, desde ${formatarData(inicio)}${fim ? ` e até ${formatarData(fim)}` : ''}, ${resumoDe(abertos)}.`,
      `Causa: ${CAUSAS_DE_SUSPENSAO[causa]}`,
      fim && fim < pedidoEm
        ? 'Atenção: esse período já acabou. A suspensão fica registrada, e os débitos seguem em cobrança.'
        : 'Um débito suspenso não é cobrado nem torna positiva uma certidão. Ainda pode ser pago, e os acréscimos seguem correndo.',
    ];
    return { valor: principalDe(abertos), efeito, alvos: { debito: pedido.debitoIds } };
  },
  async aplicar(act, { debitoIds, causa, inicio, fim }, { id: ajusteId, processo, pedidoEm }) {
    const periodo = { inicio: inicio ?? pedidoEm, levantadoEm: fim ? somarDias(fim, 1) : null };
    await bloquear(act, debitoIds, { causa, impede: ['cobranca'], processo, ajusteId, ...periodo });
  },
  desfazer: {
    async avaliar(act, { ajuste }) {
      await travarBloqueios(act, ajuste.id);
      return [
        'A suspensão é tida como nunca havida, desde o seu início. Se ela valeu e acabou, levante-a em vez disso.',
      ];
    },
    async aplicar(act, { ajuste }) {
      for (const bloqueio of await travarBloqueios(act, ajuste.id)) bloqueio.levantadoEm = bloqueio.inicio;
    },
  },
};
