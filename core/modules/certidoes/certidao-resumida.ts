import { isDeepStrictEqual } from 'node:util';
import { dataNoFuso, ehCpf, garantido, ocultarCpfNoNome } from '../../kernel/index.js';
import { sql, takeTurn, type Act } from '../../platform/index.js';
import { imovelPorId, ruaEBairro } from '../imoveis/index.js';
import type { Certidao, Sujeito } from './certidao.js';
import { apurarCertidao, gravarCertidao, type Teor } from './emitir-certidao.js';

/** The name is withheld whether the town knows the CPF or not, since even that is news. A company's name is public. */
async function resumir(act: Act, { sujeito, imovelId }: Teor): Promise<Sujeito> {
  if (sujeito.tipo === 'imovel')
    return { ...sujeito, endereco: ruaEBairro(garantido((await imovelPorId(act, [garantido(imovelId)]))[0])) };
  const { tipo, nome, cpfCnpj } = sujeito;
  return { tipo, cpfCnpj, endereco: null, ...(nome && !ehCpf(garantido(cpfCnpj)) && { nome: ocultarCpfNoNome(nome) }) };
}

/**
 * A certidão for someone who has not proved who they are. It is never a positiva: then there is none. One issued today
 * that still says the truth is given again.
 */
export async function emitirCertidaoResumida(
  act: Act,
  pedido: { cpfCnpj: string } | { imovelId: string },
): Promise<Certidao | undefined> {
  const completo = await apurarCertidao(act, pedido);
  if (completo.tipo === 'POSITIVA') return undefined;
  const teor: Teor = { ...completo, resumida: true, sujeito: await resumir(act, completo) };

  const sujeito = JSON.stringify(teor.sujeito);
  await takeTurn(act, `certidao-resumida:${sujeito}`);
  const anteriores = await act.query<Certidao>(
    sql`select * from certidao where resumida and valida_ate = ${teor.validaAte} and sujeito = ${sujeito}`,
  );
  const igual = anteriores.find(
    (anterior) =>
      dataNoFuso(anterior.emitidaEm, act.tenant.fuso) === act.hoje &&
      isDeepStrictEqual(anterior, { ...anterior, ...teor }),
  );
  return igual ?? gravarCertidao(act, teor);
}
