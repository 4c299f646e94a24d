import { count, money, number } from '@/shared/format';
import type { Figure } from '@/shared/ui/Facts';
import { CADASTROS } from '../importacao/cadastros';
import type { TarefaResumidaFragment as Tarefa } from './tarefas.generated';

const seHouver = (quantos: number, figure: Omit<Figure, 'value'>): Figure[] =>
  quantos > 0 ? [{ ...figure, value: number(quantos) }] : [];

/** What a Tarefa did, in numbers. */
export function numerosDe({ importacao, iptu, issFixo, loteDesfeito, carnes, remessa, baixa }: Tarefa): Figure[] {
  if (importacao) {
    const { cadastro, criados, alterados, inalterados, rejeitados } = importacao;
    return [
      { label: CADASTROS[cadastro].novos, value: number(criados) },
      { label: 'Alterados', value: number(alterados) },
      { label: 'Já estavam iguais', value: number(inalterados) },
      { label: 'Linhas rejeitadas', value: number(rejeitados), color: rejeitados > 0 ? 'red' : undefined },
    ];
  }
  if (iptu) {
    return [
      { label: 'Imóveis', value: number(iptu.imoveis) },
      { label: 'Imposto', value: money(iptu.imposto) },
      { label: 'Taxas', value: money(iptu.taxas) },
      { label: 'Total', value: money(iptu.total), note: iptu.exemplo && 'com valores de exemplo' },
      ...seHouver(iptu.jaLancados, { label: 'Já estavam lançados' }),
      ...seHouver(iptu.recusados, { label: 'Ficaram de fora', color: 'red' }),
    ];
  }
  if (issFixo) {
    return [
      { label: 'Inscrições', value: number(issFixo.empresas) },
      { label: 'Total', value: money(issFixo.total), note: issFixo.exemplo && 'com valores de exemplo' },
      ...seHouver(issFixo.jaLancados, { label: 'Já estavam lançadas' }),
      ...seHouver(issFixo.recusados, { label: 'Ficaram de fora', color: 'red' }),
    ];
  }
  if (loteDesfeito) {
    const { cancelados, total, comPagamento, pago, bloqueados } = loteDesfeito;
    return [
      { label: 'Lançamentos cancelados', value: number(cancelados) },
      { label: 'Valor cancelado', value: money(total) },
      { label: 'Virou crédito', value: money(pago), note: count(comPagamento, 'tinha pagamento', 'tinham pagamento') },
      ...seHouver(bloqueados, { label: 'Mantidos por bloqueio', color: 'red' }),
    ];
  }
  if (carnes) {
    return [
      { label: 'Carnês', value: number(carnes.carnes) },
      { label: 'Guias', value: number(carnes.guias) },
      { label: 'Volumes em PDF', value: number(carnes.volumes) },
      ...(carnes.peloDte > 0 ? [{ label: 'Pelo DT-e, sem papel', value: number(carnes.peloDte) }] : []),
      ...(carnes.aguardandoBanco > 0 ? [{ label: 'Aguardam o banco', value: number(carnes.aguardandoBanco) }] : []),
      ...(carnes.recusadosPeloBanco > 0
        ? [{ label: 'Recusados pelo banco', value: number(carnes.recusadosPeloBanco) }]
        : []),
    ];
  }
  if (remessa) {
    return [
      { label: 'Instruções', value: number(remessa.itens) },
      { label: 'Total', value: money(remessa.total) },
      ...seHouver(remessa.deFora, { label: 'Ficaram de fora', color: 'red' }),
    ];
  }
  if (!baixa) return [];
  return [
    {
      label: 'Recebido',
      value: money(baixa.total),
      note: count(baixa.pagamentos, 'pagamento novo', 'pagamentos novos'),
    },
    { label: 'Aplicado', value: money(baixa.aplicado), note: 'em débitos ou receitas' },
    { label: 'Virou crédito', value: money(baixa.credito) },
    {
      label: 'Não identificado',
      value: money(baixa.naoIdentificado),
      color: baixa.naoIdentificado === '0.00' ? undefined : 'yellow',
    },
    ...seHouver(baixa.repetidos, { label: 'Repetidos', note: 'já tinham sido baixados' }),
  ];
}

const eTambem = (quantos: number, um: string, varios: string) => (quantos > 0 ? `; ${count(quantos, um, varios)}` : '');

/** The same in a few words, for a list. */
export function fraseDe({
  estado,
  erro,
  importacao,
  iptu,
  issFixo,
  loteDesfeito,
  carnes,
  remessa,
  baixa,
}: Tarefa): string {
  if (estado !== 'CONCLUIDA') return erro ?? '';
  if (importacao)
    return (
      count(importacao.importados, 'linha aceita', 'linhas aceitas') +
      eTambem(importacao.rejeitados, 'rejeitada', 'rejeitadas')
    );
  if (iptu)
    return `${count(iptu.imoveis, 'imóvel', 'imóveis')}, ${money(iptu.total)}${eTambem(iptu.recusados, 'de fora', 'de fora')}`;
  if (issFixo) return `${count(issFixo.empresas, 'inscrição', 'inscrições')}, ${money(issFixo.total)}`;
  if (loteDesfeito) return `${count(loteDesfeito.cancelados, 'cancelado', 'cancelados')}, ${money(loteDesfeito.total)}`;
  if (carnes)
    return `${count(carnes.carnes, 'carnê', 'carnês')} em ${count(carnes.volumes, 'volume', 'volumes')}${eTambem(carnes.aguardandoBanco, 'aguarda o banco', 'aguardam o banco')}`;
  if (remessa) return count(remessa.itens, 'instrução', 'instruções') + eTambem(remessa.deFora, 'de fora', 'de fora');
  if (!baixa) return '';
  return `${count(baixa.pagamentos, 'pagamento', 'pagamentos')}, ${money(baixa.total)}${eTambem(baixa.repetidos, 'repetido', 'repetidos')}`;
}

export const nomeDe = ({ titulo, nomeDoArquivo }: { titulo: string; nomeDoArquivo: string | null }): string =>
  nomeDoArquivo ? `${titulo}: ${nomeDoArquivo}` : titulo;
