import { distintos, idsDe, indexar, mesDe, somarDias } from '../../kernel/index.js';
import { insertRows, type Act } from '../../platform/index.js';
import { livrosMudaram, type Nfse } from '../nfse/index.js';
import { apuracaoPorNota } from './apuracao.js';
import { reverApuracoes } from './lancar-apuracoes.js';
import { chaveDoMes, impedirApuracoes } from './mes.js';
import { PRAZO_DEPOIS_DE_UMA_NOTA, reabrir } from './reabrir.js';
import { cabeEm } from './suspensao.js';
import { movimentadasPor } from './totais.js';

/**
 * A substitute takes the place of a billed note if the same company owes it for the same month, under the same suspension
 * or none. So what was paid follows it.
 */
async function reverOQueFoiCobrado(act: Act, canceladas: readonly Nfse[], emitidas: readonly Nfse[]): Promise<void> {
  const apuracoes = await apuracaoPorNota(act, idsDe(canceladas));
  const apuracaoDe = new Map(canceladas.map(({ id }, indice) => [id, apuracoes[indice]]));
  const substitutas = emitidas.flatMap((nota) => {
    const { id, substituiId, devedoraId, mes } = nota;
    const apuracao = apuracaoDe.get(substituiId ?? '');
    return apuracao?.empresaId === devedoraId && apuracao.mes === mes && cabeEm(apuracao, nota)
      ? { nfseId: id, apuracaoId: apuracao.id }
      : [];
  });
  await insertRows(act, 'nota_apurada', substitutas);
  await reverApuracoes(act, distintos(apuracoes.flatMap((apuracao) => apuracao?.id ?? [])));
}

/** It refuses nothing, as a note from the national repository must enter whatever the ledger holds. */
export const seguirOsLivros = livrosMudaram.handler(async (act, { emitidas, canceladas }) => {
  // A month that runs past tomorrow cannot be closed before this act commits, so the usual note costs no statement.
  const emCurso = mesDe(somarDias(act.hoje, 1));
  const passadas = [...emitidas, ...canceladas].filter(({ mes }) => mes < emCurso);
  const meses = passadas.flatMap((nota) => movimentadasPor(nota).map((empresaId) => ({ empresaId, mes: nota.mes })));
  const devidas = canceladas.filter(({ devedoraId }) => devedoraId);
  const empresas = distintos([...meses.map(({ empresaId }) => empresaId), ...devidas.flatMap(movimentadasPor)]);
  if (empresas.length === 0) return;

  await impedirApuracoes(act, empresas);
  if (devidas.length > 0) await reverOQueFoiCobrado(act, devidas, emitidas);
  if (meses.length === 0) return;
  const motivo = 'Uma nota entrou ou foi cancelada depois do encerramento.';
  await reabrir(act, [...indexar(meses, chaveDoMes).values()], motivo, PRAZO_DEPOIS_DE_UMA_NOTA);
});
