import type { Deducao, DpsInformada, Retencao } from '../../legislacao/index.js';
import { lerExtensoes } from './extensoes.js';
import type { Grupo } from './grupo.js';
import {
  lerIdentificacao,
  lerIntermediario,
  lerMunicipio,
  lerPais,
  lerTomador,
  semZeros,
  type Identificacao,
} from './ler-partes.js';
import type { IdentificacaoDoRps } from './mensagens.js';
import {
  EXIGIBILIDADES,
  MUNICIPIO_NO_EXTERIOR,
  RETENTORES,
  SIM_OU_NAO,
  STATUS_DO_RPS,
  TIPOS_DE_DEDUCAO,
  TIPOS_DE_RPS,
} from './padrao.js';

export interface Declaracao {
  readonly prestador: Identificacao;
  readonly dps: DpsInformada;
  /** The RPS was cancelled before it was sent. */
  readonly cancelada: boolean;
  readonly rpsSubstituido?: IdentificacaoDoRps;
}

export function lerIdentificacaoDoRps(grupo: Grupo | undefined): IdentificacaoDoRps | undefined {
  const numero = grupo?.inteiro('Numero', ['E96', 'E11']);
  // Each of an RPS's messages repeats it, so a long one goes no further.
  const serie = grupo?.ler('Serie', ['E93', 'E150'], 'uma série de até 5 caracteres', (texto) =>
    texto.length <= 5 ? texto : undefined,
  );
  const tipo = grupo?.opcao('Tipo', ['E13', 'E12'], TIPOS_DE_RPS);
  return numero !== undefined && serie && tipo ? { numero: String(numero), serie, tipo } : undefined;
}

function lerRps(grupo: Grupo | undefined) {
  const identificacao = lerIdentificacaoDoRps(grupo?.grupo('IdentificacaoRps'));
  // With no number, its date says nothing, and software writes anything there.
  if (!identificacao) grupo?.ignorar('DataEmissao');
  const emitidoEm = identificacao && grupo?.data('DataEmissao', ['E15', 'E14']);
  return {
    rps: identificacao && emitidoEm && { ...identificacao, emitidoEm },
    cancelada: grupo?.opcao('Status', ['E68'], STATUS_DO_RPS) === 'cancelado',
    rpsSubstituido: lerIdentificacaoDoRps(grupo?.grupo('RpsSubstituido')),
  };
}

/** No rate of ISS is as low as 0.1%, so such a number is a fraction, as version 1.00 had it. */
function lerAliquota(valores: Grupo): string | undefined {
  const aliquota = valores.decimal('Aliquota', ['E165']);
  return (aliquota?.maiorQue('0.1') ? aliquota : aliquota?.vezes(100))?.toString();
}

function lerValores(valores: Grupo) {
  return {
    valorServicos: valores.dinheiro('ValorServicos', ['E100', 'E98']) ?? 0n,
    deducoes: valores.dinheiro('ValorDeducoes', ['E101']),
    pis: valores.dinheiro('ValorPis', ['E193']),
    cofins: valores.dinheiro('ValorCofins', ['E194']),
    inss: valores.dinheiro('ValorInss', ['E195']),
    ir: valores.dinheiro('ValorIr', ['E196']),
    csll: valores.dinheiro('ValorCsll', ['E197']),
    outrasRetencoes: valores.dinheiro('OutrasRetencoes', ['E198']),
    totalDeTributos: valores.dinheiro('ValTotTributos', ['E350']),
    // It is only compared with ours, so it may come unrounded.
    valorIss: valores.decimal('ValorIss', ['E164'])?.arredondar(2).emCentavos(),
    aliquota: lerAliquota(valores),
    descontoIncondicionado: valores.dinheiro('DescontoIncondicionado', ['E102']),
    descontoCondicionado: valores.dinheiro('DescontoCondicionado', ['E102']),
  };
}

function lerRetencao(servico: Grupo): Retencao {
  if (servico.opcao('IssRetido', ['E36', 'E152'], SIM_OU_NAO) === 'sim')
    return servico.opcao('ResponsavelRetencao', ['E279'], RETENTORES) ?? 'tomador';
  servico.ignorar('ResponsavelRetencao');
  return 'nenhuma';
}

/** Six digits are the national code, which begins with the subitem. */
function lerItem(servico: Grupo): Pick<DpsInformada, 'item' | 'codigoNacional'> {
  const item = servico.texto('ItemListaServico', 'E31') ?? '';
  const digitos = item.replaceAll('.', '');
  return /^\d{6}$/.test(digitos) ? { item: digitos.slice(0, 4), codigoNacional: digitos } : { item };
}

/** An integer in the schema, so it loses a leading zero. Some towns added two digits of their own. */
function lerCnae(servico: Grupo): string | undefined {
  const cnae = semZeros(servico.texto('CodigoCnae'))?.replace(/[./-]/g, '');
  return cnae && /^\d{8,9}$/.test(cnae) ? cnae.padStart(9, '0').slice(0, 7) : cnae?.padStart(7, '0');
}

function lerLocal(servico: Grupo) {
  const municipio = semZeros(servico.texto('CodigoMunicipio'));
  const paisDaPrestacao = lerPais(servico, 'E284');
  if (municipio !== MUNICIPIO_NO_EXTERIOR) return { municipioDaPrestacao: municipio, paisDaPrestacao };
  if (!paisDaPrestacao) servico.anotar('E285', 'O serviço foi prestado no exterior. Informe o CodigoPais.');
  return { paisDaPrestacao };
}

function lerServico(servico: Grupo) {
  const valores = servico.grupo('Valores', 'E160');
  servico.ignorar('IdentifNaoExigibilidade');
  return {
    ...(valores ? lerValores(valores) : { valorServicos: 0n }),
    ...lerItem(servico),
    ...lerLocal(servico),
    retencao: lerRetencao(servico),
    cnae: lerCnae(servico),
    codigoMunicipal: servico.texto('CodigoTributacaoMunicipio'),
    nbs: semZeros(servico.texto('CodigoNbs')),
    // The manual's line break is these four characters.
    discriminacao: servico.texto('Discriminacao', 'E41')?.replaceAll(String.raw`\s\n`, '\n'),
    exigibilidade: servico.opcao('ExigibilidadeISS', ['E307'], EXIGIBILIDADES),
    municipioDeIncidencia: lerMunicipio(servico, 'MunicipioIncidencia'),
    numeroDoProcesso: servico.texto('NumeroProcesso'),
  };
}

function lerDocumentoDaDeducao(identificacao: Grupo | undefined): string {
  const [nfse, nfe, outro] = ['IdentificacaoNfse', 'IdentificacaoNfe', 'OutroDocumento'].map((nome) =>
    identificacao?.grupo(nome),
  );
  const descrever = (especie: string, grupo: Grupo, ...nomes: string[]) =>
    `${especie} ${nomes.flatMap((nome) => grupo.texto(nome) ?? []).join('/')}`;
  if (nfse) return descrever('NFS-e', nfse, 'NumeroNfse', 'CodigoMunicipioGerador', 'CodigoVerificacao');
  if (nfe) return nfe.texto('ChaveAcessoNfe') ?? descrever('NF-e', nfe, 'NumeroNfe', 'UfNfe');
  return outro?.texto('IdentificacaoDocumento') ?? '';
}

function lerDeducao(deducao: Grupo): Deducao[] {
  const tipo = deducao.opcao('TipoDeducao', ['E101', 'E101'], { ...TIPOS_DE_DEDUCAO, saude: 8 });
  const emitidoEm = deducao.data('DataEmissao', ['E101', 'E101']);
  const fornecedor = deducao.grupo('DadosFornecedor');
  deducao.ignorar('ValorDedutivel');
  const dados = {
    descricao: deducao.texto('DescricaoDeducao'),
    documento: lerDocumentoDaDeducao(deducao.grupo('IdentificacaoDocumentoDeducao')),
    fornecedor:
      lerIdentificacao(fornecedor?.grupo('IdentificacaoFornecedor')).cpfCnpj ??
      fornecedor?.grupo('FornecedorExterior')?.texto('NifFornecedor'),
    valor: deducao.dinheiro('ValorUtilizadoDeducao', ['E101', 'E101']) ?? 0n,
  };
  return tipo && emitidoEm ? [{ ...dados, tipo: tipo === 'saude' ? 'repasse' : tipo, emitidoEm }] : [];
}

/** From `InfDeclaracaoPrestacaoServico`, in any version. It is only whole if the group has no errors. */
export function lerDeclaracao(inf: Grupo): Declaracao {
  const { rps, ...situacao } = lerRps(inf.grupo('Rps'));
  const prestador = lerIdentificacao(inf.grupo('Prestador', 'E230'));
  const [servico, obra, evento] = [inf.grupo('Servico', 'E160'), inf.grupo('ConstrucaoCivil'), inf.grupo('Evento')];
  const optante = inf.opcao('OptanteSimplesNacional', ['E146'], SIM_OU_NAO);
  // The register says these.
  inf.ignorar('RegimeEspecialTributacao', 'IncentivoFiscal');
  const dps: DpsInformada = {
    ...(servico ? lerServico(servico) : { item: '', valorServicos: 0n }),
    rps,
    competencia: inf.data('Competencia', ['E95']),
    tomador: lerTomador(inf),
    intermediario: lerIntermediario(inf),
    obra: obra && { codigo: obra.texto('CodigoObra'), art: obra.texto('Art') },
    espetaculo: evento && { identificacao: evento.texto('IdentificacaoEvento'), nome: evento.texto('DescricaoEvento') },
    optanteDoSimples: optante && optante === 'sim',
    informacoesComplementares: inf.texto('InformacoesComplementares'),
    documentosDeDeducao: inf.grupos('Deducao').flatMap(lerDeducao),
  };
  const extensoes = lerExtensoes(inf.sobras());
  return { prestador, ...situacao, dps: { ...dps, ...extensoes, nbs: dps.nbs ?? extensoes.nbs } };
}
