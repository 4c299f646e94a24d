import { DIAS_DE_AVISO, formatarInstante } from '../../../kernel/index.js';
import {
  canSendMail,
  continueAct,
  during,
  newId,
  publicAddress,
  sendMails,
  sql,
  takeTurn,
  type Act,
  type Mail,
  type Routine,
} from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import { estaApto, lerAtores } from '../servidores.js';
import { contarCaixa, type Contagem } from './caixas.js';

const ATO = 'avisarPrazosDeProcessos';
const PRIMEIRA_HORA = '07:00';
export const UMA_HORA = 3600;

function resumir(onde: string, { atrasados, vencendo, desatendidos }: Contagem): string[] {
  const partes = [
    atrasados && `${atrasados} com o prazo vencido`,
    vencendo && `${vencendo} a vencer em até ${DIAS_DE_AVISO} dias`,
    desatendidos && `${desatendidos} com exigência que ficou sem resposta`,
  ].filter(Boolean);
  return partes.length > 0 ? [`${onde}: ${partes.join('; ')}.`] : [];
}

/** Mail leaves the town's systems, so it has counts alone: no number, kind or name of a case. */
async function redigirResumos(act: Act): Promise<Mail[]> {
  const resumos: Mail[] = [];
  for (const { actor, email } of await lerAtores(act, sql`u.email is not null and ${estaApto()}`)) {
    const dono = { app: act.app, tenant: act.tenant, actor };
    const paragrafos = [
      ...resumir('Processos com você', await contarCaixa(act, 'minha', dono)),
      ...resumir('Processos que ninguém assumiu', await contarCaixa(act, 'do_setor', dono)),
    ];
    if (!email || paragrafos.length === 0) continue;
    const acao = { rotulo: 'Abrir a caixa de entrada', url: `${publicAddress(act)}/admin/caixa-de-entrada` };
    resumos.push({ para: email, assunto: 'Há prazos de processos a cuidar', paragrafos, acao });
  }
  return resumos;
}

/** The act that sent today's mail is what says that it went. */
async function faltaAvisar(act: Act): Promise<boolean> {
  const { agora, hoje, tenant } = act;
  if (formatarInstante(agora, tenant.fuso).slice(-5) < PRIMEIRA_HORA || !(await canSendMail(act))) return false;
  if (!(await regrasDe(act)).calendario.ehDiaUtil(hoje)) return false;
  await takeTurn(act, ATO);
  const deHoje = during(act, sql`praticado_em`, { de: hoje, ate: hoje });
  return !(await act.first(sql`select from ato where tipo = ${ATO} and ${deHoje}`));
}

/** One mail on each working day, to each officer who has something due. */
export const avisarPrazos: Routine = {
  nome: 'avisar-prazos-de-processos',
  run: (session) =>
    continueAct(session, newId(), async (act) => {
      const resumos = (await faltaAvisar(act)) ? await redigirResumos(act) : [];
      if (resumos.length > 0) {
        await act.describe({ tipo: ATO });
        await sendMails(act, resumos);
      }
      return UMA_HORA;
    }),
};
