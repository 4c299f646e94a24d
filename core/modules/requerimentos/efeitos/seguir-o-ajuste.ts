import { atoPorId, sql, type Act } from '../../../platform/index.js';
import { ajusteMudouDeEstado, type Ajuste } from '../../ajustes/index.js';
import {
  alterarProcesso,
  AVISO_DE_ANDAMENTO,
  devolverAoCurso,
  registrarAndamento,
  travarProcessos,
  type Processo,
} from '../../processos/index.js';

async function informar(act: Act, processo: Processo, titulo: string, frases: readonly string[]): Promise<void> {
  const comunicar = processo.visivel ? AVISO_DE_ANDAMENTO : undefined;
  await registrarAndamento(act, processo, {
    tipo: 'efeito',
    titulo,
    texto: frases.join('\n\n'),
    publico: true,
    comunicar,
  });
}

/** A request cannot stay granted with nothing done. The approver's reason was written for colleagues, and stays among them. */
async function decidirDeNovo(act: Act, processo: Processo, { numero, estado }: Ajuste): Promise<void> {
  const [ato] = await atoPorId(act, [act.atoId]);
  await registrarAndamento(act, processo, {
    tipo: 'despacho',
    titulo: `Ajuste nº ${numero} ${estado}`,
    texto: ato?.motivo,
  });
  const causa = estado === 'recusado' ? 'não teve a aprovação de que dependia' : 'foi retirada antes da aprovação';
  await devolverAoCurso(act, processo, `A decisão ${causa}, e não produziu efeito. O pedido será decidido de novo.`);
  await alterarProcesso(act, processo, { novidade: true });
}

/** Writes into a case what became of the ajuste that its decision asked for. */
export const seguirOAjuste = ajusteMudouDeEstado.handler(async (act, ajuste) => {
  const [processo] = await travarProcessos(
    act,
    sql`t.id = (select processo_id from ajuste_do_processo where ajuste_id = ${ajuste.id})`,
  );
  if (!processo) return;
  if (ajuste.estado === 'efetivado') return informar(act, processo, 'Decisão aprovada e cumprida', ajuste.efeito);
  if (ajuste.estado !== 'desfeito') return decidirDeNovo(act, processo, ajuste);
  return informar(act, processo, 'Efeito da decisão desfeito', ['A prefeitura desfez o seguinte.', ...ajuste.efeito]);
});
