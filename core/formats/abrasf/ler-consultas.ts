import { garantido, type Data } from '../../kernel/index.js';
import type { Assinaturas } from './assinaturas.js';
import type { Grupo } from './grupo.js';
import { lerIdentificacaoDoRps } from './ler-declaracao.js';
import { lerIdentificacao, type Identificacao } from './ler-partes.js';
import type { IdentificacaoDoRps } from './mensagens.js';

export interface Periodo {
  readonly de?: Data;
  readonly ate?: Data;
}

/** `consulente` is whose notes they are. */
export interface Consulta {
  readonly consulente: Identificacao;
}

export interface ConsultaPorFaixa extends Consulta {
  readonly inicial: bigint;
  readonly final?: bigint;
  readonly pagina: number;
}

export interface ConsultaDeServicos extends Consulta {
  readonly numero?: bigint;
  readonly emissao?: Periodo;
  readonly competencia?: Periodo;
  readonly prestador: Identificacao;
  readonly tomador: Identificacao;
  readonly intermediario: Identificacao;
  readonly pagina: number;
}

const ULTIMA_PAGINA = 999_999n;

/** A query need not be signed. One vendor wraps it in a `Pedido`, and signs that. */
function abrir(envio: Grupo, assinaturas: Assinaturas, quem = 'Prestador'): [Grupo, Consulta] {
  const consulta = envio.grupo('Pedido') ?? envio;
  assinaturas.cobre(consulta.elemento, 'E172');
  return [consulta, { consulente: lerIdentificacao(consulta.exigido(quem)) }];
}

function lerPagina(consulta: Grupo): number {
  const pagina = consulta.inteiro('Pagina', ['E318']) ?? 1n;
  if (pagina < 1n || pagina > ULTIMA_PAGINA) consulta.anotar('E318', `A página deve ser de 1 a ${ULTIMA_PAGINA}.`);
  return Number(pagina);
}

function lerPeriodo(periodo: Grupo | undefined): Periodo | undefined {
  if (!periodo) return undefined;
  const [de, ate] = [periodo.data('DataInicial', ['E131', 'E209']), periodo.data('DataFinal', ['E132', 'E317'])];
  if (de && ate && de > ate) periodo.anotar('E211', 'A data inicial é posterior à final.');
  return { de, ate };
}

export function lerConsultaDeLote(envio: Grupo, assinaturas: Assinaturas): Consulta & { protocolo: string } {
  const [consulta, quem] = abrir(envio, assinaturas);
  return { ...quem, protocolo: consulta.texto('Protocolo', 'E234') ?? '' };
}

export function lerConsultaPorRps(envio: Grupo, assinaturas: Assinaturas): Consulta & { rps: IdentificacaoDoRps } {
  const [consulta, quem] = abrir(envio, assinaturas);
  const rps = lerIdentificacaoDoRps(consulta.exigido('IdentificacaoRps'));
  consulta.recusarSeHouverErro();
  return { ...quem, rps: garantido(rps) };
}

export function lerConsultaPorFaixa(envio: Grupo, assinaturas: Assinaturas): ConsultaPorFaixa {
  const [consulta, quem] = abrir(envio, assinaturas);
  const faixa = consulta.exigido('Faixa');
  const inicial = faixa.inteiro('NumeroNfseInicial', ['E320', 'E226']) ?? 0n;
  const final = faixa.inteiro('NumeroNfseFinal', ['E321']);
  if (final !== undefined && final < inicial) faixa.anotar('E218', 'O número inicial da faixa é maior que o final.');
  return { ...quem, inicial, final, pagina: lerPagina(consulta) };
}

export const lerConsultaDeServicos =
  (papel: 'Prestador' | 'Consulente') =>
  (envio: Grupo, assinaturas: Assinaturas): ConsultaDeServicos => {
    const [consulta, quem] = abrir(envio, assinaturas, papel);
    // Or a signed `Pedido` for one note could be sent again as a query for them all.
    for (const nome of ['IdentificacaoRps', 'Protocolo', 'Faixa', 'Consulente'])
      if (consulta.todos(nome).length > 0) consulta.anotar('E160', `O elemento ${nome} é de outra consulta.`);
    const numero = consulta.inteiro('NumeroNfse', ['E136']);
    return {
      ...quem,
      numero: numero === 0n ? undefined : numero,
      emissao: lerPeriodo(consulta.grupo('PeriodoEmissao')),
      competencia: lerPeriodo(consulta.grupo('PeriodoCompetencia')),
      prestador: lerIdentificacao(consulta.grupo('Prestador')),
      tomador: lerIdentificacao(consulta.grupo('Tomador')),
      intermediario: lerIdentificacao(consulta.grupo('Intermediario')),
      pagina: lerPagina(consulta),
    };
  };
