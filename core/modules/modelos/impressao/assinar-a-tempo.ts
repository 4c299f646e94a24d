import { Recusa } from '../../../kernel/index.js';
import { FIRST_ID, read, sql, wake, type Routine, type Session, type Tx } from '../../../platform/index.js';
import { certificadoDoMunicipio, certificadoInstalado } from '../../certificado/index.js';
import { pdfsDosDocumentos } from './imprimir-documentos.js';

const POR_TRECHO = 100;
const ESPERA_EM_SEGUNDOS = { minima: 30, maxima: 3600 };
/** A town that renews before then is spared drawing what nobody has asked for. */
const RETA_FINAL_EM_SEGUNDOS = 3 * 86_400;

/** Zero if it has expired, or there is none worth signing with. */
async function segundosDoCertificado(tx: Tx): Promise<number> {
  const certificado = await certificadoDoMunicipio(tx);
  if (!certificado || certificado.deExemplo) return 0;
  return Math.max(0, (certificado.venceEm.getTime() - tx.agora.getTime()) / 1000);
}

async function porAssinar(tx: Tx, depoisDe: string): Promise<{ id: string }[]> {
  const restam = await segundosDoCertificado(tx);
  if (restam === 0) return [];
  const exigencias = ['obrigatoria', ...(restam <= RETA_FINAL_EM_SEGUNDOS ? ['se_houver_certificado'] : [])];
  return tx.query(sql`
    select id from documento d
    where id > ${depoisDe} and sem_efeito is null
      and matriz_id in (select id from matriz_de_documento where assinatura = any(${exigencias}))
      and not exists (select from impressao_de_documento where documento_id = d.id)
    order by id limit ${POR_TRECHO}`);
}

/** One that is refused, as while its guia waits for the bank, holds up no other. With no Chromium, all would be. */
async function tentarImprimir(session: Session, id: string): Promise<void> {
  try {
    await pdfsDosDocumentos(session, [id]);
  } catch (erro) {
    if (!(erro instanceof Recusa) || erro.codigo === 'CONFIGURACAO_INVALIDA') throw erro;
    session.app.log.info({ tenant: session.tenant.slug, documento: id, causa: erro.message }, 'not drawn yet');
  }
}

/** A documento is signed when it is drawn, so this draws those that would otherwise miss the certificate. */
export const assinarATempo: Routine = {
  nome: 'assinarATempo',
  async run(session, _chave, stop) {
    for (let depoisDe: string | undefined = FIRST_ID; depoisDe;) {
      const desde: string = depoisDe;
      const documentos = await read(session, (tx) => porAssinar(tx, desde));
      for (const { id } of documentos) {
        if (stop.aborted) return 0;
        await tentarImprimir(session, id);
      }
      depoisDe = documentos.at(-1)?.id;
    }
    const restam = await read(session, segundosDoCertificado);
    const { minima, maxima } = ESPERA_EM_SEGUNDOS;
    return restam === 0 ? null : Math.min(maxima, Math.max(minima, restam / 2));
  },
};

export const aoInstalarOCertificado = certificadoInstalado.handler((act) => wake(act, assinarATempo));
