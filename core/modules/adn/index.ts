import { openFields, personalData, shown, sql, type Module } from '../../platform/index.js';
import { CONSULTAR_NOTAS, Nfse } from '../nfse/index.js';
import { adnMigration } from './adn.migration.js';
import { buscarDocumentos } from './buscar-documentos.js';
import type { DocumentoDoAdn } from './documento.js';
import { DocumentosDoAdnResolver } from './documentos.resolver.js';
import { enviarCadastro } from './enviar-cadastro.js';
import { enviarNotas } from './enviar-notas.js';
import { EnviosAoAdnResolver, SituacaoNacionalResolver } from './envios.resolver.js';
import { escriturarDocumentos } from './escriturar-documentos.js';
import { enfileirar } from './fila.js';
import { invariantes } from './invariantes.js';
import { AMBIENTES, CONFIGURAR_ADN, GERIR_ADN, LigacaoComOAdn } from './ligacao.entity.js';
import { LigacaoComOAdnResolver } from './ligacao.resolver.js';

export { pareceSerANota, VEZ_DO_ADN } from './escriturar-nota.js';
export { xmlRecebidoDe } from './documento.js';
export type { EnvioAoAdn } from './envio.js';
export { simularEnvios, type ReciboDoAdn } from './enviar-notas.js';
export { receberDoAdn } from './escriturar-documentos.js';
export { salvarLigacao } from './salvar-ligacao.js';
export { importadasComo, indicioDeImportacao, mesmoEstrangeiro } from './servico-importado.js';

/** The national repository of notes: the town's go to it, and those issued elsewhere come from it into the books. */
export const adn: Module = {
  title: 'Notas fiscais',
  migrations: [adnMigration],
  entities: [LigacaoComOAdn],
  resolvers: [LigacaoComOAdnResolver, EnviosAoAdnResolver, SituacaoNacionalResolver, DocumentosDoAdnResolver],
  routines: [enviarNotas, enviarCadastro, buscarDocumentos, escriturarDocumentos],
  hooks: [enfileirar],
  invariants: invariantes,
  openings: [openFields(Nfse, 'situacaoNacional', CONSULTAR_NOTAS)],
  personalData: [
    personalData<DocumentoDoAdn>({
      type: 'DocumentoDoAdn',
      kind: 'notas',
      whose: (documentos) => sql`
        select c.id from nfse n join contribuinte c on c.cpf_cnpj in (n.cpf_cnpj_do_prestador, n.cpf_cnpj_do_tomador)
        where n.id = any(${documentos.map(({ nfseId }) => nfseId)})`,
    }),
  ],
  permissions: [
    { codigo: GERIR_ADN, descricao: 'Acompanhar o repositório nacional e reenviar documentos', papeis: ['fiscal'] },
    { codigo: CONFIGURAR_ADN, descricao: 'Configurar a ligação com o repositório nacional', papeis: [] },
  ],
  vocabulary: {
    acts: {
      salvarLigacaoComOAdn: 'Configuração da ligação com o ADN',
      sincronizarComOAdn: 'Pedido de sincronização com o ADN',
      reenviarAoAdn: 'Reenvio ao ADN',
      escriturarDoAdn: 'Exame de documento recebido do ADN',
      reexaminarDocumentoDoAdn: 'Pedido de novo exame de documento do ADN',
    },
    records: {
      ligacao_com_o_adn: {
        label: 'Ligação com o ADN',
        fields: {
          ativa: 'Ativa',
          ambiente: ['Ambiente', shown.option(AMBIENTES)],
          enderecoDaRecepcao: ['Endereço da recepção', shown.text],
          enderecoDaDistribuicao: ['Endereço da distribuição', shown.text],
          enderecoDoCnc: ['Endereço do CNC', shown.text],
          autoridade: ['Autoridade do ADN', shown.text],
          cpfDoAgente: ['CPF do agente tributário', shown.cpfCnpj],
          compartilharDesde: 'Enviar desde',
          escriturarDesde: 'Escriturar desde',
        },
      },
    },
  },
};
