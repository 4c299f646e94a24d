import { Alert, Anchor, Stack } from '@mantine/core';
import { IconInbox } from '@tabler/icons-react';
import { Link } from 'react-router';
import { DIAS_DE_AVISO } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { quantos } from './caixas';
import { CaixasDeProcessos } from './listas.generated';

const ONDE = [
  ['MINHA', 'Com você'],
  ['DO_SETOR', 'No seu setor'],
] as const;

const COMO = [
  ['ATRASADOS', 'com o prazo vencido'],
  ['VENCENDO', `a vencer em até ${DIAS_DE_AVISO} dias`],
  ['DESATENDIDOS', 'com exigência vencida'],
  ['NOVOS', 'com novidade'],
] as const;

export default function Avisos() {
  const { data } = useQuery(CaixasDeProcessos, {});
  if (!data) return null;
  const avisos = ONDE.flatMap(([caixa, onde]) =>
    COMO.filter(([alerta]) => quantos(data[caixa], alerta) > 0).map(([alerta, como]) => ({
      to: `/caixa-de-entrada?caixa=${caixa}&alerta=${alerta}`,
      texto: `${onde}: ${count(quantos(data[caixa], alerta), 'processo', 'processos')} ${como}`,
    })),
  );
  if (avisos.length === 0) return null;
  const haAtraso = data.MINHA.atrasados + data.DO_SETOR.atrasados > 0;
  return (
    <Alert color={haAtraso ? 'red' : 'yellow'} icon={<IconInbox aria-hidden />} title="Na sua caixa de entrada">
      <Stack gap={2} align="flex-start">
        {avisos.map(({ to, texto }) => (
          <Anchor key={to} component={Link} to={to} inherit>
            {texto}
          </Anchor>
        ))}
      </Stack>
    </Alert>
  );
}
