import type { Readable } from 'node:stream';
import { dataNoFuso, formatarData, formatarInstante, garantido, idsDe } from '../../../kernel/index.js';
import type { MotivoDeCancelamento, TeorDaNota } from '../../../legislacao/index.js';
import { defineDocument, loadAll, publicAddress, timbreOf, type PublicCopy, type Tx } from '../../../platform/index.js';
import { eventoPorId, type EventoDeNfse } from '../evento.js';
import { foiEmitidaAqui, nfsePorId, substitutaDe, teorDe, VER_NOTAS, type Nfse } from '../nfse.js';
import { enderecoDeVerificacao } from './codigo-publico.js';
import { renderNota, type NotaImpressa } from './nota.pdf.js';

export interface Impresso {
  readonly nome: string;
  readonly pdf: Readable;
}

const NFSE = 'Nota Fiscal de Serviços Eletrônica';

export const TITULOS: Record<Nfse['origem'], string> = {
  municipal: NFSE,
  avulsa: `${NFSE} Avulsa`,
  nacional: 'Espelho de NFS-e do padrão nacional',
  declarada: 'Registro de documento declarado',
};

const PROCEDENCIAS: Partial<Record<Nfse['origem'], string>> = {
  nacional:
    'Esta nota foi emitida em outro sistema, e o município a recebeu do Ambiente de Dados Nacional. Este espelho não substitui o documento de quem a emitiu.',
  declarada:
    'Este registro repete o que um contribuinte declarou ao município. Não é uma nota fiscal, e o município não atesta o documento original.',
};

const MOTIVOS: Record<MotivoDeCancelamento, string> = {
  erro_na_emissao: ', por erro na emissão',
  servico_nao_prestado: ', porque o serviço não foi prestado',
  duplicidade: ', por duplicidade',
  outro: '',
};

/** The other note may name another customer, so only its number is told. */
export function fimDaNota(tx: Tx, { ocorridoEm, motivo }: EventoDeNfse, substituta: Nfse | undefined): string {
  const quando = `em ${formatarInstante(ocorridoEm, tx.tenant.fuso)}${motivo ? MOTIVOS[motivo] : ''}`;
  return substituta ? `Substituída pela nota nº ${substituta.numero} ${quando}.` : `Cancelada ${quando}.`;
}

function consultaDe(tx: Tx, nota: Nfse): NotaImpressa['consulta'] {
  if (foiEmitidaAqui(nota)) {
    const instrucao = `Confira a autenticidade pelo QR Code ou em ${publicAddress(tx)}/conferir, com o CPF ou CNPJ do prestador, o número e o código de verificação.`;
    return { url: enderecoDeVerificacao(tx, nota), instrucao };
  }
  if (nota.origem !== 'nacional' || !nota.chaveDeAcesso) return undefined;
  return {
    url: `https://www.nfse.gov.br/ConsultaPublica/?tpc=1&chave=${nota.chaveDeAcesso}`,
    instrucao: 'Confira a autenticidade pelo QR Code ou em www.nfse.gov.br, com a chave de acesso.',
  };
}

/** A PDF for each note, in three statements however many they are. Each is drawn when it is read, with no need of `tx`. */
export async function imprimirNotas(tx: Tx, notas: readonly Nfse[]): Promise<Impresso[]> {
  const timbre = timbreOf(tx);
  const eventoDe = await loadAll(
    tx,
    eventoPorId,
    notas.flatMap(({ cancelamentoId }) => cancelamentoId ?? []),
  );
  const anteriorDe = await loadAll(
    tx,
    nfsePorId,
    notas.flatMap(({ substituiId }) => substituiId ?? []),
  );
  const substitutas = await substitutaDe(tx, idsDe(notas));
  return notas.map((nota, posicao) => {
    const { origem, numero, serie, emitidaEm, cancelamentoId, substituiId } = nota;
    const substituta = substitutas[posicao];
    const pdf = renderNota(timbre, {
      titulo: TITULOS[origem],
      teor: teorDe(nota),
      numero: serie ? `${numero}/${serie}` : String(numero),
      emitidaEm:
        origem === 'declarada'
          ? formatarData(dataNoFuso(emitidaEm, tx.tenant.fuso))
          : formatarInstante(emitidaEm, tx.tenant.fuso),
      codigoDeVerificacao: nota.codigoDeVerificacao,
      chaveDeAcesso: nota.chaveDeAcesso,
      consulta: consultaDe(tx, nota),
      tarja: cancelamentoId
        ? {
            marca: substituta ? 'SUBSTITUÍDA' : 'CANCELADA',
            explicacao: `${fimDaNota(tx, eventoDe(cancelamentoId), substituta)} Não tem mais valor fiscal.`,
          }
        : undefined,
      avisos: [
        PROCEDENCIAS[origem] ?? [],
        substituiId ? `Esta nota substitui a de nº ${anteriorDe(substituiId).numero}.` : [],
      ].flat(),
    });
    return { nome: `nfse-${nota.cpfCnpjDoPrestador ?? 'exterior'}-${numero}.pdf`, pdf };
  });
}

export function imprimirPrevia(tx: Tx, teor: TeorDaNota, titulo = 'Prévia de NFS-e'): Impresso {
  const tarja = { marca: 'SEM VALOR FISCAL', explicacao: 'Serve só para conferência: a nota ainda não foi emitida.' };
  return { nome: 'previa-de-nfse.pdf', pdf: renderNota(timbreOf(tx), { titulo, teor, tarja, avisos: [] }) };
}

const notaDe = async (tx: Tx, id: string) => garantido((await nfsePorId(tx, [id]))[0]);

const imprimirNota = async (tx: Tx, id: string) => garantido((await imprimirNotas(tx, [await notaDe(tx, id)]))[0]);

export const pdfDaNota = defineDocument(
  {
    tipo: 'nfse',
    permissao: VER_NOTAS,
    edition: async (tx, id) => (await notaDe(tx, id)).cancelamentoId ?? 'em vigor',
  },
  imprimirNota,
);

export const copiaDaNota: PublicCopy = { tipo: 'nfse', render: imprimirNota };
