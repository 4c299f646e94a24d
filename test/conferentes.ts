import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { programPath } from './programs.js';
import { sharedPath } from './shared-data.js';

export const dadosDaAbrasf = (...partes) => sharedPath('data/iss/abrasf', ...partes);

/** Not `spawnSync`: the server is in this process, and once blocked it drops the connection that the next request takes. */
const executar = (programa, argumentos) =>
  new Promise((resolve) =>
    execFile(programa, argumentos, (erro, _saida, stderr) => resolve({ aceitou: !erro, stderr })),
  );

/** xmllint and xmlsec1, as independent judges of ABRASF documents. */
export function useConferentes() {
  let pasta, xmllint;
  beforeAll(async () => {
    pasta = mkdtempSync(join(tmpdir(), 'erario-abrasf-'));
    xmllint = await programPath('xmllint');
  });
  afterAll(() => rmSync(pasta, { recursive: true }));

  const gravar = (nome, conteudo) => (writeFileSync(join(pasta, nome), conteudo), join(pasta, nome));

  /** What xmllint has against these documents. */
  async function queixas(versao, documentos) {
    const arquivos = documentos.map((xml, indice) => gravar(`${indice}.xml`, xml));
    const { stderr } = await executar(xmllint, [
      '--noout',
      '--nonet',
      '--schema',
      dadosDaAbrasf('xsd', versao, 'nfse.xsd'),
      ...arquivos,
    ]);
    const validos = new Set(arquivos.map((arquivo) => `${arquivo} validates`));
    const outras = stderr.split('\n').filter((linha) => linha && !validos.delete(linha));
    return validos.size > 0 ? [...outras, `${validos.size} inválidos`] : [];
  }

  /** For each signature in an answer, whether xmlsec1 finds that it is by this certificate. */
  async function assinaturasAceitas({ xml, todos }, certificado) {
    const xmlsec1 = await programPath('xmlsec1');
    const ids = ['InfNfse', 'Confirmacao', 'SubstituicaoNfse'].flatMap((nome) => ['--id-attr:Id', nome]);
    const comuns = ['--verify', '--insecure', '--pubkey-cert-pem', gravar('assinante.pem', certificado), ...ids];
    const arquivo = gravar('assinado.xml', xml);
    const conferidas = await Promise.all(
      todos('Signature').map((_, indice) =>
        executar(xmlsec1, [...comuns, '--node-xpath', `(//*[local-name()='Signature'])[${indice + 1}]`, arquivo]),
      ),
    );
    return conferidas.map(({ aceitou }) => aceitou);
  }

  return { queixas, assinaturasAceitas };
}
