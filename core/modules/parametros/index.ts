import type { Module } from '../../platform/index.js';
import { copiarPadroes } from './copiar-padroes.js';
import { EfeitoNoIssResolver, procurarAumentoDoIss } from './efeito-no-iss.js';
import { EfeitoResolver } from './efeito.resolver.js';
import { EncargosResolver } from './encargos/encargos.resolver.js';
import { RegraDeEncargo } from './encargos/regra-de-encargo.entity.js';
import { FeriadosResolver } from './feriados.resolver.js';
import { IndicesResolver } from './indices.resolver.js';
import { FeriadoLocal, ReceitaDoMunicipio, TributoDoMunicipio, Vigencia } from './parametros.entity.js';
import { parametrosMigration } from './parametros.migration.js';
import { ParametrosResolver } from './parametros.resolver.js';
import { ALTERAR_LEGISLACAO, ALTERAR_RECEITAS } from './permissoes.js';
import { listarTributosDosEventos } from './receitas.js';
import { ReceitasResolver } from './receitas.resolver.js';
import { TributosResolver } from './tributos.resolver.js';
import { vocabulario } from './vocabulario.js';

export { compararTributos } from './aumento.js';
export { definirParametro } from './definir-parametro.js';
export { EfeitoDoParametro } from './efeito.resolver.js';
export { definirRegraDeEncargo } from './encargos/definir-regra.js';
export { FaseEnum, NOMES_DAS_FASES } from './encargos/opcoes.js';
export { feriadoIncluido, incluirFeriado } from './feriados.js';
export type { Mudanca } from './mudanca.js';
export { Parametro } from './parametro.js';
export { ALTERAR_LEGISLACAO } from './permissoes.js';
export { PrazoEmDias, PrazoInput } from './prazo.js';
export { garantirReceita, receitaPorCodigo, salvarReceita, type DadosDaReceita } from './receitas.js';
export { Receita } from './receitas.resolver.js';
export { regrasComHistoricoDe, regrasDe } from './regras.js';
export { nomeDoTributo } from './vocabulario.js';

/** The part of a town's law that its staff keep: names, dated values, rules of charges, index months and local holidays. */
export const parametros: Module = {
  title: 'Legislação',
  migrations: [parametrosMigration],
  entities: [Vigencia, TributoDoMunicipio, ReceitaDoMunicipio, FeriadoLocal, RegraDeEncargo],
  resolvers: [
    TributosResolver,
    ReceitasResolver,
    ParametrosResolver,
    EfeitoResolver,
    EfeitoNoIssResolver,
    EncargosResolver,
    IndicesResolver,
    FeriadosResolver,
  ],
  permissions: [
    {
      codigo: ALTERAR_LEGISLACAO,
      descricao: 'Alterar tributos, parâmetros, encargos, índices, feriados e mensagens',
      papeis: ['fiscal'],
    },
    { codigo: ALTERAR_RECEITAS, descricao: 'Criar receitas que não são de tributos', papeis: ['tesouraria'] },
  ],
  hooks: [listarTributosDosEventos, procurarAumentoDoIss],
  prepareTenant: copiarPadroes,
  vocabulary: vocabulario,
};
