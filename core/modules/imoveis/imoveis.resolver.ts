import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { compararParaPessoas, exigirSomenteUm } from '../../kernel/index.js';
import type { Situacao } from '../../legislacao/index.js';
import {
  AlteracaoConnection,
  connectionOf,
  DecimalScalar,
  enumOf,
  field,
  historicoDe,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
  sql,
  ValorNomeadoInput,
  versionOf,
  when,
  type Context,
  type Order,
} from '../../platform/index.js';
import { comAsPalavras } from '../contribuintes/index.js';
import { camposExtrasDe } from './campos-do-imovel.js';
import { Imovel, imovelPorId, imovelPorInscricao, localDoImovel, OpcionaisDoImovel, SituacaoEnum } from './imovel.js';
import { salvarImovel } from './salvar-imoveis.js';

export const POR_INSCRICAO: Order = { by: sql`t.inscricao`, type: 'text' };
const ORDENS = {
  INSCRICAO: POR_INSCRICAO,
  ENDERECO: { by: sql`t.busca`, type: 'text' },
  RECENTES: NEWEST_FIRST,
} as const;
const Ordem = enumOf('OrdemDeImoveis', 'Como ordenar.', {
  INSCRICAO: 'Pela inscrição.',
  ENDERECO: 'Pelo endereço.',
  RECENTES: 'Os mais novos primeiro.',
});

const TEM_TITULAR = sql`exists (select from titularidade where imovel_id = t.id and fim is null)`;

@output('Um campo que a legislação do município acrescenta ao cadastro.', INHERITED)
class CampoExtra {
  @field(() => String, 'O seu nome na API e a sua coluna na importação.')
  nome!: string;

  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @field(() => String, '`texto`, `decimal`, `inteiro`, `opcao`, `data`, `booleano`, `cpfCnpj` ou `cep`.')
  tipo!: string;

  @optional(() => [String], 'Os valores aceitos, se é uma opção.')
  opcoes?: string[];

  @optional(() => DecimalScalar, 'O menor valor aceito, se é um número.')
  minimo?: string;

  @optional(() => DecimalScalar, 'O maior valor aceito, se é um número.')
  maximo?: string;

  @optional(() => Int, 'O maior comprimento aceito, se é um texto com limite próprio.')
  tamanhoMaximo?: number;

  @field(() => Boolean, 'Se todo imóvel precisa dele.')
  obrigatorio!: boolean;
}

@output('O valor de um campo extra em um imóvel.', INHERITED)
class ValorDeCampo {
  @field(() => String, 'O nome do campo.')
  nome!: string;

  @field(() => String, 'O valor, em texto: `12.5`, `2027-04-10`, `true`.')
  valor!: string;
}

@input('Que imóveis listar.')
class FiltroDeImoveis {
  @optional(() => String, 'Palavras do endereço ou parte da inscrição, em qualquer ordem, com ou sem acentos.')
  busca?: string;

  @optional(() => String, 'A zona fiscal.')
  zona?: string;

  @optional(() => Boolean, 'Só os ativos, ou só os inativos.')
  ativo?: boolean;

  @optional(() => Boolean, 'Só os que têm área construída, ou só os terrenos vagos.')
  edificado?: boolean;

  @optional(() => Boolean, 'Só os que têm dono conhecido, ou só os que não têm.')
  comTitular?: boolean;
}

@input('Um imóvel, novo ou alterado. Em uma alteração, o que for omitido fica como está e `null` apaga.')
class SalvarImovelInput extends OpcionaisDoImovel {
  @optional(() => ID, 'O imóvel a alterar. Sem ele, cadastra-se um novo.')
  id?: string;

  @optional(() => String, 'A inscrição imobiliária; obrigatória no cadastro.')
  inscricao?: string;

  @optional(() => String, 'A rua, avenida ou estrada; obrigatória no cadastro.')
  logradouro?: string;

  @optional(() => String, 'A zona fiscal; obrigatória no cadastro.')
  zona?: string;

  @optional(() => DecimalScalar, 'A área do lote, em m²; obrigatória no cadastro.')
  areaTerreno?: string;

  @optional(() => DecimalScalar, 'De 0 a 1; no cadastro, 1 se omitida.')
  fracaoIdeal?: string;

  @optional(() => DecimalScalar, 'Em m², zero em terreno vago; obrigatória no cadastro.')
  areaConstruida?: string;

  @optional(() => SituacaoEnum, 'Onde o lote fica na quadra; obrigatória no cadastro.')
  situacao?: Situacao;

  @optional(() => [ValorNomeadoInput], 'Os campos extras a preencher ou apagar.')
  campos?: ValorNomeadoInput[];

  @optional(() => Boolean, 'Falso tira o imóvel dos novos lançamentos.')
  ativo?: boolean;

  @optional(() => Int, 'A `versao` que se leu. Com ela, recusa-se sobrescrever o que outra pessoa mudou desde então.')
  versao?: number | null;

  @optional(() => String, 'A justificativa, para o histórico.')
  motivo?: string;
}

export const ImovelConnection = connectionOf(Imovel);
export const ImovelPayload = payloadOf('Imovel', 'imovel', () => Imovel);

@Resolver(() => Imovel)
export class ImoveisResolver {
  @query(() => Imovel, 'imoveis.ler', 'Um imóvel, pelo id ou pela inscrição.', { nullable: true })
  imovel(
    @Ctx() context: Context,
    @optionalArg('id', () => ID, 'O id.') id?: string | null,
    @optionalArg('inscricao', () => String, 'A inscrição, como está no cadastro.') inscricao?: string | null,
  ) {
    exigirSomenteUm({ id, inscricao });
    return id ? context.load(imovelPorId, id) : context.load(imovelPorInscricao, inscricao?.trim() ?? '');
  }

  @query(() => ImovelConnection, 'imoveis.ler', 'Os imóveis do município.')
  imoveis(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeImoveis, 'Quais listar.') filtro?: FiltroDeImoveis | null,
    @optionalArg('ordem', () => Ordem, 'Pela inscrição, se omitida.') ordem?: keyof typeof ORDENS | null,
  ) {
    const where = [
      when(
        filtro?.busca,
        (texto) => sql`t.id = any(array(select id from (${comAsPalavras(sql`imovel`, texto)}) achados))`,
      ),
      when(filtro?.zona, (zona) => sql`t.zona = ${zona}`),
      when(filtro?.ativo, (ativo) => sql`t.ativo = ${ativo}`),
      when(filtro?.edificado, (edificado) => sql`(t.area_construida > 0) = ${edificado}`),
      when(filtro?.comTitular, (com) => (com ? TEM_TITULAR : sql`not ${TEM_TITULAR}`)),
    ];
    return paginate(context, page, { from: sql`imovel t`, where, order: ORDENS[ordem ?? 'INSCRICAO'] });
  }

  @query(() => [CampoExtra], 'imoveis.ler', 'Os campos que a legislação do município acrescenta aos imóveis.')
  async camposDoImovel(@Ctx() { session }: Context) {
    return (await camposExtrasDe(session)).map((campo) => ({ obrigatorio: false, ...campo }));
  }

  @query(() => [String], 'imoveis.ler', 'As zonas fiscais em que há algum imóvel, em ordem.')
  async zonasFiscais(@Ctx() context: Context) {
    const zonas = await (await context.tx()).query<{ zona: string }>(sql`select distinct zona from imovel`);
    return zonas.map(({ zona }) => zona).sort(compararParaPessoas);
  }

  @resolved(() => String, 'O endereço, em uma linha.')
  endereco(@Root() imovel: Imovel) {
    return localDoImovel(imovel);
  }

  @resolved(() => [ValorDeCampo], 'Os campos extras preenchidos.')
  campos(@Root() { campos }: Imovel) {
    return Object.entries(campos).map(([nome, valor]) => ({ nome, valor }));
  }

  @resolved(() => Int, 'Quantas alterações já teve. Informe-a ao alterar.', { access: SIGNED_IN })
  versao(@Root() { id }: Imovel, @Ctx() context: Context) {
    return context.load(versionOf, id);
  }

  @resolved(() => AlteracaoConnection, 'Quem mudou o quê, da alteração mais nova para a mais antiga.', {
    access: SIGNED_IN,
  })
  historico(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id, 'imovel');
  }

  @mutation(() => ImovelPayload, 'imoveis.alterar', 'Cadastra ou altera um imóvel. O que já foi lançado não muda.')
  async salvarImovel(@Ctx() context: Context, @inputArg(() => SalvarImovelInput) pedido: SalvarImovelInput) {
    const id = await context.act('salvarImovel', pedido, (act) => salvarImovel(act, pedido));
    return { imovel: await context.load(imovelPorId, id) };
  }
}
