// A notice counts only from the day on which it left for the taxpayer.
import {
  dataNoFuso,
  entradaInvalida,
  formatarData,
  garantido,
  lerTexto,
  Recusa,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { sql, type Act, type Batch, type Sql } from '../../platform/index.js';
import { cienciasDadas, prazosProrrogados, protocoloDe, type Comunicacao } from '../dte/index.js';
import { documentoPorId } from '../modelos/index.js';
import { regrasDe } from '../parametros/index.js';
import { alterarParcelamento, travarParcelamento, type Parcelamento } from './parcelamento.js';

/** CTN, art. 210. */
export const prazoContadoDe = ({ calendario }: Regras, { termos }: Parcelamento, dia: Data): Data =>
  calendario.primeiroDiaUtil(somarDias(dia, termos.diasDeAviso));

const MENSAGENS = sql`mensagem m where m.id = any(t.mensagens_do_aviso)`;

/** The agreement `t` has a notice that waits for staff: neither the DT-e nor an e-mail carries it, and nobody has recorded its delivery. */
export const AVISO_A_ENTREGAR: Sql = sql`(
  t.aviso_id is not null and t.aviso_entregue_em is null and t.comunicacao_do_aviso is null
  and not exists (select from ${MENSAGENS} and m.estado <> 'falhou'))`;

/** The day on which each agreement's notice left, if it has. A demo's mail leaves as it is written. */
export const envioDoAvisoPorParcelamento: Batch<string, { dia: Data | null }> = (tx, ids) =>
  tx.query<{ dia: Data | null }>(sql`
    select coalesce(t.aviso_entregue_em, (
      select (min(coalesce(m.enviada_em, m.criada_em)) at time zone ${tx.tenant.fuso})::date
      from ${MENSAGENS} and m.estado in ('enviada', 'demonstracao'))) as dia
    from unnest(${ids}::uuid[]) with ordinality pedido (id, ordem) join parcelamento t using (id) order by ordem`);

export interface EntregaDoAviso {
  readonly parcelamentoId: string;
  readonly dia?: Data | null;
  readonly comprovante: string;
}

/** The notice was posted, or the taxpayer was shown it. Its days start again from then. */
export async function registrarEntregaDoAviso(act: Act, pedido: EntregaDoAviso): Promise<void> {
  const parcelamento = await travarParcelamento(act, pedido.parcelamentoId, 'parcelamentoId');
  const { avisoId, avisoEntregueEm } = parcelamento;
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', causa, 'parcelamentoId');
  if (!avisoId) throw recusar('Este parcelamento não tem aviso de rescisão.');
  if (avisoEntregueEm) throw recusar(`O aviso já consta como entregue em ${formatarData(avisoEntregueEm)}.`);
  const emitidoEm = dataNoFuso(garantido((await documentoPorId(act, [avisoId]))[0]).emitidoEm, act.tenant.fuso);
  const dia = pedido.dia ?? act.hoje;
  if (dia < emitidoEm || dia > act.hoje)
    throw entradaInvalida('dia', `Informe um dia entre a emissão do aviso, em ${formatarData(emitidoEm)}, e hoje.`);
  await alterarParcelamento(act, parcelamento, {
    avisoEntregueEm: dia,
    comprovanteDoAviso: lerTexto('comprovante', 'Comprovante', pedido.comprovante, 200),
    prazoDoAviso: prazoContadoDe(await regrasDe(act), parcelamento, dia),
  });
}

/** A ciência is the notice's delivery, and the message's period is the one that the taxpayer was told. */
async function seguirODte(act: Act, comunicacoes: readonly Comunicacao[]): Promise<void> {
  for (const comunicacao of comunicacoes.filter(({ referenciaTipo }) => referenciaTipo === 'parcelamento')) {
    const { id, referenciaId, cienteEm, prazoAte } = comunicacao;
    const parcelamento = await travarParcelamento(act, garantido(referenciaId), 'comunicacaoId');
    if (parcelamento.comunicacaoDoAviso !== id) continue;
    const prazo = garantido(prazoAte);
    await alterarParcelamento(act, parcelamento, {
      avisoEntregueEm: parcelamento.avisoEntregueEm ?? cienteEm,
      comprovanteDoAviso: parcelamento.comprovanteDoAviso ?? `Ciência da mensagem ${protocoloDe(comunicacao)} do DT-e`,
      prazoDoAviso: prazo > garantido(parcelamento.prazoDoAviso) ? prazo : parcelamento.prazoDoAviso,
    });
  }
}

export const avisosSeguemODte = [
  cienciasDadas.handler((act, dadas) =>
    seguirODte(
      act,
      dadas.map(({ comunicacao }) => comunicacao),
    ),
  ),
  prazosProrrogados.handler(seguirODte),
];
