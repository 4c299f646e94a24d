// Banco do Brasil's Cobranças v2: a registered boleto, with its Pix when that succeeds.
import { z } from 'zod';
import { dataNoFuso, ehCpf, lerData, semAcentos, type Data } from '../../../kernel/index.js';
import { OutboundFailure } from '../../../platform/index.js';
import {
  RecusaDoBanco,
  seNaoExiste,
  type Adaptador,
  type Aviso,
  type Criada,
  type Pagador,
  type Pagina,
  type Pedido,
} from './adaptador.js';
import { ehBrCode, FUSO_DOS_BANCOS, itensDe } from './campos.js';
import { entender, type Conexao } from './conexao.js';
import { quantia, Reais, textoQueE } from './json-exato.js';

/** BB knows a boleto by its nosso número, filled with zeros. */
export const DIGITOS_NO_BB = 20;

const BAIXADO = '7';
/** Paid, and paid in or after protest. */
const PAGO = ['6', '10', '11', '12'];
const AVISO_CANCELADO = '10';
/** The last two digits of `codigoCanalPagamento`. */
const LOCAL_PIX = '61';
const MODALIDADE_SIMPLES = 1;
const TITULO_DE_OUTRO_TIPO = 99;
/** How BB says that it has no such boleto is not documented, so either counts. */
const INEXISTENTE = [400, 404];

export interface ContaNoBb {
  readonly convenio: string;
  readonly agencia: string;
  readonly conta: string;
  readonly carteira: string;
  readonly variacao: string;
}

const dataDoBb = (data: Data) => data.split('-').reverse().join('.');
const lerDataDoBb = (texto: string) => lerData(texto.split('.').reverse().join('-'));
const data = textoQueE(lerDataDoBb);
const numeroDoBoleto = z.string().regex(/^\d{20}$/);

const registro = z.object({
  numero: numeroDoBoleto,
  codigoBarraNumerico: z.string(),
  qrCode: z.object({ emv: z.string().catch(''), url: z.string().catch('') }).catch({ emv: '', url: '' }),
});
const detalhe = z.object({
  codigoEstadoTituloCobranca: z.string(),
  textoCodigoBarrasTituloCobranca: z.string().nullish(),
});
const liquidacao = z.object({
  valorPagoSacado: quantia.refine((valor) => valor > 0n),
  dataRecebimentoTitulo: data,
  dataCreditoLiquidacao: data.nullable().catch(null),
  codigoCanalPagamento: z.string().catch(''),
});
/** Here the dot is part of the field's name. */
const pixDoBoleto = z.object({ 'qrCode.emv': z.string().catch('') }).catch({ 'qrCode.emv': '' });
const lista = z.object({
  indicadorContinuidade: z.string(),
  proximoIndice: z.coerce.number().catch(0),
  boletos: z.array(
    z.object({ numeroBoletoBB: z.string(), codigoEstadoTituloCobranca: z.string(), valorOriginal: quantia }),
  ),
});

export const lerRegistro = (json: unknown) => entender(registro, json);
export const lerLista = (json: unknown) => entender(lista, json);
export const lerBaixa = (json: unknown) => entender(z.object({ dataBaixa: data }), json).dataBaixa;

const baixaOperacional = z.object({ id: numeroDoBoleto, codigoEstadoBaixaOperacional: z.string() });

export const lerAvisosDeBoleto = (corpo: unknown): Aviso[] =>
  itensDe(baixaOperacional, [corpo].flat()).map(({ id, codigoEstadoBaixaOperacional }) => ({
    titulo: id,
    referencia: id,
    desfeito: codigoEstadoBaixaOperacional === AVISO_CANCELADO,
  }));

/** A boleto may succeed while its Pix fails, and `porQue` then holds the error. */
export function comSeuPix(idNoBanco: string, emv: string, porQue = ''): Criada {
  if (ehBrCode(emv)) return { idNoBanco, copiaECola: emv };
  return { idNoBanco, copiaECola: null, ressalva: `O boleto foi registrado sem Pix. ${porQue}`.trim() };
}

function pagadorDe(pagador: Pagador | null) {
  if (!pagador) throw new RecusaDoBanco('Um boleto exige o CPF ou o CNPJ do pagador.');
  const { cpfCnpj, nome, endereco } = pagador;
  if (/\D/.test(cpfCnpj)) throw new RecusaDoBanco('A API do Banco do Brasil só leva um CNPJ sem letras.');
  const curto = (texto: string, tamanho: number) => semAcentos(texto).slice(0, tamanho).trim() || undefined;
  return {
    tipoInscricao: ehCpf(cpfCnpj) ? 1 : 2,
    numeroInscricao: BigInt(cpfCnpj),
    nome: curto(nome, 30),
    ...(endereco && {
      endereco: curto(endereco.logradouro, 30),
      cep: endereco.cep ? BigInt(endereco.cep) : undefined,
      cidade: curto(endereco.cidade, 30),
      bairro: curto(endereco.bairro, 30),
      uf: curto(endereco.uf, 2),
    }),
  };
}

/** The bank adds nothing, and takes it late for as long as its ficha says. */
const boletoDe = (pedido: Pedido, conta: ContaNoBb, diasParaBaixa: number) => ({
  numeroConvenio: BigInt(conta.convenio),
  numeroCarteira: BigInt(conta.carteira),
  numeroVariacaoCarteira: BigInt(conta.variacao),
  codigoModalidade: MODALIDADE_SIMPLES,
  dataEmissao: dataDoBb(pedido.emitidaEm),
  dataVencimento: dataDoBb(pedido.vencimento),
  valorOriginal: new Reais(pedido.valor),
  codigoAceite: 'N',
  codigoTipoTitulo: TITULO_DE_OUTRO_TIPO,
  indicadorPermissaoRecebimentoParcial: 'N',
  indicadorAceiteTituloVencido: 'S',
  numeroDiasLimiteRecebimento: diasParaBaixa,
  numeroTituloBeneficiario: pedido.numeroDaGuia,
  numeroTituloCliente: pedido.chave,
  indicadorPix: 'S',
  pagador: pagadorDe(pedido.pagador),
});

function exigirOMesmoCodigo({ codigoBarras }: Pedido, doBanco: string): void {
  if (doBanco === codigoBarras) return;
  throw new RecusaDoBanco(`O banco tem este nosso número com outro código de barras, ${doBanco}. Confira o convênio.`);
}

export function bbCobrancas(
  conexao: Conexao,
  { conta, diasParaBaixa }: { conta: ContaNoBb; diasParaBaixa: number },
): Adaptador {
  const doConvenio = { consulta: { numeroConvenio: conta.convenio } };
  const detalhar = (numero: string) => conexao.chamar('GET', `/boletos/${numero}`, doConvenio);
  const talvez = (chamada: Promise<unknown>) => chamada.catch((erro: unknown) => seNaoExiste(erro, INEXISTENTE));

  async function* listar(inicio: Date, fim: Date): AsyncGenerator<Pagina> {
    const filtro = {
      indicadorSituacao: 'B',
      agenciaBeneficiario: Number(conta.agencia),
      contaBeneficiario: Number(conta.conta),
      dataInicioMovimento: dataDoBb(dataNoFuso(inicio, FUSO_DOS_BANCOS)),
      dataFimMovimento: dataDoBb(dataNoFuso(fim, FUSO_DOS_BANCOS)),
    };
    for (let indice = 0; ;) {
      const consulta = indice ? { ...filtro, indice } : filtro;
      const json = await conexao.chamar('GET', '/boletos', { consulta }).catch(seNaoExiste);
      if (json === null) return;
      const { boletos, indicadorContinuidade, proximoIndice } = lerLista(json);
      const pagos = boletos.filter(({ codigoEstadoTituloCobranca }) => PAGO.includes(codigoEstadoTituloCobranca));
      yield { avisos: pagos.map(({ numeroBoletoBB: id }) => ({ titulo: id, referencia: id, desfeito: false })) };
      if (indicadorContinuidade !== 'S') return;
      if (proximoIndice <= indice) throw new OutboundFailure('A lista de boletos do banco não avança.');
      indice = proximoIndice;
    }
  }

  return {
    async criar(pedido) {
      const corpo = boletoDe(pedido, conta, diasParaBaixa);
      const json = await conexao.chamar('POST', '/boletos', { corpo, cria: true });
      const { numero, codigoBarraNumerico, qrCode } = lerRegistro(json);
      exigirOMesmoCodigo(pedido, codigoBarraNumerico);
      return comSeuPix(numero, qrCode.emv, qrCode.url);
    },

    async achar(pedido) {
      const json = await talvez(detalhar(pedido.chave));
      if (json === null) return null;
      const { codigoEstadoTituloCobranca: estado, textoCodigoBarrasTituloCobranca: codigo } = entender(detalhe, json);
      // One that was written off, or is a former system's, cannot be paid by our code. Asked again, the bank refuses it.
      if (estado === BAIXADO || (codigo ?? pedido.codigoBarras) !== pedido.codigoBarras) return null;
      const pix = await talvez(conexao.chamar('GET', `/boletos/${pedido.chave}/pix`, doConvenio));
      return comSeuPix(pedido.chave, pixDoBoleto.parse(pix)['qrCode.emv']);
    },

    async retirar({ chave }) {
      const corpo = { numeroConvenio: BigInt(conta.convenio) };
      try {
        lerBaixa(await conexao.chamar('POST', `/boletos/${chave}/baixar`, { corpo }));
      } catch (erro) {
        if (!(erro instanceof RecusaDoBanco)) throw erro;
        const estado = entender(detalhe, await detalhar(chave)).codigoEstadoTituloCobranca;
        if (estado !== BAIXADO && !PAGO.includes(estado)) throw erro;
      }
    },

    /** A notice is provisional and can be cancelled, so only a boleto that the bank shows as paid is money. */
    async conferir({ chave }) {
      const json = await talvez(detalhar(chave));
      if (json === null || !PAGO.includes(entender(detalhe, json).codigoEstadoTituloCobranca)) return null;
      const pago = entender(liquidacao, json);
      return {
        chave: `boleto ${chave} ${pago.dataRecebimentoTitulo}`,
        titulo: chave,
        valor: pago.valorPagoSacado,
        pagoEm: pago.dataRecebimentoTitulo,
        creditadoEm: pago.dataCreditoLiquidacao,
        pix: pago.codigoCanalPagamento.endsWith(LOCAL_PIX),
        devolucoes: [],
      };
    },

    listar,

    async testar(agora) {
      await listar(agora, agora).next();
    },
  };
}
