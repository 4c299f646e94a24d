import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, InstanteScalar, optional, output, Registro } from '../../platform/index.js';
import { VER_REPRESENTACAO } from './conta.js';

const SITUACOES = {
  AGUARDANDO: 'O procurador ainda não a aceitou.',
  ATIVA: 'Vale.',
  VENCIDA: 'O prazo terminou.',
  ENCERRADA: 'Foi revogada, recusada ou substituída.',
};
export const SituacaoDaProcuracaoEnum = enumOf('SituacaoDaProcuracao', 'Só uma procuração ativa dá acesso.', SITUACOES);

export const ENCERRAMENTOS = {
  outorgante: 'O contribuinte a revogou.',
  procurador: 'O procurador a recusou ou renunciou a ela.',
  municipio: 'O município a revogou.',
  substituicao: 'Outra, para o mesmo procurador, tomou o seu lugar.',
  fim_do_vinculo: 'A conta que a deu perdeu o vínculo com o contribuinte.',
};
export type Encerramento = keyof typeof ENCERRAMENTOS;
const EncerramentoEnum = enumOf(
  'EncerramentoDaProcuracao',
  'Como uma procuração acabou antes do prazo.',
  ENCERRAMENTOS,
);

@Entity()
@output('Os poderes que um contribuinte dá, por um prazo, a outra conta do portal.', VER_REPRESENTACAO)
export class Procuracao extends Registro {
  @Property({ type: 'text' })
  cpfCnpj!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome do contribuinte, à época.')
  outorgante!: string;

  @Property({ type: 'uuid', nullable: true })
  vinculoId!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A procuração em papel, se foi um servidor que a registrou.')
  instrumento!: string | null;

  @Property({ type: 'text' })
  @field(() => String, 'O e-mail do procurador.')
  email!: string;

  /** The account that accepted it. From then on the e-mail counts for nothing. */
  @Property({ type: 'uuid', nullable: true })
  procuradorId!: string | null;

  @Property({ type: 'json' })
  poderes!: string[];

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O último dia em que vale.')
  validaAte!: Data;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Quando foi dada.')
  criadaEm!: Date;

  @Property({ type: 'datetime', nullable: true })
  @optional(() => InstanteScalar, 'Quando o procurador a aceitou, e ela passou a valer.')
  aceitaEm!: Date | null;

  @Property({ type: 'datetime', nullable: true })
  @optional(() => InstanteScalar, 'Quando acabou, se foi antes do prazo.')
  encerradaEm!: Date | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => EncerramentoEnum, 'Como acabou.')
  encerradaPor!: Encerramento | null;
}

export function situacaoDe({ encerradaEm, validaAte, aceitaEm }: Procuracao, hoje: Data): keyof typeof SITUACOES {
  if (encerradaEm) return 'ENCERRADA';
  if (validaAte < hoje) return 'VENCIDA';
  return aceitaEm ? 'ATIVA' : 'AGUARDANDO';
}
