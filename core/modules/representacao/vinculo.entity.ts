import { Entity, Property } from '@mikro-orm/postgresql';
import { enumOf, field, InstanteScalar, optional, output, Registro } from '../../platform/index.js';
import { VER_REPRESENTACAO } from './conta.js';

export const QUALIDADES = {
  titular: 'A própria pessoa.',
  administrador: 'Sócio ou administrador da empresa.',
  inventariante: 'Inventariante do espólio.',
  representante_legal: 'Tutor, curador ou outro representante legal.',
};
export type Qualidade = keyof typeof QUALIDADES;
export const QualidadeEnum = enumOf('QualidadeDoVinculo', 'O que o dono da conta é do contribuinte.', QUALIDADES);

export const SITUACOES = {
  pendente: 'Em análise.',
  ativo: 'Ativo.',
  recusado: 'Recusado.',
  encerrado: 'Encerrado.',
};
export const SituacaoDoVinculoEnum = enumOf('SituacaoDoVinculo', 'Só um vínculo ativo dá acesso.', SITUACOES);

export const PROVAS = {
  govbr: 'Login pelo gov.br.',
  certificado: 'Certificado digital.',
  pedido: 'Pedido feito no portal e conferido por um servidor.',
  balcao: 'Atendimento presencial.',
};
const ProvaEnum = enumOf('ProvaDoVinculo', 'Como se sabe que a conta é de quem diz ser.', PROVAS);

@Entity()
@output('A ligação de uma conta do portal a um CPF ou CNPJ, desde o pedido.', VER_REPRESENTACAO)
export class Vinculo extends Registro {
  @Property({ type: 'uuid' })
  contaId!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O CPF ou CNPJ, sem máscara.')
  cpfCnpj!: string;

  @Property({ type: 'text' })
  @field(() => QualidadeEnum, 'A que título.')
  qualidade!: Qualidade;

  @Property({ type: 'text' })
  @field(() => SituacaoDoVinculoEnum, 'Em que ponto está.')
  situacao!: keyof typeof SITUACOES;

  @Property({ type: 'text' })
  @field(() => ProvaEnum, 'Em que se baseia.')
  prova!: keyof typeof PROVAS;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O que disse quem pediu.')
  observacao!: string | null;

  @Property({ type: 'uuid', nullable: true })
  arquivoId!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Por que foi recusado ou encerrado. O dono da conta a lê.')
  resposta!: string | null;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Quando foi pedido ou criado.')
  criadoEm!: Date;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Desde quando está nesta situação.')
  alteradoEm!: Date;
}
