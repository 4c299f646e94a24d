import { Ctx, Resolver, Root } from 'type-graphql';
import { agrupar, type Mes } from '../../../kernel/index.js';
import {
  field,
  INHERITED,
  MesScalar,
  optional,
  output,
  resolved,
  sql,
  type Batch,
  type Context,
  type Sql,
} from '../../../platform/index.js';
import { Contribuinte } from '../../contribuintes/index.js';
import { Empresa } from '../../empresas/index.js';
import { ordemLegivelPorId, OrdemServico, ORDENS } from '../ordens/ordem.js';
import { BLOQUEIA_DECLARACOES, emVigor } from './declaracoes.js';

@output('O que uma fiscalização impede hoje. Não diz mais nada dela a quem não vê o seu processo.', INHERITED)
export class BloqueioDaFiscalizacao {
  @field(() => MesScalar, 'A primeira competência.')
  de!: Mes;

  @field(() => MesScalar, 'A última.')
  ate!: Mes;

  @optional(() => String, 'A inscrição municipal atingida.')
  inscricao!: string | null;

  @field(() => Boolean, 'Se as declarações e as notas do período não podem mudar.')
  declaracoes!: boolean;

  @field(() => Boolean, 'Se os débitos do período estão sem guia e sem parcelamento.')
  guias!: boolean;

  ordemId!: string;
}

function bloqueiosPor(dono: Sql): Batch<string, BloqueioDaFiscalizacao[]> {
  return async (tx, ids) => {
    const bloqueios = await tx.query<BloqueioDaFiscalizacao & { donoId: string }>(sql`
      select ${dono} as dono_id, t.id as ordem_id, t.de, t.ate, e.inscricao, ${BLOQUEIA_DECLARACOES} as declaracoes, t.bloqueia_guias as guias
      from ${ORDENS} join contribuinte titular on titular.id = t.contribuinte_id left join empresa e on e.id = t.empresa_id
      where ${dono} = any(${ids}) and (${BLOQUEIA_DECLARACOES} or t.bloqueia_guias) and ${emVigor(tx.hoje)} order by t.id`);
    const porDono = agrupar(bloqueios, ({ donoId }) => donoId);
    return ids.map((id) => porDono.get(id) ?? []);
  };
}

const bloqueiosPorEmpresa = bloqueiosPor(sql`t.empresa_id`);
const bloqueiosPorContribuinte = bloqueiosPor(sql`titular.principal_id`);

@Resolver(() => BloqueioDaFiscalizacao)
export class BloqueioDaFiscalizacaoResolver {
  @resolved(() => OrdemServico, 'A ordem de serviço, para quem vê o seu processo.', { nullable: true })
  ordem(@Root() { ordemId }: BloqueioDaFiscalizacao, @Ctx() context: Context) {
    return context.load(ordemLegivelPorId, ordemId);
  }
}

@Resolver(() => Empresa)
export class BloqueiosDaEmpresaResolver {
  @resolved(() => [BloqueioDaFiscalizacao], 'Os seus períodos que uma fiscalização bloqueia.')
  bloqueiosDaFiscalizacao(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(bloqueiosPorEmpresa, id);
  }
}

@Resolver(() => Contribuinte)
export class BloqueiosDoContribuinteResolver {
  @resolved(() => [BloqueioDaFiscalizacao], 'Os seus períodos que uma fiscalização bloqueia.')
  bloqueiosDaFiscalizacao(@Root() { id }: Contribuinte, @Ctx() context: Context) {
    return context.load(bloqueiosPorContribuinte, id);
  }
}
