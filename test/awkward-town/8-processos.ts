import { anexo, lerProcesso, pedir, tipoDeProcesso, ultimaComunicacao } from '../processos.js';

/** Hers has an internal note, a demand that she was served and one that she was not. The town's own case about her is hidden. */
export default async function ({ town, maria, joao }) {
  const { codigo: tipo } = await tipoDeProcesso(town, [null], { nome: 'Pedido de cidade difícil' });
  const interno = { nome: 'Apuração interna', categoria: 'INTERNO', noPortal: false };
  await pedir(town, maria.contribuinteId, {
    tipo: (await tipoDeProcesso(town, [null], interno)).codigo,
    assunto: 'Alheio',
  });
  const doJoao = await pedir(joao, joao.contribuinteId, { tipo, assunto: 'Pedido alheio' });
  await town.mutate('fazerExigencia', { processoId: doJoao, texto: 'Exigência alheia' });

  const processoId = await pedir(maria, maria.contribuinteId, { tipo });
  const anexos = [await anexo(town, 'Anexo alheio')];
  await town.mutate('despacharProcesso', { processoId, texto: 'Despacho alheio', anexos });
  await town.mutate('fazerExigencia', { processoId, texto: 'Traga a escritura.' });
  const { id: comunicacaoId } = await ultimaComunicacao(town);
  const { hoje } = (await town.query('{ municipio { hoje } }')).municipio;
  await town.mutate('registrarCiencia', { comunicacaoId, dia: hoje, forma: 'PESSOAL', quem: 'Maria' });
  await town.mutate('fazerExigencia', { processoId, texto: 'Ainda alheio a ela' });

  const { andamentos, exigencias } = await lerProcesso(
    town,
    processoId,
    'andamentos(first: 50) { nodes { id texto comunicacao { id ciencia { id } } } } exigencias { id }',
  );
  const comunicacoes = andamentos.nodes.flatMap(({ comunicacao }) => comunicacao ?? []);
  return [
    { id: processoId },
    exigencias[0],
    ...andamentos.nodes.filter(({ texto }) => !texto?.includes('alheio')),
    ...comunicacoes,
    ...comunicacoes.flatMap(({ ciencia }) => ciencia ?? []),
  ];
}
