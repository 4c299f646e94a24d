import { sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { Contribuinte } from './contribuinte.entity.js';
import { contribuintesMigration } from './contribuintes.migration.js';
import { ContribuintesResolver } from './contribuintes.resolver.js';
import { historico, vocabulario } from './vocabulario.js';
import { dadosPessoais } from './dados-pessoais.js';

export { CONSULTAR_CADASTRO } from './acesso-do-contribuinte.js';
export { comAsPalavras, documentoComecaCom, palavrasDe, temAsPalavras } from './busca.js';
export { Contribuinte, contribuintePorId, idsDoContribuinte } from './contribuinte.entity.js';
export { linhasDoEndereco, ruaENumero, type Endereco } from './endereco.js';
export {
  alterarContribuinte,
  lerDocumento,
  contribuintesPorDocumento,
  incluirContribuintes,
  type Pessoa,
} from './salvar-contribuinte.js';
export { nomeDoContribuinte } from './vocabulario.js';

export const contribuintes: Module = {
  migrations: [contribuintesMigration],
  entities: [Contribuinte],
  resolvers: [ContribuintesResolver],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: 'contribuintes.ler', descricao: 'Ver contribuintes e o seu histórico', papeis: STAFF },
    {
      codigo: 'contribuintes.alterar',
      descricao: 'Cadastrar e alterar contribuintes',
      papeis: ['fiscal', 'atendente'],
    },
    { codigo: 'contribuintes.unificar', descricao: 'Juntar cadastros duplicados', papeis: ['fiscal'] },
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
