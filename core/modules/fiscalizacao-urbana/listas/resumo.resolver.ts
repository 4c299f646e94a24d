import { Ctx, Int, Resolver } from 'type-graphql';
import type { Centavos } from '../../../kernel/index.js';
import {
  DinheiroScalar,
  field,
  optional,
  optionalArg,
  output,
  query,
  sql,
  type Context,
} from '../../../platform/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { deUmaFiscalizacao, FiltroUrbano, noPeriodo } from './filtro.js';

@output('O que a fiscalização urbana fez em um bairro, em um período.', VER_PROCESSOS)
class ResumoUrbanoDoBairro {
  @optional(() => String, 'O bairro.')
  bairro!: string | null;

  @field(() => Int, 'As vistorias.')
  vistorias!: number;

  @field(() => Int, 'As notificações emitidas no período que seguem em aberto.')
  abertas!: number;

  @field(() => Int, 'As que foram atendidas ou viraram multa.')
  encerradas!: number;

  @field(() => Int, 'As que foram canceladas.')
  canceladas!: number;

  @field(() => Int, 'As interdições, sem as canceladas.')
  interdicoes!: number;

  @field(() => Int, 'Os embargos, sem os cancelados.')
  embargos!: number;

  @field(() => Int, 'Os autos de infração, sem os cancelados.')
  autos!: number;

  @field(() => DinheiroScalar, 'As multas desses autos, como foram lavradas.')
  multas!: Centavos;
}

@Resolver()
export class ResumoUrbanoResolver {
  @query(() => [ResumoUrbanoDoBairro], VER_PROCESSOS, 'Uma linha para cada bairro que já teve fiscalização urbana.')
  async resumoUrbano(
    @Ctx() context: Context,
    @optionalArg('filtro', () => FiltroUrbano, 'O que contar.') filtro?: FiltroUrbano | null,
  ) {
    const tx = await context.tx();
    const contar = (qual: string) => sql`(count(*) filter (where fato.qual = ${qual}))::int`;
    return tx.query<ResumoUrbanoDoBairro>(sql`
      select mode() within group (order by t.bairro) as bairro, ${contar('vistoria')} as vistorias,
        ${contar('aberta')} as abertas, ${contar('encerrada')} as encerradas, ${contar('cancelada')} as canceladas,
        ${contar('interdicao')} as interdicoes, ${contar('embargo')} as embargos, ${contar('auto')} as autos,
        coalesce(sum(fato.valor), 0)::bigint as multas
      from fiscalizacao_urbana t left join (
        select processo_id, dia, 'vistoria' as qual, 0 as valor from vistoria_urbana
        union all select processo_id, emitida_em, case
          when especie <> 'notificacao' then case when desfecho is distinct from 'cancelada' then especie end
          when desfecho is null then 'aberta' when desfecho = 'cancelada' then 'cancelada' else 'encerrada' end, 0
        from medida_urbana
        union all select processo_id, lavrado_em, 'auto', (select sum(multa) from item_do_auto where auto_id = a.id)
        from auto_infracao a where cancelado_em is null
      ) fato on fato.processo_id = t.processo_id and ${noPeriodo(sql`fato.dia`, filtro)}
      where ${deUmaFiscalizacao(tx, filtro)}
      group by t.chave_do_bairro order by t.chave_do_bairro = '', t.chave_do_bairro`);
  }
}
