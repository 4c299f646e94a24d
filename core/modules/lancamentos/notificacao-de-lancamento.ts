// The paper that tells a taxpayer of a lançamento.
import { formatarData, formatarDinheiro, formatarReais } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import type { Contribuinte } from '../contribuintes/index.js';
import type { Debito, Origem } from '../debitos/index.js';
import { CAMPOS_DO_CONTRIBUINTE, dadosDoContribuinte } from '../dte/index.js';
import type { Tabela, TipoDeDocumento } from '../modelos/index.js';
import { VER_LANCAMENTOS, type Lancamento } from './lancamento.js';

type Textos = 'contribuinte' | 'cpf_cnpj' | 'lancamento' | 'origem' | 'fato_gerador' | 'base' | 'total' | 'como_pagar';
export type DadosDaNotificacao = Record<Textos | 'revisao', string> & Record<'parcelas', Tabela>;

const COLUNAS = [{ rotulo: 'Parcela' }, { rotulo: 'Vencimento' }, { rotulo: 'Valor (R$)', numerica: true }];
const CTN = 'CTN, art. 142';

export const PAPEL_DA_NOTIFICACAO: TipoDeDocumento<DadosDaNotificacao> = {
  codigo: 'notificacao_de_lancamento',
  nome: 'Notificação de lançamento',
  permissao: VER_LANCAMENTOS,
  assinatura: 'se_houver_certificado',
  doContribuinte: false,
  campos: {
    ...CAMPOS_DO_CONTRIBUINTE,
    contribuinte: { ...CAMPOS_DO_CONTRIBUINTE.contribuinte, exigidoPor: CTN },
    lancamento: { rotulo: 'Tributo e período', exemplo: 'IPTU 2027' },
    origem: { rotulo: 'Sobre o que se lançou', exemplo: 'Inscrição 01.002.0030: Rua das Flores, 10' },
    fato_gerador: { rotulo: 'Dia do fato gerador', exemplo: '01/01/2027', exigidoPor: CTN },
    base: { rotulo: 'Base de cálculo', exemplo: 'R$ 120.000,00', exigidoPor: CTN },
    total: { rotulo: 'Total lançado', exemplo: 'R$ 600,00', exigidoPor: CTN },
    parcelas: { rotulo: 'Tabela das parcelas', exemplo: { colunas: COLUNAS, linhas: [['1', '12/04/2027', '600,00']] } },
    revisao: { rotulo: 'Se toma o lugar de outro', exemplo: 'Ele toma o lugar de um lançamento anterior.' },
    como_pagar: { rotulo: 'Como pagar', exemplo: 'Para pagar, use o carnê anexo.' },
  },
  modeloPadrao: `<h1>Notificação de lançamento: {{ lancamento }}</h1>
<p><strong>{{ contribuinte }}</strong>, CPF ou CNPJ {{ cpf_cnpj }}, fica notificado do lançamento abaixo (CTN, art. 142). {{ revisao }}</p>
<p>{{ origem }}</p>
<p>Fato gerador: {{ fato_gerador }}. Base de cálculo: {{ base }}. Total: <strong>{{ total }}</strong>.</p>
{{ parcelas }}
<p>{{ como_pagar }}</p>
<p>O prazo para impugnar conta da ciência desta notificação, e consta do termo de ciência.</p>`,
};

export interface LancamentoANotificar {
  readonly lancamento: Lancamento;
  readonly origem: Origem;
  readonly titular: Contribuinte;
}

export const nomeDoLancamento = (regras: Regras, { tributo, competencia, exercicio }: Lancamento): string =>
  `${regras.nomeDoTributo(tributo)} ${competencia ? formatarData(competencia) : exercicio}`;

export function dadosDaNotificacao(
  regras: Regras,
  { lancamento, origem, titular }: LancamentoANotificar,
  debitos: readonly Debito[],
  comoPagar: string,
): DadosDaNotificacao {
  const linhas = debitos.map((um) => [String(um.parcela), formatarData(um.vencimento), formatarDinheiro(um.valor)]);
  return {
    ...dadosDoContribuinte(titular),
    lancamento: nomeDoLancamento(regras, lancamento),
    origem: `${origem.referencia.rotulo} ${origem.referencia.valor}: ${origem.local}`,
    fato_gerador: formatarData(lancamento.fatoGerador),
    base: formatarReais(lancamento.baseDeCalculo),
    total: formatarReais(lancamento.total),
    parcelas: { colunas: COLUNAS, linhas },
    revisao: lancamento.substituiId
      ? 'Ele toma o lugar de um lançamento anterior, e o que foi pago naquele o abate.'
      : '',
    como_pagar: comoPagar,
  };
}
