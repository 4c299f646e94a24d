import { read, sql } from '../../core/platform/index.js';
import { certificar } from '../assinaturas.js';
import { until } from '../wait.js';
import { Adn } from './simulador.js';

const OCUPADA = sql`select from rotina where nome like 'adn.%' and (executar_em <= now() or reservada_ate is not null)`;

/** Gives a function that makes a town with a certificate, and a simulated ADN that it is not yet linked to. */
export function useAdn(erario) {
  const abertos = [];
  afterEach(() => abertos.splice(0).forEach((adn) => adn.fechar()));

  return async () => {
    const [town, adn] = [await erario.town(), await new Adn().abrir()];
    abertos.push(adn);
    await certificar(town);

    const sossegar = () => until(async () => !(await read(town.session, (tx) => tx.first(OCUPADA))));
    const ligar = (dados = {}) => town.mutate('salvarLigacaoComOAdn', { ...adn.acesso, ...dados }).then(sossegar);

    /** Moves the clock, and has everything that waits run. */
    async function passar(minutos) {
      const agora = new Date(erario.app.clock().getTime() + minutos * 60_000);
      erario.app.clock = () => agora;
      await town.hurry();
      await sossegar();
    }

    /** For what must happen in the end: on a busy machine any call may time out, and be tried again. */
    const insistir = (pergunta, minutos = 10) =>
      until(async () => (await sossegar().then(pergunta)) || passar(minutos).then(() => false));

    return { town, adn, ligar, sossegar, passar, insistir };
  };
}
