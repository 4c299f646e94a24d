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
} from '../../platform/index.js';
import { CONDUZIR_EXECUCOES, VER_EXECUCOES } from './execucao.js';
import { ProcuradorDoMunicipio, procuradorPorId, Vara, varaPorId } from './procuradoria.entity.js';
import { salvarProcurador, salvarVara } from './procuradoria.js';

@input('O que procuradores e varas têm em comum.')
abstract class CadastroDaProcuradoria {
  @optional(() => ID, 'O cadastro a alterar. Se omitido, cria um.')
  id?: string | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => Boolean, 'Se recebe novas execuções.')
  ativo?: boolean | null;

  @optional(() => Boolean, 'Se vale quando não se indica outro. O primeiro que se cadastra é o padrão.')
  padrao?: boolean | null;
}

@input('Um procurador.')
class SalvarProcuradorDoMunicipioInput extends CadastroDaProcuradoria {
  @field(() => String, 'O estado e o número da inscrição na OAB.')
  oab!: string;
}

@input('Uma vara.')
class SalvarVaraInput extends CadastroDaProcuradoria {
  @field(() => String, 'A comarca.')
  comarca!: string;

  @optional(() => String, 'O juiz.')
  juiz?: string | null;
}

const ProcuradorPayload = payloadOf('SalvarProcuradorDoMunicipio', 'procurador', () => ProcuradorDoMunicipio);
const VaraPayload = payloadOf('SalvarVara', 'vara', () => Vara);

@Resolver()
export class ProcuradoriaResolver {
  @query(() => [ProcuradorDoMunicipio], VER_EXECUCOES, 'Os procuradores, por nome.')
  async procuradoresDoMunicipio(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from procurador_do_municipio order by nome, id`);
  }

  @query(() => [Vara], VER_EXECUCOES, 'As varas, por comarca e nome.')
  async varas(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from vara order by comarca, nome`);
  }

  @mutation(() => ProcuradorPayload, CONDUZIR_EXECUCOES, 'Cadastra ou altera um procurador.')
  async salvarProcuradorDoMunicipio(
    @Ctx() context: Context,
    @inputArg(() => SalvarProcuradorDoMunicipioInput) entrada: SalvarProcuradorDoMunicipioInput,
  ) {
    const id = await context.act('salvarProcuradorDoMunicipio', entrada, (act) => salvarProcurador(act, entrada));
    return { procurador: await context.load(procuradorPorId, id) };
  }

  @mutation(() => VaraPayload, CONDUZIR_EXECUCOES, 'Cadastra ou altera uma vara.')
  async salvarVara(@Ctx() context: Context, @inputArg(() => SalvarVaraInput) entrada: SalvarVaraInput) {
    const id = await context.act('salvarVara', entrada, (act) => salvarVara(act, entrada));
    return { vara: await context.load(varaPorId, id) };
  }
}
