import { ehPessoaJuridica } from './conferir-partes.js';
import type { Criticas } from './criticas.js';
import type { Dps, EnderecoFiscal } from './dps.js';
import { regraDeIncidencia } from './incidencia.js';

/** The least that the national layout takes as an address in Brazil. */
export const enderecoNacionalCompleto = (
  endereco: EnderecoFiscal | null | undefined,
): endereco is EnderecoFiscal & { readonly municipio: string; readonly cep: string } =>
  Boolean(endereco?.municipio && endereco.cep);

/** Refuses what the national repository would, where no transcription could mend it and the provider can. */
export function conferirCompartilhamento(criticas: Criticas, dps: Dps): void {
  const { tomador } = dps;
  const desconto = (['descontoIncondicionado', 'descontoCondicionado'] as const).find(
    (campo) => dps[campo] >= dps.valorServicos,
  );
  // E0431, E0432.
  if (desconto) criticas.anotar('E175', desconto, 'O desconto deve ser menor que o valor do serviço.');
  // E0235.
  if (ehPessoaJuridica(tomador) && tomador?.endereco?.pais)
    criticas.anotar(
      'E292',
      'tomador.endereco.pais',
      'Um tomador com CNPJ deve ter endereço no Brasil. Se ele é de fora, informe o NIF.',
    );
  // E0234.
  if (
    regraDeIncidencia(dps.item, dps.competencia) === 'tomador' &&
    tomador?.endereco?.municipio &&
    !tomador.endereco.cep
  )
    criticas.anotar(
      'E56',
      'tomador.endereco.cep',
      'O ISS deste serviço é devido onde está o tomador. Informe o CEP dele.',
    );
}
