import {
  entradaInvalida,
  lerParagrafosOpcionais,
  lerPrazoOpcional,
  lerTexto,
  lerTextoOpcional,
  type Prazo,
  type PrazoDeclarado,
} from '../../kernel/index.js';
import { codigoDe, exigirDistintos, lerPerguntas, type Pergunta, type PerguntaDeclarada } from './formulario.js';

export const CATEGORIAS_DE_PROCESSO = {
  servico: 'Um pedido de um contribuinte.',
  ouvidoria: 'Uma reclamação, denúncia, sugestão ou elogio de quem tem conta no portal.',
  suporte: 'Uma dúvida ou falha relatada por quem tem conta no portal.',
  interno: 'Começa na prefeitura. O contribuinte só o vê depois de ter ciência de algo nele.',
};

export const OBJETOS_DE_PROCESSO = { imovel: 'Um imóvel.', empresa: 'Uma empresa.', debitos: 'Um ou mais débitos.' };

export interface Etapa {
  readonly codigo: string;
  readonly nome: string;
  /** With none, the step is for anybody who holds its permission. */
  readonly setorId: string | null;
  /** What it takes to act in it, besides the permission to handle cases. */
  readonly permissao: string | null;
  readonly prazo: Prazo | null;
  /** A case that arrives goes to whoever has the fewest, and not to the sector's inbox. */
  readonly porCarga: boolean;
  /** The case may be decided here, as it always may in the last step. */
  readonly decide: boolean;
}

export interface DocumentoExigido {
  readonly nome: string;
  readonly obrigatorio: boolean;
}

/** A kind of case, as one version of it stands. */
export interface DefinicaoDeProcesso {
  readonly nome: string;
  readonly descricao: string;
  readonly instrucoes: string | null;
  readonly categoria: keyof typeof CATEGORIAS_DE_PROCESSO;
  readonly noPortal: boolean;
  /** Only the sectors and people that it reaches see one. */
  readonly sigiloso: boolean;
  readonly objeto: keyof typeof OBJETOS_DE_PROCESSO | null;
  readonly perguntas: readonly Pergunta[];
  readonly documentos: readonly DocumentoExigido[];
  readonly etapas: readonly Etapa[];
  /** From opening to decision. */
  readonly prazo: Prazo | null;
  /** The code of what granting it does. */
  readonly efeito: string | null;
}

type Opcionais<T> = { readonly [Chave in keyof T]?: T[Chave] | null };

export interface EtapaDeclarada extends Opcionais<Omit<Etapa, 'nome' | 'prazo'>> {
  readonly nome: string;
  readonly prazo?: PrazoDeclarado | null;
}

export interface DefinicaoDeclarada<DaEtapa = EtapaDeclarada>
  extends
    Pick<DefinicaoDeProcesso, 'nome' | 'descricao' | 'categoria'>,
    Opcionais<Pick<DefinicaoDeProcesso, 'instrucoes' | 'noPortal' | 'sigiloso' | 'objeto' | 'efeito'>> {
  readonly perguntas?: readonly PerguntaDeclarada[] | null;
  readonly documentos?: readonly { readonly nome: string; readonly obrigatorio?: boolean | null }[] | null;
  readonly etapas: readonly DaEtapa[];
  readonly prazo?: PrazoDeclarado | null;
}

/** A kind that a new town starts with. It names its sectors, and those that the town lacks are created. */
export interface TipoDeProcessoDeclarado extends DefinicaoDeclarada<
  Omit<EtapaDeclarada, 'setorId'> & { readonly setor?: string }
> {
  readonly codigo: string;
}

/** What a town's law says of its electronic mailbox. Each kind of message starts with it, and staff keep them from then on. */
export interface LeiDoDte {
  /** After which an unread notice counts as read. */
  readonly decurso?: PrazoDeclarado;
  /** To challenge an assessment, and to appeal. */
  readonly defesa?: PrazoDeclarado;
  /** The portal does nothing else for someone who has a notice to read. */
  readonly bloqueiaPortal?: boolean;
}

const MAXIMO_DE_ETAPAS = 20;
const MAXIMO_DE_DOCUMENTOS = 20;

function lerEtapa(etapa: EtapaDeclarada, indice: number, todas: readonly EtapaDeclarada[]): Etapa {
  const campo = `etapas.${indice}`;
  const nome = lerTexto(`${campo}.nome`, 'Nome da etapa', etapa.nome, 80);
  return {
    codigo: codigoDe(`${campo}.nome`, lerTextoOpcional(`${campo}.codigo`, etapa.codigo) ?? nome),
    nome,
    setorId: etapa.setorId ?? null,
    permissao: lerTextoOpcional(`${campo}.permissao`, etapa.permissao),
    prazo: lerPrazoOpcional(`${campo}.prazo`, etapa.prazo),
    porCarga: etapa.porCarga ?? false,
    decide: indice === todas.length - 1 || (etapa.decide ?? false),
  };
}

function lerEtapas(declaradas: readonly EtapaDeclarada[]): Etapa[] {
  if (declaradas.length === 0 || declaradas.length > MAXIMO_DE_ETAPAS)
    throw entradaInvalida('etapas', `Um tipo de processo tem de 1 a ${MAXIMO_DE_ETAPAS} etapas.`);
  const etapas = declaradas.map(lerEtapa);
  exigirDistintos(
    'etapas',
    etapas.map(({ codigo }) => codigo),
    'uma etapa',
  );
  return etapas;
}

export function lerDocumentosExigidos(declarados: DefinicaoDeclarada['documentos']): DocumentoExigido[] {
  if (declarados && declarados.length > MAXIMO_DE_DOCUMENTOS)
    throw entradaInvalida('documentos', `Peça até ${MAXIMO_DE_DOCUMENTOS} documentos.`);
  const documentos = (declarados ?? []).map(({ nome, obrigatorio }, indice) => ({
    nome: lerTexto(`documentos.${indice}.nome`, 'Nome do documento', nome, 120),
    obrigatorio: obrigatorio ?? true,
  }));
  exigirDistintos(
    'documentos',
    documentos.map(({ nome }) => nome),
    'um documento',
  );
  return documentos;
}

/** Ouvidoria and support are for the account that asks, and concern no contribuinte. */
export const ehDaConta = ({ categoria }: Pick<DefinicaoDeProcesso, 'categoria'>): boolean =>
  categoria === 'ouvidoria' || categoria === 'suporte';

export function lerDefinicao(declarada: DefinicaoDeclarada): DefinicaoDeProcesso {
  const { categoria, objeto = null, noPortal } = declarada;
  if (!Object.hasOwn(CATEGORIAS_DE_PROCESSO, categoria))
    throw entradaInvalida('categoria', `Use uma destas: ${Object.keys(CATEGORIAS_DE_PROCESSO).join(', ')}.`);
  if (objeto && !Object.hasOwn(OBJETOS_DE_PROCESSO, objeto))
    throw entradaInvalida('objeto', `Use um destes: ${Object.keys(OBJETOS_DE_PROCESSO).join(', ')}.`);
  if (noPortal && categoria === 'interno')
    throw entradaInvalida('noPortal', 'Um processo interno começa na prefeitura, e não é pedido no portal.');
  if (ehDaConta(declarada) && (objeto || declarada.efeito))
    throw entradaInvalida('categoria', 'Ouvidoria e suporte não tratam de um cadastro ou débito, nem têm efeito.');
  return {
    nome: lerTexto('nome', 'Nome', declarada.nome, 80),
    descricao: lerTexto('descricao', 'Descrição', declarada.descricao, 300),
    instrucoes: lerParagrafosOpcionais('instrucoes', declarada.instrucoes, 4000),
    categoria,
    noPortal: noPortal ?? false,
    sigiloso: declarada.sigiloso ?? true,
    objeto,
    perguntas: lerPerguntas(declarada.perguntas ?? []),
    documentos: lerDocumentosExigidos(declarada.documentos),
    etapas: lerEtapas(declarada.etapas),
    prazo: lerPrazoOpcional('prazo', declarada.prazo),
    efeito: lerTextoOpcional('efeito', declarada.efeito),
  };
}
