import { comAcordoEmSantarem } from '../parcelamento.js';
import { JOAO, MARIA } from '../town.js';

export default async function ({ town }) {
  const doJoao = await comAcordoEmSantarem(town, 'parcelado-alheio', JOAO, 'João Alheio');
  const { id, programaId, debitoIds, guias } = await comAcordoEmSantarem(
    town,
    'parcelado',
    MARIA,
    'Maria da Conceição',
  );
  const { documentos } = (await town.query(`{ parcelamento(id: "${id}") { documentos { id } } }`)).parcelamento;
  const [{ cda }] = await town.debitos('parcelado', 'cda { id documento { id } }');
  const registros = [
    cda,
    cda.documento,
    await town.imovel('parcelado'),
    await town.lancamento('parcelado'),
    ...guias,
    ...documentos,
  ];
  // A programme that is offered in the portal is everybody's to see.
  return [id, programaId, doJoao.programaId, ...debitoIds, ...registros.map((registro) => registro.id)];
}
