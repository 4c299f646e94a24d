import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  arg,
  connectionOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { EMITIR_NOTAS, exigirEmpresa, NfseConnection, VER_NOTAS } from '../nfse/index.js';
import { LoteDeRps, lotePorId, MensagemDoLote, SituacaoDoLoteEnum } from './lote.js';
import { receberArquivoDeLote } from './receber-lote.js';

@input('Um lote de RPS em um arquivo.')
class EnviarLoteDeRpsInput extends Idempotente {
  @field(() => ID, 'A inscrição do prestador.')
  empresaId!: string;

  @field(() => String, 'O `EnviarLoteRpsEnvio` do padrão ABRASF, em base64. Cabem até 700 kB.')
  arquivo!: string;
}

@input('Que lotes listar.')
class FiltroDeLotesDeRps {
  @optional(() => ID, 'Os desta inscrição.')
  empresaId?: string | null;

  @optional(() => SituacaoDoLoteEnum, 'Os que estão assim.')
  situacao?: LoteDeRps['situacao'] | null;

  @optional(() => String, 'O número ou o protocolo.')
  busca?: string | null;
}

@ArgsType()
class LotesArgs extends PageArgs {
  @optional(() => FiltroDeLotesDeRps, 'Quais listar.')
  filtro?: FiltroDeLotesDeRps | null;
}

const LoteConnection = connectionOf(LoteDeRps);
const LotePayload = payloadOf('EnviarLoteDeRps', 'lote', () => LoteDeRps);

@Resolver(() => LoteDeRps)
export class LotesDeRpsResolver {
  @query(() => LoteDeRps, VER_NOTAS, 'Um lote de RPS.', { nullable: true })
  loteDeRps(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(lotePorId, id);
  }

  @query(() => LoteConnection, VER_NOTAS, 'Os lotes de RPS, dos últimos para os primeiros.')
  lotesDeRps(@Ctx() context: Context, @Args(() => LotesArgs) args: LotesArgs) {
    const where = [
      when(args.filtro?.empresaId, (id) => sql`t.empresa_id = ${id}`),
      when(args.filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
      when(args.filtro?.busca, (busca) => sql`${busca.trim().toUpperCase()} in (t.protocolo, t.numero::text)`),
    ];
    return paginate(context, args, { from: sql`lote_de_rps t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O número que o prestador lhe deu. Um lote recusado o deixa livre.')
  numero(@Root() { numero }: LoteDeRps) {
    return String(numero);
  }

  @resolved(() => Int, 'Quantos RPS traz.')
  quantidade(@Root() { chavesDeRps }: LoteDeRps) {
    return chavesDeRps.length;
  }

  @resolved(() => [MensagemDoLote], 'Os erros que o recusaram, ou os alertas das suas notas.')
  mensagens(@Root() { mensagens }: LoteDeRps): MensagemDoLote[] {
    return mensagens.map(({ codigo, mensagem, rps }) => ({
      codigo,
      mensagem,
      numeroDoRps: rps?.numero,
      serieDoRps: rps?.serie,
    }));
  }

  @resolved(() => Empresa, 'A inscrição do prestador.')
  empresa(@Root() { empresaId }: LoteDeRps, @Ctx() context: Context) {
    return context.load(empresaPorId, empresaId);
  }

  @resolved(() => NfseConnection, 'As notas em que os seus RPS se converteram.')
  nfses(@Root() { id }: LoteDeRps, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const where = sql`t.id = any(array(select unnest(nfse_ids) from lote_de_rps l where l.id = ${PARENT}))`;
    return paginate(context, page, { from: sql`nfse t`, scope: { parent: id, where }, order: OLDEST_FIRST });
  }

  @mutation(
    () => LotePayload,
    EMITIR_NOTAS,
    'Põe na fila um lote de RPS. Se o arquivo traz assinaturas, elas são conferidas.',
  )
  async enviarLoteDeRps(@Ctx() context: Context, @inputArg(() => EnviarLoteDeRpsInput) pedido: EnviarLoteDeRpsInput) {
    const id = await context.act('enviarLoteDeRps', pedido, async (act) => {
      const empresa = await exigirEmpresa(act, pedido.empresaId);
      return (await receberArquivoDeLote(act, empresa, Buffer.from(pedido.arquivo, 'base64'))).id;
    });
    return { lote: await context.load(lotePorId, id) };
  }
}
