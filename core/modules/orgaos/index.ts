import { personalData, shown, sql, STAFF, type Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { cancelarVencidos } from './cancelar-vencidos.js';
import type { DocumentoDeOrgao } from './documento.js';
import { DocumentosResolver } from './documentos.resolver.js';
import { consultas } from './emitedar/consulta.js';
import { emissao } from './emitedar/emissao.js';
import { GERENCIAR_ORGAOS, Orgao, VER_ORGAOS, type ReceitaDoOrgao } from './orgao.entity.js';
import { orgaosMigration } from './orgaos.migration.js';
import { OrgaosResolver } from './orgaos.resolver.js';
import { origemDocumento } from './origem.js';

export { emitirDocumento } from './emitir-documento.js';
export { orgaoPorCodigo } from './orgao.entity.js';
export { salvarOrgao, trocarTokenDoOrgao } from './salvar-orgao.js';

const receitaDoOrgao = shown.list<ReceitaDoOrgao>(async ({ codigo, receita, deVeiculo, diasParaCancelar }, context) =>
  [
    `${codigo}: ${(await regrasDe(await context.tx())).nomeDaReceita(receita)}`,
    ...(deVeiculo ? ['de veículo'] : []),
    ...(diasParaCancelar ? [`cancela em ${diasParaCancelar} dias`] : []),
  ].join(', '),
);

/** The town's other systems, which ask it for guias and whether they were paid. */
export const orgaos: Module = {
  title: 'Órgãos',
  migrations: [orgaosMigration],
  entities: [Orgao],
  resolvers: [OrgaosResolver, DocumentosResolver],
  soapServices: [emissao, consultas],
  routines: [cancelarVencidos],
  registrations: [especiesDeOrigem.add(origemDocumento)],
  permissions: [
    { codigo: VER_ORGAOS, descricao: 'Ver os órgãos e as cobranças que pediram', papeis: STAFF },
    { codigo: GERENCIAR_ORGAOS, descricao: 'Cadastrar órgãos, as suas receitas e o seu token', papeis: [] },
  ],
  personalData: [
    personalData<DocumentoDeOrgao>({
      type: 'DocumentoDeOrgao',
      kind: 'guias',
      whose: (documentos) => documentos.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  vocabulary: {
    acts: {
      salvarOrgao: 'Cadastro ou alteração de órgão',
      trocarTokenDoOrgao: 'Troca do token de um órgão',
      emitirDocumentoDeOrgao: 'Emissão de guia a pedido de um órgão',
      cancelarDocumentoVencido: 'Cancelamento de cobrança vencida de um órgão',
    },
    records: {
      orgao: {
        label: 'Órgão',
        name: shown.nameIn('orgao', sql`nome`),
        fields: {
          codigo: ['Código', shown.text],
          nome: ['Nome', shown.text],
          ativo: 'Ativo',
          receitas: ['Receitas', receitaDoOrgao],
          resumoDoToken: null,
          tokenGeradoEm: 'Token gerado em',
        },
      },
    },
  },
};
