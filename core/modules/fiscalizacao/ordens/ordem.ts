import { ID } from 'type-graphql';
import { encontrado, formatarData, indexar, Recusa, type Data, type Mes } from '../../../kernel/index.js';
import {
  changed,
  connectionOf,
  DataScalar,
  enumOf,
  field,
  MesScalar,
  optional,
  output,
  recordChanges,
  sql,
  updateRows,
  type Act,
  type Batch,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import {
  deProcessoLegivel,
  travarParaAgir,
  VER_PROCESSOS,
  type Processo,
  type ProcessoDoSistema,
  type SobreProcesso,
} from '../../processos/index.js';
import { FISCALIZAR } from '../permissoes.js';

export const ACAO_FISCAL: ProcessoDoSistema = {
  codigo: 'acao_fiscal',
  nome: 'Ação fiscal',
  descricao: 'A fiscalização de um contribuinte, da ordem de serviço ao termo de encerramento.',
  categoria: 'interno',
  conduzido: 'pela ordem de serviço',
  designado: true,
  etapas: [
    { codigo: 'programacao', nome: 'Programação', permissao: FISCALIZAR },
    { codigo: 'auditoria', nome: 'Auditoria', permissao: FISCALIZAR },
  ],
};

export const sequenciaDasOrdens = (ano: number | ''): string => `ordem_servico:${ano}`;

const SITUACOES = {
  programada: 'O termo de início ainda não foi emitido.',
  aguardando_ciencia: 'O contribuinte ainda não teve ciência do termo de início.',
  em_andamento: 'Em andamento.',
  suspensa: 'Suspensa.',
  encerrada: 'Encerrada.',
  cancelada: 'Cancelada.',
};
export const SituacaoDaOrdemEnum = enumOf('SituacaoDaOrdemServico', 'Como uma fiscalização está.', SITUACOES);

@output('A ordem de fiscalizar certos tributos de um contribuinte, em um período.', VER_PROCESSOS)
export class OrdemServico {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => SituacaoDaOrdemEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  @field(() => MesScalar, 'A primeira competência fiscalizada.')
  de!: Mes;

  @field(() => MesScalar, 'A última.')
  ate!: Mes;

  @field(() => DataScalar, 'Quando foi emitida.')
  emitidaEm!: Data;

  @field(() => String, 'Por quem.')
  emitidaPor!: string;

  @field(() => DataScalar, 'Quando a fiscalização deve começar.')
  inicioPrevisto!: Data;

  @optional(() => DataScalar, 'O dia da ciência do termo de início, que afasta a denúncia espontânea (CTN, art. 138).')
  iniciadaEm!: Data | null;

  @field(() => DataScalar, 'Até quando deve ser concluída.')
  prazoAte!: Data;

  @optional(() => DataScalar, 'Quando foi encerrada ou cancelada.')
  encerradaEm!: Data | null;

  @field(() => Boolean, 'Se bloqueia as declarações e as notas do período, da ciência do início ao fim.')
  bloqueiaDeclaracoes!: boolean;

  @field(() => Boolean, 'Se nesse tempo os débitos do período ficam sem guia e sem parcelamento.')
  bloqueiaGuias!: boolean;

  ano!: number;
  numero!: bigint;
  processoId!: string;
  tipoId!: string;
  documentoId!: string | null;
  comunicacaoId!: string | null;
  suspensaEm!: Data | null;
  tributos!: readonly string[];
  contribuinteId!: string;
  empresaId!: string | null;
  responsavelId!: string;
  equipe!: readonly string[];
}

export const OrdemServicoConnection = connectionOf(OrdemServico);

/** The table `t`, with what the case knows. */
export const ORDENS = sql`(
  select o.*, p.contribuinte_id, p.empresa_id, p.responsavel_id, p.equipe, p.prazo_final as prazo_ate, p.concluido_em as encerrada_em,
    case when p.resultado = 'cancelado' then 'cancelada' when p.concluido_em is not null then 'encerrada'
      when p.situacao = 'suspenso' then 'suspensa' when o.iniciada_em is not null then 'em_andamento'
      when o.comunicacao_id is not null then 'aguardando_ciencia' else 'programada' end as situacao
  from ordem_servico o join processo p on p.id = o.processo_id) t`;

export const ordemLegivel = (tx: Tx): Sql => deProcessoLegivel(tx, sql`t.processo_id`);

/** Whoever may read them or not. */
export const lerOrdens = (tx: Tx, condicao: Sql): Promise<OrdemServico[]> =>
  tx.query(sql`select * from ${ORDENS} where ${condicao}`);

function ordensLegiveisPor(chave: 'id' | 'processoId', coluna: Sql): Batch<string, OrdemServico | undefined> {
  return async (tx, ids) => {
    const ordens = await lerOrdens(tx, sql`${coluna} = any(${ids}) and ${ordemLegivel(tx)}`);
    const achadas = indexar(ordens, (ordem) => ordem[chave]);
    return ids.map((id) => achadas.get(id));
  };
}

export const ordemLegivelPorId = ordensLegiveisPor('id', sql`t.id`);
export const ordemLegivelPorProcesso = ordensLegiveisPor('processoId', sql`t.processo_id`);

export const numeroDaOrdem = ({ numero, ano }: Pick<OrdemServico, 'numero' | 'ano'>): string => `${numero}/${ano}`;

export const periodoDa = ({ de, ate }: Pick<OrdemServico, 'de' | 'ate'>): string =>
  de === ate ? formatarData(de) : `${formatarData(de)} a ${formatarData(ate)}`;

/** An order and its case, which is locked and guards all that hangs from the order. */
export interface Fiscalizacao {
  readonly ordem: OrdemServico;
  readonly processo: Processo;
}

export async function comASuaOrdem(tx: Tx, processo: Processo): Promise<Fiscalizacao> {
  const [ordem] = await lerOrdens(tx, sql`t.processo_id = ${processo.id}`);
  return { processo, ordem: encontrado(ordem, 'a ordem de serviço deste processo', 'processoId') };
}

export const travarOrdem = async (act: Act, pedido: SobreProcesso): Promise<Fiscalizacao> =>
  comASuaOrdem(act, await travarParaAgir(act, pedido));

/** For the auditors' own work, which a suspension stops. */
export async function travarParaFiscalizar(act: Act, pedido: SobreProcesso): Promise<Fiscalizacao> {
  const fiscalizacao = await travarOrdem(act, pedido);
  if (fiscalizacao.ordem.situacao !== 'suspensa') return fiscalizacao;
  throw new Recusa('OPERACAO_RECUSADA', 'A ordem de serviço está suspensa. Peça à chefia que a retome.');
}

export function exigirTermoDeInicio({ comunicacaoId }: OrdemServico): void {
  if (!comunicacaoId) throw new Recusa('OPERACAO_RECUSADA', 'Emita antes o termo de início da fiscalização.');
}

type Mutaveis = Pick<OrdemServico, 'documentoId' | 'comunicacaoId' | 'iniciadaEm' | 'inicioPrevisto' | 'suspensaEm'>;

/** In the database and in hand. */
export async function alterarOrdem(act: Act, ordem: OrdemServico, novos: Partial<Mutaveis>): Promise<void> {
  const { documentoId, comunicacaoId, ...auditados } = novos;
  const mudanca = changed('ordem_servico', ordem.id, ordem, auditados);
  await updateRows(act, 'ordem_servico', [{ ...novos, id: ordem.id }]);
  await recordChanges(act, mudanca ? [mudanca] : []);
  Object.assign(ordem, novos);
}
