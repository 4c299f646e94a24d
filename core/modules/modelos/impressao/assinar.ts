import { sign } from 'node:crypto';
import { formatarInstante, Recusa } from '../../../kernel/index.js';
import type { Tx } from '../../../platform/index.js';
import type { CertificadoDoMunicipio } from '../../certificado/index.js';
import type { TipoDeDocumento } from '../tipo-de-documento.js';

/** The certificate that signs now, if any. An expired one never does. */
export function quemAssina(
  { agora, tenant }: Tx,
  certificado: CertificadoDoMunicipio | undefined,
  assinatura: TipoDeDocumento['assinatura'],
  nome: string,
): CertificadoDoMunicipio | undefined {
  if (assinatura === 'nenhuma') return undefined;
  if (certificado && certificado.venceEm > agora) return certificado;
  if (assinatura === 'se_houver_certificado') return undefined;
  const causa = certificado
    ? `o certificado do município venceu em ${formatarInstante(certificado.venceEm, tenant.fuso)}`
    : 'o município não tem certificado';
  throw new Recusa(
    'OPERACAO_RECUSADA',
    `"${nome}" exige assinatura digital, e ${causa}. Instale um em Administração › Certificado digital.`,
  );
}

interface Encadernacao {
  readonly titulo: string;
  readonly autor: string;
  readonly agora: Date;
  readonly certificado?: CertificadoDoMunicipio;
}

/** Room in the signature for what is not a certificate. */
const FOLGA_DA_ASSINATURA = 4096;

/** One PDF of these, signed as a whole in PAdES B-B, which calls nobody. */
export async function encadernar(
  pdfs: readonly Buffer[],
  { titulo, autor, agora, certificado }: Encadernacao,
): Promise<Buffer> {
  const { PDF } = await import('@libpdf/core');
  // An annex's own signature is an annotation, and would not hold inside another file.
  const juntos = await PDF.merge(
    pdfs.map((pdf) => new Uint8Array(pdf)),
    { includeAnnotations: false },
  );
  juntos.setMetadata({ title: titulo, author: autor, creator: 'Erário', creationDate: agora, language: 'pt-BR' });
  const semAssinatura = await juntos.save();
  if (!certificado) return Buffer.from(semAssinatura);

  const certificate = new Uint8Array(certificado.certificado.raw);
  const certificateChain = certificado.cadeia.map(({ raw }) => new Uint8Array(raw));
  const { bytes } = await (
    await PDF.load(semAssinatura)
  ).sign({
    level: 'B-B',
    signingTime: agora,
    estimatedSize: certificateChain.reduce(
      (soma, { length }) => soma + length,
      certificate.length + FOLGA_DA_ASSINATURA,
    ),
    signer: {
      certificate,
      certificateChain,
      keyType: 'RSA',
      signatureAlgorithm: 'RSASSA-PKCS1-v1_5',
      sign: (dados, algoritmo) =>
        Promise.resolve(new Uint8Array(sign(algoritmo.replace('-', ''), dados, certificado.chave))),
    },
  });
  return Buffer.from(bytes);
}
