import { entradaInvalida, formatarInstante } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { abrirPkcs12 } from './abrir-pkcs12.js';
import { guardarCertificado, type Ficha } from './certificado.js';

/** Makes an A1 file the town's certificate. Its password opens it and is not kept. */
export async function instalarCertificado(act: Act, arquivo: Buffer, senha: string): Promise<Ficha> {
  const novo = await abrirPkcs12(arquivo, senha);
  const [inicio, fim] = [new Date(novo.certificado.validFrom), new Date(novo.certificado.validTo)];
  const { agora, tenant } = act;
  if (fim <= agora) throw entradaInvalida('arquivo', `O certificado venceu em ${formatarInstante(fim, tenant.fuso)}.`);
  if (inicio > agora) {
    throw entradaInvalida('arquivo', `O certificado só vale a partir de ${formatarInstante(inicio, tenant.fuso)}.`);
  }
  return guardarCertificado(act, novo);
}
