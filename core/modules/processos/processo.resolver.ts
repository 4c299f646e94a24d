import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import { respostasPorExtenso } from '../../legislacao/index.js';
import {
  can,
  connectionOf,
  DataScalar,
  field,
  INHERITED,
  output,
  PageArgs,
  paginate,
  resolved,
  rowsBy,
  Setor,
  sql,
  under,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { contaPorId, PessoaDaConta } from '../representacao/index.js';
import { Andamento } from './andamentos/andamento.js';
import { decisaoAguardaCiencia } from './aviso-da-decisao.js';
import { resultadosPossiveis } from './concluir.js';
import { Exigencia, exigenciasPorProcesso } from './exigencias/exigencia.js';
import { TRAMITAR } from './permissoes.js';
import { etapaDe, numeroDoProcesso, Processo, ProcessoConnection, ResultadoEnum } from './processo.js';
import { listarProcessos } from './processos.resolver.js';
import { Servidor, servidorPorId, setorPorId } from './servidores.js';
import { foraDasMaos, processoLegivelPorId } from './sigilo.js';
import { conducaoDe, ehDesignado } from './tipos/do-sistema.js';
import { efeitoDe, EfeitoDeDecisao } from './tipos/efeitos.js';
import { CategoriaEnum, EtapaDoProcesso } from './tipos/tipo-de-processo.js';

@output('A resposta a uma pergunta de um formulário.', INHERITED)
class RespostaDoFormulario {
  @field(() => String, 'O nome da pergunta.')
  nome!: string;

  @field(() => String, 'A pergunta.')
  rotulo!: string;

  @field(() => String, 'O valor, para programas: `1234.56`, `2027-04-10`, `true`.')
  valor!: string;

  @field(() => String, 'O valor, para pessoas.')
  texto!: string;
}

const AndamentoConnection = connectionOf(Andamento);

export const debitosPorProcesso = rowsBy<{ debitoId: string }>('debito_do_processo', 'processoId', sql`debito_id`);

@Resolver(() => Processo)
export class ProcessoResolver {
  @resolved(() => String, 'O número, como `37/2027`.')
  numero(@Root() processo: Processo) {
    return numeroDoProcesso(processo);
  }

  @resolved(() => String, 'O nome do seu tipo, quando foi aberto.')
  nomeDoTipo(@Root() { definicao }: Processo) {
    return definicao.nome;
  }

  @resolved(() => CategoriaEnum, 'De quem partiu.')
  categoria(@Root() { definicao }: Processo) {
    return definicao.categoria;
  }

  @resolved(() => String, 'Se o Erário o conduz, por onde ele é movido e concluído.', { nullable: true })
  conduzido(@Root() { tipo }: Processo, @Ctx() { session }: Context) {
    return conducaoDe(session.app, tipo);
  }

  @resolved(() => Boolean, 'Se também é por lá que ele muda de mãos, e por isso não se encaminha nem se assume.')
  designado(@Root() { tipo }: Processo, @Ctx() { session }: Context) {
    return ehDesignado(session.app, tipo);
  }

  @resolved(() => [RespostaDoFormulario], 'O formulário, como foi preenchido.')
  respostas(@Root() { definicao, respostas }: Processo, @Ctx() { session }: Context) {
    // Like the opening term, it says what moved the town, and may name who denounced.
    if (definicao.categoria === 'interno' && session.actor.tipo === 'CIDADAO') return [];
    return respostasPorExtenso(definicao.perguntas, respostas);
  }

  @resolved(() => EtapaDoProcesso, 'A etapa em que está, ou em que acabou.')
  etapa(@Root() processo: Processo) {
    return etapaDe(processo);
  }

  @resolved(() => [EtapaDoProcesso], 'Todas as suas etapas.')
  etapas(@Root() { definicao }: Processo) {
    return definicao.etapas;
  }

  @resolved(() => String, 'O nome da etapa em que está.')
  nomeDaEtapa(@Root() processo: Processo) {
    return etapaDe(processo).nome;
  }

  @resolved(() => [String], 'Os nomes de todas as suas etapas.')
  nomesDasEtapas(@Root() { definicao }: Processo) {
    return definicao.etapas.map(({ nome }) => nome);
  }

  @resolved(() => DataScalar, 'O mais próximo dos dois prazos, enquanto cabe à prefeitura agir.', { nullable: true })
  proximoPrazo(@Root() { situacao, prazoDaEtapa, prazoFinal }: Processo) {
    return situacao === 'em_andamento' ? [prazoDaEtapa, prazoFinal].filter(Boolean).sort()[0] : null;
  }

  @resolved(() => Setor, 'O setor em que está.', { nullable: true })
  setor(@Root() { setorId }: Processo, @Ctx() context: Context) {
    return setorId && context.load(setorPorId, setorId);
  }

  @resolved(() => Servidor, 'Quem responde por ele. Nulo enquanto espera na caixa do setor.', { nullable: true })
  responsavel(@Root() { responsavelId }: Processo, @Ctx() context: Context) {
    return responsavelId && context.load(servidorPorId, responsavelId);
  }

  @resolved(() => [Servidor], 'Quem mais pode agir nele.')
  equipe(@Root() { equipe }: Processo, @Ctx() context: Context) {
    return equipe.map((id) => context.load(servidorPorId, id));
  }

  @resolved(() => Boolean, 'Se está nas mãos de quem pergunta.')
  async emMaos(@Root() processo: Processo, @Ctx() context: Context) {
    return can(context.session.actor, TRAMITAR) && !(await foraDasMaos(await context.tx(), processo));
  }

  @resolved(() => ResultadoEnum, 'Como acabou. Para quem pediu, é nulo até a ciência da decisão.', { nullable: true })
  async resultado(@Root() { id, resultado }: Processo, @Ctx() context: Context) {
    const ehDoPortal = context.session.actor.tipo === 'CIDADAO';
    return resultado && ehDoPortal && (await context.load(decisaoAguardaCiencia, id)) ? null : resultado;
  }

  @resolved(() => [ResultadoEnum], 'Como `decidirProcesso` pode encerrá-lo.')
  resultadosPossiveis(@Root() processo: Processo) {
    return resultadosPossiveis(processo);
  }

  @resolved(() => EfeitoDeDecisao, 'O que o deferimento executa.', { nullable: true })
  efeito(@Root() { definicao }: Processo, @Ctx() { session }: Context) {
    return definicao.efeito && efeitoDe(session.app, definicao.efeito);
  }

  @resolved(() => Contribuinte, 'O interessado.', { nullable: true })
  contribuinte(@Root() { contribuinteId }: Processo, @Ctx() context: Context) {
    return contribuinteId && context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => PessoaDaConta, 'Quem o abriu no portal.', { nullable: true })
  conta(@Root() { contaId }: Processo, @Ctx() context: Context) {
    return contaId && context.load(contaPorId, contaId);
  }

  @resolved(() => Imovel, 'O imóvel de que trata.', { nullable: true })
  imovel(@Root() { imovelId }: Processo, @Ctx() context: Context) {
    return imovelId && context.load(imovelPorId, imovelId);
  }

  @resolved(() => Empresa, 'A empresa de que trata.', { nullable: true })
  empresa(@Root() { empresaId }: Processo, @Ctx() context: Context) {
    return empresaId && context.load(empresaPorId, empresaId);
  }

  @resolved(() => [Debito], 'Os débitos de que trata.')
  async debitos(@Root() { id }: Processo, @Ctx() context: Context) {
    const seus = await context.load(debitosPorProcesso, id);
    return Promise.all(seus.map(async ({ debitoId }) => garantido(await context.load(debitoPorId, debitoId))));
  }

  @resolved(() => AndamentoConnection, 'O que se fez nele, em ordem.')
  andamentos(@Root() { id }: Processo, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const order = { by: sql`t.numero`, type: 'bigint' } as const;
    return paginate(context, page, { from: sql`andamento t`, order, scope: under('processoId', id) });
  }

  @resolved(() => [Exigencia], 'O que se pediu ao interessado, em ordem.')
  exigencias(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(exigenciasPorProcesso, id);
  }

  @resolved(() => Processo, 'O processo a que está apenso.', { nullable: true })
  principal(@Root() { principalId }: Processo, @Ctx() context: Context) {
    return principalId && context.load(processoLegivelPorId, principalId);
  }

  @resolved(() => ProcessoConnection, 'Os seus apensos.')
  apensos(@Root() { id }: Processo, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarProcessos(context, page, under('principalId', id));
  }

  @resolved(() => Processo, 'O processo que lhe deu origem.', { nullable: true })
  origem(@Root() { origemId }: Processo, @Ctx() context: Context) {
    return origemId && context.load(processoLegivelPorId, origemId);
  }

  @resolved(() => ProcessoConnection, 'Os processos a que deu origem.')
  derivados(@Root() { id }: Processo, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarProcessos(context, page, under('origemId', id));
  }
}
