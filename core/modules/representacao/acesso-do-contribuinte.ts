import { openFields, openOperation, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { recebidaPor } from './outorgar.js';
import { DAR_PROCURACOES } from './poderes.js';
import { Procuracao } from './procuracao.entity.js';
import { Vinculo } from './vinculo.entity.js';

export const acessoDoContribuinte = [
  openType(Vinculo, {
    table: 'vinculo',
    where: (_ids, conta) => sql`t.conta_id = ${conta}`,
    fields: 'id cpfCnpj qualidade situacao prova observacao resposta criadoEm alteradoEm contribuinte',
  }),
  // A proxy sees the procuração that they were given, and not their client's others.
  openType(Procuracao, {
    table: 'procuracao',
    power: DAR_PROCURACOES,
    where: (ids, conta) =>
      sql`t.cpf_cnpj = any(array(select cpf_cnpj from contribuinte where id = any(${ids}))) or ${recebidaPor(conta)}`,
    fields: `id outorgante cpfCnpjDoOutorgante instrumento email procurador poderes situacao validaAte criadaEm aceitaEm
      encerradaEm encerradaPor atividades`,
  }),
  openFields(Contribuinte, 'procuracoes', DAR_PROCURACOES),
  openFields('Query', 'vinculos procuracao opcoesDeProcuracao'),
  openOperation('Mutation.outorgarProcuracao', DAR_PROCURACOES, {
    contribuinteId: Contribuinte,
    email: true,
    poderes: true,
    validaAte: true,
  }),
];
