import { abrirOrdem, iniciar, lerOrdem } from '../fiscalizacao.js';
import { servidor } from '../processos.js';

export default async function ({ town, maria, joao }) {
  const auditora = await servidor(town, 'Auditora');
  const auditar = async (dono, documento) => {
    const ordem = await abrirOrdem(auditora, dono.empresa, { de: '2024-01', ate: '2024-03' });
    await iniciar(auditora, ordem, '2025-01-15', { documentos: [documento] });
    return ordem;
  };
  const ordem = await auditar(maria, 'Livro de Maria');
  await auditar(joao, 'Livro alheio');
  const { documentos, termoDeInicio } = await lerOrdem(
    town,
    ordem,
    'documentos { id exigencia { id } } termoDeInicio { id ciencia { id } }',
  );
  const { processo } = await town.query(
    `{ processo(id: "${ordem.processoId}") { id andamentos { nodes { id publico } } } }`,
  );
  const publicos = processo.andamentos.nodes.filter(({ publico }) => publico);
  const naoLida = { texto: 'Ainda alheio a ela', documentos: ['Extrato ainda alheio'] };
  await auditora.mutate('intimarNaFiscalizacao', { processoId: ordem.processoId, ...naoLida });
  return [ordem, processo, ...publicos, documentos[0], documentos[0].exigencia, termoDeInicio, termoDeInicio.ciencia];
}
