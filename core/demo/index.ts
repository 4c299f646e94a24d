import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dataNoFuso, type Data } from '../kernel/index.js';
import { fecharEstoque } from '../modules/estoque/index.js';
import { CONVENIO_DE_EXEMPLO, salvarConvenio } from '../modules/guias/index.js';
import { darCertificadoDeExemplo } from '../modules/certificado/index.js';
import { OPERATOR } from '../platform/access/actor.js';
import { ADMIN_ROLE } from '../platform/access/papeis.js';
import { generatePassword } from '../platform/access/passwords.js';
import { criarToken } from '../platform/access/tokens.js';
import { App } from '../platform/app.js';
import { perform, read, sql, type Session } from '../platform/index.js';
import { openDemoOutbox } from '../platform/messages/index.js';
import { bundledPlugins } from '../platform/plugins/load-plugin.js';
import { createTenant } from '../platform/tenancy/manage-tenants.js';
import { findTenant, openSession } from '../platform/tenancy/tenant.js';
import { fazerAjustes } from './ajustes.js';
import { fazerAnotacoes } from './anotacoes.js';
import { emitirBoletos } from './boletos.js';
import { trocarArquivosComOBanco } from './cnab.js';
import { CIDADAOS, criarContas, NOTIFICADOS, SERVIDORES, usarContas } from './contas.js';
import { completarCadastros } from './contatos.js';
import { importarDuplicados } from './duplicados.js';
import { redigirCarta } from './modelos.js';
import { historiaDe } from './historia.js';
import { criarIntegracoes } from './integracoes.js';
import { darCertificadoAoEmissor } from './iss/index.js';
import { criarOrgao, type OrgaoDeExemplo } from './orgaos.js';
import { prepararPortal, type ImovelDeExemplo } from './portal.js';
import { vestirMunicipio } from './municipio.js';
import { criarProcessos } from './processos/index.js';
import { simularOProximoAno } from './proximo-ano.js';
import { criarSetores } from './setores.js';
import { fecharOsDiasPassados } from './tesouraria.js';
import { criarRepresentacoes } from './representacao.js';

const ACTOR = { ...OPERATOR, nome: 'Demonstração' };
/** The reason for its creation marks a town as the demo's, and that act's date is where its history ends. */
const MARK = 'Município de demonstração';

export interface DemoLogin {
  login: string;
  /** Of every account. */
  senha: string;
  token: string;
  servidores: string[];
  cidadao: string;
  contador: string;
  /** Accounts with a notice or an auto to answer. */
  notificados: string[];
  imovel: ImovelDeExemplo;
  orgao: OrgaoDeExemplo;
  /** The file with which a company signs for the NFS-e web service. */
  certificado?: string;
}

async function startedOn(session: Session): Promise<Data | undefined> {
  const mark = await read(session, (tx) =>
    tx.first<{ praticadoEm: Date }>(
      sql`select praticado_em from ato where tipo = 'criarMunicipio' and motivo = ${MARK}`,
    ),
  );
  return mark && dataNoFuso(mark.praticadoEm, session.tenant.fuso);
}

async function createLogin(session: Session): Promise<DemoLogin> {
  const senha = generatePassword();
  await criarRepresentacoes(session, await criarContas(session, senha));
  await criarSetores(session);
  await fazerAjustes(session);
  await usarContas(session, senha);
  const { segredo } = await perform(session, { tipo: 'criarToken' }, (act) =>
    criarToken(act, { nome: 'Demonstração', papel: ADMIN_ROLE }),
  );
  return {
    login: 'admin',
    senha,
    token: segredo,
    servidores: SERVIDORES.map(({ login }) => login),
    cidadao: CIDADAOS.cidadao.email,
    contador: CIDADAOS.contador.email,
    notificados: Object.values(NOTIFICADOS),
    imovel: await prepararPortal(session),
    orgao: await criarOrgao(session),
  };
}

/** Secrets are stored as hashes, so the demo keeps its own in a file, which also says that its history is complete. */
async function loadTown(
  app: App,
  slug: string,
  onStatus: (text: string) => void,
  stop: AbortSignal,
): Promise<DemoLogin | undefined> {
  if (!(await findTenant(app, slug))) {
    await createTenant(app, { slug, plugins: [slug], motivo: MARK }, async (act) => {
      await salvarConvenio(act, CONVENIO_DE_EXEMPLO);
      await darCertificadoDeExemplo(act);
      await openDemoOutbox(act);
    });
  }
  let session = await openSession(app, slug, ACTOR);
  const hoje = await startedOn(session);
  if (!hoje) {
    onStatus(`O município "${slug}" já existe e não é de demonstração. Ficou como estava.`);
    return undefined;
  }

  const folder = join(app.settings.dataDir, 'demo');
  const file = join(folder, `${session.tenant.id}.json`);
  const saved = await readFile(file, 'utf8').catch(() => undefined);
  if (saved) return JSON.parse(saved) as DemoLogin;

  onStatus(`Criando os últimos anos de ${session.tenant.nome}…`);
  const { clock } = app;
  await vestirMunicipio(session, hoje);
  // A session keeps the town as it found it, and the story's papers need the crest.
  session = await openSession(app, slug, ACTOR);
  await mkdir(folder, { recursive: true });
  // What follows changes the register, and the same years lived over it would give the bank other files.
  const lived = join(folder, `${session.tenant.id}.historia`);
  if (!existsSync(lived)) {
    await historiaDe(session, hoje).viver(stop);
    if (stop.aborted) return undefined;
    await writeFile(lived, '', { flush: true });
  }
  app.clock = clock;
  await completarCadastros(session);
  await importarDuplicados(session);
  await fazerAnotacoes(session);
  await redigirCarta(session);
  await emitirBoletos(session);
  await trocarArquivosComOBanco(session);
  await criarIntegracoes(session);
  await simularOProximoAno(session, hoje);
  const login = { ...(await createLogin(session)), certificado: await darCertificadoAoEmissor(session, folder) };
  await criarProcessos(session);
  await fecharOsDiasPassados(session);
  await fecharEstoque(session);
  await writeFile(`${file}.tmp`, JSON.stringify(login), { mode: 0o600, flush: true });
  await rename(`${file}.tmp`, file);
  return login;
}

/** A town for each bundled plugin. Each gets an app of its own, whose clock it turns while the server keeps the real one. */
export async function loadDemo(
  app: App,
  onStatus: (text: string) => void,
  stop: AbortSignal,
): Promise<Record<string, DemoLogin | undefined>> {
  const towns = bundledPlugins().map(async (slug) => {
    const own = new App(app.settings, app.modules, app.log);
    own.clock = app.clock;
    return [slug, await loadTown(own, slug, onStatus, stop).finally(() => own.close())] as const;
  });
  await Promise.allSettled(towns);
  return Object.fromEntries(await Promise.all(towns));
}
