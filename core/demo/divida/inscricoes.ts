// Each February the unpaid IPTU of the year before is sent and inscribed, and in March four termos in five get their CDA.
import { anoDe, dataDe, idsDe, somarDias } from '../../kernel/index.js';
import { alterarContribuinte } from '../../modules/contribuintes/index.js';
import { temSaldo } from '../../modules/debitos/index.js';
import {
  configurarDividaAtiva,
  DEBITOS_DAS_CDAS,
  emitirCdas,
  inscreverRemessa,
  INSCRICAO_SEM_CDA,
  registrarCreditoNaoTributario,
  remessaAInscrever,
  remeterParaInscricao,
  substituirCda,
  type SelecaoParaInscricao,
} from '../../modules/divida-ativa/index.js';
import { garantirReceita } from '../../modules/parametros/index.js';
import { read, sql, type Act, type Session } from '../../platform/index.js';
import { runJob } from '../../platform/jobs/wait-for-tarefa.js';
import { CEP_DE_EXEMPLO } from '../cadastro.js';
import type { Roteiro } from '../roteiro.js';
import { garantirSetor, SETORES } from '../setores.js';
import { umaVez } from '../uma-vez.js';

const MULTAS = {
  codigo: 'multas-de-posturas',
  nome: 'Multas de posturas',
  especie: 'outra',
  natureza: '19110101',
} as const;

const remeter = (session: Session, selecao: SelecaoParaInscricao) =>
  umaVez(session, `remessa de ${JSON.stringify(selecao)}`, 'remeterParaInscricao', async (act) =>
    remeterParaInscricao(act, { selecao, setorId: await garantirSetor(act, SETORES.fiscal) }),
  );

async function inscrever(session: Session, selecao: SelecaoParaInscricao): Promise<void> {
  const id = await remeter(session, selecao);
  const aguarda = await read(session, (tx) =>
    tx.first(sql`select from remessa_para_inscricao where id = ${id} and concluida_em is null`),
  );
  if (aguarda) await runJob(session, inscreverRemessa, (act) => remessaAInscrever(act, id));
}

async function certificar(act: Act): Promise<void> {
  const inscricoes = await act.query<{ id: string }>(
    sql`select id from inscricao_em_divida t where numero % 5 <> 0 and ${INSCRICAO_SEM_CDA}`,
  );
  await emitirCdas(act, idsDe(inscricoes));
}

async function multar(act: Act): Promise<void> {
  await garantirReceita(act, MULTAS);
  const { id } = await act.one<{ id: string }>(sql`
    select c.id from contribuinte c where length(cpf_cnpj) = 14 and not exists (select from empresa where contribuinte_id = c.id)
    order by jsonb_array_length(enderecos) desc, cpf_cnpj desc limit 1`);
  // With no address, the legality check would return the fine.
  const sede = { logradouro: 'Rua do Comércio', numero: '310', bairro: 'Centro', cep: CEP_DE_EXEMPLO };
  const { nome: cidade, uf } = act.tenant;
  await alterarContribuinte(act, id, { enderecos: [{ tipo: 'domicilio', ...sede, cidade, uf }] });
  await registrarCreditoNaoTributario(act, {
    contribuinteId: id,
    receita: MULTAS.codigo,
    descricao: 'Entulho deixado na calçada',
    valor: 48_000n,
    vencimento: somarDias(act.hoje, 30),
    processo: `Auto de exemplo 31/${anoDe(act.hoje)}`,
    fundamento: 'Lei de exemplo 900, art. 14',
    notificadoEm: act.hoje,
    meio: 'pessoal',
  });
}

/** The demo's citizen got her name after her CDAs were issued. */
async function corrigirNomes(act: Act): Promise<void> {
  const cdas = await act.query<{ id: string }>(sql`
    select c.id from cda c join contribuinte p on p.id = c.contribuinte_id
    where c.cancelada_em is null and c.devedores -> 0 ->> 'nome' <> p.nome
      and exists (select from vinculo v where v.cpf_cnpj = p.cpf_cnpj)
      and exists (select from ${DEBITOS_DAS_CDAS} x where x.cda_id = c.id and ${temSaldo(sql`x.debito_id`)})
      and not exists (select from ${DEBITOS_DAS_CDAS} x join bloqueio b using (debito_id) where x.cda_id = c.id)
    order by c.id`);
  for (const { id } of cdas) await substituirCda(act, { cdaId: id, erro: 'material', motivo: 'O nome da devedora.' });
}

export function planejarInscricoes({ session, hoje, em }: Roteiro): void {
  const [retrasado, passado] = [anoDe(hoje) - 2, anoDe(hoje) - 1];
  em(dataDe(retrasado, 2, 3), () =>
    umaVez(session, 'autoridade da dívida', 'configurarDividaAtiva', (act) =>
      configurarDividaAtiva(act, {
        autoridade: 'Paula Exemplo',
        cargo: 'Procuradora do Município',
        cnpjsDoMunicipio: [],
      }),
    ),
  );
  for (const ano of [retrasado, passado]) {
    em(dataDe(ano, 2, 10), () => inscrever(session, { tributo: 'iptu', exercicio: ano - 1 }));
    em(dataDe(ano, 3, 10), () => umaVez(session, `CDAs de ${ano}`, 'emitirCdas', certificar));
  }
  em(dataDe(passado, 6, 2), () => umaVez(session, 'multa de posturas', 'registrarCreditoNaoTributario', multar));
  em(somarDias(hoje, -1), () => umaVez(session, 'nomes nas CDAs', 'substituirCda', corrigirNomes));
  // Left waiting, for a visitor to check and inscribe.
  em(dataDe(passado, 12, 15), () => remeter(session, { tributo: MULTAS.codigo }));
}
