import {
  anoDe,
  deslocarMes,
  distintos,
  encontrado,
  entradaInvalida,
  fimDoPrazo,
  formatarData,
  lerParagrafosOpcionais,
  mesDe,
  Recusa,
  type Data,
  type Mes,
} from '../../../kernel/index.js';
import { emit, insertRows, newId, sql, takeNumbers, takeTurn, type Act } from '../../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { empresaPorId } from '../../empresas/index.js';
import { primeiroMesLancavel } from '../../iss/index.js';
import { regrasDe } from '../../parametros/index.js';
import {
  abrirProcesso,
  alterarProcesso,
  definirEquipe,
  processoLegivelPorId,
  registrarAndamento,
} from '../../processos/index.js';
import { gravarLinhas, type NovaLinha } from '../planilha/salvar-linhas.js';
import { tipoDeFiscalizacaoPorId, type TipoDeFiscalizacao } from '../tipos/tipo-de-fiscalizacao.entity.js';
import { ehDosLivros, tributosFiscalizaveis } from '../tributos.js';
import { auditorMenosOcupado, exigirServidores, lerEquipe } from './auditores.js';
import {
  ACAO_FISCAL,
  comASuaOrdem,
  lerOrdens,
  numeroDaOrdem,
  periodoDa,
  sequenciaDasOrdens,
  type Fiscalizacao,
} from './ordem.js';
import { emitirOrdem } from './papel.js';

/** What orders that are issued together share. */
export interface TermosDaOrdem {
  readonly tipoId: string;
  readonly tributos: readonly string[];
  readonly de?: Mes | null;
  readonly ate?: Mes | null;
  readonly inicioPrevisto?: Data | null;
  readonly prazoAte?: Data | null;
  /** The taxpayer never reads it. */
  readonly motivo?: string | null;
  /** With no responsible auditor named, it goes to the least busy of these, or of all. */
  readonly distribuirEntre?: readonly string[] | null;
}

export interface NovaOrdem extends TermosDaOrdem {
  readonly contribuinteId?: string | null;
  readonly empresaId?: string | null;
  readonly responsavelId?: string | null;
  readonly equipe?: readonly string[] | null;
  /** The case that gave rise to it, such as a complaint. */
  readonly origemId?: string | null;
  /** What the worksheet starts with, for an audit that comes from a known divergence. */
  readonly linhas?: readonly NovaLinha[];
}

const MAXIMO_DE_ORDENS = 50;

async function lerCitados(act: Act, nova: NovaOrdem) {
  const { empresaId, origemId, responsavelId } = nova;
  const tipo = encontrado((await tipoDeFiscalizacaoPorId(act, [nova.tipoId]))[0], 'o tipo de fiscalização', 'tipoId');
  const empresa = empresaId ? encontrado((await empresaPorId(act, [empresaId]))[0], 'a empresa', 'empresaId') : null;
  if (origemId) encontrado((await processoLegivelPorId(act, [origemId]))[0], 'o processo de origem', 'origemId');
  await exigirServidores(act, responsavelId ? [responsavelId] : [], 'responsavelId');
  await exigirServidores(act, nova.equipe ?? [], 'equipe');
  await exigirServidores(act, nova.distribuirEntre ?? [], 'distribuirEntre');
  const id = nova.contribuinteId ?? empresa?.contribuinteId;
  if (!id) throw entradaInvalida('contribuinteId', 'Informe o contribuinte ou a empresa a fiscalizar.');
  return { tipo, pessoa: encontrado((await contribuintePorId(act, [id]))[0], 'o contribuinte', 'contribuinteId') };
}

/** Only months that have ended, so an audit never stands in the way of today's notes. */
function lerPeriodo(hoje: Data, { mesesDoPeriodo }: TipoDeFiscalizacao, termos: TermosDaOrdem) {
  const [primeiro, ultimo] = [primeiroMesLancavel(hoje), deslocarMes(mesDe(hoje), -1)];
  const ate = termos.ate ?? ultimo;
  const usual = deslocarMes(ate, 1 - mesesDoPeriodo);
  const de = termos.de ?? (usual < primeiro ? primeiro : usual);
  if (ate > ultimo) throw entradaInvalida('ate', `Só se fiscaliza mês que já acabou. Vá até ${formatarData(ultimo)}.`);
  if (de < primeiro || ate < primeiro) {
    const causa = `O direito de lançar o que é anterior a ${formatarData(primeiro)} decaiu (CTN, art. 173, I).`;
    throw entradaInvalida(de < primeiro ? 'de' : 'ate', causa);
  }
  if (de > ate) throw entradaInvalida('ate', 'O período termina antes de começar.');
  return { de, ate };
}

async function lerTributos(act: Act, { tributos, empresaId }: NovaOrdem): Promise<string[]> {
  const conhecidos = (await tributosFiscalizaveis(act)).map(({ codigo }) => codigo);
  if (tributos.length === 0) throw entradaInvalida('tributos', 'Escolha ao menos um tributo.');
  if (tributos.some((codigo) => !conhecidos.includes(codigo)))
    throw entradaInvalida('tributos', `Use só tributos do município: ${conhecidos.join(', ')}.`);
  if (!empresaId && tributos.some(ehDosLivros))
    throw entradaInvalida('empresaId', 'O ISS é fiscalizado em uma inscrição municipal. Informe a empresa.');
  return conhecidos.filter((codigo) => tributos.includes(codigo));
}

async function lerPrazos(act: Act, tipo: TipoDeFiscalizacao, termos: TermosDaOrdem) {
  const inicioPrevisto = termos.inicioPrevisto ?? act.hoje;
  if (inicioPrevisto < act.hoje) throw entradaInvalida('inicioPrevisto', 'O início previsto não pode ter passado.');
  const prazoFinal = termos.prazoAte ?? fimDoPrazo((await regrasDe(act)).calendario, inicioPrevisto, tipo.prazo);
  if (prazoFinal < inicioPrevisto) throw entradaInvalida('prazoAte', 'O prazo termina antes do início previsto.');
  return { inicioPrevisto, prazoFinal };
}

/** Two teams would demand the same tax. The other order goes unnamed, as this actor may have no right to it. */
async function recusarSobreposicao(
  act: Act,
  pessoa: { readonly id: string; readonly nome: string },
  { empresaId = null, de, ate, tributos }: NovaOrdem,
): Promise<void> {
  await takeTurn(act, 'ordens_de_servico');
  const [outra] = await lerOrdens(
    act,
    sql`t.contribuinte_id in ${idsDoContribuinte(pessoa.id)} and coalesce(t.empresa_id = ${empresaId}::uuid, true)
      and t.encerrada_em is null and t.de <= ${ate} and t.ate >= ${de} and jsonb_exists_any(t.tributos, ${tributos}::text[])`,
  );
  if (outra) throw new Recusa('CONFLITO', `${pessoa.nome} já tem uma ordem em curso para esse tributo e período.`);
}

/** Opens the case, numbers the order and hands it to its auditors. The taxpayer learns of it by the termo de início. */
export async function abrirOrdemServico(act: Act, nova: NovaOrdem): Promise<Fiscalizacao> {
  const { tipo, pessoa } = await lerCitados(act, nova);
  if (!tipo.ativo) throw new Recusa('OPERACAO_RECUSADA', `Não se emitem mais ordens de "${tipo.nome}".`, 'tipoId');
  const [periodo, tributos] = [lerPeriodo(act.hoje, tipo, nova), await lerTributos(act, nova)];
  const { inicioPrevisto, prazoFinal } = await lerPrazos(act, tipo, nova);
  await recusarSobreposicao(act, pessoa, { ...nova, ...periodo });
  const responsavelId = nova.responsavelId ?? (await auditorMenosOcupado(act, nova.distribuirEntre ?? []));
  const equipe = lerEquipe(tipo, responsavelId, nova.equipe ?? []);

  const [id, ano] = [newId(), anoDe(act.hoje)];
  const processo = await abrirProcesso(act, {
    ...{ tipo: ACAO_FISCAL.codigo, contribuinteId: pessoa.id, empresaId: nova.empresaId, origemId: nova.origemId },
    assunto: `${tipo.nome} de ${periodoDa(periodo)}`,
    destino: { responsavelId },
  });
  const { bloqueiaDeclaracoes, bloqueiaGuias } = tipo;
  await insertRows(act, 'ordem_servico', [
    {
      ...{ id, ano, tributos, inicioPrevisto, bloqueiaDeclaracoes, bloqueiaGuias, ...periodo },
      ...{ processoId: processo.id, tipoId: tipo.id, emitidaEm: act.hoje, emitidaPor: act.actor.nome },
      numero: await takeNumbers(act, sequenciaDasOrdens(ano)),
    },
  ]);
  if (equipe.length > 0) await definirEquipe(act, processo, equipe);
  await alterarProcesso(act, processo, { prazoFinal });

  const fiscalizacao = await comASuaOrdem(act, processo);
  await registrarAndamento(act, processo, {
    tipo: 'ordem_de_servico',
    titulo: `Ordem de serviço nº ${numeroDaOrdem(fiscalizacao.ordem)}`,
    texto: lerParagrafosOpcionais('motivo', nova.motivo, 4000),
    pecas: [await emitirOrdem(act, fiscalizacao)],
  });
  await alterarProcesso(act, processo, { novidade: responsavelId !== act.actor.id });
  await gravarLinhas(act, fiscalizacao.ordem, nova.linhas ?? []);
  await emit(act, 'ordem_servico.emitida', [{ ordemId: id, processoId: processo.id }]);
  return fiscalizacao;
}

/** One for each company, each to whoever is then the least busy. All are issued, or none. Gives their ids. */
export async function abrirOrdensServico(
  act: Act,
  pedido: TermosDaOrdem & { readonly empresaIds: readonly string[] },
): Promise<string[]> {
  const empresaIds = distintos(pedido.empresaIds);
  if (empresaIds.length === 0 || empresaIds.length > MAXIMO_DE_ORDENS)
    throw entradaInvalida('empresaIds', `Escolha de 1 a ${MAXIMO_DE_ORDENS} empresas.`);
  for (const empresa of await empresaPorId(act, empresaIds)) encontrado(empresa, 'uma das empresas', 'empresaIds');
  const ids = [];
  for (const empresaId of empresaIds) ids.push((await abrirOrdemServico(act, { ...pedido, empresaId })).ordem.id);
  return ids;
}
