import { Ctx, Resolver } from 'type-graphql';
import { encontrado, type Data } from '../../kernel/index.js';
import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import {
  arg,
  DataScalar,
  field,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  output,
  payloadOf,
  PUBLIC,
  query,
  Verificacao,
  VERIFICATIONS_BY_ADDRESS,
  type Context,
  type Tx,
} from '../../platform/index.js';
import { eventosPorNota, fimDoPrazo, manifestar, MotivoEnum, nfsePorId, verificacaoDe } from '../nfse/index.js';
import { lerPasse } from './passe.js';

@output('Uma nota, como a vê o tomador que abre o link do seu e-mail.', PUBLIC)
class NfseRecebida {
  @field(() => Verificacao, 'Se vale, os seus dados e o PDF.')
  verificacao!: Verificacao;

  @optional(() => Boolean, 'Verdadeiro se o tomador a aceitou, e falso se a contestou. Nulo se não respondeu.')
  aceita!: boolean | null;

  @optional(() => String, 'Se ele a contestou e a prefeitura a manteve, por quê.')
  respostaDaPrefeitura!: string | null;

  @field(() => Boolean, 'Se ainda pode ser aceita.')
  aceitavel!: boolean;

  @optional(() => DataScalar, 'Se ainda pode ser contestada, o último dia.')
  contestavelAte!: Data | null;
}

@input('O que o tomador diz de uma nota.')
class ResponderNfseInput {
  @field(() => String, 'O que vem depois de `#` no link do e-mail.')
  passe!: string;

  @field(() => Boolean, 'Verdadeiro aceita; falso contesta.')
  aceitar!: boolean;

  @optional(() => MotivoEnum, 'Numa contestação, por quê.')
  causa?: MotivoDeCancelamento | null;

  @optional(() => String, 'Numa contestação, a explicação, em até 255 caracteres.')
  justificativa?: string | null;
}

const ResponderNfsePayload = payloadOf('ResponderNfse', 'nfseRecebida', () => NfseRecebida);

const notaDe = async (tx: Tx, id: string) => encontrado((await nfsePorId(tx, [id]))[0], 'a nota', 'passe');

async function comoRecebida(tx: Tx, id: string): Promise<NfseRecebida> {
  const nota = await notaDe(tx, id);
  const [eventos = []] = await eventosPorNota(tx, [id]);
  const resposta = eventos.findLast(({ autor }) => autor === 'tomador');
  const aceitavel = Boolean(nota.cpfCnpjDoTomador) && !nota.cancelamentoId && !resposta;
  const fim = await fimDoPrazo(tx, nota, 'diasParaContestar');
  return {
    verificacao: await verificacaoDe(tx, nota),
    aceita: resposta ? resposta.tipo === 'aceite' : null,
    respostaDaPrefeitura: eventos.find(({ pedidoId }) => pedidoId === resposta?.id)?.justificativa ?? null,
    aceitavel,
    contestavelAte: aceitavel && tx.hoje <= fim ? fim : null,
  };
}

async function usarPasse({ session, connection }: Context, passe: string): Promise<string> {
  await limitRate(session, VERIFICATIONS_BY_ADDRESS, connection.ip);
  return lerPasse(session, passe);
}

@Resolver()
export class NfseRecebidaResolver {
  @query(() => NfseRecebida, PUBLIC, 'A nota de que trata um e-mail enviado ao tomador.')
  async nfseRecebida(
    @Ctx() context: Context,
    @arg('passe', () => String, 'O que vem depois de `#` no link do e-mail.') passe: string,
  ) {
    const id = await usarPasse(context, passe);
    return comoRecebida(await context.tx(), id);
  }

  @mutation(() => ResponderNfsePayload, PUBLIC, 'Aceita ou contesta uma nota, sem conta, pelo link do e-mail.')
  async responderNfse(@Ctx() context: Context, @inputArg(() => ResponderNfseInput) resposta: ResponderNfseInput) {
    const nfseId = await usarPasse(context, resposta.passe);
    await context.act('responderNfse', {}, async (act) => {
      await manifestar(act, (await notaDe(act, nfseId)).cpfCnpjDoTomador, { ...resposta, nfseId, peloLink: true });
    });
    return { nfseRecebida: await comoRecebida(await context.tx(), nfseId) };
  }
}
