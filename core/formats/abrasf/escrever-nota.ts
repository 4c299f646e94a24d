import { itemDeServico, type MotivoDeCancelamento, type TeorDaNota } from '../../legislacao/index.js';
import { aliquota, escreverDeclaracao } from './escrever-declaracao.js';
import { identificacao, prestadorServico, ufDe } from './escrever-partes.js';
import { campo, dinheiro, grupo, instante, raiz } from './marcacao.js';
import { MOTIVOS, type Versao } from './padrao.js';

export interface NotaAEscrever {
  /** Tells its elements from those of any other note. */
  readonly id: string;
  readonly numero: bigint;
  readonly codigoDeVerificacao: string | null;
  readonly chaveDeAcesso: string | null;
  readonly emitidaEm: Date;
  /** The town whose system generated it. */
  readonly municipio: string;
  readonly teor: TeorDaNota;
  /** The number of the note that it replaces. */
  readonly substitui?: bigint;
}

export interface CancelamentoAEscrever {
  readonly motivo: MotivoDeCancelamento | null;
  readonly ocorridoEm: Date;
  readonly substituta?: bigint;
}

export interface Escrita {
  readonly versao: Versao;
  readonly fuso: string;
  /** Gives `xml` with a signature after its element of that Id. */
  readonly assinar: (xml: string, id: string) => Promise<string>;
}

/** The `Nfse` element. */
export function escreverNfse(nota: NotaAEscrever, { versao, fuso, assinar }: Escrita): Promise<string> {
  const { teor, municipio, chaveDeAcesso } = nota;
  const { tributacao } = teor;
  const id = `nfse-${nota.id}`;
  const inf = grupo(
    `InfNfse Id="${id}"`,
    campo('Numero', nota.numero, 15),
    campo('CodigoVerificacao', nota.codigoDeVerificacao?.match(/^[a-z0-9]{1,9}$/i)?.[0] ?? 'SEMCODIGO'),
    instante('DataEmissao', nota.emitidaEm, fuso),
    campo('NfseSubstituida', nota.substitui),
    campo('OutrasInformacoes', chaveDeAcesso && `Chave de acesso no padrão nacional: ${chaveDeAcesso}`),
    grupo(
      'ValoresNfse',
      dinheiro('BaseCalculo', tributacao.base),
      aliquota(tributacao, versao),
      dinheiro('ValorIss', tributacao.iss),
      dinheiro('ValorLiquidoNfse', tributacao.valorLiquido),
    ),
    versao === '2.04' && campo('DescricaoCodigoTributacaoMunicípio', itemDeServico(teor.dps.item)?.descricao, 1000),
    prestadorServico(teor.prestador, municipio, versao),
    grupo('OrgaoGerador', campo('CodigoMunicipio', municipio), campo('Uf', ufDe(municipio))),
    grupo('DeclaracaoPrestacaoServico', escreverDeclaracao(teor, versao)),
  );
  return assinar(raiz(`Nfse versao="${versao}"`, inf), id);
}

/** The `NfseCancelamento` element and, if another note replaced this one, `NfseSubstituicao`. */
export async function escreverCancelamento(
  nota: NotaAEscrever,
  { motivo, ocorridoEm, substituta }: CancelamentoAEscrever,
  { versao, fuso, assinar }: Escrita,
): Promise<string> {
  const assinado = (nome: string, interno: string, conteudo: string) => {
    const id = `${interno.toLowerCase()}-${nota.id}`;
    return assinar(raiz(`${nome} versao="${versao}"`, grupo(`${interno} Id="${id}"`, conteudo)), id);
  };
  // 2.04 requires a code, and has none for "another reason".
  const semCodigo = versao === '2.04' ? MOTIVOS.erro_na_emissao : null;
  const pedido = grupo(
    'InfPedidoCancelamento',
    grupo(
      'IdentificacaoNfse',
      campo('Numero', nota.numero, 15),
      identificacao(nota.teor.prestador),
      campo('CodigoMunicipio', nota.municipio),
    ),
    campo('CodigoCancelamento', motivo && motivo !== 'outro' ? MOTIVOS[motivo] : semCodigo),
  );
  const confirmacao = grupo('Pedido', pedido) + instante('DataHora', ocorridoEm, fuso);
  const cancelamento = await assinado('NfseCancelamento', 'Confirmacao', confirmacao);
  if (!substituta) return cancelamento;
  return (
    cancelamento + (await assinado('NfseSubstituicao', 'SubstituicaoNfse', campo('NfseSubstituidora', substituta)))
  );
}

/** A note and what became of it, as a document or as part of an answer. */
export const escreverCompNfse = (nfse: string, cancelamento?: string): string => raiz('CompNfse', nfse, cancelamento);
