import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha, distintos, encontrado, formatarData, lerMes } from '../../kernel/index.js';
import { CSV, downloadPath, PDF, read, requirePermission, type Download, type Session } from '../../platform/index.js';
import { COLUNAS, demonstrativoDe, nomeDaNatureza } from './demonstrativo.js';
import { renderDemonstrativo } from './demonstrativo.pdf.js';
import type { DemonstrativoDoEstoque } from './demonstrativo.types.js';
import { CANCELADOS, chavesDe, VER_ESTOQUE } from './itens.js';

const PARTES = { principal: 'Principal', acrescimos: 'Correção, juros e multa' };

/** Two rows for each receita, and no row of totals, so that any column can be summed or pivoted. */
async function* planilhaDe({ de, ate, receitas, fechado, exemplo }: DemonstrativoDoEstoque): AsyncGenerator<Buffer> {
  const cabecalho = [
    ...['De', 'Até', 'Natureza', 'Receita', 'Rubrica', 'Parte', ...Object.values(COLUNAS)],
    ...Object.values(CANCELADOS).map((causa) => `Cancelado: ${causa.toLowerCase()}`),
    ...['Honorários e custas recebidos', 'Situação', 'Observação'],
  ];
  const linhas = receitas.flatMap((linha) =>
    chavesDe(PARTES).map((parte) => [
      ...[formatarData(de), formatarData(ate), nomeDaNatureza(linha), linha.nome, linha.rubrica ?? '', PARTES[parte]],
      ...[
        ...chavesDe(COLUNAS).map((coluna) => linha[coluna][parte]),
        ...chavesDe(CANCELADOS).map((causa) => linha.baixas.find(({ tipo }) => tipo === causa)?.valor[parte] ?? 0n),
        parte === 'acrescimos' ? linha.honorarios : 0n,
      ].map(dinheiroParaPlanilha),
      ...[fechado ? 'fechado' : 'provisório', exemplo ? 'valores de exemplo' : ''],
    ]),
  );
  for await (const trecho of escreverCsv(cabecalho, linhas, { bom: true })) yield Buffer.from(trecho);
}

export const baixarDemonstrativo: Download = {
  tipo: 'demonstrativo-da-divida',
  async open(session, chave) {
    requirePermission(session.actor, VER_ESTOQUE);
    const [, primeiro = '', ultimo = '', formato = ''] = /^(.*)_(.*)\.(pdf|csv)$/.exec(chave) ?? [];
    const [de, ate] = [encontrado(lerMes(primeiro), 'o mês', 'de'), encontrado(lerMes(ultimo), 'o mês', 'ate')];
    return read(session, async (tx) => {
      const demonstrativo = encontrado(await demonstrativoDe(tx, de, ate), 'o demonstrativo', 'de');
      const nome = `divida-ativa-${distintos([de, demonstrativo.ate]).join('-a-')}.${formato}`;
      if (formato === 'csv') return { nome, tipo: CSV, content: planilhaDe(demonstrativo) };
      return { nome, tipo: PDF, content: renderDemonstrativo(tx, demonstrativo) };
    });
  },
};

export const caminhoDoDemonstrativo = (session: Session, { de, ate }: DemonstrativoDoEstoque, formato: 'pdf' | 'csv') =>
  downloadPath(session, baixarDemonstrativo, `${de}_${ate}.${formato}`);
