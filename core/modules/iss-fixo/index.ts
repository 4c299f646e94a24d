import type { Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { origemEmpresa } from './origem-empresa.js';

/** The yearly ISS of professionals and their partnerships. */
export const issFixo: Module = {
  registrations: [especiesDeOrigem.add(origemEmpresa)],
};
