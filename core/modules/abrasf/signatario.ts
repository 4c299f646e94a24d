import type { X509Certificate } from 'node:crypto';
import type { Signatario } from '../../formats/xmldsig/index.js';
import { ehCpf, formatarCpfCnpj } from '../../kernel/index.js';
import { recusaDe } from '../../legislacao/index.js';
import { holderOf, trustOf, type Tx } from '../../platform/index.js';
import { AGIR_SOBRE_NOTAS } from '../nfse/index.js';
import { agePor } from '../representacao/index.js';

const CAMPO = 'assinatura';

const titulares = new WeakMap<X509Certificate, string | undefined>();

/** Any establishment's certificate signs for the whole company. */
const pessoaDe = (cpfCnpj: string) => (ehCpf(cpfCnpj) ? cpfCnpj : cpfCnpj.slice(0, 8));

/**
 * Gives the signer's CPF or CNPJ if they may sign for the provider of this one. Otherwise throws a `NotaRecusada`: E189 for
 * a certificate that is not to be trusted, and E171 for somebody else's.
 */
export async function exigirSignatario(
  tx: Tx,
  { certificado, cadeia }: Signatario,
  prestador: string,
  poder = AGIR_SOBRE_NOTAS,
): Promise<string> {
  const recusa = (await trustOf(tx)).refusalOf(certificado, cadeia, tx.agora);
  if (recusa) throw recusaDe('E189', CAMPO, recusa);
  if (!titulares.has(certificado)) titulares.set(certificado, holderOf(certificado)?.documento);
  const titular = titulares.get(certificado);
  if (!titular) throw recusaDe('E189', CAMPO, 'O certificado não traz um CPF nem um CNPJ. Use um e-CPF ou um e-CNPJ.');

  if (pessoaDe(titular) === pessoaDe(prestador) || (await agePor(tx, titular, prestador, poder))) return titular;
  const mensagem = `O certificado é de ${formatarCpfCnpj(titular)}, que não é o prestador nem tem procuração dele para ${poder === AGIR_SOBRE_NOTAS ? 'emitir' : 'consultar'} notas.`;
  throw recusaDe('E171', CAMPO, mensagem);
}
