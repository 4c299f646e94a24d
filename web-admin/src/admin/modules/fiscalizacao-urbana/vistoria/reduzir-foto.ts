/** Enough to read a sign across the street, and quick to send on a weak signal. */
const MAIOR_LADO = 1600;
const QUALIDADE = 0.8;

/** An upright JPEG with none of the camera's metadata. What the browser cannot read goes as it is, for the server to judge. */
export async function reduzirFoto(original: File): Promise<File> {
  const imagem = await createImageBitmap(original, { imageOrientation: 'from-image' }).catch(() => undefined);
  if (!imagem) return original;
  const escala = Math.min(1, MAIOR_LADO / Math.max(imagem.width, imagem.height));
  const [width, height] = [Math.round(imagem.width * escala), Math.round(imagem.height * escala)];
  const tela = Object.assign(document.createElement('canvas'), { width, height });
  const pincel = tela.getContext('2d');
  if (!pincel) return original;
  // A JPEG would turn what is transparent black.
  pincel.fillStyle = 'white';
  pincel.fillRect(0, 0, width, height);
  pincel.imageSmoothingQuality = 'high';
  pincel.drawImage(imagem, 0, 0, width, height);
  imagem.close();
  const reduzida = await new Promise<Blob | null>((resolve) => tela.toBlob(resolve, 'image/jpeg', QUALIDADE));
  return reduzida
    ? new File([reduzida], `${original.name.replace(/\.[^.]*$/, '')}.jpg`, { type: reduzida.type })
    : original;
}
