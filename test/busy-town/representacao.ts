import { outorgar, titular } from '../representacao.js';
import { MARIA } from '../town.js';

export default async (town) => outorgar(await titular(town, MARIA), 'procurador@exemplo.com.br');
