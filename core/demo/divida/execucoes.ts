// Last August the procuradoria got a remessa, and sued most of it. Another waits for its answer.
import { anoDe, dataDe, idsDe, somarDias, type Data } from '../../kernel/index.js';
import { bloqueadoPara, debitosEmAberto } from '../../modules/debitos/index.js';
import { DEBITOS_DAS_CDAS } from '../../modules/divida-ativa/index.js';
import {
  ajuizarExecucao,
  cdaNuncaExecutada,
  DEBITOS_EXECUTADOS,
  prepararExecucoes,
  registrarAndamento,
  registrarGarantia,
  registrarProvidencia,
  remeterAProcuradoria,
  salvarProcurador,
  salvarVara,
} from '../../modules/execucao/index.js';
import { emitirGuia } from '../../modules/guias/index.js';
import { cdaProtestadaEm } from '../../modules/protesto/index.js';
import { read, sql, type Act } from '../../platform/index.js';
import { paraPagar, type Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';
import { processoDeExemplo } from './processos.js';

/** Hands over one CDA each of people who have no login, the protested ones first, with what was tried before. */
async function remeter(act: Act, quantas: number): Promise<string[]> {
  const cdaIds = idsDe(
    await act.query(sql`
      select id from (
        select distinct on (c.contribuinte_id) c.id, c.valor, c.numero, ${cdaProtestadaEm(sql`c.id`)} as protestada
        from cda c join contribuinte p on p.id = c.contribuinte_id
        where ${cdaNuncaExecutada(sql`c`)} and not exists (select from vinculo v where v.cpf_cnpj = p.cpf_cnpj)
          and not exists (select from execucao_fiscal where contribuinte_id = p.id)
          and not exists (select from ${DEBITOS_DAS_CDAS} x
            where x.cda_id = c.id and ${bloqueadoPara(sql`x.debito_id`, ['cobranca', 'negociacao'], act.hoje)})
        order by c.contribuinte_id, protestada nulls last, c.valor desc) t
      order by protestada nulls last, valor desc, numero limit ${quantas}`),
  );
  if (cdaIds.length === 0) return [];
  await registrarProvidencia(act, {
    cdaIds,
    tipo: 'tentativa_de_acordo',
    descricao: 'Convite ao mutirão de conciliação',
  });
  await registrarProvidencia(act, { cdaIds, tipo: 'protesto_inadequado', descricao: 'O imóvel responde pela dívida' });
  await remeterAProcuradoria(act, { cdaIds });
  return cdaIds;
}

export function planejarExecucoes({ session, hoje, em, pagar }: Roteiro): void {
  const ano = anoDe(hoje) - 1;
  const execucaoIds: string[] = [];
  const passo = <T>(
    dia: Data,
    nome: string,
    tipo: string,
    fazer: (act: Act) => Promise<T>,
    depois?: (feito: T) => unknown,
  ) => em(dia, () => umaVez(session, `execução: ${nome}`, tipo, fazer).then(depois));

  /** A small town may have fewer suits than the story. */
  const nas = (
    quais: readonly number[],
    dia: Data,
    tipo: string,
    fazer: (act: Act, execucaoId: string, qual: number) => Promise<unknown>,
  ) =>
    passo(dia, `${tipo} de ${dia}`, tipo, async (act) => {
      for (const [qual, id] of execucaoIds.entries()) if (quais.includes(qual)) await fazer(act, id, qual);
      return null;
    });
  const andamento = (
    quais: readonly number[],
    dia: Data,
    tipo: 'despacho_de_citacao' | 'citacao' | 'devedor_nao_encontrado',
  ) =>
    nas(quais, dia, 'registrarAndamentoDaExecucao', (act, execucaoId) =>
      registrarAndamento(act, { execucaoId, tipo, dia }),
    );

  passo(dataDe(ano, 8, 1), 'procuradoria', 'salvarProcuradorDoMunicipio', async (act) => {
    await salvarVara(act, { nome: 'Vara da Fazenda Pública', comarca: act.tenant.nome });
    return salvarProcurador(act, { nome: 'Paula Exemplo', oab: `${act.tenant.uf} 999999` });
  });
  passo(
    dataDe(ano, 8, 4),
    'petições',
    'prepararExecucoes',
    async (act) => (await prepararExecucoes(act, await remeter(act, 5))).execucaoIds,
    (ids) => execucaoIds.push(...ids),
  );
  nas([0, 1, 2, 3], dataDe(ano, 8, 12), 'ajuizarExecucao', (act, execucaoId, qual) =>
    ajuizarExecucao(act, { execucaoId, processo: processoDeExemplo(qual + 1, ano) }),
  );
  andamento([0, 1, 2, 3], dataDe(ano, 8, 26), 'despacho_de_citacao');
  andamento([0, 1, 2], dataDe(ano, 9, 23), 'citacao');
  andamento([3], dataDe(ano, 9, 30), 'devedor_nao_encontrado');
  nas([1], dataDe(ano, 11, 11), 'registrarGarantia', (act, execucaoId) =>
    registrarGarantia(act, {
      execucaoId,
      tipo: 'penhora',
      dia: act.hoje,
      valor: 8_000_000n,
      descricao: 'O imóvel que deu origem à dívida',
    }),
  );

  const pagoEm = dataDe(ano, 10, 10);
  async function emitir(act: Act) {
    const abertos = await debitosEmAberto(
      act,
      sql`d.id in (select debito_id from ${DEBITOS_EXECUTADOS} x where execucao_id = any(${execucaoIds.slice(0, 1)}))`,
    );
    return abertos.length > 0 ? emitirGuia(act, { debitoIds: abertos.map(({ debito }) => debito.id) }) : null;
  }
  passo(pagoEm, 'guia', 'emitirGuia', emitir, async (guiaId) => {
    if (guiaId) pagar({ ...(await read(session, (tx) => paraPagar(tx, guiaId))), pagoEm });
  });
  passo(somarDias(hoje, -1), 'remessa recente', 'remeterAProcuradoria', (act) => remeter(act, 4));
}
