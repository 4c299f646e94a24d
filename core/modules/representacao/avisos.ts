import { ehCpf, formatarData, garantido, ocultarCpf } from '../../kernel/index.js';
import { canSendMail, publicAddress, sendMail, sql, type Act, type Mail } from '../../platform/index.js';
import { contaPorId } from './conta.js';
import { poderesDe } from './poderes.js';
import { ENCERRAMENTOS, type Procuracao } from './procuracao.entity.js';
import type { Vinculo } from './vinculo.entity.js';

type Aviso = Omit<Mail, 'para'>;

/** The portal shows all of this too, so with no mail set up the act goes on. */
async function avisar(act: Act, emails: readonly (string | null | undefined)[], aviso: Aviso): Promise<void> {
  if (!(await canSendMail(act))) return;
  for (const para of new Set(emails)) if (para) await sendMail(act, { para, ...aviso });
}

const abrir = (act: Act, rotulo: string, caminho: string) => ({ rotulo, url: `${publicAddress(act)}/${caminho}` });

const emailDa = async (act: Act, contaId: string) => (await contaPorId(act, [contaId]))[0]?.email;

export const avisarConta = async (act: Act, contaId: string, aviso: Aviso): Promise<void> =>
  avisar(act, [await emailDa(act, contaId)], aviso);

/** Every account linked to the person, but for the one that is acting. */
async function emailsDoOutorgante(act: Act, { cpfCnpj }: Procuracao): Promise<string[]> {
  const contas = await act.query<{ email: string }>(sql`
    select email from usuario where id is distinct from ${act.actor.id}::uuid
      and id in (select conta_id from vinculo where cpf_cnpj = ${cpfCnpj} and situacao = 'ativo')`);
  return contas.map(({ email }) => email);
}

export async function avisarDoVinculo(act: Act, { contaId, cpfCnpj, situacao, resposta }: Vinculo): Promise<void> {
  const documento = `${ehCpf(cpfCnpj) ? 'CPF' : 'CNPJ'} ${ocultarCpf(cpfCnpj)}`;
  const motivo = resposta ? [`Motivo: ${resposta}`] : [];
  const avisos: Partial<Record<Vinculo['situacao'], Aviso>> = {
    ativo: {
      assunto: 'O seu acesso foi liberado',
      paragrafos: [`A sua conta já mostra os imóveis, os débitos e os documentos do ${documento}.`],
    },
    recusado: {
      assunto: 'O seu pedido de acesso foi recusado',
      paragrafos: [
        `A prefeitura recusou o acesso aos dados do ${documento}.`,
        ...motivo,
        'Você pode fazer outro pedido.',
      ],
    },
    encerrado: {
      assunto: 'O seu acesso foi encerrado',
      paragrafos: [`A sua conta deixou de ter acesso aos dados do ${documento}.`, ...motivo],
    },
  };
  const aviso = { ...garantido(avisos[situacao]), acao: abrir(act, 'Abrir o portal', 'painel') };
  await avisarConta(act, contaId, aviso);
}

function termosDe(act: Act, { poderes, validaAte }: Procuracao): string {
  const lista = poderesDe(act.app, poderes).map(({ descricao }) => descricao.toLowerCase());
  return `Ela vale até ${formatarData(validaAte)} e permite: ${lista.join('; ')}.`;
}

export function convidar(act: Act, procuracao: Procuracao): Promise<void> {
  return avisar(act, [procuracao.email], {
    assunto: 'Você recebeu uma procuração',
    paragrafos: [
      `Você recebeu uma procuração para tratar dos tributos municipais de ${procuracao.outorgante}.`,
      termosDe(act, procuracao),
      'Para aceitá-la, entre no portal com este e-mail. Se ainda não tem conta, crie uma.',
    ],
    acao: abrir(act, 'Ver a procuração', 'procuracoes'),
  });
}

export async function avisarDaAceitacao(act: Act, procuracao: Procuracao): Promise<void> {
  await avisar(act, await emailsDoOutorgante(act, procuracao), {
    assunto: 'Uma procuração passou a valer',
    paragrafos: [
      `${act.actor.nome} (${procuracao.email}) aceitou a procuração de ${procuracao.outorgante}.`,
      termosDe(act, procuracao),
      'No portal você vê o que o procurador faz, e pode revogá-la a qualquer momento.',
    ],
    acao: abrir(act, 'Abrir o portal', 'painel'),
  });
}

export async function avisarDoEncerramento(act: Act, procuracao: Procuracao): Promise<void> {
  const { outorgante, email, procuradorId, encerradaPor } = procuracao;
  const doProcurador = encerradaPor === 'procurador' ? null : procuradorId ? await emailDa(act, procuradorId) : email;
  await avisar(act, [doProcurador, ...(await emailsDoOutorgante(act, procuracao))], {
    assunto: 'Uma procuração foi encerrada',
    paragrafos: [`A procuração de ${outorgante} para ${email} não vale mais.`, ENCERRAMENTOS[garantido(encerradaPor)]],
  });
}
