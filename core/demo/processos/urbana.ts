import { garantido } from '../../kernel/index.js';
import {
  abrirFiscalizacaoUrbana,
  autuar,
  emitirMedida,
  type NovaFiscalizacao,
} from '../../modules/fiscalizacao-urbana/index.js';
import { PECA } from '../../modules/pecas/index.js';
import { enviarArquivoPara } from '../../platform/files/upload.js';
import { read, sql, type Act } from '../../platform/index.js';
import { semConta } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';
import { fotoDeObra } from './foto-de-obra.js';

const OBRA = 'Segundo pavimento em alvenaria, sem placa nem alvará de construção.';
const TERRENO = 'Mato com mais de um metro, e entulho sobre a calçada.';

/** A notice whose time runs, an embargo with a fine still to be delivered, and a place to visit today. */
export async function fiscalizarOsBairros({ fiscal: { session } }: Elenco): Promise<void> {
  // Of people with no account, whom an unread notice locks out of nothing.
  const [terreno, obra] = await read(session, (tx) =>
    tx.query<{ imovelId: string; contribuinteId: string }>(sql`
      select t.imovel_id, t.contribuinte_id from imovel i join titularidade t on t.imovel_id = i.id
      where t.fim is null and ${semConta(sql`t.contribuinte_id`)}
      order by i.inscricao desc, t.id offset 6 limit 2`),
  );
  const fazer = (chave: string, tipo: string, ato: (act: Act) => Promise<void>) =>
    umaVez(session, `urbana ${chave}`, tipo, (act) => ato(act).then(() => null));
  const abrir = (nova: NovaFiscalizacao) =>
    umaVez(session, `urbana ${nova.materia}`, 'abrirFiscalizacaoUrbana', (act) => abrirFiscalizacaoUrbana(act, nova));

  const sujo = await abrir({
    ...garantido(terreno),
    materia: 'terreno',
    vistoria: { constatacao: 'irregular', relato: TERRENO },
  });
  await fazer('notificação', 'emitirMedidaUrbana', (act) =>
    emitirMedida(act, {
      ...{ processoId: sujo, especie: 'notificacao', infracao: 'terreno_sujo', irregularidade: TERRENO },
      providencia: 'Roçar o terreno e retirar o entulho.',
      entrega: { quem: 'O próprio responsável' },
    }),
  );

  const foto = await enviarArquivoPara(session, PECA.finalidade, 'fachada.png', [fotoDeObra()]);
  const fotos = [{ arquivoId: foto.id, rotulo: 'Fachada (desenho de exemplo)' }];
  const processoId = await abrir({
    ...garantido(obra),
    materia: 'obra',
    vistoria: { constatacao: 'irregular', relato: OBRA, fotos },
  });
  await fazer('embargo', 'emitirMedidaUrbana', (act) =>
    emitirMedida(act, {
      ...{ processoId, especie: 'embargo', infracao: 'obra_sem_licenca', irregularidade: OBRA },
      providencia: 'Obter o alvará de construção.',
      entrega: { quem: 'O mestre de obras', recusou: true, testemunha: 'Um guarda municipal' },
    }),
  );
  const itens = [{ infracao: 'obra_sem_licenca', descricao: 'Segundo pavimento sem alvará' }];
  await fazer('multa', 'lavrarAutoUrbano', (act) => autuar(act, { processoId, relato: OBRA, itens }));

  await abrir({ materia: 'via_publica', local: 'Barracas na calçada, em frente ao mercado', bairro: 'Centro' });
}
