import { formatarLinhaDoCodigo } from '../../../formats/boleto/index.js';
import { encontrado, formatarData, formatarReais, garantido, Recusa } from '../../../kernel/index.js';
import { AVISO_DE_EXEMPLO } from '../../../platform/documents/index.js';
import { readEmail, requirePermission, sendMail, type Act } from '../../../platform/index.js';
import { BAIXAR_GUIAS, guiaPorId, prepararGuia, situacaoPorGuia } from '../../guias/index.js';
import { registrarVia, type Via } from './via.js';

const POR_QUE_NAO = {
  AGUARDANDO_BANCO: 'O banco ainda não registrou o boleto. Envie a guia depois disso.',
  RECUSADA: 'O banco recusou o boleto. Corrija o cadastro e reenvie-o ao banco.',
  EM_DEBITO: 'A guia é de débito automático, e não tem códigos a enviar.',
  BAIXADA: 'A guia foi baixada. Emita a segunda via, e envie essa.',
  VENCIDA: 'A guia está vencida. Emita a segunda via, e envie essa.',
  PAGA: 'A guia já foi paga.',
  SEM_EFEITO: 'Os débitos desta guia, ou parte deles, foram cancelados ou pagos por outra.',
};

/** Mails a guia that can still be paid, with its PDF and its codes. */
export async function enviarGuia(act: Act, pedido: { guiaId: string; email: string }): Promise<Via> {
  requirePermission(act.actor, BAIXAR_GUIAS);
  const { id } = encontrado((await guiaPorId(act, [pedido.guiaId]))[0], 'a guia', 'guiaId');
  const email = readEmail('email', pedido.email);
  const situacao = garantido((await situacaoPorGuia(act, [id]))[0]);
  if (situacao !== 'A_VENCER') throw new Recusa('OPERACAO_RECUSADA', POR_QUE_NAO[situacao], 'guiaId');

  const { guia, destinatario, referencia, avisos, exemplo } = await prepararGuia(act, id);
  const [valor, dia] = [formatarReais(guia.valor), formatarData(guia.vencimento)];
  const mensagemId = await sendMail(act, {
    para: email,
    assunto: `Guia nº ${guia.numero}: ${valor}, para pagar até ${dia}`,
    paragrafos: [
      destinatario.nome ? `Olá, ${destinatario.nome}.` : 'Olá.',
      ...(exemplo ? [AVISO_DE_EXEMPLO] : []),
      `Segue em anexo a guia nº ${guia.numero}, de ${valor}, com vencimento em ${dia}.`,
      ...(referencia ? [`${referencia.rotulo}: ${referencia.valor}.`] : []),
      ...avisos,
      ...(guia.pix ? ['Para pagar por Pix, copie este código e cole no aplicativo do seu banco:', guia.pix] : []),
      'Para pagar pelo código de barras, digite estes números:',
      formatarLinhaDoCodigo(guia.codigoBarras),
      `Antes de confirmar o pagamento, confira se quem recebe é o Município de ${act.tenant.nome}.`,
    ],
    documento: { tipo: 'guia', id },
  });
  return registrarVia(act, { documento: 'guia', documentoId: id }, { email, mensagemId });
}
