import { Alert, Anchor } from '@mantine/core';
import { IconRubberStamp } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { EstadoDoProtesto, type EstadoDoProtestoQuery } from './protestos.generated';

/** Fewer are a passing fault. */
const FALHAS_ATE_AVISAR = 3;

export function oQueAguarda({ titulosAEnviar, pedidosAEnviar }: EstadoDoProtestoQuery['resumoDoProtesto']): string {
  return [
    titulosAEnviar > 0 && count(titulosAEnviar, 'título', 'títulos'),
    pedidosAEnviar > 0 && count(pedidosAEnviar, 'pedido ao cartório', 'pedidos ao cartório'),
  ]
    .filter(Boolean)
    .join(' e ');
}

export default function Aviso() {
  const { data } = useQuery(EstadoDoProtesto, {});
  if (!data?.ligacaoComACra) return null;
  const { ligacaoComACra: ligacao, resumoDoProtesto: resumo } = data;
  const aguardam = ligacao.canal !== 'WEBSERVICE' && oQueAguarda(resumo);
  const problemas = [
    ligacao.falhas >= FALHAS_ATE_AVISAR && ligacao.erro,
    aguardam && `A enviar à CRA: ${aguardam}.`,
    resumo.aConferir > 0 && `${count(resumo.aConferir, 'ocorrência', 'ocorrências')} a conferir.`,
    resumo.semResposta > 0 && `${count(resumo.semResposta, 'título', 'títulos')} sem resposta.`,
  ].filter(Boolean);
  if (problemas.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconRubberStamp aria-hidden />} title="Há pendências no protesto">
      {problemas.join(' ')}{' '}
      <Anchor component={Link} to="/protestos">
        Ver o protesto
      </Anchor>
    </Alert>
  );
}
