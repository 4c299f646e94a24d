import {
  anoDe,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  lerTexto,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { DESDE_O_REAL, memoriaDeclarada } from '../../legislacao/index.js';
import { insertRows, loadAll, newId, rowBy, takeNumbers, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import type { EspecieDeOrigem } from '../debitos/index.js';
import { notificar, relancar, type MeioDeNotificacao } from '../lancamentos/index.js';
import { receitaPorCodigo } from '../parametros/index.js';

export const SEQUENCIA_DOS_CREDITOS = 'credito_nao_tributario';

interface CreditoNaoTributario {
  readonly numero: bigint;
  readonly contribuinteId: string;
  readonly descricao: string;
}

export const origemNaoTributaria: EspecieDeOrigem<CreditoNaoTributario> = {
  tipo: 'credito_nao_tributario',
  nome: 'Crédito não tributário',
  porId: rowBy<CreditoNaoTributario>('credito_nao_tributario'),
  resumir: ({ numero, descricao }) => ({ numero: String(numero), descricao }),
  async paraImpressos(tx, creditos) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      creditos.map(({ contribuinteId }) => contribuinteId),
    );
    return creditos.map(({ numero, descricao, contribuinteId }) => ({
      referencia: { rotulo: 'Crédito não tributário', valor: `nº ${numero}` },
      local: descricao,
      titular: pessoaDe(contribuinteId),
      entrega: pessoaDe(contribuinteId).enderecos[0],
    }));
  },
};

export interface PedidoDeCredito {
  readonly contribuinteId: string;
  readonly receita: string;
  readonly descricao: string;
  readonly valor: Centavos;
  readonly vencimento: Data;
  readonly processo: string;
  readonly fundamento: string;
  readonly notificadoEm: Data;
  readonly meio: MeioDeNotificacao;
}

async function conferir(
  act: Act,
  { receita: codigo, valor, vencimento, notificadoEm }: PedidoDeCredito,
): Promise<void> {
  const receita = encontrado((await receitaPorCodigo(act, [codigo]))[0], 'a receita', 'receita');
  if (!receita.propria || receita.especie !== 'outra') {
    const saida = 'Use uma receita própria da espécie "outra", que se cria em Tributos e receitas.';
    throw entradaInvalida('receita', `"${receita.nome}" não é uma receita não tributária. ${saida}`);
  }
  if (valor <= 0n) throw entradaInvalida('valor', 'O valor deve ser maior que zero.');
  if (notificadoEm > act.hoje || notificadoEm < DESDE_O_REAL)
    throw entradaInvalida('notificadoEm', `A notificação deve ter data entre ${formatarData(DESDE_O_REAL)} e hoje.`);
  if (vencimento < notificadoEm)
    throw entradaInvalida('vencimento', 'O vencimento não pode ser anterior à notificação.');
}

/** A fine or a reimbursement that another process fixed. Gives its lançamento, which is then collected like any other. */
export async function registrarCreditoNaoTributario(act: Act, pedido: PedidoDeCredito): Promise<string> {
  const { receita, valor, vencimento, notificadoEm, meio } = pedido;
  const pessoa = encontrado(
    (await contribuintePorId(act, [pedido.contribuinteId]))[0],
    'o contribuinte',
    'contribuinteId',
  );
  await conferir(act, pedido);
  const descricao = lerTexto('descricao', 'Descrição', pedido.descricao, 120);
  const processo = lerTexto('processo', 'Processo', pedido.processo, 60);
  const fundamento = lerTexto('fundamento', 'Fundamento legal', pedido.fundamento, 500);

  const [id, numero] = [newId(), await takeNumbers(act, SEQUENCIA_DOS_CREDITOS)];
  await insertRows(act, 'credito_nao_tributario', [
    { id, numero, descricao, contribuinteId: pessoa.id, atoId: act.atoId },
  ]);
  // Not `lancar`: the CTN's time limit for assessing is for taxes.
  const lancamentoIds = await relancar(act, [
    {
      tributo: receita,
      exercicio: anoDe(notificadoEm),
      fatoGerador: notificadoEm,
      origemTipo: origemNaoTributaria.tipo,
      origemId: id,
      baseDeCalculo: 0n,
      imposto: 0n,
      total: valor,
      exemplo: false,
      descontos: null,
      beneficio: null,
      memoria: memoriaDeclarada(
        `Valor apurado no processo ${processo}`,
        { Descrição: descricao, 'Fundamento legal': fundamento },
        valor,
      ),
      parcelas: [{ numero: 1, vencimento, valor, receitas: [{ receita, valor }] }],
      responsaveis: [{ contribuinteId: pessoa.id, papel: 'contribuinte', inicio: notificadoEm }],
    },
  ]);
  const lancamentoId = garantido(lancamentoIds[0]);
  await notificar(act, lancamentoIds, { meio, data: notificadoEm });
  await insertRows(act, 'instrucao_do_lancamento', [{ lancamentoId, processo, fundamento }]);
  return lancamentoId;
}
