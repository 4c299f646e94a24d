import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { garantido } from '../../kernel/index.js';
import {
  changed,
  commonName,
  decrypt,
  encrypt,
  Hook,
  recordChanges,
  sql,
  takeTurn,
  type Act,
  type Tx,
} from '../../platform/index.js';

export const VER_CERTIFICADO = 'certificado.ler';
export const TROCAR_CERTIFICADO = 'certificado.alterar';

const FINALIDADE = 'certificado-do-municipio';

export interface ChaveECertificado {
  readonly chave: KeyObject;
  readonly certificado: X509Certificate;
  /** Its authorities' certificates, as far as the file had them. */
  readonly cadeia: readonly X509Certificate[];
}

export interface CertificadoDoMunicipio extends ChaveECertificado {
  /** In PEM, for mutual TLS. `cert` includes the chain. */
  readonly tls: { readonly key: string; readonly cert: string };
  readonly venceEm: Date;
  readonly deExemplo: boolean;
}

export interface CertificadoGuardado {
  readonly atoId: string;
  readonly instaladoEm: Date;
  readonly deExemplo: boolean;
  readonly certificados: string;
  readonly chaveCifrada: string;
}

export const certificadoGuardado = (tx: Tx) =>
  tx.first<CertificadoGuardado>(sql`select * from certificado_do_municipio`);

export const certificadosEm = (pem: string): X509Certificate[] =>
  (pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? []).map((um) => new X509Certificate(um));

/** What may be shown of it. */
export function fichaDe({ certificados, deExemplo }: Pick<CertificadoGuardado, 'certificados' | 'deExemplo'>) {
  const { subject, issuer, validTo, fingerprint256 } = new X509Certificate(certificados);
  return {
    titular: commonName(subject),
    emissor: commonName(issuer),
    venceEm: new Date(validTo),
    impressaoDigital: fingerprint256,
    deExemplo,
  };
}

export type Ficha = ReturnType<typeof fichaDe>;

/** By town. The row is read each time, so a change made by another process counts at once. */
const abertos = new Map<string, { chaveCifrada: string; aberto: CertificadoDoMunicipio }>();

/** What the town signs with, even if it has expired; `undefined` if it has none. */
export async function certificadoDoMunicipio(tx: Tx): Promise<CertificadoDoMunicipio | undefined> {
  const guardado = await certificadoGuardado(tx);
  if (!guardado) return undefined;
  const { chaveCifrada, certificados, deExemplo } = guardado;
  const conhecido = abertos.get(tx.tenant.id);
  if (conhecido?.chaveCifrada === chaveCifrada) return conhecido.aberto;

  const key = decrypt(tx, FINALIDADE, chaveCifrada);
  const [primeiro, ...cadeia] = certificadosEm(certificados);
  const certificado = garantido(primeiro);
  const venceEm = new Date(certificado.validTo);
  const aberto = {
    chave: createPrivateKey(key),
    certificado,
    cadeia,
    tls: { key, cert: certificados },
    venceEm,
    deExemplo,
  };
  abertos.set(tx.tenant.id, { chaveCifrada, aberto });
  return aberto;
}

/** Not run for an example one. */
export const certificadoInstalado = new Hook<undefined>();

export async function guardarCertificado(act: Act, novo: ChaveECertificado, deExemplo = false): Promise<Ficha> {
  await takeTurn(act, FINALIDADE);
  const antes = await certificadoGuardado(act);
  const certificados = [novo.certificado, ...novo.cadeia].join('');
  const chaveCifrada = encrypt(act, FINALIDADE, novo.chave.export({ type: 'pkcs8', format: 'pem' }).toString());
  await act.query(sql`delete from certificado_do_municipio`);
  await act.query(sql`
    insert into certificado_do_municipio (ato_id, instalado_em, de_exemplo, certificados, chave_cifrada)
    values (${act.atoId}, ${act.agora}, ${deExemplo}, ${certificados}, ${chaveCifrada})`);
  const ficha = fichaDe({ certificados, deExemplo });
  const mudanca = changed('certificado_do_municipio', act.tenant.id, antes ? fichaDe(antes) : {}, ficha);
  await recordChanges(act, mudanca ? [mudanca] : []);
  if (!deExemplo) await certificadoInstalado.run(act, undefined);
  return ficha;
}
