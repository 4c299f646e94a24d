import { ID, Int } from 'type-graphql';
import { CITIZEN, field, INHERITED, InstanteScalar, optional, output } from '../../../platform/index.js';

@output('Uma resposta, em um rascunho.', INHERITED)
class RespostaDoRascunho {
  @field(() => String, 'O nome da pergunta.')
  nome!: string;

  @field(() => String, 'O valor: `1234.56`, `2027-04-10`, `true`.')
  valor!: string;
}

@output('Um arquivo que espera com um rascunho.', INHERITED)
export class AnexoDoRascunho {
  @field(() => ID, 'O arquivo, como se informa em `anexos`.')
  arquivoId!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Int, 'O tamanho, em bytes.')
  tamanho!: number;

  @optional(() => String, 'O documento pedido a que corresponde.')
  rotulo!: string | null;
}

@output('Um pedido que ainda não foi enviado. Só a conta que o escreveu o vê.', CITIZEN)
export class RascunhoDePedido {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código do serviço.')
  tipo!: string;

  @optional(() => ID, 'O imóvel escolhido.')
  imovelId!: string | null;

  @optional(() => ID, 'A empresa escolhida.')
  empresaId!: string | null;

  @field(() => [ID], 'Os débitos escolhidos.')
  debitoIds!: readonly string[];

  @optional(() => String, 'O resumo.')
  assunto!: string | null;

  @optional(() => String, 'O texto livre.')
  texto!: string | null;

  @field(() => [RespostaDoRascunho], 'As respostas já dadas.')
  respostas!: readonly RespostaDoRascunho[];

  @field(() => [AnexoDoRascunho], 'Os arquivos já enviados.')
  anexos!: readonly AnexoDoRascunho[];

  @field(() => InstanteScalar, 'Quando foi salvo pela última vez.')
  salvoEm!: Date;

  @field(() => InstanteScalar, 'Quando será apagado, com os seus arquivos, se não for salvo de novo.')
  expiraEm!: Date;

  contaId!: string;
  contribuinteId!: string;
}
