import { lerMes } from '@core/kernel';
import { cpfCnpj } from '../format';
import { MonthInput, SearchInput, statusColumn, useChoice, useParam, usePeriod, type Column } from '../ui';
import type { NotaDaListaFragment, SituacaoDaNfse } from './iss.generated';
import { RECOLHIMENTOS, SITUACOES_DA_NOTA } from './palavras';

const SITUACOES = Object.fromEntries(Object.entries(SITUACOES_DA_NOTA).map(([valor, [nome]]) => [valor, nome]));

/** The filters that every list of notes has, kept in the address. */
export function useFiltroDeNotas(rotuloDaBusca = 'Número, RPS, CPF ou CNPJ') {
  const [busca, setBusca] = useParam('busca', '');
  const [mes, setMes] = useParam('mes', '', (dado) => lerMes(dado) === dado);
  const [situacao, porSituacao] = useChoice<SituacaoDaNfse>('situacao', 'Situação', SITUACOES, 'Todas');
  const [periodo, porPeriodo] = usePeriod('Emitidas de');
  return {
    filtro: { busca: busca || undefined, mes: mes || undefined, situacao, ...periodo },
    porBusca: <SearchInput label={rotuloDaBusca} value={busca} onChange={setBusca} />,
    outros: (
      <>
        <MonthInput label="Competência" w="8.75rem" value={mes} onChange={setMes} />
        {porSituacao}
        {porPeriodo}
      </>
    ),
  };
}

export const nomeDaParte = (parte: NotaDaListaFragment['dps']['tomador']): string =>
  parte?.nome ?? (parte?.cpfCnpj ? cpfCnpj(parte.cpfCnpj) : 'Não identificado');

/** For a spreadsheet, which takes them all, and for a table to choose from. */
export const COLUNAS_DA_NOTA = {
  numero: { label: 'Número', kind: 'code', value: ({ numero }) => numero },
  emissao: { label: 'Emissão', kind: 'instant', value: ({ emitidaEm }) => emitidaEm },
  mes: { label: 'Competência', kind: 'date', value: ({ mes }) => mes },
  prestador: { label: 'Prestador', value: ({ prestador }) => nomeDaParte(prestador) },
  doPrestador: { label: 'CPF ou CNPJ do prestador', kind: 'cpfCnpj', value: ({ prestador }) => prestador.cpfCnpj },
  tomador: { label: 'Tomador', value: ({ dps }) => nomeDaParte(dps.tomador) },
  doTomador: { label: 'CPF ou CNPJ do tomador', kind: 'cpfCnpj', value: ({ dps }) => dps.tomador?.cpfCnpj },
  item: { label: 'Item', kind: 'code', value: ({ item }) => item },
  valor: { label: 'Valor', kind: 'money', value: ({ valorServicos }) => valorServicos },
  base: { label: 'Base de cálculo', kind: 'money', value: ({ base }) => base },
  iss: { label: 'ISS', kind: 'money', value: ({ iss }) => iss },
  recolhimento: { label: 'Como se paga', value: ({ recolhimento }) => RECOLHIMENTOS[recolhimento] },
  situacao: statusColumn('Situação', ({ situacao }: NotaDaListaFragment) => SITUACOES_DA_NOTA[situacao]),
} satisfies Record<string, Column<NotaDaListaFragment>>;
