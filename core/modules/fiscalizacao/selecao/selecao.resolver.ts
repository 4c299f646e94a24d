import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  enumOf,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  type Context,
  type Order,
} from '../../../platform/index.js';
import { Empresa, empresaPorId, ORDENS_DE_EMPRESAS } from '../../empresas/index.js';
import { PROGRAMAR } from '../permissoes.js';
import { CandidataAFiscalizacao, candidatas, FiltroDeCandidatas } from './candidatas.js';

const CRITERIOS = {
  receita: { by: sql`t.receita`, type: 'bigint', descending: true },
  iss_declarado: { by: sql`t.iss_declarado`, type: 'bigint', descending: true },
  iss_pago: { by: sql`t.iss_pago`, type: 'bigint' },
  vencido: { by: sql`t.vencido`, type: 'bigint', descending: true },
  meses_sem_declaracao: { by: sql`t.meses_sem_declaracao`, type: 'bigint', descending: true },
  nome: ORDENS_DE_EMPRESAS.NOME,
} satisfies Record<string, Order>;

const CriterioEnum = enumOf<keyof typeof CRITERIOS>('OrdemDeCandidatas', 'Quem vem primeiro.', {
  receita: 'A maior receita.',
  iss_declarado: 'O maior ISS declarado.',
  iss_pago: 'O menor ISS pago.',
  vencido: 'O maior débito vencido.',
  meses_sem_declaracao: 'Quem tem mais meses sem declaração.',
  nome: 'Pelo nome.',
});

@ArgsType()
class CandidatasArgs extends PageArgs {
  @optional(() => FiltroDeCandidatas, 'Quais listar, e de que período são os números.')
  filtro?: FiltroDeCandidatas | null;

  @optional(() => CriterioEnum, 'Se omitida, a maior receita primeiro.')
  ordem?: keyof typeof CRITERIOS | null;
}

const CandidataConnection = connectionOf(CandidataAFiscalizacao);

@Resolver(() => CandidataAFiscalizacao)
export class SelecaoResolver {
  @query(
    () => CandidataConnection,
    PROGRAMAR,
    'As empresas e os autônomos do município, para escolher quem fiscalizar.',
  )
  async candidatasAFiscalizacao(@Ctx() context: Context, @Args(() => CandidatasArgs) args: CandidatasArgs) {
    const lista = candidatas(await context.tx(), args.filtro ?? {});
    return paginate(context, args, { ...lista, order: CRITERIOS[args.ordem ?? 'receita'] });
  }

  @resolved(() => Empresa, 'A inscrição.')
  empresa(@Root() { id }: CandidataAFiscalizacao, @Ctx() context: Context) {
    return context.load(empresaPorId, id);
  }
}
