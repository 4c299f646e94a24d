import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  arg,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  input,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Order,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte, sobOContribuinte } from '../contribuintes/index.js';
import { Debito } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { execucoesCom } from './busca.js';
import { COM_O_RECEBIDO } from './contas.js';
import {
  ExecucaoFiscal,
  ExecucaoFiscalConnection,
  execucaoPorDebito,
  execucaoPorId,
  VER_EXECUCOES,
} from './execucao.js';
import { ProcuradorDoMunicipio, procuradorPorId } from './procuradoria.entity.js';
import { comPendencia, PendenciaEnum, situacaoEm, SituacaoEnum, type Pendencia, type Situacao } from './situacao.js';

@input('Que execuções listar.')
class FiltroDeExecucoes {
  @optional(() => String, 'O número do processo ou da execução, ou o nome, CPF ou CNPJ do devedor.')
  busca?: string | null;

  @optional(() => ID, 'As contra este contribuinte.')
  contribuinteId?: string | null;

  @optional(() => ID, 'As deste procurador.')
  procuradorId?: string | null;

  @optional(() => ID, 'As desta vara.')
  varaId?: string | null;

  @optional(() => SituacaoEnum, 'As que estão assim.')
  situacao?: Situacao | null;

  @optional(() => PendenciaEnum, 'As que pedem esta providência.')
  pendencia?: Pendencia | null;

  @optional(() => DataScalar, 'As ajuizadas deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'As ajuizadas até este dia.')
  ate?: Data | null;
}

const ORDENS = {
  recentes: NEWEST_FIRST,
  maior_valor: { by: sql`t.valor_da_causa`, type: 'bigint', descending: true },
} satisfies Record<string, Order>;

const OrdemEnum = enumOf<keyof typeof ORDENS>('OrdemDeExecucoes', 'Em que ordem listar execuções.', {
  recentes: 'Das últimas para as primeiras.',
  maior_valor: 'Pelo valor da causa, do maior para o menor.',
});

@ArgsType()
class ExecucoesArgs extends PageArgs {
  @optional(() => FiltroDeExecucoes, 'Quais listar.')
  filtro?: FiltroDeExecucoes | null;

  @optional(() => OrdemEnum, 'A ordem; se omitida, as últimas primeiro.')
  ordem?: keyof typeof ORDENS | null;
}

async function listar(context: Context, args: ExecucoesArgs, scope?: Scope) {
  const [{ filtro }, tx] = [args, await context.tx()];
  const regras = await regrasDe(tx);
  const where = [
    when(filtro?.busca, execucoesCom),
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
    when(filtro?.procuradorId, (id) => sql`t.procurador_id = ${id}`),
    when(filtro?.varaId, (id) => sql`t.vara_id = ${id}`),
    when(filtro?.situacao, (situacao) => sql`${situacaoEm(tx.hoje)} = ${situacao}`),
    when(filtro?.pendencia, (pendencia) => comPendencia(pendencia, regras, tx.hoje)),
    when(filtro?.de, (dia) => sql`t.ajuizada_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.ajuizada_em <= ${dia}`),
  ];
  return paginate(context, args, {
    from: sql`execucao_fiscal t`,
    where,
    order: ORDENS[args.ordem ?? 'recentes'],
    scope,
  });
}

@output('As execuções de um procurador que estão em uma situação.', VER_EXECUCOES)
class CarteiraDoProcurador {
  @field(() => ProcuradorDoMunicipio, 'O procurador.')
  procurador!: unknown;

  @field(() => SituacaoEnum, 'A situação.')
  situacao!: Situacao;

  @field(() => Int, 'Quantas são.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A soma dos valores das causas.')
  valorDaCausa!: Centavos;

  @field(() => DinheiroScalar, 'Tudo o que se recebeu nelas.')
  recebido!: Centavos;

  @field(() => DinheiroScalar, 'A parte que é de honorários.')
  honorarios!: Centavos;

  procuradorId!: string;
}

@Resolver()
export class ExecucoesResolver {
  @query(() => ExecucaoFiscal, VER_EXECUCOES, 'Uma execução fiscal.', { nullable: true })
  execucaoFiscal(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(execucaoPorId, id);
  }

  @query(() => ExecucaoFiscalConnection, VER_EXECUCOES, 'As execuções fiscais.')
  execucoesFiscais(@Ctx() context: Context, @Args(() => ExecucoesArgs) args: ExecucoesArgs) {
    return listar(context, args);
  }

  @query(() => [CarteiraDoProcurador], VER_EXECUCOES, 'As execuções, somadas por procurador e situação.')
  async carteirasDosProcuradores(@Ctx() context: Context) {
    const tx = await context.tx();
    const linhas = await tx.query<CarteiraDoProcurador>(sql`
      select t.procurador_id, ${situacaoEm(tx.hoje)} as situacao, count(*)::int as quantidade,
        sum(t.valor_da_causa)::bigint as valor_da_causa, sum(r.recebido)::bigint as recebido, sum(r.honorarios)::bigint as honorarios
      from execucao_fiscal t ${COM_O_RECEBIDO} group by 1, 2 order by 1, 2`);
    return linhas.map((linha) => ({ ...linha, procurador: () => context.load(procuradorPorId, linha.procuradorId) }));
  }
}

@Resolver(() => Contribuinte)
export class ExecucoesDoContribuinteResolver {
  @resolved(() => ExecucaoFiscalConnection, 'As execuções fiscais contra ele, das últimas para as primeiras.')
  execucoesFiscais(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, sobOContribuinte(id));
  }
}

@Resolver(() => Debito)
export class ExecucaoDoDebitoResolver {
  @resolved(() => ExecucaoFiscal, 'A execução em que está, se não foi descartada nem extinta.', { nullable: true })
  execucaoFiscal(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(execucaoPorDebito, id);
  }
}
