import type { Actor } from '../access/actor.js';
import { enumOf } from '../graphql/decorators.js';

export const TipoDeAutor = enumOf<Actor['tipo']>('TipoDeAutor', 'Quem agiu.', {
  USUARIO: 'Um servidor do município.',
  CIDADAO: 'Uma conta do portal: o próprio contribuinte ou um procurador.',
  TOKEN: 'Um sistema, com um token de API.',
  OPERADOR: 'Quem administra a instalação, pela linha de comando.',
  SISTEMA: 'Uma rotina do próprio Erário.',
  ANONIMO: 'Um visitante do portal.',
});
