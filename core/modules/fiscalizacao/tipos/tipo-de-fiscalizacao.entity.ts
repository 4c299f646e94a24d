import { Entity, Property } from '@mikro-orm/postgresql';
import { Int } from 'type-graphql';
import type { Prazo } from '../../../kernel/index.js';
import { field, output, Registro, rowBy } from '../../../platform/index.js';
import { PrazoEmDias } from '../../parametros/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';

@Entity()
@output('Um tipo de fiscalização. Mudá-lo não muda o período, o prazo nem os bloqueios das já abertas.', VER_PROCESSOS)
export class TipoDeFiscalizacao extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome.')
  nome!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se ainda se emitem ordens dele.')
  ativo!: boolean;

  @Property({ type: 'smallint' })
  @field(() => Int, 'O tamanho máximo da equipe, com o responsável.')
  maximoDeAuditores!: number;

  @Property({ type: 'smallint' })
  @field(() => Int, 'Quantos meses, até o passado, uma ordem abrange se não disser outra coisa.')
  mesesDoPeriodo!: number;

  @Property({ type: 'json' })
  @field(() => PrazoEmDias, 'Para concluir, contado do início previsto.')
  prazo!: Prazo;

  @Property({ type: 'json' })
  @field(() => PrazoEmDias, 'Para o contribuinte entregar documentos, contado da ciência.')
  prazoDosDocumentos!: Prazo;

  @Property({ type: 'json' })
  @field(() => [String], 'Os documentos que o termo de início costuma pedir.')
  documentos!: string[];

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se as declarações e as notas do período ficam bloqueadas.')
  bloqueiaDeclaracoes!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se os débitos do período ficam sem guia e sem parcelamento.')
  bloqueiaGuias!: boolean;
}

export const tipoDeFiscalizacaoPorId = rowBy<TipoDeFiscalizacao>('tipo_de_fiscalizacao');
