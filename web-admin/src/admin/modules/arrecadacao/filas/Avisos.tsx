import { Alert, Anchor, Stack, Text } from '@mantine/core';
import { IconHelpHexagon } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { ContarFilas } from './filas.generated';

export default function Avisos() {
  const filas = useQuery(ContarFilas, {}).data?.filasDaArrecadacao;
  if (!filas) return null;
  const { naoIdentificados, duvidosos, creditos, semLastro } = filas;
  const urgentes = [
    {
      ...naoIdentificados,
      texto: `${money(naoIdentificados.total)} entraram sem identificação, e quem pagou continua devendo.`,
      acao: `Identificar ${count(naoIdentificados.quantidade, 'pagamento', 'pagamentos')}`,
      to: '/nao-identificados',
    },
    {
      ...duvidosos,
      texto: `${money(duvidosos.total)} podem ter sido informados duas vezes.`,
      acao: `Decidir ${count(duvidosos.quantidade, 'dúvida', 'dúvidas')}`,
      to: '/talvez-repetidos',
    },
    {
      ...semLastro,
      texto: 'Um crédito que já tinha sido usado deixou de existir.',
      acao: `Ver ${count(semLastro.quantidade, 'caso a cobrar', 'casos a cobrar')}`,
      to: '/creditos',
    },
  ].filter(({ quantidade }) => quantidade > 0);
  const aDevolver = {
    texto: `O município deve ${money(creditos.total)} pagos a mais.`,
    acao: `Ver ${count(creditos.quantidade, 'crédito', 'créditos')}`,
    to: '/creditos',
  };
  const linhas = [...urgentes, ...(creditos.quantidade > 0 ? [aDevolver] : [])];
  if (linhas.length === 0) return null;

  return (
    <Alert
      color={urgentes.length > 0 ? 'yellow' : 'blue'}
      icon={<IconHelpHexagon aria-hidden />}
      title="Dinheiro à espera de uma decisão"
    >
      <Stack gap={4}>
        {linhas.map(({ texto, acao, to }) => (
          <Text key={acao} size="sm">
            {texto}{' '}
            <Anchor component={Link} to={to} inherit>
              {acao}
            </Anchor>
          </Text>
        ))}
      </Stack>
    </Alert>
  );
}
