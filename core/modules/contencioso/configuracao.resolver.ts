import { Ctx, Resolver } from 'type-graphql';
import type { Centavos, Data, Prazo } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  output,
  payloadOf,
  query,
  type Context,
} from '../../platform/index.js';
import { PrazoEmDias, PrazoInput } from '../parametros/index.js';
import { VER_PROCESSOS } from '../processos/index.js';
import { configurarContencioso, ritoDe } from './configuracao.js';
import { CONFIGURAR_CONTENCIOSO } from './permissoes.js';

const INICIO = 'O primeiro dia das decisões a que se aplica.';
const VALOR = 'O maior principal de que a primeira instância exonera sozinha.';
const DUAS_INSTANCIAS = 'Se há segunda instância. Sem ela, não há recurso.';
const COM_REPLICA = 'Se quem lavrou o auto é ouvido antes do julgamento.';
const PRAZO_PARA_PAGAR = 'O prazo para pagar depois da decisão definitiva.';

@output('O limite acima do qual uma exoneração sobe de ofício à segunda instância.', INHERITED)
class Alcada {
  @field(() => DataScalar, INICIO)
  inicio!: Data;

  @field(() => DinheiroScalar, VALOR)
  valor!: Centavos;

  @field(() => String, 'A norma que o fixa.')
  fundamento!: string;

  @field(() => Boolean, 'Se é um valor de exemplo.')
  exemplo!: boolean;
}

@output('Como o município julga as impugnações.', INHERITED)
class RitoDoContencioso {
  @field(() => Boolean, DUAS_INSTANCIAS)
  duasInstancias!: boolean;

  @field(() => Boolean, COM_REPLICA)
  comReplica!: boolean;

  @field(() => PrazoEmDias, PRAZO_PARA_PAGAR)
  prazoParaPagar!: Prazo;

  @field(() => [Alcada], 'As alçadas, da mais antiga à mais nova. Sem nenhuma, não há recurso de ofício.')
  alcadas!: Alcada[];
}

@input('Uma alçada.')
class AlcadaInput {
  @field(() => DataScalar, INICIO)
  inicio!: Data;

  @field(() => DinheiroScalar, VALOR)
  valor!: Centavos;

  @field(() => String, 'A norma que o fixa.')
  fundamento!: string;
}

@input('Todo o rito.')
class ConfigurarContenciosoInput {
  @field(() => Boolean, DUAS_INSTANCIAS)
  duasInstancias!: boolean;

  @field(() => Boolean, COM_REPLICA)
  comReplica!: boolean;

  @field(() => PrazoInput, PRAZO_PARA_PAGAR)
  prazoParaPagar!: PrazoInput;

  @field(() => [AlcadaInput], 'Todas as alçadas.')
  alcadas!: AlcadaInput[];
}

const RitoPayload = payloadOf('ConfigurarContencioso', 'rito', () => RitoDoContencioso);

@Resolver()
export class ConfiguracaoDoContenciosoResolver {
  @query(() => RitoDoContencioso, VER_PROCESSOS, 'As instâncias, o prazo para pagar e as alçadas do município.')
  async ritoDoContencioso(@Ctx() context: Context) {
    return ritoDe(await context.tx());
  }

  @mutation(() => RitoPayload, CONFIGURAR_CONTENCIOSO, 'Define o rito. As decisões já proferidas seguem o da sua data.')
  async configurarContencioso(
    @Ctx() context: Context,
    @inputArg(() => ConfigurarContenciosoInput) pedido: ConfigurarContenciosoInput,
  ) {
    await context.act('configurarContencioso', pedido, (act) => configurarContencioso(act, pedido));
    return { rito: await this.ritoDoContencioso(context) };
  }
}
