import type { Valores } from '../../../formats/soap/index.js';
import { Decimal, entradaInvalida, formatarData, formatarDinheiro, Recusa } from '../../../kernel/index.js';
import { read, sql, type SoapOperation, type Sql } from '../../../platform/index.js';
import { numeroDe } from '../../guias/index.js';
import { documentosDoOrgao, semZeros, type DocumentoComGuia } from '../documento.js';
import type { Lidos, Parametro } from './parametros.js';
import { CREDENCIAIS, operacao, servico } from './servico.js';

/** The protocol has no pages. A longer answer is refused, since one cut short would pass for whole. */
export const LIMITES = { documentosPorResposta: 10_000 };

const TIPOS = {
  retorno: [{ nome: 'messagemRetorno' }, { nome: 'tipoRetorno' }, { nome: 'boleto', tipo: 'boleto', lista: true }],
  boleto: [
    { nome: 'codigoBarras' },
    { nome: 'dataPagamento' },
    { nome: 'numeroControle' },
    { nome: 'numeroDocumento' },
    { nome: 'pago', tipo: 'boolean' },
    { nome: 'valorPago' },
  ],
};

function boletoDe({
  codigoBarras,
  numeroDaGuia,
  numeroEnviado,
  situacao,
  pagoEm,
  valorPago,
}: DocumentoComGuia): Valores {
  const pago = situacao === 'pago';
  return {
    codigoBarras,
    numeroControle: numeroDe({ numero: numeroDaGuia }),
    numeroDocumento: numeroEnviado,
    pago,
    ...(pago && pagoEm && { dataPagamento: formatarData(pagoEm), valorPago: formatarDinheiro(valorPago) }),
  };
}

function consulta<Nome extends Parametro = never>(
  nome: string,
  filtros: readonly Nome[],
  condicao: (lidos: Lidos<Nome>) => Sql,
): SoapOperation {
  return operacao(nome, [...filtros, ...CREDENCIAIS], async (visitante, orgao, lidos) => {
    const maximo = LIMITES.documentosPorResposta;
    const documentos = await read(visitante, (tx) => documentosDoOrgao(tx, orgao.id, condicao(lidos), maximo + 1));
    if (documentos.length <= maximo) return { boleto: documentos.map(boletoDe) };
    const saida = 'Consulte por um intervalo de datas mais curto, ou pelos números dos documentos.';
    throw new Recusa(
      'LIMITE_EXCEDIDO',
      `A resposta teria mais de ${Decimal.de(maximo).formatar()} documentos. ${saida}`,
    );
  });
}

function noIntervalo({ dataInicial, dataFinal }: Lidos<'dataInicial' | 'dataFinal'>): Sql {
  if (dataFinal >= dataInicial) return sql`t.emitido_em between ${dataInicial} and ${dataFinal}`;
  throw entradaInvalida('dataFinal', 'O campo data final está inválido: é anterior à data inicial (dataFinal).');
}

/** Twenty digits may not fit a bigint, and are then no guia's number. */
const comControle = ({ numeroControle }: Lidos<'numeroControle'>): Sql =>
  BigInt(numeroControle) < 2n ** 63n ? sql`g.numero = ${semZeros(numeroControle)}` : sql`false`;

export const consultas = servico('ConsultaDocumentoArrecadacaoWS', TIPOS, [
  consulta('consultarDocumentosEmitidos', [], () => sql`true`),
  consulta(
    'consultarDocumentosPorNumeroDocumento',
    ['numeroDocumento'],
    (lidos) => sql`t.numero = ${semZeros(lidos.numeroDocumento)}`,
  ),
  consulta(
    'consultarDocumentosEmitidosPorNumerosDocumentos',
    ['numerosDocumentos'],
    (lidos) => sql`t.numero = any(${lidos.numerosDocumentos.map(semZeros)})`,
  ),
  consulta('consultarDocumentosEmitidosPorCpfCnpjIE', ['cpfCnpjIE'], (lidos) => sql`t.cpf_cnpj = ${lidos.cpfCnpjIE}`),
  consulta('consultarDocumentosEmitidosPorIntervaloData', ['dataInicial', 'dataFinal'], noIntervalo),
  consulta(
    'consultarDocumentosEmitidosPorPeriodoReferencia',
    ['periodoReferencia'],
    (lidos) => sql`t.periodo = ${lidos.periodoReferencia}`,
  ),
  consulta('consultarDocumentosNaoPagos', [], () => sql`t.situacao <> 'pago'`),
  consulta('consultarDocumentosPagos', [], () => sql`t.situacao = 'pago'`),
  consulta('consultarDocumentosPorNumeroControle', ['numeroControle'], comControle),
]);
