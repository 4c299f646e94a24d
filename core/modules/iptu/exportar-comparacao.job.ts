import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha, type Centavos } from '../../kernel/index.js';
import { attachFile, CSV, read, sql, type Job } from '../../platform/index.js';
import { LANCAR } from '../lancamentos/index.js';
import { FAIXAS, paresDe, type ComparacaoDoIptu, type ImovelComparado } from './comparacao.js';

type Linha = ImovelComparado & { inscricao: string; endereco: string; bairro: string | null; zona: string };

const valor = (centavos: Centavos | null) => (centavos === null ? '' : dinheiroParaPlanilha(centavos));

function* celulasDe(linhas: readonly Linha[]) {
  for (const { inscricao, endereco, bairro, zona, anterior, atual, diferenca, percentual, faixa } of linhas) {
    const valores = [anterior, atual, diferenca].map(valor);
    yield [inscricao, endereco, bairro ?? '', zona, ...valores, percentual?.replace('.', ',') ?? '', FAIXAS[faixa]];
  }
}

export const exportarComparacao: Job<ComparacaoDoIptu, null> = {
  tipo: 'exportarComparacaoDoIptu',
  queue: 'documents',
  permissao: LANCAR,
  title: ({ exercicio }) => `Planilha do IPTU de ${exercicio} comparado ao de ${exercicio - 1}`,
  initial: null,
  async run(run) {
    const { exercicio, simulacaoId } = run.input;
    const linhas = await read(run.session, (tx) =>
      tx.query<Linha>(sql`
        select i.inscricao, concat_ws(', ', i.logradouro, i.numero, i.complemento) as endereco, i.bairro, i.zona,
          t.anterior, t.atual, t.diferenca, t.percentual, t.faixa
        from ${paresDe(run.input)} join imovel i on i.id = t.id order by i.inscricao`),
    );
    const anos = [`${exercicio - 1} lançado (R$)`, `${exercicio} ${simulacaoId ? 'simulado' : 'lançado'} (R$)`];
    const cabecalho = ['Inscrição', 'Endereço', 'Bairro', 'Zona', ...anos, 'Diferença (R$)', 'Diferença (%)', 'Faixa'];
    await attachFile(
      run,
      { nome: `iptu-${exercicio - 1}-e-${exercicio}.csv`, tipo: CSV, permissao: this.permissao },
      () => escreverCsv(cabecalho, celulasDe(linhas), { bom: true }),
    );
  },
};
