import { ID } from 'type-graphql';
import { agrupar, comparar, type Centavos, type Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, loadAll, output, type Batch } from '../../platform/index.js';
import {
  atualizar,
  debitoPorId,
  descreverDebito,
  ResumoDaOrigem,
  resumoDaOrigemPorId,
  saldoPorDebito,
  totalDe,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { abatimentoDe, principalDe } from './plano.js';
import { prestacoesPorParcelamento } from './prestacao.js';

@output('Um débito como entrou em um parcelamento, e o que resta dele.', INHERITED)
export class DebitoParcelado {
  @field(() => ID, 'O débito.')
  debitoId!: string;

  @field(() => String, 'Como as pessoas o chamam: `IPTU 2027, parcela 3 de 8`.')
  descricao!: string;

  @field(() => ResumoDaOrigem, 'Sobre o que foi lançado.')
  origem!: ResumoDaOrigem;

  @field(() => DataScalar, 'O seu vencimento.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O principal que entrou no acordo.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'O mesmo, com os acréscimos até o dia do acordo.')
  consolidado!: Centavos;

  @field(() => DinheiroScalar, 'O que o acordo dispensa dos acréscimos.')
  desconto!: Centavos;

  @field(() => DinheiroScalar, 'O principal que o débito tem hoje.')
  saldo!: Centavos;

  @field(() => DinheiroScalar, 'O que ele custa hoje fora do acordo: é a isto que uma rescisão o devolve.')
  semOAcordo!: Centavos;
}

/** Oldest first. */
export const debitosPorParcelamento: Batch<string, DebitoParcelado[]> = async (tx, ids) => {
  const acordos = (await prestacoesPorParcelamento(tx, ids)).map((prestacoes) =>
    agrupar(
      prestacoes.flatMap(({ linhas }) => linhas),
      ({ debitoId }) => debitoId,
    ),
  );
  const debitoIds = acordos.flatMap((porDebito) => [...porDebito.keys()]);
  const [debitoDe, saldoDe] = [await loadAll(tx, debitoPorId, debitoIds), await loadAll(tx, saldoPorDebito, debitoIds)];
  const origemDe = await loadAll(
    tx,
    resumoDaOrigemPorId,
    debitoIds.map((id) => debitoDe(id).origemId),
  );
  const regras = await regrasDe(tx);
  return acordos.map((porDebito) =>
    [...porDebito]
      .map(([debitoId, linhas]) => {
        const [debito, saldo] = [debitoDe(debitoId), saldoDe(debitoId)];
        return {
          debitoId,
          descricao: descreverDebito(regras, debito),
          origem: origemDe(debito.origemId),
          vencimento: debito.vencimento,
          principal: principalDe(linhas),
          consolidado: totalDe(linhas) + abatimentoDe(linhas),
          desconto: abatimentoDe(linhas),
          saldo: totalDe(saldo),
          semOAcordo: saldo.length > 0 ? totalDe(atualizar(regras, debito, saldo, tx.hoje).linhas) : 0n,
        };
      })
      .sort((um, outro) => comparar(um.vencimento, outro.vencimento)),
  );
};
