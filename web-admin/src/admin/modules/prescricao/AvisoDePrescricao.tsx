import { Alert, Anchor } from '@mantine/core';
import { IconHourglassLow } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { APrescrever } from './prescricao.generated';
import { DIAS_DO_AVISO } from './situacoes';

export default function AvisoDePrescricao() {
  const total = useQuery(APrescrever, { dias: DIAS_DO_AVISO }).data?.totalDePrescricoes;
  if (!total) return null;
  return (
    <Alert
      color="yellow"
      icon={<IconHourglassLow aria-hidden />}
      title={`${count(total.quantidade, 'débito prescreve', 'débitos prescrevem')} em até ${DIAS_DO_AVISO} dias`}
    >
      São {money(total.valor)} que um parcelamento, um protesto ou uma execução ainda podem salvar.{' '}
      <Anchor component={Link} to="/prescricao?prazo=breve">
        Ver os maiores
      </Anchor>
    </Alert>
  );
}
