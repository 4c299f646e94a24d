import { Decimal, formatarData, formatarDinheiro, Recusa, somar, type Centavos } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import type { Tabela } from '../../modelos/index.js';
import { PAPEL_DE_PROCESSO, registrarAndamento, type SobreProcesso } from '../../processos/index.js';
import { travarParaFiscalizar, type Fiscalizacao } from '../ordens/ordem.js';
import { AUDITORES, CAMPOS_DA_ORDEM, emitirPapel, IDENTIFICACAO, type PapelDaFiscalizacao } from '../ordens/papel.js';
import { montarPlanilha, type MesDaPlanilha } from './planilha.js';

const colunas = (textos: readonly string[], numeros: readonly string[]) => [
  ...textos.map((rotulo) => ({ rotulo })),
  ...numeros.map((rotulo) => ({ rotulo, numerica: true })),
];

const VALORES_DO_MES: Record<string, (mes: MesDaPlanilha) => Centavos> = {
  Devido: ({ devido }) => devido,
  Declarado: ({ declarado }) => declarado,
  Pago: ({ pago, linhas }) => pago + somar(linhas, ({ pagoPorFora }) => pagoPorFora),
  'Já autuado': ({ autuado }) => autuado,
  'A lançar': ({ diferenca }) => diferenca,
  'A maior': ({ aMaior }) => aMaior,
};

const DOS_MESES = colunas(['Mês', 'Tributo'], Object.keys(VALORES_DO_MES));
const DAS_LINHAS = colunas(['Mês', 'Tributo', 'Origem'], ['Base', 'Alíquota', 'Devido', 'Pago por fora', 'A lançar']);

export const papelDaPlanilha: PapelDaFiscalizacao<Record<'meses' | 'linhas', Tabela>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'planilha_de_fiscalizacao',
  nome: 'Planilha de apuração',
  campos: {
    ...CAMPOS_DA_ORDEM,
    meses: {
      rotulo: 'Tabela das competências',
      exemplo: {
        colunas: DOS_MESES,
        linhas: [['03/2026', 'ISS', '1.500,00', '500,00', '500,00', '0,00', '1.000,00', '0,00']],
      },
    },
    linhas: {
      rotulo: 'Tabela do que o auditor apurou',
      exemplo: {
        colunas: DAS_LINHAS,
        linhas: [['03/2026', 'ISS', '14.01 Extratos', '30.000,00', '5%', '1.500,00', '0,00', '1.000,00']],
      },
    },
  },
  modeloPadrao: `<h1>Planilha de apuração</h1>
${IDENTIFICACAO}
<p>Posição em {{ data }}, em reais, só do principal. O que foi declarado e não pago já é débito, e não é lançado de novo (STJ, Súmula 436).</p>
<h2>Por competência</h2>
{{ meses }}
<h2>O que se apurou</h2>
{{ linhas }}
${AUDITORES}`,
};

export function emitirPlanilha(act: Act, fiscalizacao: Fiscalizacao, meses: readonly MesDaPlanilha[]) {
  const valores = Object.values(VALORES_DO_MES);
  const nomeDo = ({ competencia, tributo }: MesDaPlanilha) => [formatarData(competencia), tributo.nome];
  return emitirPapel(act, fiscalizacao, papelDaPlanilha, {
    meses: {
      colunas: DOS_MESES,
      linhas: meses.map((mes) => [...nomeDo(mes), ...valores.map((valor) => formatarDinheiro(valor(mes)))]),
      total: ['Total', '', ...valores.map((valor) => formatarDinheiro(somar(meses, valor)))],
    },
    linhas: {
      colunas: DAS_LINHAS,
      linhas: meses.flatMap((mes) =>
        mes.linhas.map(({ atividade, descricao, base, aliquota, devido, pagoPorFora, diferenca }) => [
          ...nomeDo(mes),
          [atividade, descricao].filter(Boolean).join(' '),
          base === null ? '' : formatarDinheiro(base),
          aliquota === null ? '' : `${Decimal.de(aliquota).formatar()}%`,
          ...[devido, pagoPorFora, diferenca].map(formatarDinheiro),
        ]),
      ),
    },
  });
}

/** Fixes today's figures in the file, for staff alone. The taxpayer gets the months of an auto, with it. */
export async function juntarPlanilha(act: Act, pedido: SobreProcesso): Promise<void> {
  const fiscalizacao = await travarParaFiscalizar(act, pedido);
  const examinados = (await montarPlanilha(act, fiscalizacao.ordem)).filter(({ linhas }) => linhas.length > 0);
  if (examinados.length === 0) throw new Recusa('OPERACAO_RECUSADA', 'A planilha ainda não tem nenhum mês apurado.');
  await registrarAndamento(act, fiscalizacao.processo, {
    tipo: 'planilha',
    titulo: papelDaPlanilha.nome,
    pecas: [await emitirPlanilha(act, fiscalizacao, examinados)],
  });
}
