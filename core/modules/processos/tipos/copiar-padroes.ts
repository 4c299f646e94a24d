import { normalizar } from '../../../kernel/index.js';
import { lerDefinicao, type TipoDeProcessoDeclarado } from '../../../legislacao/index.js';
import { Setor, sql, type Act } from '../../../platform/index.js';
import { processosDoSistema } from './do-sistema.js';
import { conferirDefinicao, incluirTipos } from './salvar-tipo.js';

async function setorChamado(act: Act, nome: string): Promise<string> {
  const existente = (await act.em.findAll(Setor)).find((setor) => normalizar(setor.nome) === normalizar(nome));
  const { id } = existente ?? act.em.create(Setor, { nome, sigla: null });
  await act.flush();
  return id;
}

async function comOsSetores(act: Act, declarado: TipoDeProcessoDeclarado) {
  const etapas = [];
  for (const { setor, ...etapa } of declarado.etapas)
    etapas.push({ ...etapa, setorId: setor ? await setorChamado(act, setor) : null });
  return lerDefinicao({ ...declarado, etapas });
}

/** A plugin's kind takes the place of Erário's of the same code, unless a module conducts that one. */
export async function copiarTiposDeProcesso(act: Act): Promise<void> {
  const doSistema = processosDoSistema.of(act.app);
  const declarados = [
    ...doSistema.filter(({ conduzido }) => conduzido),
    ...(await act.app.plugins.of(act.tenant)).flatMap(({ processos = [] }) => processos),
    ...doSistema,
  ];
  const existentes = await act.query<{ codigo: string }>(sql`select codigo from tipo_de_processo`);
  const novos: Parameters<typeof incluirTipos>[1][number][] = [];
  for (const declarado of declarados) {
    if ([...existentes, ...novos].some(({ codigo }) => codigo === declarado.codigo)) continue;
    const definicao = await comOsSetores(act, declarado);
    await conferirDefinicao(act, definicao);
    novos.push({ codigo: declarado.codigo, definicao, ativo: true });
  }
  await incluirTipos(act, novos);
}
