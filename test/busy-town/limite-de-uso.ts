import { limitRate } from '../../core/platform/index.js';

export default (town) => limitRate(town.session, { name: 'teste', max: 1, minutes: 60 }, 'chave');
