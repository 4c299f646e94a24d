// The services that every town starts with. Their deadlines are a suggestion, not law.
import { restituicao } from '../arrecadacao/index.js';
import { suspensao } from '../ajustes/index.js';
import { revisaoDoIptu } from '../iptu/index.js';
import type { ProcessoDoSistema } from '../processos/index.js';
import { DADOS_DO_PAGAMENTO, FORMA } from './efeitos/restituicao.js';
import { EXERCICIO } from './efeitos/revisao-do-iptu.js';
import { CAUSA } from './efeitos/sobre-debitos.js';

export const ATENDER_A_OUVIDORIA = 'ouvidoria.atender';

const uteis = (dias: number) => ({ dias, contagem: 'uteis' }) as const;
const TRINTA_DIAS = { dias: 30, contagem: 'corridos' } as const;

/** Anybody checks the papers. Deciding takes the permission of the ajuste that granting it asks for. */
function servico(efeito?: { readonly codigo: string; readonly permissao: string }) {
  return {
    categoria: 'servico',
    noPortal: true,
    prazo: TRINTA_DIAS,
    efeito: efeito?.codigo,
    etapas: [
      { codigo: 'conferencia', nome: 'Conferência dos documentos', prazo: uteis(5) },
      { codigo: 'decisao', nome: 'Análise e decisão', prazo: uteis(15), permissao: efeito?.permissao },
    ],
  } satisfies Partial<ProcessoDoSistema>;
}

export const TIPOS_PADRAO: readonly ProcessoDoSistema[] = [
  {
    ...servico(revisaoDoIptu),
    codigo: 'revisao_do_iptu',
    nome: 'Revisão do IPTU',
    descricao: 'Para corrigir a área, o uso ou outro dado do imóvel, e recalcular o imposto.',
    instrucoes:
      'Este pedido não suspende a cobrança. Se o imposto baixar, o que você já pagou abate o novo valor, e a sobra vira crédito.',
    objeto: 'imovel',
    perguntas: [
      { ...EXERCICIO, obrigatoria: true },
      {
        nome: 'erro',
        rotulo: 'O que está errado',
        tipo: 'opcao',
        obrigatoria: true,
        opcoes: ['Área do terreno', 'Área construída', 'Uso', 'Padrão ou conservação', 'Outro dado'],
      },
      { nome: 'correto', rotulo: 'Qual é o dado certo', tipo: 'texto', obrigatoria: true },
    ],
    documentos: [{ nome: 'Planta, matrícula ou fotos do imóvel' }],
  },
  {
    ...servico(restituicao),
    codigo: 'restituicao',
    nome: 'Restituição',
    descricao: 'Para receber de volta o que foi pago a mais, duas vezes ou sem ser devido.',
    instrucoes: [
      'Peça em até cinco anos do pagamento (CTN, arts. 165 e 168). O dinheiro vai para uma conta do próprio contribuinte.',
      'No caso do ISS, prove que não cobrou o imposto do cliente, ou traga a autorização dele (CTN, art. 166).',
    ].join('\n\n'),
    perguntas: [
      { nome: 'valor_pedido', rotulo: 'Valor pago a mais', tipo: 'dinheiro', obrigatoria: true },
      { nome: 'pago_em', rotulo: 'Dia do pagamento', tipo: 'data', obrigatoria: true },
      { ...FORMA, obrigatoria: true },
      { ...DADOS_DO_PAGAMENTO, ajuda: 'Só é dispensado para cheque ou dinheiro.' },
    ],
    documentos: [
      { nome: 'Comprovante do pagamento' },
      { nome: 'Se é ISS: prova de que arcou com ele, ou autorização do cliente', obrigatorio: false },
    ],
  },
  {
    ...servico(suspensao),
    codigo: 'suspensao_da_exigibilidade',
    nome: 'Suspensão da exigibilidade',
    descricao:
      'Para parar a cobrança de débitos por causa de uma liminar, de um depósito ou de outra causa prevista em lei.',
    instrucoes:
      'Um débito suspenso não é cobrado nem impede a certidão (CTN, art. 151). Os acréscimos seguem correndo.',
    objeto: 'debitos',
    perguntas: [{ ...CAUSA, obrigatoria: true }],
    documentos: [{ nome: 'Decisão, comprovante do depósito ou outra prova da causa' }],
  },
  {
    ...servico(),
    codigo: 'requerimento_geral',
    nome: 'Requerimento geral',
    descricao: 'Para qualquer outro pedido sobre os seus tributos ou o seu cadastro.',
    perguntas: [{ nome: 'pedido', rotulo: 'O que você pede', tipo: 'paragrafos', obrigatoria: true }],
  },
  {
    codigo: 'ouvidoria',
    nome: 'Ouvidoria',
    descricao: 'Para reclamar, denunciar, sugerir ou elogiar.',
    instrucoes: 'A manifestação não é anônima: quem a atende vê o nome da sua conta.',
    categoria: 'ouvidoria',
    noPortal: true,
    prazo: TRINTA_DIAS,
    perguntas: [
      {
        nome: 'manifestacao',
        rotulo: 'Tipo de manifestação',
        tipo: 'opcao',
        obrigatoria: true,
        opcoes: ['Reclamação', 'Denúncia', 'Sugestão', 'Elogio', 'Pedido de informação'],
      },
    ],
    // A complaint may be about a colleague, so it is not for all staff to read.
    etapas: [{ codigo: 'resposta', nome: 'Análise da ouvidoria', permissao: ATENDER_A_OUVIDORIA }],
  },
  {
    codigo: 'suporte',
    nome: 'Suporte',
    descricao: 'Para tirar uma dúvida sobre o portal, ou avisar de uma falha.',
    categoria: 'suporte',
    noPortal: true,
    prazo: uteis(5),
    // The portal fills in a question of this name.
    perguntas: [{ nome: 'pagina', rotulo: 'Em que página', tipo: 'texto' }],
    etapas: [{ codigo: 'resposta', nome: 'Atendimento' }],
  },
];
