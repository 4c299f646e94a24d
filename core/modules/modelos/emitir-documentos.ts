import { idsDe, Recusa, tentar } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import { insertRows, newId, recordChanges, sql, type Act, type Tx } from '../../platform/index.js';
import { certificadoDoMunicipio } from '../certificado/index.js';
import type { Anexo } from './documento.js';
import { quemAssina } from './impressao/assinar.js';
import { guardarMatriz } from './matriz.js';
import { defeitoDoModelo, modeloEmVigor, type ModeloEmVigor } from './modelo.js';
import type { DadosDoDocumento, TipoDeDocumento } from './tipo-de-documento.js';
import { novoCodigo } from './verificar-documento.js';

export interface NovoDocumento<Dados> {
  /** The record that it is about. */
  readonly assuntoId: string;
  readonly contribuinteId: string | null;
  readonly titulo: string;
  readonly dados: Dados;
  /** What anybody who has its code may see. */
  readonly resumo: readonly Dado[];
  readonly exemplo: boolean;
  /** PDFs that follow its own pages, under its signature: other documentos, or a guia. */
  readonly anexos?: readonly Anexo[];
  /** It goes to the DT-e. Among its addressee's documents it could be read with no ciência, so it is not listed there. */
  readonly peloDte?: boolean;
}

async function modeloParaEmitir(tx: Tx, tipo: TipoDeDocumento): Promise<ModeloEmVigor | Recusa> {
  if (tipo.assinatura === 'obrigatoria') {
    const certificado = await certificadoDoMunicipio(tx);
    const assinante = tentar(() => quemAssina(tx, certificado, 'obrigatoria', tipo.nome));
    if (assinante instanceof Recusa) return assinante;
  }
  const modelo = await modeloEmVigor(tx, tipo);
  const defeito = defeitoDoModelo(tx, tipo, modelo.corpo);
  if (!defeito) return modelo;
  return new Recusa('OPERACAO_RECUSADA', `Corrija o modelo de "${tipo.nome}", em Modelos de documentos. ${defeito}`);
}

/** Why `emitirDocumentos` would refuse this kind now, for a batch that must pass over instead, or a screen that warns. */
export async function impedimentoParaEmitir<Dados extends DadosDoDocumento>(
  tx: Tx,
  tipo: TipoDeDocumento<Dados>,
): Promise<string | undefined> {
  const modelo = await modeloParaEmitir(tx, tipo);
  return modelo instanceof Recusa ? modelo.message : undefined;
}

/** Fixes each one's words, today's template and the letterhead, and gives their ids. A worker draws the PDF when it is first wanted. */
export async function emitirDocumentos<Dados extends DadosDoDocumento>(
  act: Act,
  tipo: TipoDeDocumento<Dados>,
  novos: readonly NovoDocumento<Dados>[],
): Promise<string[]> {
  if (novos.length === 0) return [];
  const modelo = await modeloParaEmitir(act, tipo);
  if (modelo instanceof Recusa) throw modelo;
  const matrizId = await guardarMatriz(act, tipo, modelo);
  const documentos = novos.map(
    ({ assuntoId, contribuinteId, titulo, dados, resumo, exemplo, anexos = [], peloDte }) => ({
      id: newId(),
      tipo: tipo.codigo,
      doContribuinte: tipo.doContribuinte && !peloDte,
      codigo: novoCodigo(),
      matrizId,
      atoId: act.atoId,
      emitidoEm: act.agora,
      assuntoId,
      contribuinteId,
      titulo,
      dados,
      resumo,
      exemplo,
      anexos,
    }),
  );
  await insertRows(act, 'documento', documentos);
  return idsDe(documentos);
}

/** They stay as they are, and the public check says why they no longer hold: so `motivo` is for anyone to read. */
export async function tornarSemEfeito(act: Act, ids: readonly string[], motivo: string): Promise<void> {
  const mudados = await act.query<{ id: string }>(
    sql`update documento set sem_efeito = ${motivo} where id = any(${ids}) and sem_efeito is null returning id`,
  );
  const [antes, depois] = [{ semEfeito: null }, { semEfeito: motivo }];
  await recordChanges(
    act,
    mudados.map(({ id }) => ({ assunto: 'documento', assuntoId: id, antes, depois })),
  );
}
