import { Configuration } from '../../core/platform/index.js';

export default (town) => town.act((act) => new Configuration('teste', { valor: 1 }).save(act, { valor: 2 }));
