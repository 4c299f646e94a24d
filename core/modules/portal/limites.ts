import { limitRate, refundRate, type RateLimit, type Session } from '../../platform/index.js';

// Limits by address are loose, because a carrier or an office puts many people behind one.
export const CONSULTAS_POR_IP: RateLimit = { name: 'portal.consulta.ip', max: 120, minutes: 60 };
export const ERROS_POR_IP: RateLimit = { name: 'portal.erro.ip', max: 20, minutes: 15 };
/** Against trying CPFs on a property. */
export const ERROS_POR_INSCRICAO: RateLimit = { name: 'portal.erro.inscricao', max: 10, minutes: 60 };
/** Against trying properties on a CPF, to learn where someone lives. */
export const ERROS_POR_DOCUMENTO: RateLimit = { name: 'portal.erro.documento', max: 10, minutes: 60 };
export const LEITURAS_POR_IMOVEL: RateLimit = { name: 'portal.leitura.imovel', max: 300, minutes: 60 };
export const EMISSOES_POR_IMOVEL: RateLimit = { name: 'portal.emissao.imovel', max: 40, minutes: 60 };
export const CERTIDOES_POR_IP: RateLimit = { name: 'portal.certidao.ip', max: 30, minutes: 60 };

/** Counts an attempt against each limit before it is made, and takes it back if it succeeds. */
export async function limitarErros<T>(
  session: Session,
  contagens: readonly (readonly [RateLimit, string | undefined])[],
  tentativa: () => Promise<T>,
): Promise<T> {
  for (const [limite, chave] of contagens) await limitRate(session, limite, chave);
  const resultado = await tentativa();
  for (const [limite, chave] of contagens) await refundRate(session, limite, chave);
  return resultado;
}
