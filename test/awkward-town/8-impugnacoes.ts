import { read, sql } from '../../core/platform/index.js';
import { impugnar, julgar } from '../contencioso.js';
import { servidor } from '../processos.js';

/**
 * Maria disputes the tax of `chacara` and has read the decision, and that of `lote` and has not. João disputes that of
 * `engano`, which was once billed to her, and that of `casa`, which they share.
 */
export default async function ({ town, maria, joao }) {
  const julgadora = await servidor(town, 'Julgadora da Câmara', { papeis: ['admin'] });
  const perder = async (quem, inscricao, texto, fundamentos = texto) => {
    const disputa = await impugnar(quem, { lancamentoId: (await town.lancamento(inscricao)).id, texto });
    await julgar(julgadora, disputa, ['IMPROCEDENTE'], { texto: fundamentos });
    return disputa;
  };
  for (const inscricao of ['engano', 'casa']) await perder(joao, inscricao, 'Fundamento alheio');
  const lida = await perder(maria, 'chacara', 'Razões dela');
  const naoLida = await perder(maria, 'lote', 'Razões dela', 'Ainda alheio a ela');
  const ler = (consulta) => read(town.session, (tx) => tx.query(consulta));
  const [{ comunicacaoId }] = await ler(sql`select comunicacao_id from julgamento where impugnacao_id = ${lida.id}`);
  await maria.mutate('abrirComunicacao', { comunicacaoId });
  const dela = [lida.processoId, naoLida.processoId];
  return ler(sql`
    select id from processo where id = any(${dela})
    union select id from andamento where processo_id = any(${dela}) and publico
      and id <> (select andamento_id from julgamento where impugnacao_id = ${naoLida.id})
    union select id from impugnacao where processo_id = any(${dela})
    union select id from objeto_impugnado where processo_id = any(${dela})
    union select id from julgamento where impugnacao_id = ${lida.id}`);
}
