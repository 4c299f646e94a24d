import { escreverRetorno, type RetornoAEscrever } from '../formats/febraban/index.js';
import { processarRetorno } from '../modules/arrecadacao/index.js';
import { CONVENIO_DE_EXEMPLO } from '../modules/guias/index.js';
import { importarImoveis } from '../modules/imoveis/index.js';
import { enviarArquivo } from '../platform/files/upload.js';
import type { Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';

type Conteudo = Parameters<typeof enviarArquivo>[2];

export type RetornoDeExemplo = Omit<RetornoAEscrever, 'banco' | 'convenio'>;

/** What the example convênio's bank would send. */
export function retornoDeExemplo(retorno: RetornoDeExemplo): Buffer {
  return escreverRetorno({ banco: CONVENIO_DE_EXEMPLO.banco, convenio: CONVENIO_DE_EXEMPLO.numero, ...retorno });
}

export async function baixarRetorno(session: Session, nome: string, bytes: Buffer) {
  const { id } = await enviarArquivo(session, nome, [bytes]);
  return (await runJob(session, processarRetorno, () => ({ arquivoId: id }))).state;
}

export async function importarCadastro(session: Session, conteudo: Conteudo) {
  const { id } = await enviarArquivo(session, 'cadastro.csv', conteudo);
  return (await runJob(session, importarImoveis, () => ({ arquivoId: id, mapa: null, simular: false }))).state;
}
