import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { somarDias, type Data } from '../../../kernel/index.js';
import {
  arg,
  DataScalar,
  DecimalScalar,
  field,
  INHERITED,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  type Context,
} from '../../../platform/index.js';
import { DO_PROCESSO, ProcessoConnection, processoLegivel, PROCESSOS, PROXIMO_PRAZO } from '../../processos/index.js';
import { GERIR_PONTOS, VER_O_PAINEL } from '../permissoes.js';
import { emPontos, PONTOS_E_ESTORNOS, type Centesimos } from '../ponto.js';
import { lerPeriodo, PainelDeGestao } from './periodo.js';
import { AgrupamentoEnum, contarTrabalho, DIAS_A_VENCER, TrabalhoDoGrupo, type Agrupamento } from './trabalho.js';
import { AutosDoMes, somarAutos } from './valores.js';

@output('Os pontos de um servidor em um período.', INHERITED)
class PontosDoServidor {
  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => DecimalScalar, 'O total, já sem os estornos.')
  pontos!: string;

  @field(() => Boolean, 'Se algum vem de um valor de exemplo.')
  exemplo!: boolean;
}

/** Each reads all the cases or autos that the actor may see. */
const PESADO = { cost: 200 };

@Resolver(() => PainelDeGestao)
export class PainelDeGestaoResolver {
  @query(() => PainelDeGestao, VER_O_PAINEL, 'O painel da chefia, para um período de até cinco anos.')
  painelDeGestao(
    @arg('de', () => DataScalar, 'O primeiro dia.') de: Data,
    @arg('ate', () => DataScalar, 'O último.') ate: Data,
  ) {
    return lerPeriodo(de, ate);
  }

  @resolved(() => TrabalhoDoGrupo, 'Todos os processos juntos.', PESADO)
  async total(@Root() periodo: PainelDeGestao, @Ctx() context: Context) {
    return (await contarTrabalho(await context.tx(), periodo))[0];
  }

  @resolved(() => [TrabalhoDoGrupo], 'Os processos por grupo, dos mais carregados aos menos.', PESADO)
  async trabalho(
    @Root() periodo: PainelDeGestao,
    @Ctx() context: Context,
    @arg('por', () => AgrupamentoEnum, 'Como agrupar.') por: Agrupamento,
  ) {
    return contarTrabalho(await context.tx(), periodo, por);
  }

  @resolved(() => ProcessoConnection, `Os vencidos e os que vencem em ${DIAS_A_VENCER} dias, do mais urgente ao menos.`)
  async prazos(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const limite = somarDias((await context.tx()).hoje, DIAS_A_VENCER);
    return paginate(context, page, {
      from: PROCESSOS,
      select: DO_PROCESSO,
      where: [processoLegivel(context.session), sql`${PROXIMO_PRAZO} <= ${limite}`],
      order: { by: PROXIMO_PRAZO, type: 'date' },
    });
  }

  @resolved(() => [AutosDoMes], 'Os autos de infração, mês a mês, conforme o razão.', PESADO)
  async autos(@Root() periodo: PainelDeGestao, @Ctx() context: Context) {
    return somarAutos(await context.tx(), periodo);
  }

  @resolved(() => [PontosDoServidor], 'Os pontos de cada um, do maior total ao menor.', {
    ...PESADO,
    access: GERIR_PONTOS,
  })
  async pontos(@Root() { de, ate }: PainelDeGestao, @Ctx() context: Context): Promise<PontosDoServidor[]> {
    const tx = await context.tx();
    const totais = await tx.query<{ nome: string; total: Centesimos; exemplo: boolean }>(sql`
      select u.nome, sum(p.valor)::bigint as total, bool_or(p.exemplo) as exemplo
      from ${PONTOS_E_ESTORNOS} p join usuario u on u.id = p.servidor_id
      where p.dia between ${de} and ${ate} group by u.id, u.nome order by total desc, u.nome`);
    return totais.map(({ total, ...resto }) => ({ ...resto, pontos: emPontos(total) }));
  }
}
