import { agrupar, deslocarMes, garantido, somar, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import { primeiroDiaDe, ultimoDiaDe } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { apurarDebito, type Parte } from './apurar-debito.js';
import type { BaixaDaDivida } from './baixa.js';
import { BAIXAS, chavesDe, PAGOS, SITUACOES, type LinhaDoMes, type TipoDeBaixa } from './itens.js';
import { inscritosEm } from './ler-inscritos.js';

export interface MesApurado {
  readonly mes: Mes;
  readonly dia: Data;
  readonly exemplo: boolean;
  readonly linhas: readonly LinhaDoMes[];
  readonly baixas: readonly Omit<BaixaDaDivida, 'id'>[];
  readonly devedores: readonly { contribuinteId: string; valor: Centavos; debitos: number }[];
}

class Somas {
  private readonly porChave = new Map<string, LinhaDoMes>();

  get linhas(): LinhaDoMes[] {
    return [...this.porChave.values()].filter(({ principal, acrescimos }) => principal !== 0n || acrescimos !== 0n);
  }

  somar({ mes, natureza, receita, exercicio, item, principal, acrescimos }: LinhaDoMes): void {
    const chave = `${natureza} ${receita} ${exercicio} ${item}`;
    const soma = this.porChave.get(chave) ?? { mes, natureza, receita, exercicio, item, principal: 0n, acrescimos: 0n };
    soma.principal += principal;
    soma.acrescimos += acrescimos;
    this.porChave.set(chave, soma);
  }
}

/** Charges are never in the ledger until an act fixes them, so their growth is what the other items leave unexplained. */
function comOAtualizado(somas: Somas, mes: Mes, abertura: readonly LinhaDoMes[]): LinhaDoMes[] {
  for (const linha of [...abertura, ...somas.linhas].filter(({ item }) => item !== 'honorarios')) {
    const jaEstava = linha.mes !== mes || linha.item === 'inscrito';
    const acrescimos = jaEstava ? -linha.acrescimos : linha.acrescimos;
    somas.somar({ ...linha, mes, item: 'atualizado', principal: 0n, acrescimos });
  }
  return somas.linhas;
}

/** One for each day and kind. A day's honorários go with the payment that brought them. */
function baixasDe(partes: readonly Parte[]) {
  return [...agrupar(partes, ({ dia }) => dia)].flatMap(([dia, doDia]) => {
    const porItem = agrupar(doDia, ({ item }) => item);
    const pago = chavesDe(PAGOS).find((tipo) => porItem.has(tipo)) ?? 'pagamento';
    const somaDe = (item: Parte['item'], campo: 'principal' | 'acrescimos') =>
      somar(porItem.get(item) ?? [], (parte) => parte[campo]);
    return chavesDe(BAIXAS)
      .map((tipo: TipoDeBaixa) => ({
        dia,
        tipo,
        principal: somaDe(tipo, 'principal'),
        acrescimos: somaDe(tipo, 'acrescimos'),
        honorarios: tipo === pago ? somaDe('honorarios', 'acrescimos') : 0n,
      }))
      .filter(({ principal, acrescimos, honorarios }) => principal !== 0n || acrescimos !== 0n || honorarios !== 0n);
  });
}

/** The month before it must be stored. One that has not ended bears charges up to today. */
export async function apurarMes(tx: Tx, mes: Mes): Promise<MesApurado> {
  const [regras, fim] = [await regrasDe(tx), ultimoDiaDe(mes)];
  const dia = fim < tx.hoje ? fim : tx.hoje;
  const somas = new Somas();
  const baixas: Omit<BaixaDaDivida, 'id'>[] = [];
  const devedores = new Map<string, MesApurado['devedores'][number]>();
  let exemplo = false;

  for await (const inscrito of inscritosEm(tx, { inicio: primeiroDiaDe(mes), fim })) {
    const { id: inscricaoId, contribuinteId, natureza } = inscrito.termo;
    const { id: debitoId, exercicio, tributo } = inscrito.debito;
    const apurado = apurarDebito(regras, inscrito, dia);
    exemplo ||= apurado.exemplo || inscrito.termo.exemplo;
    for (const parte of [...apurado.entradas, ...apurado.baixas, ...apurado.estoque])
      somas.somar({ mes, natureza, exercicio, ...parte });
    for (const baixa of baixasDe(apurado.baixas))
      baixas.push({ debitoId, inscricaoId, contribuinteId, natureza, tributo, exercicio, ...baixa });
    if (apurado.estoque.length === 0) continue;
    if (!devedores.has(contribuinteId)) devedores.set(contribuinteId, { contribuinteId, valor: 0n, debitos: 0 });
    const devedor = garantido(devedores.get(contribuinteId));
    devedor.valor += somar(apurado.estoque, ({ principal, acrescimos }) => principal + acrescimos);
    devedor.debitos += 1;
  }

  const abertura = await tx.query<LinhaDoMes>(
    sql`select * from linha_do_estoque where mes = ${deslocarMes(mes, -1)} and item = any(${chavesDe(SITUACOES)})`,
  );
  return {
    mes,
    dia,
    exemplo,
    linhas: comOAtualizado(somas, mes, abertura),
    baixas,
    devedores: [...devedores.values()],
  };
}
