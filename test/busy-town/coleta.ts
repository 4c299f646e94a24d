import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../wait.js';

export default async function (town, erario) {
  const pasta = join(erario.app.settings.inboxDir, town.session.tenant.slug, 'banco');
  mkdirSync(pasta, { recursive: true });
  writeFileSync(join(pasta, 'a.ret'), 'A2');
  const fonte = { nome: 'Banco', tipo: 'PASTA', pasta: 'banco' };
  const { id } = await town.mutate('salvarFonteDeRetornos', fonte, 'fonte { id }');
  await until(async () => (await town.query('{ arquivosColetados { totalCount } }')).arquivosColetados.totalCount);
  await town.mutate('salvarFonteDeRetornos', { ...fonte, id, ativa: false });

  town.nsa++;
  await town.pagar(town.guias[2]);
  const [{ retornoId }] = (await town.query('{ lacunasDeRetornos { retornoId } }')).lacunasDeRetornos;
  await town.mutate('justificarLacuna', { retornoId, motivo: 'O banco pulou o número' });
}
