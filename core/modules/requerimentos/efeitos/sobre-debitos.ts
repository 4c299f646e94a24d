import { idsDe, Recusa, type Data } from '../../../kernel/index.js';
import type { PerguntaDeclarada } from '../../../legislacao/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { anistia, prorrogacao, remissao, suspensao } from '../../ajustes/index.js';
import { compensacao } from '../../arrecadacao/index.js';
import {
  CAUSAS_DE_SUSPENSAO,
  lancamentosDoContribuinte,
  temSaldo,
  type CausaDeSuspensao,
} from '../../debitos/index.js';
import type { Processo } from '../../processos/index.js';
import { COMO_NO_PEDIDO, efeitoPorAjuste, escolhida, interessadoDe } from './por-ajuste.js';

/** Without the CTN's items, which mean nothing to an applicant. */
const CAUSAS = Object.fromEntries(
  Object.entries(CAUSAS_DE_SUSPENSAO).map(([causa, texto]) => [causa, texto.replace(/ \(.*$/, '')]),
) as Record<CausaDeSuspensao, string>;

export const CAUSA = {
  nome: 'causa',
  rotulo: 'Causa da suspensão',
  tipo: 'opcao',
  opcoes: Object.values(CAUSAS),
} satisfies PerguntaDeclarada;

const FUNDAMENTO: PerguntaDeclarada = {
  nome: 'fundamento',
  rotulo: 'Lei que o autoriza',
  tipo: 'texto',
  obrigatoria: true,
};
const PERCENTUAL: PerguntaDeclarada = {
  nome: 'percentual',
  rotulo: 'Percentual perdoado',
  tipo: 'numero',
  obrigatoria: true,
};

const data = (resposta?: string) => (resposta as Data | undefined) ?? null;

/** One that was paid, or passed to somebody else, while the case went on does not hold up the others. */
async function debitosDe(act: Act, processo: Processo): Promise<string[]> {
  const abertos = await act.query<{ id: string }>(sql`
    select d.id from debito_do_processo x join debito d on d.id = x.debito_id
    where x.processo_id = ${processo.id} and ${temSaldo(sql`d.id`)}
      and d.lancamento_id = any(${lancamentosDoContribuinte(interessadoDe(processo))})
    order by d.id`);
  if (abertos.length > 0) return idsDe(abertos);
  const causa = 'Os débitos do pedido já foram pagos, cancelados ou revistos, ou não são mais do interessado.';
  throw new Recusa('OPERACAO_RECUSADA', `${causa} Não há o que deferir.`);
}

export const EFEITOS_SOBRE_DEBITOS = [
  efeitoPorAjuste({
    tipo: suspensao,
    descricao: 'Suspende a exigibilidade dos débitos do pedido (CTN, art. 151).',
    objeto: 'debitos',
    perguntas: [
      { ...CAUSA, ajuda: COMO_NO_PEDIDO },
      { nome: 'inicio', rotulo: 'Primeiro dia', tipo: 'data', ajuda: 'Em branco, hoje.' },
      { nome: 'fim', rotulo: 'Último dia', tipo: 'data', ajuda: 'Em branco, até que seja levantada.' },
    ],
    pedido: async (act, processo, respostas) => ({
      debitoIds: await debitosDe(act, processo),
      causa: escolhida(respostas, CAUSA, CAUSAS),
      inicio: data(respostas.inicio),
      fim: data(respostas.fim),
    }),
  }),
  efeitoPorAjuste({
    tipo: remissao,
    descricao: 'Perdoa o principal dos débitos do pedido, todo ou em parte (CTN, art. 172).',
    objeto: 'debitos',
    perguntas: [PERCENTUAL, FUNDAMENTO],
    pedido: async (act, processo, { percentual }) => ({ debitoIds: await debitosDe(act, processo), percentual }),
  }),
  efeitoPorAjuste({
    tipo: anistia,
    descricao: 'Perdoa a multa de mora dos débitos do pedido, toda ou em parte (CTN, art. 180).',
    objeto: 'debitos',
    perguntas: [PERCENTUAL, { nome: 'ate', rotulo: 'Se pagar até', tipo: 'data' }, FUNDAMENTO],
    pedido: async (act, processo, { percentual, ate }) => ({
      debitoIds: await debitosDe(act, processo),
      percentual,
      ate: data(ate),
    }),
  }),
  efeitoPorAjuste({
    tipo: prorrogacao,
    descricao: 'Adia o vencimento dos débitos do pedido.',
    objeto: 'debitos',
    perguntas: [{ nome: 'vencimento', rotulo: 'Novo vencimento', tipo: 'data', obrigatoria: true }],
    pedido: async (act, processo, { vencimento }) => ({
      debitoIds: await debitosDe(act, processo),
      vencimento: vencimento as Data,
    }),
  }),
  efeitoPorAjuste({
    tipo: compensacao,
    descricao: 'Paga os débitos do pedido com o crédito do interessado (CTN, art. 170).',
    objeto: 'debitos',
    perguntas: [FUNDAMENTO],
    pedido: async (act, processo) => ({
      contribuinteId: interessadoDe(processo),
      debitoIds: await debitosDe(act, processo),
    }),
  }),
];
