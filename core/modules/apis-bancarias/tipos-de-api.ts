// What sets each API apart, beside its calls.
import { garantido } from '../../kernel/index.js';
import { sql, type Sql } from '../../platform/index.js';
import { chaveDoBoleto, type Cobranca, type Convenio } from '../guias/index.js';
import type { ApiBancaria } from './api-bancaria.js';
import type { Adaptador, Aviso } from './bancos/adaptador.js';
import { bbCobrancas, DIGITOS_NO_BB, lerAvisosDeBoleto } from './bancos/bb-cobrancas.js';
import { bbPixArrecadacao } from './bancos/bb-pix-arrecadacao.js';
import { lerAvisosDePix } from './bancos/campos.js';
import type { Conexao } from './bancos/conexao.js';
import { pixDoBacen } from './bancos/pix-do-bacen.js';

const BANCO_DO_BRASIL = '001';

export interface TipoDeApi {
  readonly escopos: string;
  /** Whether it asks for the application key of BB's portal. */
  readonly doBb: boolean;
  /** The cobranças that it registers. */
  readonly cobra: Cobranca['tipo'];
  readonly minutosAntesDeBaixar: number;
  readonly minutosEntreConsultas: number;
  /** How far each poll goes back into what the last one read. */
  readonly horasRelidas: number;
  /** Why a convênio cannot use it. */
  impedimento(convenio: Convenio): string | undefined;
  adaptador(conexao: Conexao, convenio: Convenio, fuso: string): Adaptador;
  lerAvisos(corpo: unknown): Aviso[];
  /** Our cobranças among those that the bank calls by these names, each with its `titulo`. */
  nossas(titulos: readonly string[], convenio: Convenio): Sql;
}

function semPix({ modalidade, chavePix }: Convenio): string | undefined {
  if (modalidade !== 'arrecadacao') return 'Esta API serve a um convênio de arrecadação.';
  return chavePix ? undefined : 'O convênio não tem chave Pix. Informe-a antes, no seu cadastro.';
}

export const TIPOS_DE_API: Record<ApiBancaria['tipo'], TipoDeApi> = {
  pix: {
    escopos: 'cob.write cob.read cobv.write cobv.read pix.read webhook.write',
    doBb: false,
    cobra: 'pix_dinamico',
    minutosAntesDeBaixar: 0,
    minutosEntreConsultas: 5,
    horasRelidas: 1,
    impedimento: semPix,
    adaptador: (conexao, { chavePix }, fuso) => pixDoBacen(conexao, { chavePix: chavePix ?? '', fuso }),
    lerAvisos: lerAvisosDePix,
    // The static codes of guias issued earlier have a txid too.
    nossas: (titulos) =>
      sql`select chave as titulo, * from cobranca where chave = any(${titulos}) and tipo in ('pix', 'pix_dinamico')`,
  },

  bb_cobrancas: {
    escopos: 'cobrancas.boletos-requisicao cobrancas.boletos-info',
    doBb: true,
    cobra: 'boleto',
    // BB refuses for thirty, by its own clock.
    minutosAntesDeBaixar: 31,
    minutosEntreConsultas: 15,
    horasRelidas: 24,
    impedimento({ banco, boleto }) {
      if (banco !== BANCO_DO_BRASIL || boleto?.conta.convenio.length !== 7)
        return 'Esta API serve a um convênio de boletos do Banco do Brasil, de sete algarismos.';
      return boleto.envio === 'api'
        ? undefined
        : 'Este convênio envia os boletos por remessa. Mude isso antes, no seu cadastro.';
    },
    adaptador: (conexao, { boleto }) => bbCobrancas(conexao, garantido(boleto)),
    lerAvisos: lerAvisosDeBoleto,
    nossas: (titulos, convenio) => sql`
      select lpad(nosso_numero, ${DIGITOS_NO_BB}, '0') as titulo, * from cobranca
      where chave = any(${titulos.map((titulo) => chaveDoBoleto(convenio, titulo))})`,
  },

  bb_pix_arrecadacao: {
    escopos: 'pix.arrecadacao-requisicao pix.arrecadacao-info',
    doBb: true,
    cobra: 'pix_dinamico',
    minutosAntesDeBaixar: 0,
    minutosEntreConsultas: 5,
    horasRelidas: 0,
    impedimento: (convenio) =>
      convenio.banco === BANCO_DO_BRASIL && /^\d{1,6}$/.test(convenio.numero)
        ? semPix(convenio)
        : 'Esta API serve a um convênio de arrecadação do Banco do Brasil, de até seis algarismos.',
    adaptador: (conexao, { numero, chavePix }, fuso) =>
      bbPixArrecadacao(conexao, { convenio: numero, chavePix: chavePix ?? '', fuso }),
    lerAvisos: lerAvisosDePix,
    nossas: (titulos, { id }) => sql`
      select n.id_no_banco as titulo, c.* from cobranca_no_banco n join cobranca c on c.id = n.id
      where n.id_no_banco = any(${titulos}) and c.convenio_id = ${id}`,
  },
};
