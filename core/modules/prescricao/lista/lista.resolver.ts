import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  mutation,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
  type Order,
} from '../../../platform/index.js';
import { Debito, debitoPorId } from '../../debitos/index.js';
import { VER_PRESCRICAO } from '../permissoes.js';
import type { SituacaoDaPrescricao } from '../prazo.js';
import { SituacaoEnum } from '../prescricao.js';
import { apurarPrescricoes } from './apurar-prazos.js';
import { condicaoDe, FiltroDePrescricoes, situacaoDoPrazo } from './filtro.js';

@output('Um débito em aberto que prescreveu ou prescreve em até um ano, como foi apurado por último.', VER_PRESCRICAO)
export class PrazoDePrescricao {
  @field(() => ID, 'O identificador do débito.')
  id!: string;

  @field(() => SituacaoEnum, 'Como está hoje.')
  situacao!: SituacaoDaPrescricao;

  @field(() => DataScalar, 'O último dia para cobrar, na leitura mais prudente.')
  ultimoDia!: Data;

  @field(() => DinheiroScalar, 'O que se devia no dia da apuração, com os acréscimos.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia da apuração.')
  apuradoEm!: Data;

  lancamentoId!: string;
  origemId!: string;
  origemTipo!: string;
}

@output('Quantos débitos da lista de prescrição atendem a um filtro, e quanto somam.', INHERITED)
class TotalDePrescricoes {
  @field(() => Int, 'Quantos são.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A soma, com os acréscimos.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia da apuração mais antiga dentre eles.')
  apuradoEm!: Data;
}

const ORDENS = {
  VALOR: { by: sql`t.valor`, type: 'bigint', descending: true },
  ULTIMO_DIA: { by: sql`t.ultimo_dia`, type: 'date' },
} satisfies Record<string, Order>;
const Ordem = enumOf('OrdemDePrescricoes', 'Como ordenar.', {
  VALOR: 'Os maiores primeiro.',
  ULTIMO_DIA: 'Pelo último dia.',
});

@ArgsType()
class PrescricoesArgs extends PageArgs {
  @optional(() => FiltroDePrescricoes, 'Quais listar.')
  filtro?: FiltroDePrescricoes | null;

  @optional(() => Ordem, 'Pelo valor, se omitida.')
  ordem?: keyof typeof ORDENS | null;
}

const PrazoConnection = connectionOf(PrazoDePrescricao);

@Resolver(() => PrazoDePrescricao)
export class ListaDePrescricoesResolver {
  @query(() => PrazoConnection, VER_PRESCRICAO, 'O que prescreveu ou prescreve em até um ano. É apurada todo dia.')
  async prescricoes(@Ctx() context: Context, @Args(() => PrescricoesArgs) args: PrescricoesArgs) {
    const { hoje } = await context.tx();
    return paginate(context, args, {
      from: sql`prazo_de_prescricao t`,
      select: sql`t.*, ${situacaoDoPrazo(hoje)} as situacao`,
      where: [condicaoDe(args.filtro, hoje)],
      order: ORDENS[args.ordem ?? 'VALOR'],
    });
  }

  @query(() => TotalDePrescricoes, VER_PRESCRICAO, 'A soma de `prescricoes`. Nula se nenhum débito atende ao filtro.', {
    nullable: true,
  })
  async totalDePrescricoes(
    @Ctx() context: Context,
    @optionalArg('filtro', () => FiltroDePrescricoes, 'Quais somar.') filtro?: FiltroDePrescricoes | null,
  ) {
    const tx = await context.tx();
    return tx.first(sql`
      select count(*)::int as quantidade, sum(valor)::bigint as valor, min(apurado_em) as apurado_em
      from prazo_de_prescricao t where ${condicaoDe(filtro, tx.hoje)} having count(*) > 0`);
  }

  @resolved(() => Debito, 'O débito, cuja `prescricao` é sempre a de agora.')
  debito(@Root() { id }: PrazoDePrescricao, @Ctx() context: Context) {
    return context.load(debitoPorId, id);
  }

  @mutation(() => TarefaPayload, VER_PRESCRICAO, 'Apura agora a lista de `prescricoes`.')
  async apurarPrescricoes(@Ctx() context: Context) {
    const id = await context.act(apurarPrescricoes.tipo, {}, (act) => startTarefa(act, apurarPrescricoes, {}));
    return tarefaPayload(context, id);
  }
}
