import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { agrupar } from '../../kernel/index.js';
import {
  connectionOf,
  field,
  INHERITED,
  optionalArg,
  output,
  PageArgs,
  paginate,
  resolved,
  sql,
  under,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Pagamento, pagamentoPorId, Retorno } from '../arrecadacao/index.js';
import { cobrancaPorId, Guia, guiaPorId } from '../guias/index.js';
import { EfeitoEnum, OcorrenciaDeBoleto, type Efeito } from './ocorrencia.js';

@output('Quantas ocorrências de um retorno tiveram um efeito.', INHERITED)
class SomaDoEfeito {
  @field(() => EfeitoEnum, 'O efeito.')
  efeito!: Efeito;

  @field(() => Int, 'Quantas.')
  quantidade!: number;
}

const OcorrenciaConnection = connectionOf(OcorrenciaDeBoleto);

const efeitosPorRetorno: Batch<string, SomaDoEfeito[]> = async (tx, ids) => {
  const somas = await tx.query<SomaDoEfeito & { retornoId: string }>(sql`
    select retorno_id, efeito, count(*)::int as quantidade from ocorrencia_de_boleto
    where retorno_id = any(${ids}) group by 1, 2 order by 1, 2`);
  const porRetorno = agrupar(somas, ({ retornoId }) => retornoId);
  return ids.map((id) => porRetorno.get(id) ?? []);
};

@Resolver(() => Retorno)
export class OcorrenciasDoRetornoResolver {
  @resolved(() => OcorrenciaConnection, 'Em um retorno CNAB, as linhas que não são pagamentos, na ordem do arquivo.')
  ocorrenciasDeBoletos(
    @Root() { id }: Retorno,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('efeito', () => EfeitoEnum, 'Só as que tiveram este efeito.') efeito?: Efeito | null,
  ) {
    const where = [when(efeito, (um) => sql`t.efeito = ${um}`)];
    const order = { by: sql`t.nsr`, type: 'bigint' } as const;
    return paginate(context, page, { from: sql`ocorrencia_de_boleto t`, scope: under('retornoId', id), where, order });
  }

  @resolved(() => [SomaDoEfeito], 'Quantas dessas linhas tiveram cada efeito.')
  efeitosNosBoletos(@Root() { id }: Retorno, @Ctx() context: Context) {
    return context.load(efeitosPorRetorno, id);
  }
}

@Resolver(() => OcorrenciaDeBoleto)
export class OcorrenciaDeBoletoResolver {
  @resolved(() => Guia, 'A guia do boleto, se ele foi emitido aqui.', { nullable: true })
  async guia(@Root() { cobrancaId }: OcorrenciaDeBoleto, @Ctx() context: Context) {
    const boleto = cobrancaId ? await context.load(cobrancaPorId, cobrancaId) : undefined;
    return boleto && context.load(guiaPorId, boleto.guiaId);
  }

  @resolved(() => Pagamento, 'O pagamento de que um estorno trata.', { nullable: true })
  pagamento(@Root() { pagamentoId }: OcorrenciaDeBoleto, @Ctx() context: Context) {
    return pagamentoId && context.load(pagamentoPorId, pagamentoId);
  }
}
