// The two papers, with the wording that a town starts with.
import { formatarCpfCnpj, formatarData, formatarDinheiro, formatarReais } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { linhasDoEndereco } from '../contribuintes/index.js';
import { descreverDebito, totalDe, totalDoComponente, type Linha } from '../debitos/index.js';
import type { Tabela, TipoDeDocumento } from '../modelos/index.js';
import { VER_COBRANCA, type TipoDeAviso } from './campanha.js';
import { linhasDos } from './exigiveis.js';
import type { AvisoPlanejado, Plano } from './planejar-avisos.js';

type DadosDoAviso = Record<
  'devedor' | 'cpf_cnpj' | 'endereco' | 'valor_total' | 'atualizado_ate' | 'prazo' | 'como_pagar' | 'portal',
  string
> &
  Record<'debitos', Tabela>;

const VALORES = ['Principal (R$)', 'Acréscimos (R$)', 'Total (R$)'].map((rotulo) => ({ rotulo, numerica: true }));

/** `termo` is the column that only a notificação has. */
function tabelaDe(
  tipo: TipoDeAviso,
  debitos: readonly { textos: readonly string[]; termo: string; valores: readonly string[] }[],
  totais: readonly string[],
): Tabela {
  const seNotifica = (texto: string) => (tipo === 'notificacao' ? [texto] : []);
  const rotulos = ['Débito', 'Cadastro', 'Vencimento', ...seNotifica('Termo de inscrição')];
  return {
    colunas: [...rotulos.map((rotulo) => ({ rotulo })), ...VALORES],
    linhas: debitos.map(({ textos, termo, valores }) => [...textos, ...seNotifica(termo), ...valores]),
    total: ['Total', '', '', ...seNotifica(''), ...totais],
  };
}

function camposDe(tipo: TipoDeAviso): TipoDeDocumento<DadosDoAviso>['campos'] {
  const valores = ['122,25', '19,56', '141,81'];
  const textos = ['IPTU 2026, parcela 1 de 8', '01.02.003.0045', '10/04/2026'];
  return {
    devedor: { rotulo: 'Nome do devedor', exemplo: 'Maria da Conceição' },
    cpf_cnpj: { rotulo: 'CPF ou CNPJ', exemplo: '529.982.247-25' },
    endereco: { rotulo: 'Endereço de entrega', exemplo: 'Rua São João, 10, Centro, 68005-000 Santarém - PA' },
    debitos: {
      rotulo: 'Tabela dos débitos',
      exemplo: tabelaDe(tipo, [{ textos, termo: '12, livro 3', valores }], valores),
    },
    valor_total: { rotulo: 'Valor total', exemplo: 'R$ 141,81' },
    atualizado_ate: { rotulo: 'Dia até o qual os valores foram calculados', exemplo: '15/03/2027' },
    prazo: { rotulo: 'Último dia para pagar', exemplo: '15/03/2027' },
    como_pagar: { rotulo: 'Como pagar', exemplo: 'Para pagar, use a guia anexa, que vale até 15/03/2027.' },
    portal: { rotulo: 'Endereço do portal', exemplo: 'https://tributos.exemplo.gov.br' },
  };
}

const DESTINATARIO = `<p><strong>{{ devedor }}</strong></p>
<p>CPF ou CNPJ: {{ cpf_cnpj }}</p>
<p>{{ endereco }}</p>`;

const FECHO = `<p>Se preferir parcelar, consulte as condições em {{ portal }} ou no atendimento da prefeitura.</p>
<p>Se já pagou, desconsidere este aviso. Se discorda de algum débito, procure o atendimento com os seus comprovantes.</p>`;

const COMUM = { permissao: VER_COBRANCA, doContribuinte: true };

export const PAPEIS: Record<TipoDeAviso, TipoDeDocumento<DadosDoAviso>> = {
  carta: {
    ...COMUM,
    codigo: 'carta_de_cobranca',
    nome: 'Carta de cobrança',
    assinatura: 'nenhuma',
    campos: camposDe('carta'),
    modeloPadrao: `<h1>Carta de cobrança</h1>
${DESTINATARIO}
<p>Não encontramos o pagamento dos débitos abaixo. Com os acréscimos até {{ atualizado_ate }}, eles somam <strong>{{ valor_total }}</strong>.</p>
{{ debitos }}
<p>Pedimos que os regularize até <strong>{{ prazo }}</strong>. {{ como_pagar }}</p>
<p>O débito que não é pago continua a receber acréscimos (CTN, art. 161) e, inscrito em dívida ativa, pode ser protestado em cartório e cobrado na Justiça.</p>
${FECHO}`,
  },
  notificacao: {
    ...COMUM,
    codigo: 'notificacao_de_inscricao',
    nome: 'Notificação de inscrição em dívida ativa',
    assinatura: 'se_houver_certificado',
    campos: camposDe('notificacao'),
    modeloPadrao: `<h1>Notificação de inscrição em dívida ativa</h1>
${DESTINATARIO}
<p>Os débitos abaixo não foram pagos no prazo e estão inscritos na dívida ativa do Município (Lei 6.830/80, art. 2º). Com os acréscimos até {{ atualizado_ate }}, eles somam <strong>{{ valor_total }}</strong>.</p>
{{ debitos }}
<p>O prazo para pagá-los ou parcelá-los termina em <strong>{{ prazo }}</strong>. {{ como_pagar }}</p>
<p>Passado o prazo, a certidão de dívida ativa poderá ser levada a protesto (Lei 9.492/97, art. 1º, parágrafo único) e cobrada em execução fiscal (Lei 6.830/80), com novas despesas para o devedor.</p>
${FECHO}`,
  },
};

function valoresDe(linhas: readonly Linha[]): string[] {
  const [principal, total] = [totalDoComponente(linhas, 'principal'), totalDe(linhas)];
  return [principal, total - principal, total].map(formatarDinheiro);
}

function comoPagar(guias: number, dia: string, portal: string): string {
  if (guias === 0) return `Para pagar, emita a guia em ${portal} ou no atendimento da prefeitura.`;
  return guias === 1
    ? `Para pagar, use a guia anexa, que vale até ${dia}.`
    : `Para pagar, use as ${guias} guias anexas, que valem até ${dia}.`;
}

export function dadosDoAviso(
  { regras, tipo, portal, plano }: { regras: Regras; tipo: TipoDeAviso; portal: string; plano: Plano },
  { pessoa, endereco, itens }: AvisoPlanejado,
  guias: number,
): DadosDoAviso {
  const debitos = itens.map(({ debito, origem, inscricao, linhas }) => ({
    textos: [descreverDebito(regras, debito), origem.referencia.valor, formatarData(debito.vencimento)],
    termo: inscricao ?? '',
    valores: valoresDe(linhas),
  }));
  return {
    devedor: pessoa.nome,
    cpf_cnpj: pessoa.cpfCnpj ? formatarCpfCnpj(pessoa.cpfCnpj) : 'não consta do cadastro',
    endereco: endereco ? linhasDoEndereco(endereco).join(', ') : '',
    debitos: tabelaDe(tipo, debitos, valoresDe(linhasDos(itens))),
    valor_total: formatarReais(totalDe(linhasDos(itens))),
    atualizado_ate: formatarData(plano.vencimento),
    prazo: formatarData(plano.prazo),
    como_pagar: comoPagar(guias, formatarData(plano.vencimento), portal),
    portal,
  };
}
