import {
  distintos,
  entradaInvalida,
  formatarData,
  formatarReais,
  somar,
  somarMeses,
  type Data,
} from '../../../kernel/index.js';
import { conceder, encargosDe, faseDe, totalDe } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import {
  exigirNegociaveis,
  GUIAS_PERDEM_O_EFEITO,
  principalDe,
  recusarDebito,
  resumoDe,
  travarAbertos,
  type SobreDebitos,
} from './abertos.js';
import { revogacao } from './concessoes.js';

export const PRORROGAR = 'debitos.prorrogar';

/** Not law: it catches a mistyped year. */
const MESES_NO_MAXIMO = 60;

export interface PedidoDeProrrogacao extends SobreDebitos {
  readonly vencimento: Data;
}

export const prorrogacao: TipoDeAjuste<PedidoDeProrrogacao, void> = {
  codigo: 'prorrogacao',
  nome: 'Prorrogação de vencimento',
  permissao: PRORROGAR,
  async avaliar(act, pedido) {
    const abertos = await travarAbertos(act, pedido);
    await exigirNegociaveis(act, abertos);
    const [regras, { vencimento }, limite] = [await regrasDe(act), pedido, somarMeses(act.hoje, MESES_NO_MAXIMO)];
    if (vencimento > limite) throw entradaInvalida('vencimento', `Use uma data até ${formatarData(limite)}.`);

    const aMenos = somar(abertos, ({ debito, saldo }) => {
      if (faseDe(debito) !== 'exercicio')
        throw recusarDebito(regras, debito, 'está inscrito em dívida ativa. Estorne a inscrição antes de prorrogá-lo.');
      if (vencimento <= debito.vencimento) {
        const causa = `vence em ${formatarData(debito.vencimento)}. Use uma data posterior.`;
        throw recusarDebito(regras, debito, causa, 'vencimento');
      }
      const hojeCom = (vencimentoOriginal: Data) =>
        encargosDe(regras, { ...debito, vencimentoOriginal }, totalDe(saldo), act.hoje).total;
      return hojeCom(debito.vencimentoOriginal) - hojeCom(vencimento);
    });
    const efeito = [
      `Passa para ${formatarData(vencimento)} o vencimento de ${resumoDe(abertos)}.`,
      aMenos > 0n
        ? `Os acréscimos contam da nova data: hoje, são ${formatarReais(aMenos)} a menos.`
        : 'Os acréscimos contam da nova data.',
      GUIAS_PERDEM_O_EFEITO,
    ];
    return { valor: principalDe(abertos), efeito, alvos: { debito: pedido.debitoIds } };
  },
  aplicar: (act, { debitoIds, vencimento }, { id }) =>
    conceder(
      act,
      id,
      distintos(debitoIds).map((debitoId) => ({ debitoId, tipo: 'prorrogacao', vencimento })),
    ),
  desfazer: revogacao('O vencimento volta a ser o anterior, e as guias emitidas com a nova data perdem o efeito.'),
};
