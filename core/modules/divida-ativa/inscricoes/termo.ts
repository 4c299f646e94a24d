import { formatarData, garantido, idsDe, indexar } from '../../../kernel/index.js';
import { loadAll, sql, type Act, type Batch, type Sql, type Tx } from '../../../platform/index.js';
import { emitirDocumentos, impedimentoParaEmitir, type TipoDeDocumento } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { livroPorId, referenciaDoTermo } from '../livros/livro.js';
import {
  assinaturaDe,
  CAMPOS_DA_DIVIDA,
  CORPO_DA_DIVIDA,
  dadosDaDivida,
  FECHO,
  type DadosDaDivida,
  type Divida,
} from '../papeis.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import type { Recusada } from './estornar.js';
import { fundamentacaoPorId } from './fundamentacao.js';
import { debitosPorInscricao, linhasInscritas, travarInscricoes, type InscricaoEmDivida } from './inscricao.js';

export const termoDeInscricao: TipoDeDocumento<DadosDaDivida & { numero: string }> = {
  codigo: 'termo_de_inscricao',
  nome: 'Termo de inscrição em dívida ativa',
  permissao: VER_DIVIDA_ATIVA,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
  campos: { numero: { rotulo: 'Número do termo', exemplo: '12' }, ...CAMPOS_DA_DIVIDA },
  modeloPadrao: `<h1>Termo de inscrição em dívida ativa nº {{ numero }}</h1>
<p>Esgotado o prazo para pagamento, fica inscrito na dívida ativa do Município o crédito abaixo, no valor de <strong>{{ valor_total }}</strong>, nos termos dos arts. 201 e 202 do Código Tributário Nacional e do art. 2º da Lei 6.830/80.</p>
${CORPO_DA_DIVIDA}
${FECHO}`,
};

const termosDe = (assunto: Sql) => sql`documento where tipo = ${termoDeInscricao.codigo} and assunto_id = ${assunto}`;

/** The id of each one's documento, if that has been asked for. */
export const termoPorInscricao: Batch<string, string | undefined> = async (tx, ids) => {
  const termos = await tx.query<{ id: string; assuntoId: string }>(
    sql`select id, assunto_id from ${termosDe(sql`any(${ids})`)}`,
  );
  const porInscricao = indexar(termos, ({ assuntoId }) => assuntoId);
  return ids.map((id) => porInscricao.get(id)?.id);
};

/** A condition on `inscricao_em_divida t`. */
export const INSCRICAO_SEM_TERMO: Sql = sql`t.estornada_em is null and not exists (select from ${termosDe(sql`t.id`)})`;

/** Where each inscrição is written, and under what law. */
export async function assentosDe(
  tx: Tx,
  inscricoes: readonly InscricaoEmDivida[],
): Promise<(inscricao: InscricaoEmDivida) => Divida['termos'][number]> {
  const livroDe = await loadAll(
    tx,
    livroPorId,
    inscricoes.map(({ livroId }) => livroId),
  );
  const fundamentacaoDe = await loadAll(
    tx,
    fundamentacaoPorId,
    inscricoes.map(({ fundamentacaoId }) => fundamentacaoId),
  );
  return (inscricao) => ({
    inscricao,
    livro: livroDe(inscricao.livroId),
    fundamentacao: fundamentacaoDe(inscricao.fundamentacaoId).teor,
    processo: inscricao.teor.processo,
  });
}

/** Puts on paper what each inscrição froze. One that already has its documento gets no other. */
export async function emitirTermosDeInscricao(
  act: Act,
  inscricaoIds: readonly string[],
): Promise<{ documentoIds: string[]; recusadas: Recusada[] }> {
  const motivo = await impedimentoParaEmitir(act, termoDeInscricao);
  if (motivo) return { documentoIds: [], recusadas: inscricaoIds.map((inscricaoId) => ({ inscricaoId, motivo })) };
  const { inscricoes, debitos } = await travarInscricoes(act, inscricaoIds);
  const emitidos = await termoPorInscricao(act, idsDe(inscricoes));
  const recusadas = inscricoes.flatMap(({ id: inscricaoId, estornadaEm }, indice) => {
    if (estornadaEm) return { inscricaoId, motivo: 'A inscrição foi estornada.' };
    return emitidos[indice] ? { inscricaoId, motivo: 'O termo já foi emitido.' } : [];
  });
  const pendentes = inscricoes.filter(({ estornadaEm }, indice) => !estornadaEm && !emitidos[indice]);
  if (pendentes.length === 0) return { documentoIds: [], recusadas };

  const [regras, assinatura, assentoDe] = [
    await regrasDe(act),
    await assinaturaDe(act),
    await assentosDe(act, pendentes),
  ];
  const inscritosDe = await loadAll(act, debitosPorInscricao, idsDe(pendentes));
  const debitoDe = indexar(debitos, ({ id }) => id);
  const novos = pendentes.map((inscricao) => {
    const { id, contribuinteId, teor, inscritaEm, exemplo } = inscricao;
    const assento = assentoDe(inscricao);
    const inscritos = inscritosDe(id).map((um) => ({
      debito: garantido(debitoDe.get(um.debitoId)),
      linhas: linhasInscritas(um),
    }));
    const divida = { devedores: teor.devedores, termos: [assento], debitos: inscritos, calculadoEm: inscritaEm };
    const dados = { numero: String(inscricao.numero), ...dadosDaDivida(regras, divida, assinatura) };
    const resumo = [
      { rotulo: 'Inscrição em', valor: formatarData(inscritaEm) },
      { rotulo: 'Valor inscrito', valor: dados.valor_total },
    ];
    return {
      assuntoId: id,
      contribuinteId,
      titulo: referenciaDoTermo(inscricao, assento.livro),
      dados,
      resumo,
      exemplo,
    };
  });
  return { documentoIds: await emitirDocumentos(act, termoDeInscricao, novos), recusadas };
}
