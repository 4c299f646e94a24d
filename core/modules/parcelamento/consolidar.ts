import { ID, Int } from 'type-graphql';
import { comparar, garantido, idsDe, type Centavos, type Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  loadAll,
  optional,
  output,
  sql,
  type Tx,
} from '../../platform/index.js';
import {
  atualizar,
  bloqueiosPorDebito,
  descreverDebito,
  emPalavras,
  faseDe,
  FaseEnum,
  impedimento,
  lancamentosDoContribuinte,
  quaisAguardamRevisao,
  reducoesDe,
  ResumoDaOrigem,
  resumoDaOrigemPorId,
  saldoPorDebito,
  totalDe,
  totalDoComponente,
  type Bloqueio,
  type Debito,
  type Linha,
  type Reducao,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { prescricoesDe } from '../prescricao/index.js';

@output('Um débito, com os seus acréscimos até hoje.', INHERITED)
export class DebitoConsolidado {
  @field(() => ID, 'O débito.')
  debitoId!: string;

  @field(() => String, 'Como as pessoas o chamam: `IPTU 2027, parcela 3 de 8`.')
  descricao!: string;

  @field(() => ResumoDaOrigem, 'Sobre o que foi lançado.')
  origem!: ResumoDaOrigem;

  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => Int, 'O ano a que se refere.')
  exercicio!: number;

  @field(() => DataScalar, 'O vencimento.')
  vencimento!: Data;

  @field(() => FaseEnum, 'Até onde a cobrança chegou.')
  fase!: Fase;

  @field(() => DinheiroScalar, 'O que resta do valor lançado.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção monetária.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'A multa de mora.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'Os juros de mora.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'Os honorários e as custas.')
  honorariosECustas!: Centavos;

  @field(() => DinheiroScalar, 'A soma.')
  total!: Centavos;

  @optional(() => String, 'Por que não pode entrar em um parcelamento.')
  impedimento!: string | null;

  /** For whom it was worked out. */
  contribuinteId!: string;
  origemId!: string;
  linhas!: readonly Linha[];
  /** What an auto's fine earns by being in an agreement with the other debts chosen. */
  reducao?: Reducao;
  acordosAnteriores!: number;
  exemplo!: boolean;
}

export const DE_OUTRA_PESSOA = 'Não é deste contribuinte.';

function porQueEstaPreso(bloqueios: readonly Bloqueio[], hoje: Data): string | undefined {
  const [bloqueio] = (['negociacao', 'guia', 'pagamento'] as const).flatMap(
    (efeito) => impedimento(bloqueios, efeito, hoje) ?? [],
  );
  return bloqueio && `${emPalavras(bloqueio).descricao}.`;
}

/** An amnesty with a deadline is for paying by then, and not for agreeing to pay later. */
const semAnistiaComPrazo = (debito: Debito): Debito => ({
  ...debito,
  concessoes: debito.concessoes.filter((concessao) => !(concessao.tipo === 'anistia' && concessao.ate)),
});

/** These debts today, oldest first, as if the agreement `substituiId` had just been rescinded. */
export async function consolidar(
  tx: Tx,
  contribuinteId: string,
  escolhidos: readonly Debito[],
  substituiId?: string | null,
): Promise<DebitoConsolidado[]> {
  const debitos = escolhidos.toSorted(
    (um, outro) => comparar(um.vencimento, outro.vencimento) || comparar(um.id, outro.id),
  );
  const [ids, regras, aRever] = [idsDe(debitos), await regrasDe(tx), new Set<string>()];
  const [saldoDe, bloqueiosDe] = [await loadAll(tx, saldoPorDebito, ids), await loadAll(tx, bloqueiosPorDebito, ids)];
  const origemDe = await loadAll(
    tx,
    resumoDaOrigemPorId,
    debitos.map(({ origemId }) => origemId),
  );
  const [prazos, reducoes] = [await prescricoesDe(tx, debitos), await reducoesDe(tx, debitos, 'parcelamento')];
  await quaisAguardamRevisao.run(tx, { ids, aRever });
  const fatos = await tx.query<{ ehDele: boolean; acordosAnteriores: number }>(sql`
    select d.lancamento_id = any(${lancamentosDoContribuinte(contribuinteId)}) as eh_dele,
      (select count(*)::int from debito_parcelado where debito_id = d.id) as acordos_anteriores
    from unnest(${ids}::uuid[]) with ordinality pedido (id, ordem) join debito d using (id) order by ordem`);

  return debitos.map((debito, indice) => {
    const { id, tributo, exercicio, vencimento, origemId } = debito;
    const { ehDele, acordosAnteriores } = garantido(fatos[indice]);
    const { linhas, encargos } = atualizar(regras, semAnistiaComPrazo(debito), saldoDe(id), tx.hoje);
    const porQueNao = () => {
      if (!ehDele) return DE_OUTRA_PESSOA;
      if (saldoDe(id).length === 0) return 'Já foi pago ou cancelado.';
      if (prazos[indice]?.prescrito) return 'Está prescrito, e nenhum acordo o faz renascer (CTN, art. 156, V).';
      if (aRever.has(id)) return 'O seu valor mudou, e a revisão aguarda o fim de um bloqueio ou de um parcelamento.';
      return porQueEstaPreso(
        bloqueiosDe(id).filter(({ vinculoId }) => !substituiId || vinculoId !== substituiId),
        tx.hoje,
      );
    };
    return {
      debitoId: id,
      descricao: descreverDebito(regras, debito),
      origem: origemDe(origemId),
      fase: faseDe(debito),
      principal: totalDoComponente(linhas, 'principal'),
      correcao: totalDoComponente(linhas, 'correcao'),
      multa: totalDoComponente(linhas, 'multa'),
      juros: totalDoComponente(linhas, 'juros'),
      honorariosECustas: totalDoComponente(linhas, 'honorarios') + totalDoComponente(linhas, 'custas'),
      total: totalDe(linhas),
      impedimento: porQueNao() ?? null,
      exemplo: encargos.exemplo,
      reducao: reducoes.get(id),
      tributo,
      exercicio,
      vencimento,
      contribuinteId,
      origemId,
      linhas,
      acordosAnteriores,
    };
  });
}
