import { gapless, sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { VER_CERTIDOES } from './certidao.js';
import { certidoesMigration } from './certidoes.migration.js';
import {
  CertidoesDoContribuinteResolver,
  CertidoesDoImovelResolver,
  CertidoesResolver,
  EMITIR_CERTIDOES,
} from './certidoes.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { pdfDaCertidao } from './documento.js';
import { sequenciaDoAno } from './emitir-certidao.js';
import { naUnificacao } from './unificacao.js';
import { historico, vocabulario } from './vocabulario.js';
import { verificadorDeCertidoes } from './verificar-certidao.js';

export { emitirCertidaoResumida } from './certidao-resumida.js';
export { imprimirCertidao } from './documento.js';
export { emitirCertidao } from './emitir-certidao.js';
export { CertidaoVerificada, comoVerificada } from './verificar-certidao.js';

export const certidoes: Module = {
  title: 'Certidões',
  migrations: [certidoesMigration],
  resolvers: [CertidoesResolver, CertidoesDoContribuinteResolver, CertidoesDoImovelResolver],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_CERTIDOES, descricao: 'Ver e baixar certidões', papeis: STAFF },
    { codigo: EMITIR_CERTIDOES, descricao: 'Emitir certidões', papeis: ['fiscal', 'atendente'] },
  ],
  jobs: [pdfDaCertidao.job],
  documents: [pdfDaCertidao],
  registrations: naUnificacao,
  vocabulary: vocabulario,
  history: historico,
  verifiers: [verificadorDeCertidoes],
  invariants: [
    gapless(
      'certidoes-sem-lacuna',
      'Os números das certidões de cada ano não têm lacuna nem repetição.',
      sql`select ${sequenciaDoAno('')}::text || ano as sequencia, sequencial as numero from certidao`,
    ),
  ],
};
