import { formatarData, garantido, idsDe } from '../../kernel/index.js';
import {
  canSendMail,
  continueAct,
  FIRST_ID,
  loadAll,
  publicAddress,
  read,
  sendMails,
  sql,
  updateRows,
  wake,
  type Act,
  type Routine,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { oBancoRespondeu } from '../guias/index.js';
import { avisosEm, type AvisoDeCobranca } from './aviso.js';
import { enviarPeloDte } from './enviar-pelo-dte.js';
import { PAPEIS } from './papeis.js';
import { porQueNaoSaem } from './prontidao.js';

const POR_TRECHO = 100;

async function enviarPorEmail(act: Act, prontos: readonly AvisoDeCobranca[]): Promise<void> {
  if (prontos.length === 0 || !(await canSendMail(act))) return;
  const pessoaDe = await loadAll(
    act,
    contribuintePorId,
    prontos.map(({ contribuinteId }) => contribuinteId),
  );
  // An address that was corrected while the letter waited may be somebody else's (CTN, art. 198).
  const aindaEhSeu = ({ contribuinteId, email }: AvisoDeCobranca) =>
    pessoaDe(contribuinteId).contatos.some(({ valor }) => valor === email);
  const avisos = prontos.filter(aindaEhSeu);
  if (avisos.length === 0) return;

  const mensagemIds = await sendMails(
    act,
    avisos.map(({ tipo, email, contribuinteId, prazo, documentoId }) => ({
      para: garantido(email),
      assunto: `${PAPEIS[tipo].nome}: prazo até ${formatarData(prazo)}`,
      paragrafos: [
        `Olá, ${pessoaDe(contribuinteId).nome}.`,
        `O documento anexo trata de débitos em seu nome, e diz como regularizá-los até ${formatarData(prazo)}.`,
        `Antes de pagar, confira o código de verificação do documento no portal, e se quem recebe é o Município de ${act.tenant.nome}.`,
      ],
      acao: { rotulo: 'Abrir o portal', url: publicAddress(act) },
      documento: { tipo: 'documento', id: documentoId },
    })),
  );
  await updateRows(
    act,
    'aviso_de_cobranca',
    avisos.map(({ id }, indice) => ({ id, mensagemId: mensagemIds[indice], emailEm: act.hoje })),
  );
}

/** Sends, by e-mail or the DT-e, those of these letters that are ready and have not gone. */
export async function enviarAvisos(act: Act, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await act.query(sql`select from aviso_de_cobranca where id = any(${ids}) order by id for no key update`);
  const retidos = await act.query<AvisoDeCobranca>(
    sql`select * from ${avisosEm(act.hoje)} a where id = any(${ids}) and situacao = 'aguardando_banco' order by id`,
  );
  const porQueNao = await porQueNaoSaem(act, retidos);
  const prontos = retidos.filter((aviso) => !porQueNao(aviso));
  await enviarPorEmail(
    act,
    prontos.filter(({ email }) => email),
  );
  await enviarPeloDte(
    act,
    prontos.filter(({ peloDte }) => peloDte),
  );
}

const RETIDO = sql`(a.email is not null and a.mensagem_id is null or a.pelo_dte and a.comunicacao_id is null)`;

/** Sends the letters whose guias the bank has since registered, each under the act that issued it. */
export const enviarAvisosRetidos: Routine = {
  nome: 'enviarAvisosRetidos',
  async run(session, campanhaId, stop) {
    for (let depoisDe: string | undefined = FIRST_ID; depoisDe && !stop.aborted;) {
      const desde: string = depoisDe;
      const retidos = await read(session, (tx) =>
        tx.query<{ id: string; atoId: string }>(sql`
          select id, ato_id from aviso_de_cobranca a
          where campanha_id = ${campanhaId} and id > ${desde} and ${RETIDO} and prazo >= ${tx.hoje} order by id limit ${POR_TRECHO}`),
      );
      if (retidos[0]) await continueAct(session, retidos[0].atoId, (act) => enviarAvisos(act, idsDe(retidos)));
      depoisDe = retidos.at(-1)?.id;
    }
    return null;
  },
};

export const acordarOsRetidos = oBancoRespondeu.handler(async (act, cobrancaIds) => {
  const campanhas = await act.query<{ campanhaId: string }>(sql`
    select distinct a.campanha_id from cobranca c
    join debito_avisado x on x.guia_id = c.guia_id join aviso_de_cobranca a on a.id = x.aviso_id
    where c.id = any(${cobrancaIds}) and ${RETIDO} order by 1`);
  for (const { campanhaId } of campanhas) await wake(act, enviarAvisosRetidos, campanhaId);
});
