import { Ctx, Resolver, Root } from 'type-graphql';
import { garantido, Recusa, tentar, type Centavos } from '../../kernel/index.js';
import { ultimoDiaDe, vencimentoDoIss } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  InstanteScalar,
  resolved,
  sql,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Empresa, empresaPorId, enquadramentoEm, enquadramentosPorEmpresa, RegimeEnum } from '../empresas/index.js';
import { Guia, guiasDosDebitos } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { Apuracao, apuracoesPorMes } from './apuracao.js';
import {
  Declaracao,
  EncerramentoDoMes,
  encerramentosPorMes,
  estadosPorMes,
  estaEncerrado,
  NUNCA_ENCERRADO,
  SituacaoDaDeclaracaoEnum,
} from './declaracao.js';
import {
  diaDoEncerramento,
  lerEncerramentoAutomatico,
  type EncerramentoAutomatico,
} from './encerramento-automatico.js';
import { estimativaPorMes } from './estimativa.js';
import { receitaPorMes } from './filtro.js';
import { chaveDoMes, porMes } from './mes.js';
import { suspensoPorMes } from './suspensao.js';
import { somasPorMes, TotaisDoMes } from './totais.js';

const GUIAS_LISTADAS = 20;

const GUIAS_DO_MES = guiasDosDebitos(
  sql`d.origem_id = any(array(select id from apuracao where empresa_id = m.empresa_id and mes = m.mes))`,
);

const guiasPorMes = porMes<Guia>(
  sql`select * from guia where id = any(${GUIAS_DO_MES}) order by numero desc limit ${GUIAS_LISTADAS}`,
);

/** The excess of a guia that was addressed to somebody else is that person's. */
const creditoPorMes = porMes<{ credito: Centavos }>(sql`
  select coalesce(-sum(v.valor), 0)::bigint as credito
  from pagamento p join movimento v on v.pagamento_id = p.id join contribuinte titular on titular.id = v.titular_id
  where p.guia_id = any(${GUIAS_DO_MES}) and titular.principal_id = (
    select c.principal_id from empresa e join contribuinte c on c.id = e.contribuinte_id where e.id = m.empresa_id)`);

/** Read once for all the months of a request. */
const encerramentoAutomatico: Batch<string, EncerramentoAutomatico> = async (tx) => [
  await lerEncerramentoAutomatico(tx),
];

const estadoEm = async (context: Context, mes: Declaracao) =>
  (await context.load(estadosPorMes, chaveDoMes(mes)))[0] ?? NUNCA_ENCERRADO;

@Resolver(() => Declaracao)
export class DeclaracoesResolver {
  @resolved(() => SituacaoDaDeclaracaoEnum, 'Como está.')
  async situacao(@Root() mes: Declaracao, @Ctx() context: Context) {
    return (await estadoEm(context, mes)).situacao;
  }

  @resolved(() => Empresa, 'De quem é.')
  empresa(@Root() { empresaId }: Declaracao, @Ctx() context: Context) {
    return context.load(empresaPorId, empresaId);
  }

  @resolved(() => RegimeEnum, 'O regime em que a empresa terminou o mês.')
  async regime(@Root() { empresaId, mes }: Declaracao, @Ctx() context: Context) {
    return (
      enquadramentoEm(await context.load(enquadramentosPorEmpresa, empresaId), ultimoDiaDe(mes))?.regime ?? 'normal'
    );
  }

  @resolved(() => DataScalar, 'Quando vence o seu ISS. Nulo se a legislação instalada não alcança o mês.', {
    nullable: true,
  })
  async vencimento(@Root() { mes }: Declaracao, @Ctx() context: Context) {
    const regras = await regrasDe(await context.tx());
    const dia = tentar(() => vencimentoDoIss(regras, mes));
    return dia instanceof Recusa ? null : dia;
  }

  @resolved(() => DataScalar, 'O dia em que é encerrada sozinha, se estiver aberta e tiver movimento.', {
    nullable: true,
  })
  async encerramentoAutomaticoEm(@Root() mes: Declaracao, @Ctx() context: Context) {
    if ((await estadoEm(context, mes)).situacao !== 'aberta') return null;
    return diaDoEncerramento(
      await regrasDe(await context.tx()),
      await context.load(encerramentoAutomatico, 'município'),
      mes.mes,
    );
  }

  @resolved(() => InstanteScalar, 'Se está reaberta, quando volta a ser encerrada sozinha.', { nullable: true })
  async reencerramentoEm(@Root() mes: Declaracao, @Ctx() context: Context) {
    return (await estadoEm(context, mes)).reencerrarEm;
  }

  @resolved(() => TotaisDoMes, 'Os números de agora.')
  async totais(@Root() mes: Declaracao, @Ctx() context: Context): Promise<TotaisDoMes> {
    const [[linha], [parado], estado, estimativa] = await Promise.all([
      context.load(somasPorMes, chaveDoMes(mes)),
      context.load(suspensoPorMes, chaveDoMes(mes)),
      estadoEm(context, mes),
      context.load(estimativaPorMes, chaveDoMes(mes)),
    ]);
    const somas = garantido(linha);
    const prevista = estaEncerrado(estado) || estimativa instanceof Recusa ? undefined : estimativa;
    const issEstimado = somas.issEstimado > 0n ? somas.issEstimado : (prevista?.iss ?? 0n);
    const estimadoAApurar = issEstimado - somas.issEstimado;
    const aApurar = somas.aApurar + estimadoAApurar;
    const suspenso = garantido(parado).suspenso + (prevista?.suspensao ? estimadoAApurar : 0n);
    return {
      ...somas,
      issEstimado,
      aApurar,
      iss: somas.issProprio + somas.issRetido + issEstimado,
      suspenso,
      aPagar: somas.saldo + aApurar - suspenso,
    };
  }

  @resolved(() => DinheiroScalar, 'A receita dos doze meses anteriores, que se compara com o sublimite do Simples.')
  async receitaEmDozeMeses(@Root() mes: Declaracao, @Ctx() context: Context) {
    return garantido((await context.load(receitaPorMes, chaveDoMes(mes)))[0]).receita;
  }

  @resolved(
    () => DinheiroScalar,
    'O crédito que resta dos pagamentos das suas guias. O de uma guia de vários meses aparece em cada um deles.',
  )
  async credito(@Root() mes: Declaracao, @Ctx() context: Context) {
    return garantido((await context.load(creditoPorMes, chaveDoMes(mes)))[0]).credito;
  }

  @resolved(() => [EncerramentoDoMes], 'O encerramento original e as retificações, em ordem.')
  encerramentos(@Root() mes: Declaracao, @Ctx() context: Context) {
    return context.load(encerramentosPorMes, chaveDoMes(mes));
  }

  @resolved(() => [Apuracao], 'O que já foi cobrado, em ordem.')
  apuracoes(@Root() mes: Declaracao, @Ctx() context: Context) {
    return context.load(apuracoesPorMes, chaveDoMes(mes));
  }

  @resolved(() => [Guia], `As suas ${GUIAS_LISTADAS} últimas guias, da mais nova para a mais antiga.`)
  guias(@Root() mes: Declaracao, @Ctx() context: Context) {
    return context.load(guiasPorMes, chaveDoMes(mes));
  }
}
