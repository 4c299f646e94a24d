import {
  agrupar,
  formatarData,
  formatarReais,
  garantido,
  indexar,
  somar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { separarExigiveis } from '../cobranca-amigavel/index.js';
import { lerDebitos, totalDe } from '../debitos/index.js';
import type { Candidato } from './candidatos.js';
import type { Passo } from './etapa.js';
import { ETAPAS } from './etapas.js';

export interface Avaliado extends Candidato {
  /** Today's, with its charges. */
  readonly valor: Centavos;
  /** Why it is passed over, if it is. */
  readonly motivo: string | undefined;
}

async function avaliar(tx: Tx, { etapa, reexaminar }: Passo, candidatos: readonly Candidato[]): Promise<Avaliado[]> {
  const ids = candidatos.map(({ debitoId }) => debitoId);
  const { exigiveis, passados } = await separarExigiveis(tx, await lerDebitos(tx, sql`id = any(${ids})`));
  const valores = new Map(exigiveis.map(({ debito, linhas }) => [debito.id, totalDe(linhas)]));
  const inexigiveis = indexar(passados, ({ debitoId }) => debitoId);
  const retidos = await tx.query<{ debitoId: string; reverEm: Data; motivo: string }>(sql`
    select * from retido_na_regua where debito_id = any(${ids}) and etapa = ${etapa} and rever_em > ${tx.hoje} and not ${reexaminar}`);
  const esperas = new Map(
    retidos.map(({ debitoId, reverEm, motivo }) => [
      debitoId,
      `Foi devolvido, e será revisto em ${formatarData(reverEm)}. ${motivo}`,
    ]),
  );
  return candidatos.map((candidato) => {
    const { debitoId, desfeita } = candidato;
    const espera = desfeita ? ETAPAS[etapa].desfeita?.motivo : esperas.get(debitoId);
    const { valor, motivo } = inexigiveis.get(debitoId) ?? { valor: garantido(valores.get(debitoId)), motivo: espera };
    return { ...candidato, valor, motivo };
  });
}

/** Passes over together the debts of each group that `motivoDe` finds a reason for. */
function emGrupos(
  avaliados: readonly Avaliado[],
  chaveDe: (avaliado: Avaliado) => string,
  motivoDe: (grupo: readonly Avaliado[]) => string | undefined,
): Avaliado[] {
  return [...agrupar(avaliados, chaveDe).values()].flatMap((grupo) => {
    const motivo = motivoDe(grupo);
    return grupo.map((avaliado) => ({ ...avaliado, motivo: avaliado.motivo ?? motivo }));
  });
}

/** Says which candidates the step is not to be offered, and why. The caller has locked them. */
export async function triar(tx: Tx, passo: Passo, candidatos: readonly Candidato[]): Promise<Avaliado[]> {
  const { regua, etapa } = passo;
  const inteiros = emGrupos(
    await avaliar(tx, passo, candidatos),
    ({ alvoId }) => alvoId,
    (grupo) => {
      const motivo = grupo.find((um) => um.motivo)?.motivo;
      return motivo && `Vai junto com outro débito, que ficou de fora. ${motivo}`;
    },
  );
  const impedimento = await ETAPAS[etapa].impedimento?.(tx);
  return emGrupos(
    inteiros,
    ({ devedorId, origemId, linha }) => `${devedorId ?? origemId} ${linha}`,
    (grupo) => {
      const piso = BigInt(garantido(regua.linhasDaRegua[garantido(grupo[0]).linha])[etapa].piso);
      const total = somar(grupo, ({ motivo, valor }) => (motivo ? 0n : valor));
      return total < piso ? `O total do devedor não chega ao piso de ${formatarReais(piso)}.` : impedimento;
    },
  );
}
