import { gapless, personalData, sql, type Module } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { VER_DEBITOS } from '../debitos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { tiposLegiveis, type Documento } from './documento.js';
import { DocumentosDoContribuinteResolver, DocumentosEmitidosResolver } from './documentos.resolver.js';
import { aoInstalarOCertificado, assinarATempo } from './impressao/assinar-a-tempo.js';
import { imprimirAmostra } from './impressao/imprimir-amostra.job.js';
import { pdfDoDocumento } from './impressao/imprimir-documentos.js';
import { ALTERAR_MODELOS, conferirModelosDosPlugins } from './modelo.js';
import { modelosMigration } from './modelos.migration.js';
import { ModelosResolver } from './modelos.resolver.js';
import { sequenciaDoModelo } from './salvar-modelo.js';
import { verificadorDeDocumentos } from './verificar-documento.js';
import { historico, vocabulario } from './vocabulario.js';

export { Documento, documentoPorId, documentosPorAssunto } from './documento.js';
export { emitirDocumentos, impedimentoParaEmitir, tornarSemEfeito, type NovoDocumento } from './emitir-documentos.js';
export { pdfsDosDocumentos } from './impressao/imprimir-documentos.js';
export { salvarModelo } from './salvar-modelo.js';
export { tipoDe, tiposDeDocumento, type Tabela, type TipoDeDocumento } from './tipo-de-documento.js';

/** Papers whose wording the town's staff may change. Each higher module declares its own kinds. */
export const modelos: Module = {
  title: 'Modelos de documentos',
  migrations: [modelosMigration],
  resolvers: [ModelosResolver, DocumentosEmitidosResolver, DocumentosDoContribuinteResolver],
  permissions: [
    { codigo: ALTERAR_MODELOS, descricao: 'Alterar o texto dos documentos', papeis: ['fiscal', 'procurador'] },
  ],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<Documento>({
      type: 'Documento',
      kind: 'documentos',
      table: 'documento',
      whose: (documentos) => documentos.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  jobs: [pdfDoDocumento.job, imprimirAmostra],
  routines: [assinarATempo],
  hooks: [aoInstalarOCertificado],
  documents: [pdfDoDocumento],
  verifiers: [verificadorDeDocumentos],
  vocabulary: vocabulario,
  history: historico,
  registrations: [
    pertences.add({
      rotulo: 'Documentos',
      permissao: VER_DEBITOS,
      de: (tx, id) =>
        tx.count(sql`documento where contribuinte_id in ${idsDoContribuinte(id)} and tipo = any(${tiposLegiveis(tx)})`),
    }),
  ],
  invariants: [
    gapless(
      'versoes-de-modelo-sem-lacuna',
      'As versões de cada modelo de documento não têm lacuna nem repetição.',
      sql`select ${sequenciaDoModelo('')}::text || tipo as sequencia, numero from versao_do_modelo`,
    ),
    {
      codigo: 'documento-assinado',
      regra: 'O PDF de um documento que exige assinatura está assinado.',
      violations: sql`
        select d.id from impressao_de_documento i
        join documento d on d.id = i.documento_id join matriz_de_documento m on m.id = d.matriz_id
        where m.assinatura = 'obrigatoria' and i.assinado_por is null`,
    },
  ],
  prepareTenant: conferirModelosDosPlugins,
};
