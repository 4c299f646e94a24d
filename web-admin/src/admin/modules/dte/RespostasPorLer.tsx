import { Alert, Anchor } from '@mantine/core';
import { IconMessageReply } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { RespostasNoDte } from './mensagens.generated';

export default function RespostasPorLer() {
  const quantas = useQuery(RespostasNoDte, {}).data?.comunicacoes.totalCount;
  if (!quantas) return null;
  return (
    <Alert color="blue" role="note" icon={<IconMessageReply aria-hidden />}>
      {count(quantas, 'mensagem do DT-e tem', 'mensagens do DT-e têm')} resposta do contribuinte por ler.{' '}
      <Anchor component={Link} to="/dte?situacao=RESPONDIDAS">
        Ver as respostas
      </Anchor>
    </Alert>
  );
}
