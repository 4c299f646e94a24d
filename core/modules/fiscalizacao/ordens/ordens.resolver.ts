import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido, type Data } from '../../../kernel/index.js';
import {
  arg,
  DataScalar,
  enumOf,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  under,
  when,
  type Context,
  type Order,
  type Scope,
} from '../../../platform/index.js';
import { Contribuinte, contribuintePorId, porNumeroOuPessoa, sobOContribuinte } from '../../contribuintes/index.js';
import { Comunicacao, comunicacaoLegivelPorId } from '../../dte/index.js';
import { Empresa, empresaPorId } from '../../empresas/index.js';
import { Processo, processoLegivelPorId, Servidor, servidorPorId, VER_PROCESSOS } from '../../processos/index.js';
import { DocumentoDaFiscalizacao, documentosPorProcesso } from '../documentos/documento.js';
import { TipoDeFiscalizacao, tipoDeFiscalizacaoPorId } from '../tipos/tipo-de-fiscalizacao.entity.js';
import { descreverTributos, TributoFiscalizavel } from '../tributos.js';
import { auditorPorId } from './auditores.js';
import {
  numeroDaOrdem,
  ordemLegivel,
  ordemLegivelPorId,
  ordemLegivelPorProcesso,
  OrdemServico,
  OrdemServicoConnection,
  ORDENS,
  SituacaoDaOrdemEnum,
} from './ordem.js';

@input('Que ordens de serviço listar.')
class FiltroDeOrdensServico {
  @optional(() => String, 'O número da ordem ou do seu processo, ou o nome, CPF ou CNPJ do contribuinte.')
  busca?: string | null;

  @optional(() => SituacaoDaOrdemEnum, 'As que estão assim.')
  situacao?: OrdemServico['situacao'] | null;

  @optional(() => Boolean, 'Só as que ainda não acabaram, ou só as que já.')
  emCurso?: boolean | null;

  @optional(() => ID, 'As deste tipo.')
  tipoId?: string | null;

  @optional(() => ID, 'As de que este servidor é o responsável, ou de cuja equipe faz parte.')
  auditorId?: string | null;

  @optional(() => DataScalar, 'As emitidas deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'As emitidas até este dia.')
  ate?: Data | null;

  @optional(() => DataScalar, 'As que devem ser concluídas até este dia.')
  prazoAte?: Data | null;
}

const ORDENACOES = {
  recentes: NEWEST_FIRST,
  prazo: { by: sql`t.prazo_ate`, type: 'date' },
} satisfies Record<string, Order>;

const OrdenacaoEnum = enumOf<keyof typeof ORDENACOES>('OrdemDeOrdensServico', 'Como ordenar as ordens de serviço.', {
  recentes: 'Das últimas para as primeiras.',
  prazo: 'Pelo prazo para concluir.',
});

@ArgsType()
class OrdensArgs extends PageArgs {
  @optional(() => FiltroDeOrdensServico, 'Quais listar.')
  filtro?: FiltroDeOrdensServico | null;

  @optional(() => OrdenacaoEnum, 'Se omitida, as últimas primeiro.')
  ordem?: keyof typeof ORDENACOES | null;
}

async function listarOrdens(context: Context, args: OrdensArgs, scope?: Scope) {
  const { filtro, ordem } = args;
  const where = [
    ordemLegivel(await context.tx()),
    when(
      filtro?.busca,
      (texto) => sql`${porNumeroOuPessoa(texto)}
        or exists (select from processo p where p.id = t.processo_id and p.numero || '/' || p.ano = ${texto.trim()})`,
    ),
    when(filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
    when(filtro?.emCurso, (emCurso) => sql`(t.encerrada_em is null) = ${emCurso}`),
    when(filtro?.tipoId, (id) => sql`t.tipo_id = ${id}`),
    when(filtro?.auditorId, (id) => sql`t.responsavel_id = ${id} or jsonb_exists(t.equipe, ${id}::text)`),
    when(filtro?.de, (dia) => sql`t.emitida_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.emitida_em <= ${dia}`),
    when(filtro?.prazoAte, (dia) => sql`t.prazo_ate <= ${dia}`),
  ];
  return paginate(context, args, { from: ORDENS, where, order: ORDENACOES[ordem ?? 'recentes'], scope });
}

@Resolver(() => OrdemServico)
export class OrdensServicoResolver {
  @query(() => OrdemServico, VER_PROCESSOS, 'Uma ordem de serviço. É nula para quem não vê o seu processo.', {
    nullable: true,
  })
  ordemServico(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(ordemLegivelPorId, id);
  }

  @query(() => OrdemServicoConnection, VER_PROCESSOS, 'As ordens de serviço dos processos que se pode ver.')
  ordensServico(@Ctx() context: Context, @Args(() => OrdensArgs) args: OrdensArgs) {
    return listarOrdens(context, args);
  }

  @resolved(() => String, 'O número, como `12/2027`.')
  numero(@Root() ordem: OrdemServico) {
    return numeroDaOrdem(ordem);
  }

  @resolved(() => Processo, 'O seu processo, com os termos, as intimações e os autos.')
  processo(@Root() { processoId }: OrdemServico, @Ctx() context: Context) {
    return context.load(processoLegivelPorId, processoId);
  }

  @resolved(() => TipoDeFiscalizacao, 'O seu tipo.')
  tipo(@Root() { tipoId }: OrdemServico, @Ctx() context: Context) {
    return context.load(tipoDeFiscalizacaoPorId, tipoId);
  }

  @resolved(() => [TributoFiscalizavel], 'O que se fiscaliza.')
  async tributos(@Root() { tributos }: OrdemServico, @Ctx() context: Context) {
    return descreverTributos(await context.tx(), tributos);
  }

  @resolved(() => Contribuinte, 'O fiscalizado.')
  contribuinte(@Root() { contribuinteId }: OrdemServico, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Empresa, 'A sua inscrição.', { nullable: true })
  empresa(@Root() { empresaId }: OrdemServico, @Ctx() context: Context) {
    return empresaId && context.load(empresaPorId, empresaId);
  }

  @resolved(() => Servidor, 'O auditor responsável.')
  responsavel(@Root() { responsavelId }: OrdemServico, @Ctx() context: Context) {
    return context.load(servidorPorId, responsavelId);
  }

  @resolved(() => [Servidor], 'Os outros auditores.')
  equipe(@Root() { equipe }: OrdemServico, @Ctx() context: Context) {
    return equipe.map((id) => context.load(servidorPorId, id));
  }

  @resolved(() => [String], 'Os nomes dos auditores, a começar pelo responsável.')
  auditores(@Root() { responsavelId, equipe }: OrdemServico, @Ctx() context: Context) {
    return [responsavelId, ...equipe].map(async (id) => garantido(await context.load(servidorPorId, id)).nome);
  }

  @resolved(() => Comunicacao, 'A mensagem que levou o termo de início.', { nullable: true })
  termoDeInicio(@Root() { comunicacaoId }: OrdemServico, @Ctx() context: Context) {
    return comunicacaoId && context.load(comunicacaoLegivelPorId, comunicacaoId);
  }

  @resolved(() => [DocumentoDaFiscalizacao], 'Os documentos pedidos, recebidos e devolvidos.')
  documentos(@Root() { processoId }: OrdemServico, @Ctx() context: Context) {
    return context.load(documentosPorProcesso, processoId);
  }
}

@Resolver(() => Processo)
export class OrdemDoProcessoResolver {
  @resolved(() => OrdemServico, 'Se é uma ação fiscal, a sua ordem de serviço.', { nullable: true })
  ordemServico(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(ordemLegivelPorProcesso, id);
  }
}

@Resolver(() => Contribuinte)
export class OrdensDoContribuinteResolver {
  @resolved(() => OrdemServicoConnection, 'As suas fiscalizações.')
  ordensServico(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => OrdensArgs) args: OrdensArgs) {
    return listarOrdens(context, args, sobOContribuinte(id));
  }
}

@Resolver(() => Empresa)
export class OrdensDaEmpresaResolver {
  @resolved(() => OrdemServicoConnection, 'As suas fiscalizações.')
  ordensServico(@Root() { id }: Empresa, @Ctx() context: Context, @Args(() => OrdensArgs) args: OrdensArgs) {
    return listarOrdens(context, args, under('empresaId', id));
  }
}

@Resolver(() => Servidor)
export class MatriculaDoServidorResolver {
  @resolved(() => String, 'A matrícula que os papéis da fiscalização trazem.', { nullable: true })
  async matricula(@Root() { id }: Servidor, @Ctx() context: Context) {
    return (await context.load(auditorPorId, id))?.matricula;
  }
}
