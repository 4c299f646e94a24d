import { entradaInvalida } from '../../kernel/index.js';
import { field, INHERITED, optional, output, powersOf, type App, type Power } from '../../platform/index.js';

export const DAR_PROCURACOES: Power = { codigo: 'procuracoes', descricao: 'Dar e revogar procurações', personal: true };

@output('Algo que uma conta pode ver ou fazer por um contribuinte.', INHERITED)
export class Poder {
  @field(() => String, 'O código, como `debitos`.')
  codigo!: string;

  @field(() => String, 'O que ele permite.')
  descricao!: string;

  @optional(() => String, 'O código de outro poder, que vai junto com este.')
  exige!: string | undefined;
}

@output('Um conjunto de poderes pronto para um caso comum.', INHERITED)
export class PerfilDeProcuracao {
  @field(() => String, 'O nome, como `Contador`.')
  nome!: string;

  @field(() => [String], 'Os códigos dos seus poderes.')
  poderes!: string[];
}

export const PERFIS: readonly PerfilDeProcuracao[] = [
  {
    nome: 'Contador',
    poderes: ['cadastro', 'debitos', 'guias', 'certidoes', 'empresas', 'notas', 'emitir_notas', 'declaracoes'],
  },
  {
    nome: 'Advogado',
    poderes: ['cadastro', 'debitos', 'dte', 'dte_ciencia', 'dte_responder', 'processos', 'peticionar'],
  },
  { nome: 'Administrador de imóveis', poderes: ['cadastro', 'debitos', 'guias'] },
  { nome: 'Despachante', poderes: ['cadastro', 'certidoes'] },
  { nome: 'Só consulta', poderes: ['cadastro', 'debitos'] },
];

export const delegaveis = (app: App): Power[] => powersOf(app).filter(({ personal }) => !personal);

export const comoPoder = ({ codigo, descricao, requires }: Power): Poder => ({
  codigo,
  descricao,
  exige: requires?.codigo,
});

export const poderesDe = (app: App, codigos: readonly string[]): Poder[] =>
  powersOf(app)
    .filter(({ codigo }) => codigos.includes(codigo))
    .map(comoPoder);

/** The codes given, and those of the powers that they require. */
export function lerPoderes(app: App, codigos: readonly string[]): string[] {
  if (codigos.length === 0) throw entradaInvalida('poderes', 'Escolha ao menos um poder.');
  const todos = delegaveis(app);
  const dados = new Set<Power>();
  for (const codigo of codigos) {
    let poder = todos.find((um) => um.codigo === codigo);
    if (!poder) {
      const aceitos = todos.map((um) => um.codigo).join(', ');
      throw entradaInvalida('poderes', `Uma procuração não dá o poder "${codigo.slice(0, 60)}". Use ${aceitos}.`);
    }
    for (; poder; poder = poder.requires) dados.add(poder);
  }
  return todos.filter((poder) => dados.has(poder)).map(({ codigo }) => codigo);
}
