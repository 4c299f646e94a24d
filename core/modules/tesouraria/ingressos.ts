import {
  anoDe,
  encontrado,
  entradaInvalida,
  formatarData,
  formatarReais,
  garantido,
  lerMotivo,
  lerTexto,
  Recusa,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { insertRows, recordChanges, sql, takeTurn, type Act } from '../../platform/index.js';
import { receberPagamentos } from '../arrecadacao/index.js';
import { convenioPorId } from '../guias/index.js';
import { receitaPorCodigo } from '../parametros/index.js';

export interface PedidoDeIngresso {
  receita: string;
  valor: Centavos;
  recebidoEm: Data;
  documento: string;
  motivo: string;
  convenioId?: string | null;
}

async function conferir(act: Act, { receita: codigo, valor, recebidoEm, convenioId, motivo }: PedidoDeIngresso) {
  if (convenioId) encontrado((await convenioPorId(act, [convenioId]))[0], 'o convênio', 'convenioId');
  const receita = encontrado((await receitaPorCodigo(act, [codigo]))[0], 'a receita', 'receita');
  if (!receita.propria)
    throw entradaInvalida('receita', `"${receita.nome}" se paga por guia, para que o débito seja baixado.`);
  if (valor <= 0n) throw entradaInvalida('valor', 'O valor deve ser maior que zero.');
  if (recebidoEm > act.hoje) throw entradaInvalida('recebidoEm', 'Esse dia ainda não chegou.');
  if (anoDe(recebidoEm) < anoDe(act.hoje) - 1)
    throw entradaInvalida('recebidoEm', 'Confira o ano: só se lança o que entrou neste ano ou no anterior.');
  lerMotivo(motivo);
  return receita;
}

/** Money that comes with no guia and in no bank file, such as a transfer from the Union or a deposit held for others. */
export async function lancarIngresso(act: Act, pedido: PedidoDeIngresso): Promise<string> {
  const { codigo: receita, nome } = await conferir(act, pedido);
  const { valor, recebidoEm, convenioId = null } = pedido;
  const documento = lerTexto('documento', 'Documento', pedido.documento, 60);

  await takeTurn(act, 'ingressos');
  const igual = await act.first(sql`
    select from ingresso i join pagamento p on p.id = i.id
    where i.receita = ${receita} and p.valor = ${valor} and p.pago_em = ${recebidoEm}
      and lower(p.referencia) = lower(${documento}) and p.estorno_id is null`);
  if (igual) {
    const qual = `${formatarReais(valor)} de "${nome}" em ${formatarData(recebidoEm)}`;
    throw new Recusa('CONFLITO', `Este documento já foi lançado, com ${qual}.`, 'documento');
  }

  const [baixa] = await receberPagamentos(act, [
    {
      ...{ origem: 'manual', canal: 'tesouraria', referencia: documento, convenioId, valor },
      ...{ pagoEm: recebidoEm, creditadoEm: recebidoEm, receitas: [[receita, 'principal', String(valor)]] },
    },
  ]);
  const { id } = garantido(baixa).pagamento;
  await insertRows(act, 'ingresso', [{ id, receita, atoId: act.atoId }]);
  const depois = { receita: nome, valor, recebidoEm, documento };
  await recordChanges(act, [{ assunto: 'ingresso', assuntoId: id, antes: null, depois }]);
  return id;
}
