import { Ctx, ID, Resolver } from 'type-graphql';
import type { Regime } from '../../legislacao/index.js';
import {
  CITIZEN,
  field,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  payloadOf,
  type Context,
  type RateLimit,
} from '../../platform/index.js';
import {
  DadosDoEstabelecimento,
  DaEmpresa,
  EnderecoFiscal,
  RegimeEnum,
  ServicoDaEmpresaInput,
  TipoDeEmpresaEnum,
  type Empresa,
} from '../empresas/index.js';
import { QualidadeEnum, type Qualidade } from '../representacao/index.js';
import { Credenciamento, DECIDIR_CREDENCIAMENTOS } from './credenciamento.entity.js';
import { aprovar, recusar, retirar } from './decidir.js';
import { pedirAutorizacao, pedirInscricao } from './pedir.js';

const PEDIDOS: RateLimit = { name: 'credenciamento.pedidos', max: 20, minutes: 24 * 60 };

@input('Quem quer entrar no cadastro econômico.')
class PedirInscricaoInput extends DadosDoEstabelecimento {
  @field(() => TipoDeEmpresaEnum, 'A inscrição que se pede.')
  tipo!: Empresa['tipo'];

  @field(() => String, 'O CPF ou CNPJ, com ou sem máscara.')
  cpfCnpj!: string;

  @field(() => String, 'O nome ou a razão social.')
  nome!: string;

  @optional(() => QualidadeEnum, 'O que o dono da conta é dele. Se omitida, a própria pessoa ou o administrador.')
  qualidade?: Qualidade | null;

  @optional(() => RegimeEnum, 'O normal, o Simples ou o MEI.')
  regime?: Regime | null;

  @optional(() => Boolean, 'Pede também para emitir NFS-e. Só para quem está estabelecido no município.')
  emitirNfse?: boolean | null;

  @optional(() => String, 'O que ajude quem vai conferir.')
  observacao?: string | null;

  @optional(() => ID, 'Um PDF ou uma foto que a própria conta enviou, com `finalidade=credenciamento`.')
  arquivoId?: string | null;
}

@input('Uma inscrição que quer emitir NFS-e, ou emiti-las de mais serviços.')
class PedirAutorizacaoDeNfseInput extends DaEmpresa {
  @optional(() => [ServicoDaEmpresaInput], 'Os serviços a incluir.')
  servicos?: ServicoDaEmpresaInput[] | null;

  @optional(() => EnderecoFiscal, 'O endereço, se o do cadastro não tem logradouro, bairro e CEP.')
  endereco?: EnderecoFiscal | null;

  @optional(() => String, 'O que ajude quem vai conferir.')
  observacao?: string | null;
}

@input('Um pedido em análise.')
class RetirarCredenciamentoInput {
  @field(() => ID, 'O pedido.')
  id!: string;
}

@input('O pedido a aprovar.')
class AprovarCredenciamentoInput extends RetirarCredenciamentoInput {
  @optional(() => String, 'O que foi conferido, para a auditoria.')
  motivo?: string | null;
}

@input('O pedido a recusar.')
class RecusarCredenciamentoInput extends RetirarCredenciamentoInput {
  @field(() => String, 'Por quê. Vai por e-mail a quem pediu.')
  motivo!: string;
}

const Payload = payloadOf('Credenciamento', 'credenciamento', () => Credenciamento);

@Resolver()
export class PedidosDeCredenciamentoResolver {
  @mutation(() => Payload, CITIZEN, 'Pede uma inscrição. Aprovado, o pedido também liga a conta ao CPF ou CNPJ.')
  async pedirInscricao(@Ctx() context: Context, @inputArg(() => PedirInscricaoInput) pedido: PedirInscricaoInput) {
    await limitRate(context.session, PEDIDOS, context.session.actor.id ?? undefined);
    return { credenciamento: await context.act('pedirInscricao', pedido, (act) => pedirInscricao(act, pedido)) };
  }

  @mutation(() => Payload, CITIZEN, 'Pede autorização para emitir NFS-e, ou a inclusão de serviços.')
  async pedirAutorizacaoDeNfse(
    @Ctx() context: Context,
    @inputArg(() => PedirAutorizacaoDeNfseInput) pedido: PedirAutorizacaoDeNfseInput,
  ) {
    return {
      credenciamento: await context.act('pedirAutorizacaoDeNfse', pedido, (act) => pedirAutorizacao(act, pedido)),
    };
  }

  @mutation(() => Payload, CITIZEN, 'Desiste de um pedido da própria conta.')
  async retirarCredenciamento(
    @Ctx() context: Context,
    @inputArg(() => RetirarCredenciamentoInput) pedido: RetirarCredenciamentoInput,
  ) {
    return { credenciamento: await context.act('retirarCredenciamento', pedido, (act) => retirar(act, pedido.id)) };
  }

  @mutation(
    () => Payload,
    DECIDIR_CREDENCIAMENTOS,
    'Abre ou completa a inscrição, e autoriza-a se foi pedido. Ligar a conta ao número pede também `representacao.gerir`.',
  )
  async aprovarCredenciamento(
    @Ctx() context: Context,
    @inputArg(() => AprovarCredenciamentoInput) pedido: AprovarCredenciamentoInput,
  ) {
    return { credenciamento: await context.act('aprovarCredenciamento', pedido, (act) => aprovar(act, pedido.id)) };
  }

  @mutation(() => Payload, DECIDIR_CREDENCIAMENTOS, 'Recusa um pedido. Nada dele entra no cadastro.')
  async recusarCredenciamento(
    @Ctx() context: Context,
    @inputArg(() => RecusarCredenciamentoInput) pedido: RecusarCredenciamentoInput,
  ) {
    return { credenciamento: await context.act('recusarCredenciamento', pedido, (act) => recusar(act, pedido)) };
  }
}
