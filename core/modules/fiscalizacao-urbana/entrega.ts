import { lerTexto, Recusa } from '../../kernel/index.js';
import { field, input, optional, type Act } from '../../platform/index.js';
import { registrarCiencia } from '../dte/index.js';
import type { Processo } from '../processos/index.js';

const MAIOR_NOME = 75;

@input('A entrega de um papel no local, que dá ciência dele hoje.')
export class EntregaNoLocalInput {
  @field(() => String, 'Quem o recebeu, ou se recusou a recebê-lo.')
  quem!: string;

  @optional(() => Boolean, 'Se houve recusa.')
  recusou?: boolean | null;

  @optional(() => String, 'O nome e o documento de quem viu a recusa.')
  testemunha?: string | null;
}

export function exigirDestinatario({ contribuinteId, situacao }: Processo): void {
  if (!contribuinteId) throw new Recusa('OPERACAO_RECUSADA', 'Identifique antes o responsável pelo local.');
  if (situacao === 'suspenso') throw new Recusa('OPERACAO_RECUSADA', 'O processo está suspenso. Retome-o antes.');
}

/** The last step of an act, since a ciência changes the case. With no delivery, the message waits in the mailbox. */
export async function entregarNoLocal(
  act: Act,
  comunicacaoId: string,
  entrega: EntregaNoLocalInput | null | undefined,
): Promise<void> {
  if (!entrega) return;
  const nome = lerTexto('entrega.quem', 'Quem recebeu', entrega.quem, MAIOR_NOME);
  const testemunha = entrega.recusou && lerTexto('entrega.testemunha', 'Testemunha', entrega.testemunha, MAIOR_NOME);
  const quem = testemunha ? `${nome}, que se recusou a receber. Testemunha: ${testemunha}` : `${nome}, no local`;
  await registrarCiencia(act, { comunicacaoId, forma: 'pessoal', dia: act.hoje, quem });
}
