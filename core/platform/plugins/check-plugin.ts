import { existsSync } from 'node:fs';
import { z } from 'zod';
import { lerPrazoOpcional } from '../../kernel/index.js';
import { lerDefinicao, validarInfracoes, validarLegislacao, validarProdutividade } from '../../legislacao/index.js';
import { EVENTOS } from '../events/catalogo.js';
import { VERSAO_DA_API, type Plugin } from './define-plugin.js';

const isFile = (url: unknown) => (url as URL | undefined)?.protocol === 'file:' && existsSync(url as URL);

const code = z.string().regex(/^[a-z][a-z0-9-]*$/, 'use letras minúsculas, algarismos e hifens');
const text = z.string().min(1);
const names = z.array(text);
const callback = z.custom((value) => typeof value === 'function', 'deve ser uma função');
const page = {
  codigo: code,
  titulo: text,
  ajuda: text,
  modulo: z.custom(isFile, 'use a URL de um arquivo que exista'),
};
const printable = { codigo: code, titulo: text, descricao: text, conjunto: text };

const shape = z.strictObject({
  nome: code.max(30),
  versaoDaApi: z.int().min(1),
  descricao: text,
  legislacao: z.unknown().optional(),
  relatorios: z
    .array(
      z.strictObject({
        ...printable,
        dimensoes: names.min(1),
        medidas: names,
        filtros: names.optional(),
        somente: z.record(text, text).optional(),
      }),
    )
    .optional(),
  documentos: z.array(z.strictObject({ ...printable, filtros: names.min(1), paragrafos: callback })).optional(),
  modelos: z.record(text, text).optional(),
  processos: z
    .array(
      z.looseObject({
        codigo: z.string().regex(/^[a-z][a-z0-9_]*$/, 'use letras minúsculas, algarismos e "_"'),
        etapas: z.array(z.looseObject({})),
      }),
    )
    .optional(),
  dte: z
    .strictObject({
      decurso: z.unknown().optional(),
      defesa: z.unknown().optional(),
      bloqueiaPortal: z.boolean().optional(),
    })
    .optional(),
  infracoes: z
    .array(
      z.looseObject({
        codigo: z.string().regex(/^[a-z][a-z0-9_]*$/, 'use letras minúsculas, algarismos e "_"'),
        multa: z.record(text, z.union([z.string(), z.boolean()]).nullish()),
        reducoes: z.record(text, z.string().nullish()).nullish(),
      }),
    )
    .optional(),
  produtividade: z.unknown().optional(),
  paginas: z
    .array(
      z.discriminatedUnion('area', [
        z.strictObject({ ...page, area: z.literal('admin'), permissao: text }),
        z.strictObject({ ...page, area: z.literal('portal') }),
      ]),
    )
    .refine((pages) => new Set(pages.map(({ codigo }) => codigo)).size === pages.length, 'há duas com o mesmo código')
    .optional(),
  permissoes: z.record(text, text).optional(),
  eventos: z.partialRecord(z.enum(Object.keys(EVENTOS)), callback).optional(),
  migracoes: z.array(z.strictObject({ nome: text, sql: text })).optional(),
  graphql: z
    .strictObject({ tipos: text, campos: z.record(text, z.strictObject({ permissao: text, resolver: callback })) })
    .optional(),
});

/** Plugins may be plain JavaScript, so what the types promise is checked again here. */
export function checkPlugin(declared: unknown): Plugin {
  if (typeof declared !== 'object' || declared === null) {
    throw new Error('o módulo precisa de "export default definePlugin({ … })".');
  }
  const { versaoDaApi } = declared as { versaoDaApi?: unknown };
  if (typeof versaoDaApi === 'number' && versaoDaApi > VERSAO_DA_API) {
    throw new Error(`ele pede a versão ${versaoDaApi} da API de plugins, e este Erário vai até a ${VERSAO_DA_API}.`);
  }
  const issue = shape.safeParse(declared, { error: z.locales.pt().localeError }).error?.issues[0];
  if (issue) throw new Error(`${issue.path.join('.') || 'declaração'}: ${issue.message}.`);

  const plugin = declared as Plugin;
  const stray = Object.keys(plugin.permissoes ?? {}).find((permission) => !permission.startsWith(`${plugin.nome}.`));
  if (stray) throw new Error(`a permissão "${stray}" deve começar por "${plugin.nome}.".`);
  if (plugin.legislacao) validarLegislacao(plugin.legislacao);
  for (const tipo of plugin.processos ?? []) lerDefinicao(tipo);
  for (const prazo of [plugin.dte?.decurso, plugin.dte?.defesa]) lerPrazoOpcional('dte', prazo);
  validarInfracoes(plugin.infracoes ?? [], plugin.legislacao);
  validarProdutividade(plugin.produtividade ?? []);
  return plugin;
}
