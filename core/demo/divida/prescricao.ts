// A debtor acknowledges the oldest open debt in a letter, and three forgotten reimbursements turn up, one of them too late.
import { anoDe, dataDe, garantido, somarDias, somarMeses } from '../../kernel/index.js';
import { temSaldo } from '../../modules/debitos/index.js';
import { registrarCreditoNaoTributario } from '../../modules/divida-ativa/index.js';
import { garantirReceita } from '../../modules/parametros/index.js';
import { apurarPrazos, registrarMarcoAvulso } from '../../modules/prescricao/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';

async function reconhecer(act: Act): Promise<void> {
  const { id } = await act.one<{ id: string }>(sql`
    select id from debito t where ${temSaldo(sql`t.id`)} and not exists (select from bloqueio where debito_id = t.id)
    order by vencimento, id limit 1`);
  const referencia = 'Processo de exemplo 104';
  await registrarMarcoAvulso(act, { debitoIds: [id], causa: 'reconhecimento', dia: act.hoje, referencia });
}

const RESSARCIMENTOS = {
  codigo: 'ressarcimentos',
  nome: 'Ressarcimentos',
  especie: 'outra',
  natureza: '19239901',
} as const;

const ESQUECIDOS = [
  { descricao: 'Poste derrubado por caminhão', valor: 312_000n, diasQueRestam: -90 },
  { descricao: 'Reparo de calçada', valor: 184_050n, diasQueRestam: 45 },
  { descricao: 'Limpeza de terreno', valor: 62_000n, diasQueRestam: 240 },
];

/** Of people with no login, and who are in dívida ativa already, so that no clean certidão of the tour is spoilt. */
async function acharOsEsquecidos(act: Act): Promise<void> {
  await garantirReceita(act, RESSARCIMENTOS);
  const pessoas = await act.query<{ id: string }>(sql`
    select id from contribuinte c
    where cpf_cnpj is not null and not exists (select from vinculo v where v.cpf_cnpj = c.cpf_cnpj)
    order by exists (select from inscricao_em_divida where contribuinte_id = c.id) desc, cpf_cnpj`);
  for (const [indice, { diasQueRestam, ...credito }] of ESQUECIDOS.entries()) {
    const vencimento = somarMeses(somarDias(act.hoje, diasQueRestam), -60);
    await registrarCreditoNaoTributario(act, {
      ...credito,
      contribuinteId: garantido(pessoas[indice % pessoas.length]).id,
      receita: RESSARCIMENTOS.codigo,
      vencimento,
      processo: `Processo de exemplo ${105 + indice}`,
      fundamento: 'Lei de exemplo 900, art. 20',
      notificadoEm: somarDias(vencimento, -30),
      meio: 'pessoal',
    });
  }
  await apurarPrazos(act);
}

export function planejarPrescricao({ session, hoje, em }: Roteiro): void {
  em(dataDe(anoDe(hoje) - 1, 11, 18), () =>
    umaVez(session, 'reconhecimento', 'registrarMarcoDaPrescricao', reconhecer),
  );
  em(somarDias(hoje, -1), () =>
    umaVez(session, 'créditos esquecidos', 'registrarCreditoNaoTributario', acharOsEsquecidos),
  );
}
