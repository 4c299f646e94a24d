import { anoDe, garantido, idsDe } from '../../kernel/index.js';
import { abrirComunicacao } from '../../modules/dte/index.js';
import { PECA, tomarAnexos } from '../../modules/pecas/index.js';
import {
  avaliarProcesso,
  avancarProcesso,
  decidirProcesso,
  exigir,
  protocolar,
  travarParaAgir,
} from '../../modules/processos/index.js';
import { salvarRascunho } from '../../modules/requerimentos/index.js';
import { enviarArquivoPara } from '../../platform/files/upload.js';
import { read, representationsOf, sql, type Session } from '../../platform/index.js';
import { comoCidadao, contaDe } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const respostas = (valores: Record<string, string>) =>
  Object.entries(valores).map(([nome, valor]) => ({ nome, valor }));

const MEDIDAS = Buffer.from('Arquivo de exemplo.\nA edícula dos fundos, de 18 m², foi demolida.\n');

/** The demo's citizen, in her account's name and in her own as a contribuinte. */
async function cidada(session: Session) {
  return read(session, async (tx) => {
    const conta = await contaDe(tx, 'cidadao');
    const representacoes = await representationsOf(tx, conta.id);
    const { contribuinteId, imovelId } = await tx.one<{ contribuinteId: string; imovelId: string }>(sql`
      select t.contribuinte_id, t.imovel_id from titularidade t join imovel i on i.id = t.imovel_id
      where t.contribuinte_id = any(${idsDe(representacoes)}) and t.fim is null
      order by i.area_construida desc nulls last, i.inscricao limit 1`);
    const { actor } = comoCidadao(session, conta, contribuinteId);
    const titular = { ...session, actor: { ...actor, representacoes } };
    return { conta: comoCidadao(session, conta), titular, contribuinteId, imovelId };
  });
}

type Cidada = Awaited<ReturnType<typeof cidada>>;

async function pedirRevisao({ titular, contribuinteId, imovelId }: Cidada, { atendente }: Elenco): Promise<void> {
  const { id: arquivoId } = await enviarArquivoPara(titular, PECA.finalidade, 'medidas.txt', [MEDIDAS]);
  const processoId = await umaVez(titular, 'pedido revisão', 'abrirProcesso', async (act) => {
    // Early in the year its IPTU is not yet assessed, and there would be nothing to revise.
    const { ultimo } = await act.one<{ ultimo: number | null }>(
      sql`select max(exercicio) as ultimo from lancamento where origem_id = ${imovelId}`,
    );
    const { id } = await protocolar(act, {
      ...{ tipo: 'revisao_do_iptu', contribuinteId, imovelId, assunto: 'A edícula foi demolida' },
      respostas: respostas({
        exercicio: String(ultimo ?? anoDe(act.hoje)),
        erro: 'Área construída',
        correto: '18 m² a menos',
      }),
      pecas: await tomarAnexos(act, [{ arquivoId, rotulo: 'Planta, matrícula ou fotos do imóvel' }]),
    });
    return id;
  });
  const comunicacaoId = await umaVez(atendente.session, 'pedido revisão exigência', 'fazerExigencia', async (act) => {
    const exigencia = await exigir(act, await travarParaAgir(act, { processoId }), {
      texto: 'Precisamos ver como ficou o local da edícula.',
      documentos: [{ nome: 'Foto dos fundos do terreno', obrigatorio: true }],
      aguarda: true,
    });
    return garantido(exigencia.comunicacaoId);
  });
  // Unread, it would lock her out of the portal where the town's law says so.
  await umaVez(titular, 'pedido revisão ciência', 'abrirComunicacao', (act) =>
    abrirComunicacao(act, comunicacaoId).then(() => null),
  );
}

async function pedirInformacao({ titular, contribuinteId }: Cidada, { atendente }: Elenco): Promise<void> {
  const processoId = await umaVez(titular, 'pedido geral', 'abrirProcesso', async (act) => {
    const { id } = await protocolar(act, {
      ...{ tipo: 'requerimento_geral', contribuinteId, assunto: 'Cópia da ficha do imóvel' },
      respostas: respostas({ pedido: 'Peço uma cópia da ficha cadastral da minha casa, para levar ao banco.' }),
    });
    return id;
  });
  await umaVez(atendente.session, 'pedido geral decisão', 'decidirProcesso', async (act) => {
    await avancarProcesso(act, { processoId });
    const texto =
      'A ficha está no portal, em Meu painel › Imóveis. Uma via carimbada pode ser retirada no atendimento.';
    return decidirProcesso(act, { processoId, resultado: 'deferido', texto });
  });
  await umaVez(titular, 'pedido geral ciência', 'abrirComunicacao', async (act) => {
    const { id } = await act.one<{ id: string }>(
      sql`select comunicacao_id as id from andamento where processo_id = ${processoId} and tipo = 'decisao'`,
    );
    return abrirComunicacao(act, id).then(() => null);
  });
  await umaVez(titular, 'pedido geral avaliação', 'avaliarProcesso', (act) =>
    avaliarProcesso(act, { processoId, nota: 5, comentario: 'Responderam no mesmo dia.' }).then(() => null),
  );
}

/** A request that was answered and rated, one with a demand to answer, a suggestion that waits, and a draft. No money moves. */
export async function fazerPedidos(session: Session, elenco: Elenco): Promise<void> {
  const ela = await cidada(session);
  await pedirInformacao(ela, elenco);
  await pedirRevisao(ela, elenco);
  await umaVez(ela.conta, 'pedido ouvidoria', 'abrirProcesso', async (act) => {
    const { id } = await protocolar(act, {
      ...{ tipo: 'ouvidoria', assunto: 'Horário do atendimento', respostas: respostas({ manifestacao: 'Sugestão' }) },
      texto: 'O atendimento poderia abrir um sábado por mês, para quem trabalha durante a semana.',
    });
    return id;
  });
  await umaVez(ela.titular, 'pedido rascunho', 'salvarRascunhoDePedido', (act) =>
    salvarRascunho(act, { tipo: 'restituicao', respostas: respostas({ forma: 'Pix' }) }),
  );
}
