import { escreverCsv } from '../../formats/planilha/index.js';
import { agrupar, dinheiroParaPlanilha, formatarData, mesDe, somar } from '../../kernel/index.js';
import { porReceita, type ResumoDaTesouraria } from './resumo.js';

const VALORES = {
  bruto: 'Bruto',
  estornos: 'Estornos',
  remanejado: 'Remanejado',
  total: 'Total',
  principal: 'Principal',
  acrescimos: 'Acréscimos',
  descontos: 'Descontos',
  dividaAtiva: 'Da dívida ativa',
};
const CAMPOS = Object.keys(VALORES) as (keyof typeof VALORES)[];

/** A row for each receita and day or, past one month, for each month. With the fees' rows, `Total` sums to the net. */
export function planilhaDoResumo({ de, ate, linhas, fechadoAte }: ResumoDaTesouraria): AsyncIterable<string> {
  const porMes = mesDe(de) !== mesDe(ate);
  const partes = [...agrupar(linhas, ({ dia }) => (porMes ? mesDe(dia) : dia))].flatMap(([quando, suas]) => {
    const situacao = suas.every(({ dia }) => fechadoAte && dia <= fechadoAte) ? 'fechado' : 'provisório';
    const observacao = suas.some(({ exemplo }) => exemplo) ? 'valores de exemplo' : '';
    const tarifas = suas.filter(({ operacao }) => operacao === 'tarifa');
    const receitas = porReceita(suas).map((receita) => [
      ...[receita.nome, receita.natureza ?? ''],
      ...CAMPOS.map((campo) => dinheiroParaPlanilha(receita[campo])),
    ]);
    if (tarifas[0]) {
      const total = dinheiroParaPlanilha(somar(tarifas, ({ valor }) => valor));
      receitas.push([tarifas[0].nome, '', ...CAMPOS.map((campo) => (campo === 'total' ? total : ''))]);
    }
    return receitas.map((celulas) => [formatarData(quando), ...celulas, situacao, observacao]);
  });
  const cabecalho = [
    porMes ? 'Mês' : 'Dia',
    'Receita',
    'Natureza',
    ...Object.values(VALORES),
    'Situação',
    'Observação',
  ];
  return escreverCsv(cabecalho, partes, { bom: true });
}
