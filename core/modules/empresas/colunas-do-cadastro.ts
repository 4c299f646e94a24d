import type { CampoDaPlanilha } from '../../formats/planilha/index.js';
import { NOMES_DOS_REGIMES } from './enquadramento.entity.js';
import { MAIOR_NOME } from './salvar-empresa.js';
import { NOMES_DOS_TIPOS } from './vocabulario.js';

const TRACO = /^[-–—]+$/;
const MAIOR_LISTA = 2000;

const opcoesDe = (nomes: Readonly<Record<string, string>>) =>
  ({ tipo: 'opcao', opcoes: Object.keys(nomes), nomeDaOpcao: (opcao: string) => nomes[opcao] ?? opcao }) as const;

const COLUNAS: CampoDaPlanilha[] = [
  {
    nome: 'inscricao',
    rotulo: 'Inscrição municipal',
    tipo: 'texto',
    obrigatorio: true,
    sinonimos: ['IM', 'CCM', 'CMC', 'Inscrição mobiliária'],
  },
  {
    nome: 'cpf_cnpj',
    rotulo: 'CPF ou CNPJ',
    tipo: 'cpfCnpj',
    obrigatorio: true,
    sinonimos: ['CNPJ/CPF', 'CNPJ', 'CPF'],
    pistas: ['Documento'],
  },
  {
    nome: 'nome',
    rotulo: 'Nome ou razão social',
    tipo: 'texto',
    tamanhoMaximo: MAIOR_NOME,
    obrigatorio: true,
    sinonimos: ['Razão social', 'Nome/Razão social', 'Nome empresarial'],
    pistas: ['Contribuinte'],
  },
  { nome: 'nome_fantasia', rotulo: 'Nome fantasia', tipo: 'texto', sinonimos: ['Fantasia'] },
  {
    nome: 'abertura',
    rotulo: 'Início das atividades',
    tipo: 'data',
    obrigatorio: true,
    sinonimos: ['Data de abertura', 'Início de atividade', 'Data de início'],
  },
  {
    nome: 'encerramento',
    rotulo: 'Fim das atividades',
    tipo: 'data',
    sinonimos: ['Data de encerramento', 'Data da baixa', 'Baixa'],
  },
  { nome: 'tipo', rotulo: 'Tipo de inscrição', ...opcoesDe(NOMES_DOS_TIPOS) },
  { nome: 'situacao', rotulo: 'Situação cadastral', tipo: 'opcao', opcoes: ['ativa', 'suspensa', 'baixada'] },
  { nome: 'logradouro', rotulo: 'Logradouro', tipo: 'texto', sinonimos: ['Rua'], pistas: ['Endereço'] },
  { nome: 'numero', rotulo: 'Número', tipo: 'texto', sinonimos: ['Nº', 'Núm.', 'Nro.'] },
  { nome: 'complemento', rotulo: 'Complemento', tipo: 'texto', sinonimos: ['Compl.'] },
  { nome: 'bairro', rotulo: 'Bairro', tipo: 'texto' },
  { nome: 'cep', rotulo: 'CEP', tipo: 'cep' },
  { nome: 'municipio', rotulo: 'Município', tipo: 'texto', sinonimos: ['Código IBGE', 'Cidade'] },
  { nome: 'uf', rotulo: 'UF', tipo: 'texto', tamanhoMaximo: 2 },
  { nome: 'email', rotulo: 'E-mail', tipo: 'texto' },
  { nome: 'telefone', rotulo: 'Telefone', tipo: 'texto', sinonimos: ['Fone', 'Celular'] },
  { nome: 'cnaes', rotulo: 'CNAEs', tipo: 'texto', tamanhoMaximo: MAIOR_LISTA, sinonimos: ['CNAE', 'CNAE principal'] },
  {
    nome: 'servicos',
    rotulo: 'Serviços da LC 116',
    tipo: 'texto',
    tamanhoMaximo: MAIOR_LISTA,
    sinonimos: ['Itens da LC 116', 'Item da LC 116', 'Itens de serviço', 'Item de serviço', 'Subitens', 'Subitem'],
  },
  {
    nome: 'regime',
    rotulo: 'Regime do ISS',
    ...opcoesDe(NOMES_DOS_REGIMES),
    sinonimos: ['Regime de tributação', 'Regime tributário'],
    semColuna: 'todas as inscrições novas ficam no regime normal.',
  },
  { nome: 'regime_desde', rotulo: 'Início do regime', tipo: 'data' },
  { nome: 'anexo', rotulo: 'Anexo do Simples', tipo: 'opcao', opcoes: ['III', 'IV', 'V'] },
  { nome: 'receita_estimada', rotulo: 'Receita mensal estimada', tipo: 'decimal', minimo: '0', maximo: '999999999999' },
  { nome: 'categoria', rotulo: 'Categoria do ISS fixo', tipo: 'texto' },
  { nome: 'profissionais', rotulo: 'Número de profissionais', tipo: 'inteiro', minimo: '0' },
  { nome: 'substituto', rotulo: 'Substituto tributário', tipo: 'booleano' },
  {
    nome: 'autorizada_desde',
    rotulo: 'Emite NFS-e desde',
    tipo: 'data',
    semColuna: 'nenhuma inscrição nova fica autorizada a emitir NFS-e.',
  },
];

export const COLUNAS_DO_CADASTRO = COLUNAS.map((coluna) => ({ ...coluna, comoVazio: TRACO }));

const PELO_CAMPO: Readonly<Record<string, string>> = {
  nomeFantasia: 'nome_fantasia',
  autorizadaDesde: 'autorizada_desde',
  baseEstimada: 'receita_estimada',
  inicio: 'regime_desde',
};

/** The column to blame for a refusal that names a field of the API. */
export const colunaDoCampo = (campo = ''): string => PELO_CAMPO[campo] ?? campo.replace('endereco.', '');
