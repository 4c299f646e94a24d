import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import { nomeDoCodigo } from './codigos.js';
import { EVENTOS, MOTIVOS_DE_CANCELAMENTO, MOTIVOS_DE_CONTESTACAO, type TipoDeEventoNacional } from './eventos.js';
import type { Grupo } from './grupo.js';
import type { Ambiente } from './xml.js';

export interface EventoNacional {
  readonly tipo: 'evento';
  /** The note's. */
  readonly chave: string;
  readonly ambiente: Ambiente;
  /** `null` for those that the books have no word for, such as a block. */
  readonly evento: TipoDeEventoNacional | null;
  readonly descricao: string;
  readonly ocorridoEm: Date;
  readonly motivo: MotivoDeCancelamento | null;
  readonly justificativa: string | null;
}

function lerMotivo(evento: TipoDeEventoNacional | undefined, codigo: string | null): MotivoDeCancelamento | null {
  if (evento === 'cancelamento' || evento === 'pedido_de_cancelamento')
    return nomeDoCodigo(MOTIVOS_DE_CANCELAMENTO, codigo) ?? 'outro';
  return evento?.startsWith('contestacao') ? (nomeDoCodigo(MOTIVOS_DE_CONTESTACAO, codigo) ?? 'outro') : null;
}

/** An `infPedReg`. */
export function lerEvento(pedido: Grupo): EventoNacional {
  const nome = pedido.elemento.filhos.find((filho) => /^e\d{6}$/.test(filho.nome))?.nome ?? pedido.falta('o evento');
  const campos = pedido.exigir(nome);
  const evento = (Object.keys(EVENTOS) as TipoDeEventoNacional[]).find((tipo) => `e${EVENTOS[tipo][0]}` === nome);
  return {
    tipo: 'evento',
    chave: pedido.chave('chNFSe') ?? pedido.falta('chNFSe'),
    ambiente: pedido.ambiente(),
    evento: evento ?? null,
    descricao: campos.texto('xDesc')?.slice(0, 100) ?? `Evento ${nome.slice(1)}`,
    ocorridoEm: pedido.instante('dhEvento'),
    motivo: lerMotivo(evento, campos.texto('cMotivo')),
    justificativa: (campos.texto('xMotivo') ?? campos.texto('xProcAdm'))?.slice(0, 255) ?? null,
  };
}
