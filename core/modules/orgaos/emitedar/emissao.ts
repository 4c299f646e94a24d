import { formatarLinhaDigitavel } from '../../../formats/febraban/index.js';
import type { Valores } from '../../../formats/soap/index.js';
import type { Session } from '../../../platform/index.js';
import { numeroDe } from '../../guias/index.js';
import { emitirDocumento } from '../emitir-documento.js';
import type { Orgao } from '../orgao.entity.js';
import type { Lidos } from './parametros.js';
import { operacao, servico } from './servico.js';

const IDENTIFICACAO = ['cpfCnpjIE', 'numeroDocumento'] as const;
const COBRANCA = [
  'valorTotal',
  'dataVencimento',
  'periodoReferencia',
  'codigoOrgao',
  'codigoReceita',
  'tokenAcesso',
] as const;
const RETORNO = [
  'numeroControle',
  'codigoBarras',
  'linhaDigitavel',
  'numeroDocumento',
  'messagemRetorno',
  'tipoRetorno',
];

type Pedido = Lidos<(typeof IDENTIFICACAO | typeof COBRANCA)[number]> & Partial<Lidos<'renavam' | 'numeroCota'>>;

async function solicitar(visitante: Session, orgao: Orgao, pedido: Pedido): Promise<Valores> {
  const { numeroDaGuia, codigoBarras } = await emitirDocumento(visitante, orgao, {
    numeroEnviado: pedido.numeroDocumento,
    cpfCnpj: pedido.cpfCnpjIE,
    valor: pedido.valorTotal,
    vencimento: pedido.dataVencimento,
    periodo: pedido.periodoReferencia,
    codigoDaReceita: pedido.codigoReceita,
    renavam: pedido.renavam ?? null,
    cota: pedido.numeroCota ?? null,
  });
  return {
    numeroControle: numeroDe({ numero: numeroDaGuia }),
    codigoBarras,
    linhaDigitavel: formatarLinhaDigitavel(codigoBarras),
    numeroDocumento: pedido.numeroDocumento,
    messagemRetorno: 'Documento de arrecadação emitido com sucesso.',
  };
}

export const emissao = servico('DocumentoArrecadacaoWS', { retorno: RETORNO.map((nome) => ({ nome })) }, [
  operacao('solicitarCodigoBarras', [...IDENTIFICACAO, ...COBRANCA], solicitar),
  operacao('solicitarCodigoBarrasIPVA', ['renavam', ...IDENTIFICACAO, 'numeroCota', ...COBRANCA], solicitar),
]);
