import { Entity, Property } from '@mikro-orm/postgresql';
import type { Prazo } from '../../../kernel/index.js';
import { enumOf, field, optional, output, Registro, rowBy } from '../../../platform/index.js';
import { PrazoEmDias } from '../../parametros/index.js';
import { VER_DTE } from '../permissoes.js';

export const CORES = { cinza: 'Cinza.', azul: 'Azul.', verde: 'Verde.', amarelo: 'Amarelo.', vermelho: 'Vermelho.' };
export const CorEnum = enumOf('CorDaComunicacao', 'A cor que distingue um tipo de mensagem nas listas.', CORES);

@Entity()
@output('Um tipo de mensagem do DT-e. Mudá-lo não muda as que já foram enviadas.', VER_DTE)
export class TipoDeComunicacao extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O código com que se envia, como `notificacao`. Nunca muda.')
  codigo!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome.')
  nome!: string;

  @Property({ type: 'text' })
  @field(() => CorEnum, 'A cor.')
  cor!: keyof typeof CORES;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se ainda pode ser enviado.')
  ativo!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se só o Erário o envia, junto com um ato: um auto, uma decisão, uma cobrança.')
  doSistema!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se outros sistemas podem enviá-lo, com um token.')
  porSistemas!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se abri-lo dá ciência, com termo. Se não, apenas informa.')
  exigeCiencia!: boolean;

  @Property({ type: 'json', nullable: true })
  @optional(() => PrazoEmDias, 'Depois de quanto tempo se tem por lido, para quem aderiu. Nulo se só a leitura vale.')
  decurso!: Prazo | null;

  @Property({ type: 'json', nullable: true })
  @optional(() => PrazoEmDias, 'O prazo que corre a partir da ciência.')
  prazo!: Prazo | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A lei em que os prazos se baseiam.')
  fundamento!: string | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se o contribuinte pode responder.')
  aceitaResposta!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se o portal fica bloqueado até a leitura.')
  bloqueiaPortal!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se só dá ciência quem entrou com certificado digital ou pelo gov.br.')
  exigeCertificado!: boolean;
}

export const tipoDeComunicacaoPorId = rowBy<TipoDeComunicacao>('tipo_de_comunicacao');
export const tipoDeComunicacaoPorCodigo = rowBy<TipoDeComunicacao>('tipo_de_comunicacao', 'codigo');
