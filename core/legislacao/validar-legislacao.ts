import { type Campo, Decimal, Recusa } from '../kernel/index.js';
import { ISS_FIXO } from './iss-fixo/formula.js';
import { ISS, RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from './iss/formula.js';
import { PARAMETROS_DO_ISS } from './iss/parametros.js';
import { ehLista, ehTexto } from './json.js';
import { ESPECIES, type Legislacao } from './legislacao.js';
import { validarEncargos } from './mora/validar-encargos.js';
import { PARAMETROS_DO_NUCLEO } from './parametros/do-nucleo.js';
import { CHAVES_DO_CADASTRO, PAPEIS, type Parametro } from './parametros/parametro.js';
import { validarValor } from './parametros/validar-valor.js';
import { validarParcelamento } from './parcelamento/validar-parcelamento.js';
import { datados, ehInteiroPositivo, Trecho } from './trecho-declarado.js';

const CODIGO = /^[a-z][a-zA-Z0-9_]{0,59}$/;
const FAIXA = ['minimo', 'maximo'];
const GRANDEZA = ['unidade', ...FAIXA];
const CHAVES_POR_TIPO_DE_CAMPO: Record<Campo['tipo'], readonly string[]> = {
  texto: ['tamanhoMaximo'],
  decimal: FAIXA,
  inteiro: FAIXA,
  opcao: ['opcoes'],
  data: [],
  booleano: [],
  cpfCnpj: [],
  cep: [],
};
const CHAVES_POR_TIPO_DE_PARAMETRO: Record<Parametro['tipo'], readonly string[]> = {
  numero: GRANDEZA,
  dinheiro: GRANDEZA,
  inteiro: GRANDEZA,
  tabela: [...GRANDEZA, 'chaves', 'por', 'porServico'],
  faixas: [...GRANDEZA, 'unidadeDosLimites'],
  diaDoAno: [],
  data: [],
  texto: ['tamanhoMaximo'],
};
const FUNCOES_DAS_FORMULAS = new Map([
  ['iptu', ['calcular']],
  [ISS, ['calcular', 'obrigacoes']],
  [ISS_FIXO, ['calcular']],
]);
/** Those to which the core itself posts. */
const RECEITAS_EXIGIDAS = new Map([
  [ISS, [RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO]],
  [ISS_FIXO, [ISS_FIXO]],
]);
const COLUNAS_DO_IMOVEL = `inscricao cpf_cnpj proprietario logradouro numero complemento bairro cep zona face_de_quadra
  area_terreno fracao_ideal area_construida ano_construcao uso padrao conservacao situacao`.split(/\s+/);

const ehListaDeTextos = (valor: unknown) => ehLista(valor) && valor.length > 0 && valor.every(ehTexto);

function ehFuso(valor: unknown): boolean {
  try {
    return ehTexto(valor) && Boolean(new Intl.DateTimeFormat('pt-BR', { timeZone: valor }));
  } catch {
    return false;
  }
}

function semRepetir(itens: readonly Trecho[], chave: string, reservados: readonly string[] = []): void {
  const vistos = new Set<unknown>();
  for (const item of itens) {
    const valor = item.dados[chave];
    if (reservados.some((reservado) => reservado === valor))
      item.recusar(chave, `usa "${String(valor)}", que já é do Erário. Escolha outro.`);
    if (vistos.has(valor)) item.recusar(chave, `repete "${String(valor)}".`);
    vistos.add(valor);
  }
}

function identificado(item: Trecho): void {
  item.padrao('codigo', CODIGO, 'um código de letras sem acento, dígitos e _, começado por minúscula');
  item.textos('nome');
}

function limites(item: Trecho): void {
  for (const chave of ['minimo', 'maximo'])
    item.seHouver(chave, "um número em texto, como '0.5'", (valor) => ehTexto(valor) && Decimal.ler(valor));
  item.seHouver('tamanhoMaximo', 'um inteiro positivo', ehInteiroPositivo);
}

function validarMunicipio(municipio: Trecho): void {
  municipio.somente('nome', 'uf', 'codigoIbge', 'fuso');
  municipio.textos('nome');
  municipio.padrao('uf', /^[A-Z]{2}$/, "a sigla do estado, como 'MG'");
  municipio.padrao('codigoIbge', /^\d{7}$/, 'um texto com os sete dígitos do IBGE');
  municipio.exigir('fuso', "um fuso horário, como 'America/Sao_Paulo'", ehFuso);
}

function validarTributo(tributo: Trecho): void {
  tributo.somente('codigo', 'nome', 'sigla', 'fundamento', 'receitas', 'formulas', 'mora');
  identificado(tributo);
  tributo.textos('fundamento');
  tributo.seHouver('sigla', 'um texto não vazio', ehTexto);
  const receitas = tributo.lista('receitas', 1);
  for (const receita of receitas) {
    receita.somente('codigo', 'nome', 'especie', 'natureza', 'fundamento');
    identificado(receita);
    receita.seHouver('fundamento', 'um texto não vazio', ehTexto);
    receita.opcao('especie', ESPECIES);
    receita.padrao('natureza', /^\d{7}1$/, "a natureza de receita do principal, com oito dígitos, como '11125001'");
  }
  semRepetir(receitas, 'codigo');

  const { codigo } = tributo.dados;
  for (const exigida of RECEITAS_EXIGIDAS.get(String(codigo)) ?? []) {
    if (!receitas.some(({ dados }) => dados.codigo === exigida))
      tributo.recusar('receitas', `deve ter a receita de código '${exigida}'.`);
  }
  const funcoes = FUNCOES_DAS_FORMULAS.get(String(codigo)) ?? ['calcular'];
  const formulas = datados(tributo, 'formulas', ['tipo', 'nome', 'versao', ...funcoes]);
  for (const formula of formulas) {
    const tipo = String(formula.dados.tipo);
    formula.exigir('tipo', 'o de uma fórmula. Declare-a com formulaDoIptu, formulaDoIss ou formulaDoIssFixo', () =>
      FUNCOES_DAS_FORMULAS.has(tipo),
    );
    if (codigo !== tipo) tributo.recusar('codigo', `deve ser '${tipo}' para ter uma fórmula do ${tipo.toUpperCase()}.`);
    formula.textos('nome');
    formula.exigir('versao', 'um inteiro positivo', ehInteiroPositivo);
    formula.funcoes(...funcoes);
  }
  semRepetir(formulas, 'versao');

  for (const regra of datados(tributo, 'mora', ['nome', 'correcao', 'juros', 'multa', 'porExtenso'], 1)) {
    regra.textos('nome');
    regra.funcoes('correcao', 'juros', 'multa');
    if (regra.dados.porExtenso !== undefined) regra.funcoes('porExtenso');
  }
}

function validarParametro(parametro: Trecho, tributos: readonly unknown[]): void {
  const doTipo = parametro.chavesDoTipo(CHAVES_POR_TIPO_DE_PARAMETRO);
  parametro.somente('codigo', 'nome', 'tipo', 'papel', 'tributo', 'reduz', 'padroes', ...doTipo);
  identificado(parametro);
  parametro.opcao('reduz', [true, false], 'opcional');
  parametro.opcao('porServico', [true, false], 'opcional');
  parametro.opcao('tributo', tributos, 'opcional');
  parametro.opcao('papel', PAPEIS, 'opcional');
  parametro.opcao('por', Object.keys(CHAVES_DO_CADASTRO), 'opcional');
  for (const chave of ['unidade', 'unidadeDosLimites'])
    if (doTipo.includes(chave)) parametro.exigir(chave, 'um texto', (unidade) => typeof unidade === 'string');
  parametro.seHouver('chaves', 'uma lista de textos', ehListaDeTextos);
  limites(parametro);
  for (const padrao of datados(parametro, 'padroes', ['valor', 'exemplo'])) {
    padrao.opcao('exemplo', [true, false]);
    try {
      validarValor(parametro.dados as unknown as Parametro, padrao.dados.valor);
    } catch (erro) {
      if (erro instanceof Recusa) padrao.recusar('valor', `não serve. ${erro.message}`);
      throw erro;
    }
  }
}

function validarCampo(campo: Trecho): void {
  campo.somente('nome', 'rotulo', 'tipo', 'obrigatorio', ...campo.chavesDoTipo(CHAVES_POR_TIPO_DE_CAMPO));
  campo.padrao('nome', /^[a-z][a-z0-9_]{0,59}$/, 'um nome de coluna em minúsculas, como area_de_piscina');
  campo.textos('rotulo');
  campo.seHouver('obrigatorio', 'true ou false', (valor) => typeof valor === 'boolean');
  if (campo.dados.tipo === 'opcao') campo.exigir('opcoes', 'uma lista de textos', ehListaDeTextos);
  limites(campo);
}

/** Refuses a malformed law when its plugin loads, pointing at the fault, rather than in the middle of an assessment. */
export function validarLegislacao(declarada: unknown): asserts declarada is Legislacao {
  const legislacao = new Trecho('legislacao', declarada);
  for (const chave of ['relatorios', 'documentos'])
    if (chave in legislacao.dados) legislacao.recusar(chave, 'está fora do lugar. Declare-os ao lado de legislacao.');
  legislacao.somente('municipio', 'tributos', 'encargos', 'parcelamento', 'parametros', 'camposDoImovel');
  validarMunicipio(legislacao.objeto('municipio'));

  const tributos = legislacao.lista('tributos', 1);
  tributos.forEach(validarTributo);
  semRepetir(tributos, 'codigo');

  const parametros = legislacao.lista('parametros');
  const doNucleo = [...PARAMETROS_DO_NUCLEO, ...PARAMETROS_DO_ISS].map(({ codigo }) => codigo);
  const codigos = tributos.map(({ dados }) => dados.codigo);
  for (const parametro of parametros) validarParametro(parametro, codigos);
  semRepetir(parametros, 'codigo', doNucleo);
  validarEncargos(legislacao, codigos);
  if (legislacao.dados.parcelamento !== undefined)
    validarParcelamento(legislacao.objeto('parcelamento'), codigos.map(String));

  const campos = legislacao.dados.camposDoImovel === undefined ? [] : legislacao.lista('camposDoImovel');
  campos.forEach(validarCampo);
  semRepetir(campos, 'nome', COLUNAS_DO_IMOVEL);
}
