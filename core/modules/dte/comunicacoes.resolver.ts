import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  arg,
  containing,
  DataScalar,
  during,
  enumOf,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Scope,
  type Sql,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte, porNumeroOuPessoa, sobOContribuinte } from '../contribuintes/index.js';
import { Comunicacao, ComunicacaoConnection, COMUNICACOES, DA_COMUNICACAO, VezEnum } from './comunicacao.js';
import { VER_DTE } from './permissoes.js';
import { comunicacaoLegivelPorId, comunicadoLegivel } from './sigilo.js';

const POR_LER = sql`t.lida_em is null and t.sem_efeito_em is null`;

const ESTADOS = {
  nao_lida: () => POR_LER,
  com_novidade: () => sql`${POR_LER} or t.vez = 'contribuinte'`,
  por_decurso: () => sql`exists (select from ciencia where comunicacao_id = t.id and forma = 'decurso')`,
  sem_ciencia: () => sql`m.exige_ciencia and t.ciente_em is null and t.sem_efeito_em is null`,
  sem_efeito: () => sql`t.sem_efeito_em is not null`,
  prazo_correndo: (hoje: Data) => sql`t.prazo_ate >= ${hoje}`,
  prazo_vencido: (hoje: Data) => sql`t.prazo_ate < ${hoje}`,
} satisfies Record<string, (hoje: Data) => Sql>;

const EstadoEnum = enumOf<keyof typeof ESTADOS>('EstadoDaComunicacao', 'Um modo de escolher mensagens.', {
  nao_lida: 'Ninguém a abriu.',
  com_novidade: 'Ninguém a abriu, ou a prefeitura respondeu e o contribuinte não leu.',
  por_decurso: 'Teve-se por lida com o passar dos dias.',
  sem_ciencia: 'Exige ciência, e ainda não a teve.',
  sem_efeito: 'Ficou sem efeito antes da ciência.',
  prazo_correndo: 'O seu prazo ainda não acabou.',
  prazo_vencido: 'O seu prazo acabou.',
});

@input('Que mensagens listar.')
class FiltroDeComunicacoes {
  @optional(() => String, 'O protocolo, parte do assunto, ou o nome, CPF ou CNPJ do contribuinte.')
  busca?: string | null;

  @optional(() => ID, 'As deste contribuinte.')
  contribuinteId?: string | null;

  @optional(() => ID, 'As deste comunicado.')
  comunicadoId?: string | null;

  @optional(() => ID, 'As que tratam deste registro, como um processo.')
  referenciaId?: string | null;

  @optional(() => String, 'As deste tipo, pelo código.')
  tipo?: string | null;

  @optional(() => EstadoEnum, 'As que estão assim.')
  estado?: keyof typeof ESTADOS | null;

  @optional(() => VezEnum, 'As que têm uma resposta para este lado ler.')
  vez?: Comunicacao['vez'];

  @optional(() => DataScalar, 'As enviadas deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'As enviadas até este dia.')
  ate?: Data | null;
}

@ArgsType()
class ComunicacoesArgs extends PageArgs {
  @optional(() => FiltroDeComunicacoes, 'Quais listar.')
  filtro?: FiltroDeComunicacoes | null;
}

async function listar(context: Context, args: ComunicacoesArgs, scope?: Scope) {
  const [{ filtro }, tx] = [args, await context.tx()];
  const where = [
    comunicadoLegivel(tx),
    when(filtro?.busca, (texto) => sql`m.assunto ilike ${containing(texto.trim())} or ${porNumeroOuPessoa(texto)}`),
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
    when(filtro?.comunicadoId, (id) => sql`t.comunicado_id = ${id}`),
    when(filtro?.referenciaId, (id) => sql`m.referencia_id = ${id}`),
    when(filtro?.tipo, (codigo) => sql`m.tipo_id = (select id from tipo_de_comunicacao where codigo = ${codigo})`),
    when(filtro?.estado, (estado) => ESTADOS[estado](tx.hoje)),
    when(filtro?.vez, (vez) => sql`t.vez = ${vez}`),
    during(tx, sql`t.enviada_em`, filtro),
  ];
  return paginate(context, args, { from: COMUNICACOES, select: DA_COMUNICACAO, where, order: NEWEST_FIRST, scope });
}

@Resolver()
export class ComunicacoesResolver {
  @query(() => Comunicacao, VER_DTE, 'Uma mensagem do DT-e. Consultá-la não dá ciência.', { nullable: true })
  comunicacao(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(comunicacaoLegivelPorId, id);
  }

  @query(() => ComunicacaoConnection, VER_DTE, 'As mensagens do DT-e que se pode ler, das últimas para as primeiras.')
  comunicacoes(@Ctx() context: Context, @Args(() => ComunicacoesArgs) args: ComunicacoesArgs) {
    return listar(context, args);
  }
}

@Resolver(() => Contribuinte)
export class ComunicacoesDoContribuinteResolver {
  @resolved(() => ComunicacaoConnection, 'A sua caixa postal, das últimas mensagens para as primeiras.')
  comunicacoes(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => ComunicacoesArgs) args: ComunicacoesArgs,
  ) {
    return listar(context, args, sobOContribuinte(id));
  }
}
