import { Ctx, ID, Resolver } from 'type-graphql';
import {
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  sql,
  type Context,
} from '../../../platform/index.js';
import { PrazoInput } from '../../parametros/index.js';
import { GERIR_DTE, VER_DTE } from '../permissoes.js';
import { salvarTipoDeComunicacao, type DadosDoTipo } from './salvar-tipo.js';
import { CorEnum, TipoDeComunicacao } from './tipo-de-comunicacao.entity.js';

@input('Um tipo de mensagem, por inteiro.')
class SalvarTipoDeComunicacaoInput implements DadosDoTipo {
  @optional(() => ID, 'O tipo a alterar. Sem ele, cria-se um.')
  id?: string | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => CorEnum, 'A cor.')
  cor!: TipoDeComunicacao['cor'];

  @field(() => Boolean, 'Se pode ser enviado.')
  ativo!: boolean;

  @field(() => Boolean, 'Se outros sistemas podem enviá-lo.')
  porSistemas!: boolean;

  @field(() => Boolean, 'Se abri-lo dá ciência.')
  exigeCiencia!: boolean;

  @optional(() => PrazoInput, 'Depois de quanto tempo se tem por lido.')
  decurso?: PrazoInput | null;

  @optional(() => PrazoInput, 'O prazo que corre a partir da ciência.')
  prazo?: PrazoInput | null;

  @optional(() => String, 'A lei em que os prazos se baseiam.')
  fundamento?: string | null;

  @field(() => Boolean, 'Se o contribuinte pode responder.')
  aceitaResposta!: boolean;

  @field(() => Boolean, 'Se o portal fica bloqueado até a leitura.')
  bloqueiaPortal!: boolean;

  @optional(() => Boolean, 'Se só dá ciência quem entrou com certificado digital ou pelo gov.br.')
  exigeCertificado?: boolean | null;
}

const TipoPayload = payloadOf('SalvarTipoDeComunicacao', 'tipo', () => TipoDeComunicacao);

@Resolver()
export class TiposDeComunicacaoResolver {
  @query(() => [TipoDeComunicacao], VER_DTE, 'Os tipos de mensagem: os do município, e depois os do Erário.')
  async tiposDeComunicacao(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from tipo_de_comunicacao order by do_sistema, nome`);
  }

  @mutation(() => TipoPayload, GERIR_DTE, 'Cria ou altera um tipo de mensagem.')
  async salvarTipoDeComunicacao(
    @Ctx() context: Context,
    @inputArg(() => SalvarTipoDeComunicacaoInput) pedido: SalvarTipoDeComunicacaoInput,
  ) {
    return {
      tipo: await context.act('salvarTipoDeComunicacao', pedido, (act) => salvarTipoDeComunicacao(act, pedido)),
    };
  }
}
