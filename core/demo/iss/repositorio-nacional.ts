// Plays the national repository. The link is saved switched off and with no address, so the demo never calls out.
import { garantido } from '../../kernel/index.js';
import { salvarLigacao, simularEnvios, type EnvioAoAdn, type ReciboDoAdn } from '../../modules/adn/index.js';
import { canalDe, emitirNotas, nfsePorId, teorDe } from '../../modules/nfse/index.js';
import type { Act, Tx } from '../../platform/index.js';
import { cpfInventado } from '../cadastro.js';
import type { Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';
import { agir, diaEm, mesEm, MESES } from './agir.js';
import { SISTEMAS } from './elenco.js';
import { dpsDe } from './servicos.js';

const DIAS_DE_ENVIO = [7, 14, 21, 28];

const SEM_NBS = {
  para: 'estrangeiro',
  reais: 2400,
  discriminacao: 'Migração de um banco de dados',
  exigibilidade: 'exportacao',
} as const;

function ligar(act: Act): Promise<void> {
  const desde = mesEm(act.hoje, 0);
  return salvarLigacao(act, {
    ativa: false,
    ambiente: 'homologacao',
    compartilharDesde: desde,
    escriturarDesde: desde,
    cpfDoAgente: cpfInventado(800_000_200),
  });
}

/** Of the repository's rules, only the one that staff can satisfy on the screen. */
async function responder(tx: Tx, { tipo, id, sequencial }: EnvioAoAdn): Promise<ReciboDoAdn> {
  const dps = tipo === 'nota' ? teorDe(garantido((await nfsePorId(tx, [id]))[0])).dps : undefined;
  if (!dps?.tomador?.nif || dps.nbs) return { nsurecepcao: `EXEMPLO-${sequencial}`, erros: [] };
  return { erros: [{ codigo: 'E0318', descricao: 'Falta o código NBS, exigido quando o tomador está no exterior.' }] };
}

/** Deliveries stop in the third week of last month, and what came later waits in the queue. */
export function planejarEnvios({ session, hoje, em }: Roteiro): void {
  em(diaEm(hoje, MESES[0], 1), () => umaVez(session, 'ligação com o ADN', 'salvarLigacaoComOAdn', ligar));
  em(diaEm(hoje, -1, 3), () =>
    agir(session, SISTEMAS, ['emitirNfse', 'sem NBS'], async (act, empresa) => {
      await emitirNotas(act, empresa, canalDe(act), [await dpsDe(act, SISTEMAS, SEM_NBS)]);
    }),
  );
  const dias = MESES.flatMap((mes) => DIAS_DE_ENVIO.map((dia) => diaEm(hoje, mes, dia)));
  for (const dia of dias) if (dia <= diaEm(hoje, -1, 21)) em(dia, () => simularEnvios(session, responder));
}
