import { agrupar, distintos, garantido, Recusa, somar, somarDias } from '../../kernel/index.js';
import { insertRows, isTransient, sql, type Act } from '../../platform/index.js';
import { candidatosEntre } from './candidatos.js';
import type { Passo } from './etapa.js';
import { ETAPAS } from './etapas.js';
import type { Desfecho, NovoItem } from './passagem.js';
import { triar, type Avaliado } from './triagem.js';

type Tratado = Avaliado & { readonly desfecho: Desfecho };

const devedorDe = ({ devedorId, origemId }: Avaliado) => devedorId ?? origemId;

function descreverFalha(act: Act, { etapa }: Passo, erro: unknown): string {
  if (erro instanceof Recusa) return erro.message;
  act.app.log.error({ err: erro, tenant: act.tenant.slug, ato: act.atoId, etapa }, 'a step of the pipeline failed');
  return `Erro interno. Informe ao suporte a referência ${act.atoId}.`;
}

/** If the step throws, its debtors are tried in halves, until only those at fault are left out. */
async function oferecer(act: Act, passo: Passo, devedores: readonly (readonly Avaliado[])[]): Promise<Tratado[]> {
  const debitos = devedores.flat();
  if (debitos.length === 0) return [];
  try {
    const alvoIds = distintos(debitos.map(({ alvoId }) => alvoId));
    const devolvidos = await act.attempt(() => ETAPAS[passo.etapa].executar(act, alvoIds, passo));
    const motivos = new Map(devolvidos.map(({ alvoId, motivo }) => [alvoId, motivo]));
    return debitos.map((debito) => {
      const motivo = motivos.get(debito.alvoId);
      return { ...debito, motivo, desfecho: motivo ? 'devolvido' : 'feito' };
    });
  } catch (erro) {
    // Each half would wait for the same lock, with all the chunk's debts still held.
    if (isTransient(erro)) throw erro;
    if (devedores.length === 1) {
      const motivo = descreverFalha(act, passo, erro);
      return debitos.map((debito) => ({ ...debito, motivo, desfecho: 'falhou' }));
    }
    const meio = Math.ceil(devedores.length / 2);
    return [
      ...(await oferecer(act, passo, devedores.slice(0, meio))),
      ...(await oferecer(act, passo, devedores.slice(meio))),
    ];
  }
}

async function reterDevolvidos(act: Act, { etapa, regua }: Passo, oferecidos: readonly Tratado[]): Promise<void> {
  if (oferecidos.length === 0) return;
  const ids = oferecidos.map(({ debitoId }) => debitoId);
  await act.query(sql`delete from retido_na_regua where debito_id = any(${ids}) and etapa = ${etapa}`);
  const reverEm = somarDias(act.hoje, regua.diasParaRever);
  await insertRows(
    act,
    'retido_na_regua',
    oferecidos.flatMap(({ debitoId, desfecho, motivo }) =>
      desfecho === 'devolvido' ? { debitoId, etapa, reverEm, motivo } : [],
    ),
  );
}

/** Takes through one step those of these debts whose day has come. The caller has locked them. */
export async function darPasso(act: Act, passo: Passo, debitoIds: readonly string[]): Promise<NovoItem[]> {
  const { regua, etapa } = passo;
  if (!regua.linhasDaRegua.some((linha) => linha[etapa].ligada)) return [];
  const candidatos = await candidatosEntre(act, regua, etapa, debitoIds);
  if (candidatos.length === 0) return [];
  const avaliados = await triar(act, passo, candidatos);
  const aptos = avaliados.filter(({ motivo }) => !motivo);
  const oferecidos = await oferecer(act, passo, [...agrupar(aptos, devedorDe).values()]);
  await reterDevolvidos(act, passo, oferecidos);

  const passados = avaliados.filter(({ motivo }) => motivo).map((um): Tratado => ({ ...um, desfecho: 'passado' }));
  const iguais = agrupar([...oferecidos, ...passados], (um) => [devedorDe(um), um.desfecho, um.motivo].join());
  return [...iguais.values()].map((seus) => {
    const { devedorId: contribuinteId, desfecho, motivo = null } = garantido(seus[0]);
    const valor = somar(seus, (um) => um.valor);
    return { etapa, contribuinteId, desfecho, motivo, valor, debitoIds: seus.map(({ debitoId }) => debitoId) };
  });
}
