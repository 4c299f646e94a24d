import { sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { Contribuinte } from './contribuinte.entity.js';
import { contribuintesMigration } from './contribuintes.migration.js';
import { ContribuintesResolver } from './contribuintes.resolver.js';
import { duplicadosMigration } from './duplicados/duplicados.migration.js';
import { DuplicadosResolver } from './duplicados/duplicados.resolver.js';
import { PreviaResolver } from './duplicados/previa.resolver.js';
import { procurarDuplicidades, UNIFICAR } from './duplicados/procurar-duplicidades.job.js';
import { historico, vocabulario } from './vocabulario.js';
import { dadosPessoais } from './dados-pessoais.js';

export { CONSULTAR_CADASTRO } from './acesso-do-contribuinte.js';
export { comAsPalavras, documentoComecaCom, palavrasDe, porNomeOuDocumento, porNumeroOuPessoa } from './busca.js';
export { lerContato } from './contato.js';
export { Contribuinte, contribuintePorId, idsDoContribuinte, sobOContribuinte } from './contribuinte.entity.js';
export { outrosLocais } from './duplicados/ler-fichas.js';
export { avisosDaUnificacao, pertences } from './duplicados/previa.js';
export { procurarDuplicidades } from './duplicados/procurar-duplicidades.job.js';
export { linhasDoEndereco, ruaENumero, type Endereco } from './endereco.js';
export { PessoasImportadas } from './pessoas-importadas.js';
export {
  alterarContribuinte,
  lerDocumento,
  contribuintesPorDocumento,
  incluirContribuintes,
  SEM_NOME,
  type Pessoa,
} from './salvar-contribuinte.js';
export { nomeDoContribuinte } from './vocabulario.js';

export const contribuintes: Module = {
  title: 'Contribuintes',
  migrations: [contribuintesMigration, duplicadosMigration],
  entities: [Contribuinte],
  resolvers: [ContribuintesResolver, DuplicadosResolver, PreviaResolver],
  jobs: [procurarDuplicidades],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: 'contribuintes.ler', descricao: 'Ver contribuintes e o seu histórico', papeis: STAFF },
    {
      codigo: 'contribuintes.alterar',
      descricao: 'Cadastrar e alterar contribuintes',
      papeis: ['fiscal', 'atendente'],
    },
    { codigo: UNIFICAR, descricao: 'Procurar e juntar cadastros duplicados', papeis: ['fiscal'] },
  ],
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    {
      codigo: 'unificacao-direta',
      regra: 'Um cadastro unificado aponta diretamente para o que ficou.',
      violations: sql`
        select c.id from contribuinte c join contribuinte p on p.id = c.principal_id where p.principal_id <> p.id`,
    },
  ],
};
