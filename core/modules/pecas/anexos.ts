import { isUtf8 } from 'node:buffer';
import { ID } from 'type-graphql';
import { entradaInvalida, lerTextoOpcional, Recusa, tentar } from '../../kernel/index.js';
import { CITIZEN, claimUpload, field, input, optional, type Act, type UploadPurpose } from '../../platform/index.js';
import { reconhecerAnexo } from '../anotacoes/index.js';
import { donosDePecas, type NovaPeca } from './peca.js';

const MAXIMO_DE_ANEXOS = 30;

@input('Um arquivo a anexar.')
export class AnexoInput {
  @field(() => ID, 'O arquivo, que a mesma credencial enviou há menos de um dia com `finalidade=peca`.')
  arquivoId!: string;

  @optional(() => String, 'O nome do documento pedido a que corresponde, ou uma legenda.')
  rotulo?: string | null;
}

const comExtensao = (nome: string, extensoes: readonly string[]) =>
  extensoes.some((extensao) => nome.toLowerCase().endsWith(`.${extensao}`)) ? nome : [nome, extensoes[0]].join('.');

const ehVideo = (conteudo: Buffer) => /^ftyp(iso[m2-6]|mp4[12]|avc1|qt {2})$/.test(conteudo.toString('latin1', 4, 12));

/** Ledgers and statements come in UTF-8 or Latin-1, and neither has these control bytes. */
const ehTexto = (conteudo: Buffer) => !conteudo.some((byte) => byte < 9 || (byte > 13 && byte < 26));

/** What a note takes, and also what an inspection or an audit gathers: videos, and books kept as text or XML. */
function reconhecer(conteudo: Buffer, nome: string): { nome: string; tipo: string } {
  const comum = tentar(() => reconhecerAnexo(conteudo, nome));
  if (!(comum instanceof Recusa)) return comum;
  if (ehVideo(conteudo)) return { tipo: 'video/mp4', nome: comExtensao(nome, ['mp4', 'mov']) };
  if (ehTexto(conteudo)) {
    const tipo = `text/plain; charset=${isUtf8(conteudo) ? 'utf-8' : 'windows-1252'}`;
    // XML can hold a script, which a browser would run from a saved file named .xml.
    return { tipo, nome: comExtensao(nome, ['txt', 'csv', 'ofx']) };
  }
  throw entradaInvalida(
    'arquivo',
    `"${nome}" não é PDF, foto, vídeo MP4, texto simples, XML, nem documento ou planilha sem macros. Salve-o como PDF e envie de novo.`,
  );
}

export const PECA: UploadPurpose = {
  finalidade: 'peca',
  sendPermission: (app) => [...donosDePecas.of(app).flatMap(({ enviam }) => enviam), CITIZEN],
  // Each is served by the record that holds it, and never by the file's own address.
  fetchPermission: CITIZEN,
  mayFetch: () => Promise.resolve(false),
  maxBytes: 25 * 2 ** 20,
  inspect: reconhecer,
};

export function lerAnexos(anexos: readonly AnexoInput[] | null | undefined) {
  if (anexos && anexos.length > MAXIMO_DE_ANEXOS)
    throw entradaInvalida('anexos', `Anexe até ${MAXIMO_DE_ANEXOS} arquivos de uma vez.`);
  return (anexos ?? []).map(({ arquivoId, rotulo }) => ({
    arquivoId,
    rotulo: lerTextoOpcional('anexos', rotulo, 120),
  }));
}

/** Keeps for good the files that the actor sent. */
export async function tomarAnexos(act: Act, anexos: readonly AnexoInput[] | null | undefined): Promise<NovaPeca[]> {
  const lidos = lerAnexos(anexos);
  for (const { arquivoId } of lidos) await claimUpload(act, PECA, arquivoId, 'anexos');
  return lidos;
}
