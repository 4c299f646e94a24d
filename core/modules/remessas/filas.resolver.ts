import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido, somarDias } from '../../kernel/index.js';
import {
  field,
  input,
  inputArg,
  mutation,
  output,
  payloadOf,
  query,
  resolved,
  sql,
  type Context,
  type Tx,
} from '../../platform/index.js';
import { Convenio } from '../guias/index.js';
import { formatoDoConvenio } from './formato-de-remessa.js';
import { GERAR_REMESSAS } from './remessa.js';
import { definirProximoNsa, proximoNsaPorConvenio } from './sequencia.js';

/** Banks want a debit some working days before it falls due. */
const DIAS_DE_ANTECEDENCIA = 15;

@output('O que aguarda a próxima remessa de um convênio.', GERAR_REMESSAS)
export class FilaDeRemessa {
  @field(() => Convenio, 'O convênio.')
  convenio!: Convenio;

  @field(() => Int, 'As cobranças que o banco ainda não conhece.')
  aRegistrar!: number;

  @field(() => Int, 'As que mudaram.')
  aAlterar!: number;

  @field(() => Int, 'As que ele não deve mais cobrar.')
  aBaixar!: number;

  @field(() => Boolean, 'Se a remessa pede os débitos de um período de vencimentos, como no débito automático.')
  porVencimento!: boolean;
}

/** One for each convênio that takes remessas. */
export async function filasDeRemessa(tx: Tx): Promise<FilaDeRemessa[]> {
  const convenios = await tx.query<Convenio>(sql`select * from convenio order by modalidade, banco, numero`);
  const contagens = await tx.query<{ convenioId: string; instrucao: string; quantidade: number }>(sql`
    select convenio_id, instrucao, count(*)::int as quantidade from cobranca where instrucao is not null group by 1, 2`);
  return convenios.flatMap((convenio) => {
    const formato = formatoDoConvenio(tx, convenio);
    if (!formato) return [];
    const contar = (qual: string) =>
      contagens.find(({ convenioId, instrucao }) => convenioId === convenio.id && instrucao === qual)?.quantidade ?? 0;
    const [aRegistrar, aAlterar, aBaixar] = [contar('registrar'), contar('alterar'), contar('baixar')];
    return { convenio, aRegistrar, aAlterar, aBaixar, porVencimento: Boolean(formato.porVencimento) };
  });
}

@input('O número da próxima remessa de um convênio.')
class DefinirProximoNsaInput {
  @field(() => ID, 'O convênio.')
  convenioId!: string;

  @field(() => Int, 'O NSA que o banco espera.')
  nsa!: number;
}

const FilaPayload = payloadOf('DefinirProximoNsa', 'fila', () => FilaDeRemessa);

@Resolver(() => FilaDeRemessa)
export class FilasDeRemessaResolver {
  @query(() => [FilaDeRemessa], GERAR_REMESSAS, 'Os convênios que trabalham com remessas, e o que aguarda em cada um.')
  async filasDeRemessa(@Ctx() context: Context) {
    return filasDeRemessa(await context.tx());
  }

  @resolved(() => Int, 'O número que a próxima remessa terá.')
  proximoNsa(@Root() { convenio }: FilaDeRemessa, @Ctx() context: Context) {
    return context.load(proximoNsaPorConvenio, convenio.id);
  }

  @resolved(() => Int, `As parcelas que vencem em até ${DIAS_DE_ANTECEDENCIA} dias e ainda não foram pedidas ao banco.`)
  async aPedir(@Root() { convenio }: FilaDeRemessa, @Ctx() context: Context) {
    const tx = await context.tx();
    const vencimentos = { de: tx.hoje, ate: somarDias(tx.hoje, DIAS_DE_ANTECEDENCIA) };
    return formatoDoConvenio(tx, convenio)?.porVencimento?.contar(tx, convenio, vencimentos) ?? 0;
  }

  @mutation(() => FilaPayload, GERAR_REMESSAS, 'Continua a numeração que vinha de outro sistema.')
  async definirProximoNsa(
    @Ctx() context: Context,
    @inputArg(() => DefinirProximoNsaInput) pedido: DefinirProximoNsaInput,
  ) {
    await context.act('definirProximoNsa', pedido, (act) => definirProximoNsa(act, pedido));
    const filas = await this.filasDeRemessa(context);
    return { fila: garantido(filas.find(({ convenio }) => convenio.id === pedido.convenioId)) };
  }
}
