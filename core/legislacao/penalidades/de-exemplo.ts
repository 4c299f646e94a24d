import type { InfracaoDeclarada } from './infracao.js';

/** One that no law backs. */
export const infracaoDeExemplo = (
  infracao: Omit<InfracaoDeclarada, 'inicio' | 'fundamento' | 'exemplo'> & Partial<Pick<InfracaoDeclarada, 'inicio'>>,
): InfracaoDeclarada => ({
  inicio: '2015-01-01',
  fundamento: 'Infração de exemplo, sem base em lei municipal',
  exemplo: true,
  ...infracao,
});

const AGRAVADA = { comDolo: '100', comDoloEReincidencia: '150' };

/** The usual ones, for a plugin whose town has not yet given its own. */
export const INFRACOES_DE_EXEMPLO: readonly InfracaoDeclarada[] = [
  infracaoDeExemplo({
    codigo: 'iss_nao_recolhido',
    nome: 'Deixar de recolher o ISS',
    especie: 'principal',
    multa: { base: 'tributo', valor: '50', naReincidencia: '75', ...AGRAVADA },
  }),
  infracaoDeExemplo({
    codigo: 'iss_retido_nao_recolhido',
    nome: 'Deixar de recolher o ISS retido',
    especie: 'principal',
    multa: { base: 'tributo', valor: '75', naReincidencia: '100', ...AGRAVADA },
  }),
  infracaoDeExemplo({
    codigo: 'falta_de_declaracao',
    nome: 'Deixar de entregar declaração',
    especie: 'acessoria',
    multa: { base: 'fixa', valor: '200', naReincidencia: '400', porCompetencia: true },
  }),
  infracaoDeExemplo({
    codigo: 'embaraco',
    nome: 'Embaraçar a fiscalização',
    especie: 'acessoria',
    multa: { base: 'fixa', valor: '1000', naReincidencia: '2000' },
  }),
  infracaoDeExemplo({
    codigo: 'obra_sem_licenca',
    nome: 'Construir sem licença',
    especie: 'urbana',
    multa: { base: 'fixa', valor: '1500', naReincidencia: '3000' },
  }),
  infracaoDeExemplo({
    codigo: 'terreno_sujo',
    nome: 'Manter terreno sem limpeza',
    especie: 'urbana',
    multa: { base: 'fixa', valor: '300', naReincidencia: '600' },
  }),
];
