import { Ctx, Resolver, Root } from 'type-graphql';
import { distintos } from '../../kernel/index.js';
import type { Context } from '../graphql/context.js';
import { field, INHERITED, optional, output, resolved } from '../graphql/decorators.js';
import { Alteracao, Ato } from './auditoria.resolver.js';
import { formatValue } from './formats.js';
import { describeAct, describeRecord, dictionaryOf, flatten, recordName, spellOut } from './vocabulary.js';

@output('Um campo que mudou, em palavras. Um valor com vários itens tem uma linha para cada um.', INHERITED)
class CampoAlterado {
  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @optional(() => String, 'O valor anterior; nulo se estava vazio.')
  antes!: string | null;

  @optional(() => String, 'O novo valor; nulo se ficou vazio.')
  depois!: string | null;
}

async function changedFields(change: Alteracao, context: Context): Promise<CampoAlterado[]> {
  const words = dictionaryOf(context.session.app).records.get(change.assunto);
  const fields = { ...words?.fields, ...(await words?.extra?.fields(context)) };
  const [before, after] = [flatten(change.antes, words), flatten(change.depois, words)];
  const names = distintos([fields, before, after].flatMap((record) => Object.keys(record)));

  const all = names.map(async (name): Promise<CampoAlterado[]> => {
    const declared = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (declared === null || JSON.stringify(before[name] ?? null) === JSON.stringify(after[name] ?? null)) return [];
    const [rotulo, format] = typeof declared === 'object' ? declared : [declared ?? spellOut(name)];
    const [antes = null, depois = null] = await Promise.all(
      [before, after].map((record) => formatValue(format, name, record, context)),
    );
    return antes === null && depois === null ? [] : [{ rotulo, antes, depois }];
  });
  return (await Promise.all(all)).flat();
}

@Resolver(() => Ato)
export class ReadableActResolver {
  @resolved(() => String, 'Como as pessoas chamam a operação: `Emissão de guia`.')
  descricao(@Root() { tipo }: Ato, @Ctx() { session }: Context) {
    return describeAct(session.app, tipo);
  }
}

@Resolver(() => Alteracao)
export class ReadableChangeResolver {
  @resolved(() => String, 'Como as pessoas chamam o tipo do registro: `Imóvel`.')
  tipoDeRegistro(@Root() { assunto }: Alteracao, @Ctx() { session }: Context) {
    return describeRecord(session.app, assunto);
  }

  @resolved(() => String, 'O que hoje identifica o registro, como a inscrição ou o nome.', { nullable: true })
  registro(@Root() { assunto, assuntoId }: Alteracao, @Ctx() context: Context) {
    return recordName(context, assunto, assuntoId);
  }

  @resolved(() => [CampoAlterado], 'O que mudou, em palavras.')
  campos(@Root() change: Alteracao, @Ctx() context: Context) {
    return changedFields(change, context);
  }
}
