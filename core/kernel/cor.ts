/** The least contrast that WCAG 2 accepts for text at level AA. */
export const CONTRASTE_MINIMO = 4.5;

/** Reads `#1a2b3c` or `#abc`, with or without the `#`, and gives `#rrggbb`. */
export function lerCor(texto: string): string | undefined {
  const digitos = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(texto.trim().toLowerCase())?.[1];
  return digitos && `#${digitos.length === 3 ? digitos.replace(/./g, '$&$&') : digitos}`;
}

/** Red, green and blue, from 0 to 255. */
export const canaisDe = (cor: string): number[] => [1, 3, 5].map((de) => parseInt(cor.slice(de, de + 2), 16));

/** WCAG 2's ratio, from 1 (white) to 21 (black). */
export function contrasteComBranco(cor: string): number {
  const [r = 0, g = 0, b = 0] = canaisDe(cor)
    .map((canal) => canal / 255)
    .map((canal) => (canal <= 0.04045 ? canal / 12.92 : ((canal + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
}

/** The colour itself if white text can be read on it; else its lightest shade on which it can. */
export function corLegivel(cor: string): string {
  for (let brilho = 100; ; brilho--) {
    const canais = canaisDe(cor).map((canal) => Math.floor((canal * brilho) / 100));
    const tom = `#${canais.map((canal) => canal.toString(16).padStart(2, '0')).join('')}`;
    if (contrasteComBranco(tom) >= CONTRASTE_MINIMO) return tom;
  }
}
