import { sql, STAFF, uploadPurposes, type Module } from '../../platform/index.js';
import { pertences } from '../contribuintes/index.js';
import { ANEXO } from './anexos.js';
import { ANOTAR, VER_ANOTACOES } from './anotacao.js';
import { anotacoesMigration } from './anotacoes.migration.js';
import { AnotacoesDoContribuinteResolver, AnotacoesDoImovelResolver, AnotacoesResolver } from './anotacoes.resolver.js';
import { CONTRIBUINTE, IMOVEL, tiposDeAssunto } from './assuntos.js';
import { dadosPessoais } from './dados-pessoais.js';
import { vocabulario } from './vocabulario.js';

export { ANEXO } from './anexos.js';
export { anotar } from './anotar.js';
export { tiposDeAssunto } from './assuntos.js';
export { reconhecerAnexo } from './formatos-de-anexo.js';

/** What staff write about a record, and the papers that they attach to it. */
export const anotacoes: Module = {
  title: 'Atendimento',
  migrations: [anotacoesMigration],
  resolvers: [AnotacoesResolver, AnotacoesDoContribuinteResolver, AnotacoesDoImovelResolver],
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_ANOTACOES, descricao: 'Ver anotações e baixar os seus anexos', papeis: STAFF },
    { codigo: ANOTAR, descricao: 'Fazer e retirar anotações, e anexar arquivos', papeis: STAFF },
  ],
  registrations: [
    tiposDeAssunto.add(CONTRIBUINTE),
    tiposDeAssunto.add(IMOVEL),
    uploadPurposes.add(ANEXO),
    pertences.add({
      rotulo: 'Anotações',
      permissao: VER_ANOTACOES,
      de: (tx, id) => tx.count(sql`anotacao where assunto_id in (${CONTRIBUINTE.ids(id)}) and retirada_id is null`),
    }),
  ],
  vocabulary: vocabulario,
};
