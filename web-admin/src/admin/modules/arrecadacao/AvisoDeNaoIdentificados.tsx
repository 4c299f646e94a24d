import { Alert, Anchor } from '@mantine/core';
import { IconHelpHexagon } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { ContarNaoIdentificados } from './pagamentos.generated';

export default function AvisoDeNaoIdentificados() {
  const { quantidade = 0, total = '0' } = useQuery(ContarNaoIdentificados, {}).data?.somaDosNaoIdentificados ?? {};
  if (quantidade === 0) return null;
  return (
    <Alert color="yellow" icon={<IconHelpHexagon aria-hidden />} title={`${money(total)} entraram sem identificação`}>
      Quem pagou continua devendo até alguém dizer de que guia é o dinheiro.{' '}
      <Anchor component={Link} to="/pagamentos?situacao=naoIdentificado">
        Identificar {count(quantidade, 'pagamento', 'pagamentos')}
      </Anchor>
    </Alert>
  );
}
