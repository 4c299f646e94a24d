// What the stock is made of, as it was last worked out.
import { Ctx, Int, Resolver, Root } from 'type-graphql';
import { formatarReais, garantido, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  MesScalar,
  output,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { chavesDe, SITUACOES, VER_ESTOQUE } from './itens.js';

const MAIORES = 50;
const TETOS_DAS_FAIXAS = [500_00n, 2_000_00n, 10_000_00n, 50_000_00n];

/** Records that were merged count as one debtor, even if that happened after the stock was worked out. */
const DEVEDORES = sql`(
  select c.principal_id as contribuinte_id, sum(d.valor)::bigint as valor, sum(d.debitos)::int as debitos
  from devedor_do_estoque d join contribuinte c on c.id = d.contribuinte_id group by c.principal_id) d`;

@output('O estoque da dívida ativa, na última apuração.', VER_ESTOQUE)
class PosicaoDoEstoque {
  @field(() => DataScalar, 'O dia a que se refere.')
  dia!: Data;

  @field(() => MesScalar, 'O mês da primeira inscrição.')
  primeiroMes!: Mes;

  @field(() => MesScalar, 'O último mês apurado.')
  mes!: Mes;
}

@output('O estoque que vem dos débitos de um exercício.', INHERITED)
class EstoqueDoExercicio {
  @field(() => Int, 'O exercício.')
  exercicio!: number;

  @field(() => DinheiroScalar, 'Com os acréscimos.')
  valor!: Centavos;
}

@output('Os devedores cuja dívida ativa, somada, fica em uma faixa de valor.', INHERITED)
class FaixaDoEstoque {
  @field(() => String, 'A faixa, em palavras.')
  nome!: string;

  @field(() => Int, 'Quantos são.')
  devedores!: number;

  @field(() => DinheiroScalar, 'Quanto devem, com os acréscimos.')
  valor!: Centavos;
}

@output('Quanto uma pessoa tem em dívida ativa, como primeira devedora dos seus termos.', VER_ESTOQUE)
export class DevedorDoEstoque {
  @field(() => Int, 'Quantos débitos.')
  debitos!: number;

  @field(() => DinheiroScalar, 'Com os acréscimos.')
  valor!: Centavos;

  contribuinteId!: string;
}

const emReais = (valor: Centavos) => formatarReais(valor).replace(/,00$/, '');

function nomeDaFaixa(faixa: number): string {
  const [piso, teto] = [TETOS_DAS_FAIXAS[faixa - 1], TETOS_DAS_FAIXAS[faixa]];
  if (!teto) return `Acima de ${emReais(garantido(piso))}`;
  return piso ? `De ${emReais(piso)} a ${emReais(teto)}` : `Até ${emReais(teto)}`;
}

@Resolver(() => PosicaoDoEstoque)
export class PosicaoDoEstoqueResolver {
  @query(() => PosicaoDoEstoque, VER_ESTOQUE, 'De que é feito o estoque. Nula se nunca foi apurado.', {
    nullable: true,
  })
  async posicaoDoEstoque(@Ctx() context: Context) {
    return (await context.tx()).first(
      sql`select min(mes) as primeiro_mes, max(mes) as mes, max(dia) as dia from mes_do_estoque having count(*) > 0`,
    );
  }

  @resolved(() => [EstoqueDoExercicio], 'Por exercício, do mais antigo ao mais novo.')
  async exercicios(@Root() { mes }: PosicaoDoEstoque, @Ctx() context: Context) {
    return (await context.tx()).query(sql`
      select exercicio, sum(principal + acrescimos)::bigint as valor from linha_do_estoque
      where mes = ${mes} and item = any(${chavesDe(SITUACOES)}) group by exercicio order by exercicio`);
  }

  @resolved(() => [FaixaDoEstoque], 'Pelo total de cada devedor. Cada faixa inclui o seu teto.')
  async faixas(@Ctx() context: Context): Promise<FaixaDoEstoque[]> {
    const somas = await (
      await context.tx()
    ).query<Omit<FaixaDoEstoque, 'nome'> & { faixa: number }>(sql`
      select width_bucket(valor - 1, ${TETOS_DAS_FAIXAS.map(String)}::bigint[]) as faixa, count(*)::int as devedores,
        sum(valor)::bigint as valor
      from ${DEVEDORES} group by 1`);
    return Array.from({ length: TETOS_DAS_FAIXAS.length + 1 }, (_, faixa) => ({
      nome: nomeDaFaixa(faixa),
      ...(somas.find((soma) => soma.faixa === faixa) ?? { devedores: 0, valor: 0n }),
    }));
  }

  @resolved(() => [DevedorDoEstoque], `Os ${MAIORES} que mais devem.`)
  async maioresDevedores(@Ctx() context: Context) {
    return (await context.tx()).query(
      sql`select * from ${DEVEDORES} order by valor desc, contribuinte_id limit ${MAIORES}`,
    );
  }
}

@Resolver(() => DevedorDoEstoque)
export class DevedorDoEstoqueResolver {
  @resolved(() => Contribuinte, 'A pessoa.')
  contribuinte(@Root() { contribuinteId }: DevedorDoEstoque, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}
