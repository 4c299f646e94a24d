import { NOMES_DOS_ENCARGOS, type Aplicacao, type BaseDoEncargo, type Fase } from '../../../legislacao/index.js';
import { enumOf } from '../../../platform/index.js';

export const NOMES_DAS_FASES: Record<Fase, string> = {
  exercicio: 'Em cobrança ordinária',
  divida_ativa: 'Em dívida ativa',
  protesto: 'Em protesto',
  execucao: 'Em execução fiscal',
};

export const APLICACOES: Record<Aplicacao, string> = {
  imediato: 'Uma só vez, de imediato.',
  virada_do_mes: 'A cada virada do mês.',
  fracao_do_mes: 'Por mês ou fração, contados do vencimento.',
  mes_apos_30_dias: 'A cada 30 dias completos.',
  data_especifica: 'Uma só vez, a partir de uma data.',
  taxa_diaria: 'A cada dia.',
};

export const BASES: Record<BaseDoEncargo, string> = {
  lancado: 'Somente o valor lançado.',
  corrigido: 'O valor lançado e a correção.',
  lancado_e_encargos: 'O valor lançado e os encargos calculados antes deste.',
  encargos: 'Somente os encargos calculados antes deste.',
};

export const FaseEnum = enumOf('Fase', 'Até onde a cobrança de um débito chegou.', NOMES_DAS_FASES);
export const EncargoEnum = enumOf('Encargo', 'Um acréscimo, na ordem em que são calculados.', NOMES_DOS_ENCARGOS);
export const AplicacaoEnum = enumOf('AplicacaoDoEncargo', 'Quando o percentual de um encargo incide.', APLICACOES);
export const BaseEnum = enumOf('BaseDoEncargo', 'Sobre o que um encargo incide.', BASES);
