// What a chief does with points: enter some by hand, and close a month.
import {
  Decimal,
  encontrado,
  entradaInvalida,
  formatarData,
  lerMotivo,
  mesDe,
  Recusa,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import { pontosEm } from '../../legislacao/index.js';
import { created, emit, insertRows, newId, recordChanges, sql, takeTurn, type Act } from '../../platform/index.js';
import { servidorPorId } from '../processos/index.js';
import { atividadesDe, emCentesimos, emPontos, totaisDoMes, type Ponto } from './ponto.js';

const MAXIMO_DE_PONTOS = 100_000;
const MAXIMO_DE_VEZES = 31;

export interface PedidoDePontos {
  readonly servidorId: string;
  readonly dia: Data;
  readonly atividade?: string | null;
  readonly quantidade?: number | null;
  readonly pontos?: string | null;
  readonly motivo: string;
}

async function exigirAberto(act: Act, mes: Mes, campo: string): Promise<void> {
  await takeTurn(act, `pontos:${mes}`);
  if (await act.first(sql`select from fechamento_de_pontos where mes = ${mes}`))
    throw new Recusa(
      'CONFLITO',
      `${formatarData(mes)} já foi fechado. Corrija-o com um lançamento em um mês aberto.`,
      campo,
    );
}

type Valor = Pick<Ponto, 'valor' | 'atividade' | 'descricao' | 'exemplo'>;

function ajusteDe(pontos: string): Valor {
  const valor = Decimal.de(pontos);
  if (
    valor.ehZero() ||
    !valor.arredondar().igualA(valor) ||
    valor.maiorQue(MAXIMO_DE_PONTOS) ||
    valor.menorQue(-MAXIMO_DE_PONTOS)
  )
    throw entradaInvalida(
      'pontos',
      'Informe até 100.000 pontos, a somar ou a tirar, com no máximo duas casas decimais.',
    );
  return { valor: emCentesimos(pontos), atividade: null, descricao: 'Ajuste', exemplo: false };
}

async function daAtividade(act: Act, { atividade: codigo, quantidade, dia }: PedidoDePontos): Promise<Valor> {
  const atividade = encontrado(
    (await atividadesDe(act)).find((uma) => uma.codigo === codigo),
    'essa atividade',
    'atividade',
  );
  const [{ nome }, vigente, vezes] = [atividade, pontosEm(atividade, dia), quantidade ?? 1];
  if (atividade.andamento) throw entradaInvalida('atividade', `"${nome}" pontua sozinha, quando é feita no processo.`);
  if (!vigente) throw entradaInvalida('dia', `"${nome}" não vale pontos em ${formatarData(dia)}.`);
  if (vezes < 1 || vezes > MAXIMO_DE_VEZES) throw entradaInvalida('quantidade', `Informe de 1 a ${MAXIMO_DE_VEZES}.`);
  const descricao = vezes === 1 ? nome : `${nome} (${vezes} vezes)`;
  return {
    valor: emCentesimos(vigente.valor) * BigInt(vezes),
    atividade: atividade.codigo,
    descricao,
    exemplo: vigente.exemplo,
  };
}

export async function lancarPontos(act: Act, pedido: PedidoDePontos): Promise<void> {
  const { dia, pontos, atividade } = pedido;
  const { id: servidorId } = encontrado((await servidorPorId(act, [pedido.servidorId]))[0], 'o servidor', 'servidorId');
  lerMotivo(pedido.motivo);
  if (servidorId === act.actor.id)
    throw new Recusa('OPERACAO_RECUSADA', 'Ninguém lança pontos para si mesmo.', 'servidorId');
  if (dia > act.hoje) throw entradaInvalida('dia', 'O dia não pode ser futuro.');
  if (Boolean(pontos) === Boolean(atividade))
    throw entradaInvalida('pontos', 'Informe uma atividade, ou os pontos de um ajuste.');
  const valor = pontos ? ajusteDe(pontos) : await daAtividade(act, pedido);
  await exigirAberto(act, mesDe(dia), 'dia');
  const id = newId();
  const ponto: Ponto = {
    id,
    servidorId,
    dia,
    ...valor,
    inteiro: valor.valor,
    atoId: act.atoId,
    processoId: null,
    andamentoId: null,
  };
  await insertRows(act, 'ponto', [ponto]);
  await recordChanges(act, [
    created('ponto', { id, servidorId, dia, descricao: valor.descricao, pontos: emPontos(valor.valor) }),
  ]);
}

/** Only a month that is over, since andamentos earn points on their own day. */
export async function fecharProdutividade(act: Act, mes: Mes): Promise<void> {
  if (mes >= mesDe(act.hoje)) throw entradaInvalida('mes', 'Só se fecha um mês que já terminou.');
  await exigirAberto(act, mes, 'mes');
  const id = newId();
  await act.query(sql`
    insert into fechamento_de_pontos (id, ato_id, fechado_em, mes, totais)
    values (${id}, ${act.atoId}, ${act.hoje}, ${mes}, ${totaisDoMes(sql`${mes}::text`)})`);
  await recordChanges(act, [created('fechamento_de_pontos', { id, mes })]);
  await emit(act, 'produtividade.fechada', [{ mes }]);
}
