import { createHash } from 'node:crypto';
import { connect } from 'node:net';
import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { entradaInvalida, garantido } from '../../kernel/index.js';
import { decrypt, encrypt, OutboundFailure, resolveAllowed, type App, type Session } from '../../platform/index.js';
import type { FonteDeRetornos } from './fonte.js';
import type { Pasta } from './pasta.js';

const FINALIDADE = 'sftp';

export interface Credencial {
  senha?: string | null;
  chavePrivada?: string | null;
}

/** With a private key, the password is the one that opens it. */
export function guardarCredencial(session: Session, { senha, chavePrivada }: Credencial): string {
  const lida = chavePrivada && ssh2.utils.parseKey(chavePrivada.trim(), senha ?? undefined);
  if (lida && (lida instanceof Error || ![lida].flat()[0]?.isPrivateKey()))
    throw entradaInvalida(
      'chavePrivada',
      'Cole a chave privada inteira, em PEM ou OpenSSH, e a senha que a abre, se tem uma.',
    );
  return encrypt(session, FINALIDADE, JSON.stringify({ senha, chavePrivada: chavePrivada?.trim() }));
}

/** As OpenSSH prints it. */
const impressaoDe = (chave: Buffer) =>
  `SHA256:${createHash('sha256').update(chave).digest('base64').replace(/=+$/, '')}`;

function explicar(erro: unknown, servidor: string): OutboundFailure {
  if (erro instanceof OutboundFailure) return erro;
  const { level, code, message } = erro as Error & { level?: string; code?: string | number };
  if (level === 'client-authentication')
    return new OutboundFailure(`${servidor} recusou o usuário, a senha ou a chave.`, true);
  if (level === 'client-timeout') return new OutboundFailure(`${servidor} não respondeu a tempo.`);
  if (code === ssh2.utils.sftp.STATUS_CODE.NO_SUCH_FILE)
    return new OutboundFailure(`A pasta ou o arquivo não existe em ${servidor}.`);
  return new OutboundFailure(
    `A conexão com ${servidor} falhou (${typeof code === 'string' ? code : message.slice(0, 200)}).`,
  );
}

/** Starts a connection. `esperar` ends any wait on it as soon as it breaks or falls silent. */
async function ligar(app: App, servidor: string, porta: number, opcoes: ssh2.ConnectConfig) {
  const { timeoutMs } = app.settings.outbound;
  const sock = connect({ host: await resolveAllowed(app, servidor, true), port: porta, timeout: timeoutMs });
  const cliente = new ssh2.Client();
  const caiu = new Promise<never>((_, recusar) => {
    cliente.on('error', recusar).on('close', () => recusar(new OutboundFailure(`${servidor} encerrou a conexão.`)));
    sock.on('timeout', () => recusar(new OutboundFailure(`${servidor} não respondeu a tempo.`)));
  });
  caiu.catch(() => sock.destroy());
  const esperar = <T>(passo: Promise<T>): Promise<T> =>
    Promise.race([passo, caiu]).catch((erro: unknown) => {
      throw explicar(erro, servidor);
    });
  const pronto = new Promise<void>((resolver) => cliente.once('ready', resolver));
  cliente.connect({ sock, readyTimeout: timeoutMs, ...opcoes });
  return { cliente, esperar, pronto };
}

/** Hangs up as soon as the server has shown its key, before any credential is sent. */
export async function chaveDoServidor(app: App, servidor: string, porta: number): Promise<string> {
  let impressao: string | undefined;
  const hostVerifier = (chave: Buffer) => !(impressao = impressaoDe(chave));
  const { esperar, pronto } = await ligar(app, servidor, porta, { username: 'erario', hostVerifier });
  await esperar(pronto).catch((erro: unknown) => {
    if (!impressao) throw erro;
  });
  return garantido(impressao);
}

export async function pastaSftp(session: Session, fonte: FonteDeRetornos): Promise<Pasta> {
  const servidor = garantido(fonte.servidor);
  const { senha, chavePrivada } = JSON.parse(decrypt(session, FINALIDADE, garantido(fonte.credencial))) as Credencial;
  let mostrada = fonte.chaveDoServidor;
  const { cliente, esperar, pronto } = await ligar(session.app, servidor, garantido(fonte.porta), {
    username: garantido(fonte.usuario),
    hostVerifier: (chave: Buffer) => (mostrada = impressaoDe(chave)) === fonte.chaveDoServidor,
    ...(chavePrivada ? { privateKey: chavePrivada, passphrase: senha ?? undefined } : { password: senha ?? '' }),
  });
  const abrir = promisify(cliente.sftp.bind(cliente));
  const sftp = await esperar(pronto.then(() => abrir())).catch((erro: unknown) => {
    cliente.end();
    if (mostrada === fonte.chaveDoServidor) throw erro;
    throw new OutboundFailure(
      `A chave de ${servidor} agora é ${mostrada}. Confirme-a com o banco antes de trocá-la aqui.`,
    );
  });

  return {
    async listar() {
      const entradas = await esperar(promisify(sftp.readdir.bind(sftp))(fonte.pasta));
      return entradas
        .filter(({ attrs }) => attrs.isFile())
        .map(({ filename, attrs }) => ({
          nome: filename,
          tamanho: BigInt(attrs.size),
          modificadoEm: new Date(attrs.mtime * 1000),
        }));
    },
    ler: ({ nome, tamanho }) =>
      esperar(buffer(sftp.createReadStream(posix.join(fonte.pasta, nome), { start: 0, end: Number(tamanho) }))),
    fechar: () => cliente.end(),
  };
}
