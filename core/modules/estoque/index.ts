import { downloads, personalData, shown, wake, type Module } from '../../platform/index.js';
import { baixarDemonstrativo } from './arquivos.js';
import { BaixasDaDividaResolver } from './baixas.resolver.js';
import { DemonstrativoDoEstoqueResolver } from './demonstrativo.resolver.js';
import { datasets } from './estoque.dataset.js';
import { estoqueMigration } from './estoque.migration.js';
import { acompanharEstoque, apurarEstoque } from './fechar-meses.js';
import { invariantes } from './invariantes.js';
import { VER_ESTOQUE } from './itens.js';
import { DevedorDoEstoqueResolver, PosicaoDoEstoqueResolver } from './posicao.resolver.js';

export { demonstrativoDe } from './demonstrativo.js';
export { fecharEstoque } from './fechar-meses.js';

const PRIMEIRA_APURACAO_EM_SEGUNDOS = 3600;

/** The stock of dívida ativa, month by month: the accountants' statement, and what it is made of. */
export const estoque: Module = {
  title: 'Dívida ativa',
  migrations: [estoqueMigration],
  resolvers: [
    DemonstrativoDoEstoqueResolver,
    PosicaoDoEstoqueResolver,
    DevedorDoEstoqueResolver,
    BaixasDaDividaResolver,
  ],
  permissions: [
    {
      codigo: VER_ESTOQUE,
      descricao: 'Ver e apurar o estoque, o demonstrativo e as baixas da dívida ativa',
      papeis: ['fiscal', 'tesouraria', 'procurador'],
    },
  ],
  registrations: [downloads.add(baixarDemonstrativo)],
  jobs: [apurarEstoque],
  routines: [acompanharEstoque],
  prepareTenant: (act) => wake(act, acompanharEstoque, '', PRIMEIRA_APURACAO_EM_SEGUNDOS),
  datasets,
  invariants: invariantes,
  personalData: ['BaixaDaDivida', 'DevedorDoEstoque'].map((type) =>
    personalData<{ contribuinteId: string }>({
      type,
      kind: 'debitos',
      whose: (linhas) => linhas.map(({ contribuinteId }) => contribuinteId),
    }),
  ),
  vocabulary: {
    acts: { apurarEstoque: 'Apuração do estoque da dívida ativa', fecharEstoque: 'Fechamento de mês da dívida ativa' },
    records: {
      mes_do_estoque: { label: 'Mês da dívida ativa', fields: { mes: 'Mês', saldo: ['Saldo final', shown.money] } },
    },
  },
};
