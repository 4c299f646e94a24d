import { useMutation } from '../api';
import { useParam } from '../ui';
import { DeclararDocumento } from './escrituracao.generated';
import { FormularioDoDocumento, type Declarante } from './FormularioDoDocumento';

export const COMO_DECLARAR =
  'Copie os dados da nota. A lei diz em que município o ISS é devido, e você confere o imposto antes de declarar.';

/** Which side of the service the address says that the company was on. */
export const useLado = () => (useParam('servico', 'tomado')[0] === 'prestado' ? 'prestado' : 'tomado');

export function NovoDocumento({ empresaId, base }: Declarante) {
  const lado = useLado();
  const declarar = useMutation(DeclararDocumento);
  return (
    <FormularioDoDocumento
      empresaId={empresaId}
      base={base}
      inicial={{ papel: lado === 'prestado' ? 'PRESTADOR' : 'TOMADOR' }}
      submit="Declarar o documento"
      done="Documento declarado."
      enviar={async (documento) => (await declarar({ input: { empresaId, documento } })).declararDocumento}
    />
  );
}
