import { Coluna } from '@/portal/Coluna';
import { useMutation } from '@/shared/api';
import { DeclararDocumento } from '@/shared/escrituracao/escrituracao.generated';
import { useParam } from '@/shared/ui';
import { FormularioDoDocumento } from './FormularioDoDocumento';
import { Moldura } from './Moldura';

const AJUDA = [
  'Copie os dados da nota. A lei diz em que município o ISS é devido, e você confere o imposto antes de declarar.',
  'Se o ISS foi descontado do pagamento, marque "Retenção do ISS".',
];

export default function Declarar() {
  const prestado = useParam('servico', 'tomado')[0] === 'prestado';
  const declarar = useMutation(DeclararDocumento);
  return (
    <Coluna>
      <Moldura
        title={`Declarar serviço ${prestado ? 'prestado' : 'tomado'}`}
        help={AJUDA}
        acima={{ secao: 'declarados', label: 'Serviços declarados' }}
      >
        {(empresa) => (
          <FormularioDoDocumento
            empresa={empresa}
            inicial={{ papel: prestado ? 'PRESTADOR' : 'TOMADOR' }}
            submit="Declarar o documento"
            enviar={async (documento) =>
              (await declarar({ input: { empresaId: empresa.id, documento } })).declararDocumento
            }
          />
        )}
      </Moldura>
    </Coluna>
  );
}
