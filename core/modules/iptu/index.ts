import type { Module } from '../../platform/index.js';
import { iptuDataset } from './iptu.dataset.js';
import { IptuResolver } from './iptu.resolver.js';
import { lancarIptu } from './lancar-iptu.job.js';
import { responsaveisSeguemOImovel } from './responsaveis.js';
import { MemoriaDaSimulacaoResolver, SimulacaoResolver } from './simulacao.resolver.js';
import { vocabulario } from './vocabulario.js';

export { lancarIptuDoImovel, revisarIptu } from './lancar-imovel.js';
export { conferirLote, lancarIptu, type PedidoDeLote } from './lancar-iptu.job.js';

export const iptu: Module = {
  resolvers: [IptuResolver, SimulacaoResolver, MemoriaDaSimulacaoResolver],
  jobs: [lancarIptu],
  hooks: responsaveisSeguemOImovel,
  datasets: [iptuDataset],
  vocabulary: vocabulario,
};
