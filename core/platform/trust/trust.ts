import type { X509Certificate } from 'node:crypto';
import { AsnConvert } from '@peculiar/asn1-schema';
import { Certificate, id_ce_keyUsage, KeyUsage, KeyUsageFlags } from '@peculiar/asn1-x509';
import type { RevocationList } from './revocation-list.js';

const MAX_AUTHORITIES_IN_CHAIN = 5;
const SIGNING = KeyUsageFlags.digitalSignature | KeyUsageFlags.nonRepudiation;

/** One certificate of a chain, with what does not depend on the date worked out. */
interface Link {
  readonly name: string;
  readonly from: Date;
  readonly to: Date;
  /** A root has none. */
  readonly status?: { readonly authority: string; readonly revoked: boolean; readonly knownUntil: number };
}

export const commonName = (name: string | undefined): string => /^CN=(.*)$/m.exec(name ?? '')?.[1] ?? 'Sem nome';

function maySign({ raw }: X509Certificate): boolean {
  try {
    const { extensions } = AsnConvert.parse(raw, Certificate).tbsCertificate;
    const usage = extensions?.find(({ extnID }) => extnID === id_ce_keyUsage);
    return !usage || (AsnConvert.parse(usage.extnValue, KeyUsage).toNumber() & SIGNING) !== 0;
  } catch {
    return false;
  }
}

const issuedBy = (certificate: X509Certificate, authority: X509Certificate) =>
  authority.ca && certificate.checkIssued(authority) && certificate.verify(authority.publicKey);

function faultOf({ name, from, to, status }: Link, now: Date): string | undefined {
  if (now < from) return `O certificado de "${name}" ainda não começou a valer.`;
  if (now > to) return `O certificado de "${name}" está vencido.`;
  if (status?.revoked) return `O certificado de "${name}" foi revogado.`;
  if (status && status.knownUntil < now.getTime()) {
    return `Não foi possível saber se o certificado foi revogado: falta a lista de revogação atual de "${status.authority}". Avise a prefeitura.`;
  }
  return undefined;
}

/** The certificates and revocation lists that an operator supplied. The self-signed ones are the roots. */
export class Trust {
  private readonly chains = new WeakMap<X509Certificate, Link[]>();

  constructor(
    readonly certificates: readonly X509Certificate[],
    private readonly lists: readonly RevocationList[],
  ) {}

  /** Why the certificate may not sign at this moment, in pt-BR. `sent` may fill gaps in its chain, but never end it. */
  refusalOf(certificate: X509Certificate, sent: readonly X509Certificate[], now: Date): string | undefined {
    let chain = this.chains.get(certificate);
    if (!chain) {
      chain = this.chainOf(certificate, new Set([...this.certificates, ...sent]), 0);
      if (!chain)
        return `O certificado é de "${commonName(certificate.issuer)}", que não é uma autoridade aceita pelo município. Use um da ICP-Brasil.`;
      if (!maySign(certificate)) return 'O certificado não serve para assinar documentos.';
      this.chains.set(certificate, chain);
    }
    return chain.map((link) => faultOf(link, now)).find(Boolean);
  }

  /** Each candidate is followed once, so no set of certificates that vouch for each other can keep it busy. */
  private chainOf(certificate: X509Certificate, candidates: Set<X509Certificate>, depth: number): Link[] | undefined {
    const link = {
      name: commonName(certificate.subject),
      from: new Date(certificate.validFrom),
      to: new Date(certificate.validTo),
    };
    if (certificate.subject === certificate.issuer && this.certificates.some(({ raw }) => raw.equals(certificate.raw)))
      return [link];
    if (depth === MAX_AUTHORITIES_IN_CHAIN) return undefined;
    for (const authority of candidates) {
      if (!issuedBy(certificate, authority)) continue;
      candidates.delete(authority);
      const above = this.chainOf(authority, candidates, depth + 1);
      if (above) return [{ ...link, status: this.statusOf(certificate, authority) }, ...above];
    }
    return undefined;
  }

  private statusOf(certificate: X509Certificate, authority: X509Certificate): Link['status'] {
    const lists = this.lists.filter((list) => list.covers(certificate, authority));
    return {
      authority: commonName(authority.subject),
      revoked: lists.some((list) => list.revokes(certificate)),
      knownUntil: Math.max(...lists.map(({ nextUpdate }) => nextUpdate?.getTime() ?? Infinity)),
    };
  }
}
