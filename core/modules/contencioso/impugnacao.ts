import { ID } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  changed,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  recordChanges,
  rowBy,
  rowsBy,
  sql,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { VER_PROCESSOS } from '../processos/index.js';

export const MERITOS = {
  procedente: 'Procedente: nada é devido.',
  procedente_em_parte: 'Procedente em parte.',
  improcedente: 'Improcedente: o valor é mantido.',
};

export const DESFECHOS = {
  ...MERITOS,
  nao_conhecida: 'Não conhecida, por intempestiva.',
  prejudicada: 'Prejudicada: o lançamento já não está em vigor.',
  desistencia: 'O interessado desistiu.',
};
export type Desfecho = keyof typeof DESFECHOS;
export const DesfechoEnum = enumOf('DesfechoDaImpugnacao', 'O que foi feito de algo que se impugnou.', DESFECHOS);

@output('A defesa contra um lançamento, ou contra itens de um auto de infração.', VER_PROCESSOS)
export class Impugnacao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia do protocolo.')
  apresentadaEm!: Data;

  @optional(() => DataScalar, 'O último dia para apresentá-la. Nulo se não constava notificação.')
  prazoAte!: Data | null;

  @field(() => Boolean, 'Se veio no prazo, ou o julgador assim decidiu. Só então suspende a cobrança.')
  tempestiva!: boolean;

  processoId!: string;
  autoId!: string | null;
  replicanteId!: string | null;
}

/** An item of an auto, with all its lançamentos, or the lançamento in force under one key. */
export interface Exigido {
  readonly origemId: string;
  readonly tributo: string | null;
  readonly fatoGerador: Data | null;
}

@output('Um lançamento, ou um item de auto, que uma impugnação contesta.', VER_PROCESSOS)
export class ObjetoImpugnado implements Exigido {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O que é.')
  descricao!: string;

  @optional(() => ID, 'O item do auto de infração, se é um.')
  itemId!: string | null;

  @field(() => DinheiroScalar, 'O principal lançado, quando foi impugnado.')
  valor!: Centavos;

  @field(() => Boolean, 'Se o interessado recorreu da decisão sobre ele.')
  recorrido!: boolean;

  @optional(() => DataScalar, 'Quando a discussão sobre ele acabou.')
  encerradoEm!: Data | null;

  @optional(() => DesfechoEnum, 'Como acabou.')
  desfecho!: Desfecho | null;

  @optional(() => DinheiroScalar, 'O principal que ficou valendo, pago ou não.')
  mantido!: Centavos | null;

  @optional(() => DataScalar, 'Até quando se pode pagá-lo antes de a cobrança recomeçar.')
  pagarAte!: Data | null;

  impugnacaoId!: string;
  processoId!: string;
  origemId!: string;
  tributo!: string | null;
  fatoGerador!: Data | null;
  encerramentoId!: string | null;
  ajusteId!: string | null;
}

/** The condition that the lançamento `l` is, or was, part of the disputed thing `o`. */
export const DO_OBJETO = sql`(l.origem_id = o.origem_id
  and (o.item_id is not null or (l.tributo, l.fato_gerador) = (o.tributo, o.fato_gerador)))`;

export const impugnacaoPorId = rowBy<Impugnacao>('impugnacao');
export const impugnacaoPorProcesso = rowBy<Impugnacao>('impugnacao', 'processoId');
export const objetoPorId = rowBy<ObjetoImpugnado>('objeto_impugnado');
export const objetosPorImpugnacao = rowsBy<ObjetoImpugnado>('objeto_impugnado', 'impugnacaoId');

/** Changes a record of a locked case, in the database and in hand. */
const alterador =
  <Registro extends { id: string }>(tabela: string) =>
  async (act: Act, registro: Registro, novos: Partial<Registro>): Promise<void> => {
    const mudanca = changed(tabela, registro.id, registro, novos);
    await updateRows(act, tabela, [{ ...novos, id: registro.id }]);
    await recordChanges(act, mudanca ? [mudanca] : []);
    Object.assign(registro, novos);
  };

export const alterarImpugnacao = alterador<Impugnacao>('impugnacao');
export const alterarObjeto = alterador<ObjetoImpugnado>('objeto_impugnado');
