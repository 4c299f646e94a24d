import type { Command } from 'commander';
import { Recusa } from '../kernel/index.js';
import { type OutputOptions, print } from './output.js';

async function createPlugin(name: string, options: OutputOptions & { dir?: string }): Promise<void> {
  const { scaffoldPlugin } = await import('./plugin-scaffold.js');
  const pasta = scaffoldPlugin(name, options.dir ?? name);
  const lines = [
    `Plugin "${name}" criado em ${pasta}`,
    'Escreva a lei do município em parametros.js, iptu.js e mora.js, e os casos que a conferem em casos.js.',
    'Na pasta da instalação, aquela em que o Erário é iniciado:',
    `  Para conferir: npx erario plugin test "${pasta}"`,
    `  Para usar:     npx erario tenant create ${name} --plugin "${pasta}"`,
  ];
  print(options, { nome: name, pasta }, lines.join('\n'));
}

async function testPlugin(nameOrPath: string, options: OutputOptions & { casos?: string }): Promise<void> {
  const { runPluginCases } = await import('./plugin-cases.js');
  const casos = await runPluginCases(nameOrPath, options.casos);
  const reprovados = casos.filter(({ falhas }) => falhas.length > 0).length;
  const aprovados = casos.length - reprovados;
  const lines = casos.flatMap(({ nome, falhas }) => [
    `${falhas.length > 0 ? '✗' : '✓'} ${nome}`,
    ...falhas.map((falha) => `    ${falha}`),
  ]);
  const summary = `Casos aprovados: ${aprovados} de ${casos.length}.`;
  print(options, { aprovados, reprovados, casos }, [...lines, '', summary].join('\n'));
  if (reprovados > 0) throw new Recusa('PLUGIN_INVALIDO', `Casos reprovados: ${reprovados} de ${casos.length}.`);
}

export function register(program: Command): void {
  const plugin = program.command('plugin').description('cria e confere plugins de legislação');
  plugin
    .command('new')
    .description('cria um plugin com um IPTU de exemplo e seus casos legais')
    .argument('<nome>', 'letras minúsculas, algarismos e hifens, como vila-nova')
    .option('--dir <pasta>', 'a pasta do plugin, nova ou vazia (padrão: ./NOME)')
    .option('--json', 'responde em JSON')
    .action(createPlugin);
  plugin
    .command('test')
    .description('confere os casos legais de um plugin, sem banco de dados')
    .argument('<plugin>', 'a pasta ou o nome do plugin')
    .option('--casos <arquivo>', 'o arquivo dos casos (padrão: casos.js, na pasta do plugin)')
    .option('--json', 'responde em JSON')
    .action(testPlugin);
}
