import { sql, type Module } from '../../platform/index.js';
import { efeitosDeDecisao, processosDoSistema } from '../processos/index.js';
import { AjustesDoProcessoResolver } from './efeitos/ajustes.resolver.js';
import { efeitoRestituicao } from './efeitos/restituicao.js';
import { efeitoRevisaoDoIptu } from './efeitos/revisao-do-iptu.js';
import { seguirOAjuste } from './efeitos/seguir-o-ajuste.js';
import { EFEITOS_SOBRE_DEBITOS } from './efeitos/sobre-debitos.js';
import { acessoDoContribuinte } from './rascunhos/acesso-do-contribuinte.js';
import { descartarOsDaConta, limpezaDosRascunhos } from './rascunhos/guardar.js';
import { RascunhosResolver } from './rascunhos/rascunhos.resolver.js';
import { requerimentosMigration } from './requerimentos.migration.js';
import { ATENDER_A_OUVIDORIA, TIPOS_PADRAO } from './tipos-padrao.js';

export { salvarRascunho } from './rascunhos/guardar.js';

/** What taxpayers ask for: the services that every town starts with, their drafts, and what granting them carries out. */
export const requerimentos: Module = {
  title: 'Processos',
  migrations: [requerimentosMigration],
  resolvers: [RascunhosResolver, AjustesDoProcessoResolver],
  permissions: [
    { codigo: ATENDER_A_OUVIDORIA, descricao: 'Ler e responder as manifestações à ouvidoria', papeis: ['chefia'] },
  ],
  openings: acessoDoContribuinte,
  hooks: [seguirOAjuste, descartarOsDaConta],
  routines: [limpezaDosRascunhos],
  registrations: [
    ...[efeitoRestituicao, efeitoRevisaoDoIptu, ...EFEITOS_SOBRE_DEBITOS].map((efeito) => efeitosDeDecisao.add(efeito)),
    ...TIPOS_PADRAO.map((tipo) => processosDoSistema.add(tipo)),
  ],
  vocabulary: {
    acts: {
      salvarRascunhoDePedido: 'Rascunho de pedido',
      descartarRascunhoDePedido: 'Descarte de rascunho de pedido',
      enviarRascunhoDePedido: 'Abertura de processo, a partir de um rascunho',
    },
  },
  invariants: [
    {
      codigo: 'deferimento-tem-um-ajuste',
      regra:
        'Um pedido deferido com efeito tem exatamente um ajuste que não foi recusado nem retirado, e os outros, nenhum.',
      violations: sql`
        select p.id from processo p join ajuste_do_processo x on x.processo_id = p.id join ajuste a on a.id = x.ajuste_id
        group by p.id, p.resultado
        having count(*) filter (where a.estado not in ('recusado', 'retirado'))
          <> coalesce(p.resultado in ('deferido', 'parcialmente_deferido'), false)::int`,
    },
  ],
};
