import { useQuery } from '@/shared/api';
import { SearchInput, useChoice, useParam } from '@/shared/ui';
import { BairrosFiscalizados } from './listas.generated';

/** The filters that every list of inspections has. */
export function useLugar() {
  const bairros = (useQuery(BairrosFiscalizados, {}).data?.resumoUrbano ?? []).flatMap(({ bairro }) => bairro ?? []);
  const [busca, setBusca] = useParam('busca', '');
  const [bairro, porBairro] = useChoice('bairro', 'Bairro', Object.fromEntries(bairros.map((nome) => [nome, nome])));
  const inputs = (
    <>
      <SearchInput label="Local, responsável ou processo" value={busca} onChange={setBusca} />
      {porBairro}
    </>
  );
  return [{ busca: busca || null, bairro }, inputs] as const;
}
