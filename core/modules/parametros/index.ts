import type { Module } from '../../platform/index.js';
import { CalendarioResolver } from './calendario.resolver.js';
import { copiarValoresPadrao } from './definir-parametro.js';
import { FeriadoLocal, IndiceMensal, Vigencia } from './parametros.entity.js';
import { parametrosMigration } from './parametros.migration.js';
import { ALTERAR_LEGISLACAO, ParametrosResolver } from './parametros.resolver.js';
import { vocabulario } from './vocabulario.js';

export { definirParametro } from './definir-parametro.js';
export { incluirFeriado } from './feriados.js';
export { regrasComHistoricoDe, regrasDe } from './regras.js';
export { nomeDoTributo } from './vocabulario.js';

/** The part of a town's law that its staff keep: dated values, index months and local holidays. */
export const parametros: Module = {
  migrations: [parametrosMigration],
  entities: [Vigencia, IndiceMensal, FeriadoLocal],
  resolvers: [ParametrosResolver, CalendarioResolver],
  permissions: [
    { codigo: ALTERAR_LEGISLACAO, descricao: 'Informar parâmetros, índices e feriados', papeis: ['fiscal'] },
  ],
  prepareTenant: copiarValoresPadrao,
  vocabulary: vocabulario,
};
