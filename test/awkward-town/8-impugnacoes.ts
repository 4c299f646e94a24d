import { read, sql } from '../../core/platform/index.js';
import { impugnar, julgar } from '../contencioso.js';
import { servidor } from '../processos.js';

/** Maria disputes the tax of `chacara` and has read the decision. João disputes that of `engano`, which was once billed to her. */
export default async function ({ town, maria, joao }) {
  const julgadora = await servidor(town, 'Julgadora da Câmara', { papeis: ['admin'] });
  const dela = await impugnar(maria, { lancamentoId: (await town.lancamento('chacara')).id });
  const dele = await impugnar(joao, { lancamentoId: (await town.lancamento('engano')).id, texto: 'Razão alheia' });
  await julgar(julgadora, dele, ['IMPROCEDENTE'], { texto: 'Fundamento alheio' });
  await julgar(julgadora, dela, ['IMPROCEDENTE']);
  const ler = (consulta) => read(town.session, (tx) => tx.query(consulta));
  const [{ comunicacaoId }] = await ler(sql`select comunicacao_id from julgamento where impugnacao_id = ${dela.id}`);
  await maria.mutate('abrirComunicacao', { comunicacaoId });
  const { processoId } = dela;
  return ler(sql`
    with mensagem as (select comunicacao_id as id from andamento where processo_id = ${processoId} and comunicacao_id is not null)
    select id from processo where id = ${processoId} union select id from mensagem
    union select id from ciencia where comunicacao_id in (select id from mensagem)
    union select id from andamento where processo_id = ${processoId} and publico
    union select id from impugnacao where processo_id = ${processoId}
    union select id from objeto_impugnado where processo_id = ${processoId}
    union select id from julgamento where processo_id = ${processoId}
    union select id from bloqueio where vinculo_id = ${dela.objetoIds[0]}`);
}
