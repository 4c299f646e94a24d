import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  resolved,
  type Context,
} from '../../../platform/index.js';
import { Contribuinte } from '../../contribuintes/index.js';
import { Peca, pecasPorDono } from '../../pecas/index.js';
import { GERIR_DTE } from '../permissoes.js';
import { aderirAoDte, sairDoDte, type PedidoDeAdesao } from './aderir.js';
import { AdesaoAoDte, adesaoPorContribuinte } from './adesao.entity.js';

@input('Quem adere ao DT-e.')
class AderirAoDteInput implements PedidoDeAdesao {
  @field(() => ID, 'O contribuinte.')
  contribuinteId!: string;

  @optional(() => String, 'A lei ou o termo assinado. Obrigatório para a prefeitura.')
  fundamento?: string | null;

  @optional(() => String, 'Um e-mail para os avisos. Só para a prefeitura: no portal valem os contatos da conta.')
  email?: string | null;

  @optional(() => String, 'Um celular para os avisos, do mesmo modo.')
  celular?: string | null;
}

@input('Quem sai do DT-e.')
class SairDoDteInput {
  @field(() => ID, 'O contribuinte.')
  contribuinteId!: string;

  @optional(() => String, 'Por quê. Obrigatório para a prefeitura.')
  motivo?: string | null;
}

const AdesaoPayload = payloadOf('AdesaoAoDte', 'adesao', () => AdesaoAoDte);

@Resolver(() => AdesaoAoDte)
export class AdesoesAoDteResolver {
  @mutation(() => AdesaoPayload, GERIR_DTE, 'Adere ao DT-e, com termo.')
  async aderirAoDte(@Ctx() context: Context, @inputArg(() => AderirAoDteInput) pedido: AderirAoDteInput) {
    return { adesao: await context.act('aderirAoDte', pedido, (act) => aderirAoDte(act, pedido)) };
  }

  @mutation(() => AdesaoPayload, GERIR_DTE, 'Encerra a adesão. As mensagens já enviadas seguem com os seus prazos.')
  async sairDoDte(@Ctx() context: Context, @inputArg(() => SairDoDteInput) pedido: SairDoDteInput) {
    return { adesao: await context.act('sairDoDte', pedido, (act) => sairDoDte(act, pedido)) };
  }

  @resolved(() => Peca, 'O termo de adesão.')
  async termo(@Root() { id }: AdesaoAoDte, @Ctx() context: Context) {
    return (await context.load(pecasPorDono, id))[0];
  }
}

@Resolver(() => Contribuinte)
export class AdesaoDoContribuinteResolver {
  @resolved(() => AdesaoAoDte, 'A sua adesão ao DT-e, se está em vigor.', { nullable: true })
  adesaoAoDte(@Root() { id }: Contribuinte, @Ctx() context: Context) {
    return context.load(adesaoPorContribuinte, id);
  }
}
