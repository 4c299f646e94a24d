import { setImmediate } from 'node:timers/promises';
import { agrupar, comparar, Decimal, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import type { Encargos, IndiceIncompleto, MudancaDeFase, Regras } from '../../legislacao/index.js';
import { loadAll, PARENT, sql, type Sql, type Tx } from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { regrasDe } from '../parametros/index.js';
import { avisosDosEncargos, encargosDe } from './atualizar.js';
import { impedimento, valeEm, type Bloqueio } from './bloqueios.js';
import { comoEstavamEm, concessoesPorDebito, vencimentoEm, type Concessao } from './concessao.js';
import { descreverDebito, type DebitoGuardado } from './debito.js';
import { DEBITOS_LISTADOS, type DebitoDoExtrato, type Extrato, type SomaDoExtrato } from './extrato.js';
import { resumoDaOrigemPorId, type ResumoDaOrigem } from './origens.js';

/** Past this a statement is refused: a total that left debts out would be wrong. */
const DEBITOS_SOMADOS = 100_000;
/** Other requests get their turn this often while a long statement is added up. */
const DEBITOS_POR_VEZ = 2000;

export type SujeitoDoExtrato = 'contribuinte' | 'imovel';

/** Which debts `d` are those of the subject `PARENT` at the end of a day, and whose credit is its own. */
const SUJEITOS: Record<SujeitoDoExtrato, { debitos: (ate: string) => Sql; titulares: Sql }> = {
  contribuinte: {
    debitos: (ate) => sql`d.lancamento_id = any(array(
      select lancamento_id from responsavel
      where contribuinte_id = any(array${idsDoContribuinte(PARENT)}) and encerrada_em is null
        and (papel <> 'sucessor' or inicio <= ${ate})))`,
    titulares: sql`array${idsDoContribuinte(PARENT)}`,
  },
  imovel: { debitos: () => sql`d.origem_id = ${PARENT}`, titulares: sql`array[${PARENT}]` },
};

type EmAberto = DebitoGuardado & {
  principal: Centavos;
  bloqueios: Bloqueio[] | null;
  fases: MudancaDeFase[] | null;
  concedido: boolean;
};
type ConcessoesDe = (debito: EmAberto) => readonly Concessao[];
type OrigemDe = (id: string) => ResumoDaOrigem;

/** A subject that owes nothing still has a row, for its credit. */
type Linha = { sujeitoId: string; credito: Centavos } & (EmAberto | { id: null });

/** All that statements read of the ledger, as it stood at the end of the accounting day `ate` or, with none, as it is. */
function consultaDoExtrato(sujeito: SujeitoDoExtrato, ids: readonly string[], ate?: Data): Sql {
  const { debitos, titulares } = SUJEITOS[sujeito];
  const noRazao = ate ? sql`dia_contabil <= ${ate}` : sql`true`;
  return sql`
    select pai.id as sujeito_id, c.credito, x.* from unnest(${ids}::uuid[]) pai (id)
    cross join lateral (
      select coalesce(-sum(valor), 0)::bigint as credito from movimento where titular_id = any(${titulares}) and ${noRazao}
    ) c
    left join lateral (
      select d.id, d.lancamento_id, d.origem_id, d.tributo, d.exercicio, d.competencia, d.parcela, d.parcelas, d.vencimento,
        d.sem_multa_de_mora, s.principal,
        (select json_agg(json_build_object(
           'id', id, 'debitoId', debito_id, 'causa', causa, 'impede', impede, 'inicio', inicio,
           'levantadoEm', levantado_em, 'processo', processo, 'ajusteId', ajuste_id, 'vinculoId', vinculo_id) order by id)
         from bloqueio where debito_id = d.id) as bloqueios,
        (select json_agg(json_build_object('fase', fase, 'desde', desde) order by desde, id)
         from mudanca_de_fase where debito_id = d.id) as fases,
        exists (select from concessao where debito_id = d.id) as concedido
      from debito d
      cross join lateral (select sum(valor)::bigint as principal from movimento where debito_id = d.id and ${noRazao}) s
      where ${debitos(ate ?? 'infinity')} and s.principal > 0
      order by d.exercicio, d.lancamento_id, d.parcela limit ${DEBITOS_SOMADOS + 1}
    ) x on true`;
}

const semNada = (): SomaDoExtrato => ({
  quantidade: 0,
  principal: 0n,
  correcao: 0n,
  juros: 0n,
  multa: 0n,
  honorarios: 0n,
  custas: 0n,
  total: 0n,
});

function acrescentar(soma: SomaDoExtrato, principal: Centavos, encargos: Encargos): void {
  soma.quantidade += 1;
  soma.principal += principal;
  soma.correcao += encargos.correcao;
  soma.juros += encargos.juros;
  soma.multa += encargos.multa;
  soma.honorarios += encargos.honorarios;
  soma.custas += encargos.custas;
  soma.total += encargos.total;
}

function listado(
  regras: Regras,
  debito: EmAberto,
  encargos: Encargos,
  em: Data,
  suspenso: boolean,
): Omit<DebitoDoExtrato, 'origem' | 'vencimento'> {
  const { id, lancamentoId, origemId, tributo, exercicio, parcela, principal } = debito;
  const { correcao, juros, multa, honorarios, custas, total, emAtraso } = encargos;
  return {
    debitoId: id,
    lancamentoId,
    origemId,
    descricao: descreverDebito(regras, debito),
    tributo,
    exercicio,
    parcela,
    situacao: emAtraso ? 'VENCIDO' : 'A_VENCER',
    fase: debito.fases?.findLast(({ desde }) => desde <= em)?.fase ?? 'exercicio',
    suspenso,
    bloqueios: debito.bloqueios?.filter((bloqueio) => valeEm(bloqueio, em)) ?? [],
    principal,
    correcao,
    juros,
    multa,
    honorarios,
    custas,
    total,
  };
}

function porOrigem(linhas: readonly Linha[], origemDe: OrigemDe): EmAberto[] {
  const abertos = linhas.filter((linha) => linha.id !== null);
  const ordem = (um: ResumoDaOrigem, outro: ResumoDaOrigem) =>
    comparar(um.tipo, outro.tipo) || comparar(um.numero, outro.numero);
  return [...agrupar(abertos, ({ origemId }) => origemId)]
    .sort(([um], [outro]) => ordem(origemDe(um), origemDe(outro)))
    .flatMap(([, seus]) => seus);
}

async function montar(
  regras: Regras,
  linhas: readonly Linha[],
  origemDe: OrigemDe,
  concessoesDe: ConcessoesDe,
  em: Data,
  hoje: Data,
): Promise<Extrato> {
  const somas = { vencido: semNada(), aVencer: semNada(), suspenso: semNada(), total: semNada() };
  const debitos: DebitoDoExtrato[] = [];
  const incompletos = new Map<string, IndiceIncompleto>();
  let [garantidos, tetoAplicado, exemplo] = [0, false, regras.temExemploEm(hoje)];

  for (const debito of porOrigem(linhas, origemDe)) {
    const { tributo, exercicio, principal, vencimento: vencimentoOriginal, bloqueios, semMultaDeMora } = debito;
    const [concessoes, fases] = [concessoesDe(debito), debito.fases ?? []];
    const devido = { tributo, exercicio, vencimentoOriginal, concessoes, fases, semMultaDeMora };
    const encargos = encargosDe(regras, devido, principal, em);
    const suspenso = bloqueios !== null && impedimento(bloqueios, 'cobranca', em) !== undefined;
    const exigivel = encargos.emAtraso ? somas.vencido : somas.aVencer;
    acrescentar(suspenso ? somas.suspenso : exigivel, principal, encargos);
    acrescentar(somas.total, principal, encargos);
    if (bloqueios && !suspenso && encargos.emAtraso && impedimento(bloqueios, 'certidao_positiva', em)) garantidos += 1;
    tetoAplicado ||= encargos.tetoAplicado;
    exemplo ||= encargos.exemplo;
    for (const incompleto of encargos.indicesIncompletos) incompletos.set(incompleto.indice, incompleto);
    if (debitos.length < DEBITOS_LISTADOS) {
      const origem = origemDe(debito.origemId);
      debitos.push({ ...listado(regras, debito, encargos, em, suspenso), vencimento: vencimentoEm(devido), origem });
    }
    if (somas.total.quantidade % DEBITOS_POR_VEZ === 0) await setImmediate();
  }

  const ressalvas = { tetoAplicado, indicesIncompletos: [...incompletos.values()] };
  return {
    em,
    debitos,
    haMais: debitos.length < somas.total.quantidade,
    ...somas,
    garantidos,
    credito: linhas[0]?.credito ?? 0n,
    ...ressalvas,
    avisos: avisosDosEncargos([ressalvas]),
    exemplo,
  };
}

function grandeDemais(): Recusa {
  const limite = Decimal.de(DEBITOS_SOMADOS).formatar();
  return new Recusa('LIMITE_EXCEDIDO', `Há mais de ${limite} débitos em aberto. Peça o extrato de cada imóvel.`);
}

/** Each subject's open debts, with their charges up to a day. A past day finds the ledger as it stood then. */
export async function calcularExtratos(
  tx: Tx,
  sujeito: SujeitoDoExtrato,
  ids: readonly string[],
  em: Data = tx.hoje,
): Promise<(Extrato | Recusa)[]> {
  const regras = await regrasDe(tx);
  const linhas = await tx.query<Linha>(consultaDoExtrato(sujeito, ids, em < tx.hoje ? em : undefined));
  const origemIds = linhas.flatMap((linha) => (linha.id === null ? [] : linha.origemId));
  const origemDe = await loadAll(tx, resumoDaOrigemPorId, origemIds);
  // Few debts have any, so only theirs are read.
  const concedidos = linhas.flatMap((linha) => (linha.id !== null && linha.concedido ? linha.id : []));
  const todasDe = await loadAll(tx, concessoesPorDebito, concedidos);
  const concessoesDe: ConcessoesDe = ({ id, concedido }) => (concedido ? comoEstavamEm(todasDe(id), em) : []);
  const porSujeito = agrupar(linhas, ({ sujeitoId }) => sujeitoId);
  const extratos: (Extrato | Recusa)[] = [];
  for (const id of ids) {
    const suas = porSujeito.get(id) ?? [];
    extratos.push(
      suas.length > DEBITOS_SOMADOS ? grandeDemais() : await montar(regras, suas, origemDe, concessoesDe, em, tx.hoje),
    );
  }
  return extratos;
}
