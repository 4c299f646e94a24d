import type { CampoDaPlanilha } from '../../formats/planilha/index.js';
import type { Campo } from '../../kernel/index.js';
import { nomeDaOpcao } from '../../legislacao/index.js';
import { camposDoImovel, SEM_AREA_CONSTRUIDA } from './campos-do-imovel.js';

const DO_DONO: Campo[] = [
  { nome: 'cpf_cnpj', rotulo: 'CPF ou CNPJ', tipo: 'cpfCnpj' },
  { nome: 'proprietario', rotulo: 'Nome do proprietário', tipo: 'texto' },
];

const TRACO = /^[-–—]+$/;
/** A built property that says so is then rejected for the empty field. */
const DA_EDIFICACAO = { daEdificacao: true, comoVazio: /^(?:[-–—]+|0+(?:[.,]0+)?)$/, nomeDaOpcao };

type ColunaDoCadastro = CampoDaPlanilha & { readonly daEdificacao?: boolean };

/** How people write each column. A header that often means something else, such as "Ano" or "Área", is no synonym. */
const COSTUMES: Record<string, Omit<ColunaDoCadastro, keyof Campo>> = {
  inscricao: { sinonimos: ['Inscrição do imóvel', 'Inscrição cadastral'] },
  cpf_cnpj: {
    sinonimos: [
      'CNPJ/CPF',
      'CPF/CNPJ do proprietário',
      'CPF/CNPJ do contribuinte',
      'CPF do proprietário',
      'CPF do contribuinte',
      'CPF',
      'CNPJ',
    ],
    pistas: ['Documento'],
  },
  proprietario: {
    sinonimos: ['Proprietário(a)', 'Nome do contribuinte', 'Nome/Razão social', 'Titular', 'Nome'],
    pistas: ['Dono', 'Contribuinte'],
  },
  logradouro: { sinonimos: ['Nome do logradouro', 'Rua'], pistas: ['Endereço'] },
  numero: { sinonimos: ['Número do imóvel', 'Nº', 'Núm.', 'Nro.'] },
  complemento: { sinonimos: ['Compl.'] },
  zona: { chaveDeTabela: true },
  face_de_quadra: { chaveDeTabela: true },
  area_terreno: { sinonimos: ['Área do lote'], pistas: ['Terreno'] },
  fracao_ideal: {
    sinonimos: ['Fração ideal do terreno', 'Fração do terreno', 'Fração'],
    semColuna: 'todos os imóveis novos ficam com fração ideal 1, isto é, com o terreno inteiro.',
  },
  area_construida: {
    sinonimos: ['Área edificada', 'Área da construção'],
    comoVazio: TRACO,
    seVazio: SEM_AREA_CONSTRUIDA,
  },
  ano_construcao: { ...DA_EDIFICACAO, sinonimos: ['Ano da edificação'] },
  uso: { ...DA_EDIFICACAO, sinonimos: ['Tipo de uso', 'Uso do imóvel'] },
  padrao: { ...DA_EDIFICACAO, sinonimos: ['Padrão construtivo', 'Padrão de construção', 'Padrão de acabamento'] },
  conservacao: { ...DA_EDIFICACAO, sinonimos: ['Estado de conservação'] },
  situacao: { sinonimos: ['Situação do lote', 'Situação na quadra'], nomeDaOpcao },
};

export const colunasDoCadastro = (extras: readonly Campo[]): ColunaDoCadastro[] =>
  [...camposDoImovel(extras), ...DO_DONO].map((campo) => ({ ...campo, ...COSTUMES[campo.nome] }));
