import type { Command } from 'commander';
import { entradaInvalida } from '../kernel/index.js';
import { conferirLote, lancarIptu, type PedidoDeLote } from '../modules/iptu/index.js';
import * as fixo from '../modules/iss-fixo/index.js';
import { desfazerLote, loteADesfazer } from '../modules/lancamentos/index.js';
import { isId } from '../platform/ids.js';
import { withTown } from './installation.js';
import { downloadResult, prepareFile } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { date, inTown, wholeNumber, type TownOptions } from './program.js';

type Options = TownOptions & Omit<PedidoDeLote, 'simular'> & { simular?: boolean; out?: string };

async function lancar(options: Options): Promise<void> {
  const { exercicio, simular = false, out } = options;
  await prepareFile(out);
  await withTown(options.tenant, async (session) => {
    const label = simular ? 'Simulando' : 'Lançando';
    const { tarefaId, state } = await runWithProgress(
      session,
      lancarIptu,
      (act) => conferirLote(act, { ...options, simular }),
      { label },
    );
    if (out !== undefined) await downloadResult(session, tarefaId, out);

    const { cursor, ...resumo } = state;
    const done = resumo.imoveis > 0 ? `lançado (lote ${tarefaId})` : 'não foi lançado para nenhum imóvel';
    const title = simular ? `Simulação do IPTU de ${exercicio}: nada foi gravado.` : `IPTU de ${exercicio} ${done}.`;
    const summary = table(title, {
      Imóveis: resumo.imoveis,
      Imposto: resumo.imposto,
      Taxas: resumo.taxas,
      Total: resumo.total,
      ...(resumo.jaLancados > 0 && { 'Já estavam lançados': resumo.jaLancados }),
      ...(resumo.recusados > 0 && { Recusados: resumo.recusados }),
    });
    print(
      options,
      { ...resumo, tarefa: tarefaId },
      summary + (resumo.exemplo ? '\nCalculado com valores de exemplo.' : ''),
    );
  });
}

async function lancarIssFixo(options: Omit<Options, 'out'>): Promise<void> {
  const { exercicio, simular = false } = options;
  const { tarefaId, state } = await withTown(options.tenant, (session) =>
    runWithProgress(session, fixo.lancarIssFixo, (act) => fixo.conferirLoteDeIssFixo(act, { ...options, simular }), {
      label: simular ? 'Simulando' : 'Lançando',
    }),
  );
  const { cursor, ...resumo } = state;
  const done = resumo.empresas > 0 ? `lançado (lote ${tarefaId})` : 'não foi lançado para nenhuma inscrição';
  const title = simular
    ? `Simulação do ISS fixo de ${exercicio}: nada foi gravado.`
    : `ISS fixo de ${exercicio} ${done}.`;
  const summary = table(title, {
    Inscrições: resumo.empresas,
    Total: resumo.total,
    ...(resumo.vencidos > 0 && { 'Já nascem vencidos': resumo.vencidos }),
    ...(resumo.jaLancados > 0 && { 'Já estavam lançados': resumo.jaLancados }),
    ...(resumo.recusados > 0 && { Recusados: resumo.recusados }),
  });
  print(
    options,
    { ...resumo, tarefa: tarefaId },
    summary + (resumo.exemplo ? '\nCalculado com valores de exemplo.' : ''),
  );
}

async function desfazer(lote: string, options: TownOptions & { motivo: string }): Promise<void> {
  const { motivo } = options;
  if (!isId(lote)) throw entradaInvalida('lote', `"${lote}" não é um lote. Use o id que "erario lancar iptu" mostrou.`);
  const { tarefaId, state } = await withTown(options.tenant, (session) =>
    runWithProgress(session, desfazerLote, (act) => loteADesfazer(act, { tarefaId: lote, motivo }), {
      label: 'Desfazendo',
      motivo,
    }),
  );
  const { cursor, ...resumo } = state;
  const summary = table('Lote desfeito.', {
    'Lançamentos cancelados': resumo.cancelados,
    'Valor cancelado': resumo.total,
    'Já tinham pagamento': resumo.comPagamento,
    'Pago, agora crédito': resumo.pago,
    'Mantidos por bloqueio': resumo.bloqueados,
  });
  print(options, { ...resumo, tarefa: tarefaId }, summary);
}

export function register(program: Command): void {
  const command = program.command('lancar').description('lança tributos, ou desfaz um lote');
  inTown(command.command('iptu'))
    .description('lança o IPTU dos imóveis ativos que ainda não o têm')
    .requiredOption('--exercicio <ano>', 'o exercício', wholeNumber)
    .option('--simular', 'só calcula; serve para qualquer exercício, lançado ou não')
    .option('--inscricao <inscricao>', 'só este imóvel')
    .option('--primeiro-vencimento <data>', 'no lugar do que a lei fixa', date)
    .option('--out <csv>', 'grava o valor de cada imóvel')
    .action(lancar);
  inTown(command.command('iss-fixo'))
    .description('lança o ISS fixo das inscrições que ainda não o têm')
    .requiredOption('--exercicio <ano>', 'o exercício', wholeNumber)
    .option('--simular', 'só calcula o que seria lançado')
    .option('--inscricao <inscricao>', 'só esta inscrição municipal')
    .option('--primeiro-vencimento <data>', 'no lugar do que a lei fixa', date)
    .action(lancarIssFixo);
  inTown(command.command('desfazer'))
    .description('cancela os lançamentos de um lote e relata o que já foi pago')
    .argument('<lote>', 'o id que "erario lancar iptu" mostrou')
    .requiredOption('--motivo <texto>', 'a justificativa')
    .action(desfazer);
}
