import type { X509Certificate } from 'node:crypto';
import { AsnConvert } from '@peculiar/asn1-schema';
import { Certificate, id_ce_subjectAltName, SubjectAlternativeName } from '@peculiar/asn1-x509';
import { lerCpfCnpj } from '../../kernel/index.js';

// From ICP-Brasil's DOC-ICP-04, and Resolução CG ICP-Brasil 211/2024, art. 8 for the serial number.
/** Date of birth (8 characters), CPF (11), and other numbers. */
const PERSON = '2.16.76.1.3.1';
/** The CNPJ (14). */
const COMPANY = '2.16.76.1.3.3';
const SERIAL_NUMBER = '2.5.4.5';
const COMMON_NAME = '2.5.4.3';

/** The text of one DER string. The rules allow OCTET STRING and PrintableString, which differ only in the tag. */
function textOf(der: ArrayBuffer): string {
  const bytes = Buffer.from(der);
  const length = bytes.readUInt8(1);
  return bytes.toString('latin1', 2 + (length > 0x7f ? length - 0x80 : 0));
}

/** Whose certificate it is; `undefined` if it names no valid CPF or CNPJ. A company's never proves its manager's CPF. */
export function holderOf(certificate: X509Certificate): { documento: string; nome?: string } | undefined {
  const { subject, extensions } = AsnConvert.parse(certificate.raw, Certificate).tbsCertificate;
  const alternative = extensions?.find(({ extnID }) => extnID === id_ce_subjectAltName);
  const names = alternative ? [...AsnConvert.parse(alternative.extnValue, SubjectAlternativeName)] : [];
  const other = (oid: string) => {
    const value = names.find(({ otherName }) => otherName?.typeId === oid)?.otherName?.value;
    return value && textOf(value);
  };
  const attributes = [...subject].flatMap((set) => [...set]);
  const attribute = (oid: string) => attributes.find(({ type }) => type === oid)?.value.toString();

  const documento = lerCpfCnpj(other(COMPANY) ?? other(PERSON)?.slice(8, 19) ?? attribute(SERIAL_NUMBER) ?? '');
  return documento ? { documento, nome: attribute(COMMON_NAME)?.replace(/:\w+$/, '') } : undefined;
}
