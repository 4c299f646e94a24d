import { Ctx, Resolver } from 'type-graphql';
import type { Ambiente } from '../../formats/nfse-nacional/index.js';
import { Recusa, type Mes } from '../../kernel/index.js';
import {
  field,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  payloadOf,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { AmbienteEnum, CONFIGURAR_ADN, GERIR_ADN, LigacaoComOAdn, ligacaoDe } from './ligacao.entity.js';
import { salvarLigacao, sincronizar } from './salvar-ligacao.js';
import { ServicoDoAdn } from './servico.js';

@input('Toda a ligação com o ADN. Um serviço sem endereço não é usado.')
class SalvarLigacaoComOAdnInput {
  @field(() => Boolean, 'Se está em uso.')
  ativa!: boolean;

  @field(() => AmbienteEnum, 'Ao mudar, tudo é enviado e buscado de novo.')
  ambiente!: Ambiente;

  @optional(() => String, 'Para onde vão as notas e os eventos.')
  enderecoDaRecepcao?: string | null;

  @optional(() => String, 'De onde vêm os documentos emitidos fora.')
  enderecoDaDistribuicao?: string | null;

  @optional(() => String, 'Para onde vai o cadastro.')
  enderecoDoCnc?: string | null;

  @optional(() => String, 'Os certificados, em PEM, em que se confia no lugar dos do sistema.')
  autoridade?: string | null;

  @optional(() => String, 'O CPF do agente tributário. É exigido para enviar notas.')
  cpfDoAgente?: string | null;

  @field(() => MesScalar, 'A primeira competência cujas notas são enviadas.')
  compartilharDesde!: Mes;

  @field(() => MesScalar, 'A primeira competência cujas notas de fora entram nos livros.')
  escriturarDesde!: Mes;
}

@input('Um pedido para falar já com o ADN.')
class SincronizarComOAdnInput {
  @optional(() => Boolean, 'Se verdadeiro, busca tudo de novo, do primeiro NSU. Nada entra duas vezes.')
  desdeOInicio?: boolean | null;
}

const LigacaoPayload = payloadOf('LigacaoComOAdn', 'ligacao', () => LigacaoComOAdn);

@Resolver(() => LigacaoComOAdn)
export class LigacaoComOAdnResolver {
  @query(() => LigacaoComOAdn, GERIR_ADN, 'A ligação com o repositório nacional, se foi configurada.', {
    nullable: true,
  })
  async ligacaoComOAdn(@Ctx() context: Context) {
    return ligacaoDe(await context.tx());
  }

  @resolved(() => [ServicoDoAdn], 'Os serviços que já tentaram falar com o ADN.')
  async servicos(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from servico_do_adn order by servico`);
  }

  @mutation(() => LigacaoPayload, CONFIGURAR_ADN, 'Configura a ligação com o repositório nacional.')
  async salvarLigacaoComOAdn(
    @Ctx() context: Context,
    @inputArg(() => SalvarLigacaoComOAdnInput) dados: SalvarLigacaoComOAdnInput,
  ) {
    await context.act('salvarLigacaoComOAdn', dados, (act) => salvarLigacao(act, dados));
    return { ligacao: await ligacaoDe(await context.tx()) };
  }

  @mutation(() => LigacaoPayload, GERIR_ADN, 'Envia e busca agora, sem esperar a próxima vez.')
  async sincronizarComOAdn(
    @Ctx() context: Context,
    @inputArg(() => SincronizarComOAdnInput) pedido: SincronizarComOAdnInput,
  ) {
    await context.act('sincronizarComOAdn', pedido, async (act) => {
      if (!(await ligacaoDe(act))?.ativa) throw new Recusa('OPERACAO_RECUSADA', 'A ligação com o ADN não está ativa.');
      await sincronizar(act, pedido.desdeOInicio ?? false);
    });
    return { ligacao: await ligacaoDe(await context.tx()) };
  }
}
