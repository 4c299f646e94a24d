import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { exigirSomenteUm } from '../../kernel/index.js';
import {
  AlteracaoConnection,
  connectionOf,
  enumOf,
  field,
  historicoDe,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
  sql,
  versionOf,
  when,
  type Context,
  type Order,
} from '../../platform/index.js';
import { porNomeOuDocumento } from './busca.js';
import { Contato } from './contato.js';
import { Contribuinte, contribuintePorId } from './contribuinte.entity.js';
import { Endereco } from './endereco.js';
import {
  alterarContribuinte,
  cadastrarContribuinte,
  contribuintesPorDocumento,
  lerDocumento,
} from './salvar-contribuinte.js';
import { unificarContribuintes } from './unificar-contribuintes.js';

const ORDENS = { NOME: { by: sql`t.busca`, type: 'text' }, RECENTES: NEWEST_FIRST } satisfies Record<string, Order>;
const Ordem = enumOf('OrdemDeContribuintes', 'Como ordenar.', {
  NOME: 'Pelo nome.',
  RECENTES: 'Os mais novos primeiro.',
});

const PESSOAS = {
  FISICA: sql`length(t.cpf_cnpj) = 11`,
  JURIDICA: sql`length(t.cpf_cnpj) = 14`,
  SEM_DOCUMENTO: sql`t.cpf_cnpj is null`,
};
const TipoDePessoa = enumOf('TipoDePessoa', 'O que o documento diz de um contribuinte.', {
  FISICA: 'Tem CPF.',
  JURIDICA: 'Tem CNPJ.',
  SEM_DOCUMENTO: 'O cadastro só tem o nome.',
});

@input('Que contribuintes listar.')
class FiltroDeContribuintes {
  @optional(() => String, 'Palavras do nome, em qualquer ordem, com ou sem acentos, ou o começo do CPF ou CNPJ.')
  busca?: string;

  @optional(() => TipoDePessoa, 'Só os deste tipo.')
  pessoa?: keyof typeof PESSOAS;
}

@input('Os endereços e contatos de um cadastro.')
abstract class ListasDoContribuinte {
  @optional(() => [Endereco], 'Todos os seus endereços.')
  enderecos?: Endereco[];

  @optional(() => [Contato], 'Todos os seus contatos.')
  contatos?: Contato[];
}

@input('Um novo contribuinte.')
class CadastrarContribuinteInput extends ListasDoContribuinte {
  @field(() => String, 'O CPF ou CNPJ, com ou sem máscara.')
  cpfCnpj!: string;

  @field(() => String, 'O nome ou a razão social.')
  nome!: string;
}

@input('O que mudar em um contribuinte. O que for omitido fica como está.')
class AlterarContribuinteInput extends ListasDoContribuinte {
  @field(() => ID, 'O contribuinte.')
  id!: string;

  @optional(() => String, 'O CPF ou CNPJ, com ou sem máscara.')
  cpfCnpj?: string;

  @optional(() => String, 'O nome ou a razão social.')
  nome?: string;

  @optional(() => Int, 'A `versao` que se leu. Com ela, recusa-se sobrescrever o que outra pessoa mudou desde então.')
  versao?: number | null;

  @optional(() => String, 'A justificativa, para o histórico.')
  motivo?: string;
}

@input('Dois cadastros da mesma pessoa.')
class UnificarContribuintesInput {
  @field(() => ID, 'O cadastro que fica.')
  principalId!: string;

  @field(() => ID, 'O cadastro que passa a apontar para o outro.')
  duplicadoId!: string;

  @field(() => String, 'Como se sabe que são a mesma pessoa.')
  motivo!: string;
}

const ContribuinteConnection = connectionOf(Contribuinte);
const ContribuintePayload = payloadOf('Contribuinte', 'contribuinte', () => Contribuinte);

@Resolver(() => Contribuinte)
export class ContribuintesResolver {
  @query(() => Contribuinte, 'contribuintes.ler', 'Um contribuinte, pelo id ou pelo CPF ou CNPJ.', { nullable: true })
  async contribuinte(
    @Ctx() context: Context,
    @optionalArg('id', () => ID, 'O id. O de um cadastro unificado leva ao que ficou.') id?: string | null,
    @optionalArg('cpfCnpj', () => String, 'O CPF ou CNPJ, com ou sem máscara.') cpfCnpj?: string | null,
  ) {
    exigirSomenteUm({ id, cpfCnpj });
    if (id) return context.load(contribuintePorId, id);
    return (await contribuintesPorDocumento(await context.tx(), [lerDocumento(cpfCnpj)]))[0];
  }

  @query(() => ContribuinteConnection, 'contribuintes.ler', 'Os contribuintes do município.')
  contribuintes(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeContribuintes, 'Quais listar.') filtro?: FiltroDeContribuintes | null,
    @optionalArg('ordem', () => Ordem, 'Pelo nome, se omitida.') ordem?: keyof typeof ORDENS | null,
  ) {
    const where = [
      sql`t.principal_id = t.id`,
      when(filtro?.busca, porNomeOuDocumento),
      when(filtro?.pessoa, (tipo) => PESSOAS[tipo]),
    ];
    return paginate(context, page, { from: sql`contribuinte t`, where, order: ORDENS[ordem ?? 'NOME'] });
  }

  @resolved(() => Int, 'Quantas alterações já teve. Informe-a ao alterar.', { access: SIGNED_IN })
  versao(@Root() { id }: Contribuinte, @Ctx() context: Context) {
    return context.load(versionOf, id);
  }

  @resolved(() => AlteracaoConnection, 'Quem mudou o quê, da alteração mais nova para a mais antiga.', {
    access: SIGNED_IN,
  })
  historico(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id, 'contribuinte');
  }

  @mutation(() => ContribuintePayload, 'contribuintes.alterar', 'Cadastra uma pessoa física ou jurídica.')
  async cadastrarContribuinte(
    @Ctx() context: Context,
    @inputArg(() => CadastrarContribuinteInput) pedido: CadastrarContribuinteInput,
  ) {
    return {
      contribuinte: await context.act('cadastrarContribuinte', pedido, (act) => cadastrarContribuinte(act, pedido)),
    };
  }

  @mutation(() => ContribuintePayload, 'contribuintes.alterar', 'Altera um cadastro, guardando o que havia antes.')
  async alterarContribuinte(
    @Ctx() context: Context,
    @inputArg(() => AlterarContribuinteInput) pedido: AlterarContribuinteInput,
  ) {
    return {
      contribuinte: await context.act('alterarContribuinte', pedido, (act) =>
        alterarContribuinte(act, pedido.id, pedido),
      ),
    };
  }

  @mutation(
    () => ContribuintePayload,
    'contribuintes.unificar',
    'Junta dois cadastros da mesma pessoa, sem reescrever o passado.',
  )
  async unificarContribuintes(
    @Ctx() context: Context,
    @inputArg(() => UnificarContribuintesInput) pedido: UnificarContribuintesInput,
  ) {
    return {
      contribuinte: await context.act('unificarContribuintes', pedido, (act) => unificarContribuintes(act, pedido)),
    };
  }
}
