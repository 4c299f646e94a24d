import type { Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { ComparacaoDoExercicioResolver, ComparacaoResolver, ImovelComparadoResolver } from './comparacao.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { procurarAumentoDoIptu } from './efeito.js';
import { ChavesDoCadastroResolver, EfeitoNoIptuResolver } from './efeito.resolver.js';
import { ExercicioResolver, LoteDeIptuResolver } from './exercicio.resolver.js';
import { exportarComparacao } from './exportar-comparacao.job.js';
import { iptuDataset } from './iptu.dataset.js';
import { iptuMigration } from './iptu.migration.js';
import { IptuResolver } from './iptu.resolver.js';
import { lancarIptu } from './lancar-iptu.job.js';
import { responsaveisSeguemOImovel } from './responsaveis.js';
import { revisaoDoIptu } from './revisao.js';
import { MemoriaDaSimulacaoResolver, SimulacaoResolver } from './simulacao.resolver.js';
import { vocabulario } from './vocabulario.js';

export { revisaoDoIptu };
export { calcularUm, IPTU } from './calcular.js';
export { lancarIptuDoImovel, revisarIptu } from './lancar-imovel.js';
export { conferirLote, lancarIptu, type PedidoDeLote } from './lancar-iptu.job.js';

export const iptu: Module = {
  migrations: [iptuMigration],
  resolvers: [
    ExercicioResolver,
    LoteDeIptuResolver,
    ComparacaoDoExercicioResolver,
    ComparacaoResolver,
    ImovelComparadoResolver,
    IptuResolver,
    SimulacaoResolver,
    MemoriaDaSimulacaoResolver,
    EfeitoNoIptuResolver,
    ChavesDoCadastroResolver,
  ],
  personalData: dadosPessoais,
  jobs: [lancarIptu, exportarComparacao],
  hooks: [...responsaveisSeguemOImovel, procurarAumentoDoIptu],
  registrations: [tiposDeAjuste.add(revisaoDoIptu)],
  datasets: [iptuDataset],
  vocabulary: vocabulario,
};
