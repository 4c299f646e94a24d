import type { Roteiro } from '../roteiro.js';
import { diaEm, MESES } from './agir.js';
import { planejarAvulsas } from './avulsas.js';
import { abrirOCadastro } from './cadastro.js';
import { planejarCasos } from './casos.js';
import { planejarDeclarados } from './declarados.js';
import { planejarIssFixo } from './fixo.js';
import { planejarLotes } from './lotes.js';
import { planejarMeses } from './meses.js';
import { planejarNotas } from './notas.js';
import { planejarEnvios } from './repositorio-nacional.js';

export { darCertificadoAoEmissor } from './certificado-do-emissor.js';

/** The ISS's last six months. Its days are counted from today, so that the story is the same on any date. */
export function planejarIss(roteiro: Roteiro): void {
  const { session, hoje, em } = roteiro;
  planejarIssFixo(roteiro);
  em(diaEm(hoje, MESES[0], 1), () => abrirOCadastro(session));
  planejarNotas(roteiro);
  planejarCasos(roteiro);
  planejarDeclarados(roteiro);
  planejarMeses(roteiro);
  planejarAvulsas(roteiro);
  planejarLotes(roteiro);
  planejarEnvios(roteiro);
}
