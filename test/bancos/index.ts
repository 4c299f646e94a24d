import { read, sql } from '../../core/platform/index.js';
import { comEndereco, convenioDeBoleto } from '../boletos.js';
import { CASA, MARIA } from '../town.js';
import { until } from '../wait.js';

export { BbCobrancas, BbPixArrecadacao } from './banco-do-brasil.js';
export { BancoPix } from './pix.js';

export const SO_LOOPBACK = { OUTBOUND_ALLOW: '127.0.0.1', OUTBOUND_TIMEOUT: '10' };

const GUIA = 'id valor vencimento codigoBarras pix situacao cobrancas { tipo estado instrucao motivo }';
const API = `id enderecoDoWebhook consultadaEm foraDoAr aRegistrar aBaixar aConferir titularDoCertificado certificadoVenceEm
  certificadoVencendo falhas { servico erro vezes }`;
const OCUPADA = sql`select from rotina where nome like 'api-bancaria.%' and (executar_em <= now() or reservada_ate is not null)`;

/** Gives `abrir`, for a simulated bank, and `ligar`, for an assessed town whose convênio uses one. */
export function useBancos(erario) {
  const abertos = [];
  afterEach(() => abertos.splice(0).forEach((banco) => banco.fechar()));

  async function abrir(Banco) {
    abertos.push(await new Banco(() => erario.app.clock()).abrir());
    return abertos.at(-1);
  }

  async function ligar(Banco, { imoveis = [CASA], antes } = {}) {
    const [town, banco] = [await erario.assessed(...imoveis), await abrir(Banco)];
    const deBoleto = banco.tipo === 'BB_COBRANCAS';
    if (deBoleto) await comEndereco(town, MARIA);
    const convenio = deBoleto
      ? await convenioDeBoleto(town, '001', { boleto: { envio: 'API' } })
      : (await town.query('{ convenios { id } }')).convenios[0];
    await antes?.(town);

    const api = async () => (await town.query(`{ apisBancarias { ${API} } }`)).apisBancarias[0];
    const sossegar = () => until(async () => !(await read(town.session, (tx) => tx.first(OCUPADA))));
    const salvar = (dados) => town.mutate('salvarApiBancaria', { convenioId: convenio.id, ...dados }).then(sossegar);

    /** Moves the clock, and has everything that waits run. */
    async function passar(minutos) {
      const agora = new Date(erario.app.clock().getTime() + minutos * 60_000);
      erario.app.clock = () => agora;
      await town.hurry();
      await sossegar();
    }

    /** For what must happen in the end: on a busy machine any call may time out, and be tried again. */
    const insistir = (pergunta) => until(async () => (await sossegar().then(pergunta)) || passar(1).then(() => false));

    async function guias(inscricao = 'casa') {
      return (await town.lancamento(inscricao, `carne { guias { ${GUIA} } }`)).carne.guias;
    }

    async function carne(inscricao = 'casa') {
      await town.carne(inscricao);
      await insistir(async () => (await api()).aRegistrar === 0);
      return guias(inscricao);
    }

    await salvar(banco.acesso);
    const { id, enderecoDoWebhook } = await api();
    banco.webhook = erario.url + new URL(enderecoDoWebhook).pathname;
    const recebido = async () => (await town.razao()).recebido;
    const receber = (valor) => insistir(async () => (await recebido()) === valor);
    return { town, banco, convenio, id, api, salvar, sossegar, passar, insistir, guias, carne, recebido, receber };
  }

  return { abrir, ligar };
}
