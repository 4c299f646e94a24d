import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import { sistemaDaChave } from './chave-de-acesso.js';
import { documentoDe } from './escrever-partes.js';
import { EVENTOS, MOTIVOS_DE_CANCELAMENTO, MOTIVOS_DE_CONTESTACAO, type TipoDeEventoNacional } from './eventos.js';
import {
  APLICATIVO,
  emLatim1,
  escreverDocumento,
  escreverInstante,
  tipoDeAmbiente,
  VERSAO,
  type Campos,
  type Remetente,
} from './xml.js';

export interface Motivacao {
  readonly motivo?: MotivoDeCancelamento | null;
  readonly justificativa?: string | null;
}

export interface EventoATranscrever extends Motivacao {
  readonly tipo: TipoDeEventoNacional;
  /** The note's. */
  readonly chave: string;
  /** Among the note's events of this kind, from 1. */
  readonly vez: number;
  /** Among all the documents of the town (nDFSe). */
  readonly sequencial: bigint;
  readonly ocorridoEm: Date;
  /** A CPF or CNPJ. */
  readonly autor: string;
  /** In what the town decides, the CPF of its tax officer. */
  readonly agente?: string;
  readonly chaveDaSubstituta?: string | null;
}

/** Each has the fifteen characters that the layout asks of a reason, which a user's own words may lack. */
const MOTIVOS: Readonly<Record<MotivoDeCancelamento, string>> = {
  erro_na_emissao: 'Erro na emissão da nota',
  servico_nao_prestado: 'Serviço não prestado',
  duplicidade: 'Nota em duplicidade',
  outro: 'Por outro motivo',
};

const explicar = ({ motivo, justificativa }: Motivacao) =>
  emLatim1([MOTIVOS[motivo ?? 'outro'], justificativa].filter(Boolean).join(': '), 255);

/** None of the layout's five reasons is one of ours, so it is always "other". */
export const motivoDaSubstituicao = (motivacao: Motivacao): Campos => ({ cMotivo: '99', xMotivo: explicar(motivacao) });

function camposDe(evento: EventoATranscrever): Campos {
  const [motivo, xMotivo] = [evento.motivo ?? 'outro', explicar(evento)];
  switch (evento.tipo) {
    case 'cancelamento':
    case 'pedido_de_cancelamento':
      return { cMotivo: MOTIVOS_DE_CANCELAMENTO[motivo], xMotivo };
    case 'substituicao':
      return { ...motivoDaSubstituicao(evento), chSubstituta: evento.chaveDaSubstituta };
    case 'deferimento':
    case 'indeferimento':
      return { CPFAgTrib: evento.agente, cMotivo: '1', xMotivo };
    case 'cancelamento_de_oficio':
      // The layout demands the number of a case file, and none is on record.
      return { CPFAgTrib: evento.agente, nProcAdm: '0', xProcAdm: xMotivo };
    case 'contestacao_do_tomador':
    case 'contestacao_do_intermediario':
      return { cMotivo: MOTIVOS_DE_CONTESTACAO[motivo], xMotivo };
    case 'aceite_do_tomador':
    case 'aceite_do_intermediario':
      return {};
  }
}

/** An event with its request. It is whole once its `infEvento` is signed. */
export function escreverEvento(remetente: Remetente, evento: EventoATranscrever): string {
  const { chave, vez } = evento;
  const [codigo, xDesc] = EVENTOS[evento.tipo];
  const quando = escreverInstante(evento.ocorridoEm, remetente.fuso);
  const infPedReg = {
    '@Id': `PRE${chave}${codigo}`,
    tpAmb: tipoDeAmbiente(remetente),
    verAplic: APLICATIVO,
    dhEvento: quando,
    ...documentoDe(evento.autor, 'Autor'),
    chNFSe: chave,
    [`e${codigo}`]: { xDesc, ...camposDe(evento) },
  };
  const infEvento = {
    '@Id': `EVT${chave}${codigo}${String(vez).padStart(3, '0')}`,
    verAplic: APLICATIVO,
    ambGer: sistemaDaChave(chave),
    nSeqEvento: String(vez),
    dhProc: quando,
    nDFSe: String(evento.sequencial),
    pedRegEvento: { '@versao': VERSAO, infPedReg },
  };
  return escreverDocumento('evento', { infEvento });
}
