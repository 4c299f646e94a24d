import { documentosPorAssunto } from '../../core/modules/modelos/index.js';
import { read } from '../../core/platform/index.js';
import { cartorioDiz, comTituloEmSantarem } from '../cra.js';
import { debitosDe } from '../divida.js';
import { JOAO, MARIA } from '../town.js';

async function comAnuencia(town, inscricao, cpfCnpj, nome) {
  const { id, cdaId } = await comTituloEmSantarem(town, inscricao, cpfCnpj, nome);
  await cartorioDiz(town, { cdaId, ocorrencia: '2' });
  const pedido = { protestoId: id, tipo: 'AUTORIZA_CANCELAMENTO', motivo: 'Motivo alheio' };
  const { anuencia } = await town.mutate('pedirAoCartorio', pedido, 'protesto { anuencia { id } }');
  const [papeis] = await read(town.session, (tx) => documentosPorAssunto(tx, [cdaId]));
  return [id, cdaId, anuencia.id, ...papeis.map((papel) => papel.id)];
}

export default async function ({ town }) {
  await comAnuencia(town, 'protestado-alheio', JOAO, 'João Alheio');
  const dela = await comAnuencia(town, 'protestado', MARIA, 'Maria da Conceição');
  const registros = [await town.imovel('protestado'), await town.lancamento('protestado')];
  return [...dela, ...(await debitosDe(town, 'protestado')), ...registros.map(({ id }) => id)];
}
