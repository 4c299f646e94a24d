import { createHash } from 'node:crypto';
import { once } from 'node:events';
import ssh2 from 'ssh2';

const { STATUS_CODE } = ssh2.utils.sftp;
const [FILE, FOLDER] = [0o100644, 0o040755];

/**
 * A bank's SFTP server on loopback, with one folder, `/retornos`, that holds `files`: name → bytes.
 * `misbehave` may be `'hang'` or `'drop'`, in the middle of a read.
 */
export function useSftp() {
  const [host, client] = [0, 1].map(() => ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }));
  const blobOf = (pair) => ssh2.utils.parseKey(pair.public).getPublicSSH();
  const sftp = { files: {}, logins: 0, privateKey: client.private };
  const connections = new Set();

  function serve(stream, connection) {
    let listed;
    const attrs = (mode, size = 0) => ({ mode, size, uid: 0, gid: 0, atime: 0, mtime: 1_700_000_000 });
    stream
      .on('OPENDIR', (id, path) => {
        listed = false;
        if (path === '/retornos') stream.handle(id, Buffer.from(path));
        else stream.status(id, STATUS_CODE.NO_SUCH_FILE);
      })
      .on('READDIR', (id) => {
        if (listed) return stream.status(id, STATUS_CODE.EOF);
        listed = true;
        const files = Object.entries(sftp.files).map(([name, bytes]) => [name, attrs(FILE, bytes.length)]);
        stream.name(
          id,
          [['antigos', attrs(FOLDER, 4096)], ...files].map(([filename, attrs]) => ({
            filename,
            longname: filename,
            attrs,
          })),
        );
      })
      .on('OPEN', (id, path) => stream.handle(id, Buffer.from(path.replace('/retornos/', ''))))
      .on('READ', (id, name, offset, length) => {
        const bytes = sftp.files[name].subarray(offset, offset + Math.min(length, 200));
        if (sftp.misbehave && offset > 0) return sftp.misbehave === 'drop' && connection.end();
        return bytes.length > 0 ? stream.data(id, bytes) : stream.status(id, STATUS_CODE.EOF);
      })
      .on('CLOSE', (id) => stream.status(id, STATUS_CODE.OK));
  }

  const server = new ssh2.Server({ hostKeys: [host.private] }, (connection) => {
    connections.add(connection);
    connection
      .on('error', () => undefined)
      .on('authentication', (attempt) => {
        sftp.logins++;
        const known = attempt.password === 'segredo' || attempt.key?.data.equals(blobOf(client));
        if (known && attempt.username === 'prefeitura') attempt.accept();
        else attempt.reject(['password', 'publickey']);
      })
      .on('session', (accept) => accept().on('sftp', (open) => serve(open(), connection)));
  });

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const chaveDoServidor = `SHA256:${createHash('sha256').update(blobOf(host)).digest('base64').slice(0, -1)}`;
    const address = { servidor: '127.0.0.1', porta: server.address().port, chaveDoServidor };
    sftp.fonte = {
      nome: 'Banco',
      tipo: 'SFTP',
      pasta: '/retornos',
      usuario: 'prefeitura',
      senha: 'segredo',
      ...address,
    };
  });
  afterEach(() => void Object.assign(sftp, { files: {}, logins: 0, misbehave: undefined }));
  afterAll(() => {
    for (const connection of connections) connection.end();
    server.close();
  });
  return sftp;
}
