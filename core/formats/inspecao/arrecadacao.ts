import { agrupar, formatarData, formatarReais, somar } from '../../kernel/index.js';
import { exigirArquivoDeBanco, lerRetorno, nomeDoCanal, type Retorno } from '../febraban/index.js';
import { ficha, type InspecaoDeArquivo } from './formato.js';

function explicarRetorno(retorno: Retorno): string {
  const dias = [...agrupar(retorno.pagamentos, ({ pagoEm }) => pagoEm).keys()].sort().map(formatarData);
  const canais = agrupar(retorno.pagamentos, ({ canal }) => nomeDoCanal(canal));
  return ficha('Retorno de arrecadação (FEBRABAN, 150 posições), com a contagem e o total corretos', {
    Banco: `${retorno.banco} ${retorno.nomeDoBanco}`,
    Convênio: retorno.convenio,
    Arquivo: `NSA ${retorno.nsa}, de ${formatarData(retorno.data)}`,
    Pagamentos: retorno.pagamentos.length,
    'Pagos em': dias.length > 2 ? [dias[0], dias.at(-1)].join(' a ') : dias.join(' e ') || null,
    Canais: [...canais].map(([canal, pagos]) => `${canal} (${pagos.length})`).join(', ') || null,
    Total: formatarReais(retorno.total),
    Tarifas: formatarReais(retorno.tarifas),
    Líquido: formatarReais(retorno.total - retorno.tarifas),
  });
}

export function inspecionarArrecadacao(bytes: Buffer): InspecaoDeArquivo {
  const retornos = lerRetorno(exigirArquivoDeBanco(bytes));
  const valores = {
    tipo: 'retorno',
    pagamentos: retornos.reduce((soma, { pagamentos }) => soma + pagamentos.length, 0),
    total: somar(retornos, ({ total }) => total),
    tarifas: somar(retornos, ({ tarifas }) => tarifas),
    retornos,
  };
  return { ...valores, explicacao: retornos.map(explicarRetorno).join('\n\n') };
}
