import { encontrado, entradaInvalida, formatarData, lerMotivo, lerTexto, Recusa } from '../../kernel/index.js';
import type { Indice } from '../../legislacao/index.js';
import { takeTurn, type Act } from '../../platform/index.js';
import { julgarAumento, type Veredito } from './aumento.js';
import { parametroDe, prepararMudanca, TAMANHO_DO_FUNDAMENTO, type NovoValor } from './mudanca.js';
import { Vigencia } from './parametros.entity.js';
import { comValor, regrasDe } from './regras.js';

export interface PedidoDeValor extends NovoValor {
  fundamento: string;
  motivo?: string | null;
  cienteDaAnterioridade?: boolean | null;
}

const darBaixa = (act: Act, vigencia: Vigencia, baixa: Vigencia['baixa']) =>
  Object.assign(vigencia, { baixa, atoDaBaixaId: act.atoId });

/** The warning that the author accepted, if there was one. */
function ressalvaDe({ aumenta, anterioridade }: Veredito, pedido: PedidoDeValor): string | null {
  if (!aumenta) return null;
  if (!anterioridade)
    throw entradaInvalida('publicadaEm', 'Esta mudança aumenta um tributo. Informe quando a norma foi publicada.');
  const ressalva = anterioridade.violacoes.map(({ mensagem }) => mensagem).join(' ');
  if (!ressalva || pedido.cienteDaAnterioridade) return ressalva || null;
  const saida = `Comece em ${formatarData(anterioridade.podeComecarEm)} ou depois, ou declare-se ciente.`;
  throw new Recusa('OPERACAO_RECUSADA', `${ressalva} ${saida}`, 'cienteDaAnterioridade');
}

/** Enters a dated value. The one that it replaces stays on record. */
export async function definirParametro(act: Act, pedido: PedidoDeValor): Promise<Vigencia> {
  const { publicadaEm = null } = pedido;
  await takeTurn(act, 'parametros');
  const regras = await regrasDe(act);
  const parametro = parametroDe(regras, pedido.parametro);
  // The act may have read the law before its turn, or changed it since.
  const atuais = await act.em.find(Vigencia, { parametro: parametro.codigo, baixa: null });
  const mudanca = prepararMudanca(regras.com(parametro, atuais.map(comValor)), pedido, act.hoje);

  lerTexto('fundamento', 'Fundamento legal', pedido.fundamento, TAMANHO_DO_FUNDAMENTO);
  if (publicadaEm && publicadaEm > act.hoje)
    throw entradaInvalida('publicadaEm', 'A publicação não pode estar no futuro. Salve o valor depois dela.');
  if (mudanca.retroativa) {
    if (!pedido.motivo?.trim())
      throw entradaInvalida(
        'motivo',
        `Este valor muda o que vale desde ${formatarData(pedido.inicio)}. Informe o motivo.`,
      );
    lerMotivo(pedido.motivo);
  }
  const veredito = await julgarAumento(act, mudanca, pedido);
  const ressalva = ressalvaDe(veredito, pedido);

  const substituida = atuais.find(({ id }) => id === mudanca.substituida?.id);
  if (substituida) darBaixa(act, substituida, 'substituida');
  return act.em.create(Vigencia, {
    ...mudanca.nova,
    valor: JSON.stringify(mudanca.nova.valor),
    publicadaEm,
    indexador: veredito.indexacao?.cobreOAumento ? (pedido.indexador as Indice) : null,
    ressalva,
    atoId: act.atoId,
  });
}

/** Takes back a value that has not begun. The one before it goes on. */
export async function retirarVigencia(act: Act, pedido: { id: string; motivo: string }): Promise<Vigencia> {
  await takeTurn(act, 'parametros');
  const vigencia = encontrado(await act.em.findOne(Vigencia, { id: pedido.id }), 'a vigência', 'id');
  lerMotivo(pedido.motivo);
  if (vigencia.baixa) throw new Recusa('OPERACAO_RECUSADA', 'Este valor já foi substituído ou retirado.', 'id');
  if (vigencia.inicio <= act.hoje) {
    const mensagem = `Este valor vale desde ${formatarData(vigencia.inicio)}. Para corrigi-lo, informe outro com o mesmo início.`;
    throw new Recusa('OPERACAO_RECUSADA', mensagem, 'id');
  }
  return darBaixa(act, vigencia, 'retirada');
}
