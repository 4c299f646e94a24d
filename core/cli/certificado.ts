import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import { formatarInstante, Recusa } from '../kernel/index.js';
import { instalarCertificado } from '../modules/certificado/index.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { readLocal } from './local-files.js';
import { print } from './output.js';
import { inTown, type TownOptions } from './program.js';

/** An option would leave it in the shell's history and in the list of processes. */
async function password(): Promise<string> {
  if (process.stdin.isTTY) {
    throw new Recusa(
      'ENTRADA_INVALIDA',
      'Dê a senha pela entrada padrão: erario certificado a1.pfx --tenant … < senha.txt',
    );
  }
  return (await text(process.stdin)).replace(/^\ufeff|\r?\n$/g, '');
}

export function register(program: Command): void {
  inTown(program.command('certificado'))
    .description('instala o certificado A1 do município; a senha vem pela entrada padrão')
    .argument('<arquivo>', 'o .pfx ou .p12')
    .action(async (path: string, options: TownOptions) => {
      const [arquivo, senha] = [await readLocal(path), await password()];
      await withTown(options.tenant, async (session) => {
        const ficha = await perform(session, { tipo: 'instalarCertificadoDoMunicipio' }, (act) =>
          instalarCertificado(act, arquivo, senha),
        );
        const vencimento = formatarInstante(ficha.venceEm, session.tenant.fuso);
        print(options, ficha, `Certificado de ${ficha.titular} instalado. Vale até ${vencimento}.`);
      });
    });
}
