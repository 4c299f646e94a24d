import { distintos, formatarData, formatarReais, somar } from '../../kernel/index.js';
import { lerDaf607, pareceDaf607, type Daf607 } from '../daf607/index.js';
import { ficha, type FormatoDeArquivo } from './formato.js';

function explicar({ data, remessa, bancoArrecadador, creditadoEm, siafi, total, pagamentos }: Daf607): string {
  const meses = distintos(pagamentos.map(({ competencia }) => competencia)).sort();
  const soma = (parte: 'principal' | 'multa' | 'juros') => formatarReais(somar(pagamentos, (das) => das[parte]));
  return ficha('Repasse do Simples Nacional (DAF607), com a contagem e o total corretos', {
    Arquivo: `remessa ${remessa}, de ${formatarData(data)}`,
    'Pagos no banco': bancoArrecadador,
    Município: siafi && `SIAFI ${siafi}`,
    Crédito: creditadoEm && formatarData(creditadoEm),
    Pagamentos: pagamentos.length,
    Competências:
      distintos([...meses.slice(0, 1), ...meses.slice(-1)])
        .map(formatarData)
        .join(' a ') || null,
    Principal: soma('principal'),
    Multa: soma('multa'),
    Juros: soma('juros'),
    Total: formatarReais(total),
  });
}

export const daf607: FormatoDeArquivo = {
  reconhece: pareceDaf607,
  inspecionar(bytes) {
    const retornos = lerDaf607(bytes);
    const pagamentos = retornos.flatMap((retorno) => retorno.pagamentos);
    const valores = { pagamentos: pagamentos.length, total: somar(pagamentos, ({ valor }) => valor), retornos };
    return { tipo: 'daf607', ...valores, explicacao: retornos.map(explicar).join('\n\n') };
  },
};
