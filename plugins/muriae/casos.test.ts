import { conferirCaso } from 'erario/testing';
import casos from './casos.js';
import plugin from './index.js';

for (const caso of casos) test(caso.nome, () => conferirCaso(plugin, caso));
