// The Banco Central's Pix API 2.9, which every bank serves at an address of its own.
import { z } from 'zod';
import { ehCpf, escreverDinheiro } from '../../../kernel/index.js';
import { OutboundFailure } from '../../../platform/index.js';
import {
  RecusaDoBanco,
  seNaoExiste,
  type Adaptador,
  type Ilegivel,
  type Pagina,
  type Pedido,
  type Recebimento,
} from './adaptador.js';
import { brCode, diaEm, endToEndId } from './campos.js';
import { entender, type Conexao } from './conexao.js';
import { quantia } from './json-exato.js';

const ITENS_POR_PAGINA = 500;
const MAXIMO_DE_PAGINAS = 10_000;

const situacao = z.object({ status: z.string() });
const gerada = z.object({ txid: z.string(), pixCopiaECola: brCode });
const devolucao = z.object({ id: z.string(), valor: quantia, status: z.string() });
const comTxid = z.object({ txid: z.string().nullish() });
const pagina = z.object({
  parametros: z.object({ paginacao: z.object({ quantidadeDePaginas: z.coerce.number() }) }),
  pix: z.array(z.unknown()).nullish(),
});

function lerPix(json: unknown, fuso: string): Recebimento {
  const forma = comTxid.extend({
    endToEndId,
    valor: quantia,
    horario: diaEm(fuso),
    devolucoes: z.array(devolucao).nullish(),
  });
  const pix = entender(forma, json);
  return {
    chave: pix.endToEndId,
    titulo: pix.txid ?? '',
    valor: pix.valor,
    pagoEm: pix.horario,
    creditadoEm: pix.horario,
    pix: true,
    devolucoes: (pix.devolucoes ?? []).filter(({ status }) => status === 'DEVOLVIDO'),
  };
}

/** An item that cannot be read does not hide the others. */
function lerPagina(itens: readonly unknown[], fuso: string): Pagina {
  const [recebimentos, ilegiveis]: [Recebimento[], Ilegivel[]] = [[], []];
  for (const item of itens) {
    try {
      recebimentos.push(lerPix(item, fuso));
    } catch (falha) {
      if (!(falha instanceof OutboundFailure)) throw falha;
      ilegiveis.push({ titulo: entender(comTxid, item).txid ?? '', causa: falha.message });
    }
  }
  return { recebimentos, ilegiveis };
}

/** A charge with a due date must name its debtor. Without one, it is an immediate charge that lasts as long. */
function cobrancaDe(pedido: Pedido, chave: string) {
  const { pagador, valor, descricao } = pedido;
  const comum = { valor: { original: escreverDinheiro(valor) }, chave, solicitacaoPagador: descricao.slice(0, 140) };
  if (!pagador) return { tipo: 'cob', corpo: { calendario: { expiracao: pedido.segundosDeValidade }, ...comum } };
  const devedor = { [ehCpf(pagador.cpfCnpj) ? 'cpf' : 'cnpj']: pagador.cpfCnpj, nome: pagador.nome.slice(0, 200) };
  const calendario = { dataDeVencimento: pedido.pagavelAte, validadeAposVencimento: 0 };
  return { tipo: 'cobv', corpo: { calendario, devedor, ...comum } };
}

export function pixDoBacen(conexao: Conexao, { chavePix, fuso }: { chavePix: string; fuso: string }): Adaptador {
  /** The debtor may have been given a document since, so both kinds are tried. */
  async function procurar({ chave, pagador }: Pedido) {
    for (const tipo of pagador ? ['cobv', 'cob'] : ['cob', 'cobv']) {
      const caminho = `/${tipo}/${chave}`;
      const json = await conexao.chamar('GET', caminho).catch(seNaoExiste);
      if (json !== null) return { caminho, json };
    }
    return null;
  }

  function criada(json: unknown) {
    const { txid, pixCopiaECola } = entender(gerada, json);
    return { idNoBanco: txid, copiaECola: pixCopiaECola };
  }

  async function* paginas(inicio: Date, fim: Date, filtro: Record<string, boolean>): AsyncGenerator<Pagina> {
    const periodo = { inicio: inicio.toISOString(), fim: fim.toISOString(), txIdPresente: true, ...filtro };
    for (let numero = 0; numero < MAXIMO_DE_PAGINAS; numero++) {
      const consulta = { ...periodo, 'paginacao.paginaAtual': numero, 'paginacao.itensPorPagina': ITENS_POR_PAGINA };
      const { parametros, pix } = entender(pagina, await conexao.chamar('GET', '/pix', { consulta }));
      yield lerPagina(pix ?? [], fuso);
      if (numero + 1 >= parametros.paginacao.quantidadeDePaginas) return;
    }
    throw new OutboundFailure('A lista de Pix do banco não tem fim.');
  }

  return {
    async criar(pedido) {
      const { tipo, corpo } = cobrancaDe(pedido, chavePix);
      return criada(await conexao.chamar('PUT', `/${tipo}/${pedido.chave}`, { corpo, cria: true }));
    },

    async achar(pedido) {
      const achada = await procurar(pedido);
      return achada && criada(achada.json);
    },

    async retirar(pedido) {
      const achada = await procurar(pedido);
      if (!achada) throw new RecusaDoBanco('O banco não conhece esta cobrança.');
      if (entender(situacao, achada.json).status !== 'ATIVA') return;
      await conexao.chamar('PATCH', achada.caminho, { corpo: { status: 'REMOVIDA_PELO_USUARIO_RECEBEDOR' } });
    },

    async conferir(_titulo, referencia) {
      const json = await conexao.chamar('GET', `/pix/${referencia}`).catch(seNaoExiste);
      return json === null ? null : lerPix(json, fuso);
    },

    listar: (inicio, fim) => paginas(inicio, fim, {}),
    listarDevolvidos: (inicio, fim) => paginas(inicio, fim, { devolucaoPresente: true }),

    async cadastrarWebhook(webhookUrl) {
      await conexao.chamar('PUT', `/webhook/${encodeURIComponent(chavePix)}`, { corpo: { webhookUrl } });
    },

    async testar(agora) {
      await paginas(new Date(agora.getTime() - 60_000), agora, {}).next();
    },
  };
}
