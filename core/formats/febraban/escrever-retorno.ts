import { somar, type Centavos, type Data } from '../../kernel/index.js';
import { CABECALHO, ENVIADO_PELO_BANCO, PAGAMENTO, TRAILER } from './layout-do-retorno.js';

export interface RetornoAEscrever {
  readonly banco: string;
  readonly convenio: string;
  readonly nsa: number;
  readonly data: Data;
  readonly pagamentos: readonly {
    readonly codigoBarras: string;
    readonly valor: Centavos;
    readonly pagoEm: Data;
    /** The file's date, when left out. */
    readonly creditadoEm?: Data | null;
    readonly tarifa?: Centavos;
    readonly canal?: string;
  }[];
}

const GUICHE = '1';
const DINHEIRO = '1';

/** Plays the bank, for demo data, tests and benchmarks. */
export function escreverRetorno({ banco, convenio, nsa, data, pagamentos }: RetornoAEscrever): Buffer {
  const cabecalho = CABECALHO.escrever({
    registro: 'A',
    sentido: ENVIADO_PELO_BANCO,
    convenio,
    nomeDoOrgao: 'PREFEITURA MUNICIPAL',
    banco,
    nomeDoBanco: `BANCO ${banco}`,
    data,
    nsa,
    versao: '04',
    servico: 'CODIGO DE BARRAS',
  });
  const detalhes = pagamentos.map(({ codigoBarras, valor, pagoEm, creditadoEm = data, tarifa, canal }, indice) =>
    PAGAMENTO.escrever({
      registro: 'G',
      pagoEm,
      creditadoEm,
      codigoBarras,
      valor,
      tarifa: tarifa ?? null,
      nsr: indice + 1,
      agencia: '0001',
      canal: canal ?? GUICHE,
      autenticacao: `${nsa}.${indice + 1}`,
      meio: DINHEIRO,
    }),
  );
  const total = somar(pagamentos, ({ valor }) => valor);
  const trailer = TRAILER.escrever({ registro: 'Z', registros: pagamentos.length + 2, total });
  return Buffer.from([cabecalho, ...detalhes, trailer, ''].join('\r\n'), 'latin1');
}
