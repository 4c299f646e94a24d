import {
  comparar,
  Decimal,
  deslocarMes,
  entradaInvalida,
  formatarData,
  garantido,
  lerCampo,
  lerMotivo,
  mesDe,
  Recusa,
  tentar,
} from '../../kernel/index.js';
import type { Indice, MesDeIndice } from '../../legislacao/index.js';
import { newId, recordChanges, sql, takeTurn, type Act } from '../../platform/index.js';
import { regrasDe } from './regras.js';

const VARIACAO = {
  nome: 'meses',
  rotulo: 'Variação',
  tipo: 'decimal',
  minimo: '-20',
  maximo: '100',
  obrigatorio: true,
} as const;

export interface PedidoDeIndice {
  indice: string;
  meses: readonly MesDeIndice[];
  motivo?: string | null;
}

const recusar = (mensagem: string) => entradaInvalida('meses', mensagem);

function lerVariacao({ mes, variacao }: MesDeIndice): string {
  const lida = tentar(() => garantido(lerCampo(VARIACAO, variacao)));
  if (lida instanceof Recusa) throw recusar(`${formatarData(mes)}: ${lida.message}`);
  return lida;
}

/** The trail also shows what a corrected month was when it came with the product. */
async function gravarMes(act: Act, indice: Indice, { mes, variacao }: MesDeIndice, anterior?: string): Promise<void> {
  const { id } = await act.one<{ id: string }>(sql`
    insert into indice_mensal (id, indice, mes, variacao) values (${newId()}, ${indice}, ${mes}, ${variacao})
    on conflict (tenant_id, indice, mes) do update set variacao = excluded.variacao returning id`);
  const antes = anterior === undefined ? null : { indice, mes, variacao: anterior };
  await recordChanges(act, [{ assunto: 'indice_mensal', assuntoId: id, antes, depois: { indice, mes, variacao } }]);
}

/** Adds the next months of a series, or corrects some that it has. A month given again as it is changes nothing. */
export async function informarIndice(act: Act, pedido: PedidoDeIndice): Promise<void> {
  await takeTurn(act, 'indices');
  const indice = pedido.indice as Indice;
  const serie = (await regrasDe(act)).serie(indice);
  const conhecidos = new Map(serie.meses.map(({ mes, variacao }) => [mes, variacao]));
  const primeiro = garantido(serie.meses[0]).mes;
  if (pedido.meses.length === 0) throw recusar('Informe ao menos um mês.');

  const meses = pedido.meses.toSorted((a, b) => comparar(a.mes, b.mes));
  for (const [posicao, informado] of meses.entries()) {
    const { mes } = informado;
    const [nome, anterior] = [formatarData(mes), conhecidos.get(mes)];
    if (mes === meses[posicao - 1]?.mes) throw recusar(`O mês ${nome} aparece duas vezes. Deixe uma só.`);
    if (mes >= mesDe(act.hoje)) throw recusar(`O mês ${nome} ainda não terminou.`);
    if (mes < primeiro) throw recusar(`A série começa em ${formatarData(primeiro)}.`);
    if (anterior === undefined && !conhecidos.has(deslocarMes(mes, -1))) {
      const proximo = deslocarMes(garantido([...conhecidos.keys()].at(-1)), 1);
      throw recusar(`A série ficaria com uma lacuna. Informe também ${formatarData(proximo)}.`);
    }

    const variacao = lerVariacao(informado);
    if (anterior !== undefined) {
      if (Decimal.de(anterior).igualA(variacao)) continue;
      if (!pedido.motivo?.trim())
        throw entradaInvalida(
          'motivo',
          `O mês ${nome} já consta com ${Decimal.de(anterior).formatar(2)}%. Informe o motivo da correção.`,
        );
      lerMotivo(pedido.motivo);
    }
    conhecidos.set(mes, variacao);
    await gravarMes(act, indice, { mes, variacao }, anterior);
  }
}
