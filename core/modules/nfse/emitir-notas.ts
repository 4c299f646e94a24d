import { randomInt } from 'node:crypto';
import { chaveDeAcesso } from '../../formats/nfse-nacional/index.js';
import { encontrado, garantido } from '../../kernel/index.js';
import { NotaRecusada, type Critica, type DpsInformada } from '../../legislacao/index.js';
import { takeNumbers, type Act, type Tx } from '../../platform/index.js';
import { empresaIdentificada, type EmpresaIdentificada } from '../empresas/index.js';
import { calcularNotas, type NotaCalculada } from './calcular-notas.js';
import { escriturar, type NovaNota } from './escriturar.js';
import type { Canal, Nfse } from './nfse.js';
import { rpsRepetidos } from './rps-repetidos.js';

/** With no character that could be taken for another. */
const LETRAS_DO_CODIGO = '23456789ABCDEFGHJKLMNPQRSTUVWXYZ';

const sortear = (letras: string) => Array.from({ length: 9 }, () => letras.charAt(randomInt(letras.length))).join('');

export interface NotaEmitida {
  readonly nota: Nfse;
  readonly alertas: readonly Critica[];
}

export const exigirEmpresa = async (tx: Tx, empresaId: string): Promise<EmpresaIdentificada> =>
  encontrado(await empresaIdentificada(tx, empresaId), 'a empresa', 'empresaId');

export const canalDe = ({ actor }: Tx): Canal => (actor.emNomeDe ? 'portal' : 'api');

/** Gives worked-out notes their numbers. The provider's counter stays locked until commit, so there is no gap and no repeat. */
export async function numerarNotas(
  act: Act,
  empresa: EmpresaIdentificada,
  como: Pick<NovaNota, 'origem' | 'canal'>,
  calculadas: readonly (NotaCalculada & Pick<NovaNota, 'substitui'>)[],
): Promise<NotaEmitida[]> {
  const cpfCnpj = garantido(calculadas[0]?.teor.prestador.cpfCnpj);
  const primeiro = await takeNumbers(act, `nfse:${cpfCnpj}`, calculadas.length);
  // Again, now that nobody else is issuing for this provider.
  const repetidos = await rpsRepetidos(
    act,
    cpfCnpj,
    calculadas.map(({ teor }) => teor.dps.rps),
  );
  if (repetidos.length > 0) throw new NotaRecusada(repetidos);
  const novas = calculadas.map(({ teor, memoria, substitui }, posicao) => {
    const numero = primeiro + BigInt(posicao);
    const chave = {
      municipio: act.tenant.codigoIbge,
      cpfCnpj,
      numero,
      emitidaEm: act.hoje,
      aleatorio: sortear('0123456789'),
    };
    return {
      ...como,
      teor,
      memoria,
      substitui,
      numero,
      empresaId: empresa.id,
      emitidaEm: act.agora,
      codigoDeVerificacao: sortear(LETRAS_DO_CODIGO),
      chaveDeAcesso: chaveDeAcesso(chave),
    };
  });
  const { emitidas } = await escriturar(act, novas);
  return emitidas.map((nota, posicao) => ({
    nota,
    alertas: garantido(calculadas[posicao]).alertas.map((alerta) => ({ ...alerta, posicao })),
  }));
}

/** The one issuing operation, behind the portal, the API, the web service and uploads. All the notes are issued, or none. */
export async function emitirNotas(
  act: Act,
  empresa: EmpresaIdentificada,
  canal: Canal,
  informadas: readonly DpsInformada[],
): Promise<NotaEmitida[]> {
  return numerarNotas(act, empresa, { origem: 'municipal', canal }, await calcularNotas(act, empresa, informadas));
}
