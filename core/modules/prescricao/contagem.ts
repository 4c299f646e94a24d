// From a debt's own history to the last day on which it can be collected. Pure.
import { anoDe, comparar, somarDias, type CalendarioBancario, type Data } from '../../kernel/index.js';
import { CAUSAS, type CausaDoMarco, type Duvida, type Efeito } from './causas.js';
import { CINCO_ANOS, maisTarde, Relogio } from './relogio.js';

const DIAS_PARA_PAGAR = 30;
const DIAS_DA_INSCRICAO = 180;
const UM_ANO = 12;
const ANOS_ATE_A_DECADENCIA = 5;

interface DoMarco {
  readonly tipo: 'marco';
  readonly causa: CausaDoMarco;
  readonly referencia: string;
  readonly vinculoId: string | null;
}

interface DaSuspensao {
  readonly tipo: 'suspensao';
  readonly causa: string;
  /** The first day on which it no longer holds. */
  readonly levantadoEm: Data | null;
  readonly processo: string | null;
  readonly vinculoId: string | null;
}

interface DeNovoVencimento {
  readonly tipo: 'prorrogacao' | 'revisao';
  readonly vencimento: Data;
}

export type Fato = { readonly dia: Data } & (DoMarco | DaSuspensao | DeNovoVencimento);

/** One return often serves the summons and finds no assets. Read the other way round, the clock would never run. */
const CURSO_DA_EXECUCAO: readonly Efeito[] = [
  'ajuiza',
  'reinicia_em_juizo',
  'fecha_o_art_40',
  'abre_o_art_40',
  'reinicia_e_sai_de_juizo',
  'sai_de_juizo',
];

/** By day. A suit's facts of one day go in the order of its course, and not that in which they were recorded. */
export function emOrdem(fatos: readonly Fato[]): Fato[] {
  const etapa = (fato: Fato) => (fato.tipo === 'marco' ? CURSO_DA_EXECUCAO.indexOf(CAUSAS[fato.causa].efeito) : -1);
  const execucao = (fato: Fato) => (fato.tipo === 'marco' && etapa(fato) >= 0 ? (fato.vinculoId ?? '') : '');
  return fatos.toSorted(
    (um, outro) => comparar(um.dia, outro.dia) || comparar(execucao(um), execucao(outro)) || etapa(um) - etapa(outro),
  );
}

/** Of a revised debt, all but `ultimaNotificacao` and `fatos` are those of its first lançamento. */
export interface Historia {
  readonly tributo: string;
  readonly tributaria: boolean;
  /** The taxpayer stated it, so it needs no notice (STJ, Súmula 436). */
  readonly declarado: boolean;
  /** An auto demands it, and `vencimento` is then the last day to pay or challenge that (STJ, Súmula 622). */
  readonly autuado?: boolean;
  readonly exercicio: number;
  readonly vencimento: Data;
  readonly lancadoEm: Data;
  readonly primeiraNotificacao: Data | null;
  readonly ultimaNotificacao: Data | null;
  /** As `emOrdem` gives them. */
  readonly fatos: readonly Fato[];
}

/** Says of each doubt whether it is settled for the town, which gives the later date. */
export type Leitura = (duvida: Duvida) => boolean;
export const PRUDENTE: Leitura = () => false;

/** Why a fact changed nothing. */
export type SemEfeito = 'ja_prescrito' | 'antes_da_lei' | 'tributaria' | 'repetido';

export interface Passo {
  readonly fato: Fato;
  readonly semEfeito?: SemEfeito;
  /** As the fact left it. */
  readonly ultimoDia: Data | null;
}

/** The day of final constitution. A notice that came after the right to assess had lapsed constituted nothing. */
export function inicioDe(historia: Historia): Data {
  const { vencimento, primeiraNotificacao: dia } = historia;
  return dia && !historia.declarado && emTempo(historia, dia) ? maisTarde(vencimento, dia) : vencimento;
}

const emTempo = ({ exercicio }: Historia, dia: Data) => anoDe(dia) <= exercicio + ANOS_ATE_A_DECADENCIA;

class Contagem {
  private readonly relogio: Relogio;
  private suspenso = false;
  private inscrito = false;
  /** A suit that is moving holds the clock. One that is stuck lets the count of art. 40 run. */
  private execucao: 'nenhuma' | 'ajuizada' | 'despachada' | 'parada' = 'nenhuma';

  constructor(
    private readonly historia: Historia,
    private readonly hoje: Data,
    private readonly calendario: CalendarioBancario,
    private readonly aFavor: Leitura,
  ) {
    this.relogio = new Relogio(this.emDiaUtil(inicioDe(historia)));
    const { vencimento, declarado, lancadoEm, ultimaNotificacao } = historia;
    const ciencia =
      !declarado && ultimaNotificacao && emTempo(historia, ultimaNotificacao) ? ultimaNotificacao : lancadoEm;
    if (ciencia > vencimento && aFavor('notificacao'))
      this.relogio.reiniciar(somarDias(ciencia, declarado ? 0 : DIAS_PARA_PAGAR));
  }

  get ultimoDia(): Data | null {
    const emJuizo = this.execucao === 'ajuizada' || this.execucao === 'despachada';
    return this.suspenso || emJuizo ? null : this.emDiaUtil(this.relogio.ultimoDia);
  }

  aplicar(fato: Fato): SemEfeito | undefined {
    // Prescription ends the credit itself (CTN, art. 156, V), so nothing brings it back.
    if (fato.dia > (this.ultimoDia ?? fato.dia)) return 'ja_prescrito';
    if (fato.tipo === 'marco') return this.marcar(fato.dia, fato.causa);
    if (fato.tipo === 'suspensao') this.suspender(fato.dia, fato);
    else if (this.aFavor(fato.tipo)) this.relogio.reiniciar(fato.vencimento);
    if (fato.tipo === 'prorrogacao') this.relogio.parar(fato.dia, fato.vencimento);
    return undefined;
  }

  private emDiaUtil(dia: Data): Data {
    return this.aFavor('dia_util') ? this.calendario.primeiroDiaUtil(dia) : dia;
  }

  private marco(causa: CausaDoMarco, vinculoId?: string) {
    return this.historia.fatos.find(
      (fato) => fato.tipo === 'marco' && fato.causa === causa && (!vinculoId || fato.vinculoId === vinculoId),
    );
  }

  private suspender(inicio: Data, { causa, levantadoEm, vinculoId }: DaSuspensao): void {
    // An agreement made outside Erário leaves no marco of its request.
    if (causa === 'parcelamento' && !vinculoId) this.relogio.reiniciar(inicio);
    const quebra = vinculoId && !this.aFavor('rescisao') && this.marco('rescisao_do_parcelamento', vinculoId);
    const fim = quebra && levantadoEm && quebra.dia < levantadoEm ? quebra.dia : levantadoEm;
    const acabou = fim !== null && fim <= this.hoje;
    this.suspenso ||= !acabou;
    this.relogio.parar(inicio, acabou ? somarDias(fim, -1) : this.hoje);

    const impugnado = acabou && causa === 'impugnacao' && inicio <= inicioDe(this.historia);
    if (impugnado && !this.marco('constituicao_definitiva') && this.aFavor('contencioso'))
      this.relogio.reiniciar(somarDias(fim, DIAS_PARA_PAGAR));
  }

  private marcar(dia: Data, causa: CausaDoMarco): SemEfeito | undefined {
    const { efeito, desde = dia } = CAUSAS[causa];
    if (dia < desde) return 'antes_da_lei';
    switch (efeito) {
      case 'reinicia':
        this.relogio.reiniciar(dia);
        return undefined;
      case 'para_180_dias':
        if (this.historia.tributaria) return 'tributaria';
        if (this.inscrito) return 'repetido';
        this.inscrito = true;
        this.relogio.parar(dia, somarDias(dia, DIAS_DA_INSCRICAO - 1));
        return undefined;
      case 'ajuiza':
        if (this.execucao !== 'nenhuma') return 'repetido';
        this.execucao = 'ajuizada';
        return undefined;
      case 'reinicia_em_juizo':
      case 'fecha_o_art_40':
        // Only a summons served or an asset found ends the count, and not one more order to look for them.
        if (this.execucao === 'parada' && efeito === 'reinicia_em_juizo') return 'repetido';
        this.execucao = 'despachada';
        this.relogio.reiniciar(dia);
        return undefined;
      case 'abre_o_art_40':
        if (this.execucao === 'parada') return 'repetido';
        this.execucao = 'parada';
        this.relogio.reiniciar(dia, UM_ANO + CINCO_ANOS);
        return undefined;
      case 'sai_de_juizo':
      case 'reinicia_e_sai_de_juizo': {
        const interrompida = this.execucao === 'despachada' || this.execucao === 'parada';
        if (efeito !== 'sai_de_juizo' || (interrompida && this.aFavor('fim_da_execucao'))) this.relogio.reiniciar(dia);
        this.execucao = 'nenhuma';
        return undefined;
      }
    }
  }
}

/** The last day as of `hoje`, or `null` while the clock stands still. Each step is added to `passos`, if given. */
export function contar(
  historia: Historia,
  hoje: Data,
  calendario: CalendarioBancario,
  leitura: Leitura = PRUDENTE,
  passos?: Passo[],
): Data | null {
  const contagem = new Contagem(historia, hoje, calendario, leitura);
  for (const fato of historia.fatos) {
    if (fato.dia > hoje) break;
    const semEfeito = contagem.aplicar(fato);
    passos?.push({ fato, semEfeito, ultimoDia: contagem.ultimoDia });
  }
  return contagem.ultimoDia;
}
