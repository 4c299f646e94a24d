import { Ctx, Resolver, Root } from 'type-graphql';
import {
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
  sql,
  type Context,
} from '../../platform/index.js';
import { Cobranca } from './cobranca.js';
import { Convenio, convenioPorId, salvarConvenio } from './convenio.js';
import { Guia, guiaPorId } from './guia.js';

export const ALTERAR_CONVENIOS = 'convenios.alterar';

@input('Um convênio, novo ou alterado. O banco e o número o identificam.')
class SalvarConvenioInput {
  @field(() => String, 'O código de três dígitos do banco.')
  banco!: string;

  @field(() => String, 'O número do convênio, como vem no cabeçalho do retorno.')
  numero!: string;

  @field(() => String, 'O código de quatro dígitos que a FEBRABAN deu ao município.')
  emissor!: string;

  @optional(() => String, 'A chave Pix. Omitida, fica como está; `null` a apaga.')
  chavePix?: string | null;

  @optional(
    () => Boolean,
    'Se as novas guias saem por ele. Se omitido, emite o primeiro convênio que não é de exemplo.',
  )
  emite?: boolean | null;
}

const ConvenioPayload = payloadOf('Convenio', 'convenio', () => Convenio);

@Resolver(() => Cobranca)
export class ConveniosResolver {
  @query(() => [Convenio], SIGNED_IN, 'Os convênios bancários do município.')
  async convenios(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from convenio order by banco, numero`);
  }

  @mutation(() => ConvenioPayload, ALTERAR_CONVENIOS, 'Cadastra ou altera um convênio. As guias já emitidas não mudam.')
  async salvarConvenio(@Ctx() context: Context, @inputArg(() => SalvarConvenioInput) pedido: SalvarConvenioInput) {
    return { convenio: await context.act('salvarConvenio', pedido, (act) => salvarConvenio(act, pedido)) };
  }

  @resolved(() => Convenio, 'O convênio pelo qual foi emitida.')
  convenio(@Root() { convenioId }: Cobranca, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }

  @resolved(() => Guia, 'A guia que ela paga.')
  guia(@Root() { guiaId }: Cobranca, @Ctx() context: Context) {
    return context.load(guiaPorId, guiaId);
  }
}
