import {
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  idsDe,
  ocultarCpf,
  Recusa,
} from '../../../kernel/index.js';
import {
  A4,
  contentWidth,
  exampleNotice,
  fieldRow,
  gap,
  paragraph,
  section,
  table,
  type Block,
} from '../../../platform/documents/index.js';
import { defineDocument, timbreOf, type Tx } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import {
  cobrancasPorGuia,
  codigosDe,
  edicaoDasGuias,
  impedimentoDasGuias,
  nomeDaPrestacao,
  prepararFichas,
  renderTalao,
  type Guia,
} from '../../guias/index.js';
import { guiasDePe } from '../guias-do-acordo.js';
import {
  exigirEmVigor,
  nomeDoParcelamento,
  parcelamentoPorId,
  totalDoParcelamento,
  VER_PARCELAMENTOS,
  type Parcelamento,
} from '../parcelamento.js';
import { prestacoesPorParcelamento } from '../prestacao.js';
import { condicoesDe } from '../termos.js';

const LARGURA = contentWidth(A4);

/** The guia that each instalment still to fall due has for its own day. It refuses while a boleto waits for the bank. */
async function guiasDoCarne(tx: Tx, id: string) {
  const parcelamento = garantido((await parcelamentoPorId(tx, [id]))[0]);
  exigirEmVigor(parcelamento, 'id');
  const dePe = await guiasDePe(tx, id);
  const suas = (await prestacoesPorParcelamento(tx, [id]))
    .flat()
    .flatMap(
      (prestacao) =>
        dePe.find(
          ({ guia, prestacaoIds }) => prestacaoIds.join() === prestacao.id && guia.vencimento === prestacao.vencimento,
        )?.guia ?? [],
    );
  const cobrancas = await cobrancasPorGuia(tx, idsDe(suas));
  const pendencia = impedimentoDasGuias(cobrancas.flat());
  if (pendencia) throw pendencia;
  const guias = suas.filter((_, indice) => codigosDe(garantido(cobrancas[indice])).codigoBarras);
  if (guias.length === 0)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Este carnê não tem mais guias a vencer. Tire a guia das prestações em aberto.',
    );
  return { parcelamento, guias, edicao: `${idsDe(guias).join()} ${edicaoDasGuias(cobrancas.flat())}` };
}

async function capaDe(tx: Tx, parcelamento: Parcelamento, guias: readonly Guia[]): Promise<Block[]> {
  const { termos, firmadoEm } = parcelamento;
  const { nome, cpfCnpj } = garantido((await contribuintePorId(tx, [parcelamento.contribuinteId]))[0]);
  const linhas = guias.map(({ parcela, vencimento, valor }) => [
    nomeDaPrestacao(garantido(parcela)),
    formatarData(vencimento),
    formatarDinheiro(valor),
  ]);
  const instrucoes = [
    'Pague cada guia até o seu vencimento, pelo código de barras ou, se houver, pelo Pix. As guias antigas dos débitos parcelados não valem mais, e as prestações não entram no débito automático.',
    `Para pagar com atraso, antecipar ou quitar, tire outra guia em ${timbreOf(tx).endereco}/ ou no atendimento.`,
    ...condicoesDe(termos),
  ];
  return [
    ...(guias.some(({ exemplo }) => exemplo) ? [exampleNotice(LARGURA)] : []),
    ...paragraph(`Carnê do ${nomeDoParcelamento(parcelamento).toLowerCase()}`, { size: 14, bold: true }, LARGURA),
    gap(2),
    fieldRow(
      [
        { rotulo: 'Contribuinte', valor: nome },
        { rotulo: 'CPF/CNPJ', valor: cpfCnpj ? ocultarCpf(cpfCnpj) : '—' },
      ],
      LARGURA,
      [3, 1],
    ),
    fieldRow(
      [
        { rotulo: 'Programa', valor: termos.nome },
        { rotulo: 'Firmado em', valor: formatarData(firmadoEm) },
        { rotulo: 'Total do acordo', valor: formatarReais(totalDoParcelamento(parcelamento)) },
      ],
      LARGURA,
      [2, 1, 1],
    ),
    section('Como pagar', LARGURA),
    ...instrucoes.flatMap((texto) => [...paragraph(texto, { size: 8.5 }, LARGURA), gap(1)]),
    section('Guias deste carnê', LARGURA),
    ...table(
      {
        colunas: [
          { rotulo: 'Prestação', alinhamento: 'esquerda' },
          { rotulo: 'Vencimento', alinhamento: 'esquerda' },
          { rotulo: 'Valor (R$)', alinhamento: 'direita' },
        ],
        linhas,
        totais: null,
      },
      LARGURA,
    ),
  ];
}

export const pdfDoCarne = defineDocument(
  {
    tipo: 'parcelamento',
    permissao: VER_PARCELAMENTOS,
    edition: async (tx, id) => (await guiasDoCarne(tx, id)).edicao,
  },
  async (tx, id) => {
    const { parcelamento, guias } = await guiasDoCarne(tx, id);
    const titulo = nomeDoParcelamento(parcelamento);
    return {
      nome: `carne-do-parcelamento-${parcelamento.numero}-${parcelamento.ano}.pdf`,
      pdf: renderTalao(
        timbreOf(tx),
        titulo,
        await capaDe(tx, parcelamento, guias),
        await prepararFichas(tx, guias, titulo),
      ),
    };
  },
);
