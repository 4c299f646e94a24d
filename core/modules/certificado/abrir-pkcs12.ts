import { createPrivateKey, X509Certificate } from 'node:crypto';
import type Forge from 'node-forge';
import { entradaInvalida } from '../../kernel/index.js';
import type { ChaveECertificado } from './certificado.js';

const MAIOR_ARQUIVO = 100_000;
/** For each key that the password yields, and forge allows a file ten times as many in all. Deriving them blocks the process. */
const MAXIMO_DE_ITERACOES = 100_000;

const recusar = (causa: string) => entradaInvalida('arquivo', causa);
const naoEhPkcs12 = () =>
  recusar('O arquivo não é um certificado A1. Envie o .pfx ou .p12 que a certificadora entregou.');

function recusarSeIteraDemais(erro: unknown): void {
  if (!String(erro).includes('maxIterations')) return;
  const limite = MAXIMO_DE_ITERACOES.toLocaleString('pt-BR');
  throw recusar(
    `A senha do arquivo é protegida por mais de ${limite} iterações. Exporte-o de novo, pelo Windows ou pelo OpenSSL.`,
  );
}

function bolsasDe(forge: typeof Forge, arquivo: Buffer, senha: string): Forge.pkcs12.Bag[] {
  // Its published types lack `pbe`.
  (forge.pki as unknown as { pbe: { maxIterations: number } }).pbe.maxIterations = MAXIMO_DE_ITERACOES;
  const abrir = (pfx: Forge.asn1.Asn1, comSenha: string) =>
    forge.pkcs12.pkcs12FromAsn1(pfx, false, comSenha).safeContents.flatMap(({ safeBags }) => safeBags);
  const ler = () => forge.asn1.fromDer(arquivo.toString('binary'), false);
  try {
    return abrir(ler(), senha);
  } catch (erro) {
    recusarSeIteraDemais(erro);
    if (/MAC could not be verified/.test(String(erro)))
      throw entradaInvalida('senha', 'A senha não abre o certificado.');
  }
  try {
    // The MAC takes the password in UTF-16 and AES takes it in UTF-8, but forge gives both the same. The MAC has passed.
    const pfx = ler();
    return abrir({ ...pfx, value: pfx.value.slice(0, 2) }, forge.util.encodeUtf8(senha));
  } catch (erro) {
    recusarSeIteraDemais(erro);
    throw naoEhPkcs12();
  }
}

/** Authorities still deliver files under RC2, which Node's own OpenSSL refuses and forge reads. */
export async function abrirPkcs12(arquivo: Buffer, senha: string): Promise<ChaveECertificado> {
  if (arquivo.length > MAIOR_ARQUIVO) throw naoEhPkcs12();
  const { default: forge } = await import('node-forge');
  const bolsas = bolsasDe(forge, arquivo, senha);

  const chaves = bolsas.flatMap(({ key }) => (key ? createPrivateKey(forge.pki.privateKeyToPem(key)) : []));
  if (chaves.length === 0)
    throw recusar('O arquivo não traz uma chave privada RSA. Exporte o certificado com a chave.');
  const certificados = bolsas
    .filter(({ type }) => type === forge.pki.oids.certBag)
    .map(({ cert, asn1 }) => forge.asn1.toDer(cert ? forge.pki.certificateToAsn1(cert) : asn1).getBytes())
    .map((der) => new X509Certificate(Buffer.from(der, 'binary')));

  for (const chave of chaves) {
    const certificado = certificados.find((um) => um.checkPrivateKey(chave));
    if (certificado) return { chave, certificado, cadeia: certificados.filter((um) => um !== certificado) };
  }
  throw recusar('O arquivo não traz o certificado da sua chave privada.');
}
