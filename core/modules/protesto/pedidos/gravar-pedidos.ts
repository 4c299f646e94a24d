import { escreverPedidos, type TipoDePedido } from '../../../formats/cra/index.js';
import { garantido, idsDe, indexar } from '../../../kernel/index.js';
import { sql, updateRows, type Act, type Sql } from '../../../platform/index.js';
import { anotar } from '../andamento.js';
import { gravarArquivo, proximoNome, type ArquivoDaCra } from '../cra/arquivo.js';
import type { LigacaoComACra } from '../cra/ligacao.js';
import { tomarAVez, travarProtestos } from '../protesto.js';
import { nomeDoPedido, pedidosProntosEm, type PedidoAoCartorio } from './pedido.js';
import { rever } from './rever-protestos.js';

const PEDIDOS_POR_ARQUIVO = 1000;

/** Puts the waiting requests of one kind in a file. */
export async function gravarPedidos(
  act: Act,
  ligacao: LigacaoComACra,
  tipo: TipoDePedido,
): Promise<ArquivoDaCra | undefined> {
  await tomarAVez(act);
  const nome = await proximoNome(act, ligacao, tipo);
  if (!nome) return undefined;
  const prontos = (quais: Sql) =>
    act.query<PedidoAoCartorio>(sql`
      select t.* from ${pedidosProntosEm(act.hoje)} and t.tipo = ${tipo} and ${quais} order by t.id limit ${PEDIDOS_POR_ARQUIVO}`);
  const protestos = await travarProtestos(
    act,
    (await prontos(sql`true`)).map(({ protestoId }) => protestoId),
  );
  // No hook tells of a suspension that has ended since.
  await rever(act, protestos);
  const pedidos = await prontos(sql`p.id = any(${idsDe(protestos)})`);
  if (pedidos.length === 0) return undefined;

  const porId = indexar(protestos, ({ id }) => id);
  const titulos = pedidos.map(({ protestoId }) => {
    const {
      comarca,
      cartorio,
      protocolo,
      protocoladoEm,
      numeroDoTitulo: numero,
      devedor,
      valor,
    } = garantido(porId.get(protestoId));
    return {
      ...{ comarca, numero, devedor, valor },
      ...{ cartorio: garantido(cartorio), protocolo: garantido(protocolo), protocoladoEm: garantido(protocoladoEm) },
    };
  });
  const arquivo = await gravarArquivo(
    act,
    ligacao,
    { tipo, nome, conteudo: escreverPedidos({ tipo, titulos }) },
    titulos.map(({ valor }) => valor),
  );
  await updateRows(
    act,
    'pedido_ao_cartorio',
    pedidos.map(({ id }) => ({ id, situacao: 'enviado', arquivoId: arquivo.id })),
  );
  const descricao = `${nomeDoPedido({ tipo })} no arquivo ${nome}.`;
  await anotar(
    act,
    pedidos.map(({ protestoId }) => ({ protestoId, arquivoId: arquivo.id, descricao })),
  );
  return arquivo;
}
