import { accountClosed, identityProved, sql, STAFF, uploadPurposes, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AtividadeResolver, AtividadesResolver } from './atividades.resolver.js';
import { COMPROVANTE } from './comprovante.js';
import { GERIR_REPRESENTACAO, VER_REPRESENTACAO } from './conta.js';
import { dadosPessoais } from './dados-pessoais.js';
import { encerrarAcessosDaConta } from './fim-da-conta.js';
import { Procuracao } from './procuracao.entity.js';
import { ProcuracoesDoContribuinteResolver, ProcuracoesResolver } from './procuracoes.resolver.js';
import { representacaoMigration } from './representacao.migration.js';
import { representacoesDe } from './representacoes.js';
import { RepresentacoesResolver } from './representacoes.resolver.js';
import { naUnificacao } from './unificacao.js';
import { vincular } from './vincular.js';
import { Vinculo } from './vinculo.entity.js';
import { VinculosDoContribuinteResolver, VinculosResolver } from './vinculos.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { avisarConta } from './avisos.js';
export { COMPROVANTE } from './comprovante.js';
export { contaPorId, GERIR_REPRESENTACAO, PessoaDaConta } from './conta.js';
export { aceitarProcuracao, outorgarProcuracao } from './outorgar.js';
export { agePor, contasQueRepresentam } from './procurador.js';
export { Representacao } from './representacoes.resolver.js';
export { conferirQualidade, solicitarVinculo, vincular } from './vincular.js';
export { QualidadeEnum, QUALIDADES, type Qualidade } from './vinculo.entity.js';

/** Which accounts of the portal act for which contribuintes. */
export const representacao: Module = {
  title: 'Portal do contribuinte',
  migrations: [representacaoMigration],
  entities: [Vinculo, Procuracao],
  resolvers: [
    RepresentacoesResolver,
    VinculosResolver,
    VinculosDoContribuinteResolver,
    ProcuracoesResolver,
    ProcuracoesDoContribuinteResolver,
    AtividadesResolver,
    AtividadeResolver,
  ],
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_REPRESENTACAO, descricao: 'Ver as contas do portal e as procurações de cada um', papeis: STAFF },
    {
      codigo: GERIR_REPRESENTACAO,
      descricao: 'Ligar contas do portal a contribuintes; registrar e revogar procurações',
      papeis: ['fiscal', 'atendente'],
    },
  ],
  registrations: [...naUnificacao, uploadPurposes.add(COMPROVANTE)],
  vocabulary: vocabulario,
  history: historico,
  openings: acessoDoContribuinte,
  representations: [representacoesDe],
  hooks: [
    accountClosed.handler(encerrarAcessosDaConta),
    identityProved.handler(async (act, provado) => {
      await vincular(act, provado);
    }),
  ],
  invariants: [
    {
      codigo: 'procuracao-tem-vinculo',
      regra: 'Nenhuma procuração sobrevive ao vínculo que a deu.',
      violations: sql`
        select p.id from procuracao p join vinculo v on v.id = p.vinculo_id
        where v.situacao <> 'ativo' and p.encerrada_em is null
          and p.valida_ate >= (v.alterado_em at time zone (select fuso from tenant))::date`,
    },
  ],
};
