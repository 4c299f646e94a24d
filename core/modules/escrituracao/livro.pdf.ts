import type { Readable } from 'node:stream';
import {
  Decimal,
  formatarCpfCnpj,
  formatarData,
  formatarDinheiro,
  formatarInstante,
  garantido,
  somar,
} from '../../kernel/index.js';
import {
  A4_LANDSCAPE,
  contentWidth,
  fieldRow,
  gap,
  INK,
  letterheadStream,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  table,
  type Block,
  type Timbre,
} from '../../platform/documents/index.js';
import type { SomasDoMes } from '../iss/index.js';
import { linhasDaParte, parteDoPrestador, RECOLHIMENTOS } from '../nfse/index.js';
import { aDireita, aEsquerda, aliquotaDe, diaDaEmissao, numeroESerie, ORIGENS } from './dizeres.js';
import { lerMesDoLivro, type Linha, type Livro, type MesDoLivro } from './ler-livro.js';

const TITULO = 'Livro fiscal de serviços prestados e tomados';
const LARGURA = contentWidth(A4_LANDSCAPE);
const TEXTO = { size: 9.5 };

const SITUACOES: Record<MesDoLivro['situacao'], string> = {
  aberta: 'Aberta',
  encerrada: 'Encerrada',
  sem_movimento: 'Sem movimento',
  reaberta: 'Em retificação',
  inativa: 'Fora do período de atividade',
};

const RESUMO: Record<string, (somas: SomasDoMes) => bigint> = {
  Prestado: (somas) => somas.valorPrestado,
  Tomado: (somas) => somas.valorTomado,
  'ISS próprio': (somas) => somas.issProprio,
  'ISS retido': (somas) => somas.issRetido,
  'ISS estimado': (somas) => somas.issEstimado,
  'A lançar': (somas) => somas.aApurar,
  'Lançado em aberto': (somas) => somas.saldo,
  'Pago, com acréscimos': (somas) => somas.pago,
};

function periodoDe({ meses }: Livro): string {
  const [de, ate] = [garantido(meses[0]), garantido(meses.at(-1))];
  return de === ate ? formatarData(de) : `${formatarData(de)} a ${formatarData(ate)}`;
}

function abertura(livro: Livro): Block[] {
  const termo = `Este livro registra, em folhas numeradas a partir desta, os serviços que o contribuinte acima prestou e tomou em ${periodoDe(livro)}, conforme as notas e as declarações que o município tem. Os valores estão em reais. Documentos cancelados ou substituídos constam, e não entram nos totais.`;
  return [
    ...paragraph(`${TITULO} – ${periodoDe(livro)}`, { size: 14, bold: true }, LARGURA),
    gap(2),
    ...linhasDaParte(parteDoPrestador(livro.empresa)).map((linha) => fieldRow(linha, LARGURA, [3])),
    section('Termo de abertura', LARGURA),
    ...paragraph(termo, TEXTO, LARGURA),
  ];
}

function celulasDe({ nota, situacao, outraParte, valores }: Linha, fuso: string): string[] {
  const { nome, cpfCnpj, nif } = outraParte ?? {};
  const quem = [cpfCnpj ? formatarCpfCnpj(cpfCnpj) : (nif ?? ''), nome ?? ''];
  const documento = [diaDaEmissao(nota, fuso), numeroESerie(nota), ORIGENS[nota.origem], ...quem, nota.item];
  if (situacao !== 'Normal') return [...documento, situacao.toUpperCase(), '–', '–', '–', '–', '–'];
  return [
    ...documento,
    RECOLHIMENTOS[nota.recolhimento],
    ...[valores.valorServicos, valores.base].map(formatarDinheiro),
    aliquotaDe(nota),
    ...[valores.iss, valores.aRecolher].map(formatarDinheiro),
  ];
}

async function* tabelaDe(
  parte: string,
  quantas: number,
  trechos: AsyncIterable<Linha[]>,
  fuso: string,
): AsyncGenerator<Block[]> {
  const colunas = [
    ...aEsquerda('Emissão', 'Número', 'Espécie', 'CPF ou CNPJ', parte, 'Item', 'Recolhimento'),
    ...aDireita('Valor', 'Base', 'Alíq. (%)', 'ISS', 'A recolher'),
  ];
  const total = { valorServicos: 0n, base: 0n, iss: 0n, aRecolher: 0n };
  let faltam = quantas;
  for await (const linhas of trechos) {
    for (const campo of Object.keys(total) as (keyof typeof total)[])
      total[campo] += somar(linhas, ({ valores }) => valores[campo]);
    faltam -= linhas.length;
    const valores = [total.valorServicos, total.base, null, total.iss, total.aRecolher];
    const totais = [
      'Total',
      '',
      '',
      '',
      '',
      '',
      '',
      ...valores.map((valor) => (valor === null ? '' : formatarDinheiro(valor))),
    ];
    yield table(
      { colunas, linhas: linhas.map((linha) => celulasDe(linha, fuso)), totais: faltam > 0 ? null : totais },
      LARGURA,
    );
  }
}

function resumoDe(meses: readonly MesDoLivro[]): Block[] {
  const valores = Object.values(RESUMO);
  const linhas = meses.map(({ mes, situacao, retificacoes, somas }) => [
    formatarData(mes),
    SITUACOES[situacao] + (retificacoes > 0 ? ` (${retificacoes}ª retificação)` : ''),
    ...valores.map((valor) => formatarDinheiro(valor(somas))),
  ]);
  const totais = ['Total', '', ...valores.map((valor) => formatarDinheiro(somar(meses, ({ somas }) => valor(somas))))];
  const colunas = [...aEsquerda('Mês', 'Declaração'), ...aDireita(...Object.keys(RESUMO))];
  return [section('Resumo', LARGURA), ...table({ colunas, linhas, totais: meses.length > 1 ? totais : null }, LARGURA)];
}

function encerramento(livro: Livro, meses: readonly MesDoLivro[], documentos: number): Block[] {
  const quantos = `${Decimal.de(documentos).formatar()} ${documentos === 1 ? 'documento' : 'documentos'}`;
  const provisorio = meses.some(({ situacao }) => situacao === 'aberta' || situacao === 'reaberta');
  const termo = `Nesta folha termina o livro de ${periodoDe(livro)} da inscrição ${livro.empresa.inscricao}, com ${quantos}.`;
  const assinaturas =
    'Contribuinte: ________________________________________        Contador e CRC: ________________________________________';
  const antes = [
    section('Termo de encerramento', LARGURA),
    ...paragraph(provisorio ? `${termo} Há mês cuja declaração não está encerrada.` : termo, TEXTO, LARGURA),
    gap(10),
  ];
  return [
    ...antes.map((bloco) => ({ ...bloco, keepWithNext: true })),
    ...paragraph(assinaturas, { ...TEXTO, ink: INK.muted }, LARGURA),
  ];
}

async function* partesDe(livro: Livro): AsyncGenerator<Block[]> {
  yield abertura(livro);
  const resumos: MesDoLivro[] = [];
  let documentos = 0;
  for (const mes of livro.meses) {
    const { resumo, secoes } = await lerMesDoLivro(livro, mes);
    resumos.push(resumo);
    for (const { secao, quantas, trechos } of secoes) {
      documentos += quantas;
      yield [section(`${formatarData(mes)} – Serviços ${secao}`, LARGURA)];
      yield* tabelaDe(secao === 'prestados' ? 'Tomador' : 'Prestador', quantas, trechos, livro.session.tenant.fuso);
    }
  }
  yield [...resumoDe(resumos), ...encerramento(livro, resumos, documentos)];
}

export function renderLivro(
  livro: Livro,
  { timbre, exemplo, agora }: { timbre: Timbre; exemplo: boolean; agora: Date },
): Readable {
  const emissao = formatarInstante(agora, livro.session.tenant.fuso);
  const footer = `Livro fiscal · Inscrição ${livro.empresa.inscricao} · ${periodoDe(livro)} · Emitido em ${emissao}`;
  return renderPdf(
    { title: TITULO, author: nomeDoMunicipio(timbre), paper: A4_LANDSCAPE },
    letterheadStream({ timbre, paper: A4_LANDSCAPE, footer, exemplo }, partesDe(livro)),
  );
}
