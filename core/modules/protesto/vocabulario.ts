import {
  changesTo,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { SITUACOES_DO_ARQUIVO, TIPOS } from './cra/arquivo.js';
import { nomeDaComarca } from './cra/comarcas.js';
import { CANAIS, DECLARACOES } from './cra/ligacao.js';
import { VER_PROTESTOS } from './permissoes.js';
import { SITUACOES } from './protesto.js';
import { protestosDoContribuinte } from './protestos.resolver.js';

const municipio: Format<string> = (codigo, { session }) => nomeDaComarca(session, codigo);

const doTitulo = (tabela: string) =>
  shown.nameIn(tabela, sql`select 'da CDA nº ' || numero_do_titulo from protesto where id = t.protesto_id`);

export const vocabulario: Vocabulary = {
  acts: {
    salvarLigacaoComACra: 'Configuração do protesto',
    salvarComarcaDeProtesto: 'Configuração de comarca de protesto',
    protestarCdas: 'Agendamento de CDAs para protesto',
    cancelarLoteDeProtesto: 'Cancelamento de lote de protesto',
    gerarArquivosDaCra: 'Geração de arquivos para a CRA',
    sincronizarComACra: 'Pedido de sincronização com a CRA',
    anotarRespostaDaCra: 'Resposta da CRA a um envio',
    recusarArquivoDaCra: 'Registro de arquivo recusado pela CRA',
    processarArquivoDaCra: 'Leitura de arquivo dos cartórios de protesto',
    pedirAoCartorio: 'Pedido ao cartório de protesto',
    registrarOcorrenciaDoProtesto: 'Registro de ocorrência de protesto',
    conferirAndamentoDoProtesto: 'Conferência de pendência de protesto',
    reverProtestos: 'Acompanhamento dos protestos',
  },
  records: {
    protesto: {
      label: 'Protesto',
      name: shown.nameIn('protesto', sql`'da CDA nº ' || numero_do_titulo`),
      fields: {
        situacao: ['Situação', shown.option(SITUACOES)],
        valor: ['Valor', shown.money],
        protocolo: ['Protocolo', shown.text],
        protestadoEm: 'Protestado em',
        anulado: 'Tido por indevido',
        motivo: ['Motivo', shown.text],
      },
    },
    lote_de_protesto: {
      label: 'Lote de protesto',
      name: shown.nameIn('lote_de_protesto', sql`'nº ' || numero`),
      fields: { enviarEm: 'Enviar em' },
    },
    pedido_ao_cartorio: {
      label: 'Pedido sobre o protesto',
      name: doTitulo('pedido_ao_cartorio'),
      fields: { tipo: ['Pedido', shown.option(TIPOS)], motivo: ['Motivo', shown.text] },
    },
    andamento_do_protesto: { label: 'Pendência de protesto', fields: { pendencia: ['Pendência', shown.text] } },
    arquivo_da_cra: {
      label: 'Arquivo da CRA',
      name: shown.nameIn('arquivo_da_cra', sql`nome`),
      fields: {
        tipo: ['Tipo', shown.option(TIPOS)],
        titulos: 'Títulos',
        total: ['Total', shown.money],
        situacao: ['Situação', shown.option(SITUACOES_DO_ARQUIVO)],
        mensagem: ['Mensagem', shown.text],
      },
    },
    comarca_de_protesto: {
      label: 'Comarca de protesto',
      fields: {
        municipio: ['Município', municipio],
        atendidoPor: ['Atendido por', municipio],
        ultimaRemessa: 'Última remessa',
        contato: ['Contato dos cartórios', shown.text],
      },
    },
    ligacao_com_a_cra: {
      label: 'Ligação com a CRA',
      fields: {
        canal: ['Canal', shown.option(CANAIS)],
        apresentante: ['Código de apresentante', shown.text],
        codigoDoCredor: ['Código de cedente', shown.text],
        nome: ['Nome do credor', shown.text],
        cnpj: ['CNPJ', shown.cpfCnpj],
        logradouro: ['Logradouro', shown.text],
        numero: ['Número', shown.text],
        cep: ['CEP', shown.cep],
        declaracao: ['Declaração', shown.option(DECLARACOES)],
        corresponsaveis: 'Protestar os corresponsáveis',
        outrosEstados: 'Devedores de outros estados',
        anuenciaNoParcelamento: 'Anuência no parcelamento',
        convenioId: ['Conta do repasse', shown.nameIn('convenio', sql`nome`)],
        endereco: ['Endereço do web service', shown.text],
        namespace: ['Namespace', shown.text],
        prefixoDaAcao: ['Prefixo do soapAction', shown.text],
        parametrosComSublinhado: 'Parâmetros com sublinhado',
        usuario: ['Usuário', shown.text],
        senhaTrocada: 'Senha trocada',
        consultarDesde: 'Buscar respostas desde',
      },
    },
  },
};

export const historico: HistorySource[] = [
  { of: 'contribuinte', permission: VER_PROTESTOS, entries: changesTo(protestosDoContribuinte(PARENT)) },
  { of: 'cda', permission: VER_PROTESTOS, entries: changesTo(sql`select id from protesto where cda_id = ${PARENT}`) },
];
