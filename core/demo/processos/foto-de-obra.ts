import { PNG } from 'pngjs';

const [CEU, TERRA, TIJOLO, REJUNTE, VAO] = [
  [176, 208, 232],
  [150, 118, 84],
  [190, 98, 62],
  [214, 200, 184],
  [58, 50, 46],
] as const;

/** Both run from 0 to 1, rightwards and downwards. */
function tintaEm(x: number, y: number): readonly number[] {
  if (y > 0.78) return TERRA;
  if (x < 0.18 || x > 0.82 || y < (x < 0.55 ? 0.3 : 0.45)) return CEU;
  if (x > 0.28 && x < 0.4 && y > 0.5) return VAO;
  const fiada = y * 20;
  return fiada % 1 < 0.15 || (x * 12 + (Math.floor(fiada) % 2) / 2) % 1 < 0.07 ? REJUNTE : TIJOLO;
}

/** A drawing of a half-built wall, in a camera's 4 by 3. */
export function fotoDeObra(width = 400): Buffer {
  const height = (width * 3) / 4;
  const imagem = new PNG({ width, height });
  imagem.data.fill(255);
  for (let ponto = 0; ponto < width * height; ponto++)
    imagem.data.set(tintaEm((ponto % width) / width, Math.floor(ponto / width) / height), ponto * 4);
  return PNG.sync.write(imagem, { filterType: 0, deflateStrategy: 0 });
}
