import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useInstallation } from '../../test/installation.js';
import { CASA, MARIA } from '../../test/town.js';
import { until } from '../../test/wait.js';

const erario = useInstallation();

const FOLDER = join(import.meta.dirname, '../../schema/examples');

test('every example in schema/ runs, and does what its title says', async () => {
  const town = await erario.assessed(CASA);
  const unused = new Set(readdirSync(FOLDER));
  const text = (name) => {
    const file = [...unused].find((one) => one.endsWith(`-${name}.graphql`));
    unused.delete(file);
    return readFileSync(join(FOLDER, file), 'utf8');
  };
  const run = async (name, variables) => Object.values(await town.query(text(name), variables))[0];

  expect(await run('municipio')).toEqual({ nome: 'Santarém', uf: 'PA', hoje: '2025-01-15' });
  expect(await run('listar-imoveis', { busca: 'sao joao' })).toMatchObject({ nodes: [{ inscricao: 'casa' }] });
  const { extrato } = await run('extrato', { cpfCnpj: MARIA });
  expect(extrato.total.total).toBe('978.00');

  const debitoIds = extrato.debitos.slice(0, 2).map(({ debitoId }) => debitoId);
  const { guia } = await run('emitir-guia', { debitoIds, chave: 'pedido 1' });
  expect(guia).toMatchObject({ valor: '244.50', pix: expect.stringMatching(/^000201/) });
  await town.pagar({ ...guia, ...(await town.query(`{ guia(id: "${guia.id}") { codigoBarras } }`)).guia });
  expect(await run('situacao-da-guia', { codigoBarras: guia.linhaDigitavel })).toMatchObject({ situacao: 'PAGA' });
  const payments = town.subscribe(text('ouvir-pagamentos'), { depoisDe: '0' });
  expect(await until(() => payments.values[0])).toMatchObject({ valor: '244.50' });
  await payments.close();

  const { certidao } = await run('emitir-certidao', { cpfCnpj: MARIA });
  expect(certidao.tipo).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  expect((await run('simular-iptu', { inscricao: 'casa', exercicio: 2026 })).simularIptu.total).toBe('978.00');
  const { tarefa } = await run('simular-o-exercicio', { exercicio: 2026 });
  const progress = town.subscribe(text('acompanhar-tarefa'), { tarefaId: tarefa.id });
  await until(() => progress.end);
  expect(progress.values.at(-1)).toMatchObject({ estado: 'CONCLUIDA', iptu: { imoveis: 1, total: '978.00' } });

  const { comunicacao } = await run('enviar-pelo-dte', { cpfCnpj: MARIA, chave: 'aviso 1' });
  expect(await run('acompanhar-no-dte', { id: comunicacao.id })).toMatchObject({
    ciencia: null,
    respostas: { nodes: [] },
  });

  expect([...unused]).toEqual([]);
});
