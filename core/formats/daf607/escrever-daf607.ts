import { somar, type Data } from '../../kernel/index.js';
import { CABECALHO, DETALHE, MUNICIPAL, TRAILER } from './layout.js';
import type { DasPago } from './ler-daf607.js';

export interface Daf607AEscrever {
  readonly data: Data;
  readonly remessa: number;
  readonly bancoArrecadador: string;
  readonly siafi: string;
  readonly pagamentos: readonly (Pick<DasPago, 'numeroDoDas' | 'cnpj' | 'competencia' | 'pagoEm' | 'principal'> &
    Partial<Pick<DasPago, 'vencimento' | 'multa' | 'juros' | 'valorDoDas' | 'autenticacao'>>)[];
}

/** Plays the bank, for demo data and tests. */
export function escreverDaf607({ data, remessa, bancoArrecadador, siafi, pagamentos }: Daf607AEscrever): Buffer {
  const cabecalho = CABECALHO.escrever({
    registro: '1',
    sequencial: 1,
    convenio: 'DAF607 SIMPLESNACION',
    data,
    remessa,
    versao: '01',
    bancoArrecadador,
    creditadoEm: data,
  });
  const completos = pagamentos.map((das) => ({ vencimento: das.pagoEm, multa: 0n, juros: 0n, ...das }));
  const valorDe = ({ principal, multa, juros }: (typeof completos)[number]) => principal + multa + juros;
  const detalhes = completos.map((das, indice) =>
    DETALHE.escrever({
      registro: '2',
      sequencial: indice + 2,
      esfera: MUNICIPAL,
      valorDoDas: valorDe(das),
      autenticacao: das.numeroDoDas,
      banco: bancoArrecadador,
      agencia: '0001',
      siafi,
      ...das,
    }),
  );
  const total = somar(completos, valorDe);
  const trailer = TRAILER.escrever({ registro: '9', sequencial: '99999999', registros: detalhes.length + 2, total });
  return Buffer.from([cabecalho, ...detalhes, trailer, ''].join('\r\n'), 'latin1');
}
