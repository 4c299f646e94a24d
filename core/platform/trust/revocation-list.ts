import { verify, type X509Certificate } from 'node:crypto';
import { garantido } from '../../kernel/index.js';
import { firstIn, SEQUENCE, valuesIn, type Der } from './der.js';

const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;

/** By the signature algorithm's OID, in DER: RSA, then ECDSA. Ed25519 and Ed448 take no hash. */
const HASHES: Partial<Record<string, string>> = {
  '2a864886f70d010105': 'sha1',
  '2a864886f70d01010b': 'sha256',
  '2a864886f70d01010c': 'sha384',
  '2a864886f70d01010d': 'sha512',
  '2a8648ce3d040302': 'sha256',
  '2a8648ce3d040303': 'sha384',
  '2a8648ce3d040304': 'sha512',
};

const isTime = ({ tag }: Der) => tag === UTC_TIME || tag === GENERALIZED_TIME;

function dateOf({ tag, content }: Der): Date {
  const text = content.toString('latin1');
  const century = tag === GENERALIZED_TIME ? '' : text < '50' ? '20' : '19';
  return new Date((century + text).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/, '$1-$2-$3T$4:$5:$6Z'));
}

/** The name of its issuer: in a certificate as in a list, the second SEQUENCE of what is signed. */
const issuerIn = (fields: Der[]) => garantido(fields.filter(({ tag }) => tag === SEQUENCE)[1]).bytes;
const withoutZeros = (hex: string) => hex.toLowerCase().replace(/^0+/, '');

/** An X.509 CRL (RFC 5280, 5.1). */
export class RevocationList {
  /** When a newer one is due. */
  readonly nextUpdate: Date | undefined;
  private readonly issuer: Buffer;
  private readonly entries: Buffer;
  private readonly isSignedBy: (authority: X509Certificate) => boolean;
  private readonly signers = new WeakMap<X509Certificate, boolean>();
  private serials?: Set<string>;

  constructor(der: Buffer) {
    const [signed, algorithm, signature] = valuesIn(firstIn(der).content);
    if (!signed || !algorithm || !signature) throw new RangeError('Not a revocation list.');
    const fields = [...valuesIn(signed.content)];
    const [thisUpdate, nextUpdate] = fields.filter(isTime);
    if (!thisUpdate) throw new RangeError('Not a revocation list.');
    this.nextUpdate = nextUpdate && dateOf(nextUpdate);
    this.issuer = issuerIn(fields);
    this.entries = fields.filter(({ tag }) => tag === SEQUENCE)[2]?.content ?? Buffer.alloc(0);
    const hash = HASHES[firstIn(algorithm.content).content.toString('hex')];
    this.isSignedBy = ({ publicKey }) => {
      try {
        return verify(hash, signed.bytes, publicKey, signature.content.subarray(1));
      } catch {
        // The algorithm does not suit this key.
        return false;
      }
    };
  }

  /** Whether it speaks for a certificate that `authority` issued. */
  covers(certificate: X509Certificate, authority: X509Certificate): boolean {
    if (!this.issuer.equals(issuerIn([...valuesIn(firstIn(firstIn(certificate.raw).content).content)]))) return false;
    if (!this.signers.has(authority)) this.signers.set(authority, this.isSignedBy(authority));
    return this.signers.get(authority) === true;
  }

  revokes({ serialNumber }: X509Certificate): boolean {
    this.serials ??= new Set(
      Array.from(valuesIn(this.entries), ({ content }) => withoutZeros(firstIn(content).content.toString('hex'))),
    );
    return this.serials.has(withoutZeros(serialNumber));
  }
}
