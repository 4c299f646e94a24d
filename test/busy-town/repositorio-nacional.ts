import { receberDoAdn } from '../../core/modules/adn/index.js';
import { sql } from '../../core/platform/index.js';
import { BELEM, DE_BELEM, notaNacional } from '../adn/notas.js';

export default async function (town) {
  const desde = { compartilharDesde: '2025-01', escriturarDesde: '2025-01' };
  await town.mutate('salvarLigacaoComOAdn', { ativa: false, ambiente: 'PRODUCAO', ...desde });
  await town.act((act) => act.query(sql`insert into servico_do_adn (servico) values ('envio')`));
  const { xml } = notaNacional({ prestador: DE_BELEM, tributacao: { municipioDeIncidencia: BELEM } });
  await receberDoAdn(town.session, [xml]);
}
