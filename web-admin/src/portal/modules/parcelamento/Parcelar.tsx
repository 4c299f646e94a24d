import { useNavigate } from 'react-router';
import { Parcelar as Passos } from '@/shared/parcelamento/Parcelar';
import { notify } from '@/shared/ui';
import { PaginaDoCliente } from '../painel/PaginaDoCliente';

const AJUDA = [
  'Escolha os débitos, compare as opções e aceite a que couber no seu bolso. Até o último passo, nada fica gravado.',
  'Quem parcela reconhece a dívida. Se as prestações deixarem de ser pagas, o acordo é rescindido, e o que falta volta a ser cobrado sem os descontos.',
];

export default function Parcelar() {
  const navigate = useNavigate();
  return (
    <PaginaDoCliente
      title="Parcelar débitos"
      poder="debitos"
      acima={{ secao: 'debitos', label: 'Débitos' }}
      help={AJUDA}
    >
      {({ id, inicio, pode }) => (
        <Passos
          contribuinteId={id}
          podeFirmar={pode('parcelar')}
          onFirmado={(parcelamentoId) => {
            notify('Parcelamento firmado. Falta fazer o primeiro pagamento.');
            void navigate(`${inicio}/parcelamentos/${parcelamentoId}`, { replace: true });
          }}
        />
      )}
    </PaginaDoCliente>
  );
}
