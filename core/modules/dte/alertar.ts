import { distintos } from '../../kernel/index.js';
import { canSendMail, canSendSms, publicAddress, sendMails, sendManySms, type Act } from '../../platform/index.js';
import { contasQueRepresentam } from '../representacao/index.js';
import { adesaoPorContribuinte } from './adesao/adesao.entity.js';
import { VER_A_CAIXA } from './permissoes.js';

const ASSUNTO = 'Há uma nova mensagem na sua caixa postal';

/** Says only that there is something to read: not for whom, of what kind or about what. No deadline depends on it. */
export async function alertar(act: Act, contribuinteIds: readonly string[]): Promise<void> {
  const [porEmail, porSms] = [await canSendMail(act), canSendSms(act)];
  if (!porEmail && !porSms) return;
  const contatos = [
    ...(await adesaoPorContribuinte(act, contribuinteIds)),
    ...(await contasQueRepresentam(act, contribuinteIds, VER_A_CAIXA)),
  ];
  const emails = distintos(contatos.flatMap((contato) => contato?.email ?? []));
  const celulares = distintos(contatos.flatMap((contato) => contato?.celular ?? []));
  const url = `${publicAddress(act)}/caixa-postal`;
  const aviso = {
    assunto: ASSUNTO,
    paragrafos: [
      'Chegou uma mensagem ao Domicílio Tributário Eletrônico (DT-e). Entre no portal para lê-la.',
      'Algumas mensagens se têm por lidas depois de alguns dias, e os prazos correm mesmo que você não as abra.',
    ],
    acao: { rotulo: 'Abrir a caixa postal', url },
  };
  const texto = `Prefeitura de ${act.tenant.nome}: nova mensagem no DT-e. ${url}`;
  if (porEmail && emails.length > 0)
    await sendMails(
      act,
      emails.map((para) => ({ para, ...aviso })),
    );
  if (porSms && celulares.length > 0)
    await sendManySms(
      act,
      celulares.map((para) => ({ para, assunto: ASSUNTO, texto })),
    );
}
