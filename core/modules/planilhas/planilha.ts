import { Int } from 'type-graphql';
import { field, INHERITED, JsonScalar, Opcao, optional, output } from '../../platform/index.js';

@output('Um campo que uma importação preenche.', INHERITED)
export class CampoDaImportacao {
  @field(() => String, 'O seu nome no mapa.')
  nome!: string;

  @field(() => String, 'Como as pessoas o chamam. Serve de cabeçalho.')
  rotulo!: string;

  @field(() => String, '`texto`, `decimal`, `inteiro`, `opcao`, `data`, `booleano`, `cpfCnpj` ou `cep`.')
  tipo!: string;

  @optional(() => [Opcao], 'Os valores aceitos, se é uma opção ou um sim ou não.')
  opcoes!: Opcao[] | null;

  @field(() => Boolean, 'Se toda linha precisa dele.')
  obrigatorio!: boolean;

  @field(() => Boolean, 'Se todo imóvel com área construída precisa dele.')
  daEdificacao!: boolean;
}

@output('Um campo de escolha que entende um valor sem tradução.', INHERITED)
class LeituraDoValor {
  @field(() => String, 'O campo.')
  campo!: string;

  @field(() => String, 'A opção que ele entende; vazia se o valor quer dizer "nenhuma".')
  opcao!: string;
}

@output('Um dos valores de uma coluna.', INHERITED)
class ValorDaColuna {
  @field(() => String, 'Como está escrito; vazio para as células vazias.')
  texto!: string;

  @field(() => Int, 'Quantas linhas o trazem.')
  linhas!: number;

  @field(() => [LeituraDoValor], 'Os campos que já o entendem.')
  leituras!: LeituraDoValor[];
}

@output('Uma coluna de uma planilha.', INHERITED)
class ColunaDaPlanilha {
  @field(() => String, 'O seu cabeçalho.')
  nome!: string;

  @field(() => [String], 'Os primeiros valores diferentes.')
  exemplos!: string[];

  @optional(() => [ValorDaColuna], 'Todos os valores, do mais comum ao mais raro, se são poucos.')
  valores!: ValorDaColuna[] | null;
}

@output('O que uma planilha traz, e como lê-la.', INHERITED)
export class ExameDaPlanilha {
  @field(() => [String], 'As abas visíveis, se é um XLSX.')
  abas!: string[];

  @optional(() => String, 'A aba examinada.')
  aba!: string | undefined;

  @field(() => Int, 'As linhas de dados.')
  linhas!: number;

  @field(() => [ColunaDaPlanilha], 'As colunas que têm nome.')
  colunas!: ColunaDaPlanilha[];

  @field(() => JsonScalar, 'O mapa sugerido. Os campos para os quais não se achou coluna ficam de fora.')
  mapa!: unknown;

  @field(() => [String], 'Os campos cuja coluna só se parece com o seu nome, e que convém conferir.')
  palpites!: string[];

  @field(() => Boolean, 'Se a sugestão vem do último mapa usado com este mesmo cabeçalho.')
  lembrado!: boolean;
}

@output('Uma linha de uma planilha, como a importação a lê.', INHERITED)
class LinhaDaPlanilha {
  @field(() => Int, 'O seu número no arquivo.')
  numero!: number;

  @field(() => JsonScalar, 'Os valores lidos, pelo nome do campo. Falta o que não pôde ser lido.')
  valores!: unknown;

  @field(() => [String], 'O que impede a sua leitura.')
  problemas!: string[];
}

@output('As primeiras linhas de uma planilha, lidas com um mapa.', INHERITED)
export class PreviaDaPlanilha {
  @field(() => [LinhaDaPlanilha], 'As linhas.')
  linhas!: LinhaDaPlanilha[];
}
