import { readFile } from 'node:fs/promises';
import { Ctx, Resolver, Root } from 'type-graphql';
import { lerMapa, lerMapaDeTexto, type CampoDaPlanilha } from '../../formats/planilha/index.js';
import { garantido, Recusa } from '../../kernel/index.js';
import {
  Arquivo,
  JsonScalar,
  optionalArg,
  pathOfFile,
  query,
  requireFile,
  requirePermission,
  resolved,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { examinarCadastro, previaDoCadastro } from './examinar-cadastro.js';
import { CadastroEnum, importacoes, type Cadastro } from './importacao.js';
import { CampoDaImportacao, ExameDaPlanilha, PreviaDaPlanilha } from './planilha.js';

const access = SIGNED_IN;
const MAIOR_MAPA = 512 * 1024;
const SIM_OU_NAO = [
  { valor: 'true', rotulo: 'sim' },
  { valor: 'false', rotulo: 'não' },
];

const cadastroArg = () =>
  optionalArg('cadastro', () => CadastroEnum, 'O de imóveis, se omitido. Pede a permissão de importá-lo.');

function exigirImportacao({ session }: Context, qual: Cadastro | null | undefined) {
  const importacao = garantido(importacoes.of(session.app).find(({ cadastro }) => cadastro === (qual ?? 'imoveis')));
  requirePermission(session.actor, importacao.permissao);
  return importacao;
}

const camposDe = async (context: Context, cadastro: Cadastro | null | undefined) =>
  (await exigirImportacao(context, cadastro).leitor(context.session)).campos;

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
  @query(() => [CampoDaImportacao], access, 'Os campos que uma importação lê, com os do município.')
  async camposDaImportacao(
    @Ctx() context: Context,
    @cadastroArg() cadastro?: Cadastro | null,
  ): Promise<CampoDaImportacao[]> {
    return (await camposDe(context, cadastro)).map((campo) => ({
      obrigatorio: false,
      daEdificacao: false,
      ...campo,
      opcoes: opcoesDe(campo),
    }));
  }

  @resolved(() => ExameDaPlanilha, 'As suas colunas, e um mapa para importá-lo.', { access })
  async planilha(
    @Root() arquivo: Arquivo,
    @Ctx() context: Context,
    @cadastroArg() cadastro?: Cadastro | null,
    @optionalArg('mapa', () => JsonScalar, 'O mapa de que partir, ou só a sua `aba`.') mapa?: unknown,
  ) {
    const campos = await camposDe(context, cadastro);
    return examinarCadastro(await context.tx(), await caminhoDe(context, arquivo), campos, mapaDe(mapa));
  }

  @resolved(() => PreviaDaPlanilha, 'Como a importação leria as suas primeiras linhas.', { access })
  async previaDaImportacao(
    @Root() arquivo: Arquivo,
    @Ctx() context: Context,
    @cadastroArg() cadastro?: Cadastro | null,
    @optionalArg('mapa', () => JsonScalar, 'O mapa de colunas.') mapa?: unknown,
  ) {
    const campos = await camposDe(context, cadastro);
    return previaDoCadastro(await caminhoDe(context, arquivo), campos, mapaDe(mapa));
  }

  @resolved(() => JsonScalar, 'O seu conteúdo, conferido como um mapa de colunas.', { access })
  async mapaDeColunas(@Root() arquivo: Arquivo, @Ctx() context: Context, @cadastroArg() cadastro?: Cadastro | null) {
    exigirImportacao(context, cadastro);
    if (arquivo.tamanho > MAIOR_MAPA)
      throw new Recusa('ARQUIVO_INVALIDO', `"${arquivo.nome}" é grande demais para ser um mapa de colunas.`);
    return lerMapaDeTexto(await readFile(await caminhoDe(context, arquivo)));
  }
}
