import { montarCodigoDeBarras } from '../formats/febraban/index.js';
import { anoDe, comparar, dataDe, garantido, somarDias, type Data } from '../kernel/index.js';
import { cobrancasPorGuia, codigosDe, emitirSegundaVia, guiaPorId } from '../modules/guias/index.js';
import { conferirLote, lancarIptu } from '../modules/iptu/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { read, sql, type Act, type Session } from '../platform/index.js';
import { finishEarlier, runJob } from '../platform/jobs/wait-for-tarefa.js';
import { baixarRetorno, importarCadastro, retornoDeExemplo, type RetornoDeExemplo } from './arquivos.js';
import { CASOS_DO_BALCAO } from './balcao.js';
import { cadastroDeExemplo } from './cadastro.js';
import { guiasDosCarnes, postarCarnes } from './carnes.js';
import { CASOS } from './casos.js';
import { CASOS_DE_CREDITO } from './creditos.js';
import { passosDoDebitoAutomatico } from './debito-automatico.js';
import { intencoesDe, type Intencao } from './pagadores.js';
import { passosDoSimples } from './simples-nacional.js';
import { ingressosDeExemplo } from './tesouraria.js';

const IMOVEIS = 140;
const ANOS_PASSADOS = 3;

type Pago = RetornoDeExemplo['pagamentos'][number];

interface Passo {
  readonly dia: Data;
  fazer(): Promise<unknown>;
}

/**
 * Lives a town's last years through the real operations, turning its app's clock. Every step is idempotent, so a history
 * that was interrupted is completed by living it again.
 */
export class Historia {
  private readonly agenda: Passo[] = [];
  private readonly pagos: Pago[] = [];
  private nsa = 0;

  constructor(
    private readonly session: Session,
    private readonly hoje: Data,
  ) {}

  async viver(stop: AbortSignal): Promise<void> {
    await this.terminarOInterrompido(stop);
    this.planejar();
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

  private em(dia: Data, fazer: Passo['fazer']): void {
    this.agenda.push({ dia, fazer });
  }

  private umaVez<T>(chave: string, tipo: string, fazer: (act: Act) => Promise<T>, motivo?: string): Promise<T> {
    return performOnce(this.session, { tipo, motivo }, { key: `demo ${chave}`, input: null }, fazer);
  }

  private planejar(): void {
    const { session } = this;
    const [primeiro, atual] = [anoDe(this.hoje) - ANOS_PASSADOS, anoDe(this.hoje)];
    this.em(dataDe(primeiro, 1, 5), () => importarCadastro(session, cadastroDeExemplo(session.tenant.slug, IMOVEIS)));
    for (let exercicio = primeiro; exercicio <= atual; exercicio++) {
      this.em(dataDe(exercicio, 1, 12), () =>
        runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio, simular: false })),
      );
      this.em(dataDe(exercicio, 1, 26), () => this.postarCarnes(exercicio));
      for (let mes = 1; mes <= 12; mes++)
        this.em(dataDe(exercicio, mes, 28), () => this.receberRetorno(dataDe(exercicio, mes, 28)));
    }
    for (const caso of [...CASOS, ...CASOS_DO_BALCAO, ...CASOS_DE_CREDITO]) {
      const { tipo, motivo } = caso;
      this.em(`${atual - 1}-${caso.dia}` as Data, () =>
        this.umaVez(`${tipo} em ${caso.dia}`, tipo, (act) => caso.fazer(act, motivo ?? ''), motivo),
      );
    }
    for (const passo of [...passosDoDebitoAutomatico(session, atual - 1), ...passosDoSimples(session, this.hoje)])
      this.em(...passo);
    for (const { dia, motivo, lancar } of ingressosDeExemplo(this.hoje))
      this.em(dia, () => this.umaVez(`${dia} ${motivo}`, 'lancarIngresso', lancar, motivo));
    const deOutroEmissor = montarCodigoDeBarras({ valor: 18_740n, emissor: '9999', campoLivre: '7'.repeat(25) });
    this.pagos.push({ codigoBarras: deOutroEmissor, valor: 18_740n, pagoEm: dataDe(atual - 1, 7, 8) });
  }

  private async postarCarnes(exercicio: number): Promise<void> {
    await postarCarnes(this.session, exercicio);
    for (const intencao of (await guiasDosCarnes(this.session, exercicio)).flatMap(intencoesDe)) {
      if (intencao.segundaVia) this.em(intencao.pagoEm, () => this.pagarComSegundaVia(intencao));
      else this.pagos.push({ ...intencao.guia, ...intencao });
    }
  }

  private async pagarComSegundaVia({ guia, pagoEm, canal }: Intencao): Promise<void> {
    const atualizada = await this.umaVez(`segunda via de ${guia.id}`, 'emitirSegundaVia', async (act) => {
      const id = await emitirSegundaVia(act, { guiaId: guia.id });
      const codigoBarras = garantido(codigosDe((await cobrancasPorGuia(act, [id])).flat()).codigoBarras);
      return { codigoBarras, valor: garantido((await guiaPorId(act, [id]))[0]).valor };
    });
    this.pagos.push({ ...atualizada, pagoEm, canal });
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
