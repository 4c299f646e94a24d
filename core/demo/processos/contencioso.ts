import { garantido } from '../../kernel/index.js';
import {
  admitirImpugnacao,
  apresentarImpugnacao,
  impugnacaoPorId,
  julgarImpugnacao,
  objetosPorImpugnacao,
  PROCESSO_DE_IMPUGNACAO,
  valoresPorObjeto,
} from '../../modules/contencioso/index.js';
import { salvarTipoDeProcesso, tipoPorCodigo } from '../../modules/processos/index.js';
import { read, sql, type Act, type Session } from '../../platform/index.js';
import { semConta } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const RAZOES = [
  'O lançamento conta uma edícula que foi demolida há dois anos. Peço a revisão da área construída.',
  'Um terço do terreno é área de preservação permanente, e não pode ser edificado. Peço a redução do valor venal.',
];

async function darAJunta(act: Act, setorId: string): Promise<string> {
  const tipo = garantido((await tipoPorCodigo(act, [PROCESSO_DE_IMPUGNACAO.codigo]))[0]);
  const etapas = tipo.etapas.map((etapa) => (etapa.codigo === 'primeira_instancia' ? { ...etapa, setorId } : etapa));
  return salvarTipoDeProcesso(act, { ...tipo, etapas });
}

async function exonerarUmQuarto(act: Act, impugnacaoId: string, processoId: string): Promise<string[]> {
  const { id: objetoId } = garantido((await objetosPorImpugnacao(act, [impugnacaoId])).flat()[0]);
  const lancados = (await valoresPorObjeto(act, [objetoId])).flat();
  const { chave, lancado } = lancados.reduce((maior, um) => (um.lancado > maior.lancado ? um : maior));
  return julgarImpugnacao(act, {
    processoId,
    texto: 'A vistoria confirmou a área de preservação, mas em um quarto do terreno. O imposto cai na mesma proporção.',
    objetos: [{ objetoId, resultado: 'procedente_em_parte', valores: [{ chave, valor: (lancado * 3n) / 4n }] }],
  });
}

/** One challenge that waits for the judge, and one upheld in part. That is not yet final, so no amount changes. */
export async function impugnarOIptu(session: Session, { atendente, julgador }: Elenco): Promise<void> {
  await umaVez(session, 'junta de julgamento', 'salvarTipoDeProcesso', (act) => darAJunta(act, julgador.setorId));
  // The latest IPTU of people with no account, which nothing else holds: the tour's are left alone.
  const lancamentos = await read(session, (tx) =>
    tx.query<{ lancamentoId: string; contribuinteId: string }>(sql`
      select l.id as lancamento_id, r.contribuinte_id from imovel i
      join lancamento l on l.origem_id = i.id and l.cancelamento_id is null and l.imposto > 10000
      join responsavel r on r.lancamento_id = l.id and r.encerrada_em is null
      where ${semConta(sql`r.contribuinte_id`)} and not exists (
        select from debito d join bloqueio b on b.debito_id = d.id where d.lancamento_id = l.id and b.causa <> 'impugnacao')
        and not exists (select from responsavel o where o.lancamento_id = l.id and o.id < r.id)
      order by l.exercicio desc, i.inscricao desc limit ${RAZOES.length}`),
  );
  for (const [indice, pedido] of lancamentos.entries()) {
    const chave = `impugnação ${indice}`;
    const id = await umaVez(atendente.session, chave, 'apresentarImpugnacao', (act) =>
      apresentarImpugnacao(act, { ...pedido, texto: garantido(RAZOES[indice]) }),
    );
    const { processoId, tempestiva } = garantido((await read(session, (tx) => impugnacaoPorId(tx, [id])))[0]);
    if (!tempestiva) {
      const texto = 'O carnê foi enviado a um endereço antigo, embora o novo constasse do cadastro.';
      await umaVez(julgador.session, `${chave} admissão`, 'admitirImpugnacao', (act) =>
        admitirImpugnacao(act, { processoId, texto }),
      );
    }
    if (indice > 0)
      await umaVez(julgador.session, `${chave} decisão`, 'julgarImpugnacao', (act) =>
        exonerarUmQuarto(act, id, processoId),
      );
  }
}
