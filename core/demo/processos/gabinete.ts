import { avancarProcesso, despachar, protocolar, salvarTipoDeProcesso } from '../../modules/processos/index.js';
import { read, sql, type Session } from '../../platform/index.js';
import { semConta } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const dias = (quantos: number) => ({ dias: quantos, contagem: 'uteis' }) as const;

/** A kind that the chief sets up, and a request in the inbox of each of its three steps. */
export async function encherAsCaixas(session: Session, { atendente, fiscal, chefe }: Elenco): Promise<void> {
  const tipo = await umaVez(chefe.session, 'tipo numeração', 'salvarTipoDeProcesso', (act) =>
    salvarTipoDeProcesso(act, {
      nome: 'Numeração predial',
      descricao: 'Para dar ou corrigir o número de um imóvel na rua.',
      categoria: 'servico',
      noPortal: true,
      objeto: 'imovel',
      perguntas: [
        {
          nome: 'motivo',
          rotulo: 'Motivo',
          tipo: 'opcao',
          obrigatoria: true,
          opcoes: ['Obra nova', 'Número repetido'],
        },
        { rotulo: 'Número do vizinho mais próximo', tipo: 'texto' },
      ],
      documentos: [{ nome: 'Foto da fachada', obrigatorio: false }],
      etapas: [
        { nome: 'Conferência', setorId: atendente.setorId, prazo: dias(1) },
        { nome: 'Vistoria', setorId: fiscal.setorId, prazo: dias(10), porCarga: true },
        { nome: 'Decisão', setorId: chefe.setorId, prazo: dias(2) },
      ],
      prazo: dias(20),
    }),
  );
  // From the end of the roll, and of people with no account: the tour's are left alone.
  const imoveis = await read(session, (tx) =>
    tx.query<{ imovelId: string; contribuinteId: string }>(sql`
      select t.imovel_id, t.contribuinte_id from imovel i join titularidade t on t.imovel_id = i.id
      where t.fim is null and ${semConta(sql`t.contribuinte_id`)}
      order by i.inscricao desc, t.id limit 3`),
  );
  for (const [etapas, partes] of imoveis.entries()) {
    const chave = `numeração ${etapas}`;
    const respostas = [{ nome: 'motivo', valor: etapas === 1 ? 'Número repetido' : 'Obra nova' }];
    const processoId = await umaVez(atendente.session, chave, 'abrirProcesso', async (act) => {
      const { id } = await protocolar(act, { tipo, ...partes, respostas });
      if (etapas > 0) await avancarProcesso(act, { processoId: id, texto: 'Pedido conferido.' });
      return id;
    });
    if (etapas < 2) continue;
    await umaVez(fiscal.session, `${chave} vistoria`, 'avancarProcesso', async (act) => {
      await despachar(act, {
        processoId,
        texto: 'Vistoria feita. A obra está pronta, e há um número livre na quadra.',
      });
      await avancarProcesso(act, { processoId });
      return null;
    });
  }
}
