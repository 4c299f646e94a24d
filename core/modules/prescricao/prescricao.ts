import { garantido, type CalendarioBancario, type Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, INHERITED, optional, output, type Batch } from '../../platform/index.js';
import { debitoPorId } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { historiasDe, type HistoriaDoDebito } from './historias.js';
import { VER_PRESCRICAO } from './permissoes.js';
import { prazoComDuvida, type PrazoComDuvida, type SituacaoDaPrescricao } from './prazo.js';
import type { PassoExplicado } from './raciocinio.js';

export const SituacaoEnum = enumOf<SituacaoDaPrescricao>('SituacaoDaPrescricao', 'Como está o prazo de um débito.', {
  correndo: 'O último dia ainda não passou.',
  parada: 'Uma suspensão, um parcelamento ou uma execução segura o prazo.',
  em_duvida: 'Prescreveu em uma leitura da lei, e não em outra.',
  consumada: 'Prescreveu em qualquer leitura.',
});

@output('Até quando um débito pode ser cobrado, segundo a sua própria história.', VER_PRESCRICAO)
export class Prescricao implements PrazoComDuvida {
  @field(() => SituacaoEnum, 'Como está hoje.')
  situacao!: SituacaoDaPrescricao;

  @optional(() => DataScalar, 'O último dia, na leitura mais prudente da lei. Nulo enquanto o prazo está parado.')
  ultimoDia!: Data | null;

  @optional(
    () => DataScalar,
    'O último dia se todas as `duvidas` favorecerem o município. Nulo se o prazo ficar parado.',
  )
  ultimoDiaNaDuvida!: Data | null;

  @field(() => Boolean, 'Se `ultimoDia` passou. A cobrança automática deixa de lado um débito assim.')
  prescrito!: boolean;

  historia!: HistoriaDoDebito;
  hoje!: Data;
  calendario!: CalendarioBancario;
}

@output('Um fato da história de um débito, e o que a lei faz dele.', INHERITED)
export class PassoDaPrescricao implements PassoExplicado {
  @field(() => DataScalar, 'Quando aconteceu.')
  dia!: Data;

  @field(() => String, 'O que aconteceu.')
  titulo!: string;

  @optional(() => String, 'O documento ou o processo que o prova.')
  referencia!: string | null;

  @field(() => String, 'O seu efeito sobre o prazo.')
  texto!: string;

  @field(() => String, 'A lei ou a decisão em que isso se baseia.')
  fundamento!: string;

  @field(() => Boolean, 'Falso se a regra foi tirada de comentários, sem conferência com o texto oficial.')
  conferido!: boolean;

  @field(() => Boolean, 'Falso se o fato não teve efeito.')
  conta!: boolean;

  @optional(() => DataScalar, 'O último dia, depois deste fato. Nulo se o prazo ficou parado.')
  ultimoDia!: Data | null;
}

export const prescricaoPorDebito: Batch<string, Prescricao> = async (tx, ids) => {
  const [{ calendario }, { hoje }] = [await regrasDe(tx), tx];
  const debitos = (await debitoPorId(tx, ids)).map((debito) => garantido(debito));
  const historias = await historiasDe(tx, debitos);
  return historias.map((historia) => ({ ...prazoComDuvida(historia, hoje, calendario), historia, hoje, calendario }));
};
