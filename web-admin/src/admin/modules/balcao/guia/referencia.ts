import { distintos } from '@core/kernel';
import { count } from '@/shared/format';
import type { GuiaListadaFragment } from './guia.generated';

function oQueCobra({ tipo, debitos = [] }: GuiaListadaFragment): string | undefined {
  const lancamentos = distintos(debitos.map(({ descricao }) => descricao.replace(/, parcela [^,]+$/, ''))).sort();
  if (tipo === 'COTA_UNICA') return [...lancamentos, 'cota única'].join(', ');
  if (tipo === 'PARCELAMENTO') return ['Parcelamento', ...lancamentos].join(', ');
  if (debitos.length <= 1) return debitos[0]?.descricao;
  return `${count(debitos.length, 'débito', 'débitos')}: ${lancamentos.join(', ')}`;
}

/** What a guia charges, in a line: `IPTU 2027, cota única`. A person's list also says of which property. */
export const referenciaDe = (guia: GuiaListadaFragment, comImovel: boolean): string =>
  [oQueCobra(guia), comImovel && guia.imovel?.inscricao].filter(Boolean).join(' · ');
