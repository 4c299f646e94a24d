import { Ctx, Int, Resolver, Root } from 'type-graphql';
import { entradaInvalida, formatarData, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import { calcularEncargos, type Encargos, type MudancaDeFase } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  optional,
  optionalArg,
  output,
  query,
  resolved,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { atualizar, descreverEncargos, explicarEncargosDe } from './atualizar.js';
import { comoEstavamEm, vencimentoEm } from './concessao.js';
import { Debito } from './debito.js';
import { totalDe } from './linhas.js';
import { lancadoEmPorDebito, principalLancado, saldoEm, saldoPorDebito } from './saldos.js';

@output('Um índice que ainda não foi publicado até o fim do atraso.', INHERITED)
export class IndiceIncompleto {
  @field(() => String, 'O código do índice.')
  indice!: string;

  @field(() => MesScalar, 'O último mês usado. Os seguintes contaram como zero.')
  ultimoMes!: Mes;
}

@output('O que a regra do município cobraria se não houvesse o teto da SELIC.', INHERITED)
class EncargosSemTeto {
  @field(() => DinheiroScalar, 'A correção monetária.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'Os juros de mora.')
  juros!: Centavos;
}

@output('Quanto um valor custa em certo dia.', INHERITED)
class Atualizacao {
  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção monetária.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'Os juros de mora.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'A multa de mora.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'Os honorários advocatícios.')
  honorarios!: Centavos;

  @field(() => DinheiroScalar, 'As custas processuais.')
  custas!: Centavos;

  @field(() => DinheiroScalar, 'O principal e os seus acréscimos.')
  total!: Centavos;

  @field(() => Int, 'Contados do vencimento; zero até o primeiro dia útil a partir dele.')
  diasDeAtraso!: number;

  @field(() => DinheiroScalar, 'O que a SELIC rende no período: o máximo de correção e juros somados (STF, Tema 1217).')
  teto!: Centavos;

  @field(() => Boolean, 'Se o teto reduziu a correção ou os juros.')
  tetoAplicado!: boolean;

  @field(() => EncargosSemTeto, 'A correção e os juros antes do teto.')
  semTeto!: EncargosSemTeto;

  @field(() => [IndiceIncompleto], 'Os índices a que faltam meses recentes.')
  indicesIncompletos!: IndiceIncompleto[];

  @field(() => Boolean, 'Se o cálculo usou valores de exemplo.')
  exemplo!: boolean;
}

@input('Um valor pago em atraso.')
class SimularAtualizacaoInput {
  @field(() => String, 'O código do tributo, como `iptu`.')
  tributo!: string;

  @field(() => DinheiroScalar, 'O valor no vencimento.')
  principal!: Centavos;

  @field(() => DataScalar, 'O vencimento.')
  vencimento!: Data;

  @field(() => DataScalar, 'O dia do pagamento.')
  pagamento!: Data;

  @optional(() => Int, 'O exercício; o ano do vencimento, se omitido.')
  exercicio?: number | null;

  @optional(() => DataScalar, 'O dia da inscrição em dívida ativa. Cada fase conta do dia seguinte.')
  inscritoEm?: Data | null;

  @optional(() => DataScalar, 'O dia do protesto.')
  protestadoEm?: Data | null;

  @optional(() => DataScalar, 'O dia do ajuizamento.')
  ajuizadoEm?: Data | null;
}

const DATAS_DAS_FASES = [
  ['divida_ativa', 'inscritoEm'],
  ['protesto', 'protestadoEm'],
  ['execucao', 'ajuizadoEm'],
] as const;

function fasesDe(pedido: SimularAtualizacaoInput): MudancaDeFase[] {
  const fases: MudancaDeFase[] = [];
  for (const [fase, campo] of DATAS_DAS_FASES) {
    const desde = pedido[campo];
    if (!desde) continue;
    if (desde < (fases.at(-1)?.desde ?? pedido.vencimento))
      throw entradaInvalida(campo, 'As datas devem vir nesta ordem: vencimento, inscrição, protesto e ajuizamento.');
    fases.push({ fase, desde });
  }
  return fases;
}

function comPrincipal(encargos: Encargos): Atualizacao {
  const { total, correcao, juros, multa, honorarios, custas } = encargos;
  return { ...encargos, principal: total - correcao - juros - multa - honorarios - custas };
}

@Resolver(() => Debito)
export class AtualizacaoResolver {
  @query(() => Atualizacao, SIGNED_IN, 'Os encargos de um valor qualquer, pela lei do município.')
  async simularAtualizacao(
    @Ctx() context: Context,
    @inputArg(() => SimularAtualizacaoInput) pedido: SimularAtualizacaoInput,
  ) {
    const entrada = { ...pedido, exercicio: pedido.exercicio ?? undefined, fases: fasesDe(pedido) };
    return comPrincipal(calcularEncargos(await regrasDe(await context.tx()), entrada));
  }

  @resolved(() => Atualizacao, 'Quanto quita o saldo de hoje.')
  async atualizado(
    @Root() debito: Debito,
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, 'O dia do pagamento; hoje, se omitido.') em?: Data | null,
  ) {
    const saldo = await context.load(saldoPorDebito, debito.id);
    const tx = await context.tx();
    return comPrincipal(atualizar(await regrasDe(tx), debito, saldo, em ?? tx.hoje).encargos);
  }

  @resolved(() => [String], 'Como cada encargo é calculado, desde quando e com que base legal, em frases.')
  async formaDeCalculo(@Root() debito: Debito, @Ctx() context: Context) {
    const tx = await context.tx();
    return descreverEncargos(await regrasDe(tx), debito, tx.hoje);
  }

  @resolved(() => [String], 'Por que custa o que custa em certo dia, em frases para o contribuinte.')
  async explicacao(
    @Root() atual: Debito,
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, 'O dia, como no extrato; hoje, se omitido.') em?: Data | null,
  ) {
    const tx = await context.tx();
    const [regras, dia] = [await regrasDe(tx), em ?? tx.hoje];
    const debito = dia < tx.hoje ? { ...atual, concessoes: comoEstavamEm(atual.concessoes, dia) } : atual;
    const { id, vencimentoOriginal } = debito;
    const lancadoEm = dia < tx.hoje ? await context.load(lancadoEmPorDebito, id) : undefined;
    // The ledger had nothing yet, but the tax and its charges run from the due date, not from the billing.
    const antesDeLancado = lancadoEm !== undefined && dia < lancadoEm;
    const principal = totalDe(
      await (antesDeLancado ? context.load(principalLancado, id) : saldoEm(context, id, dia < tx.hoje ? dia : null)),
    );
    const vencimento = vencimentoEm(debito, dia);
    const prorrogado = `O vencimento foi prorrogado de ${formatarData(vencimentoOriginal)} para ${formatarData(vencimento)}.`;
    return [
      ...(antesDeLancado
        ? [
            `Este débito só foi lançado em ${formatarData(lancadoEm)}. A conta mostra quanto custaria em ${formatarData(dia)}.`,
          ]
        : []),
      ...(vencimento === vencimentoOriginal ? [] : [prorrogado]),
      ...explicarEncargosDe(regras, debito, principal, dia),
    ];
  }
}
