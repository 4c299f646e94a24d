import { indexar, Recusa, tentar } from '../../kernel/index.js';
import { canSendMail, readEmail, sendMails, type Act, type Mail } from '../../platform/index.js';
import { enderecoDeVerificacao, foiEmitidaAqui, livrosMudaram, teorDe, type Nfse } from '../nfse/index.js';
import { nomeDaNota, nomeDoPrestador, resumoDaNota } from './cartas.js';
import { enderecoDoTomador } from './passe.js';

/** A note may carry an address that no mail can go to, and is issued all the same. */
function emailDoTomador(nota: Nfse): string | undefined {
  const informado = foiEmitidaAqui(nota) && teorDe(nota).dps.tomador?.email;
  const email = informado ? tentar(() => readEmail('email', informado)) : undefined;
  return email instanceof Recusa ? undefined : email;
}

const avisoDeEmissao = (act: Act, nota: Nfse, para: string, anterior: Nfse | undefined): Mail => ({
  para,
  assunto: nomeDaNota(nota),
  paragrafos: [
    `${nomeDoPrestador(nota)} emitiu uma nota fiscal de serviço para você.`,
    resumoDaNota(nota),
    ...(anterior ? [`Ela substitui a nota nº ${anterior.numero}, que não vale mais.`] : []),
    nota.cpfCnpjDoTomador
      ? 'No link abaixo você baixa o PDF, e pode confirmar o serviço ou contestar a nota. Ele é só seu: não o repasse.'
      : 'No link abaixo você baixa o PDF.',
  ],
  acao: { rotulo: 'Ver a nota', url: enderecoDoTomador(act, nota.id) },
});

const avisoDeCancelamento = (act: Act, nota: Nfse, para: string): Mail => ({
  para,
  assunto: `Cancelada: ${nomeDaNota(nota)}`,
  paragrafos: [
    `Uma nota que ${nomeDoPrestador(nota)} emitiu para você foi cancelada, e não tem mais valor fiscal.`,
    resumoDaNota(nota),
  ],
  acao: { rotulo: 'Ver a nota cancelada', url: enderecoDeVerificacao(act, nota) },
});

const comEmail = (notas: readonly Nfse[]) =>
  notas.flatMap((nota) => {
    const para = emailDoTomador(nota);
    return para ? { nota, para } : [];
  });

/** Only queues, in the same few statements for one note or fifty. A substitution is one mail, unless the address changed. */
export const avisarTomadores = livrosMudaram.handler(async (act, mudanca) => {
  const emitidas = comEmail(mudanca.emitidas);
  const canceladas = indexar(comEmail(mudanca.canceladas), ({ nota }) => nota.id);
  if (emitidas.length + canceladas.size === 0 || !(await canSendMail(act))) return;

  const avisos = emitidas.map(({ nota, para }) => {
    const anterior = canceladas.get(nota.substituiId ?? '');
    if (anterior?.para !== para) return avisoDeEmissao(act, nota, para, undefined);
    canceladas.delete(anterior.nota.id);
    return avisoDeEmissao(act, nota, para, anterior.nota);
  });
  for (const { nota, para } of canceladas.values()) avisos.push(avisoDeCancelamento(act, nota, para));
  await sendMails(act, avisos);
});
