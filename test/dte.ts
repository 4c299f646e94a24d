import { aderir } from './processos.js';
import { titular } from './representacao.js';
import { JOAO, MARIA } from './town.js';

/** A town in which Maria has an account and, unless told otherwise, uses the DT-e. João is only in the register. */
export async function comCaixaPostal(erario, { aderiu = true, plugins = undefined } = {}) {
  const cidade = await erario.town({ plugins });
  await cidade.mutate('cadastrarContribuinte', { cpfCnpj: MARIA, nome: 'Maria da Conceição' });
  await cidade.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João Lima' });
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  if (aderiu) await aderir(maria, maria.contribuinteId);
  return { cidade, maria, notificar: (mudancas = {}, quem = cidade) => notificar(quem, mudancas) };
}

export const NOTIFICACAO = { tipo: 'notificacao', assunto: 'Divergência', texto: 'Explique R$ 900,00.' };

/** Sends Maria a notice, and gives its id. */
export const notificar = async (quem, mudancas = {}) =>
  (await quem.mutate('enviarComunicacao', { cpfCnpj: MARIA, ...NOTIFICACAO, ...mudancas }, 'comunicacao { id }')).id;

export const CIENCIA = 'prazoAte ciencia { forma dia quem }';

export const abrir = (conta, comunicacaoId, selecao = CIENCIA) =>
  conta.mutate('abrirComunicacao', { comunicacaoId }, `comunicacao { ${selecao} }`);
