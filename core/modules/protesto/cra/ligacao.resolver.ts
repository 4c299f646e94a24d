import { Ctx, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import {
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  resolved,
  sql,
  type Context,
} from '../../../platform/index.js';
import { CONFIGURAR_CRA, GERIR_PROTESTOS, VER_PROTESTOS } from '../permissoes.js';
import { ComarcaDeProtesto, comarcaPorMunicipio, nomeDaComarca, salvarComarca } from './comarcas.js';
import { sincronizarComACra } from './falar-com-a-cra.js';
import { DadosDaLigacaoComACra, LigacaoComACra, ligacaoDe } from './ligacao.js';
import { salvarLigacaoComACra } from './salvar-ligacao.js';

@input('Toda a ligação com a CRA.')
class SalvarLigacaoComACraInput extends DadosDaLigacaoComACra {
  @optional(() => String, 'A senha do web service. Se omitida, fica a guardada, desde que o endereço seja o mesmo.')
  senha?: string | null;

  @optional(() => DataScalar, 'Para buscar as respostas a partir de outro dia. Nada entra duas vezes.')
  consultarDesde?: Data | null;
}

@input('O que se sabe do protesto em um município.')
class SalvarComarcaDeProtestoInput {
  @field(() => String, 'O código do IBGE.')
  municipio!: string;

  @optional(() => String, 'Se não tem cartório de protesto, o código do município que o atende.')
  atendidoPor?: string | null;

  @optional(() => Int, 'O último sequencial que a CRA tem, se difere. Se omitido, não muda.')
  ultimaRemessa?: number | null;

  @optional(() => String, 'Onde ficam os seus cartórios, para mostrar ao devedor.')
  contato?: string | null;
}

const LigacaoPayload = payloadOf('LigacaoComACra', 'ligacao', () => LigacaoComACra);
const ComarcaPayload = payloadOf('SalvarComarcaDeProtesto', 'comarca', () => ComarcaDeProtesto);

@Resolver(() => LigacaoComACra)
export class LigacaoComACraResolver {
  @query(() => LigacaoComACra, VER_PROTESTOS, 'A ligação com a CRA, se foi configurada.', { nullable: true })
  async ligacaoComACra(@Ctx() context: Context) {
    return ligacaoDe(await context.tx());
  }

  @mutation(() => LigacaoPayload, CONFIGURAR_CRA, 'Configura a ligação com a CRA.')
  async salvarLigacaoComACra(
    @Ctx() context: Context,
    @inputArg(() => SalvarLigacaoComACraInput) pedido: SalvarLigacaoComACraInput,
  ) {
    await context.act('salvarLigacaoComACra', pedido, (act) => salvarLigacaoComACra(act, pedido));
    return { ligacao: await ligacaoDe(await context.tx()) };
  }

  @mutation(
    () => LigacaoPayload,
    GERIR_PROTESTOS,
    'Fala agora com o web service, e tenta de novo os arquivos sem resposta.',
  )
  async sincronizarComACra(@Ctx() context: Context) {
    await context.act('sincronizarComACra', {}, sincronizarComACra);
    return { ligacao: await ligacaoDe(await context.tx()) };
  }
}

@Resolver(() => ComarcaDeProtesto)
export class ComarcasDeProtestoResolver {
  @query(() => [ComarcaDeProtesto], VER_PROTESTOS, 'Os municípios que já tiveram remessa, ou de que se anotou algo.')
  async comarcasDeProtesto(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from comarca_de_protesto order by municipio`);
  }

  @mutation(() => ComarcaPayload, GERIR_PROTESTOS, 'Anota quem atende um município, o seu sequencial e o seu contato.')
  async salvarComarcaDeProtesto(
    @Ctx() context: Context,
    @inputArg(() => SalvarComarcaDeProtestoInput) pedido: SalvarComarcaDeProtestoInput,
  ) {
    await context.act('salvarComarcaDeProtesto', pedido, (act) => salvarComarca(act, pedido));
    return { comarca: await context.load(comarcaPorMunicipio, pedido.municipio) };
  }

  @resolved(() => String, 'O seu nome: `Muriaé (MG)`.')
  nome(@Root() { municipio }: ComarcaDeProtesto, @Ctx() context: Context) {
    return nomeDaComarca(context.session, municipio);
  }

  @resolved(() => String, 'O nome do município que o atende.', { nullable: true })
  nomeDaSede(@Root() { atendidoPor }: ComarcaDeProtesto, @Ctx() context: Context) {
    return atendidoPor && nomeDaComarca(context.session, atendidoPor);
  }
}
