import { Entity, Property } from '@mikro-orm/postgresql';
import { lerChavePix } from '../../formats/pix/index.js';
import { entradaInvalida, Recusa } from '../../kernel/index.js';
import {
  enumOf,
  field,
  optional,
  output,
  Registro,
  rowBy,
  SIGNED_IN,
  sql,
  takeTurn,
  type Act,
  type Tx,
} from '../../platform/index.js';

export const MODALIDADES = {
  arrecadacao: 'Guias com o código de barras de arrecadação da FEBRABAN.',
  boleto: 'Boletos registrados, com ficha de compensação.',
  debito_automatico: 'Débito na conta de quem o autorizou.',
  simples_nacional: 'Os repasses do Simples Nacional.',
};
const ModalidadeEnum = enumOf('ModalidadeDoConvenio', 'O serviço que o banco presta.', MODALIDADES);

@Entity()
@output('O contrato com um banco que recebe as guias e manda os retornos.', SIGNED_IN)
export class Convenio extends Registro {
  @Property({ type: 'text' })
  @field(() => ModalidadeEnum, 'O serviço que o banco presta.')
  modalidade!: keyof typeof MODALIDADES;

  @Property({ type: 'text' })
  @field(() => String, 'O código de três dígitos do banco.')
  banco!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O número do convênio, sem zeros à esquerda.')
  numero!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O código de quatro dígitos que a FEBRABAN deu ao município; só na arrecadação.')
  emissor!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A chave Pix. Sem ela, as guias saem só com o código de barras.')
  chavePix!: string | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se as novas guias saem por ele. Só um emite; todos recebem retornos.')
  emite!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Inventado para demonstração: nenhum banco aceita as suas guias.')
  exemplo!: boolean;
}

export const convenioPorId = rowBy<Convenio>('convenio');

export interface DadosDoConvenio {
  banco: string;
  numero: string;
  emissor: string;
  chavePix?: string | null;
  emite?: boolean | null;
  exemplo?: boolean;
}

/** Its Pix key is in a domain that is reserved for examples, so nobody can register it and be paid by mistake. */
export const CONVENIO_DE_EXEMPLO = {
  banco: '001',
  numero: '123456',
  emissor: '0000',
  chavePix: 'tributos@prefeitura.example',
  exemplo: true,
} satisfies DadosDoConvenio;

/** Banks pad the number with zeros or blanks, each in its own way. */
export const numeroDoConvenio = (texto: string): string =>
  texto
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');

function conferir(campo: string, texto: string, forma: RegExp, esperado: string): string {
  if (forma.test(texto)) return texto;
  throw entradaInvalida(campo, `"${texto}" não serve. Use ${esperado}.`);
}

/** Registers a convênio, or changes the one with that bank and number. Guias already issued stay as they are. */
export async function salvarConvenio(act: Act, dados: DadosDoConvenio): Promise<Convenio> {
  const banco = conferir('banco', dados.banco.trim(), /^\d{3}$/, 'os três dígitos do banco, como 001');
  const numero = conferir('numero', numeroDoConvenio(dados.numero), /^[ -~]{1,20}$/, 'o convênio como vem no retorno');
  const emissor = conferir(
    'emissor',
    dados.emissor.trim(),
    /^\d{4}$/,
    'os quatro dígitos do código FEBRABAN do município',
  );

  const modalidade = 'arrecadacao' as const;

  await takeTurn(act, 'convenios');
  const todos = await act.em.findAll(Convenio);
  const atual = todos.find(
    (convenio) => convenio.modalidade === modalidade && convenio.banco === banco && convenio.numero === numero,
  );
  const emissorAtual = todos.find((convenio) => convenio.emite);
  const emite = dados.emite ?? (atual?.emite === true || !emissorAtual || emissorAtual.exemplo);
  if (emite && emissorAtual && emissorAtual !== atual) {
    emissorAtual.emite = false;
    await act.flush();
  }
  const chavePix =
    dados.chavePix === undefined ? (atual?.chavePix ?? null) : dados.chavePix && lerChavePix(dados.chavePix);
  // No bank takes the example's emissor, whatever else is changed.
  const exemplo = dados.exemplo ?? (atual?.exemplo === true && atual.emissor === emissor);
  const novos = { modalidade, banco, numero, emissor, chavePix: chavePix || null, emite, exemplo };
  return atual ? Object.assign(atual, novos) : act.em.create(Convenio, novos);
}

export async function convenioQueEmite(tx: Tx): Promise<Convenio> {
  const convenio = await tx.first<Convenio>(sql`select * from convenio where emite`);
  if (convenio) return convenio;
  const saida = 'Um administrador o cadastra na tela "Convênios e Pix" ou com o comando "erario convenio".';
  throw new Recusa('CONFIGURACAO_INVALIDA', `O município não tem convênio bancário para emitir guias. ${saida}`);
}
