import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import { TipoDeAutor } from '../audit/authors.js';
import { during } from '../database/period.js';
import { sql, when, type Condition } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, PageArgs, paginate, type List, type Order } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { enumOf, field, input, optional, optionalArg, output, query, resolved } from '../graphql/decorators.js';
import { DataScalar, InstanteScalar } from '../graphql/scalars.js';
import { DATA_KINDS, type DataKind } from './personal-data.js';
import { Sujeito, sujeitoPorId } from './subjects.js';

export const SEE_LOOKS = 'consultas.ler';
export const LATEST_LOOKS_FIRST: Order = { by: sql`t.feita_em`, type: 'timestamptz', descending: true };

export const DadoConsultado = enumOf('DadoConsultado', 'O que uma consulta mostrou.', DATA_KINDS);

@output('Alguém viu dados de um contribuinte ou de um imóvel. Nunca muda nem some.', SEE_LOOKS)
export class Consulta {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => InstanteScalar, 'Quando. O mesmo, visto de novo nos minutos seguintes, não gera outro registro.')
  feitaEm!: Date;

  @field(() => String, 'O nome do usuário, da conta ou do token, à época.')
  autor!: string;

  @optional(() => ID, 'O id do usuário, da conta ou do token. Nulo para um visitante do portal.')
  autorId!: string | null;

  @field(() => TipoDeAutor, 'Se foi um servidor, uma conta do portal ou um sistema.')
  autorTipo!: Actor['tipo'];

  @optional(() => String, 'O endereço de onde veio o pedido.')
  ip!: string | null;

  @field(() => [DadoConsultado], 'O que foi visto.')
  dados!: DataKind[];

  @optional(() => String, 'O relatório visto na tela, com os seus filtros.')
  relatorio!: string | null;

  assuntoId!: string | null;
  listados!: string[] | null;
  arquivoId!: string | null;
}

@input('Que consultas listar.')
export class FiltroDeConsultas {
  @optional(() => ID, 'O usuário, a conta ou o token.')
  autorId?: string;

  @optional(() => TipoDeAutor, 'Só as de servidores, de contas do portal ou de sistemas.')
  autorTipo?: Actor['tipo'];

  @optional(() => DadoConsultado, 'Só as que mostraram isto.')
  dado?: DataKind;

  @optional(() => DataScalar, 'A partir deste dia.')
  de?: Data;

  @optional(() => DataScalar, 'Até este dia, inclusive.')
  ate?: Data;
}

export const ConsultaConnection = connectionOf(Consulta);

export function looksMatching({ session }: Context, filtro: FiltroDeConsultas | null | undefined): List {
  const where: Condition[] = [
    when(filtro?.autorId, (id) => sql`t.autor_id = ${id}`),
    when(filtro?.autorTipo, (tipo) => sql`t.autor_tipo = ${tipo}`),
    when(filtro?.dado, (dado) => sql`t.dados ? ${dado}`),
    during(session, sql`t.feita_em`, filtro),
  ];
  return { from: sql`consulta t`, where, order: LATEST_LOOKS_FIRST };
}

const arquivoPorId = rowBy<{ nome: string }>('arquivo');

@Resolver(() => Consulta)
export class ConsultasResolver {
  @query(() => ConsultaConnection, SEE_LOOKS, 'Quem viu os dados de quem, da consulta mais nova para a mais antiga.')
  consultas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeConsultas, 'Quais listar.') filtro?: FiltroDeConsultas | null,
  ) {
    return paginate(context, page, looksMatching(context, filtro));
  }

  @resolved(() => [Sujeito], 'De quem eram os dados: vários em uma lista, e nenhum em um relatório ou exportação.')
  async sujeitos(@Root() { assuntoId, listados }: Consulta, @Ctx() context: Context) {
    const ids = assuntoId ? [assuntoId] : (listados ?? []);
    const found = await Promise.all(ids.map((id) => context.load(sujeitoPorId, id)));
    return found.filter((sujeito) => sujeito !== undefined);
  }

  @resolved(() => String, 'O nome do arquivo baixado.', { nullable: true })
  async arquivo(@Root() { arquivoId }: Consulta, @Ctx() context: Context) {
    return arquivoId && (await context.load(arquivoPorId, arquivoId))?.nome;
  }
}
