import { personalData, sql, type Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { processosDoSistema } from '../processos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AtosDoContenciosoResolver } from './atos.resolver.js';
import { ConfiguracaoDoContenciosoResolver } from './configuracao.resolver.js';
import { contenciosoMigration } from './contencioso.migration.js';
import { cumprimentoDeDecisao } from './cumprimento/cumprir.js';
import { decididosFicamForaDoLote, disputasSeguemAsRevisoes } from './cumprimento/seguir-revisoes.js';
import { tempestividadeSegueOFeriado } from './feriado.js';
import type { Impugnacao } from './impugnacao.js';
import { ImpugnacaoResolver, JulgamentoResolver, ObjetoImpugnadoResolver } from './impugnacao.resolver.js';
import {
  ImpugnacaoDoProcessoResolver,
  ImpugnacoesDoAutoResolver,
  ImpugnacoesDoDebitoResolver,
  ImpugnacoesDoLancamentoResolver,
  ImpugnacoesResolver,
} from './impugnacoes.resolver.js';
import { invariantes } from './invariantes.js';
import { papelDaDecisao } from './julgamento/papel.js';
import { CONFIGURAR_CONTENCIOSO, JULGAR_EM_PRIMEIRA, JULGAR_EM_SEGUNDA, PROTOCOLAR, REPLICAR } from './permissoes.js';
import { prazosDoContencioso } from './prazos.js';
import { DECISAO_DE_ULTIMA_INSTANCIA, DECISAO_RECORRIVEL, PROCESSO_DE_IMPUGNACAO } from './rito.js';
import { prazoParaPagarSegueOFeriado } from './suspensao.js';
import { historico, vocabulario } from './vocabulario.js';

export { Impugnacao, impugnacaoPorId, objetosPorImpugnacao } from './impugnacao.js';
export { apresentarImpugnacao } from './impugnar.js';
export { admitirImpugnacao } from './julgamento/admitir.js';
export { julgarImpugnacao } from './julgamento/julgar.js';
export { valoresPorObjeto } from './lancados.js';
export { PROCESSO_DE_IMPUGNACAO };

/** Challenges to lançamentos and autos, from their filing to the final decision and what it does to the ledger. */
export const contencioso: Module = {
  title: 'Contencioso',
  migrations: [contenciosoMigration],
  resolvers: [
    ImpugnacoesResolver,
    ImpugnacaoResolver,
    ObjetoImpugnadoResolver,
    JulgamentoResolver,
    ImpugnacaoDoProcessoResolver,
    ImpugnacoesDoAutoResolver,
    ImpugnacoesDoLancamentoResolver,
    ImpugnacoesDoDebitoResolver,
    AtosDoContenciosoResolver,
    ConfiguracaoDoContenciosoResolver,
  ],
  permissions: [
    {
      codigo: PROTOCOLAR,
      descricao: 'Receber no balcão impugnações, recursos e desistências',
      papeis: ['atendente', 'fiscal', 'julgador'],
    },
    { codigo: REPLICAR, descricao: 'Responder à impugnação de um auto', papeis: ['fiscal'] },
    { codigo: JULGAR_EM_PRIMEIRA, descricao: 'Julgar em primeira instância', papeis: ['julgador'] },
    { codigo: JULGAR_EM_SEGUNDA, descricao: 'Julgar em segunda instância', papeis: ['julgador'] },
    { codigo: CONFIGURAR_CONTENCIOSO, descricao: 'Definir as instâncias, as alçadas e o prazo para pagar', papeis: [] },
  ],
  openings: acessoDoContribuinte,
  personalData: ['Impugnacao', 'ObjetoImpugnado', 'Julgamento'].map((type) =>
    personalData<Pick<Impugnacao, 'processoId'>>({
      type,
      kind: 'processos',
      whose: (lidos) =>
        sql`select contribuinte_id as id from processo where id = any(${lidos.map(({ processoId }) => processoId)})`,
    }),
  ),
  routines: [prazosDoContencioso],
  hooks: [disputasSeguemAsRevisoes, decididosFicamForaDoLote, tempestividadeSegueOFeriado, prazoParaPagarSegueOFeriado],
  registrations: [
    processosDoSistema.add(PROCESSO_DE_IMPUGNACAO),
    comunicacoesDoSistema.add(DECISAO_RECORRIVEL),
    comunicacoesDoSistema.add(DECISAO_DE_ULTIMA_INSTANCIA),
    tiposDeDocumento.add(papelDaDecisao),
    tiposDeAjuste.add(cumprimentoDeDecisao),
  ],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
