export { conferirAnterioridade } from './aumento/anterioridade.js';
export type { Anterioridade } from './aumento/anterioridade.js';
export { algumValorAgrava, diferencasEntre } from './aumento/comparar-valores.js';
export { conferirIndexacao, ehIndexavel } from './aumento/indexacao.js';
export type { Indexacao } from './aumento/indexacao.js';
export { explicarMemoria, explicarPassos, resumirMemoria } from './explicar-memoria.js';
export type { Linha, MemoriaExplicada, ParametroExplicado } from './explicar-memoria.js';
export { indicesEmUso, mesesEmFalta } from './indices/defasagem.js';
export { INDICES } from './indices/indices.js';
export type { Indice, MesDeIndice } from './indices/indices.js';
export type { Serie } from './indices/serie.js';
export { calcularIptu, fatoGeradorDoIptu } from './iptu/calcular-iptu.js';
export type { CotaUnica, IptuCalculado } from './iptu/calcular-iptu.js';
export type { Beneficio, ReceitaApurada } from './iptu/conferir-apuracao.js';
export { comoAnterior } from './iptu/entradas.js';
export type { EntradaDoIptu } from './iptu/entradas.js';
export { TIPOS_DE_BENEFICIO } from './iptu/formula.js';
export type { TipoDeBeneficio } from './iptu/formula.js';
export { CONSERVACOES, nomeDaOpcao, PADROES, SITUACOES, USOS } from './iptu/imovel.js';
export type { Conservacao, ImovelTributavel, Padrao, Situacao, Uso } from './iptu/imovel.js';
export { calcularIssFixo, leiDoIssFixo } from './iss-fixo/calcular-iss-fixo.js';
export type { EntradaDoIssFixo, IssFixoCalculado } from './iss-fixo/calcular-iss-fixo.js';
export { conferirCategoria } from './iss-fixo/conferir-categoria.js';
export { ISS_FIXO } from './iss-fixo/formula.js';
export * from './iss/index.js';
export { chaveEstranha } from './json.js';
export type { Json } from './json.js';
export { encargosPadrao, ESPECIES, parametrosDe, vigenciasPadrao } from './legislacao.js';
export type { Formula, Legislacao, Municipio, Receita, Tributo } from './legislacao.js';
export { memoriaDeclarada } from './memoria.js';
export type { Memoria } from './memoria.js';
export { calcularEncargos, MULTA_MAXIMA_EM_PONTOS } from './mora/calcular-encargos.js';
export type { Encargos, EntradaDeEncargos } from './mora/calcular-encargos.js';
export { choqueEntre, lerRegraDeEncargo } from './mora/declarar-encargo.js';
export type { EncargoDeclarado } from './mora/declarar-encargo.js';
export { descreverMora } from './mora/descrever-mora.js';
export { comoSeCobra, NOMES_DOS_ENCARGOS, ondeVale } from './mora/descrever-regra.js';
export { FASES, ordemDaFase } from './mora/fases.js';
export type { Fase, MudancaDeFase } from './mora/fases.js';
export { IndicesDoAtraso } from './mora/indices-do-atraso.js';
export type { IndiceIncompleto } from './mora/indices-do-atraso.js';
export { correPorTrechos, ENCARGOS, rendimento, seRepete } from './mora/regra-de-encargo.js';
export type { Aplicacao, BaseDoEncargo, Encargo, RegraDeEncargo } from './mora/regra-de-encargo.js';
export { cobre } from './mora/trechos.js';
export { explicarEncargos } from './mora/explicar-encargos.js';
export { ondeNoPlugin } from './onde-no-plugin.js';
export {
  DESDE_O_REAL,
  execucaoDeBaixoValor,
  pisoDaExecucao,
  prazoParaRemeter,
  residuoPerdoavel,
  validadeDaCertidao,
} from './parametros/do-nucleo.js';
export { CHAVES_DO_CADASTRO } from './parametros/parametro.js';
export type { ChaveDoCadastro, PapelDoParametro, Parametro, Vigencia } from './parametros/parametro.js';
export { limitesDe, validarValor } from './parametros/validar-valor.js';
export { formatarValor } from './parametros/valores.js';
export { CAMPOS_DO_PROGRAMA, conferirPrograma } from './parcelamento/conferir-programa.js';
export { exigirOsLimites, limitesEm, limitesPorExtenso, sobOsLimites } from './parcelamento/limites.js';
export { descontosPara, ehDoDia, programaCompleto } from './parcelamento/programa.js';
export type { Descontos, FaixaDeDesconto, Programa, ProgramaDeclarado } from './parcelamento/programa.js';
export type { Parcela, ValorDeReceita } from './parcelas.js';
export { calcularMulta } from './penalidades/calcular-multa.js';
export { descreverMulta, descreverReducoes } from './penalidades/descrever-multa.js';
export * from './penalidades/infracao.js';
export { REDUCOES, reducoesEm, SEM_REDUCOES } from './penalidades/reducoes.js';
export type { Reducoes } from './penalidades/reducoes.js';
export { tetoDaMulta, type Teto } from './penalidades/tetos.js';
export { siglaDaUnidadeFiscal, unidadeFiscalEm } from './penalidades/unidade-fiscal.js';
export { validarInfracoes } from './penalidades/validar-infracoes.js';
export { LinhaDoTempo, primeiraSobreposicao } from './periodos.js';
export * from './processos/definicao.js';
export * from './processos/formulario.js';
export * from './produtividade.js';
export { Regras } from './regras.js';
export type { DadosDoMunicipio } from './regras.js';
export { MULTA_POR_INFRACAO } from './tributos.js';
export { validarLegislacao } from './validar-legislacao.js';
