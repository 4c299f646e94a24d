import { PNG } from 'pngjs';
import { canaisDe } from '../kernel/index.js';

/** Twice the stored size, so that shrinking it smooths the edges. */
const LADO = 512;
const BRANCO = [255, 255, 255];
const OURO = [226, 178, 66];

/** Both run from -1 to 1, rightwards and downwards. */
type Figura = (x: number, y: number) => boolean;

const escudo: Figura = (x, y) => y > -0.96 && (y < 0.1 ? Math.abs(x) < 0.8 : Math.hypot(x / 0.8, (y - 0.1) / 0.88) < 1);

const ondas: Figura = (x, y) => [-0.05, 0.28].some((altura) => Math.abs(y - altura - 0.06 * Math.cos(x * 12)) < 0.07);
const serra: Figura = (x, y) => Math.abs(y + 0.12 - Math.abs(x) * 0.9) < 0.13;
const losango: Figura = (x, y) => Math.abs(Math.abs(x) + Math.abs(y - 0.2) - 0.33) < 0.08;
const FIGURAS = [serra, losango, ondas];

/** A plain shield that is no town's coat of arms. */
export function brasaoDeExemplo(cor: string, variante: number): Buffer {
  const figura = FIGURAS[variante % FIGURAS.length] ?? ondas;
  const campo = canaisDe(cor);
  const tintaEm = (x: number, y: number) => {
    if (!escudo(x * 1.09, y * 1.075)) return OURO;
    if (!escudo(x * 1.14, y * 1.115) || figura(x, y)) return BRANCO;
    return Math.hypot(x, y + 0.5) < 0.16 ? OURO : campo;
  };

  const imagem = new PNG({ width: LADO, height: LADO, fill: true });
  for (let ponto = 0; ponto < LADO * LADO; ponto++) {
    const [x, y] = [(2 * (ponto % LADO)) / LADO - 1, (2 * Math.floor(ponto / LADO)) / LADO - 1];
    if (escudo(x, y)) imagem.data.set([...tintaEm(x, y), 255], ponto * 4);
  }
  return PNG.sync.write(imagem);
}
