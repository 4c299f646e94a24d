import { Navigate, useParams } from 'react-router';
import { PaginaDaEmpresa } from '@/portal/empresa';
import { ehMes, MesDaEmpresa } from '@/shared/mes';

const AJUDA = [
  'Você pode pagar o ISS a qualquer momento: de uma nota, de algumas ou do mês inteiro. Uma guia nova inclui o que ainda não foi pago das anteriores: não pague a que aparece como substituída.',
  'Quando o mês acaba, encerre-o, mesmo que não tenha havido notas. Se cancelar uma nota já paga, o valor vira crédito; se a substituir, ele passa para a nova.',
];

export default function Mes() {
  const { mes = '' } = useParams();
  return (
    <PaginaDaEmpresa
      title="ISS do mês"
      poder="declaracoes"
      acima={{ secao: 'iss', label: 'Todos os meses' }}
      help={AJUDA}
    >
      {({ id, inicio, pode }) =>
        ehMes(mes) ? (
          <MesDaEmpresa empresaId={id} mes={mes} pode={{ encerrar: true, emitirGuia: true, verNotas: pode('notas') }} />
        ) : (
          <Navigate to={`${inicio}/iss`} replace />
        )
      }
    </PaginaDaEmpresa>
  );
}
