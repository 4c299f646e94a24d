import { ID, Int } from 'type-graphql';
import type { DefinicaoDeProcesso, EtapaDeclarada, PerguntaDeclarada } from '../../../legislacao/index.js';
import { field, input, optional } from '../../../platform/index.js';
import { PrazoInput } from '../../parametros/index.js';
import type { DadosDoTipo } from './salvar-tipo.js';
import { CategoriaEnum, ObjetoEnum, TipoDePerguntaEnum } from './tipo-de-processo.js';

@input('Um campo de um formulário.')
class PerguntaInput implements PerguntaDeclarada {
  @optional(() => String, 'O nome com que se envia a resposta. Se omitido, vem da pergunta.')
  nome?: string | null;

  @field(() => String, 'A pergunta.')
  rotulo!: string;

  @field(() => TipoDePerguntaEnum, 'O que ela aceita.')
  tipo!: PerguntaDeclarada['tipo'];

  @optional(() => Boolean, 'Se é preciso responder.')
  obrigatoria?: boolean | null;

  @optional(() => String, 'Uma explicação.')
  ajuda?: string | null;

  @optional(() => [String], 'As opções, se é de escolher.')
  opcoes?: string[] | null;
}

@input('Um documento que se pede.')
export class DocumentoExigidoInput {
  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => Boolean, 'Se não pode faltar. Por padrão, sim.')
  obrigatorio?: boolean | null;
}

@input('Uma etapa de um tipo de processo.')
class EtapaDoProcessoInput implements EtapaDeclarada {
  @optional(() => String, 'O que a identifica no seu tipo. Se omitido, vem do nome.')
  codigo?: string | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => ID, 'O setor. Sem ele, a etapa é de quem tiver a permissão.')
  setorId?: string | null;

  @optional(() => String, 'A permissão que ela exige, além da de tramitar.')
  permissao?: string | null;

  @optional(() => PrazoInput, 'Quanto tempo o setor tem.')
  prazo?: PrazoInput | null;

  @optional(() => Boolean, 'Se o processo vai para quem tem menos.')
  porCarga?: boolean | null;

  @optional(() => Boolean, 'Se o processo pode ser decidido nela. Na última, sempre pode.')
  decide?: boolean | null;
}

@input('Um tipo de processo, por inteiro.')
export class SalvarTipoDeProcessoInput implements DadosDoTipo {
  @optional(() => ID, 'O tipo a alterar. Sem ele, cria-se um.')
  id?: string | null;

  @optional(() => Int, 'A versão que se viu. Se já há outra, o pedido é recusado.')
  versao?: number | null;

  @optional(() => Boolean, 'Se se abrem processos dele.')
  ativo?: boolean | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'Para que serve.')
  descricao!: string;

  @optional(() => String, 'Os requisitos, e como pedir.')
  instrucoes?: string | null;

  @field(() => CategoriaEnum, 'De quem parte.')
  categoria!: DefinicaoDeProcesso['categoria'];

  @optional(() => Boolean, 'Se fica no catálogo do portal.')
  noPortal?: boolean | null;

  @optional(() => Boolean, 'Se só os setores e as pessoas por que passa o veem. Por padrão, sim.')
  sigiloso?: boolean | null;

  @optional(() => ObjetoEnum, 'O que o pedido precisa indicar.')
  objeto?: DefinicaoDeProcesso['objeto'];

  @optional(() => [PerguntaInput], 'O formulário.')
  perguntas?: PerguntaInput[] | null;

  @optional(() => [DocumentoExigidoInput], 'Os documentos a anexar.')
  documentos?: DocumentoExigidoInput[] | null;

  @field(() => [EtapaDoProcessoInput], 'As etapas, em ordem.')
  etapas!: EtapaDoProcessoInput[];

  @optional(() => PrazoInput, 'Em quanto tempo deve ser decidido.')
  prazo?: PrazoInput | null;

  @optional(() => String, 'O código de um dos `efeitosDeDecisao`, que o deferimento executa.')
  efeito?: string | null;
}
