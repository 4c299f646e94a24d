import { sql, STAFF, type Module } from '../../platform/index.js';
import { importacoes } from '../planilhas/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { ConsultasAoContribuinteResolver, ConsultasAoImovelResolver } from './consultas.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { imoveisMigration } from './imoveis.migration.js';
import { ImoveisResolver } from './imoveis.resolver.js';
import { ImportacaoResolver } from './importacao.resolver.js';
import { importarImoveis } from './importar-imoveis.job.js';
import { ImoveisDoContribuinteResolver, TitularesResolver, TitularidadeResolver } from './titulares.resolver.js';
import { naUnificacao } from './unificacao.js';
import { historico, vocabulario } from './vocabulario.js';

export { comoTributavel, Imovel, imovelPorId, localDoImovel, ruaEBairro } from './imovel.js';
export { importarImoveis } from './importar-imoveis.job.js';
export { salvarImovel, travarImovel } from './salvar-imoveis.js';
export {
  definirTitulares,
  titularesMudaram,
  titularidadesPorImovel,
  ultimaTrocaDe,
  type Titularidade,
} from './titularidade.js';

export const imoveis: Module = {
  title: 'Imóveis',
  migrations: [imoveisMigration],
  resolvers: [
    ConsultasAoContribuinteResolver,
    ConsultasAoImovelResolver,
    ImoveisResolver,
    TitularesResolver,
    TitularidadeResolver,
    ImoveisDoContribuinteResolver,
    ImportacaoResolver,
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: 'imoveis.ler', descricao: 'Ver imóveis e o seu histórico', papeis: STAFF },
    { codigo: 'imoveis.alterar', descricao: 'Cadastrar, alterar e transferir imóveis', papeis: ['fiscal'] },
    { codigo: importarImoveis.permissao, descricao: 'Importar o cadastro imobiliário', papeis: ['fiscal'] },
  ],
  jobs: [importarImoveis],
  registrations: [...naUnificacao, importacoes.add(importarImoveis)],
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    {
      codigo: 'titularidade-sem-sobreposicao',
      regra: 'Ninguém é titular do mesmo imóvel duas vezes no mesmo dia.',
      violations: sql`
        select a.imovel_id as id
        from titularidade a join titularidade b on b.imovel_id = a.imovel_id and b.contribuinte_id = a.contribuinte_id
        where a.id < b.id and daterange(a.inicio, a.fim, '[]') && daterange(b.inicio, b.fim, '[]')`,
    },
  ],
};
