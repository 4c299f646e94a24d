import { Int } from 'type-graphql';
import { CONTAGENS, type Prazo, type PrazoDeclarado } from '../../kernel/index.js';
import { enumOf, field, INHERITED, input, optional, output } from '../../platform/index.js';

const ContagemEnum = enumOf('ContagemDoPrazo', 'Que dias um prazo conta.', CONTAGENS);
const RECESSO = 'Se fica parado de 20 de dezembro a 20 de janeiro.';

@output('Um prazo. Só começa e termina em dia de expediente (CTN, art. 210).', INHERITED, 'Prazo')
export class PrazoEmDias implements Prazo {
  @field(() => Int, 'Quantos dias.')
  dias!: number;

  @field(() => ContagemEnum, 'Corridos ou úteis.')
  contagem!: Prazo['contagem'];

  @field(() => Boolean, RECESSO)
  recesso!: boolean;
}

@input('Um prazo.')
export class PrazoInput implements PrazoDeclarado {
  @field(() => Int, 'Quantos dias.')
  dias!: number;

  @field(() => ContagemEnum, 'Corridos ou úteis.')
  contagem!: Prazo['contagem'];

  @optional(() => Boolean, RECESSO)
  recesso?: boolean | null;
}
