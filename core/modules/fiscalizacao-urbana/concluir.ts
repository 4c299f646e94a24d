import { lerMotivo, Recusa } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { numeroDoAuto, type AutoInfracao } from '../autos/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { AVISO_DE_ANDAMENTO, concluirProcesso, type SobreProcesso } from '../processos/index.js';
import { alterarFiscalizacao, travarFiscalizacao } from './fiscalizacao.js';
import { medidasEmAberto, tituloDaMedida } from './medidas/medida.js';
import { ultimaVistoria } from './vistorias/vistoria.js';

/** One that ends with no visit counts as cancelled. */
export async function concluirFiscalizacaoUrbana(
  act: Act,
  pedido: SobreProcesso & { readonly motivo: string },
): Promise<void> {
  const { processo, fiscalizacao } = await travarFiscalizacao(act, pedido);
  const abertas = (await medidasEmAberto(act, processo.id)).map(tituloDaMedida);
  if (abertas.length > 0)
    throw new Recusa('OPERACAO_RECUSADA', `Antes, encerre o que está em vigor: ${abertas.join('; ')}.`);
  const porEntregar = await act.first<AutoInfracao>(sql`
    select * from auto_infracao t
    where t.processo_id = ${processo.id} and t.cancelado_em is null and ${aguardaCiencia(sql`t.comunicacao_id`)}`);
  if (porEntregar)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O auto de infração nº ${numeroDoAuto(porEntregar)} ainda não teve ciência, e sem ela a multa não é devida.`,
    );
  await alterarFiscalizacao(act, fiscalizacao, { visitaEm: null });
  await concluirProcesso(act, processo, {
    resultado: (await ultimaVistoria(act, processo.id)) ? 'encerrado' : 'cancelado',
    titulo: 'Fiscalização concluída',
    texto: lerMotivo(pedido.motivo),
    comunicar: processo.visivel ? AVISO_DE_ANDAMENTO : undefined,
  });
}
