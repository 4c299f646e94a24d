import type { TipoDeProcessoDeclarado } from 'erario/plugin';

/** An example: its steps and periods are not from the town's law. */
export const consultaTributaria: TipoDeProcessoDeclarado = {
  codigo: 'consulta_tributaria',
  nome: 'Consulta tributária',
  descricao: 'Para perguntar, por escrito, como a lei tributária do município se aplica a um caso seu.',
  instrucoes: 'Descreva um fato concreto. Serviço de exemplo: os prazos não foram conferidos com a lei municipal.',
  categoria: 'servico',
  noPortal: true,
  perguntas: [
    { rotulo: 'Tributo', tipo: 'opcao', obrigatoria: true, opcoes: ['IPTU', 'ISS', 'Taxas'] },
    { nome: 'duvida', rotulo: 'O fato e a sua dúvida', tipo: 'paragrafos', obrigatoria: true },
  ],
  documentos: [{ nome: 'Contrato ou nota fiscal', obrigatorio: false }],
  etapas: [
    { nome: 'Parecer', prazo: { dias: 15, contagem: 'uteis' } },
    { nome: 'Solução', permissao: 'processos.gerir', prazo: { dias: 5, contagem: 'uteis' } },
  ],
  prazo: { dias: 30, contagem: 'corridos' },
};
