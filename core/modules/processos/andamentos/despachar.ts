import { encontrado, entradaInvalida, lerMotivo, lerParagrafos, Recusa } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { pecasPorDono, tomarAnexos, type AnexoInput } from '../../pecas/index.js';
import { exigirEmCurso, travarParaAgir, travarProcesso, type SobreProcesso } from '../sigilo.js';
import { andamentoPorId, desentranhamentoDe } from './andamento.js';
import { AVISO_DE_ANDAMENTO, registrarAndamento } from './registrar.js';

export interface Escrito extends SobreProcesso {
  readonly texto: string;
  readonly anexos?: readonly AnexoInput[] | null;
}

export async function despachar(act: Act, pedido: Escrito & { readonly publico?: boolean | null }): Promise<void> {
  const processo = await travarParaAgir(act, pedido);
  const publico = pedido.publico ?? false;
  await registrarAndamento(act, processo, {
    tipo: 'despacho',
    titulo: 'Despacho',
    pecas: await tomarAnexos(act, pedido.anexos),
    texto: lerParagrafos('texto', 'Despacho', pedido.texto),
    publico,
    comunicar: publico && processo.visivel ? AVISO_DE_ANDAMENTO : undefined,
  });
}

/** What the interested party sends, in the portal or through anybody at the counter who can see the case. */
export async function juntarPeticao(act: Act, pedido: Escrito): Promise<void> {
  const processo = await travarProcesso(act, pedido);
  exigirEmCurso(processo);
  await registrarAndamento(act, processo, {
    tipo: 'juntada',
    titulo: 'Juntada de petição do interessado',
    pecas: await tomarAnexos(act, pedido.anexos),
    texto: lerParagrafos('texto', 'Texto', pedido.texto),
    publico: true,
    trazido: true,
  });
}

/** For papers that were put in the wrong case. The andamento stays, and nobody can fetch them again. */
export async function desentranhar(act: Act, pedido: { andamentoId: string; motivo: string }): Promise<string> {
  const andamento = encontrado((await andamentoPorId(act, [pedido.andamentoId]))[0], 'o andamento', 'andamentoId');
  const processo = await travarProcesso(act, { processoId: andamento.processoId });
  const pecas = (await pecasPorDono(act, [andamento.id])).flat();
  if (pecas.length === 0) throw entradaInvalida('andamentoId', 'Este andamento não tem anexos.');
  if (andamento.comunicacaoId || pecas.some(({ documentoId }) => documentoId))
    throw new Recusa('OPERACAO_RECUSADA', 'Um termo, ou o que já foi comunicado ao interessado, não sai do processo.');
  if ((await desentranhamentoDe(act, [andamento.id]))[0])
    throw new Recusa('CONFLITO', 'Estes anexos já foram retirados.');
  await registrarAndamento(act, processo, {
    tipo: 'desentranhamento',
    titulo: `Retirada dos anexos de "${andamento.titulo}"`,
    texto: lerMotivo(pedido.motivo),
    publico: andamento.publico,
    desentranhaId: andamento.id,
  });
  return processo.id;
}
