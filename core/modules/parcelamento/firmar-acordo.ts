import { anoDe, comparar, idsDe } from '../../kernel/index.js';
import { insertRows, loadAll, newId, takeNumbers, type Act, type Tx } from '../../platform/index.js';
import { atualizar, saldoPorDebito, type Debito } from '../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { registrarMarcos } from '../prescricao/index.js';
import { numeroDoParcelamento, type LinhaGuardada, type Parcelamento } from './parcelamento.js';
import { comOsDescontos, type LinhaDoAcordo, type PrestacaoPlanejada, type Termos } from './plano.js';
import { prender } from './vigencia.js';

/** Each debt's lines today, after the discounts, oldest debt first. */
export async function consolidar(
  tx: Tx,
  debitos: readonly Debito[],
  termos: Pick<Termos, 'descontos'>,
): Promise<LinhaDoAcordo[][]> {
  const [regras, saldoDe] = [await regrasDe(tx), await loadAll(tx, saldoPorDebito, idsDe(debitos))];
  return debitos
    .toSorted((um, outro) => comparar(um.vencimento, outro.vencimento) || comparar(um.id, outro.id))
    .map((debito) => comOsDescontos(atualizar(regras, debito, saldoDe(debito.id), tx.hoje).linhas, termos));
}

export interface Acordo {
  readonly contribuinteId: string;
  readonly debitoIds: readonly string[];
  readonly termos: Termos;
  readonly plano: readonly PrestacaoPlanejada[];
}

/** Records a plan that was made, and checked, under the locks of its debts. */
export async function firmarAcordo(
  act: Act,
  { contribuinteId, debitoIds, termos, plano }: Acordo,
): Promise<Parcelamento> {
  const [id, ano] = [newId(), anoDe(act.hoje)];
  const numero = await takeNumbers(act, `parcelamento:${ano}`);
  const parcelamento = {
    id,
    ano,
    numero,
    contribuinteId,
    termos,
    firmadoEm: act.hoje,
    quitadoEm: null,
    rescindidoEm: null,
  };
  await insertRows(act, 'parcelamento', [{ ...parcelamento, atoId: act.atoId }]);
  await insertRows(
    act,
    'debito_parcelado',
    debitoIds.map((debitoId) => ({ debitoId, parcelamentoId: id })),
  );
  await insertRows(
    act,
    'prestacao',
    plano.map(({ linhas, ...prestacao }) => ({
      id: newId(),
      parcelamentoId: id,
      ...prestacao,
      linhas: linhas.map((linha): LinhaGuardada => [
        linha.debitoId,
        linha.receita,
        linha.componente,
        String(linha.valor),
        String(linha.abatimento),
      ]),
    })),
  );
  await retirarCobrancasDosDebitos(act, debitoIds, 'Os débitos da guia foram parcelados.');
  await prender(act, parcelamento, debitoIds, termos.suspendeDesde === 'assinatura');
  const referencia = `Parcelamento nº ${numeroDoParcelamento(parcelamento)}`;
  await registrarMarcos(act, [
    { debitoIds, causa: 'pedido_de_parcelamento', dia: act.hoje, referencia, vinculoId: id },
  ]);
  return parcelamento;
}
