import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { agrupar, garantido, Recusa, tentar, type Data } from '../../../kernel/index.js';
import { comoSeCobra, descreverMora, ondeVale, type Regras } from '../../../legislacao/index.js';
import {
  AlteracaoConnection,
  arg,
  DataScalar,
  enumOf,
  field,
  historicoDe,
  INHERITED,
  inputArg,
  mutation,
  optionalArg,
  output,
  PageArgs,
  payloadOf,
  query,
  resolved,
  rowBy,
  sql,
  type Context,
} from '../../../platform/index.js';
import { EfeitoNoAtraso, efeitosNosAtrasos } from '../efeito.resolver.js';
import { ALTERAR_LEGISLACAO } from '../permissoes.js';
import { regrasDe } from '../regras.js';
import { definirRegraDeEncargo, encerrarRegraDeEncargo, retirarRegraDeEncargo } from './definir-regra.js';
import { atrasosSobARegra, avisosDaRegra, consequenciasDaRegra, DIAS_ATE_A_FASE } from './efeito.js';
import { prepararFim, prepararRegra, prepararRetirada, type MudancaDeEncargos } from './mudanca.js';
import { RegraDeEncargo } from './regra-de-encargo.entity.js';
import { DefinirRegraDeEncargoInput, EncerrarRegraDeEncargoInput, RetirarRegraDeEncargoInput } from './regra.input.js';

const SituacaoEnum = enumOf('SituacaoDaRegraDeEncargo', 'Como uma regra está hoje.', {
  FUTURA: 'Ainda não começou.',
  EM_VIGOR: 'Vale hoje.',
  ENCERRADA: 'Terminou, e segue valendo para os dias e os débitos que alcançou.',
  RETIRADA: 'É como se nunca tivesse valido.',
});

@output('O que incluir, encerrar ou retirar uma regra de encargo faria. Nada é gravado.', INHERITED)
class EfeitoDaRegraDeEncargo {
  @field(() => String, 'Como a regra cobra, em uma frase.')
  descricao!: string;

  @field(() => String, 'Os débitos e os dias que ela alcançaria, em uma frase.')
  alcance!: string;

  @field(() => Boolean, 'Se muda dias que já passaram. Gravá-lo exige um motivo.')
  retroativa!: boolean;

  @field(() => [String], 'O que acontece a outras regras.')
  consequencias!: string[];

  @field(() => [String], 'O que convém conferir, como uma taxa que os tetos nacionais reduzem.')
  avisos!: string[];

  @field(
    () => [EfeitoNoAtraso],
    `Débitos inventados e pagos hoje, como se a mudança sempre tivesse valido. Chegam à fase da regra ${DIAS_ATE_A_FASE} dias depois de vencer.`,
  )
  atrasos!: EfeitoNoAtraso[];
}

@output('O que se cobra de um débito que vence hoje, onde nenhuma regra de encargo vale.', INHERITED)
class MoraPadrao {
  @field(() => [String], 'As siglas dos tributos que a seguem.')
  tributos!: string[];

  @field(() => [String], 'Cada encargo, com a sua base legal.')
  frases!: string[];
}

const RegraPayload = payloadOf('RegraDeEncargo', 'regra', () => RegraDeEncargo);

const regraDeEncargoPorId = rowBy<RegraDeEncargo>('regra_de_encargo');

async function efeitoDe(
  context: Context,
  preparar: (regras: Regras, hoje: Data) => MudancaDeEncargos,
): Promise<EfeitoDaRegraDeEncargo> {
  const tx = await context.tx();
  const regras = await regrasDe(tx);
  const mudanca = preparar(regras, tx.hoje);
  const atrasos = atrasosSobARegra(regras, mudanca, tx.hoje);
  return {
    descricao: comoSeCobra(mudanca.regra),
    alcance: ondeVale(mudanca.regra),
    retroativa: mudanca.retroativa,
    consequencias: consequenciasDaRegra(mudanca),
    avisos: avisosDaRegra(mudanca, atrasos),
    atrasos: efeitosNosAtrasos(regras, atrasos),
  };
}

@Resolver(() => RegraDeEncargo)
export class EncargosResolver {
  @query(
    () => [RegraDeEncargo],
    ALTERAR_LEGISLACAO,
    'As regras de encargo do município, pelo início, com as retiradas.',
  )
  async regrasDeEncargo(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from regra_de_encargo order by inicio, id`);
  }

  @query(() => [MoraPadrao], ALTERAR_LEGISLACAO, 'As regras de mora do plugin, em frases.')
  async morasPadrao(@Ctx() context: Context): Promise<MoraPadrao[]> {
    const tx = await context.tx();
    const regras = (await regrasDe(tx)).comEncargos([]);
    const moras = regras.legislacao.tributos.map(({ codigo: tributo }) => {
      const frases = tentar(() => descreverMora(regras, { tributo, vencimento: tx.hoje }, tx.hoje));
      return { sigla: regras.nomeDoTributo(tributo), frases: frases instanceof Recusa ? [frases.message] : frases };
    });
    return [...agrupar(moras, ({ frases }) => frases.join()).values()].map((iguais) => ({
      tributos: iguais.map(({ sigla }) => sigla),
      frases: garantido(iguais[0]).frases,
    }));
  }

  @query(() => RegraDeEncargo, ALTERAR_LEGISLACAO, 'Uma regra de encargo, pelo id.', { nullable: true })
  regraDeEncargo(@Ctx() context: Context, @arg('id', () => ID, 'A regra.') id: string) {
    return context.load(regraDeEncargoPorId, id);
  }

  @query(() => EfeitoDaRegraDeEncargo, ALTERAR_LEGISLACAO, 'Mostra o efeito de `definirRegraDeEncargo`.')
  simularRegraDeEncargo(
    @Ctx() context: Context,
    @inputArg(() => DefinirRegraDeEncargoInput) pedido: DefinirRegraDeEncargoInput,
  ) {
    return efeitoDe(context, (regras, hoje) => prepararRegra(regras, pedido, hoje));
  }

  @mutation(
    () => RegraPayload,
    ALTERAR_LEGISLACAO,
    'Inclui uma regra. Ela substitui a que começa no mesmo dia, e encerra a anterior que não tem fim. O que já foi pago não muda.',
  )
  async definirRegraDeEncargo(
    @Ctx() context: Context,
    @inputArg(() => DefinirRegraDeEncargoInput) pedido: DefinirRegraDeEncargoInput,
  ) {
    return { regra: await context.act('definirRegraDeEncargo', pedido, (act) => definirRegraDeEncargo(act, pedido)) };
  }

  @mutation(() => RegraPayload, ALTERAR_LEGISLACAO, 'Dá um fim a uma regra, que segue valendo para o que alcançou.')
  async encerrarRegraDeEncargo(
    @Ctx() context: Context,
    @inputArg(() => EncerrarRegraDeEncargoInput) pedido: EncerrarRegraDeEncargoInput,
  ) {
    return { regra: await context.act('encerrarRegraDeEncargo', pedido, (act) => encerrarRegraDeEncargo(act, pedido)) };
  }

  @mutation(() => RegraPayload, ALTERAR_LEGISLACAO, 'Retira uma regra, como se nunca tivesse valido.')
  async retirarRegraDeEncargo(
    @Ctx() context: Context,
    @inputArg(() => RetirarRegraDeEncargoInput) pedido: RetirarRegraDeEncargoInput,
  ) {
    return { regra: await context.act('retirarRegraDeEncargo', pedido, (act) => retirarRegraDeEncargo(act, pedido)) };
  }

  @resolved(() => String, 'Como cobra, em uma frase.')
  descricao(@Root() regra: RegraDeEncargo) {
    return comoSeCobra(regra);
  }

  @resolved(() => String, 'Os débitos e os dias que alcança, em uma frase.')
  alcance(@Root() regra: RegraDeEncargo) {
    return ondeVale(regra);
  }

  @resolved(() => SituacaoEnum, 'Como está hoje.')
  async situacao(@Root() { retirada, inicio, fim }: RegraDeEncargo, @Ctx() context: Context) {
    const { hoje } = await context.tx();
    if (retirada) return 'RETIRADA';
    if (hoje < inicio) return 'FUTURA';
    return fim && fim < hoje ? 'ENCERRADA' : 'EM_VIGOR';
  }

  @resolved(() => AlteracaoConnection, 'Quem a incluiu, encerrou ou retirou, quando e por quê.')
  historico(@Root() { id }: RegraDeEncargo, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id);
  }

  @resolved(() => EfeitoDaRegraDeEncargo, 'O efeito de encerrá-la ou retirá-la. Nulo se já foi retirada.', {
    nullable: true,
  })
  semEla(
    @Root() { id, retirada }: RegraDeEncargo,
    @Ctx() context: Context,
    @optionalArg('fim', () => DataScalar, 'O seu último dia. Se omitido, ela é retirada.') fim?: Data | null,
  ) {
    if (retirada) return null;
    return efeitoDe(context, (regras, hoje) =>
      fim ? prepararFim(regras, id, fim, hoje) : prepararRetirada(regras, id, hoje),
    );
  }
}
