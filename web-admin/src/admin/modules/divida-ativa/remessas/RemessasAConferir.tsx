import { Alert } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { QuantasRemessasAguardam } from './remessas.generated';

export default function RemessasAConferir() {
  const quantas = useQuery(QuantasRemessasAguardam, {}).data?.remessasParaInscricao.totalCount;
  if (!quantas) return null;
  return (
    <Alert
      color="blue"
      role="note"
      icon={<IconSend aria-hidden />}
      title={count(quantas, 'remessa aguarda inscrição', 'remessas aguardam inscrição')}
    >
      Os débitos que um setor enviou só entram na dívida ativa depois de conferidos.{' '}
      <PageLink to="/remessas-para-inscricao?situacao=AGUARDANDO">Ver as remessas</PageLink>
    </Alert>
  );
}
