import { attach, PDF } from '../attachments.js';
import { MARIA } from '../town.js';

export default async (town) => {
  const { id: umId } = await town.contribuinte(MARIA);
  await attach(town, PDF, 'nunca-anexado.pdf');
  await town.mutate('anotar', { assuntoId: umId, texto: 'Escritura', arquivoIds: [(await attach(town, PDF)).id] });
  await town.importar('xara;;Maria Conceição;Rua do Sol;1;Centro;1;10;0;;;;;meio');
  await town.procurarDuplicidades();
  const [{ outro }] = (await town.query('{ duplicidades { nodes { outro { id } } } }')).duplicidades.nodes;
  await town.mutate('distinguirContribuintes', { umId, outroId: outro.id });
};
