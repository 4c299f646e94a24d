// The steps of a dispute, and the notices that it sends.
import type { ComunicacaoDoSistema } from '../dte/index.js';
import { etapaDe, type Processo, type ProcessoDoSistema } from '../processos/index.js';
import { JULGAR_EM_PRIMEIRA, JULGAR_EM_SEGUNDA, PROTOCOLAR, REPLICAR } from './permissoes.js';

const PARA_JULGAR = { porCarga: true, decide: true, prazo: { dias: 30, contagem: 'uteis', recesso: true } } as const;

export const ETAPAS = [
  { codigo: 'replica', nome: 'Réplica do autuante', permissao: REPLICAR, prazo: { dias: 10, contagem: 'uteis' } },
  { codigo: 'primeira_instancia', nome: 'Primeira instância', permissao: JULGAR_EM_PRIMEIRA, ...PARA_JULGAR },
  { codigo: 'prazo_de_recurso', nome: 'Prazo de recurso', permissao: PROTOCOLAR },
  { codigo: 'segunda_instancia', nome: 'Segunda instância', permissao: JULGAR_EM_SEGUNDA, ...PARA_JULGAR },
  { codigo: 'prazo_de_esclarecimento', nome: 'Prazo de esclarecimento', permissao: PROTOCOLAR },
] as const;

export type Etapa = (typeof ETAPAS)[number]['codigo'];
export type Fase = Etapa | 'encerrada';

export const PROCESSO_DE_IMPUGNACAO: ProcessoDoSistema = {
  codigo: 'impugnacao',
  nome: 'Impugnação',
  descricao: 'A defesa contra um lançamento ou um auto de infração, até a decisão definitiva.',
  categoria: 'servico',
  conduzido: 'no quadro da impugnação',
  etapas: ETAPAS,
};

export const faseDaDisputa = (processo: Processo): Fase =>
  processo.concluidoEm ? 'encerrada' : (etapaDe(processo).codigo as Etapa);

/** What `processo.etapa` holds. */
export const lugarDe = (etapa: Etapa): number => ETAPAS.findIndex(({ codigo }) => codigo === etapa);

export const DECISAO_RECORRIVEL: ComunicacaoDoSistema = {
  codigo: 'decisao_recorrivel',
  nome: 'Decisão de que cabe recurso',
  cor: 'vermelho',
  exigeCiencia: true,
  prazo: 'defesa',
};

/** Its period is the one to ask for clarification, of any decision (CTN, arts. 208-A to 208-J). */
export const DECISAO_DE_ULTIMA_INSTANCIA: ComunicacaoDoSistema = {
  codigo: 'decisao_de_ultima_instancia',
  nome: 'Decisão de última instância',
  cor: 'vermelho',
  exigeCiencia: true,
  prazo: { dias: 5, contagem: 'uteis', recesso: true },
};
