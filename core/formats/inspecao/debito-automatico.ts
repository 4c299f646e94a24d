import { agrupar, formatarData, formatarReais, somar } from '../../kernel/index.js';
import {
  descreverResultado,
  foiDebitado,
  lerDebitoAutomatico,
  pareceDebitoAutomatico,
  type ArquivoDeDebito,
} from '../debito-automatico/index.js';
import { ficha, type FormatoDeArquivo } from './formato.js';

const somaDe = (registros: readonly { valor: bigint }[]) => somar(registros, ({ valor }) => valor);

const resumir = (registros: readonly { valor: bigint }[]) =>
  registros.length > 0 ? `${registros.length}, somando ${formatarReais(somaDe(registros))}` : null;

function explicar({
  sentido,
  banco,
  convenio,
  nsa,
  data,
  opcoes,
  pedidos,
  resultados,
  recibos,
  outros,
}: ArquivoDeDebito) {
  const com = <Registro extends { movimento: string }>(registros: readonly Registro[], qual: Registro['movimento']) =>
    registros.filter(({ movimento }) => movimento === qual);
  const porCodigo = [...agrupar(resultados, ({ codigo }) => codigo)].map(
    ([codigo, seus]) => [`Resultado ${codigo}`, `${resumir(seus)}. ${descreverResultado(codigo)}`] as const,
  );
  const titulo = `${sentido === 'remessa' ? 'Remessa' : 'Retorno'} de débito automático (FEBRABAN, 150 posições)`;
  return ficha(`${titulo}, com a contagem e o total corretos`, {
    Banco: banco,
    Convênio: convenio,
    Arquivo: `NSA ${nsa}, de ${formatarData(data)}`,
    Adesões: com(opcoes, 'inclusao').length || null,
    Desistências: com(opcoes, 'exclusao').length || null,
    'Débitos pedidos': resumir(com(pedidos, 'debito')),
    Cancelamentos: resumir(com(pedidos, 'cancelamento')),
    ...Object.fromEntries(porCodigo),
    'Recibo do NSA': recibos.map((recibo) => recibo.nsa).join(', ') || null,
    'Outros tipos': outros || null,
    'Total debitado': sentido === 'retorno' ? formatarReais(somaDe(resultados.filter(foiDebitado))) : null,
  });
}

export const debitoAutomatico: FormatoDeArquivo = {
  reconhece: pareceDebitoAutomatico,
  inspecionar(bytes) {
    const arquivos = lerDebitoAutomatico(bytes);
    const debitados = arquivos.flatMap(({ resultados }) => resultados.filter(foiDebitado));
    const tipo = arquivos[0]?.sentido === 'remessa' ? 'remessaDeDebitoAutomatico' : 'retornoDeDebitoAutomatico';
    const valores = { tipo, pagamentos: debitados.length, total: somaDe(debitados), arquivos };
    return { ...valores, explicacao: arquivos.map(explicar).join('\n\n') };
  },
};
