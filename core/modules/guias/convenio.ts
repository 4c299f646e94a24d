import { Entity, Property } from '@mikro-orm/postgresql';
import { encontrado, entradaInvalida, Recusa } from '../../kernel/index.js';
import { enumOf, field, optional, output, Registro, rowBy, SIGNED_IN, sql, type Tx } from '../../platform/index.js';
import { DadosDoBoleto } from './dados-do-boleto.js';

export const MODALIDADES = {
  arrecadacao: 'Guias com o código de barras de arrecadação da FEBRABAN.',
  boleto: 'Boletos registrados, com ficha de compensação.',
  debito_automatico: 'Débito na conta de quem o autorizou.',
  simples_nacional: 'Os repasses do Simples Nacional.',
};
export const ModalidadeEnum = enumOf('ModalidadeDoConvenio', 'O serviço que o banco presta.', MODALIDADES);

@Entity()
@output('O contrato com um banco que recebe as guias e manda os retornos.', SIGNED_IN)
export class Convenio extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'Como a equipe o conhece.')
  nome!: string;

  @Property({ type: 'text' })
  @field(() => ModalidadeEnum, 'O serviço que o banco presta.')
  modalidade!: keyof typeof MODALIDADES;

  @Property({ type: 'text' })
  @field(() => String, 'O código de três dígitos do banco.')
  banco!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O número do convênio, sem zeros à esquerda. Nos boletos do Itaú, a agência e a conta.')
  numero!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O código de quatro dígitos que a FEBRABAN deu ao município; só na arrecadação.')
  emissor!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A chave Pix. Sem ela, as guias saem só com o código de barras.')
  chavePix!: string | null;

  @Property({ type: 'jsonb', nullable: true })
  @optional(() => DadosDoBoleto, 'A conta e o beneficiário; só nos de boleto.')
  boleto!: DadosDoBoleto | null;

  @Property({ type: 'bigint', nullable: true })
  proximoNossoNumero!: bigint | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se as novas guias saem por ele. Só um emite; todos recebem retornos.')
  emite!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Inventado para demonstração: nenhum banco aceita as suas guias.')
  exemplo!: boolean;
}

export const convenioPorId = rowBy<Convenio>('convenio');

/** Banks pad the number with zeros or blanks, each in its own way. */
export const numeroDoConvenio = (texto: string): string =>
  texto
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');

export const podeEmitir = (modalidade: Convenio['modalidade']): boolean =>
  modalidade === 'arrecadacao' || modalidade === 'boleto';

/** The one that was asked for or, with none, the one that issues the town's guias. */
export async function convenioQueEmite(tx: Tx, pedido?: string | null): Promise<Convenio> {
  if (pedido) {
    const convenio = encontrado((await convenioPorId(tx, [pedido]))[0], 'o convênio', 'convenioId');
    if (podeEmitir(convenio.modalidade)) return convenio;
    throw entradaInvalida('convenioId', 'Só os convênios de arrecadação e de boleto emitem guias.');
  }
  const convenio = await tx.first<Convenio>(sql`select * from convenio where emite`);
  if (convenio) return convenio;
  const saida = 'Um administrador o cadastra na tela "Convênios e Pix" ou com o comando "erario convenio".';
  throw new Recusa('CONFIGURACAO_INVALIDA', `O município não tem convênio bancário para emitir guias. ${saida}`);
}
