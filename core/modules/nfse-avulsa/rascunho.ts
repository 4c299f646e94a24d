import { entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import type { DpsInformada } from '../../legislacao/index.js';
import {
  created,
  insertRows,
  newId,
  pack,
  recordChanges,
  takeNumbers,
  updateRows,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { calcularNotas, canalDe, type NotaCalculada } from '../nfse/index.js';
import { calculoDe, travarPedido } from './pedido.js';
import { exigirPrestador } from './prestador.js';

export async function calcularAvulsa(tx: Tx, empresaId: string, dps: DpsInformada): Promise<NotaCalculada> {
  const empresa = await exigirPrestador(tx, empresaId);
  if (dps.rps) throw entradaInvalida('rps.numero', 'Uma nota avulsa não converte um RPS.');
  const calculada = garantido((await calcularNotas(tx, empresa, [dps], 'avulsa'))[0]);
  const { regime } = calculada.teor.tributacao;
  if (regime !== 'simples' && regime !== 'mei') return calculada;
  throw new Recusa(
    'OPERACAO_RECUSADA',
    'Quem está no Simples Nacional emite a própria nota, e não a avulsa.',
    'empresaId',
  );
}

/** The competência is fixed here: it names the lançamento, and a request taken up again must find what was paid on it. */
async function prepararRascunho(act: Act, empresaId: string, dps: DpsInformada) {
  const calculada = await calcularAvulsa(act, empresaId, dps);
  const { competencia, valorServicos, item } = calculada.teor.dps;
  return { colunas: { dps: pack({ ...dps, competencia }), calculo: pack(calculada) }, resumo: { item, valorServicos } };
}

/** A draft, which is checked as a note would be. Gives its id. */
export async function pedirNotaAvulsa(act: Act, empresaId: string, dps: DpsInformada): Promise<string> {
  const { colunas, resumo } = await prepararRascunho(act, empresaId, dps);
  const pedido = { id: newId(), numero: await takeNumbers(act, 'pedido-de-nota-avulsa'), situacao: 'rascunho' };
  await insertRows(act, 'pedido_de_nota_avulsa', [
    { ...pedido, ...colunas, empresaId, criadoEm: act.hoje, canal: canalDe(act) },
  ]);
  await recordChanges(act, [created('pedido_de_nota_avulsa', { ...pedido, ...resumo })]);
  return pedido.id;
}

export async function alterarNotaAvulsa(act: Act, id: string, dps: DpsInformada): Promise<void> {
  const pedido = await travarPedido(act, id);
  if (pedido.situacao !== 'rascunho')
    throw new Recusa('OPERACAO_RECUSADA', 'Só um rascunho se altera. Faça outro pedido, copiando este.', 'id');
  const { colunas, resumo } = await prepararRascunho(act, pedido.empresaId, dps);
  const { item, valorServicos } = calculoDe(pedido).teor.dps;
  await updateRows(act, 'pedido_de_nota_avulsa', [{ id, ...colunas }]);
  await recordChanges(act, [
    { assunto: 'pedido_de_nota_avulsa', assuntoId: id, antes: { item, valorServicos }, depois: resumo },
  ]);
}
