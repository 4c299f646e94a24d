import { distintos, encontrado, entradaInvalida, lerTextoOpcional, Recusa } from '../../kernel/index.js';
import { readEmail, type Mail, type RateLimit, type Tx } from '../../platform/index.js';
import { enderecoDeVerificacao, foiEmitidaAqui, nfsePorId, pdfDaNota } from '../nfse/index.js';
import { nomeDaNota, nomeDoPrestador, resumoDaNota } from './cartas.js';

export const ENVIAR_NOTAS = 'nfse.enviar';

const DESTINATARIOS_POR_ENVIO = 5;
const UM_DIA = 24 * 60;

// Each counts addresses, not requests.
export const ENVIOS_POR_NOTA: RateLimit = { name: 'nfse.envio.nota', max: 10, minutes: UM_DIA };
export const ENVIOS_POR_EMPRESA: RateLimit = { name: 'nfse.envio.empresa', max: 100, minutes: UM_DIA };

export interface PedidoDeEnvio {
  readonly nfseId: string;
  readonly empresaId: string;
  readonly para: readonly string[];
  readonly comentario?: string | null;
}

/** The mail goes in the town's name, which must not vouch for anybody's link. */
function lerComentario(texto: string | null | undefined): string | null {
  const comentario = lerTextoOpcional('comentario', texto, 500);
  if (comentario && /:\/\/|\bwww\.|\.[a-z]{2,}\//i.test(comentario))
    throw entradaInvalida('comentario', 'Tire os endereços de internet do comentário.');
  return comentario;
}

/** The mails that a request comes to. Their link only checks the note: the provider chooses who gets it. */
export async function prepararEnvio(tx: Tx, pedido: PedidoDeEnvio): Promise<Mail[]> {
  const [achada] = await nfsePorId(tx, [pedido.nfseId]);
  const dela = achada?.empresaId === pedido.empresaId ? achada : undefined;
  const nota = encontrado(dela, 'a nota, entre as desta empresa,', 'nfseId');
  if (!foiEmitidaAqui(nota))
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Esta nota não foi emitida aqui. Envie-a pelo sistema que a emitiu.',
      'nfseId',
    );
  const enderecos = distintos(pedido.para.map((email) => readEmail('para', email)));
  if (enderecos.length === 0 || enderecos.length > DESTINATARIOS_POR_ENVIO)
    throw entradaInvalida('para', `Informe de 1 a ${DESTINATARIOS_POR_ENVIO} e-mails.`);
  const comentario = lerComentario(pedido.comentario);

  return enderecos.map((para) => ({
    para,
    assunto: `${nota.cancelamentoId ? 'Cancelada: ' : ''}${nomeDaNota(nota)}`,
    paragrafos: [
      `A pedido de ${nomeDoPrestador(nota)}, segue em anexo uma nota fiscal de serviço.`,
      resumoDaNota(nota),
      ...(comentario ? [`Comentário de quem a enviou, pelo qual o município não responde: “${comentario}”`] : []),
    ],
    acao: { rotulo: 'Conferir a nota', url: enderecoDeVerificacao(tx, nota) },
    documento: { tipo: pdfDaNota.tipo, id: nota.id },
  }));
}
