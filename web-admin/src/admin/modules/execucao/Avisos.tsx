import { Alert, Anchor, Stack } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PendenciasDaProcuradoria } from './execucoes.generated';

const AVISOS = [
  [
    'aExtinguir',
    '/execucoes?pendencia=A_EXTINGUIR',
    'processo segue aberto sem dívida',
    'processos seguem abertos sem dívida',
  ],
  [
    'remessas',
    '/remessas-a-procuradoria?situacao=AGUARDANDO',
    'remessa de CDAs aguarda resposta',
    'remessas de CDAs aguardam resposta',
  ],
  ['aAjuizar', '/execucoes?pendencia=A_AJUIZAR', 'petição espera o ajuizamento', 'petições esperam o ajuizamento'],
] as const;

export default function Avisos() {
  const { data } = useQuery(PendenciasDaProcuradoria, {});
  const avisos = AVISOS.flatMap(([qual, to, um, varios]) =>
    data?.[qual].totalCount ? { to, texto: count(data[qual].totalCount, um, varios) } : [],
  );
  if (avisos.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconScale aria-hidden />} title="À espera da procuradoria">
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
