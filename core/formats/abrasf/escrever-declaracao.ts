import { Decimal, lerCpfCnpj } from '../../kernel/index.js';
import {
  ehPessoaJuridica,
  type Deducao,
  type Dps,
  type Regime,
  type TeorDaNota,
  type Tributacao,
} from '../../legislacao/index.js';
import { cpfCnpj, identificacao, intermediario, NAO_INFORMADO, tomador } from './escrever-partes.js';
import { campo, dinheiro, dinheiroSeHouver, grupo, identificacaoDoRps } from './marcacao.js';
import {
  EXIGIBILIDADES,
  MUNICIPIO_NO_EXTERIOR,
  RETENTORES,
  SIM_OU_NAO,
  STATUS_DO_RPS,
  TIPOS_DE_DEDUCAO,
  type Versao,
} from './padrao.js';
import { codigoDoPais } from './paises.js';

const REGIMES_ESPECIAIS: Partial<Record<Regime, number>> = { estimativa: 2, fixo: 3, mei: 5, simples: 6 };

const simOuNao = (nome: string, sim: boolean) => campo(nome, sim ? SIM_OU_NAO.sim : SIM_OU_NAO.nao);

export const aliquota = (tributacao: Tributacao, versao: Versao): string =>
  campo(
    'Aliquota',
    Decimal.de(tributacao.aliquota)
      .arredondar(versao === '2.02' ? 4 : 2, 'meio-acima')
      .toString(2),
  );

function valores({ dps, tributacao }: TeorDaNota, versao: Versao): string {
  return grupo(
    'Valores',
    dinheiro('ValorServicos', dps.valorServicos),
    // The standard has no field for a benefit's cut in the base, and its readers expect the sum to close.
    dinheiroSeHouver('ValorDeducoes', tributacao.deducoes + tributacao.reducaoDaBase),
    dinheiroSeHouver('ValorPis', dps.pis),
    dinheiroSeHouver('ValorCofins', dps.cofins),
    dinheiroSeHouver('ValorInss', dps.inss),
    dinheiroSeHouver('ValorIr', dps.ir),
    dinheiroSeHouver('ValorCsll', dps.csll),
    dinheiroSeHouver('OutrasRetencoes', dps.outrasRetencoes),
    versao !== '2.02' && dinheiroSeHouver('ValTotTributos', dps.totalDeTributos),
    dinheiro('ValorIss', tributacao.iss),
    aliquota(tributacao, versao),
    dinheiroSeHouver('DescontoIncondicionado', dps.descontoIncondicionado),
    dinheiroSeHouver('DescontoCondicionado', dps.descontoCondicionado),
  );
}

function servico(teor: TeorDaNota, versao: Versao): string {
  const { dps, tributacao } = teor;
  const { retencao } = tributacao;
  return grupo(
    'Servico',
    valores(teor, versao),
    simOuNao('IssRetido', retencao !== 'nenhuma'),
    retencao !== 'nenhuma' && campo('ResponsavelRetencao', RETENTORES[retencao]),
    campo('ItemListaServico', dps.item),
    campo('CodigoCnae', dps.cnae),
    campo('CodigoTributacaoMunicipio', dps.codigoMunicipal, 20),
    versao !== '2.02' && campo('CodigoNbs', dps.nbs, 9),
    campo('Discriminacao', dps.discriminacao.trim() || NAO_INFORMADO, 2000),
    campo('CodigoMunicipio', dps.municipioDaPrestacao ?? MUNICIPIO_NO_EXTERIOR),
    campo('CodigoPais', codigoDoPais(dps.paisDaPrestacao)),
    campo('ExigibilidadeISS', EXIGIBILIDADES[tributacao.exigibilidade]),
    campo('MunicipioIncidencia', tributacao.municipioDeIncidencia),
    campo('NumeroProcesso', tributacao.numeroDoProcesso, 30),
  );
}

function construcaoCivil({ obra }: Dps, versao: Versao): string {
  if (!obra) return '';
  const limite = versao === '2.02' ? 15 : 30;
  return grupo(
    'ConstrucaoCivil',
    campo('CodigoObra', obra.codigo, limite),
    campo('Art', obra.art ?? (versao === '2.04' ? null : NAO_INFORMADO), limite),
  );
}

/** The schema has no place for one whose supplier has no CPF or CNPJ. Its amount is still in the total. */
function deducao({ tipo, descricao, documento, fornecedor, emitidoEm, valor }: Deducao): string {
  const doFornecedor = cpfCnpj(lerCpfCnpj(fornecedor ?? ''));
  return (
    doFornecedor &&
    grupo(
      'Deducao',
      campo('TipoDeducao', TIPOS_DE_DEDUCAO[tipo]),
      campo('DescricaoDeducao', descricao, 150),
      grupo(
        'IdentificacaoDocumentoDeducao',
        grupo('OutroDocumento', campo('IdentificacaoDocumento', documento || NAO_INFORMADO, 255)),
      ),
      grupo('DadosFornecedor', grupo('IdentificacaoFornecedor', doFornecedor)),
      campo('DataEmissao', emitidoEm),
      dinheiro('ValorDedutivel', valor),
      dinheiro('ValorUtilizadoDeducao', valor),
    )
  );
}

const soDa204 = ({ espetaculo, informacoesComplementares, documentosDeDeducao }: Dps): string =>
  grupo(
    'Evento',
    campo('IdentificacaoEvento', espetaculo?.identificacao, 30),
    campo('DescricaoEvento', espetaculo?.nome, 255),
  ) +
  campo('InformacoesComplementares', informacoesComplementares, 2000) +
  (documentosDeDeducao ?? []).map(deducao).join('');

/** The declaration as the town accepted it, so with neither the provider's signature nor a vendor's extensions. */
export function escreverDeclaracao(teor: TeorDaNota, versao: Versao): string {
  const {
    prestador,
    dps,
    tributacao: { regime, beneficio },
  } = teor;
  const autonomo = regime === 'fixo' && !ehPessoaJuridica(prestador);
  return grupo(
    'InfDeclaracaoPrestacaoServico',
    dps.rps &&
      grupo(
        'Rps',
        identificacaoDoRps(dps.rps),
        campo('DataEmissao', dps.rps.emitidoEm),
        campo('Status', STATUS_DO_RPS.normal),
      ),
    campo('Competencia', dps.competencia),
    servico(teor, versao),
    grupo('Prestador', identificacao(prestador)),
    dps.tomador && tomador(dps.tomador, versao),
    dps.intermediario && intermediario(dps.intermediario, versao),
    construcaoCivil(dps, versao),
    !autonomo && campo('RegimeEspecialTributacao', REGIMES_ESPECIAIS[regime]),
    simOuNao('OptanteSimplesNacional', regime === 'simples' || regime === 'mei'),
    simOuNao('IncentivoFiscal', Boolean(beneficio?.tipo.startsWith('reducao'))),
    versao === '2.04' && soDa204(dps),
  );
}
