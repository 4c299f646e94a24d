import { idsDe } from '../../kernel/index.js';
import { personalData, sql } from '../../platform/index.js';
import type { ExtratoEmitido } from './extratos/emitir-extrato.js';
import type { PreviaDaRevisao } from './revisao/previa-da-revisao.js';

export const dadosPessoais = [
  personalData<ExtratoEmitido>({
    type: 'ExtratoEmitido',
    kind: 'debitos',
    table: 'extrato',
    whose: (extratos) =>
      sql`select coalesce(contribuinte_id, imovel_id) as id from extrato where id = any(${idsDe(extratos)})`,
  }),
  personalData<PreviaDaRevisao>({
    type: 'PreviaDaRevisao',
    kind: 'lancamentos',
    whose: (previas) => previas.map(({ atual }) => atual.origemId),
  }),
];
