export const XMLDSIG = 'http://www.w3.org/2000/09/xmldsig#';
export const ENVELOPADA = `${XMLDSIG}enveloped-signature`;
export const C14N_INCLUSIVA = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
export const C14N_EXCLUSIVA = 'http://www.w3.org/2001/10/xml-exc-c14n#';

export interface Canonicalizacao {
  readonly exclusiva: boolean;
  readonly comentarios: boolean;
  /** Those that an exclusive one keeps even where they are not used. */
  readonly prefixos?: string[];
}

export const CANONICALIZACOES: ReadonlyMap<string, Canonicalizacao> = new Map([
  [C14N_INCLUSIVA, { exclusiva: false, comentarios: false }],
  [`${C14N_INCLUSIVA}#WithComments`, { exclusiva: false, comentarios: true }],
  [C14N_EXCLUSIVA, { exclusiva: true, comentarios: false }],
  [`${C14N_EXCLUSIVA}WithComments`, { exclusiva: true, comentarios: true }],
]);

/** The first is what ABRASF prescribes, and the second what the national issuer does. */
export const ALGORITMOS = {
  'rsa-sha1': {
    hash: 'sha1',
    assinatura: `${XMLDSIG}rsa-sha1`,
    resumo: `${XMLDSIG}sha1`,
    canonicalizacao: C14N_INCLUSIVA,
  },
  'rsa-sha256': {
    hash: 'sha256',
    assinatura: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
    resumo: 'http://www.w3.org/2001/04/xmlenc#sha256',
    canonicalizacao: `${C14N_EXCLUSIVA}WithComments`,
  },
} as const;

export type Algoritmo = keyof typeof ALGORITMOS;
