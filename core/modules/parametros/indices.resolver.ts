import { Ctx, Resolver } from 'type-graphql';
import { formatarData, type Mes } from '../../kernel/index.js';
import { INDICES, indicesEmUso, mesesEmFalta } from '../../legislacao/index.js';
import {
  DecimalScalar,
  field,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { informarIndice } from './informar-indice.js';
import { ALTERAR_LEGISLACAO } from './permissoes.js';
import { regrasDe } from './regras.js';

@output('A variação de um índice em um mês.', INHERITED)
@input('A variação de um índice em um mês.', 'MesDoIndiceInput')
class MesDoIndice {
  @field(() => MesScalar, 'O mês.')
  mes!: Mes;

  @field(() => DecimalScalar, 'Em pontos percentuais: `0.33` é 0,33%.')
  variacao!: string;
}

@output('Uma série mensal de inflação ou de juros.', INHERITED)
class Indice {
  @field(() => String, 'O nome curto, como `ipca`.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'Quem o publica.')
  fonte!: string;

  @field(() => Boolean, 'Se os acréscimos de mora do município dependem dele.')
  emUso!: boolean;

  @field(() => MesScalar, 'O último mês conhecido. Os seguintes contam como zero até serem informados.')
  ultimoMes!: Mes;

  @field(() => [MesScalar], 'Os meses que já deviam ter sido informados.')
  mesesEmFalta!: Mes[];

  @optional(() => String, 'Se está em uso e lhe faltam meses: o que isso faz à cobrança.')
  aviso!: string | null;

  @field(() => [MesDoIndice], 'Todos os meses, em ordem.')
  meses!: readonly MesDoIndice[];
}

@input('Meses de um índice, novos ou corrigidos. São gravados todos, ou nenhum.')
class InformarIndiceInput {
  @field(() => String, 'O código do índice.')
  indice!: string;

  @field(() => [MesDoIndice], 'Em qualquer ordem, sem deixar lacuna na série.')
  meses!: MesDoIndice[];

  @optional(() => String, 'Por que se corrige um mês. Exigido se algum já consta com outro valor.')
  motivo?: string | null;
}

const IndicePayload = payloadOf('Indice', 'indice', () => Indice);

function avisoDe({ codigo, nome }: (typeof INDICES)[number], ultimoMes: Mes, faltam: number): string {
  const falta = faltam === 1 ? 'O mês que falta conta' : `Os ${faltam} meses que faltam contam`;
  const efeito =
    codigo === 'selic'
      ? 'o teto da correção e dos juros fica mais baixo, e as guias em atraso podem sair por menos do que é devido'
      : 'as guias em atraso saem sem a correção desse período';
  return `O índice ${nome} só está informado até ${formatarData(ultimoMes)}. ${falta} como zero: ${efeito}.`;
}

@Resolver()
export class IndicesResolver {
  @query(() => [Indice], SIGNED_IN, 'As séries de índices, com os meses que o município acrescentou.')
  async indices(@Ctx() context: Context): Promise<Indice[]> {
    const tx = await context.tx();
    const regras = await regrasDe(tx);
    const usados = indicesEmUso(regras);
    return INDICES.map((indice) => {
      const { ultimoMes, meses } = regras.serie(indice.codigo);
      const [emUso, faltam] = [usados.includes(indice.codigo), mesesEmFalta(regras, indice.codigo, tx.hoje)];
      const aviso = emUso && faltam.length > 0 ? avisoDe(indice, ultimoMes, faltam.length) : null;
      return { ...indice, emUso, ultimoMes, mesesEmFalta: faltam, aviso, meses };
    });
  }

  @mutation(() => IndicePayload, ALTERAR_LEGISLACAO, 'Acrescenta ou corrige meses de um índice.')
  async informarIndice(@Ctx() context: Context, @inputArg(() => InformarIndiceInput) pedido: InformarIndiceInput) {
    await context.act('informarIndice', pedido, (act) => informarIndice(act, pedido));
    return { indice: (await this.indices(context)).find(({ codigo }) => codigo === pedido.indice) };
  }
}
