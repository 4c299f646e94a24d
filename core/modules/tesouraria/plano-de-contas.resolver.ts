import { Ctx, Resolver } from 'type-graphql';
import { agrupar, comparar, distintos, encontrado, garantido } from '../../kernel/index.js';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  sql,
  type Context,
  type Tx,
} from '../../platform/index.js';
import { ultimoDiaFechado } from '../debitos/index.js';
import { chaveDe, classificar, formatarNatureza, tipoDe } from './classificar.js';
import { diasAbertos } from './linhas.js';
import { ALTERAR_CONTAS, VER_TESOURARIA } from './permissoes.js';
import { formaContabil, planoDeContas, salvarContas, type PlanoDeContas as Plano } from './plano-de-contas.js';
import { somasDoRazao, type Soma } from './somas-do-razao.js';

@output('As contas do PCASP de uma natureza de receita, ou de uma linha que não tem natureza.', INHERITED)
class ItemDoPlanoDeContas {
  @field(() => String, 'Os oito dígitos da natureza ou, sem ela, o código da linha.')
  chave!: string;

  @optional(() => String, 'A natureza de receita, com pontos.')
  natureza!: string | null;

  @field(() => String, 'As receitas que caem nela.')
  nome!: string;

  @field(() => String, 'O que o último dígito da natureza quer dizer; vazio sem ela.')
  tipo!: string;

  @optional(() => String, 'A conta de ativo ou de passivo, como a do crédito a receber.')
  contaPatrimonial!: string | null;

  @optional(() => String, 'A conta de variação patrimonial.')
  contaDeResultado!: string | null;

  @field(() => Boolean, 'Se são as contas que vêm com o Erário, que ninguém do município confirmou.')
  contasDeExemplo!: boolean;

  @field(() => Boolean, 'Se já teve movimento.')
  emUso!: boolean;
}

@output('Como os dias ainda abertos vão para a contabilidade. Um dia fechado guarda o que valia então.', VER_TESOURARIA)
class PlanoDeContas {
  @field(() => Boolean, 'Se multas e juros saem em tipos próprios (5 a 8), em vez de juntos (2 e 4).')
  multaEJurosSeparados!: boolean;

  @field(() => [ItemDoPlanoDeContas], 'Por natureza; no fim, as linhas que não a têm.')
  itens!: ItemDoPlanoDeContas[];
}

@input('As contas de um item do plano. Sem nenhuma, ele fica sem conta.')
class SalvarContasInput {
  @field(() => String, 'A chave do item.')
  chave!: string;

  @optional(() => String, 'A conta de ativo ou de passivo.')
  contaPatrimonial?: string | null;

  @optional(() => String, 'A conta de variação patrimonial.')
  contaDeResultado?: string | null;
}

@input('Como multas e juros vão para a contabilidade.')
class DefinirFormaContabilInput {
  @field(() => Boolean, 'Se saem em tipos próprios.')
  multaEJurosSeparados!: boolean;
}

type Caso = Parameters<typeof classificar>[0];

/** Whatever a tributo can come to, the principal of the town's own receitas, and the lines that any town has. */
function casosPossiveis({ receitas }: Plano): Caso[] {
  const dasReceitas = [...receitas.values()].flatMap(({ codigo: receita, propria }) =>
    (propria ? [false] : [false, true]).flatMap((dividaAtiva) =>
      (propria ? (['principal'] as const) : (['principal', 'multa', 'juros'] as const)).map((componente): Caso => ({
        destino: 'receita',
        receita,
        componente,
        dividaAtiva,
      })),
    ),
  );
  const outros = (['credito', 'nao_identificado', 'tarifa'] as const).map((destino): Caso => ({
    destino,
    receita: null,
    componente: null,
    dividaAtiva: false,
  }));
  const daCobranca = dasReceitas
    .slice(0, 1)
    .flatMap((caso) => (['honorarios', 'custas'] as const).map((componente) => ({ ...caso, componente })));
  return [...dasReceitas, ...daCobranca, ...outros];
}

async function listarPlano(tx: Tx): Promise<PlanoDeContas> {
  const plano = await planoDeContas(tx);
  const campos = sql`destino, receita, componente, divida_ativa`;
  const abertas = somasDoRazao(diasAbertos(await ultimoDiaFechado(tx)));
  const usados = await tx.query<Soma>(
    sql`select ${campos} from linha_fechada union select ${campos} from (${abertas}) a`,
  );
  const classes = (casos: readonly Caso[]) => casos.map((caso) => classificar(caso, plano));
  const emUso = new Set(classes(usados).map(chaveDe));
  const itens = [...agrupar(classes([...casosPossiveis(plano), ...usados]), chaveDe)].map(([chave, suas]) => {
    const { natureza } = garantido(suas[0]);
    return {
      ...{ chave, natureza: natureza && formatarNatureza(natureza), tipo: tipoDe(natureza), emUso: emUso.has(chave) },
      nome: distintos(suas.map(({ nome }) => nome)).join('; '),
      ...plano.contasDe(chave),
    };
  });
  itens.sort((a, b) => comparar(a.natureza ?? a.nome, b.natureza ?? b.nome));
  return { multaEJurosSeparados: plano.multaEJurosSeparados, itens };
}

const PlanoPayload = payloadOf('PlanoDeContas', 'plano', () => PlanoDeContas);

@Resolver()
export class PlanoDeContasResolver {
  @query(() => PlanoDeContas, VER_TESOURARIA, 'As contas do PCASP de cada natureza de receita.')
  async planoDeContas(@Ctx() context: Context) {
    return listarPlano(await context.tx());
  }

  @mutation(() => PlanoPayload, ALTERAR_CONTAS, 'Define as contas de um item, para os dias ainda abertos.')
  async salvarContas(@Ctx() context: Context, @inputArg(() => SalvarContasInput) pedido: SalvarContasInput) {
    await context.act('salvarContas', pedido, async (act) => {
      const item = (await listarPlano(act)).itens.find(({ chave }) => chave === pedido.chave);
      encontrado(item, 'esse item no plano de contas', 'chave');
      await salvarContas(act, pedido);
    });
    return { plano: await this.planoDeContas(context) };
  }

  @mutation(() => PlanoPayload, ALTERAR_CONTAS, 'Junta ou separa multas e juros, para os dias ainda abertos.')
  async definirFormaContabil(
    @Ctx() context: Context,
    @inputArg(() => DefinirFormaContabilInput) { multaEJurosSeparados }: DefinirFormaContabilInput,
  ) {
    await context.act('definirFormaContabil', {}, (act) => formaContabil.save(act, { multaEJurosSeparados }));
    return { plano: await this.planoDeContas(context) };
  }
}
