import { JOAO, MARIA } from '../town.js';
import { EM_MAOS, EMBARGO, emitirMedida, fiscalizar, NOTIFICACAO } from '../urbana.js';

async function comEmbargo(town, cpfCnpj, local) {
  const processoId = await fiscalizar(town, { local, contribuinteId: (await town.contribuinte(cpfCnpj)).id });
  const { id, vistorias, medidas } = await emitirMedida(town, processoId, { ...EMBARGO, entrega: EM_MAOS });
  const selecao = 'andamentos(first: 50) { nodes { id publico comunicacao { id ciencia { id } } } }';
  const { andamentos } = (await town.query(`{ processo(id: "${processoId}") { ${selecao} } }`)).processo;
  const publicos = andamentos.nodes.filter(({ publico }) => publico);
  const mensagens = publicos.flatMap(({ comunicacao }) => (comunicacao ? [comunicacao, comunicacao.ciencia] : []));
  return [{ id: processoId }, { id }, ...vistorias, ...medidas, ...publicos, ...mensagens];
}

/** Her embargo was handed to her. The notice that followed it is still unread. */
export default async function ({ town }) {
  await comEmbargo(town, JOAO, 'Obra de João Alheio');
  const dela = await comEmbargo(town, MARIA, 'Beco do Sol');
  await emitirMedida(town, dela[0].id, { ...NOTIFICACAO, irregularidade: 'Ainda alheio a ela' });
  return dela;
}
