import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import type { DefinicaoDeProcesso } from '../../legislacao/index.js';
import {
  arg,
  containing,
  DataScalar,
  during,
  enumOf,
  input,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  requirePermission,
  resolved,
  sql,
  under,
  when,
  type Context,
  type Order,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte, porNumeroOuPessoa, sobOContribuinte } from '../contribuintes/index.js';
import { Empresa } from '../empresas/index.js';
import { Imovel } from '../imoveis/index.js';
import { AlertaEnum, ALERTAS, CaixaEnum, CAIXAS, PROXIMO_PRAZO, type Alerta, type Caixa } from './caixa/caixas.js';
import { VER_PROCESSOS } from './permissoes.js';
import { DO_PROCESSO, Processo, ProcessoConnection, PROCESSOS, SituacaoEnum } from './processo.js';
import { processoLegivel, processoLegivelPorId } from './sigilo.js';
import { CategoriaEnum } from './tipos/tipo-de-processo.js';

@input('Que processos listar.')
class FiltroDeProcessos {
  @optional(() => String, 'O número, parte do assunto, ou o nome, CPF ou CNPJ do interessado.')
  busca?: string | null;

  @optional(() => ID, 'Os deste contribuinte.')
  contribuinteId?: string | null;

  @optional(() => ID, 'Os que tratam deste imóvel.')
  imovelId?: string | null;

  @optional(() => ID, 'Os que tratam desta empresa.')
  empresaId?: string | null;

  @optional(() => String, 'Os deste tipo, pelo código.')
  tipo?: string | null;

  @optional(() => CategoriaEnum, 'Os desta categoria.')
  categoria?: DefinicaoDeProcesso['categoria'] | null;

  @optional(() => SituacaoEnum, 'Os que estão assim.')
  situacao?: Processo['situacao'] | null;

  @optional(() => Boolean, 'Só os que ainda não acabaram, ou só os que já.')
  emCurso?: boolean | null;

  @optional(() => DataScalar, 'Os abertos deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'Os abertos até este dia.')
  ate?: Data | null;

  @optional(() => CaixaEnum, 'Os desta caixa de entrada. Este filtro e os seguintes são só da prefeitura.')
  caixa?: Caixa | null;

  @optional(() => AlertaEnum, 'Os que pedem atenção por este motivo.')
  alerta?: Alerta | null;

  @optional(() => ID, 'Os que estão neste setor.')
  setorId?: string | null;

  @optional(() => ID, 'Os que estão com este servidor.')
  responsavelId?: string | null;

  @optional(() => DataScalar, 'Os em que a prefeitura deve agir até este dia.')
  prazoAte?: Data | null;
}

const ORDENS = {
  recentes: NEWEST_FIRST,
  antigos: OLDEST_FIRST,
  prazo: { by: sql`coalesce(${PROXIMO_PRAZO}, '2199-12-31')`, type: 'date' },
} satisfies Record<string, Order>;

const OrdemEnum = enumOf<keyof typeof ORDENS>('OrdemDeProcessos', 'Em que ordem listar processos.', {
  recentes: 'Dos últimos para os primeiros.',
  antigos: 'Dos primeiros para os últimos.',
  prazo: 'Pelo próximo prazo da prefeitura. Só para ela.',
});

@ArgsType()
class ProcessosArgs extends PageArgs {
  @optional(() => FiltroDeProcessos, 'Quais listar.')
  filtro?: FiltroDeProcessos | null;

  @optional(() => OrdemEnum, 'A ordem; se omitida, os últimos primeiro.')
  ordem?: keyof typeof ORDENS | null;
}

export async function listarProcessos(context: Context, args: ProcessosArgs, scope?: Scope) {
  const [{ filtro, ordem }, tx] = [args, await context.tx()];
  const internos = [
    when(filtro?.caixa, (caixa) => CAIXAS[caixa](tx)),
    when(filtro?.alerta, (alerta) => ALERTAS[alerta](tx)),
    when(filtro?.setorId, (id) => sql`t.setor_id = ${id}`),
    when(filtro?.responsavelId, (id) => sql`t.responsavel_id = ${id}`),
    when(filtro?.prazoAte, (dia) => sql`${PROXIMO_PRAZO} <= ${dia}`),
  ];
  if (ordem === 'prazo' || internos.some(Boolean)) requirePermission(tx.actor, VER_PROCESSOS);
  const where = [
    processoLegivel(tx),
    ...internos,
    when(filtro?.busca, (texto) => sql`t.assunto ilike ${containing(texto.trim())} or ${porNumeroOuPessoa(texto)}`),
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
    when(filtro?.imovelId, (id) => sql`t.imovel_id = ${id}`),
    when(filtro?.empresaId, (id) => sql`t.empresa_id = ${id}`),
    when(filtro?.tipo, (codigo) => sql`t.tipo = ${codigo}`),
    when(filtro?.categoria, (categoria) => sql`v.definicao ->> 'categoria' = ${categoria}`),
    when(filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
    when(filtro?.emCurso, (emCurso) => sql`(t.concluido_em is null) = ${emCurso}`),
    during(tx, sql`t.aberto_em`, filtro),
  ];
  return paginate(context, args, {
    from: PROCESSOS,
    select: DO_PROCESSO,
    where,
    order: ORDENS[ordem ?? 'recentes'],
    scope,
  });
}

@Resolver()
export class ProcessosResolver {
  @query(() => Processo, VER_PROCESSOS, 'Um processo. É nulo para quem não tem direito a ele.', { nullable: true })
  processo(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(processoLegivelPorId, id);
  }

  @query(() => ProcessoConnection, VER_PROCESSOS, 'Os processos que se pode ver.')
  processos(@Ctx() context: Context, @Args(() => ProcessosArgs) args: ProcessosArgs) {
    return listarProcessos(context, args);
  }
}

@Resolver(() => Contribuinte)
export class ProcessosDoContribuinteResolver {
  @resolved(() => ProcessoConnection, 'Os processos em que é o interessado.')
  processos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => ProcessosArgs) args: ProcessosArgs) {
    return listarProcessos(context, args, sobOContribuinte(id));
  }
}

@Resolver(() => Imovel)
export class ProcessosDoImovelResolver {
  @resolved(() => ProcessoConnection, 'Os processos que tratam dele.')
  processos(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => ProcessosArgs) args: ProcessosArgs) {
    return listarProcessos(context, args, under('imovelId', id));
  }
}

@Resolver(() => Empresa)
export class ProcessosDaEmpresaResolver {
  @resolved(() => ProcessoConnection, 'Os processos que tratam dela.')
  processos(@Root() { id }: Empresa, @Ctx() context: Context, @Args(() => ProcessosArgs) args: ProcessosArgs) {
    return listarProcessos(context, args, under('empresaId', id));
  }
}
