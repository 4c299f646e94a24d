import { Ctx, ID, Resolver } from 'type-graphql';
import { distintos, encontrado, exigirSomenteUm } from '../../kernel/index.js';
import { input, inputArg, mutation, optional, type Context } from '../../platform/index.js';
import { AjustePayload, PedidoDeAjuste, proporAjuste, responderProposta } from '../ajustes/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { baixaPorPrescricao, MAXIMO_POR_BAIXA, proximoLote } from './baixa.js';
import { FiltroDePrescricoes } from './lista/filtro.js';

@input('Débitos prescritos, pelos `debitoIds` ou por um `filtro`. Exige o `processo`.')
class BaixarPorPrescricaoInput extends PedidoDeAjuste {
  @optional(() => [ID], `Os débitos, até ${MAXIMO_POR_BAIXA}.`)
  debitoIds?: string[] | null;

  @optional(
    () => FiltroDePrescricoes,
    `Toma os ${MAXIMO_POR_BAIXA} maiores de \`prescricoes\` que podem ser baixados e não aguardam aprovação.`,
  )
  filtro?: FiltroDePrescricoes | null;

  @optional(() => Boolean, 'Admite os que só prescreveram em uma leitura da lei. O ajuste diz qual é a dúvida.')
  aceitarDuvida?: boolean | null;
}

@Resolver()
export class BaixaResolver {
  @mutation(
    () => AjustePayload,
    baixaPorPrescricao.permissao,
    'Pede a extinção de débitos prescritos, que sempre espera a aprovação de outra pessoa.',
  )
  baixarPorPrescricao(
    @Ctx() context: Context,
    @inputArg(() => BaixarPorPrescricaoInput) pedido: BaixarPorPrescricaoInput,
  ) {
    const { debitoIds, filtro } = pedido;
    const aceitarDuvida = pedido.aceitarDuvida ?? false;
    exigirSomenteUm({ debitoIds, filtro });
    return responderProposta(context, 'baixarPorPrescricao', pedido, async (act) => {
      if (filtro?.contribuinteId)
        encontrado((await contribuintePorId(act, [filtro.contribuinteId]))[0], 'o contribuinte', 'filtro');
      const ids = filtro ? await proximoLote(act, filtro, aceitarDuvida) : distintos(debitoIds ?? []).sort();
      return proporAjuste(act, baixaPorPrescricao, { debitoIds: ids, aceitarDuvida });
    });
  }
}
