import type { Data } from '../../kernel/index.js';
import type { Regime } from '../../legislacao/index.js';
import { enumOf, input, NEWEST_FIRST, optional, sql, when, type Order, type Sql } from '../../platform/index.js';
import { comAsPalavras, documentoComecaCom } from '../contribuintes/index.js';
import { semMascaraNemZeros } from './achar-empresa.js';
import { lerCnaes, lerItem } from './atividades.js';
import { SituacaoDaEmpresaEnum, TipoDeEmpresaEnum, type Empresa } from './empresa.entity.js';
import { RegimeEnum } from './enquadramento.entity.js';

/** The table `t`, with its holder's name and number. */
export const COM_O_NOME = sql`(
  select e.*, p.id as titular_id, p.nome, p.cpf_cnpj, p.busca as busca_do_nome from empresa e
  join contribuinte c on c.id = e.contribuinte_id join contribuinte p on p.id = c.principal_id) t`;

export const ORDENS = {
  NOME: { by: sql`t.busca_do_nome`, type: 'text' },
  INSCRICAO: { by: sql`lpad(t.chave, 15, '0')`, type: 'text' },
  RECENTES: NEWEST_FIRST,
} satisfies Record<string, Order>;

export const OrdemDeEmpresas = enumOf('OrdemDeEmpresas', 'Como ordenar.', {
  NOME: 'Pelo nome ou razão social.',
  INSCRICAO: 'Pela inscrição.',
  RECENTES: 'As mais novas primeiro.',
});

@input('Que inscrições listar.')
export class FiltroDeEmpresas {
  @optional(() => String, 'Palavras do nome ou do nome fantasia, o começo do CPF ou CNPJ, ou a inscrição inteira.')
  busca?: string | null;

  @optional(() => TipoDeEmpresaEnum, 'Só as deste tipo.')
  tipo?: Empresa['tipo'] | null;

  @optional(() => SituacaoDaEmpresaEnum, 'Só as que estão assim.')
  situacao?: Empresa['situacao'] | null;

  @optional(() => RegimeEnum, 'O regime de hoje.')
  regime?: Regime | null;

  @optional(() => Boolean, 'Se hoje deve reter o ISS dos serviços que toma.')
  substituto?: boolean | null;

  @optional(() => Boolean, 'Se tem autorização para emitir NFS-e.')
  autorizada?: boolean | null;

  @optional(() => String, 'Um subitem da LC 116/2003 que presta.')
  item?: string | null;

  @optional(() => String, 'Uma das suas subclasses da CNAE.')
  cnae?: string | null;
}

export const comOTexto = (texto: string): Sql => sql`(
  t.chave = ${semMascaraNemZeros(texto)}
  or t.id in (select id from (${comAsPalavras(sql`empresa`, texto)}) pelo_nome_fantasia)
  or t.titular_id in (
    select id from (${comAsPalavras(sql`contribuinte`, texto)}) pelo_nome
    union all select id from contribuinte where ${documentoComecaCom(texto)}))`;

export function condicoesDe(filtro: FiltroDeEmpresas, hoje: Data) {
  const vigente = (coluna: Sql) =>
    sql`(select ${coluna} from enquadramento where empresa_id = t.id and inicio <= ${hoje} order by inicio desc limit 1)`;
  return [
    when(filtro.busca, comOTexto),
    when(filtro.tipo, (tipo) => sql`t.tipo = ${tipo}`),
    when(filtro.situacao, (situacao) => sql`t.situacao = ${situacao}`),
    when(filtro.regime, (regime) => sql`coalesce(${vigente(sql`regime`)}, 'normal') = ${regime}`),
    when(filtro.substituto, (sim) => sql`coalesce(${vigente(sql`substituto`)}, false) = ${sim}`),
    when(filtro.autorizada, (sim) => sql`(t.autorizada_desde is not null) = ${sim}`),
    when(
      filtro.item,
      (item) => sql`t.servicos @> ${JSON.stringify([{ item: lerItem('item', item).item }])}::text::jsonb`,
    ),
    when(filtro.cnae, (cnae) => sql`t.cnaes @> ${JSON.stringify(lerCnaes([cnae]))}::text::jsonb`),
  ];
}
