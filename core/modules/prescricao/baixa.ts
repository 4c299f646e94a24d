import { distintos, encontrado, entradaInvalida, formatarData, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { Hook, loadAll, sql, type Act, type Sql } from '../../platform/index.js';
import {
  dispensar,
  principalDe,
  quantos,
  recusarDebito,
  resumoDe,
  revogacao,
  type Aberto,
  type TipoDeAjuste,
} from '../ajustes/index.js';
import { bloqueadoPara, exigirDesbloqueados, saldoPorDebito, travarDebitos } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { DUVIDAS } from './causas.js';
import { historiasDe } from './historias.js';
import { reapurarPrazos } from './lista/apurar-prazos.js';
import { condicaoDe, type FiltroDePrescricoes } from './lista/filtro.js';
import { BAIXAR_PRESCRITOS } from './permissoes.js';
import { duvidasDe, prazoComDuvida } from './prazo.js';
import { ressalvasDe } from './raciocinio.js';

export const MAXIMO_POR_BAIXA = 1000;

export interface PedidoDeBaixa {
  readonly debitoIds: readonly string[];
  /** Lets in debts that have prescribed only on one reading of the law. */
  readonly aceitarDuvida: boolean;
}

/** Later modules add what whoever approves the write-off of these debts must know, and the count cannot. */
export const baixaPedida = new Hook<{ readonly debitoIds: readonly string[]; readonly avisos: string[] }>();

/** One debt that is paid while a large batch waits must not send the whole batch back. */
async function travarOsAbertos(act: Act, { debitoIds }: PedidoDeBaixa): Promise<Aberto[]> {
  if (debitoIds.length === 0 || debitoIds.length > MAXIMO_POR_BAIXA)
    throw entradaInvalida('debitoIds', `Informe de 1 a ${MAXIMO_POR_BAIXA} débitos.`);
  const debitos = await travarDebitos(act, debitoIds);
  encontrado(debitos[debitoIds.length - 1], 'um dos débitos', 'debitoIds');
  const saldoDe = await loadAll(act, saldoPorDebito, debitoIds);
  const abertos = debitos.map((debito) => ({ debito, saldo: saldoDe(debito.id) })).filter(({ saldo }) => saldo[0]);
  if (abertos.length > 0) return abertos;
  throw new Recusa('OPERACAO_RECUSADA', 'Nenhum desses débitos tem saldo: já foram pagos ou baixados.', 'debitoIds');
}

/** Refuses a debt that has not prescribed, and gives what whoever approves must be warned of. */
async function conferirPrazos(act: Act, abertos: readonly Aberto[], aceitarDuvida: boolean): Promise<string[]> {
  const regras = await regrasDe(act);
  const debitos = abertos.map(({ debito }) => debito);
  const historias = await historiasDe(act, debitos);
  const duvidosos = historias.flatMap((historia, indice) => {
    const { situacao, ultimoDia } = prazoComDuvida(historia, act.hoje, regras.calendario);
    if (situacao === 'consumada') return [];
    const recusar = (causa: string) => recusarDebito(regras, garantido(debitos[indice]), causa);
    if (!ultimoDia) throw recusar('não prescreveu: o seu prazo está parado.');
    if (situacao === 'correndo') throw recusar(`não prescreveu: pode ser cobrado até ${formatarData(ultimoDia)}.`);
    const duvidas = duvidasDe(historia, act.hoje, regras.calendario).map((duvida) => DUVIDAS[duvida]);
    if (aceitarDuvida) return [duvidas];
    throw recusar(
      `só prescreveu em uma leitura da lei. ${duvidas.join(' ')} Para baixá-lo, aceite a dúvida no pedido.`,
    );
  });
  return [
    duvidosos.length === 0
      ? 'Pelos fatos registrados, a prescrição se consumou em qualquer leitura da lei.'
      : `Atenção: em ${quantos(duvidosos)}, a prescrição depende de uma leitura da lei, e em outra ainda caberia cobrar.`,
    ...distintos([...duvidosos.flat(), ...historias.flatMap(ressalvasDe)]),
  ];
}

export const baixaPorPrescricao: TipoDeAjuste<PedidoDeBaixa, void> = {
  codigo: 'prescricao',
  nome: 'Baixa por prescrição',
  permissao: BAIXAR_PRESCRITOS,
  exigeProcesso: true,
  sempreExigeAprovacao: true,
  async avaliar(act, pedido) {
    const abertos = await travarOsAbertos(act, pedido);
    const avisos = await conferirPrazos(act, abertos, pedido.aceitarDuvida);
    const debitos = abertos.map(({ debito }) => debito);
    await exigirDesbloqueados(act, debitos, 'cancelamento');
    await baixaPedida.run(act, { debitoIds: idsDe(debitos), avisos });
    const semSaldo = pedido.debitoIds.slice(abertos.length);
    const efeito = [
      `Extingue por prescrição ${resumoDe(abertos)}, e os seus acréscimos (CTN, art. 156, V).`,
      ...(semSaldo.length > 0 ? [`Fica de fora o que já não tem saldo: ${quantos(semSaldo)}.`] : []),
      ...avisos,
      'O que já foi pago não é devolvido. O que for pago daqui em diante vira crédito.',
    ];
    return { valor: principalDe(abertos), efeito, alvos: { debito: idsDe(debitos) } };
  },
  async aplicar(act, pedido, { id }) {
    const linhas = (await travarOsAbertos(act, pedido)).flatMap(({ saldo }) => saldo);
    await dispensar(act, id, 'extincao', linhas);
  },
  desfazer: revogacao(
    'Os débitos voltam ao saldo, com os acréscimos desde o vencimento. A contagem do prazo não muda.',
  ),
};

const aguardaBaixa = (debitoId: Sql): Sql => sql`${debitoId} in (
  select alvo_id from ajuste a join alvo_do_ajuste on ajuste_id = a.id
  where a.estado = 'pendente' and a.tipo = ${baixaPorPrescricao.codigo})`;

/** The next batch of the list: its largest debts that can be written off, and that no request is waiting on. */
export async function proximoLote(act: Act, filtro: FiltroDePrescricoes, aceitarDuvida: boolean): Promise<string[]> {
  const candidatos = sql`
    select id from prazo_de_prescricao t
    where ${condicaoDe(filtro, act.hoje)} and ${aceitarDuvida ? sql`t.ultimo_dia` : sql`t.ultimo_dia_na_duvida`} < ${act.hoje}
      and not ${bloqueadoPara(sql`t.id`, ['cancelamento'], act.hoje)} and not ${aguardaBaixa(sql`t.id`)}`;
  const lidos = idsDe(await act.query(sql`${candidatos} order by valor desc, id limit ${MAXIMO_POR_BAIXA}`));
  // The list may be a day old.
  await reapurarPrazos(act, idsDe(await travarDebitos(act, lidos)));
  const ids = idsDe(await act.query(sql`${candidatos} and id = any(${lidos}) order by id`));
  if (ids.length > 0) return ids;
  const nenhum =
    'Nenhum débito desta lista pode ser baixado: não prescreveram, estão bloqueados ou já aguardam aprovação.';
  throw new Recusa('OPERACAO_RECUSADA', nenhum, 'filtro');
}
