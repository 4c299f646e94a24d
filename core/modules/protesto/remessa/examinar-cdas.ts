// Which CDAs may go to the notary today, and as what.
import { defeitoDoDevedor, TAMANHO_DO_NUMERO } from '../../../formats/cra/index.js';
import {
  formatarData,
  garantido,
  idsDe,
  indexar,
  Recusa,
  tentar,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import type { MunicipioDoIbge } from '../../../legislacao/index.js';
import { loadAll, sql, type Sql, type Tx } from '../../../platform/index.js';
import { contribuintePorId, type Contribuinte } from '../../contribuintes/index.js';
import {
  atualizar,
  bloqueadoPara,
  bloqueiosPorDebito,
  debitosEmAberto,
  emAtraso,
  faseDoDebito,
  impedimento,
  temSaldo,
  totalDe,
  type Bloqueio,
  type Linha,
} from '../../debitos/index.js';
import {
  cdaPorId,
  debitoIdsPorCda,
  DEBITOS_DAS_CDAS,
  numeroDaCda,
  trocasDeDevedor,
  type Cda,
  type Devedor,
} from '../../divida-ativa/index.js';
import { regrasDe } from '../../parametros/index.js';
import { prescricoesDe } from '../../prescricao/index.js';
import { comarcasDe, type ComarcaDe } from '../cra/comarcas.js';
import { ligacaoDe, SEM_LIGACAO, type LigacaoComACra } from '../cra/ligacao.js';
import { protestosPorCda, type Protesto, type SituacaoDoProtesto } from '../protesto.js';

export interface Titulo {
  readonly cda: Cda;
  readonly comarca: MunicipioDoIbge;
  readonly devedores: readonly Devedor[];
  readonly linhas: readonly Linha[];
  readonly valor: Centavos;
}

export interface CdaRecusada {
  readonly cdaId: string;
  readonly motivo: string;
}

const recusar = (motivo: string) => new Recusa('OPERACAO_RECUSADA', motivo);

const JA_APRESENTADA: Partial<Record<SituacaoDoProtesto, string>> = {
  agendado: 'A CDA já está em um lote de protesto.',
  enviado: 'A CDA já foi enviada ao cartório.',
  no_cartorio: 'A CDA já está no cartório.',
  sustado: 'O protesto da CDA foi sustado pela Justiça.',
  sustado_em_definitivo: 'O protesto da CDA foi sustado em definitivo pela Justiça.',
  protestado: 'A CDA já está protestada.',
};

/**
 * The condition that a CDA may go to protest with nobody choosing it: it never went, and is owed, free and not in court.
 * One that came back waits for staff, or it would go again every night.
 */
export const cdaAProtestar = (cdaId: Sql, dia: Data): Sql => sql`(
  not exists (select from protesto where cda_id = ${cdaId} and situacao <> 'descartado')
  and exists (select from cda vigente where vigente.id = ${cdaId} and vigente.cancelada_em is null)
  and coalesce((
    select bool_and(${faseDoDebito(sql`da_cda.debito_id`)} = 'divida_ativa'
      and not ${bloqueadoPara(sql`da_cda.debito_id`, ['cobranca', 'negociacao'], dia)})
    from ${DEBITOS_DAS_CDAS} da_cda where da_cda.cda_id = ${cdaId} and ${temSaldo(sql`da_cda.debito_id`)}), false))`;

function exigirApresentavel(cda: Cda, outros: readonly Protesto[]): void {
  if (cda.canceladaEm) throw recusar('A CDA foi cancelada.');
  const motivo = outros.map(({ situacao }) => JA_APRESENTADA[situacao]).find(Boolean);
  if (motivo) throw recusar(motivo);
  if (numeroDaCda(cda).length > TAMANHO_DO_NUMERO)
    throw recusar(`O número da CDA passa dos ${TAMANHO_DO_NUMERO} caracteres que o layout da CRA leva.`);
}

function exigirLivre(tx: Tx, bloqueios: readonly Bloqueio[]): void {
  const [preso, suspenso] = [
    impedimento(bloqueios, 'negociacao', tx.hoje),
    impedimento(bloqueios, 'cobranca', tx.hoje),
  ];
  if (preso) throw recusar(`A dívida está presa a outro ato: ${preso.processo ?? preso.causa}.`);
  if (suspenso) throw recusar('A exigibilidade da dívida está suspensa (CTN, art. 151).');
}

/** The notary must find the debtor where they live today, so the register's address goes before the CDA's. */
function ondeMora(devedor: Devedor, { enderecos }: Contribuinte): Devedor {
  const comCep = enderecos.filter(({ cep }) => cep);
  return { ...devedor, endereco: comCep.find(({ tipo }) => tipo === 'domicilio') ?? comCep[0] ?? devedor.endereco };
}

function comarcaDosDevedores(tx: Tx, ligacao: LigacaoComACra, comarcaDe: ComarcaDe, devedores: readonly Devedor[]) {
  for (const devedor of devedores) {
    const defeito = devedor.cpfCnpj === ligacao.cnpj ? 'é o próprio credor' : defeitoDoDevedor(devedor);
    if (defeito) throw recusar(`${devedor.nome} ${defeito}.`);
  }
  const { nome, endereco } = garantido(devedores[0]);
  const comarca = comarcaDe(endereco);
  if (!comarca)
    throw recusar(
      `Não se sabe a comarca de ${nome}: "${endereco.cidade} (${endereco.uf})" não é um município do IBGE.`,
    );
  if (comarca.uf !== tx.tenant.uf && !ligacao.outrosEstados)
    throw recusar(`${nome} mora em outro estado (${comarca.uf}), que a CRA não está configurada para atender.`);
  return comarca;
}

/** Gives what a CDA's debts come to today, or refuses them. */
async function dividasDe(tx: Tx, cdas: readonly Cda[]): Promise<(cda: Cda) => Linha[]> {
  const cdaIds = idsDe(cdas);
  const [regras, debitosDe] = [await regrasDe(tx), await loadAll(tx, debitoIdsPorCda, cdaIds)];
  const abertos = await debitosEmAberto(tx, sql`d.id = any(${cdaIds.flatMap(debitosDe)})`);
  const debitos = abertos.map(({ debito }) => debito);
  const [prazos, bloqueiosDe] = [
    await prescricoesDe(tx, debitos),
    await loadAll(tx, bloqueiosPorDebito, idsDe(debitos)),
  ];
  const porId = indexar(
    abertos.map((aberto, indice) => ({ ...aberto, prazo: garantido(prazos[indice]) })),
    ({ debito }) => debito.id,
  );
  const abertosDe = (cdaId: string) => debitosDe(cdaId).flatMap((id) => porId.get(id) ?? []);
  const trocaEm = await trocasDeDevedor(tx, cdas, (cdaId) => abertosDe(cdaId).map(({ debito }) => debito));
  return (cda) => {
    const [seus, troca] = [abertosDe(cda.id), trocaEm(cda)];
    if (seus.length === 0) throw recusar('A dívida já foi paga ou cancelada.');
    if (troca) throw recusar(troca);
    return seus.flatMap(({ debito, saldo, prazo }) => {
      const qual = `O débito com vencimento em ${formatarData(debito.vencimento)}`;
      exigirLivre(tx, bloqueiosDe(debito.id));
      if (prazo.prescrito) throw recusar(`${qual} está prescrito.`);
      if (!emAtraso(regras, debito.vencimento, tx.hoje)) throw recusar(`${qual} ainda está no prazo.`);
      return atualizar(regras, debito, saldo, tx.hoje).linhas;
    });
  };
}

/** `proprios` are the titles that are being sent, which are no obstacle to themselves. */
export async function examinarCdas(
  tx: Tx,
  cdaIds: readonly string[],
  proprios: ReadonlySet<string> = new Set(),
): Promise<{ aptos: Titulo[]; recusadas: CdaRecusada[] }> {
  const ligacao = await ligacaoDe(tx);
  if (!ligacao) return { aptos: [], recusadas: cdaIds.map((cdaId) => ({ cdaId, motivo: SEM_LIGACAO })) };
  const cdas = await cdaPorId(tx, cdaIds);
  const protestosDe = await loadAll(tx, protestosPorCda, cdaIds);
  const pessoas = cdas.flatMap((cda) => cda?.devedores ?? []).map(({ contribuinteId }) => contribuinteId);
  const pessoaDe = await loadAll(tx, contribuintePorId, pessoas);
  const [dividaDe, comarcaDe] = [
    await dividasDe(
      tx,
      cdas.filter((cda) => cda !== undefined),
    ),
    await comarcasDe(tx),
  ];

  const examinar = (cda: Cda | undefined): Titulo => {
    if (!cda) throw recusar('A CDA não existe.');
    exigirApresentavel(
      cda,
      protestosDe(cda.id).filter(({ id }) => !proprios.has(id)),
    );
    const linhas = dividaDe(cda);
    const devedores = cda.devedores
      .slice(0, ligacao.corresponsaveis ? undefined : 1)
      .map((devedor) => ondeMora(devedor, pessoaDe(devedor.contribuinteId)));
    return {
      cda,
      devedores,
      linhas,
      valor: totalDe(linhas),
      comarca: comarcaDosDevedores(tx, ligacao, comarcaDe, devedores),
    };
  };
  const [aptos, recusadas]: [Titulo[], CdaRecusada[]] = [[], []];
  for (const [indice, cdaId] of cdaIds.entries()) {
    const exame = tentar(() => examinar(cdas[indice]));
    if (exame instanceof Recusa) recusadas.push({ cdaId, motivo: exame.message });
    else aptos.push(exame);
  }
  return { aptos, recusadas };
}
