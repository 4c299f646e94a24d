import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import {
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  documentPath,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  resolved,
  sql,
  under,
  type Context,
  type Scope,
} from '../../../platform/index.js';
import { Contribuinte, sobOContribuinte } from '../../contribuintes/index.js';
import { Imovel } from '../../imoveis/index.js';
import { ENTREGAR_DOCUMENTOS } from '../permissao.js';
import { emitirExtrato, ExtratoEmitido, pdfDoExtrato } from './emitir-extrato.js';

@input('De quem ou do que é o extrato. Informe um só dos dois.')
class EmitirExtratoInput extends Idempotente {
  @optional(() => ID, 'Uma pessoa.')
  contribuinteId?: string | null;

  @optional(() => ID, 'Um imóvel.')
  imovelId?: string | null;

  @optional(() => DataScalar, 'O dia até o qual atualizar os débitos; hoje, se omitido.')
  em?: Data | null;
}

const ExtratoEmitidoConnection = connectionOf(ExtratoEmitido);
const ExtratoPayload = payloadOf('EmitirExtrato', 'extrato', () => ExtratoEmitido);

const listar = (context: Context, page: PageArgs, scope: Scope) =>
  paginate(context, page, {
    from: sql`extrato t`,
    select: sql`t.id, t.em, t.total, t.ato_id`,
    order: NEWEST_FIRST,
    scope,
  });

@Resolver(() => ExtratoEmitido)
export class ExtratosResolver {
  @mutation(() => ExtratoPayload, ENTREGAR_DOCUMENTOS, 'Põe um extrato em papel timbrado.')
  async emitirExtrato(@Ctx() context: Context, @inputArg(() => EmitirExtratoInput) pedido: EmitirExtratoInput) {
    return { extrato: await context.act('emitirExtrato', pedido, (act) => emitirExtrato(act, pedido)) };
  }

  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial.')
  pdf(@Root() { id }: ExtratoEmitido, @Ctx() { session }: Context) {
    return documentPath(session, pdfDoExtrato, id);
  }

  @resolved(() => Ato, 'Quem o emitiu, e quando.')
  ato(@Root() { atoId }: ExtratoEmitido, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Contribuinte)
export class ExtratosDoContribuinteResolver {
  @resolved(() => ExtratoEmitidoConnection, 'Os extratos postos em papel, dos mais novos para os mais antigos.')
  extratosEmitidos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, sobOContribuinte(id));
  }
}

@Resolver(() => Imovel)
export class ExtratosDoImovelResolver {
  @resolved(() => ExtratoEmitidoConnection, 'Os extratos postos em papel, dos mais novos para os mais antigos.')
  extratosEmitidos(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, under('imovelId', id));
  }
}
