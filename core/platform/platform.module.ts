import { Papel, Token, Usuario } from './access/access.entity.js';
import { MANAGE_ACCESS } from './access/acesso.js';
import { OriginsResolver } from './access/origins.resolver.js';
import { createDefaultRoles } from './access/papeis.js';
import { STAFF } from './access/permissions.js';
import {
  AlteracoesResolver,
  AtosResolver,
  SEE_AUTHORS,
  SEE_TRAIL,
  TrilhaResolver,
} from './audit/auditoria.resolver.js';
import { ReadableActResolver, ReadableChangeResolver } from './audit/readable.resolver.js';
import { Registro } from './database/registro.js';
import { sql } from './database/sql.js';
import { prepareConsumers } from './events/deliver-to-plugins.js';
import { EventosResolver } from './events/eventos.resolver.js';
import { EVENT_SEQUENCE } from './events/outbox.js';
import { ArquivosResolver } from './files/arquivos.resolver.js';
import { UPLOAD_PERMISSION } from './files/upload.js';
import { TarefasResolver } from './jobs/tarefas.resolver.js';
import { ConsultasResolver, SEE_LOOKS } from './looks/consultas.resolver.js';
import { looksMigration } from './looks/looks.migration.js';
import type { Module } from './module.js';
import { platformMigration } from './platform.migration.js';
import { rateLimitMigration } from './rate-limit/rate-limit.migration.js';
import { platformVocabulary } from './platform.vocabulary.js';
import { gerarRelatorio } from './reports/gerar-relatorio.job.js';
import { RelatoriosResolver } from './reports/relatorios.resolver.js';
import { ResultadoDoRelatorioResolver } from './reports/resultado.resolver.js';
import { MunicipioResolver } from './tenancy/municipio.resolver.js';

export const platform: Module = {
  title: 'Relatórios e integrações',
  migrations: [platformMigration, rateLimitMigration, looksMigration],
  entities: [Registro, Papel, Usuario, Token],
  resolvers: [
    MunicipioResolver,
    OriginsResolver,
    TrilhaResolver,
    AtosResolver,
    AlteracoesResolver,
    ReadableActResolver,
    ReadableChangeResolver,
    ConsultasResolver,
    EventosResolver,
    TarefasResolver,
    ArquivosResolver,
    RelatoriosResolver,
    ResultadoDoRelatorioResolver,
  ],
  permissions: [
    {
      codigo: MANAGE_ACCESS,
      assunto: 'Administração',
      descricao: 'Gerenciar usuários, papéis, setores, tokens e contas do portal',
      papeis: [],
    },
    { codigo: 'api.explorar', descricao: 'Abrir o explorador da API', papeis: [] },
    { codigo: 'municipio.alterar', assunto: 'Administração', descricao: 'Alterar os dados do município', papeis: [] },
    { codigo: SEE_AUTHORS, assunto: 'Auditoria', descricao: 'Ver quem praticou cada ato, e por quê', papeis: STAFF },
    { codigo: SEE_LOOKS, assunto: 'Auditoria', descricao: 'Ver quem consultou os dados de quem', papeis: [] },
    { codigo: SEE_TRAIL, assunto: 'Auditoria', descricao: 'Ver a trilha de auditoria inteira', papeis: [] },
    {
      codigo: 'eventos.ler',
      descricao: 'Ler e assinar os eventos dos assuntos que pode ver',
      papeis: ['parceiro', 'tesouraria'],
    },
    { codigo: UPLOAD_PERMISSION, descricao: 'Enviar arquivos e baixar os enviados', papeis: ['fiscal', 'tesouraria'] },
    {
      codigo: gerarRelatorio.permissao,
      descricao: 'Gerar relatórios dos assuntos que pode ver',
      papeis: ['fiscal', 'tesouraria'],
    },
  ],
  vocabulary: platformVocabulary,
  jobs: [gerarRelatorio],
  invariants: [
    {
      codigo: 'eventos-sem-lacuna',
      regra: 'Os eventos guardados formam uma sequência sem lacunas, que termina no contador.',
      violations: sql`
        select max(numero) as id from evento
        having count(*) <> max(numero) - min(numero) + 1
          or max(numero) <> (select valor from contador where nome = ${EVENT_SEQUENCE})`,
    },
  ],
  async prepareTenant(act) {
    await createDefaultRoles(act);
    await prepareConsumers(act);
  },
};
