import { field, INHERITED, output } from './decorators.js';

@output('Um dos valores entre os quais se escolhe.', INHERITED)
export class Opcao {
  @field(() => String, 'O valor a enviar.')
  valor!: string;

  @field(() => String, 'Como as pessoas o leem.')
  rotulo!: string;
}
