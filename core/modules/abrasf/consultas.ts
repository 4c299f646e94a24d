import {
  errosDoLote,
  listaDeErros,
  listaDeNotas,
  NOTAS_POR_PAGINA,
  paginaDeNotas,
  recusar,
  situacaoDoLote,
  type Assinado,
  type ConsultaDeServicos,
  type Identificacao,
  type Pedido,
} from '../../formats/abrasf/index.js';
import { idsDe, mesDe } from '../../kernel/index.js';
import { allOf, during, read, sql, when, writeLooks, type Sql, type Tx } from '../../platform/index.js';
import { empresasPorDocumento } from '../empresas/index.js';
import { chaveDoRps, EMITIDA_AQUI, type Nfse } from '../nfse/index.js';
import { autenticarConsulta, type Atendimento } from './autenticar.js';
import { notaDoRps } from './emitir-declaracoes.js';
import type { LoteDeRps } from './lote.js';
import { documentoDe } from './prestador.js';
import { xmlDasNotas } from './xml-das-notas.js';

// The operations that only read. Each gives the content of its answer.

interface Leitura {
  readonly tx: Tx;
  /** Whose notes the caller has proved that it may see. */
  readonly cpfCnpj: string;
  readonly mostrar: (notas: readonly Nfse[]) => Promise<string[]>;
}

/** What a token of the town is shown goes into the log of looks, as it would through the API. */
async function consultar(
  atendimento: Atendimento,
  pedido: Assinado & { consulente: Identificacao },
  responder: (leitura: Leitura) => Promise<string>,
): Promise<string> {
  const { sessao, cpfCnpj } = await autenticarConsulta(atendimento, pedido);
  let listados: string[] = [];
  const resposta = await read(sessao, (tx) => {
    async function mostrar(notas: readonly Nfse[]) {
      const partes = notas.flatMap((nota) => [nota.cpfCnpjDoPrestador, nota.cpfCnpjDoTomador]);
      if (sessao.actor.id)
        listados = idsDe(await tx.query(sql`select id from contribuinte where cpf_cnpj = any(${partes})`));
      return xmlDasNotas(tx, notas, atendimento.versao);
    }
    return responder({ tx, cpfCnpj, mostrar });
  });
  await writeLooks(sessao, atendimento.ip, [{ listados, dados: ['notas'] }]);
  return resposta;
}

async function primeiroLote(tx: Tx, cpfCnpj: string, condicao: Sql): Promise<LoteDeRps | undefined> {
  const inscricoes = (await empresasPorDocumento(tx, [cpfCnpj])).get(cpfCnpj) ?? [];
  return tx.first(sql`
    select * from lote_de_rps where empresa_id = any(${idsDe(inscricoes)}) and ${condicao}
    order by situacao <> 'pendente', id desc limit 1`);
}

export function consultarLote(atendimento: Atendimento, pedido: Pedido<'ConsultarLoteRps'>): Promise<string> {
  return consultar(atendimento, pedido, async ({ tx, cpfCnpj, mostrar }) => {
    const lote = await primeiroLote(tx, cpfCnpj, sql`protocolo = ${pedido.protocolo.toUpperCase()}`);
    if (!lote) throw recusar('E86', 'O prestador não tem um lote com este protocolo.');
    const situacao = situacaoDoLote(lote.situacao);
    if (lote.situacao === 'recusado') return situacao + errosDoLote(lote.mensagens);
    if (lote.situacao === 'pendente')
      return (
        situacao + listaDeErros([{ codigo: 'E178', mensagem: 'O lote está na fila. Consulte-o de novo em instantes.' }])
      );
    const notas = await tx.query<Nfse>(sql`select * from nfse where id = any(${lote.nfseIds}) order by numero`);
    return situacao + listaDeNotas(await mostrar(notas), lote.mensagens);
  });
}

export function consultarPorRps(atendimento: Atendimento, pedido: Pedido<'ConsultarNfsePorRps'>): Promise<string> {
  return consultar(atendimento, pedido, async ({ tx, cpfCnpj, mostrar }) => {
    const nota = await notaDoRps(tx, cpfCnpj, pedido.rps);
    if (nota) return (await mostrar([nota])).join('');
    const lote = await primeiroLote(
      tx,
      cpfCnpj,
      sql`situacao <> 'processado' and ${chaveDoRps(pedido.rps)} = any(chaves_de_rps)`,
    );
    if (!lote) throw recusar('E4', 'Este RPS não foi recebido. Confira o número, a série e o tipo, ou envie-o.');
    throw lote.situacao === 'pendente'
      ? recusar('E92', `Este RPS está no lote ${lote.numero}, que ainda está na fila. Consulte-o de novo em instantes.`)
      : recusar(
          'E89',
          `Este RPS veio no lote ${lote.numero}, que foi recusado. Veja os erros no protocolo ${lote.protocolo}.`,
        );
  });
}

async function paginar(
  { versao }: Atendimento,
  { tx, mostrar }: Leitura,
  pagina: number,
  condicoes: readonly (Sql | undefined)[],
  ordem = sql`t.id`,
): Promise<string> {
  const notas = await tx.query<Nfse>(sql`
    select * from nfse t where ${allOf(condicoes)}
    order by ${ordem} offset ${(pagina - 1) * NOTAS_POR_PAGINA} limit ${NOTAS_POR_PAGINA + 1}`);
  if (notas.length === 0)
    throw pagina > 1
      ? recusar('E319', `Não há a página ${pagina}.`)
      : recusar('E212', 'Nenhuma nota atende à consulta.');
  return paginaDeNotas(
    await mostrar(notas.slice(0, NOTAS_POR_PAGINA)),
    pagina,
    notas.length > NOTAS_POR_PAGINA,
    versao,
  );
}

export function consultarPorFaixa(atendimento: Atendimento, pedido: Pedido<'ConsultarNfsePorFaixa'>): Promise<string> {
  return consultar(atendimento, pedido, (leitura) => {
    const condicoes = [
      sql`t.cpf_cnpj_do_prestador = ${leitura.cpfCnpj} and ${EMITIDA_AQUI} and t.numero >= ${pedido.inicial}`,
      pedido.final === undefined ? undefined : sql`t.numero <= ${pedido.final}`,
    ];
    return paginar(atendimento, leitura, pedido.pagina, condicoes, sql`t.numero`);
  });
}

async function filtrosDe(
  tx: Tx,
  { numero, emissao, competencia, ...partes }: ConsultaDeServicos,
): Promise<(Sql | undefined)[]> {
  const daParte = async (coluna: Sql, parte: Identificacao) =>
    (parte.cpfCnpj ?? parte.inscricaoMunicipal)
      ? sql`${coluna} = ${parte.cpfCnpj ?? (await documentoDe(tx, parte))}`
      : undefined;
  return [
    when(numero, (valor) => sql`t.numero = ${valor}`),
    during(tx, sql`t.emitida_em`, emissao),
    when(competencia?.de, (de) => sql`t.mes >= ${mesDe(de)}`),
    when(competencia?.ate, (ate) => sql`t.mes <= ${mesDe(ate)}`),
    await daParte(sql`t.cpf_cnpj_do_prestador`, partes.prestador),
    await daParte(sql`t.cpf_cnpj_do_tomador`, partes.tomador),
    await daParte(sql`t.cpf_cnpj_do_intermediario`, partes.intermediario),
  ];
}

const consultarServicos =
  (dele: (cpfCnpj: string) => Sql) =>
  (atendimento: Atendimento, pedido: Assinado & ConsultaDeServicos): Promise<string> =>
    consultar(atendimento, pedido, async (leitura) =>
      paginar(atendimento, leitura, pedido.pagina, [dele(leitura.cpfCnpj), ...(await filtrosDe(leitura.tx, pedido))]),
    );

/** What was only declared is no NFS-e of the provider's. */
export const consultarPrestados = consultarServicos(
  (cpfCnpj) => sql`t.cpf_cnpj_do_prestador = ${cpfCnpj} and t.origem <> 'declarada'`,
);

export const consultarTomados = consultarServicos(
  (cpfCnpj) => sql`(t.cpf_cnpj_do_tomador = ${cpfCnpj} or t.cpf_cnpj_do_intermediario = ${cpfCnpj})`,
);
