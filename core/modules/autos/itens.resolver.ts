import { Ctx, Resolver, Root } from 'type-graphql';
import { garantido, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import { descreverReducoes } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  MesScalar,
  optional,
  output,
  resolved,
  type Context,
} from '../../platform/index.js';
import { Debito } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { AutoInfracao, autoLegivelPorId, autoPorId, decaiu, ItemDoAuto, itemPorId } from './auto.js';
import { debitosPorItem, ehDeAuto } from './cobranca/origem.js';
import { ContaDoItem, posicaoPorItem, SituacaoDoItemEnum } from './cobranca/posicao.js';
import { Infracao, infracaoPorId } from './infracoes/infracao.js';

@output('Um período ou um dia de que um item de um auto trata.', INHERITED)
class PeriodoDoItem {
  @field(() => DataScalar, 'O dia do fato.')
  dia!: Data;

  @optional(() => MesScalar, 'O mês, se o fato é mensal.')
  competencia!: Mes | null;

  @optional(() => String, 'O nome da receita exigida.')
  receita!: string | null;

  @optional(() => DataScalar, 'Quando o tributo deveria ter sido pago.')
  vencimento!: Data | null;

  @optional(() => DinheiroScalar, 'A base de cálculo.')
  base!: Centavos | null;

  @field(() => DinheiroScalar, 'O tributo exigido.')
  tributo!: Centavos;

  @field(() => DinheiroScalar, 'A sua parte da multa.')
  multa!: Centavos;

  @field(() => Boolean, 'Se decaiu antes da ciência, e por isso não foi lançado.')
  decaido!: boolean;
}

@Resolver(() => ItemDoAuto)
export class ItensDoAutoResolver {
  @resolved(() => AutoInfracao, 'O seu auto.')
  auto(@Root() { autoId }: ItemDoAuto, @Ctx() context: Context) {
    return context.load(autoPorId, autoId);
  }

  @resolved(() => Infracao, 'A infração, com a regra do seu primeiro fato.')
  infracao(@Root() { infracaoId }: ItemDoAuto, @Ctx() context: Context) {
    return context.load(infracaoPorId, infracaoId);
  }

  @resolved(() => String, 'O nome dela.')
  async nomeDaInfracao(@Root() { infracaoId }: ItemDoAuto, @Ctx() context: Context) {
    return garantido(await context.load(infracaoPorId, infracaoId)).nome;
  }

  @resolved(() => DinheiroScalar, 'O tributo e a multa, como foram lavrados.')
  total(@Root() { tributo, multa }: ItemDoAuto) {
    return tributo + multa;
  }

  @resolved(() => [PeriodoDoItem], 'Os seus períodos, do mais antigo ao mais novo.')
  async periodos(@Root() { autoId, fatos, parcelas }: ItemDoAuto, @Ctx() context: Context): Promise<PeriodoDoItem[]> {
    const { cienteEm } = garantido(await context.load(autoPorId, autoId));
    const regras = await regrasDe(await context.tx());
    return fatos.map((fato, indice) => {
      const parcela = parcelas[indice];
      return {
        ...fato,
        receita: parcela ? regras.nomeDaReceita(parcela.receita) : null,
        vencimento: parcela?.vencimento ?? null,
        base: parcela ? BigInt(parcela.base) : null,
        tributo: BigInt(fato.tributo),
        multa: BigInt(fato.multa),
        decaido: decaiu(fato, cienteEm),
      };
    });
  }

  @resolved(() => [String], 'As reduções da multa que o auto prometeu, em frases.')
  reducoes(@Root() { reducoes, multa }: ItemDoAuto) {
    return multa > 0n ? descreverReducoes(reducoes) : [];
  }

  @resolved(() => SituacaoDoItemEnum, 'Como está hoje.')
  async situacao(@Root() { id }: ItemDoAuto, @Ctx() context: Context) {
    return (await context.load(posicaoPorItem, id)).situacao;
  }

  @resolved(() => DinheiroScalar, 'O que resta do tributo e da multa, sem acréscimos nem redução.')
  async saldo(@Root() { id }: ItemDoAuto, @Ctx() context: Context) {
    return (await context.load(posicaoPorItem, id)).saldo;
  }

  @resolved(() => DinheiroScalar, 'O que já foi pago, com os acréscimos.')
  async pago(@Root() { id }: ItemDoAuto, @Ctx() context: Context) {
    return (await context.load(posicaoPorItem, id)).pago;
  }

  @resolved(() => ContaDoItem, 'O que o quita hoje. Nulo se não há o que pagar por uma guia comum.', { nullable: true })
  async conta(@Root() { id }: ItemDoAuto, @Ctx() context: Context) {
    return (await context.load(posicaoPorItem, id)).conta;
  }

  @resolved(() => [Debito], 'Os seus débitos em vigor, pagos ou não: os do tributo, e então o da multa.')
  debitos(@Root() { id }: ItemDoAuto, @Ctx() context: Context) {
    return context.load(debitosPorItem, id);
  }
}

@Resolver(() => Debito)
export class AutoDoDebitoResolver {
  @resolved(() => ItemDoAuto, 'O item de auto que o exige, para quem pode ver o processo.', { nullable: true })
  async itemDoAuto(@Root() debito: Debito, @Ctx() context: Context) {
    const item = ehDeAuto(debito) ? await context.load(itemPorId, debito.origemId) : undefined;
    return item && (await context.load(autoLegivelPorId, item.autoId)) ? item : null;
  }
}
