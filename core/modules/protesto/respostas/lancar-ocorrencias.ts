import { nomeDaOcorrencia } from '../../../formats/cra/index.js';
import {
  distintos,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  indexar,
  lerMotivo,
  Recusa,
  type Data,
} from '../../../kernel/index.js';
import { loadAll, sql, updateRows, type Act } from '../../../platform/index.js';
import { andamentosPorProtesto, anotar, type AndamentoDoProtesto } from '../andamento.js';
import { mudarProtestos, type Mudanca } from '../mudar-protestos.js';
import { pedidosPorProtesto } from '../pedidos/pedido.js';
import {
  antesDoProtesto,
  estaProtestado,
  tomarAVez,
  travarProtesto,
  travarProtestos,
  type Protesto,
} from '../protesto.js';
import { marcarParaRever } from '../rotinas.js';
import { titulosDas, type LinhaLida } from './linhas.js';
import { guardarDinheiroSemTitulo, pagarNoCartorio } from './pagar-no-cartorio.js';
import { pendenciaDe } from './pendencias.js';
import { estadoDe } from './situacao.js';

const CANCELAMENTO_NAO_FEITO = 'X';

function apontamentoEm(andamentos: readonly AndamentoDoProtesto[]): Mudanca[1] {
  const { apontamento, linha } = andamentos.findLast((andamento) => andamento.apontamento) ?? {};
  if (!linha) return {};
  const { comarca, cartorio, protocolo, protocoladoEm } = linha;
  return { apontamento, cartorio, protocolo, protocoladoEm, ...(comarca && { comarca }) };
}

/** Brings these titles, which the caller has locked, to what their histories now say. */
async function acertarTitulos(act: Act, protestos: readonly Protesto[]): Promise<Protesto[]> {
  const ids = idsDe(protestos);
  const [andamentosDe, pedidosDe] = [
    await loadAll(act, andamentosPorProtesto, ids),
    await loadAll(act, pedidosPorProtesto, ids),
  ];
  const mudancas = protestos.map((protesto): Mudanca => {
    const estado = estadoDe(andamentosDe(protesto.id), garantido(protesto.enviadoEm));
    const indevido = pedidosDe(protesto.id).some(
      ({ tipo, situacao }) => tipo === 'cancelamento' && situacao !== 'descartado',
    );
    const anulado =
      protesto.anulado || estado.situacao === 'sustado_em_definitivo' || (estado.situacao === 'cancelado' && indevido);
    return [protesto, { ...apontamentoEm(andamentosDe(protesto.id)), ...estado, anulado }];
  });
  // A notary that speaks of a title shows that its remessa arrived.
  await act.query(sql`
    update arquivo_da_cra set situacao = 'aceito', mensagem = null
    where id = any(${protestos.map(({ remessaId }) => remessaId)}) and situacao in ('gerado', 'pendente', 'sem_resposta')`);
  await marcarParaRever(act, sql`id = any(${ids})`);
  return mudarProtestos(act, mudancas);
}

/** A retorno that names its title only by protocol may come before the confirmação that gives it. */
async function adotarOrfaos(act: Act, donos: ReadonlyMap<string | null, Protesto>): Promise<AndamentoDoProtesto[]> {
  const orfaos = await act.query<AndamentoDoProtesto>(sql`
    select * from andamento_do_protesto where protesto_id is null and apontamento = any(${[...donos.keys()]}) order by id`);
  const adotados = orfaos.map((orfao) => {
    const dono = garantido(donos.get(orfao.apontamento));
    return Object.assign(orfao, { protestoId: dono.id, pendencia: pendenciaDe(orfao, dono), conferenciaId: null });
  });
  await updateRows(
    act,
    'andamento_do_protesto',
    adotados.map(({ id, protestoId, pendencia, conferenciaId }) => ({ id, protestoId, pendencia, conferenciaId })),
  );
  return adotados;
}

async function soAsNovas(act: Act, linhas: readonly LinhaLida[]): Promise<LinhaLida[]> {
  const conhecidas = await act.query<{ chave: string }>(
    sql`select chave from andamento_do_protesto where chave = any(${linhas.map(({ chave }) => chave)})`,
  );
  const vistas = new Set(conhecidas.map(({ chave }) => chave));
  return linhas.filter(({ chave }) => !vistas.has(chave) && vistas.add(chave));
}

/** Posts one chunk of a file's lines. One that was already posted changes nothing. Gives the ids of the others. */
export async function lancarOcorrencias(act: Act, arquivoId: string, linhas: readonly LinhaLida[]): Promise<string[]> {
  await tomarAVez(act);
  const novas = await soAsNovas(act, linhas);
  if (novas.length === 0) return [];
  const titulos = await titulosDas(act, novas);
  const protestos = await travarProtestos(act, distintos(titulos.flatMap((titulo) => titulo?.id ?? [])));
  const andamentos = await anotar(
    act,
    novas.map(({ chave, ocorrencia, dia, descricao, apontamento, linha }, indice) => ({
      ...{ protestoId: titulos[indice]?.id ?? null, arquivoId, chave, ocorrencia, descricao, apontamento, linha },
      ...{ dia: dia > act.hoje ? act.hoje : dia, pendencia: pendenciaDe({ ocorrencia, linha }, titulos[indice]) },
    })),
  );

  const porId = indexar(protestos, ({ id }) => id);
  const conhecidos = andamentos.filter(({ protestoId }) => protestoId);
  const donos = new Map(
    conhecidos.map(({ apontamento, protestoId }) => [apontamento, garantido(porId.get(protestoId ?? ''))]),
  );
  const adotados = await adotarOrfaos(act, donos);
  const naoCancelados = conhecidos.filter(({ ocorrencia }) => ocorrencia === CANCELAMENTO_NAO_FEITO);
  await act.query(sql`
    update pedido_ao_cartorio set situacao = 'recusado'
    where protesto_id = any(${naoCancelados.map(({ protestoId }) => protestoId)}) and situacao = 'enviado' and tipo like '%cancelamento'`);
  await pagarNoCartorio(act, await acertarTitulos(act, protestos), [...adotados, ...conhecidos]);
  await guardarDinheiroSemTitulo(
    act,
    andamentos.filter(({ protestoId, apontamento }) => !protestoId && !(apontamento && donos.has(apontamento))),
  );
  return idsDe(andamentos);
}

/** What staff may enter by hand, by the layout's code. Money is not among them: that takes a baixa manual. */
export const OCORRENCIAS_MANUAIS = {
  protestado: '2',
  retirado: '3',
  sustado: '4',
  sustacao_revogada: '',
  devolvido: '5',
  cancelado: 'A',
  sustado_em_definitivo: 'G',
};
export type OcorrenciaManual = keyof typeof OCORRENCIAS_MANUAIS;

export function ocorrenciasQueCabem(protesto: Protesto): OcorrenciaManual[] {
  if (!antesDoProtesto(protesto) && !estaProtestado(protesto)) return [];
  return [
    ...(estaProtestado(protesto) ? (['cancelado'] as const) : (['protestado', 'retirado', 'devolvido'] as const)),
    protesto.situacao === 'sustado' ? 'sustacao_revogada' : 'sustado',
    'sustado_em_definitivo',
  ];
}

/** For what the town learns on paper, or from the notary's site, and no file has brought. */
export async function registrarOcorrencia(
  act: Act,
  pedido: { protestoId: string; ocorrencia: OcorrenciaManual; dia: Data; motivo: string },
): Promise<void> {
  const protesto = await travarProtesto(act, pedido.protestoId);
  const [{ dia }, motivo] = [pedido, lerMotivo(pedido.motivo)];
  if (!ocorrenciasQueCabem(protesto).includes(pedido.ocorrencia))
    throw new Recusa('OPERACAO_RECUSADA', 'Essa ocorrência não cabe na situação em que o título está.', 'ocorrencia');
  const fatos = (await andamentosPorProtesto(act, [protesto.id]))
    .flat()
    .filter(({ ocorrencia }) => ocorrencia !== null);
  const desde = fatos.at(-1)?.dia ?? garantido(protesto.enviadoEm);
  if (dia < desde || dia > act.hoje)
    throw entradaInvalida('dia', `Use um dia entre ${formatarData(desde)}, o da última notícia do título, e hoje.`);
  const ocorrencia = OCORRENCIAS_MANUAIS[pedido.ocorrencia];
  const descricao = `${ocorrencia ? nomeDaOcorrencia(ocorrencia) : 'Sustação revogada'}, segundo um servidor: ${motivo}`;
  await anotar(act, [{ protestoId: protesto.id, ocorrencia, dia, descricao }]);
  await acertarTitulos(act, [protesto]);
}
