import LivroFiscal from '@/shared/escrituracao/LivroFiscal';
import { Moldura } from './Moldura';

const AJUDA = 'O livro sai com o que o município tem na hora. Para guardá-lo, encerre antes os meses do período.';

export default function Livro() {
  return (
    <Moldura title="Livro fiscal" help={AJUDA}>
      {({ id }) => <LivroFiscal empresaId={id} />}
    </Moldura>
  );
}
