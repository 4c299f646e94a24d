import { shown, sql, type Module } from '../../platform/index.js';
import { PainelDeGestaoResolver } from './painel/painel.resolver.js';
import { GERIR_PONTOS, VER_O_PAINEL, VER_OS_SEUS_PONTOS } from './permissoes.js';
import { totaisDoMes } from './ponto.js';
import { pontuarAndamento } from './pontuar.js';
import { produtividadeMigration } from './produtividade.migration.js';
import { ProdutividadeResolver } from './produtividade.resolver.js';

export { fecharProdutividade, lancarPontos } from './chefiar.js';
export { atividadesDe } from './ponto.js';

/** Auditors' points, and the manager's panel. */
export const produtividade: Module = {
  title: 'Gestão e produtividade',
  migrations: [produtividadeMigration],
  resolvers: [ProdutividadeResolver, PainelDeGestaoResolver],
  permissions: [
    { codigo: VER_OS_SEUS_PONTOS, descricao: 'Ver os próprios pontos de produtividade', papeis: ['fiscal', 'chefia'] },
    { codigo: GERIR_PONTOS, descricao: 'Ver os pontos de todos, lançar pontos e fechar o mês', papeis: ['chefia'] },
    { codigo: VER_O_PAINEL, descricao: 'Ver o painel de gestão dos processos que pode ver', papeis: ['chefia'] },
  ],
  hooks: [pontuarAndamento],
  vocabulary: {
    acts: { lancarPontos: 'Lançamento de pontos de produtividade', fecharProdutividade: 'Fechamento da produtividade' },
    records: {
      ponto: {
        label: 'Pontos de produtividade',
        fields: {
          servidorId: ['Servidor', shown.nameIn('usuario', sql`nome`)],
          dia: 'Dia',
          descricao: ['Atividade', shown.text],
          pontos: ['Pontos', shown.decimal],
        },
      },
      fechamento_de_pontos: { label: 'Fechamento da produtividade', fields: { mes: 'Mês' } },
    },
  },
  invariants: [
    {
      codigo: 'pontos-somam-o-inteiro',
      regra: 'As partes de uma equipe somam os pontos da atividade.',
      violations: sql`
        select coalesce(andamento_id, id) as id from ponto group by 1, atividade, inteiro having sum(valor) <> inteiro`,
    },
    {
      codigo: 'pontos-fechados-nao-mudam',
      regra: 'Os pontos de um mês fechado são os que eram ao fechá-lo.',
      violations: sql`select f.id from fechamento_de_pontos f where f.totais <> ${totaisDoMes(sql`f.mes`)}`,
    },
  ],
};
