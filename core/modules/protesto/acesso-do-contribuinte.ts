import { openFields, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { Protesto } from './protesto.js';

export const acessoDoContribuinte = [
  // Only those whom the remessa named: a later buyer answers for the debt, but the protest is not theirs to know of.
  openType(Protesto, {
    table: 'protesto',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.situacao <> 'recusado'
      and t.id = any(array(select protesto_id from devedor_protestado where contribuinte_id = any(${ids})))`,
    fields: `id situacao numeroDoTitulo valor enviadoEm nomeDaComarca cartorio contatoDoCartorio protocolo protocoladoEm
      protestadoEm encerradoEm anuencia`,
  }),
  openFields(Contribuinte, 'protestos', CONSULTAR_DEBITOS),
  openFields(Debito, 'protestos'),
];
