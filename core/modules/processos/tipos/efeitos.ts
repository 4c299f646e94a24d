import { encontrado } from '../../../kernel/index.js';
import type { DefinicaoDeProcesso, Pergunta, Respostas } from '../../../legislacao/index.js';
import { field, INHERITED, optional, output, Registry, type Act, type App } from '../../../platform/index.js';
import type { Processo } from '../processo.js';
import { ObjetoEnum, PerguntaDoFormulario } from './tipo-de-processo.js';

@output('Algo que o deferimento de um processo executa.', INHERITED)
export abstract class EfeitoDeDecisao {
  @field(() => String, 'O código.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'O que ele faz.')
  descricao!: string;

  @optional(() => ObjetoEnum, 'O que o pedido precisa indicar.')
  objeto!: DefinicaoDeProcesso['objeto'];

  @field(() => [PerguntaDoFormulario], 'O que quem decide informa.')
  perguntas!: readonly Pergunta[];

  /** Acts through the ordinary operations, with the decider's permissions and limits. Says in sentences what it did. */
  abstract aplicar(act: Act, processo: Processo, respostas: Respostas): Promise<readonly string[]>;
}

export const efeitosDeDecisao = new Registry<EfeitoDeDecisao>();

export const efeitoDe = (app: App, codigo: string): EfeitoDeDecisao =>
  encontrado(
    efeitosDeDecisao.of(app).find((efeito) => efeito.codigo === codigo),
    `o efeito "${codigo}"`,
    'efeito',
  );
