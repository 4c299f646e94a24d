import { Ctx, ID, Resolver } from 'type-graphql';
import { arg, field, INHERITED, optional, output, query, SIGNED_IN, type Context } from '../../../platform/index.js';
import { ACHADOS_POR_GRUPO, buscar } from './buscar.js';

@output('Um registro que a busca encontrou.', INHERITED)
class Achado {
  @field(() => ID, 'O id do registro.')
  registroId!: string;

  @field(() => String, 'O seu nome, endereço ou número.')
  titulo!: string;

  @field(() => String, 'O que o distingue de outro parecido.')
  detalhe!: string;

  @field(() => Boolean, 'Se o texto é o seu documento, inscrição, número ou código, inteiro.')
  exato!: boolean;
}

@output('O que a busca encontrou de uma espécie.', INHERITED)
class GrupoDaBusca {
  @field(() => String, 'A espécie: `contribuinte`, `imovel` ou `guia`. Outras podem surgir.')
  tipo!: string;

  @field(() => String, 'Como as pessoas a chamam.')
  rotulo!: string;

  @field(() => [Achado], `Até ${ACHADOS_POR_GRUPO}, os melhores primeiro.`)
  achados!: Achado[];

  @field(() => Boolean, 'Se outros ficaram de fora.')
  haMais!: boolean;
}

@output('O resultado de uma busca.', INHERITED)
class Busca {
  @field(() => [GrupoDaBusca], 'Só as espécies que quem busca pode ver; primeiro as que têm um achado exato.')
  grupos!: GrupoDaBusca[];

  @optional(() => String, 'Por que um código ou documento não levou a nada.')
  aviso!: string | null;
}

const TEXTO =
  'Palavras de um nome ou endereço, em qualquer ordem e com ou sem acentos; um CPF, CNPJ ou inscrição, ou o seu ' +
  'começo, com ou sem máscara; o número, o código de barras, a linha digitável ou o Pix de uma guia.';

@Resolver()
export class BuscaResolver {
  @query(() => Busca, SIGNED_IN, 'Encontra contribuintes, imóveis e guias a partir de um só texto.')
  async buscar(@Ctx() context: Context, @arg('texto', () => String, TEXTO) texto: string) {
    const busca = await buscar(await context.tx(), texto);
    const sujeitos = busca.grupos.flatMap(({ subjects, achados }) => (subjects ? achados : []));
    for (const { registroId, subjectId } of sujeitos) context.looks.list(context.session, subjectId ?? registroId);
    return busca;
  }
}
