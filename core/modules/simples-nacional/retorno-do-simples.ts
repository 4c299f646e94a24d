import { createHash } from 'node:crypto';
import {
  lerDaf607,
  marcaDoPagamento,
  pareceDaf607,
  remessasDoDaf607,
  type Daf607,
  type DasPago as LinhaDoDaf,
} from '../../formats/daf607/index.js';
import { formatarReais, indexar } from '../../kernel/index.js';
import { insertRows, newId, sql, type Act, type Ocorrencia } from '../../platform/index.js';
import type { FormatoDeRetorno, LinhaPaga, Retorno, RetornoLido } from '../arrecadacao/index.js';
import { garantirReceita } from '../parametros/index.js';
import { BANCO_DO_BRASIL, convenioDoSimples } from './convenio-do-simples.js';
import type { DasPago } from './das-pago.js';

const RECEITA = {
  codigo: 'iss-simples-nacional',
  nome: 'ISS do Simples Nacional',
  especie: 'imposto',
  natureza: '11145111',
} as const;

type Linha = LinhaDoDaf & LinhaPaga & { readonly marca: string };
type Lido = Omit<Daf607, 'pagamentos'> & Omit<RetornoLido, 'pagamentos'> & { readonly pagamentos: readonly Linha[] };

function comoRetorno(daf: Daf607): Lido {
  const vezes = new Map<string, number>();
  const pagamentos = daf.pagamentos.map((das): Linha => {
    // Equal lines in one group are both in its total, so they are two payments.
    const marca = marcaDoPagamento(das);
    const vez = (vezes.get(marca) ?? 0) + 1;
    vezes.set(marca, vez);
    return {
      ...das,
      marca: createHash('sha256').update(`${marca}\t${vez}`).digest('base64url').slice(0, 22),
      referencia: `DAS ${das.numeroDoDas}`,
      canal: 'Simples Nacional',
      tarifa: 0n,
      creditadoEm: daf.creditadoEm,
    };
  });
  // Nothing says that two banks, or two years, never share a remessa number.
  return { ...daf, nsa: daf.remessa, serie: `${daf.bancoArrecadador} ${daf.data}`, pagamentos };
}

/** Records the payments that are new, and gives those that another file brought first. */
async function registrarDas(act: Act, { pagamentos }: Lido, retornoId: string): Promise<Set<number>> {
  const conhecidos = await act.query<Pick<DasPago, 'marca' | 'retornoId'>>(
    sql`select marca, retorno_id from das_pago where marca = any(${pagamentos.map(({ marca }) => marca)})`,
  );
  const porMarca = indexar(conhecidos, ({ marca }) => marca);
  const novos = pagamentos
    .filter(({ marca }) => !porMarca.has(marca))
    .map((das): DasPago => {
      const { nsr, marca, numeroDoDas: numero, cnpj, competencia, vencimento, pagoEm, banco } = das;
      const { principal, multa, juros, valorDoDas } = das;
      const documento = { numero, cnpj, competencia, vencimento, pagoEm, banco };
      return { id: newId(), retornoId, nsr, marca, ...documento, principal, multa, juros, valorDoDas };
    });
  await insertRows(act, 'das_pago', novos);
  const deOutro = ({ marca }: Linha) => (porMarca.get(marca)?.retornoId ?? retornoId) !== retornoId;
  return new Set(pagamentos.filter(deOutro).map(({ nsr }) => nsr));
}

async function avisosDe(act: Act, lido: Lido, retorno: Retorno): Promise<Ocorrencia[]> {
  const { siafi, total, totalDeclarado, pagamentos } = lido;
  const anteriores = await act.count(sql`retorno where convenio_id = ${retorno.convenioId} and id < ${retorno.id}`);
  const repetidos = pagamentos.length - retorno.quantidade;
  const avisos = [
    anteriores === 0 &&
      siafi &&
      `Este é o primeiro DAF607 do código SIAFI ${siafi}. Confira se é o de ${act.tenant.nome}: os de outro código serão recusados.`,
    repetidos > 0 &&
      `Dos seus pagamentos, ${repetidos} já tinham vindo em outro DAF607, com a mesma autenticação, e não contam de novo. ` +
        `Somam ${formatarReais(total - retorno.total)}: confira com o extrato.`,
    total !== totalDeclarado &&
      `O trailer soma só o principal, ${formatarReais(totalDeclarado)}. Com multa e juros são ${formatarReais(total)}: confira com o extrato.`,
  ];
  return avisos.flatMap((mensagem) => (mensagem ? { tipo: 'AVISO', referencia: `Remessa ${lido.nsa}`, mensagem } : []));
}

/** The DAF607 names no guia, so its money is revenue, and never anybody's credit. */
export const retornoDoSimples: FormatoDeRetorno<Lido> = {
  formato: 'daf607',
  reconhece: pareceDaf607,
  cabecalhos: (bytes) => remessasDoDaf607(bytes).map((nsa) => ({ banco: BANCO_DO_BRASIL, nsa })),
  ler: (bytes) => lerDaf607(bytes).map(comoRetorno),
  convenioDe: (act, { siafi }) => convenioDoSimples(act, siafi),
  repetidas: registrarDas,
  async destinos(act, linhas) {
    await garantirReceita(act, RECEITA);
    return linhas.map((das) => ({
      receitas: (['principal', 'multa', 'juros'] as const)
        .filter((componente) => das[componente] > 0n)
        .map((componente) => [RECEITA.codigo, componente, String(das[componente])]),
    }));
  },
  concluir: avisosDe,
};
