import { openFields, openType, sql } from '../../platform/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { ACOMPANHAR_PROCESSOS as power, deSeuProcesso, Processo } from '../processos/index.js';
import { FiscalizacaoUrbana } from './fiscalizacao.js';
import { MedidaUrbana } from './medidas/medida.js';
import { VistoriaUrbana } from './vistorias/vistoria.js';

/** The day of the next visit stays closed. */
export const acessoDoContribuinte = [
  openType(FiscalizacaoUrbana, {
    table: 'fiscalizacao_urbana',
    power,
    where: deSeuProcesso,
    fields: 'id materia local bairro vistorias medidas',
  }),
  openType(VistoriaUrbana, {
    table: 'vistoria_urbana',
    power,
    where: deSeuProcesso,
    fields: 'id dia constatacao latitude longitude andamento',
  }),
  openType(MedidaUrbana, {
    table: 'medida_urbana',
    power,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)} and not ${aguardaCiencia(sql`t.comunicacao_id`)}`,
    fields: `id especie numero titulo situacao emitidaEm irregularidade providencia fundamento cienteEm prazoAte encerradaEm
      motivo andamento`,
  }),
  openFields(Processo, 'fiscalizacaoUrbana'),
];
