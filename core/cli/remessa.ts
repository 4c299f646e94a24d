import { join } from 'node:path';
import type { Command } from 'commander';
import { garantido, Recusa, type Data } from '../kernel/index.js';
import { numeroDoConvenio } from '../modules/guias/index.js';
import { conferirPedidoDeRemessa, filasDeRemessa, gerarRemessa, remessaPorId } from '../modules/remessas/index.js';
import { read, requireFile, type Session, type Tx } from '../platform/index.js';
import { withTown } from './installation.js';
import { download, prepareFolder } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { date, inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  out: string;
  banco?: string;
  convenio?: string;
  de?: Data;
  ate?: Data;
}

async function chooseConvenio(tx: Tx, { banco, convenio }: Options): Promise<string> {
  const all = (await filasDeRemessa(tx)).map((fila) => fila.convenio);
  const [chosen, another] = all.filter(
    (one) => (!banco || one.banco === banco) && (!convenio || one.numero === numeroDoConvenio(convenio)),
  );
  if (chosen && !another) return chosen.id;
  if (all.length === 0)
    throw new Recusa('CONFIGURACAO_INVALIDA', 'O município não tem convênio que trabalhe com remessas.');
  const choices = all.map((one) => `  --banco ${one.banco} --convenio ${one.numero}  (${one.nome})`);
  throw new Recusa('ENTRADA_INVALIDA', ['Escolha um destes convênios:', ...choices].join('\n'));
}

async function save(session: Session, remessaId: string, folder: string) {
  const { nsa, quantidade, total, arquivoId } = garantido(
    (await read(session, (tx) => remessaPorId(tx, [remessaId])))[0],
  );
  const arquivo = await read(session, (tx) => requireFile(tx, arquivoId));
  const path = join(folder, arquivo.nome);
  await download(session, arquivo, path);
  return { nsa, quantidade, total, arquivo: path };
}

async function remessa(options: Options): Promise<void> {
  await prepareFolder(options.out);
  await withTown(options.tenant, async (session) => {
    const { de: vencimentoDe, ate: vencimentoAte } = options;
    const { tarefaId, state } = await runWithProgress(
      session,
      gerarRemessa,
      async (act) =>
        conferirPedidoDeRemessa(act, { convenioId: await chooseConvenio(act, options), vencimentoDe, vencimentoAte }),
      { label: 'Gravando' },
    );
    const remessas = [];
    for (const id of state.remessaIds) remessas.push(await save(session, id, options.out));
    const { itens, total, deFora } = state;
    const title = remessas.map(({ nsa, arquivo }) => `Remessa nº ${nsa} em ${arquivo}`).join('\n');
    const summary = table(title || 'Não há o que enviar ao banco.', {
      Instruções: itens,
      Total: total,
      'Ficaram de fora': deFora,
    });
    print(options, { itens, total, deFora, remessas, tarefa: tarefaId }, summary);
  });
}

export function register(program: Command): void {
  inTown(program.command('remessa'))
    .description('grava em arquivo o que falta pedir ao banco: boletos, ou débitos automáticos')
    .requiredOption('--out <pasta>', 'onde gravar os arquivos')
    .option('--banco <codigo>', 'o banco, se houver mais de um convênio')
    .option('--convenio <numero>', 'o número do convênio, se houver mais de um')
    .option('--de <data>', 'no débito automático, o primeiro vencimento a pedir (padrão: hoje)', date)
    .option('--ate <data>', 'no débito automático, o último vencimento; sem ele, vai só o que já aguarda', date)
    .action(remessa);
}
