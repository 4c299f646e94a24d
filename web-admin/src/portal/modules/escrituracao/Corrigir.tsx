import { Coluna } from '@/portal/Coluna';
import { COMO_CORRIGIR, Correcao } from '@/shared/escrituracao/Correcao';
import { comoDeclarante } from './declarante';
import { Moldura } from './Moldura';

export default function Corrigir() {
  return (
    <Coluna>
      <Moldura
        title="Corrigir documento"
        help={COMO_CORRIGIR}
        acima={{ secao: 'declarados', label: 'Serviços declarados' }}
      >
        {(empresa) => <Correcao {...comoDeclarante(empresa)} />}
      </Moldura>
    </Coluna>
  );
}
