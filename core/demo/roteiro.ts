import { anoDe, comparar, dataDe, garantido, somarDias, type Data } from '../kernel/index.js';
import { cobrancasPorGuia, codigosDe, guiaPorId } from '../modules/guias/index.js';
import { read, sql, type Session, type Tx } from '../platform/index.js';
import { finishEarlier } from '../platform/jobs/wait-for-tarefa.js';
import { baixarRetorno, retornoDeExemplo, type RetornoDeExemplo } from './arquivos.js';

export type Pago = RetornoDeExemplo['pagamentos'][number];

interface Passo {
  readonly dia: Data;
  fazer(): Promise<unknown>;
}

/** The bank sends one return a month. */
export const DIA_DO_RETORNO = 28;

/** What a payer takes to the bank. */
export async function paraPagar(tx: Tx, guiaId: string): Promise<Pick<Pago, 'codigoBarras' | 'valor'>> {
  const codigoBarras = garantido(codigosDe((await cobrancasPorGuia(tx, [guiaId])).flat()).codigoBarras);
  return { codigoBarras, valor: garantido((await guiaPorId(tx, [guiaId]))[0]).valor };
}

/**
 * Dated steps, which are lived through the real operations by turning the app's clock. Every step is idempotent, so a story
 * that was interrupted is completed by living it again.
 */
export class Roteiro {
  private readonly agenda: Passo[] = [];
  private readonly pagos: Pago[] = [];
  private nsa = 0;

  constructor(
    readonly session: Session,
    readonly hoje: Data,
    primeiroAno: number,
  ) {
    for (let ano = primeiroAno; ano <= anoDe(hoje); ano++) {
      for (let mes = 1; mes <= 12; mes++) {
        const dia = dataDe(ano, mes, DIA_DO_RETORNO);
        this.em(dia, () => this.receberRetorno(dia));
      }
    }
  }

  /** Steps of one day keep their order. One that is not before `hoje` never happens. */
  readonly em = (dia: Data, fazer: Passo['fazer']): void => {
    this.agenda.push({ dia, fazer });
  };

  /** The bank reports it in its next return. */
  readonly pagar = (pago: Pago): void => {
    this.pagos.push(pago);
  };

  async viver(stop: AbortSignal): Promise<void> {
    await this.terminarOInterrompido(stop);
    for (let passo = this.proximo(); passo && !stop.aborted; passo = this.proximo()) {
      const meioDia = new Date(`${passo.dia}T15:00:00Z`);
      this.session.app.clock = () => meioDia;
      await passo.fazer();
    }
  }

  /** On its own day. Left to the first step of its kind, a return would be posted months before it came. */
  private async terminarOInterrompido(stop: AbortSignal): Promise<void> {
    const tarefas = await read(this.session, (tx) =>
      tx.query<{ tipo: string; praticadoEm: Date }>(sql`
        select t.tipo, a.praticado_em from tarefa t join ato a on a.id = t.ato_id
        where t.estado in ('PENDENTE', 'EXECUTANDO') order by t.id`),
    );
    for (const { tipo, praticadoEm } of tarefas) {
      this.session.app.clock = () => praticadoEm;
      await finishEarlier(this.session, tipo, { stop });
    }
  }

  private proximo(): Passo | undefined {
    const passo = this.agenda.sort((a, b) => comparar(a.dia, b.dia)).shift();
    return passo && passo.dia < this.hoje ? passo : undefined;
  }

  private async receberRetorno(data: Data): Promise<void> {
    const naFila = this.pagos.splice(0);
    this.pagos.push(...naFila.filter(({ pagoEm }) => pagoEm >= data));
    const pagamentos = naFila
      .filter(({ pagoEm }) => pagoEm < data)
      .map((pago) => ({ ...pago, creditadoEm: somarDias(data, 1), tarifa: 95n }));
    if (pagamentos.length === 0) return;
    const nsa = ++this.nsa;
    await baixarRetorno(this.session, `retorno-${nsa}.ret`, retornoDeExemplo({ nsa, data, pagamentos }));
  }
}
