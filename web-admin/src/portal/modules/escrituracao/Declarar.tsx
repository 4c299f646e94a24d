import { Coluna } from '@/portal/Coluna';
import { COMO_DECLARAR, NovoDocumento, useLado } from '@/shared/escrituracao/NovoDocumento';
import { comoDeclarante } from './declarante';
import { Moldura } from './Moldura';

export default function Declarar() {
  return (
    <Coluna>
      <Moldura
        title={`Declarar serviço ${useLado()}`}
        help={COMO_DECLARAR}
        acima={{ secao: 'declarados', label: 'Serviços declarados' }}
      >
        {(empresa) => <NovoDocumento {...comoDeclarante(empresa)} />}
      </Moldura>
    </Coluna>
  );
}
