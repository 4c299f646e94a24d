import { type Campo, Decimal, formatarData, garantido, lerData, Recusa, tentar } from '../kernel/index.js';
import { ISS_FIXO } from './iss-fixo/formula.js';
import { ISS, RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from './iss/formula.js';
import { PARAMETROS_DO_ISS } from './iss/parametros.js';
import { chaveEstranha, ehLista, ehObjeto, ehTexto } from './json.js';
import { ESPECIES, type Legislacao } from './legislacao.js';
import { choqueEntre, lerRegraDeEncargo, type EncargoDeclarado } from './mora/declarar-encargo.js';
import { FASES } from './mora/fases.js';
import { APLICACOES, BASES, ENCARGOS } from './mora/regra-de-encargo.js';
import { PARAMETROS_DO_NUCLEO } from './parametros/do-nucleo.js';
import { CHAVES_DO_CADASTRO, PAPEIS, type Parametro } from './parametros/parametro.js';
import { validarValor } from './parametros/validar-valor.js';
import { CAMPOS_DO_PROGRAMA, conferirPrograma } from './parcelamento/conferir-programa.js';
import { exigirOsLimites, limitesEm } from './parcelamento/limites.js';
import { programaCompleto, type ProgramaDeclarado } from './parcelamento/programa.js';
import { type Datado, primeiraSobreposicao } from './periodos.js';

const CODIGO = /^[a-z][a-zA-Z0-9_]{0,59}$/;
const DATADO = ['inicio', 'fim', 'fundamento'];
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

/** One object of the declaration, which knows the way to itself so that a refusal can point at it. */
class Trecho {
  readonly dados: Record<string, unknown>;

  constructor(
    private readonly caminho: string,
    dados: unknown,
  ) {
    if (!ehObjeto(dados)) throw new Recusa('PLUGIN_INVALIDO', `${caminho} deve ser um objeto.`);
    this.dados = dados;
  }

  recusar(chave: string, causa: string): never {
    throw new Recusa('PLUGIN_INVALIDO', `${this.caminho}.${chave} ${causa}`);
  }

  somente(...chaves: string[]): void {
    const estranha = chaveEstranha(this.dados, chaves);
    if (estranha !== undefined) this.recusar(estranha, `não existe. Use: ${chaves.join(', ')}.`);
  }

  /** The keys that this object's `tipo` adds to those of every kind. */
  chavesDoTipo(porTipo: Readonly<Record<string, readonly string[]>>): readonly string[] {
    this.opcao('tipo', Object.keys(porTipo));
    return garantido(porTipo[String(this.dados.tipo)]);
  }

  exigir(chave: string, esperado: string, serve: (valor: unknown) => unknown): void {
    if (!serve(this.dados[chave])) this.recusar(chave, `deve ser ${esperado}.`);
  }

  seHouver(chave: string, esperado: string, serve: (valor: unknown) => unknown): void {
    this.exigir(chave, esperado, (valor) => valor === undefined || valor === null || serve(valor));
  }

  textos(...chaves: string[]): void {
    for (const chave of chaves) this.exigir(chave, 'um texto não vazio', ehTexto);
  }

  padrao(chave: string, padrao: RegExp, esperado: string): void {
    this.exigir(chave, esperado, (valor) => ehTexto(valor) && padrao.test(valor));
  }

  opcao(chave: string, opcoes: readonly unknown[], presenca?: 'opcional'): void {
    if (presenca && this.dados[chave] === undefined) return;
    this.exigir(chave, `um destes: ${opcoes.join(', ')}`, (valor) => opcoes.includes(valor));
  }

  funcoes(...chaves: string[]): void {
    for (const chave of chaves) this.exigir(chave, 'uma função', (valor) => typeof valor === 'function');
  }

  objeto(chave: string): Trecho {
    return new Trecho(`${this.caminho}.${chave}`, this.dados[chave]);
  }

  lista(chave: string, minimo = 0): Trecho[] {
    const itens = this.dados[chave];
    if (!ehLista(itens) || itens.length < minimo)
      this.recusar(chave, `deve ser uma lista${minimo ? ' não vazia' : ''}.`);
    return itens.map((item, posicao) => {
      const nome = ehObjeto(item) && ehTexto(item.codigo) ? item.codigo : posicao;
      return new Trecho(`${this.caminho}.${chave}[${nome}]`, item);
    });
  }
}

const ehData = (valor: unknown) => ehTexto(valor) && lerData(valor);
const ehListaDeTextos = (valor: unknown) => ehLista(valor) && valor.length > 0 && valor.every(ehTexto);
const ehInteiroPositivo = (valor: unknown) => Number.isSafeInteger(valor) && Number(valor) > 0;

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

/** A list of dated things, each with its legal basis, no two of which hold at once. */
function datados(dono: Trecho, chave: string, proprias: readonly string[], minimo = 0): Trecho[] {
  const itens = dono.lista(chave, minimo);
  for (const item of itens) {
    item.somente(...proprias, ...DATADO);
    item.exigir('inicio', 'uma data, como 2020-01-01', ehData);
    item.seHouver(
      'fim',
      'uma data não anterior ao início',
      (fim) => ehData(fim) && String(fim) >= String(item.dados.inicio),
    );
    item.textos('fundamento');
  }
  const dia = primeiraSobreposicao(dono.dados[chave] as Datado[]);
  if (dia) dono.recusar(chave, `tem duas vigências em ${formatarData(dia)}.`);
  return itens;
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

function validarEncargo(encargo: Trecho, tributos: readonly unknown[]) {
  const alcance = ['tributo', 'fase', 'primeiroExercicio', 'ultimoExercicio'];
  const taxa = ['indice', 'percentual', 'aplicacao', 'dataEspecifica', 'capitalizado', 'maximo', 'base'];
  encargo.somente('encargo', ...alcance, ...taxa, ...DATADO, 'exemplo');
  encargo.opcao('encargo', ENCARGOS);
  const simOuNao = [true, false];
  const opcionais = { fase: FASES, aplicacao: APLICACOES, base: BASES, capitalizado: simOuNao, exemplo: simOuNao };
  for (const [chave, opcoes] of Object.entries({ ...opcionais, tributo: tributos }))
    if (encargo.dados[chave] !== null) encargo.opcao(chave, opcoes, 'opcional');
  encargo.textos('fundamento');
  encargo.exigir('inicio', 'uma data, como 2020-01-01', ehData);
  for (const chave of ['fim', 'dataEspecifica']) encargo.seHouver(chave, 'uma data, como 2020-01-01', ehData);
  for (const chave of ['percentual', 'maximo']) encargo.seHouver(chave, "um número em texto, como '10'", ehTexto);
  const regra = tentar(() => lerRegraDeEncargo(encargo.dados as unknown as EncargoDeclarado));
  return regra instanceof Recusa ? encargo.recusar(regra.campo ?? 'encargo', `não serve. ${regra.message}`) : regra;
}

function validarEncargos(legislacao: Trecho, tributos: readonly unknown[]): void {
  if (legislacao.dados.encargos === undefined) return;
  const regras = legislacao.lista('encargos').map((encargo) => validarEncargo(encargo, tributos));
  const [dia] = regras.flatMap((uma, posicao) =>
    regras.slice(0, posicao).flatMap((outra) => choqueEntre(uma, outra) ?? []),
  );
  if (dia)
    legislacao.recusar(
      'encargos',
      `tem duas regras para o mesmo encargo em ${formatarData(dia)}. Dê um fim à primeira.`,
    );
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

function validarParcelamento(lei: Trecho, tributos: readonly string[]): void {
  lei.somente('limites', 'programas');
  const [proibicoes, tetos] = [
    ['somenteInscritos', 'umSoTributo'],
    ['maximoDePrestacoes', 'reparcelamentos'],
  ];
  for (const limite of lei.dados.limites === undefined ? [] : datados(lei, 'limites', [...proibicoes, ...tetos])) {
    for (const chave of proibicoes) limite.opcao(chave, [true, false], 'opcional');
    for (const chave of tetos)
      limite.exigir(chave, 'um inteiro', (valor) => valor === undefined || valor === 0 || ehInteiroPositivo(valor));
  }
  for (const declarado of lei.dados.programas === undefined ? [] : lei.lista('programas')) {
    declarado.somente(...Object.keys(CAMPOS_DO_PROGRAMA));
    const programa = programaCompleto(declarado.dados as unknown as ProgramaDeclarado);
    try {
      conferirPrograma(programa, tributos);
      exigirOsLimites(programa, limitesEm(lei.dados, programa.inicio));
    } catch (erro) {
      if (erro instanceof Recusa) declarado.recusar(garantido(erro.campo), `não serve. ${erro.message}`);
      throw erro;
    }
  }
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
