import { Alert, Anchor } from '@mantine/core';
import { IconCloudOff } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { EstadoDoAdn } from './adn.generated';

/** Fewer are a passing fault. */
const FALHAS_ATE_AVISAR = 3;

export default function Aviso() {
  const { data } = useQuery(EstadoDoAdn, {});
  if (!data?.ligacaoComOAdn?.ativa) return null;
  const [parados, comErro] = [data.parados.totalCount, data.comErro.totalCount];
  const problemas = [
    data.ligacaoComOAdn.servicos.find(({ falhas }) => falhas >= FALHAS_ATE_AVISAR)?.erro,
    parados > 0 && `${count(parados, 'documento espera', 'documentos esperam')} reenvio.`,
    comErro > 0 && `${count(comErro, 'documento recebido ficou', 'documentos recebidos ficaram')} fora dos livros.`,
  ].filter(Boolean);
  if (problemas.length === 0) return null;
  return (
    <Alert color="red" icon={<IconCloudOff aria-hidden />} title="Há pendências com o repositório nacional">
      {problemas.join(' ')}{' '}
      <Anchor component={Link} to="/repositorio-nacional">
        Ver as pendências
      </Anchor>
    </Alert>
  );
}
