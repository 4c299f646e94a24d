import { agrupar, anoDe, garantido, idsDe, Recusa, tentar } from '../../../kernel/index.js';
import { emit, insertRows, newId, takeNumbers, type Act } from '../../../platform/index.js';
import { impedimentoParaEmitir } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { comoDevedor } from '../devedores.js';
import type { Recusada } from '../inscricoes/estornar.js';
import { travarInscricoes } from '../inscricoes/inscricao.js';
import { assentosDe } from '../inscricoes/termo.js';
import { examinarInscricoes, type Exame } from '../legalidade/examinar-inscricoes.js';
import type { Divida } from '../papeis.js';
import { cdaPorInscricao, eventoDaCda, numeroDaCda, type Cda } from './cda.js';
import { certidaoDeDividaAtiva, cobradoEm, lavrarVersoes, valorDe } from './versoes.js';

export interface CdasEmitidas {
  readonly cdaIds: string[];
  readonly recusadas: Recusada[];
}

export const sequenciaDasCdas = (ano: number | string): string => `cda:${ano}`;

function recusaDe({ inscricao, abertos, defeitos }: Exame, cda: Cda | undefined): string | undefined {
  if (inscricao.estornadaEm) return 'A inscrição foi estornada.';
  if (cda) return `A inscrição já está na CDA nº ${numeroDaCda(cda)}.`;
  if (abertos.length === 0) return 'A dívida já foi paga ou cancelada.';
  return defeitos.join(' ') || undefined;
}

const chaveDe = ({ inscricao, credito, obrigados }: Exame) =>
  [
    credito?.origemId,
    inscricao.tributo,
    inscricao.natureza,
    ...obrigados.map((um) => um.contribuinteId + um.qualidade),
  ].join();

/** The inscrições that may be certified today, as the CDAs that they make. */
async function dividasDe(
  act: Act,
  inscricaoIds: readonly string[],
): Promise<{ dividas: Divida[]; recusadas: Recusada[] }> {
  const { inscricoes, debitos } = await travarInscricoes(act, inscricaoIds);
  const [regras, assentoDe] = [await regrasDe(act), await assentosDe(act, inscricoes)];
  const emVigor = await cdaPorInscricao(act, idsDe(inscricoes));
  const recusadas: Recusada[] = [];
  const aptas = (await examinarInscricoes(act, inscricoes, debitos, 'cda')).flatMap((exame, indice) => {
    const cobrados = recusaDe(exame, emVigor[indice]) ?? tentar(() => cobradoEm(regras, exame.abertos, act.hoje));
    if (typeof cobrados !== 'string' && !(cobrados instanceof Recusa)) return { ...exame, cobrados };
    recusadas.push({
      inscricaoId: exame.inscricao.id,
      motivo: typeof cobrados === 'string' ? cobrados : cobrados.message,
    });
    return [];
  });
  const dividas = [...agrupar(aptas, chaveDe).values()].map((suas) => {
    suas.sort((uma, outra) => uma.inscricao.exercicio - outra.inscricao.exercicio);
    return {
      devedores: garantido(suas[0]).obrigados.map(comoDevedor),
      termos: suas.map(({ inscricao, credito }) => ({
        ...assentoDe(inscricao),
        processo: credito?.processo ?? inscricao.teor.processo,
      })),
      debitos: suas.flatMap(({ cobrados }) => cobrados),
      calculadoEm: act.hoje,
    };
  });
  return { dividas, recusadas };
}

/** One CDA for each set of debtors, origin and tributo among these inscrições. One that would not stand is not issued. */
export async function emitirCdas(act: Act, inscricaoIds: readonly string[]): Promise<CdasEmitidas> {
  const motivo = await impedimentoParaEmitir(act, certidaoDeDividaAtiva);
  if (motivo) return { cdaIds: [], recusadas: inscricaoIds.map((inscricaoId) => ({ inscricaoId, motivo })) };
  const { dividas, recusadas } = await dividasDe(act, inscricaoIds);
  if (dividas.length === 0) return { cdaIds: [], recusadas };
  const ano = anoDe(act.hoje);
  const primeiro = await takeNumbers(act, sequenciaDasCdas(ano), dividas.length);
  const versoes = dividas.map((divida, indice) => {
    const { natureza, tributo } = garantido(divida.termos[0]).inscricao;
    const cda = {
      id: newId(),
      contribuinteId: garantido(divida.devedores[0]).contribuinteId,
      atoId: act.atoId,
      numero: primeiro + BigInt(indice),
      valor: valorDe(divida),
      emitidaEm: act.hoje,
      ano,
      versao: 1,
      natureza,
      tributo,
      devedores: divida.devedores,
    };
    return { cda, divida, erro: null, motivo: null };
  });
  const cdas = versoes.map(({ cda }) => cda);
  await insertRows(act, 'cda', cdas);
  await insertRows(
    act,
    'inscricao_da_cda',
    versoes.flatMap(({ cda, divida }) =>
      divida.termos.map(({ inscricao }) => ({ inscricaoId: inscricao.id, cdaId: cda.id })),
    ),
  );
  await insertRows(
    act,
    'devedor_da_cda',
    cdas.flatMap(({ id: cdaId, devedores }) => devedores.map(({ contribuinteId }) => ({ cdaId, contribuinteId }))),
  );
  await lavrarVersoes(act, versoes);
  await emit(act, 'cda.emitida', cdas.map(eventoDaCda));
  return { cdaIds: idsDe(cdas), recusadas };
}
