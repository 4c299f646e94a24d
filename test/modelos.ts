import { emitirDocumentos, tiposDeDocumento } from '../core/modules/modelos/index.js';
import { newId } from '../core/platform/index.js';

const DEBITOS = {
  colunas: [{ rotulo: 'Débito' }, { rotulo: 'Vencimento' }, { rotulo: 'Valor', numerica: true }],
  linhas: [
    ['IPTU 2023', '10/04/2023', 'R$ 906,00'],
    ['Coleta 2023', '10/04/2023', 'R$ 72,00'],
  ],
  total: ['Total', '', 'R$ 978,00'],
};

/** Its addressee reads it, and it is signed if it can be. */
export const CARTA = {
  codigo: 'carta_de_teste',
  nome: 'Carta de teste',
  permissao: 'debitos.ler',
  campos: {
    devedor: { rotulo: 'Nome do devedor', exemplo: 'Fulana de Tal', exigidoPor: 'CTN, art. 202, I' },
    debitos: { rotulo: 'Débitos', exemplo: DEBITOS },
    processo: { rotulo: 'Processo', exemplo: '' },
  },
  modeloPadrao: `<h1>Carta de cobrança</h1>
    <p>A <strong>{{ devedor }}</strong> deve:</p>
    {{ debitos }}
    {% if processo %}<p>Processo {{ processo }}.</p>{% endif %}
    <p style="text-align: right">{{ municipio }}, {{ data_por_extenso }}.</p>`,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
};

/** For staff alone, and always signed. */
export const PARECER = {
  ...CARTA,
  codigo: 'parecer_de_teste',
  nome: 'Parecer de teste',
  permissao: 'certidoes.emitir',
  modeloPadrao: '<h1>Parecer</h1><p>Sobre {{ devedor }}.</p>',
  assinatura: 'obrigatoria',
  doContribuinte: false,
};

export const COM_TIPOS_DE_TESTE = {
  modules: [{ registrations: [CARTA, PARECER].map((um) => tiposDeDocumento.add(um)) }],
};

/** Issues one with its kind's example data, but for `dados`, and gives its id. */
export async function emitirDocumento(cidade, tipo, { dados = {}, ...resto } = {}) {
  const exemplos = Object.entries(tipo.campos).map(([nome, { exemplo }]) => [nome, exemplo]);
  const novo = {
    assuntoId: newId(),
    contribuinteId: null,
    titulo: `${tipo.nome} nº 1/2025`,
    dados: { ...Object.fromEntries(exemplos), ...dados },
    resumo: [{ rotulo: 'Total', valor: 'R$ 978,00' }],
    exemplo: false,
    ...resto,
  };
  return (await cidade.act((act) => emitirDocumentos(act, tipo, [novo])))[0];
}
