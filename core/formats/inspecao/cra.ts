import { agrupar, formatarData, formatarReais, somar } from '../../kernel/index.js';
import { nomeDoMunicipio } from '../../legislacao/index.js';
import {
  ARQUIVOS_DA_CRA,
  custasDe,
  descreverMensagem,
  desfechoDe,
  ehTitulo,
  lerArquivoDaCra,
  nomeDaOcorrencia,
  ocorrenciaDe,
  pareceDaCra,
  type Comarca,
  type Detalhe,
  type Movimento,
  type Pedidos,
  type Relatorio,
} from '../cra/index.js';
import { ficha, type FormatoDeArquivo } from './formato.js';

const foiPago = (detalhe: Detalhe) => desfechoDe(ocorrenciaDe(detalhe)) === 'pago';
const saldoDe = (detalhes: readonly Detalhe[]) => somar(detalhes, ({ saldo }) => saldo);

function explicarComarca(tipo: Movimento['tipo'], comarca: Comarca): string {
  const titulos = comarca.detalhes.filter(ehTitulo);
  const ocorrencias = [...agrupar(titulos, ocorrenciaDe)].map(
    ([uma, seus]) => `${nomeDaOcorrencia(uma)} (${seus.length})`,
  );
  return ficha(`${ARQUIVOS_DA_CRA[tipo].nome} de protesto (CRA)`, {
    Apresentante: `${comarca.apresentante} ${comarca.nomeDoApresentante}`,
    Comarca: nomeDoMunicipio(comarca.codigo),
    Arquivo: `sequencial ${comarca.sequencial}, de ${formatarData(comarca.data)}`,
    Títulos: `${titulos.length}, somando ${formatarReais(saldoDe(titulos))}`,
    Corresponsáveis: comarca.detalhes.length - titulos.length || null,
    Ocorrências: tipo === 'remessa' ? null : ocorrencias.join('; '),
    Pagos: tipo === 'retorno' ? formatarReais(saldoDe(titulos.filter(foiPago))) : null,
    Custas: tipo === 'remessa' ? null : formatarReais(somar(titulos, custasDe)),
    Atenção: comarca.divergencias.join(' ') || null,
  });
}

const explicarPedidos = ({ tipo, titulos }: Pedidos) =>
  ficha(`${ARQUIVOS_DA_CRA[tipo].nome} de protesto (CRA)`, {
    Comarcas: [...agrupar(titulos, ({ comarca }) => nomeDoMunicipio(comarca)).keys()].join(', '),
    Títulos: `${titulos.length}, somando ${formatarReais(somar(titulos, ({ valor }) => valor))}`,
  });

const explicarRelatorio = ({ geral, comarcas, titulos }: Relatorio) =>
  ficha('Resposta da CRA a um envio ou a uma consulta', {
    Arquivo: geral && descreverMensagem(geral),
    ...Object.fromEntries(comarcas.map((uma) => [`Comarca ${uma.comarca}`, descreverMensagem(uma)])),
    ...Object.fromEntries(titulos.map((um) => [`Nº ${um.numero}`, descreverMensagem(um)])),
  });

export const cra: FormatoDeArquivo = {
  reconhece: pareceDaCra,
  inspecionar(bytes) {
    const lido = lerArquivoDaCra(bytes);
    const valores = { ...lido, tipo: `cra_${lido.tipo}`, pagamentos: 0, total: 0n };
    if (lido.tipo === 'relatorio') return { ...valores, explicacao: explicarRelatorio(lido) };
    if ('titulos' in lido) return { ...valores, explicacao: explicarPedidos(lido) };
    const pagos = lido.comarcas.flatMap(({ detalhes }) => detalhes.filter(ehTitulo).filter(foiPago));
    const explicacao =
      lido.comarcas.map((comarca) => explicarComarca(lido.tipo, comarca)).join('\n\n') ||
      `${ARQUIVOS_DA_CRA[lido.tipo].nome} de protesto (CRA), sem títulos`;
    return { ...valores, pagamentos: pagos.length, total: saldoDe(pagos), explicacao };
  },
};
