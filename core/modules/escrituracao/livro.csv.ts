import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha, formatarCpfCnpj, formatarData } from '../../kernel/index.js';
import { RECOLHIMENTOS } from '../nfse/index.js';
import { aliquotaDe, diaDaEmissao, ORIGENS } from './dizeres.js';
import { lerMesDoLivro, type Livro } from './ler-livro.js';

const CABECALHO = [
  ...['Competência', 'Serviços', 'Emissão', 'Número', 'Série', 'Espécie', 'Situação', 'CPF ou CNPJ', 'Nome', 'Item'],
  ...['Recolhimento', 'Alíquota (%)', 'Valor', 'Base', 'ISS', 'A recolher'],
];

async function* linhasDe(livro: Livro): AsyncGenerator<string[]> {
  for (const mes of livro.meses)
    for (const { secao, trechos } of (await lerMesDoLivro(livro, mes)).secoes)
      for await (const linhas of trechos)
        yield* linhas.map(({ nota, situacao, outraParte, valores }) => [
          ...[formatarData(mes), secao, diaDaEmissao(nota, livro.session.tenant.fuso)],
          ...[String(nota.numero), nota.serie ?? '', ORIGENS[nota.origem], situacao],
          outraParte?.cpfCnpj ? formatarCpfCnpj(outraParte.cpfCnpj) : (outraParte?.nif ?? ''),
          ...[outraParte?.nome ?? '', nota.item, RECOLHIMENTOS[nota.recolhimento], aliquotaDe(nota)],
          ...[valores.valorServicos, valores.base, valores.iss, valores.aRecolher].map(dinheiroParaPlanilha),
        ]);
}

/** A cancelled document has zeros, so that a column's sum is the month's figure. */
export async function* escreverLivro(livro: Livro): AsyncGenerator<Buffer> {
  for await (const trecho of escreverCsv(CABECALHO, linhasDe(livro), { bom: true })) yield Buffer.from(trecho);
}
