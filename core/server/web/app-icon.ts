import { PNG } from 'pngjs';

/** Points of each pixel that are looked at, on each axis, to smooth the edges. */
const SAMPLES = [1 / 6, 3 / 6, 5 / 6];

/** A town hall, in a unit square. It keeps within the circle that a phone's mask always spares. */
function isInk(x: number, y: number): boolean {
  const out = Math.abs(x - 0.5);
  if (y < 0.42) return y > 0.25 + out * 0.63;
  if (y < 0.66) return y > 0.45 && [0.06, 0.18].some((column) => Math.abs(out - column) < 0.03);
  return y > 0.69 && y < 0.74 && out < 0.27;
}

/** White on `color`, which is `#rrggbb`. A crest is stored too small for a home screen. */
export function drawAppIcon(color: string, side: number): Buffer {
  const channels = [...Buffer.from(color.slice(1), 'hex')];
  const image = new PNG({ width: side, height: side });
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      let inked = 0;
      for (const down of SAMPLES)
        for (const across of SAMPLES) inked += Number(isInk((x + across) / side, (y + down) / side));
      const mixed = channels.map((channel) => Math.round(channel + ((255 - channel) * inked) / SAMPLES.length ** 2));
      image.data.set([...mixed, 255], (y * side + x) * 4);
    }
  }
  return PNG.sync.write(image);
}
