import { Ctx, Resolver } from 'type-graphql';
import {
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  sql,
  type Context,
} from '../../platform/index.js';
import { ESPECIES_DE_RECEITA } from './parametros.entity.js';
import { ALTERAR_RECEITAS } from './permissoes.js';
import { salvarReceita } from './receitas.js';

const Especie = enumOf('EspecieDeReceita', 'De que espécie é uma receita.', ESPECIES_DE_RECEITA);

@output('Uma linha da cobrança e da contabilidade do município.', INHERITED)
export class Receita {
  @field(() => String, 'O nome curto, como `coleta_de_lixo`.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => Especie, 'A espécie.')
  especie!: string;

  @optional(() => String, 'A natureza de receita do principal, com oito dígitos. Nula se é extraorçamentária.')
  natureza!: string | null;

  @field(() => Boolean, 'Se foi o município que a criou, fora dos tributos da sua legislação.')
  propria!: boolean;
}

@input('Uma receita do próprio município, nova ou alterada.')
class SalvarReceitaInput {
  @optional(() => String, 'O código da receita a alterar. Omita-o para criar uma.')
  codigo?: string | null;

  @field(() => String, 'O nome, com até 60 caracteres.')
  nome!: string;

  @field(() => Especie, 'A espécie.')
  especie!: keyof typeof ESPECIES_DE_RECEITA;

  @optional(() => String, 'Os oito dígitos da natureza de receita do principal, com ou sem pontos.')
  natureza?: string | null;
}

const ReceitaPayload = payloadOf('Receita', 'receita', () => Receita);

@Resolver()
export class ReceitasResolver {
  @query(() => [Receita], SIGNED_IN, 'As receitas: primeiro as dos tributos, depois as que o município criou.')
  async receitas(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from receita order by propria, nome`);
  }

  @mutation(() => ReceitaPayload, ALTERAR_RECEITAS, 'Cria ou altera uma receita que não é de nenhum tributo.')
  async salvarReceita(@Ctx() context: Context, @inputArg(() => SalvarReceitaInput) pedido: SalvarReceitaInput) {
    return { receita: await context.act('salvarReceita', pedido, (act) => salvarReceita(act, pedido)) };
  }
}
