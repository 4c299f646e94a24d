import { abrir, notificar } from '../dte.js';
import { aderir, anexo } from '../processos.js';
import { JOAO, MARIA } from '../town.js';

async function comConversa(town, conta, cpfCnpj, texto) {
  await aderir(conta, conta.contribuinteId);
  const comunicacaoId = await notificar(town, { cpfCnpj, assunto: texto, texto, anexos: [await anexo(town)] });
  await abrir(conta, comunicacaoId);
  await conta.mutate('responderComunicacao', { comunicacaoId, texto });
}

/** It runs last, and so also gives the messages that the other files' acts sent her. */
export default async function ({ town, maria, joao }) {
  await comConversa(town, joao, JOAO, 'Assunto alheio');
  await comConversa(town, maria, MARIA, 'Assunto dela');
  await notificar(town, { texto: 'Teor alheio a quem não a abriu' });
  const { adesaoAoDte, comunicacoes } = await town.contribuinte(
    MARIA,
    'adesaoAoDte { id } comunicacoes(first: 100) { nodes { id ciencia { id } respostas { nodes { id } } } }',
  );
  const daMensagem = ({ id, ciencia, respostas }) => [{ id }, ...(ciencia ? [ciencia] : []), ...respostas.nodes];
  return [adesaoAoDte, ...comunicacoes.nodes.flatMap(daMensagem)];
}
