import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { useQuery } from '../api';
import { cep } from '../format';
import { MunicipiosDoIbge, type EnderecoDaParteFragment } from './iss.generated';

const NOMES = new Intl.DisplayNames('pt-BR', { type: 'region', fallback: 'none' });
const LETRAS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** Brazil, and what the browser names though ISO 3166 does not count it as a country. */
const FORA_DA_LISTA = 'BR AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' ');

export const nomeDoPais = (sigla: string): string => NOMES.of(sigla) ?? sigla;

const PAISES = LETRAS.flatMap((uma) => LETRAS.map((outra) => uma + outra))
  .filter((sigla) => NOMES.of(sigla) && new Intl.Locale(`und-${sigla}`).region === sigla)
  .filter((sigla) => !FORA_DA_LISTA.includes(sigla))
  .map((value) => ({ value, label: nomeDoPais(value) }))
  .sort((a, b) => a.label.localeCompare(b.label, 'pt-BR'));

/** A foreign country. Its value is the two letters of ISO 3166, or `''`. */
export const PaisInput = ({ nenhum = 'Escolha', ...props }: NativeSelectProps & { nenhum?: string }) => (
  <NativeSelect data={[{ value: '', label: nenhum }, ...PAISES]} {...props} />
);

export const citarMunicipio = ({ nome, uf }: { nome: string; uf: string }): string => `${nome} (${uf})`;

/** As `Muriaé (MG)`, once it is known. */
export function useNomeDoMunicipio(codigo: string | null | undefined): string | undefined {
  const { data } = useQuery(MunicipiosDoIbge, { busca: codigo ?? '' }, { enabled: Boolean(codigo), once: true });
  const municipio = data?.municipiosDoIbge.find((um) => um.codigo === codigo);
  return municipio && citarMunicipio(municipio);
}

export const NomeDoMunicipio = ({ codigo }: { codigo: string }) => useNomeDoMunicipio(codigo) ?? codigo;

export function EnderecoPorExtenso({ endereco }: { endereco: EnderecoDaParteFragment }) {
  const { logradouro, numero, complemento, bairro, cidadeNoExterior, regiaoNoExterior, pais } = endereco;
  const municipio = useNomeDoMunicipio(endereco.municipio);
  const lugar = pais
    ? [cidadeNoExterior, regiaoNoExterior, endereco.cep, nomeDoPais(pais)]
    : [municipio, endereco.cep && `CEP ${cep(endereco.cep)}`];
  return [logradouro, numero, complemento, bairro, ...lugar].filter(Boolean).join(', ');
}
