import { X509Certificate } from 'node:crypto';
import { Socket } from 'node:net';
import { createSecureContext, TLSSocket } from 'node:tls';
import { entradaInvalida, formatarInstante, garantido } from '../../kernel/index.js';
import { decrypt, encrypt, type OutsideRequest, type Session, type Tx } from '../../platform/index.js';

const FINALIDADE = 'api-bancaria';
const MAIOR_ARQUIVO = 100_000;
const EM_PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** Either `pfx`, in base64, or `cert` and `key`, in PEM. */
export interface Certificado {
  readonly pfx?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly passphrase?: string;
}

export interface Credenciais {
  readonly segredo: string;
  readonly chaveDaAplicacao: string | null;
  readonly certificado: Certificado | null;
}

export const guardarCredenciais = (session: Session, credenciais: Credenciais): string =>
  encrypt(session, FINALIDADE, JSON.stringify(credenciais));

export const abrirCredenciais = (session: Session, guardadas: string): Credenciais =>
  JSON.parse(decrypt(session, FINALIDADE, guardadas)) as Credenciais;

export const paraTls = ({ pfx, ...resto }: Certificado): OutsideRequest['tls'] =>
  pfx ? { ...resto, pfx: Buffer.from(pfx, 'base64') } : resto;

function porQueNaoAbre({ code = '', message }: NodeJS.ErrnoException) {
  if (/mac verify|bad decrypt|bad password/i.test(message))
    return entradaInvalida('senhaDoCertificado', 'A senha não abre o certificado.');
  if (/UNSUPPORTED_OPERATION/.test(code)) {
    const saida = 'Exporte-o de novo com AES, ou converta-o: openssl pkcs12 -legacy -in antigo.pfx -out novo.pem';
    return entradaInvalida('certificado', `O PFX usa uma cifra antiga, que o Erário não abre. ${saida}`);
  }
  if (/MISMATCH|DIFFERENT/.test(code)) return entradaInvalida('certificado', 'A chave privada é de outro certificado.');
  return entradaInvalida('certificado', 'O arquivo não é um certificado com a sua chave privada, em PFX ou PEM.');
}

/** Opens it just as a call to the bank will. */
function abrir(certificado: Certificado): X509Certificate {
  let secureContext;
  try {
    secureContext = createSecureContext(paraTls(certificado));
  } catch (erro) {
    throw porQueNaoAbre(erro as NodeJS.ErrnoException);
  }
  // Only a socket shows a context's certificate. This one never connects.
  const socket = new TLSSocket(new Socket(), { secureContext });
  const { raw } = socket.getCertificate() as { raw?: Buffer };
  socket.destroy();
  return new X509Certificate(garantido(raw, 'the certificate'));
}

/** Takes the file in base64: a PFX, or PEM text with the certificate and its key. */
export function lerCertificado({ agora, tenant }: Tx, base64: string, senha?: string | null) {
  if (base64.length > MAIOR_ARQUIVO)
    throw entradaInvalida('certificado', 'O arquivo é grande demais para um certificado.');
  const texto = Buffer.from(base64, 'base64').toString('latin1');
  const cadeia = texto.match(EM_PEM)?.join('\n');
  if (cadeia && !texto.includes('PRIVATE KEY-----'))
    throw entradaInvalida('certificado', 'Falta a chave privada. Envie-a junto com o certificado.');
  const certificado = { ...(cadeia ? { cert: cadeia, key: texto } : { pfx: base64 }), passphrase: senha ?? '' };
  const { subject, validTo } = abrir(certificado);
  const venceEm = new Date(validTo);
  if (venceEm <= agora)
    throw entradaInvalida('certificado', `O certificado venceu em ${formatarInstante(venceEm, tenant.fuso)}.`);
  return { certificado, titular: /^CN=(.*)$/m.exec(subject)?.[1] ?? 'Sem nome', venceEm };
}
