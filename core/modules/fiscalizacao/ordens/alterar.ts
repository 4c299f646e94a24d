// What changes in an order after it is issued: its auditors, its deadline, and whether it is running.
import {
  diasEntre,
  entradaInvalida,
  formatarData,
  garantido,
  lerMotivo,
  Recusa,
  somarDias,
  type Data,
} from '../../../kernel/index.js';
import { can, type Act } from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import {
  alterarProcesso,
  AVISO_DE_ANDAMENTO,
  custodiaPara,
  entregarProcesso,
  etapaDe,
  exigirApto,
  GERIR_PROCESSOS,
  moverProcesso,
  registrarAndamento,
  retomarProcesso,
  suspenderProcesso,
  type SobreProcesso,
} from '../../processos/index.js';
import { FISCALIZAR } from '../permissoes.js';
import { tipoDeFiscalizacaoPorId } from '../tipos/tipo-de-fiscalizacao.entity.js';
import { exigirServidores, lerEquipe } from './auditores.js';
import { alterarOrdem, travarOrdem, type Fiscalizacao } from './ordem.js';
import { emitirOrdem } from './papel.js';

export interface ComMotivo extends SobreProcesso {
  readonly motivo: string;
}

/** A taxpayer who knows of the audit gets the new paper. The reason stays among staff. */
async function reemitir(act: Act, fiscalizacao: Fiscalizacao, titulo: string, motivo?: string): Promise<void> {
  const { ordem, processo } = fiscalizacao;
  if (motivo) await registrarAndamento(act, processo, { tipo: 'despacho', titulo: 'Despacho', texto: motivo });
  await registrarAndamento(act, processo, {
    tipo: 'ordem_de_servico',
    titulo,
    pecas: [await emitirOrdem(act, fiscalizacao, titulo)],
    publico: ordem.comunicacaoId !== null,
    comunicar: ordem.iniciadaEm ? AVISO_DE_ANDAMENTO : undefined,
  });
}

/** By a chief, or by the responsible auditor. */
export async function designarAuditores(
  act: Act,
  pedido: ComMotivo & { readonly responsavelId: string; readonly equipe?: readonly string[] | null },
): Promise<void> {
  const { responsavelId } = pedido;
  await exigirServidores(act, [responsavelId], 'responsavelId');
  await exigirServidores(act, pedido.equipe ?? [], 'equipe');
  const fiscalizacao = await travarOrdem(act, pedido);
  const { ordem, processo } = fiscalizacao;
  if (processo.responsavelId !== act.actor.id && !can(act.actor, GERIR_PROCESSOS))
    throw new Recusa('SEM_PERMISSAO', 'Só a chefia ou o auditor responsável muda os auditores de uma ordem.');
  const tipo = garantido((await tipoDeFiscalizacaoPorId(act, [ordem.tipoId]))[0]);
  const equipe = lerEquipe(tipo, responsavelId, pedido.equipe ?? processo.equipe);
  for (const id of equipe) await exigirApto(act, id, FISCALIZAR, 'equipe');
  const motivo = lerMotivo(pedido.motivo);
  await entregarProcesso(act, processo, { ...(await custodiaPara(act, etapaDe(processo), { responsavelId })), equipe });
  await reemitir(act, fiscalizacao, 'Nova designação de auditores', motivo);
  await alterarProcesso(act, processo, { novidade: responsavelId !== act.actor.id });
}

export async function prorrogarOrdem(
  act: Act,
  pedido: ComMotivo & { readonly prazoAte: Data; readonly inicioPrevisto?: Data | null },
): Promise<void> {
  const fiscalizacao = await travarOrdem(act, pedido);
  const [{ ordem, processo }, { prazoAte, inicioPrevisto }] = [fiscalizacao, pedido];
  if (prazoAte <= ordem.prazoAte || prazoAte < act.hoje) {
    const atual = formatarData(ordem.prazoAte);
    throw entradaInvalida('prazoAte', `Informe um dia depois de ${atual}, e que não tenha passado.`);
  }
  if (inicioPrevisto) {
    if (ordem.comunicacaoId) throw entradaInvalida('inicioPrevisto', 'O termo de início já foi emitido.');
    if (inicioPrevisto < act.hoje || inicioPrevisto > prazoAte)
      throw entradaInvalida('inicioPrevisto', 'Informe um dia entre hoje e o novo prazo.');
    await alterarOrdem(act, ordem, { inicioPrevisto });
  }
  await moverProcesso(act, processo, { prazoFinal: prazoAte });
  await reemitir(act, fiscalizacao, `Ordem prorrogada até ${formatarData(prazoAte)}`, lerMotivo(pedido.motivo));
}

/** What it locks stays locked. */
export async function suspenderOrdem(act: Act, pedido: ComMotivo): Promise<void> {
  const { ordem, processo } = await travarOrdem(act, pedido);
  await suspenderProcesso(act, processo, pedido.motivo);
  await alterarOrdem(act, ordem, { suspensaEm: act.hoje });
}

/** The auditors get back the days for which it stood still. */
export async function retomarOrdem(act: Act, pedido: SobreProcesso): Promise<void> {
  const fiscalizacao = await travarOrdem(act, pedido);
  const { ordem, processo } = fiscalizacao;
  await retomarProcesso(act, processo);
  const dias = diasEntre(garantido(ordem.suspensaEm), act.hoje);
  await alterarOrdem(act, ordem, { suspensaEm: null });
  if (dias === 0) return;
  const prazoFinal = (await regrasDe(act)).calendario.primeiroDiaUtil(somarDias(ordem.prazoAte, dias));
  await alterarProcesso(act, processo, { prazoFinal });
  await reemitir(act, fiscalizacao, `Ordem prorrogada até ${formatarData(prazoFinal)}, pelos dias de suspensão`);
}
