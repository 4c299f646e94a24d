import { Args, Ctx, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  DATA_KINDS,
  describeAct,
  enumOf,
  field,
  INHERITED,
  InstanteScalar,
  output,
  PageArgs,
  paginate,
  PARENT,
  resolved,
  sql,
  type Context,
  type DataKind,
} from '../../platform/index.js';
import { Procuracao } from './procuracao.entity.js';

const TipoEnum = enumOf('TipoDeAtividade', 'Se o procurador fez ou só viu.', {
  ato: 'Fez algo em nome do contribuinte.',
  consulta: 'Viu dados do contribuinte ou de um imóvel seu.',
});

@output('Algo que um procurador fez ou viu.', INHERITED)
class AtividadeDoProcurador {
  @field(() => TipoEnum, 'Se fez ou só viu.')
  tipo!: 'ato' | 'consulta';

  @field(() => InstanteScalar, 'Quando.')
  ocorridaEm!: Date;

  operacao!: string | null;
  dados!: DataKind[] | null;
  inscricao!: string | null;
}

const AtividadeConnection = connectionOf(AtividadeDoProcurador);

/** What the proxy of the procuração `PARENT` did and saw while it held. Seeing the procuração itself does not count. */
const ATIVIDADES = sql`(
  select x.* from procuracao p join contribuinte c on c.cpf_cnpj = p.cpf_cnpj,
    lateral (select array(select id from contribuinte where principal_id = c.id) as ids) seus,
    lateral (
      select id, 'ato' as tipo, praticado_em as ocorrida_em, tipo as operacao, null::jsonb as dados, null as inscricao
      from ato where em_nome_de = any(seus.ids) and autor_id = p.procurador_id
      union all
      select id, 'consulta', feita_em, null, dados - 'representacao', (select inscricao from imovel where id = assunto_id)
      from consulta where autor_id = p.procurador_id and dados - 'representacao' <> '[]' and assunto_id = any(seus.ids || array(
        select imovel_id from titularidade where contribuinte_id = any(seus.ids) and fim is null))
    ) x
  where p.id = ${PARENT} and x.ocorrida_em between p.aceita_em and coalesce(p.encerrada_em, 'infinity')
    and (x.ocorrida_em at time zone (select fuso from tenant))::date <= p.valida_ate
) t`;

@Resolver(() => Procuracao)
export class AtividadesResolver {
  @resolved(() => AtividadeConnection, 'O que o procurador fez e viu com ela, do mais recente para o mais antigo.')
  atividades(@Root() { id }: Procuracao, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const order = { by: sql`t.ocorrida_em`, type: 'timestamptz', descending: true } as const;
    return paginate(context, page, { from: ATIVIDADES, order, scope: { parent: id, where: sql`true` } });
  }
}

@Resolver(() => AtividadeDoProcurador)
export class AtividadeResolver {
  @resolved(() => String, 'O que foi, em palavras.')
  descricao(@Root() { operacao, dados, inscricao }: AtividadeDoProcurador, @Ctx() { session }: Context) {
    if (operacao) return describeAct(session.app, operacao);
    const vistos = (dados ?? []).map((dado) => DATA_KINDS[dado].replace(/\.$/, '').toLowerCase()).join('; ');
    return `Consulta${inscricao ? ` ao imóvel ${inscricao}` : ''}: ${vistos}`;
  }
}
