import { existsSync } from 'node:fs';
import { pathOfFile, read, sql } from '../core/platform/index.js';
import { attach, PDF } from '../test/attachments.js';
import { refusal } from '../test/client.js';
import { useInstallation } from '../test/installation.js';
import { useMail } from '../test/mail.js';
import { MARIA } from '../test/town.js';
import { purgeTenant } from './purge.js';

const erario = useInstallation();
useMail(erario);

test('after a day an unopened link and an unattached upload are gone, and nothing else is', async () => {
  const town = await erario.town();
  const { id: assuntoId } = await town.mutate(
    'cadastrarContribuinte',
    { nome: 'Maria', cpfCnpj: MARIA },
    'contribuinte { id }',
  );
  const anotar = (id) => town.mutate('anotar', { assuntoId, texto: 'Escritura', arquivoIds: [id] });
  const [loose, attached, roll] = [(await attach(town, PDF)).id, (await attach(town, PDF)).id, await town.upload(PDF)];
  await anotar(attached);
  await town.visitor.mutate('pedirConta', { nome: 'Maria Silva', cpf: MARIA, email: 'maria@exemplo.test' });

  const start = erario.app.clock().getTime();
  async function leftAfter(hours) {
    erario.app.clock = () => new Date(start + hours * 3_600_000);
    await purgeTenant(erario.app, town.session.tenant.slug);
    const files = [loose, attached, roll].filter((id) => existsSync(pathOfFile(town.session, id)));
    return { files, links: await read(town.session, (tx) => tx.count(sql`link_de_acesso`)) };
  }
  expect(await leftAfter(23)).toEqual({ files: [loose, attached, roll], links: 1 });
  expect(await leftAfter(24)).toEqual({ files: [attached, roll], links: 0 });
  await expect(anotar(loose)).rejects.toMatchObject(refusal('CONFLITO', 'Envie-o de novo', 'arquivoIds'));
});
