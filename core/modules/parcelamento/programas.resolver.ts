import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { Decimal, escreverDinheiro, type Centavos, type Data } from '../../kernel/index.js';
import { ehDoDia, ENCARGOS, limitesEm, limitesPorExtenso, type Fase, type Programa } from '../../legislacao/index.js';
import {
  AlteracaoConnection,
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  enumOf,
  field,
  historicoDe,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  PageArgs,
  payloadOf,
  query,
  resolved,
  sharedFields,
  sql,
  versionOf,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { FaseEnum } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { VER_PARCELAMENTOS } from './parcelamento.js';
import { lerProgramas, MANTER_PROGRAMAS, salvarPrograma, type ProgramaGuardado } from './programas.js';

export const PESSOAS = { fisica: 'Pessoa física.', juridica: 'Pessoa jurídica.' };
export const IMPUTACOES = {
  mais_antigo: 'O débito mais antigo que resta.',
  proporcional: 'A mesma fração de todos os débitos.',
};
export const SUSPENSOES = { assinatura: 'Desde a assinatura.', primeiro_pagamento: 'Desde o primeiro pagamento.' };
const PessoaEnum = enumOf('PessoaDoPrograma', 'A quem um programa se destina.', PESSOAS);
const ImputacaoEnum = enumOf('ImputacaoDasPrestacoes', 'O que cada prestação paga.', IMPUTACOES);
const SuspensaoEnum = enumOf('SuspensaoPeloParcelamento', 'Desde quando um acordo suspende a cobrança.', SUSPENSOES);

const A_FAIXA = 'Os descontos, em percentual de cada acréscimo, de um acordo de até tantas prestações.';

@output(A_FAIXA, INHERITED)
@input(A_FAIXA, 'FaixaDeDescontoInput')
class FaixaDeDesconto {
  @field(() => Int, 'O número de prestações até o qual ela vale, sem contar a entrada.')
  ate!: number;

  @optional(() => DecimalScalar, 'Na correção monetária.')
  correcao?: string | null;

  @optional(() => DecimalScalar, 'Na multa de mora.')
  multa?: string | null;

  @optional(() => DecimalScalar, 'Nos juros de mora.')
  juros?: string | null;

  @optional(() => DecimalScalar, 'Nos honorários.')
  honorarios?: string | null;

  @optional(() => DecimalScalar, 'Nas custas.')
  custas?: string | null;
}

@sharedFields()
@input('As condições de um programa.', 'CondicoesDoProgramaInput')
abstract class CondicoesDoPrograma {
  @field(() => String, 'Como as pessoas o conhecem: `REFIS 2027`.')
  nome!: string;

  @field(() => String, 'A lei que o institui (CTN, art. 155-A).')
  fundamento!: string;

  @field(() => DataScalar, 'O primeiro dia de adesão.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último.')
  fim?: Data | null;

  @field(() => Boolean, 'Se o contribuinte pode aderir sozinho, pelo portal.')
  noPortal!: boolean;

  @field(() => [String], 'Os códigos dos tributos e das receitas que abrange. Vazia, todos.')
  tributos!: readonly string[];

  @field(() => Boolean, 'Se um acordo pode reunir tributos diferentes.')
  misturaTributos!: boolean;

  @field(() => [FaseEnum], 'As fases em que um débito pode estar.')
  fases!: readonly Fase[];

  @optional(() => Int, 'O primeiro exercício que abrange.')
  primeiroExercicio?: number | null;

  @optional(() => Int, 'O último.')
  ultimoExercicio?: number | null;

  @field(() => Boolean, 'Se só aceita débitos vencidos.')
  somenteVencidos!: boolean;

  @optional(() => DataScalar, 'Só os débitos com vencimento até este dia.')
  vencidosAte?: Data | null;

  @optional(() => PessoaEnum, 'Só para estas pessoas.')
  pessoa?: Programa['pessoa'];

  @field(() => Int, 'Em quantos acordos um débito pode já ter estado.')
  reparcelamentos!: number;

  @field(() => DecimalScalar, 'A menor entrada, em percentual da dívida já com os descontos.')
  entradaMinima!: string;

  @field(() => DecimalScalar, 'A mesma, se algum débito já foi parcelado. Vale a maior das duas.')
  entradaNoReparcelamento!: string;

  @field(() => DinheiroScalar, 'A menor prestação, e a menor entrada. Não vale para o pagamento à vista.')
  prestacaoMinima!: Centavos;

  @field(() => Int, 'O menor número de prestações, sem contar a entrada. Uma só é o pagamento à vista.')
  minimoDePrestacoes!: number;

  @field(() => Int, 'O maior.')
  maximoDePrestacoes!: number;

  @field(() => Int, 'Em até quantos dias depois do acordo vence o primeiro pagamento.')
  diasParaOPrimeiroPagamento!: number;

  @field(() => DecimalScalar, 'Os juros do parcelamento, em percentual ao mês.')
  jurosAoMes!: string;

  @field(() => Boolean, 'Se são compostos, como na tabela Price.')
  capitalizados!: boolean;

  @field(
    () => [FaixaDeDesconto],
    'Os descontos, de menos para mais prestações. Depois da última faixa não há desconto.',
  )
  faixas!: readonly FaixaDeDesconto[];

  @field(() => ImputacaoEnum, 'O que cada prestação paga.')
  imputacao!: Programa['imputacao'];

  @field(() => SuspensaoEnum, 'Desde quando a cobrança fica suspensa (CTN, art. 151, VI).')
  suspendeDesde!: Programa['suspendeDesde'];

  @field(() => DecimalScalar, 'A multa da prestação paga com atraso, de até 20%.')
  multaPorAtraso!: string;

  @field(() => DecimalScalar, 'Os seus juros, em percentual por virada de mês, limitados à SELIC.')
  jurosPorMesDeAtraso!: string;

  @field(() => Int, 'Quantas prestações em atraso descumprem o acordo.')
  prestacoesParaRescindir!: number;

  @field(() => Int, 'Quantos dias de atraso de uma só se toleram.')
  diasParaRescindir!: number;

  @field(() => Int, 'Quantos dias o aviso dá para pagar o atraso, antes da rescisão.')
  diasDeAviso!: number;
}

@output('As condições em que uma lei deixa parcelar: o parcelamento ordinário, ou um REFIS.', VER_PARCELAMENTOS)
export class ProgramaDeParcelamento extends CondicoesDoPrograma {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Boolean, 'Se ainda é o exemplo que veio com a instalação, sem lei que o institua.')
  exemplo!: boolean;
}

@input('Um programa novo, ou como um que existe deve ficar.')
class SalvarProgramaDeParcelamentoInput extends CondicoesDoPrograma {
  @optional(() => ID, 'O programa a alterar.')
  id?: string | null;

  @optional(() => Int, 'A versão que se estava vendo, para não desfazer a alteração de outra pessoa.')
  versao?: number | null;
}

@output('O que a legislação do município exige de todo parcelamento, e nenhum programa afasta.', INHERITED)
class LimitesDoParcelamento {
  @field(() => [String], 'Cada limite, em uma frase.')
  regras!: string[];

  @field(() => String, 'De onde eles vêm.')
  fundamento!: string;
}

const noGrafo = (programa: ProgramaGuardado): ProgramaDeParcelamento => ({
  ...programa,
  prestacaoMinima: Decimal.de(programa.prestacaoMinima).emCentavos(),
});

export const programaPorId: Batch<string, ProgramaDeParcelamento | undefined> = async (tx, ids) => {
  const programas = (await lerProgramas(tx, sql`id = any(${ids})`)).map(noGrafo);
  return ids.map((id) => programas.find((programa) => programa.id === id));
};

const soOQueHa = (faixa: FaixaDeDesconto) => ({
  ate: faixa.ate,
  ...Object.fromEntries(ENCARGOS.flatMap((encargo) => (faixa[encargo] ? [[encargo, faixa[encargo]] as const] : []))),
});

const ProgramaPayload = payloadOf('SalvarProgramaDeParcelamento', 'programa', () => ProgramaDeParcelamento);

@Resolver(() => ProgramaDeParcelamento)
export class ProgramasResolver {
  @query(
    () => [ProgramaDeParcelamento],
    VER_PARCELAMENTOS,
    'Os programas de parcelamento, dos mais novos aos mais antigos.',
  )
  async programasDeParcelamento(@Ctx() context: Context) {
    return (await lerProgramas(await context.tx())).map(noGrafo);
  }

  @query(() => LimitesDoParcelamento, VER_PARCELAMENTOS, 'Os limites de hoje, se a legislação tem algum.', {
    nullable: true,
  })
  async limitesDoParcelamento(@Ctx() context: Context) {
    const tx = await context.tx();
    const limites = limitesEm((await regrasDe(tx)).legislacao.parcelamento, tx.hoje);
    return limites && { fundamento: limites.fundamento, regras: limitesPorExtenso(limites).map(({ texto }) => texto) };
  }

  @mutation(() => ProgramaPayload, MANTER_PROGRAMAS, 'Cria ou altera um programa. Os acordos já firmados não mudam.')
  async salvarProgramaDeParcelamento(
    @Ctx() context: Context,
    @inputArg(() => SalvarProgramaDeParcelamentoInput) pedido: SalvarProgramaDeParcelamentoInput,
  ) {
    const informados = Object.fromEntries(
      Object.entries(pedido).filter(([, valor]) => valor !== undefined),
    ) as typeof pedido;
    const dados = {
      ...informados,
      prestacaoMinima: escreverDinheiro(pedido.prestacaoMinima),
      faixas: pedido.faixas.map(soOQueHa),
    };
    const id = await context.act('salvarProgramaDeParcelamento', pedido, (act) => salvarPrograma(act, dados));
    return { programa: await context.load(programaPorId, id) };
  }

  @resolved(() => Boolean, 'Se aceita adesões hoje.')
  async aberto(@Root() { inicio, fim = null }: ProgramaDeParcelamento, @Ctx() context: Context) {
    return ehDoDia({ inicio, fim }, (await context.tx()).hoje);
  }

  @resolved(() => Int, 'Quantas alterações já teve.')
  versao(@Root() { id }: ProgramaDeParcelamento, @Ctx() context: Context) {
    return context.load(versionOf, id);
  }

  @resolved(() => AlteracaoConnection, 'Quem o alterou, e o quê.')
  historico(@Root() { id }: ProgramaDeParcelamento, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    return historicoDe(context, args, id);
  }
}
