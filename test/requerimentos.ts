import { anexo } from './processos.js';

export const respostas = (valores) => Object.entries(valores).map(([nome, valor]) => ({ nome, valor }));

/** Asks for a service with these answers, and a file for each document that it requires. Gives the case's id. */
export async function requerer(quem, tipo, partes, valores = {}) {
  const { servicosDoPortal } = await quem.query('{ servicosDoPortal { codigo documentos { nome obrigatorio } } }');
  const anexos = [];
  for (const { nome, obrigatorio } of servicosDoPortal.find(({ codigo }) => codigo === tipo).documentos)
    if (obrigatorio) anexos.push(await anexo(quem, nome));
  const pedido = { tipo, contribuinteId: quem.contribuinteId, ...partes, respostas: respostas(valores), anexos };
  return (await quem.mutate('abrirProcesso', pedido, 'processo { id }')).id;
}

/** Grants a case that is in a step that decides. Gives the effect's sentences. */
export const deferir = (quem, processoId, valores = {}, mais = {}) =>
  quem.mutate(
    'decidirProcesso',
    { processoId, resultado: 'DEFERIDO', texto: 'Tem razão.', respostas: respostas(valores), ...mais },
    'efeito',
  );
