import { personalData, type Module } from '../../platform/index.js';
import { invariantes } from './invariantes.js';
import { passarTodaNoite } from './noite.js';
import type { ItemDaPassagem } from './passagem.js';
import { ItensDaPassagemResolver, PassagensResolver } from './passagens.resolver.js';
import { passarRegua, simularRegua } from './passar-regua.job.js';
import { GERIR_REGUA, VER_REGUA } from './regua.js';
import { reguaMigration } from './regua.migration.js';
import { ReguaResolver } from './regua.resolver.js';
import { vocabulario } from './vocabulario.js';

export { definirRegua, ligarRegua } from './definir-regua.js';
export { passarANoite } from './noite.js';
export { abrirPassagem, passarRegua, simularRegua } from './passar-regua.job.js';
export { EM_ORDEM, NOMES_DAS_ETAPAS } from './regua.js';

/** The nightly pipeline. It decides when a debt moves on; whether it can is for each step's own module to say. */
export const regua: Module = {
  title: 'Régua de cobrança',
  migrations: [reguaMigration],
  resolvers: [ReguaResolver, PassagensResolver, ItensDaPassagemResolver],
  permissions: [
    { codigo: VER_REGUA, descricao: 'Ver a régua de cobrança e as suas passagens', papeis: ['fiscal', 'procurador'] },
    {
      codigo: GERIR_REGUA,
      descricao: 'Definir, simular e ligar a régua, que inscreve, protesta e prepara petições sozinha',
      papeis: ['procurador'],
    },
  ],
  personalData: [
    personalData<ItemDaPassagem>({
      type: 'ItemDaPassagem',
      kind: 'debitos',
      whose: (itens) => itens.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  jobs: [passarRegua, simularRegua],
  routines: [passarTodaNoite],
  vocabulary: vocabulario,
  invariants: invariantes,
};
