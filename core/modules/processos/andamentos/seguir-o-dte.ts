import { formatarData, garantido, indexar } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { cienciasDadas, FORMAS_DE_CIENCIA, prazosProrrogados, type Comunicacao } from '../../dte/index.js';
import { alterarProcesso, travarProcessos } from '../processo.js';
import { registrarAndamento } from './registrar.js';

const ehDeProcesso = ({ referenciaTipo }: Comunicacao) => referenciaTipo === 'processo';

async function acertarExigencias(act: Act, comunicacoes: readonly Comunicacao[]): Promise<void> {
  for (const { id, prazoAte } of comunicacoes.filter(ehDeProcesso))
    await act.query(sql`update exigencia set prazo_ate = ${prazoAte} where comunicacao_id = ${id}`);
}

/** The termo goes into the file, and the first one shows the case to its contribuinte. */
export const juntarAsCiencias = cienciasDadas.handler(async (act, todas) => {
  const dadas = todas.filter(({ comunicacao }) => ehDeProcesso(comunicacao));
  if (dadas.length === 0) return;
  const comunicacoes = dadas.map(({ comunicacao }) => comunicacao);
  const ids = comunicacoes.map(({ referenciaId }) => referenciaId);
  const processos = indexar(await travarProcessos(act, sql`t.id = any(${ids})`), ({ id }) => id);
  for (const { comunicacao, ciencia, termoId } of dadas) {
    const processo = garantido(processos.get(garantido(comunicacao.referenciaId)));
    const prazo = comunicacao.prazoAte ? ` O prazo vai até ${formatarData(comunicacao.prazoAte)}.` : '';
    if (!processo.visivel) await alterarProcesso(act, processo, { visivel: true });
    await registrarAndamento(act, processo, {
      tipo: 'ciencia',
      titulo: `Ciência em ${formatarData(ciencia.dia)}`,
      texto: `${comunicacao.assunto}. ${FORMAS_DE_CIENCIA[ciencia.forma]}${prazo}`,
      publico: true,
      automatico: true,
      pecas: [{ documentoId: termoId }],
    });
  }
  await acertarExigencias(act, comunicacoes);
});

export const seguirOsPrazos = prazosProrrogados.handler(acertarExigencias);
