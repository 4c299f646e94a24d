import { ID } from 'type-graphql';
import { encontrado, entradaInvalida, garantido, lerTexto, Recusa } from '../../../kernel/index.js';
import {
  created,
  field,
  insertRows,
  newId,
  output,
  recordChanges,
  rowsBy,
  sql,
  type Act,
  type Sql,
} from '../../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { faltasDe, obrigadoDe } from '../devedores.js';
import { exigirInscricao, travarInscricoes, type InscricaoEmDivida } from '../inscricoes/inscricao.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { cdaPorInscricao, numeroDaCda } from './cda.js';

@output('Alguém, como um sócio, cuja responsabilidade por uma inscrição foi apurada em processo.', VER_DIVIDA_ATIVA)
export class Corresponsavel {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'A norma que o faz responder.')
  fundamento!: string;

  @field(() => String, 'O processo em que isso foi apurado.')
  processo!: string;

  inscricaoId!: string;
  contribuinteId!: string;
}

export const corresponsaveisPorInscricao = rowsBy<Corresponsavel>('corresponsavel', 'inscricaoId');

export const qualidadeDe = ({ fundamento, processo }: Corresponsavel): string =>
  `Corresponsável (${fundamento}; processo ${processo})`;

/** Once a CDA names its debtors, they cannot change (STJ, Súmula 392). */
async function travarSemCda(act: Act, inscricaoId: string): Promise<InscricaoEmDivida> {
  const inscricao = garantido((await travarInscricoes(act, [inscricaoId])).inscricoes[0]);
  if (inscricao.estornadaEm) throw new Recusa('OPERACAO_RECUSADA', 'A inscrição foi estornada.');
  const [cda] = await cdaPorInscricao(act, [inscricaoId]);
  if (!cda) return inscricao;
  const saida = 'Para mudar os devedores, cancele-a e emita outra.';
  throw new Recusa('OPERACAO_RECUSADA', `A inscrição já está na CDA nº ${numeroDaCda(cda)}. ${saida}`);
}

export async function incluirCorresponsavel(act: Act, pedido: Omit<Corresponsavel, 'id'>): Promise<void> {
  const { id: inscricaoId } = await exigirInscricao(act, pedido.inscricaoId);
  const pessoa = encontrado(
    (await contribuintePorId(act, [pedido.contribuinteId]))[0],
    'o contribuinte',
    'contribuinteId',
  );
  const { lancamentoId } = await travarSemCda(act, inscricaoId);
  const novo = {
    id: newId(),
    inscricaoId,
    contribuinteId: pessoa.id,
    fundamento: lerTexto('fundamento', 'Fundamento legal', pedido.fundamento),
    processo: lerTexto('processo', 'Processo', pedido.processo, 60),
  };
  const faltas = faltasDe(obrigadoDe(pessoa, qualidadeDe(novo)));
  if (faltas.length > 0) throw entradaInvalida('contribuinteId', faltas.join(' '));
  const jaResponde = await act.first(sql`
    select from (
      select contribuinte_id from responsavel where lancamento_id = ${lancamentoId} and encerrada_em is null
      union all select contribuinte_id from corresponsavel where inscricao_id = ${inscricaoId}
    ) r where contribuinte_id in ${idsDoContribuinte(pessoa.id)}`);
  if (jaResponde) throw new Recusa('CONFLITO', `${pessoa.nome} já responde por esta dívida.`, 'contribuinteId');
  await insertRows(act, 'corresponsavel', [novo]);
  await recordChanges(act, [created('corresponsavel', novo)]);
}

/** Gives the id of its inscrição. */
export async function retirarCorresponsavel(act: Act, corresponsavelId: string): Promise<string> {
  const achar = async (instrucao: Sql) =>
    encontrado(await act.first<Corresponsavel>(instrucao), 'o corresponsável', 'corresponsavelId');
  const { inscricaoId } = await achar(sql`select * from corresponsavel where id = ${corresponsavelId}`);
  await travarSemCda(act, inscricaoId);
  const { contribuinteId, fundamento, processo } = await achar(
    sql`delete from corresponsavel where id = ${corresponsavelId} returning *`,
  );
  const antes = { inscricaoId, contribuinteId, fundamento, processo };
  await recordChanges(act, [{ assunto: 'corresponsavel', assuntoId: corresponsavelId, antes, depois: null }]);
  return inscricaoId;
}
