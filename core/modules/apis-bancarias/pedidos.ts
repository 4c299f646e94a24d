import { dataNoFuso, garantido, somarDias, type Data } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { cobrancaPorId, cobrancasPorGuia, guiaPorId, numeroDe, type Cobranca } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { noBancoPorId } from './api-bancaria.js';
import type { Pagador, Pedido } from './bancos/adaptador.js';
import { DIGITOS_NO_BB } from './bancos/bb-cobrancas.js';

const HORA_EM_MS = 3_600_000;

/** Brazil's zones are whole hours behind UTC. */
function fimDoDia(dia: Data, fuso: string): Date {
  let instante = new Date(somarDias(dia, 1));
  while (dataNoFuso(instante, fuso) <= dia) instante = new Date(instante.getTime() + HORA_EM_MS);
  return instante;
}

function pagadorDoBoleto({ pagador }: Cobranca): Pagador | null {
  if (!pagador) return null;
  const { nome, cpfCnpj, bairro, ...endereco } = pagador;
  return { nome, cpfCnpj, endereco: { ...endereco, bairro: bairro ?? '' } };
}

/** Each of these cobranças, and what a bank is told of it. */
export async function pedidosDe(
  tx: Tx,
  ids: readonly string[],
): Promise<(id: string) => { cobranca: Cobranca; pedido: Pedido }> {
  const { calendario } = await regrasDe(tx);
  const cobrancaDe = await loadAll(tx, cobrancaPorId, ids);
  const guiaIds = ids.map((id) => cobrancaDe(id).guiaId);
  const guiaDe = await loadAll(tx, guiaPorId, guiaIds);
  const irmasDe = await loadAll(tx, cobrancasPorGuia, guiaIds);
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    guiaIds.flatMap((id) => guiaDe(id).contribuinteId ?? []),
  );
  const noBanco = (await noBancoPorId(tx, ids)).flatMap((um) => um ?? []);

  return (id) => {
    const cobranca = cobrancaDe(id);
    const guia = guiaDe(cobranca.guiaId);
    const { nome = '', cpfCnpj = null } = guia.contribuinteId ? pessoaDe(guia.contribuinteId) : {};
    const barras = irmasDe(guia.id).find(({ tipo }) => tipo === 'codigo_de_barras');
    const pagavelAte = calendario.primeiroDiaUtil(guia.vencimento);
    const pedido = {
      chave: cobranca.nossoNumero?.padStart(DIGITOS_NO_BB, '0') ?? cobranca.chave,
      idNoBanco: noBanco.find((um) => um.id === id)?.idNoBanco ?? null,
      codigoBarras: garantido(cobranca.codigoBarras ?? barras?.chave, 'the barcode'),
      numeroDaGuia: numeroDe(guia),
      descricao: `Guia ${numeroDe(guia)} - Município de ${tx.tenant.nome}`,
      valor: guia.valor,
      emitidaEm: guia.emitidaEm,
      vencimento: guia.vencimento,
      pagavelAte,
      segundosDeValidade: Math.floor((fimDoDia(pagavelAte, tx.tenant.fuso).getTime() - tx.agora.getTime()) / 1000),
      pagador: pagadorDoBoleto(cobranca) ?? (cpfCnpj ? { nome, cpfCnpj, endereco: null } : null),
    };
    return { cobranca, pedido };
  };
}
