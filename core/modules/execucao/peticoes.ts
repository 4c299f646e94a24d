// The petitions as a town starts with them. Its staff may reword them.
import type { Tabela, TipoDeDocumento } from '../modelos/index.js';
import { VER_EXECUCOES } from './execucao.js';

const CAMPOS_COMUNS = {
  vara: { rotulo: 'Vara', exemplo: '1ª Vara Cível' },
  comarca: { rotulo: 'Comarca', exemplo: 'Vila Exemplo' },
  juiz: { rotulo: 'Juiz', exemplo: 'Helena Duarte' },
  exequente: { rotulo: 'Exequente', exemplo: 'Município de Vila Exemplo - MG' },
  executado: { rotulo: 'Nome do executado', exemplo: 'Maria da Conceição' },
  executado_documento: { rotulo: 'CPF ou CNPJ do executado', exemplo: 'CPF 529.982.247-25' },
  procurador: { rotulo: 'Procurador', exemplo: 'Ana Ribeiro' },
  oab: { rotulo: 'OAB do procurador', exemplo: 'OAB/MG 12345' },
  local_e_data: { rotulo: 'Local e data', exemplo: 'Vila Exemplo, 15/03/2027' },
  numero_interno: { rotulo: 'Número da execução no município', exemplo: '12/2027' },
};

export type DadosComuns = Record<keyof typeof CAMPOS_COMUNS, string>;

export type DadosDaInicial = DadosComuns &
  Record<'executado_endereco' | 'corresponsaveis' | 'valor_da_causa' | 'atualizado_em', string> &
  Record<'cdas' | 'providencias', Tabela>;

export type DadosDoPedido = DadosComuns & Record<'processo' | 'certidoes' | 'fato', string>;

export const COLUNAS_DAS_CDAS = [
  ...['CDA', 'Tributo e período', 'Origem'].map((rotulo) => ({ rotulo })),
  ...['Principal (R$)', 'Encargos (R$)', 'Total (R$)'].map((rotulo) => ({ rotulo, numerica: true })),
];

export const COLUNAS_DAS_PROVIDENCIAS = ['CDA', 'Tentativa de acordo', 'Protesto'].map((rotulo) => ({ rotulo }));

const PETICAO = { permissao: VER_EXECUCOES, assinatura: 'obrigatoria', doContribuinte: false } as const;

const JUIZO = '<h2>Ao Juízo da {{ vara }} da Comarca de {{ comarca }}</h2>';

const FECHO = `<p>Pede deferimento.</p>
<p>{{ local_e_data }}.</p>
<p><strong>{{ procurador }}</strong><br>Procuradoria do Município, {{ oab }}</p>`;

export const peticaoInicial: TipoDeDocumento<DadosDaInicial> = {
  ...PETICAO,
  codigo: 'peticao_inicial',
  nome: 'Petição inicial de execução fiscal',
  campos: {
    ...CAMPOS_COMUNS,
    vara: { ...CAMPOS_COMUNS.vara, exigidoPor: 'Lei 6.830/80, art. 6º' },
    executado: { ...CAMPOS_COMUNS.executado, exigidoPor: 'Lei 6.830/80, art. 6º' },
    executado_documento: { ...CAMPOS_COMUNS.executado_documento, exigidoPor: 'Resolução CNJ 617/2025' },
    executado_endereco: { rotulo: 'Endereço do executado', exemplo: 'Rua São João, 10, Centro, Vila Exemplo - MG' },
    corresponsaveis: {
      rotulo: 'Corresponsáveis',
      exemplo: 'João Batista, CPF 111.444.777-35, Rua das Flores, 5, Centro, Vila Exemplo - MG (CDA nº 7/2026)',
    },
    cdas: {
      rotulo: 'Tabela das CDAs',
      exemplo: {
        colunas: COLUNAS_DAS_CDAS,
        linhas: [['7/2026', 'IPTU 2025', 'Imóvel 01.02.003, Rua São João, 10', '978,00', '312,40', '1.290,40']],
        total: ['Total', '', '', '978,00', '312,40', '1.290,40'],
      },
    },
    providencias: {
      rotulo: 'Tabela das providências prévias',
      exigidoPor: 'STF, Tema 1184',
      exemplo: {
        colunas: COLUNAS_DAS_PROVIDENCIAS,
        linhas: [['7/2026', 'Cobrança amigável enviada em 10/08/2026.', 'Protestada em 20/10/2026.']],
      },
    },
    valor_da_causa: { rotulo: 'Valor da causa', exemplo: 'R$ 1.290,40', exigidoPor: 'Lei 6.830/80, art. 6º' },
    atualizado_em: { rotulo: 'Data da atualização', exemplo: '15/03/2027' },
  },
  modeloPadrao: `${JUIZO}
<p>O <strong>{{ exequente }}</strong>, por sua Procuradoria, com fundamento na Lei nº 6.830/80, propõe</p>
<h1>Execução fiscal</h1>
<p>contra <strong>{{ executado }}</strong>, {{ executado_documento }}, com endereço em {{ executado_endereco }}.</p>
{% if corresponsaveis != "" %}<p>Respondem também, pelas certidões que os nomeiam: {{ corresponsaveis }}.</p>{% endif %}
<h3>A dívida</h3>
<p>O Município é credor dos valores abaixo, inscritos em dívida ativa e atualizados até {{ atualizado_em }}. As certidões seguem anexas, integram esta petição e presumem-se certas e líquidas (CTN, art. 204).</p>
{{ cdas }}
<h3>As providências prévias</h3>
<p>Antes de vir a juízo, o Município tomou as providências de que tratam o Tema 1184 do STF e a Resolução CNJ nº 547/2024:</p>
{{ providencias }}
<h3>O pedido</h3>
<p>Requer:</p>
<ol>
<li>a citação da parte executada para pagar a dívida, com os seus encargos, as custas e os honorários, ou garantir a execução;</li>
<li>não havendo pagamento nem garantia, a penhora de bens que bastem à satisfação do crédito.</li>
</ol>
<p>Dá à causa o valor de <strong>{{ valor_da_causa }}</strong>, que é o das certidões com os encargos legais (Lei nº 6.830/80, art. 6º).</p>
${FECHO}`,
};

function pedido(codigo: string, nome: string, fato: string, corpo: string): TipoDeDocumento<DadosDoPedido> {
  return {
    ...PETICAO,
    codigo,
    nome,
    campos: {
      ...CAMPOS_COMUNS,
      processo: { rotulo: 'Número do processo', exemplo: '0002080-25.2012.5.15.0049' },
      certidoes: { rotulo: 'Números das CDAs', exemplo: '7/2026, 8/2026' },
      fato: { rotulo: 'O que houve com a dívida', exemplo: fato },
    },
    modeloPadrao: `${JUIZO}
<p>Execução fiscal nº <strong>{{ processo }}</strong><br>Parte executada: {{ executado }}, {{ executado_documento }}<br>CDA nº {{ certidoes }}</p>
<p>O <strong>{{ exequente }}</strong>, por sua Procuradoria, informa que a dívida cobrada nestes autos {{ fato }}.</p>
${corpo}
${FECHO}`,
  };
}

export const peticaoDeSuspensao = pedido(
  'peticao_de_suspensao',
  'Petição de suspensão da execução',
  'foi parcelada (Parcelamento nº 3/2027)',
  '<p>Como o parcelamento suspende a exigibilidade do crédito (CTN, art. 151, VI), requer a <strong>suspensão da execução</strong> enquanto ele for cumprido, mantidas as garantias que houver.</p>',
);

export const peticaoDeExtincao = pedido(
  'peticao_de_extincao',
  'Petição de extinção da execução',
  'foi paga',
  '<p>Extinto o crédito (CTN, art. 156), requer a <strong>extinção da execução</strong> e a liberação das garantias que houver.</p>',
);
