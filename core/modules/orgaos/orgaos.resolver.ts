import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { Receita, receitaPorCodigo } from '../parametros/index.js';
import { GERENCIAR_ORGAOS, Orgao, ReceitaDoOrgao, VER_ORGAOS } from './orgao.entity.js';
import { salvarOrgao, trocarTokenDoOrgao } from './salvar-orgao.js';

@input('Uma receita que o órgão pode cobrar.')
class ReceitaDoOrgaoInput {
  @field(() => String, 'Os seis dígitos pelos quais ele a pede.')
  codigo!: string;

  @field(() => String, 'O código de uma das `receitas` que o município criou.')
  receita!: string;

  @optional(() => Boolean, 'Se serve a `solicitarCodigoBarrasIPVA`.')
  deVeiculo?: boolean | null;

  @optional(
    () => Int,
    'Quantos dias depois do vencimento cancelar o que ficou sem pagamento. Vale para os novos documentos.',
  )
  diasParaCancelar?: number | null;
}

@input('Um órgão, novo ou alterado.')
class SalvarOrgaoInput {
  @optional(() => ID, 'O órgão a alterar. Omita-o para criar um.')
  id?: string | null;

  @field(() => String, 'Até três dígitos.')
  codigo!: string;

  @field(() => String, 'O nome, com até 60 caracteres.')
  nome!: string;

  @optional(() => Boolean, 'Falso recusa todos os seus pedidos. As guias emitidas continuam valendo.')
  ativo?: boolean | null;

  @field(() => [ReceitaDoOrgaoInput], 'Todas as suas receitas.')
  receitas!: ReceitaDoOrgaoInput[];
}

@input('O órgão cujo token será trocado.')
class TrocarTokenDoOrgaoInput {
  @field(() => ID, 'O órgão.')
  id!: string;
}

@output('O resultado da operação.', INHERITED)
class OrgaoPayload {
  @field(() => Orgao, 'O órgão.')
  orgao!: Orgao;

  @optional(() => String, 'O seu token, se acaba de ser gerado. Não é mostrado de novo.')
  token!: string | null;
}

@Resolver(() => ReceitaDoOrgao)
export class OrgaosResolver {
  @query(() => [Orgao], VER_ORGAOS, 'Os órgãos que pedem guias pelo EmiteDarWS, por código.')
  async orgaos(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from orgao order by codigo`);
  }

  @resolved(() => Receita, 'A receita do município em que o dinheiro entra.')
  receita(@Root() { receita }: ReceitaDoOrgao, @Ctx() context: Context) {
    return context.load(receitaPorCodigo, receita);
  }

  @mutation(() => OrgaoPayload, GERENCIAR_ORGAOS, 'Cadastra um órgão, e dá o seu token; ou altera um.')
  salvarOrgao(@Ctx() context: Context, @inputArg(() => SalvarOrgaoInput) pedido: SalvarOrgaoInput) {
    return context.act('salvarOrgao', pedido, (act) => salvarOrgao(act, pedido));
  }

  @mutation(() => OrgaoPayload, GERENCIAR_ORGAOS, 'Gera outro token. O anterior deixa de valer na hora.')
  trocarTokenDoOrgao(
    @Ctx() context: Context,
    @inputArg(() => TrocarTokenDoOrgaoInput) pedido: TrocarTokenDoOrgaoInput,
  ) {
    return context.act('trocarTokenDoOrgao', pedido, (act) => trocarTokenDoOrgao(act, pedido.id));
  }
}
