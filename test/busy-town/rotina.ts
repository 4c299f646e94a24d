import { sql } from '../../core/platform/index.js';

export default (town) => town.act((act) => act.query(sql`insert into rotina (nome, chave) values ('adormecida', '')`));
