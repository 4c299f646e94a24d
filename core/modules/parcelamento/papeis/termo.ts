import {
  formatarData,
  formatarDinheiro,
  formatarInstante,
  formatarReais,
  garantido,
  somar,
  type Centavos,
} from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { nomeDaPrestacao } from '../../guias/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { valorDe } from '../cronograma.js';
import { nomeDoParcelamento, VER_PARCELAMENTOS, type Parcelamento } from '../parcelamento.js';
import type { DividaPedida } from '../pedido.js';
import { abatimentoDe } from '../plano.js';
import type { Proposta } from '../proposta.js';
import { condicoesDe } from '../termos.js';
import { CAMPOS_COMUNS, colunas, emitirPapel, type DadosComuns } from './comum.js';

type Proprios = Record<
  'consolidado' | 'desconto' | 'juros' | 'total' | 'condicoes' | 'reparcelamento' | 'aceite' | 'assinatura',
  string
> &
  Record<'debitos' | 'prestacoes', Tabela>;

const DOS_DEBITOS = colunas(
  ['Débito', 'Vencimento'],
  ['Principal', 'Correção', 'Multa', 'Juros', 'Honorários e custas', 'Desconto', 'A pagar'],
);
const LINHA = '_'.repeat(48);
const DAS_PRESTACOES = colunas(['Prestação', 'Vencimento'], ['Dívida', 'Juros', 'Valor']);

export const TERMO_DE_PARCELAMENTO: TipoDeDocumento<DadosComuns & Proprios> = {
  codigo: 'termo_de_parcelamento',
  nome: 'Termo de parcelamento',
  permissao: VER_PARCELAMENTOS,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
  campos: {
    ...CAMPOS_COMUNS,
    fundamento: { ...CAMPOS_COMUNS.fundamento, exigidoPor: 'CTN, art. 155-A' },
    debitos: {
      rotulo: 'Tabela dos débitos',
      exemplo: {
        colunas: DOS_DEBITOS,
        linhas: [
          ['IPTU 2025, parcela única', '10/04/2025', '400,00', '0,00', '40,00', '20,00', '0,00', '40,00', '420,00'],
        ],
      },
    },
    prestacoes: {
      rotulo: 'Tabela das prestações',
      exemplo: {
        colunas: DAS_PRESTACOES,
        linhas: [
          ['Prestação 1', '15/03/2027', '210,00', '0,00', '210,00'],
          ['Prestação 2', '15/04/2027', '210,00', '0,00', '210,00'],
        ],
      },
    },
    consolidado: { rotulo: 'Dívida consolidada', exemplo: 'R$ 460,00' },
    desconto: { rotulo: 'Desconto', exemplo: 'R$ 40,00' },
    juros: { rotulo: 'Juros do parcelamento', exemplo: 'R$ 0,00' },
    total: { rotulo: 'Total a pagar', exemplo: 'R$ 420,00' },
    condicoes: { rotulo: 'Condições do programa', exemplo: 'As prestações são fixas, e não têm juros.' },
    reparcelamento: {
      rotulo: 'Acordo que ele substitui, se houver',
      exemplo: 'Este acordo substitui o parcelamento nº 3/2026.',
    },
    aceite: { rotulo: 'Aceite', exemplo: 'Aceito pelo portal, em 10/03/2027 14:30, por Maria de Exemplo.' },
    assinatura: { rotulo: 'Linha para assinar, se foi no atendimento', exemplo: LINHA },
  },
  modeloPadrao: `<h1>Termo de parcelamento e confissão de dívida nº {{ numero }}</h1>
<p><strong>{{ contribuinte }}</strong>, CPF/CNPJ {{ cpf_cnpj }}, endereço {{ endereco }}, adere ao programa <strong>{{ programa }}</strong>. Fundamento: {{ fundamento }}; CTN, art. 155-A. {{ reparcelamento }}</p>
<h2>1. Confissão</h2>
<p>O contribuinte reconhece dever ao Município os débitos abaixo, que em {{ firmado_em }} somam <strong>{{ consolidado }}</strong>. O reconhecimento interrompe a prescrição (CTN, art. 174, parágrafo único).</p>
{{ debitos }}
<h2>2. Pagamento</h2>
<p>Com {{ desconto }} de desconto e {{ juros }} de juros do parcelamento, pagará <strong>{{ total }}</strong>, assim:</p>
{{ prestacoes }}
<h2>3. Condições</h2>
<p>{{ condicoes }}</p>
<p>O acordo não cria dívida nova: cada prestação paga uma parte dos débitos confessados, cuja exigibilidade o parcelamento suspende (CTN, art. 151, VI). As guias emitidas antes para eles não devem mais ser pagas.</p>
<h2>4. Aceite</h2>
<p>{{ aceite }}</p>
{% if assinatura %}<p><br>{{ assinatura }}</p>{% endif %}`,
};

function tabelaDe(dasColunas: Tabela['colunas'], linhas: readonly [string, string, ...Centavos[]][]): Tabela {
  const valores = linhas.map(([, , ...seus]) => seus);
  return {
    colunas: dasColunas,
    linhas: linhas.map(([nome, dia, ...seus]) => [nome, dia, ...seus.map(formatarDinheiro)]),
    total: [
      'Total (R$)',
      '',
      ...garantido(valores[0]).map((_, coluna) => formatarDinheiro(somar(valores, (seus) => garantido(seus[coluna])))),
    ],
  };
}

function aceiteDe(act: Act, { canal, aceitoPor }: Parcelamento): string {
  const quando = formatarInstante(act.agora, act.tenant.fuso);
  return canal === 'portal'
    ? `Aceito pelo portal do contribuinte, em ${quando}, por ${aceitoPor}, com a sua conta.`
    : `Aceito no atendimento, em ${quando}, por ${aceitoPor}, que assina abaixo.`;
}

export function emitirTermo(
  act: Act,
  parcelamento: Parcelamento,
  divida: DividaPedida,
  proposta: Proposta,
): Promise<string> {
  const debitos = tabelaDe(
    DOS_DEBITOS,
    divida.debitos.map((debito, indice) => {
      const { descricao, origem, vencimento, principal, correcao, multa, juros, honorariosECustas, total } = debito;
      const desconto = abatimentoDe(garantido(proposta.debitos[indice]));
      const valores = [principal, correcao, multa, juros, honorariosECustas, desconto, total - desconto];
      return [`${descricao} (${origem.numero})`, formatarData(vencimento), ...valores];
    }),
  );
  const prestacoes = tabelaDe(
    DAS_PRESTACOES,
    proposta.cronograma.map((uma) => [
      nomeDaPrestacao(uma.numero),
      formatarData(uma.vencimento),
      uma.amortizacao,
      uma.juros,
      valorDe(uma),
    ]),
  );
  const [{ substituido }, total] = [divida, formatarReais(proposta.total)];
  const proprios: Proprios = {
    debitos,
    prestacoes,
    total,
    consolidado: formatarReais(proposta.consolidado),
    desconto: formatarReais(proposta.desconto),
    juros: formatarReais(proposta.juros),
    condicoes: condicoesDe(proposta.termos).join(' '),
    reparcelamento: substituido
      ? `Este acordo substitui o ${nomeDoParcelamento(substituido).toLowerCase()}, que fica rescindido.`
      : '',
    aceite: aceiteDe(act, parcelamento),
    assinatura: parcelamento.canal === 'balcao' ? LINHA : '',
  };
  return emitirPapel(act, TERMO_DE_PARCELAMENTO, parcelamento, proprios, [{ rotulo: 'Total', valor: total }]);
}
