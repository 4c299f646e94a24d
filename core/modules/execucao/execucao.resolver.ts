import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { AlteracaoConnection, historicoDe, PageArgs, resolved, rowsBy, type Context } from '../../platform/index.js';
import { Pagamento, pagamentoPorId } from '../arrecadacao/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import type { Bloqueio } from '../debitos/index.js';
import { Cda, cdaPorId } from '../divida-ativa/index.js';
import { Documento, documentoPorId, documentosPorAssunto } from '../modelos/index.js';
import { AndamentoDaExecucao, andamentosPorExecucao } from './andamento.js';
import { devidoPorExecucao, recebidoPorExecucao, ValoresDaExecucao } from './contas.js';
import { cdaIdsPorExecucao, ExecucaoFiscal, execucaoPorId, numeroDaExecucao } from './execucao.js';
import { CoberturaEnum, GarantiaDaExecucao, garantiasPorExecucao } from './garantia.js';
import { ProcuradorDoMunicipio, procuradorPorId, Vara, varaPorId } from './procuradoria.entity.js';
import { SituacaoEnum, situacaoPorExecucao } from './situacao.js';

const apensasPorExecucao = rowsBy<ExecucaoFiscal>('execucao_fiscal', 'principalId');
const bloqueiosPorGarantia = rowsBy<Bloqueio>('bloqueio', 'vinculoId');

@Resolver(() => ExecucaoFiscal)
export class ExecucaoFiscalResolver {
  @resolved(() => String, 'O número que o município lhe dá, como `12/2027`. Não é o do processo.')
  numero(@Root() execucao: ExecucaoFiscal) {
    return numeroDaExecucao(execucao);
  }

  @resolved(() => SituacaoEnum, 'Como está, pelos seus andamentos e pelo razão.')
  situacao(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(situacaoPorExecucao, id);
  }

  @resolved(() => Contribuinte, 'O devedor.')
  contribuinte(@Root() { contribuinteId }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => ProcuradorDoMunicipio, 'Quem responde por ela.')
  procurador(@Root() { procuradorId }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(procuradorPorId, procuradorId);
  }

  @resolved(() => Vara, 'Onde corre, ou correrá.')
  vara(@Root() { varaId }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(varaPorId, varaId);
  }

  @resolved(() => [Cda], 'As CDAs que cobra.')
  async cdas(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return Promise.all((await context.load(cdaIdsPorExecucao, id)).map((cdaId) => context.load(cdaPorId, cdaId)));
  }

  @resolved(() => Documento, 'A petição inicial que vale, com as CDAs anexas.')
  peticao(@Root() { peticaoId }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(documentoPorId, peticaoId);
  }

  @resolved(() => [Documento], 'Todas as suas petições, da primeira à última.')
  peticoes(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(documentosPorAssunto, id);
  }

  @resolved(() => [AndamentoDaExecucao], 'O que houve no processo, por ordem de data, com os anulados.')
  andamentos(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(andamentosPorExecucao, id);
  }

  @resolved(() => [GarantiaDaExecucao], 'As penhoras, os depósitos, os seguros e as fianças.')
  garantias(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(garantiasPorExecucao, id);
  }

  @resolved(() => CoberturaEnum, 'O que as garantias fazem pela dívida. Nulo se não bastam.', { nullable: true })
  async cobertura(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    const garantias = await context.load(garantiasPorExecucao, id);
    const bloqueios = await Promise.all(garantias.map((uma) => context.load(bloqueiosPorGarantia, uma.id)));
    return bloqueios.flat().find(({ levantadoEm }) => !levantadoEm)?.causa;
  }

  @resolved(() => ValoresDaExecucao, 'O que quita hoje as suas CDAs, sem os descontos de um parcelamento.')
  devido(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(devidoPorExecucao, id);
  }

  @resolved(() => ValoresDaExecucao, 'O que foi pago ou compensado do ajuizamento à extinção.')
  recebido(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(recebidoPorExecucao, id);
  }

  @resolved(() => ExecucaoFiscal, 'A execução a que foi apensada.', { nullable: true })
  principal(@Root() { principalId }: ExecucaoFiscal, @Ctx() context: Context) {
    return principalId && context.load(execucaoPorId, principalId);
  }

  @resolved(() => [ExecucaoFiscal], 'As que foram apensadas a ela.')
  apensas(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context) {
    return context.load(apensasPorExecucao, id);
  }

  @resolved(() => AlteracaoConnection, 'Quem fez o quê, do último ato para o primeiro.')
  historico(@Root() { id }: ExecucaoFiscal, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id, 'execucao_fiscal');
  }
}

@Resolver(() => GarantiaDaExecucao)
export class GarantiaDaExecucaoResolver {
  @resolved(() => Pagamento, 'O pagamento em que o depósito se converteu.', { nullable: true })
  pagamento(@Root() { situacao, pagamentoId }: GarantiaDaExecucao, @Ctx() context: Context) {
    return situacao === 'convertida' && pagamentoId ? context.load(pagamentoPorId, pagamentoId) : null;
  }
}
