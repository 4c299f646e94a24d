import { readFile } from 'node:fs/promises';
import { Ctx, Resolver, Root } from 'type-graphql';
import { lerMapa, lerMapaDeTexto, type CampoDaPlanilha } from '../../formats/planilha/index.js';
import { Recusa } from '../../kernel/index.js';
import {
  Arquivo,
  JsonScalar,
  optionalArg,
  pathOfFile,
  query,
  requireFile,
  resolved,
  type Context,
} from '../../platform/index.js';
import { camposExtrasDe } from './campos-do-imovel.js';
import { colunasDoCadastro } from './colunas-do-cadastro.js';
import { examinarCadastro, previaDoCadastro } from './examinar-cadastro.js';
import { importarImoveis } from './importar-imoveis.job.js';
import { CampoDaImportacao, PlanilhaDeImoveis, PreviaDeImoveis } from './planilha.js';

const access = importarImoveis.permissao;
const MAIOR_MAPA = 512 * 1024;
const SIM_OU_NAO = [
  { valor: 'true', rotulo: 'sim' },
  { valor: 'false', rotulo: 'não' },
];

const camposDe = async ({ session }: Context) => colunasDoCadastro(await camposExtrasDe(session));
const mapaDe = (json: unknown) => (json === undefined || json === null ? undefined : lerMapa(json));

/** Seeing that a file exists is not yet leave to read it. */
async function caminhoDe(context: Context, { id }: Arquivo): Promise<string> {
  await requireFile(await context.tx(), id, 'id');
  return pathOfFile(context.session, id);
}

function opcoesDe(campo: CampoDaPlanilha): CampoDaImportacao['opcoes'] {
  if (campo.tipo === 'booleano') return SIM_OU_NAO;
  if (campo.tipo !== 'opcao') return null;
  return campo.opcoes.map((valor) => ({ valor, rotulo: campo.nomeDaOpcao?.(valor) ?? valor.replaceAll('_', ' ') }));
}

@Resolver(() => Arquivo)
export class PlanilhaResolver {
  @query(() => [CampoDaImportacao], access, 'Os campos que a importação de imóveis lê, com os do município.')
  async camposDaImportacao(@Ctx() context: Context): Promise<CampoDaImportacao[]> {
    return (await camposDe(context)).map((campo) => ({
      obrigatorio: false,
      daEdificacao: false,
      ...campo,
      opcoes: opcoesDe(campo),
    }));
  }

  @resolved(() => PlanilhaDeImoveis, 'As suas colunas, e um mapa para importá-lo como cadastro de imóveis.', { access })
  async planilhaDeImoveis(
    @Root() arquivo: Arquivo,
    @Ctx() context: Context,
    @optionalArg('mapa', () => JsonScalar, 'O mapa de que partir, ou só a sua `aba`.') mapa?: unknown,
  ) {
    return examinarCadastro(
      await context.tx(),
      await caminhoDe(context, arquivo),
      await camposDe(context),
      mapaDe(mapa),
    );
  }

  @resolved(() => PreviaDeImoveis, 'Como a importação de imóveis leria as suas primeiras linhas.', { access })
  async previaDeImoveis(
    @Root() arquivo: Arquivo,
    @Ctx() context: Context,
    @optionalArg('mapa', () => JsonScalar, 'O mapa de colunas.') mapa?: unknown,
  ) {
    return previaDoCadastro(await caminhoDe(context, arquivo), await camposDe(context), mapaDe(mapa));
  }

  @resolved(() => JsonScalar, 'O seu conteúdo, conferido como um mapa de colunas.', { access })
  async mapaDeColunas(@Root() arquivo: Arquivo, @Ctx() context: Context) {
    if (arquivo.tamanho > MAIOR_MAPA)
      throw new Recusa('ARQUIVO_INVALIDO', `"${arquivo.nome}" é grande demais para ser um mapa de colunas.`);
    return lerMapaDeTexto(await readFile(await caminhoDe(context, arquivo)));
  }
}
