import { ID, Int } from 'type-graphql';
import { indexar, type Prazo } from '../../../kernel/index.js';
import {
  CATEGORIAS_DE_PROCESSO,
  OBJETOS_DE_PROCESSO,
  TIPOS_DE_PERGUNTA,
  type DefinicaoDeProcesso,
  type DocumentoExigido,
  type Etapa,
  type Pergunta,
} from '../../../legislacao/index.js';
import {
  enumOf,
  field,
  INHERITED,
  optional,
  output,
  sharedFields,
  sql,
  type Batch,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { PrazoEmDias } from '../../parametros/index.js';
import { VER_PROCESSOS } from '../permissoes.js';

export const CategoriaEnum = enumOf('CategoriaDeProcesso', 'De quem parte um processo.', CATEGORIAS_DE_PROCESSO);
export const ObjetoEnum = enumOf('ObjetoDeProcesso', 'Aquilo de que um processo trata.', OBJETOS_DE_PROCESSO);
export const TipoDePerguntaEnum = enumOf('TipoDePergunta', 'O que uma pergunta aceita.', TIPOS_DE_PERGUNTA);

@output('Um campo de um formulário.', INHERITED, 'Pergunta')
export class PerguntaDoFormulario implements Pergunta {
  @field(() => String, 'O nome com que se envia a resposta.')
  nome!: string;

  @field(() => String, 'A pergunta.')
  rotulo!: string;

  @field(() => TipoDePerguntaEnum, 'O que ela aceita.')
  tipo!: Pergunta['tipo'];

  @field(() => Boolean, 'Se é preciso responder.')
  obrigatoria!: boolean;

  @optional(() => String, 'Uma explicação.')
  ajuda!: string | null;

  @field(() => [String], 'As opções, se é de escolher.')
  opcoes!: readonly string[];
}

@output('Um documento que se pede. O anexo que o atende leva o seu nome como `rotulo`.', INHERITED, 'DocumentoExigido')
export class DocumentoPedido implements DocumentoExigido {
  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Boolean, 'Se não pode faltar.')
  obrigatorio!: boolean;
}

@output('Uma etapa pela qual os processos de um tipo passam.', VER_PROCESSOS)
export class EtapaDoProcesso implements Etapa {
  @field(() => String, 'O que a identifica no seu tipo.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => String, 'A permissão que ela exige, além da de tramitar.')
  permissao!: string | null;

  @optional(() => PrazoEmDias, 'Quanto tempo o setor tem.')
  prazo!: Prazo | null;

  @field(() => Boolean, 'Se o processo vai para quem tem menos, em vez de esperar na caixa do setor.')
  porCarga!: boolean;

  @field(() => Boolean, 'Se o processo pode ser decidido nela.')
  decide!: boolean;

  setorId!: string | null;
}

/** What both staff and the public see of a kind. */
@sharedFields()
export abstract class CamposDoServico {
  @field(() => String, 'O código com que se abre um. Nunca muda.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'Para que serve.')
  descricao!: string;

  @optional(() => String, 'Os requisitos, e como pedir.')
  instrucoes!: string | null;

  @field(() => CategoriaEnum, 'De quem parte.')
  categoria!: DefinicaoDeProcesso['categoria'];

  @optional(() => ObjetoEnum, 'O que o pedido precisa indicar.')
  objeto!: DefinicaoDeProcesso['objeto'];

  @field(() => [PerguntaDoFormulario], 'O formulário.')
  perguntas!: readonly Pergunta[];

  @field(() => [DocumentoPedido], 'Os documentos a anexar.')
  documentos!: readonly DocumentoExigido[];

  @optional(() => PrazoEmDias, 'Em quanto tempo deve ser decidido.')
  prazo!: Prazo | null;
}

@output('Algo que se pode pedir no portal.', INHERITED)
export class ServicoDoPortal extends CamposDoServico {}

@output('Um tipo de processo, na sua última versão. Cada processo segue a versão com que foi aberto.', VER_PROCESSOS)
export class TipoDeProcesso extends CamposDoServico implements DefinicaoDeProcesso {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'O número da versão.')
  versao!: number;

  @field(() => Boolean, 'Se ainda se abrem processos dele.')
  ativo!: boolean;

  @field(() => Boolean, 'Se está no catálogo do portal.')
  noPortal!: boolean;

  @field(() => Boolean, 'Se só os setores e as pessoas por que passa o veem.')
  sigiloso!: boolean;

  @field(() => [EtapaDoProcesso], 'As etapas, em ordem.')
  etapas!: readonly Etapa[];

  efeito!: string | null;
  versaoId!: string;
}

/** The kinds `t` that meet a condition, by name. */
export async function lerTipos(tx: Tx, condicao: Sql): Promise<TipoDeProcesso[]> {
  const linhas = await tx.query<TipoDeProcesso & { definicao: DefinicaoDeProcesso }>(sql`
    select t.id, t.codigo, t.versao, t.ativo, v.id as versao_id, v.definicao
    from tipo_de_processo t join versao_do_tipo_de_processo v on v.tipo_id = t.id and v.numero = t.versao
    where ${condicao} order by v.definicao ->> 'nome'`);
  return linhas.map(({ definicao, ...tipo }) => ({ ...tipo, ...definicao }));
}

export const tipoPorCodigo: Batch<string, TipoDeProcesso | undefined> = async (tx, codigos) => {
  const tipos = indexar(await lerTipos(tx, sql`t.codigo = any(${codigos})`), ({ codigo }) => codigo);
  return codigos.map((codigo) => tipos.get(codigo));
};
