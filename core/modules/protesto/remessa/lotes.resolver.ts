import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  agrupar,
  distintos,
  encontrado,
  entradaInvalida,
  garantido,
  somar,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  under,
  type Batch,
  type Context,
  type Tx,
} from '../../../platform/index.js';
import { Cda, cdaPorId, numeroDaCda } from '../../divida-ativa/index.js';
import { GERIR_PROTESTOS, VER_PROTESTOS } from '../permissoes.js';
import { SituacaoEnum, type SituacaoDoProtesto } from '../protesto.js';
import { listarProtestos, ProtestoConnection } from '../protestos.resolver.js';
import { examinarCdas, type CdaRecusada } from './examinar-cdas.js';
import { LoteDeProtesto, lotePorId } from './lote.js';
import { cancelarLote, protestarCdas } from './protestar-cdas.js';

const MAXIMO_DE_CDAS = 1000;

@input('CDAs a levar a protesto.')
class ProtestarCdasInput extends Idempotente {
  @field(() => [ID], `As CDAs, até ${MAXIMO_DE_CDAS}.`)
  cdaIds!: string[];

  @optional(() => DataScalar, 'O dia do envio; hoje, se omitido.')
  enviarEm?: Data | null;
}

@input('Um lote de que se desiste.')
class CancelarLoteDeProtestoInput {
  @field(() => ID, 'O lote.')
  loteId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@output('Uma CDA que não pode ir a protesto.', INHERITED)
class CdaInaptaAoProtesto {
  @field(() => Cda, 'A CDA.')
  cda!: Cda;

  @field(() => String, 'O seu número.')
  numero!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@output('O que iria a protesto hoje.', VER_PROTESTOS)
class PreviaDoProtesto {
  @field(() => Int, 'Quantas CDAs estão aptas.')
  aptas!: number;

  @field(() => DinheiroScalar, 'O que se deve delas hoje.')
  total!: Centavos;

  @field(() => [CdaInaptaAoProtesto], 'As outras.')
  inaptas!: CdaInaptaAoProtesto[];
}

@output('O resultado da operação.', INHERITED)
class ProtestarCdasPayload {
  @optional(() => LoteDeProtesto, 'O lote; nulo se nenhuma estava apta.')
  lote!: LoteDeProtesto | null;

  @field(() => [CdaInaptaAoProtesto], 'As que ficaram de fora.')
  inaptas!: CdaInaptaAoProtesto[];
}

@output('Os títulos de um lote que estão em uma situação.', INHERITED)
class ParteDoLoteDeProtesto {
  @field(() => SituacaoEnum, 'A situação.')
  situacao!: SituacaoDoProtesto;

  @field(() => Int, 'Quantos são.')
  titulos!: number;

  @field(() => DinheiroScalar, 'A soma deles.')
  total!: Centavos;
}

const LoteConnection = connectionOf(LoteDeProtesto);
const LotePayload = payloadOf('CancelarLoteDeProtesto', 'lote', () => LoteDeProtesto);

const partesPorLote: Batch<string, ParteDoLoteDeProtesto[]> = async (tx, ids) => {
  const partes = await tx.query<ParteDoLoteDeProtesto & { loteId: string }>(sql`
    select lote_id, situacao, count(*)::int as titulos, sum(valor)::bigint as total from protesto
    where lote_id = any(${ids}) group by lote_id, situacao order by titulos desc, situacao`);
  const porLote = agrupar(partes, ({ loteId }) => loteId);
  return ids.map((id) => porLote.get(id) ?? []);
};

async function exigirCdas(tx: Tx, pedidas: readonly string[]): Promise<string[]> {
  const ids = distintos(pedidas);
  if (ids.length === 0 || ids.length > MAXIMO_DE_CDAS)
    throw entradaInvalida('cdaIds', `Informe de 1 a ${MAXIMO_DE_CDAS} CDAs.`);
  for (const cda of await cdaPorId(tx, ids)) encontrado(cda, 'uma das CDAs', 'cdaIds');
  return ids;
}

const comAsCdas = (context: Context, recusadas: readonly CdaRecusada[]): Promise<CdaInaptaAoProtesto[]> =>
  Promise.all(
    recusadas.map(async ({ cdaId, motivo }) => {
      const cda = garantido(await context.load(cdaPorId, cdaId));
      return { cda, numero: numeroDaCda(cda), motivo };
    }),
  );

@Resolver(() => LoteDeProtesto)
export class LotesDeProtestoResolver {
  @query(() => LoteConnection, VER_PROTESTOS, 'Os lotes de protesto, dos últimos para os primeiros.')
  lotesDeProtesto(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`lote_de_protesto t`, order: NEWEST_FIRST });
  }

  @query(() => PreviaDoProtesto, GERIR_PROTESTOS, 'Confere quais destas CDAs podem ir a protesto. Nada muda.')
  async previaDoProtesto(@Ctx() context: Context, @arg('cdaIds', () => [ID], 'As CDAs.') cdaIds: string[]) {
    const tx = await context.tx();
    const { aptos, recusadas } = await examinarCdas(tx, await exigirCdas(tx, cdaIds));
    return {
      aptas: aptos.length,
      total: somar(aptos, ({ valor }) => valor),
      inaptas: await comAsCdas(context, recusadas),
    };
  }

  @mutation(
    () => ProtestarCdasPayload,
    GERIR_PROTESTOS,
    'Agenda o envio a protesto das CDAs que estão aptas, em um lote.',
  )
  async protestarCdas(@Ctx() context: Context, @inputArg(() => ProtestarCdasInput) pedido: ProtestarCdasInput) {
    const { loteId, recusadas } = await context.act('protestarCdas', pedido, async (act) =>
      protestarCdas(act, await exigirCdas(act, pedido.cdaIds), pedido.enviarEm ?? undefined),
    );
    return { lote: loteId && (await context.load(lotePorId, loteId)), inaptas: await comAsCdas(context, recusadas) };
  }

  @mutation(() => LotePayload, GERIR_PROTESTOS, 'Tira de um lote todos os títulos que ainda não foram enviados.')
  async cancelarLoteDeProtesto(
    @Ctx() context: Context,
    @inputArg(() => CancelarLoteDeProtestoInput) pedido: CancelarLoteDeProtestoInput,
  ) {
    await context.act('cancelarLoteDeProtesto', pedido, (act) => cancelarLote(act, pedido));
    return { lote: await context.load(lotePorId, pedido.loteId) };
  }

  @resolved(() => Int, 'O seu número.')
  numero(@Root() { numero }: LoteDeProtesto) {
    return Number(numero);
  }

  @resolved(() => [ParteDoLoteDeProtesto], 'Os seus títulos, por situação.')
  partes(@Root() { id }: LoteDeProtesto, @Ctx() context: Context) {
    return context.load(partesPorLote, id);
  }

  @resolved(() => ProtestoConnection, 'Os seus títulos.')
  protestos(@Root() { id }: LoteDeProtesto, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarProtestos(context, page, under('loteId', id));
  }

  @resolved(() => Ato, 'Quem o montou, e quando.')
  ato(@Root() { atoId }: LoteDeProtesto, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}
