import { Stack, Title } from '@mantine/core';
import { IconCalendarDollar, IconCalendarMonth } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { situacaoDoMes, temAPagar, useMesAtual } from '@/shared/mes';
import { MesesDoIss } from '@/shared/mes/mes.generated';
import { Loaded } from '@/shared/ui';

function Recentes({ id, inicio }: EmpresaDoPortal) {
  const atual = useMesAtual();
  return (
    <Stack component="section" gap="xs">
      <Title order={2}>ISS do mês</Title>
      <Loaded query={useQuery(MesesDoIss, { id, meses: 12 })}>
        {({ empresa }) => {
          const meses = empresa?.declaracoes ?? [];
          const atrasados = meses.slice(2).filter(temAPagar).length;
          const recentes = meses.slice(0, 2).map((um) => ({
            to: `${inicio}/iss/${um.mes}`,
            icon: IconCalendarDollar,
            titulo: `ISS de ${date(um.mes)}`,
            texto: `${situacaoDoMes(um, atual)[0]} · ${temAPagar(um) ? `${money(um.totais.aPagar)} a pagar` : 'nada a pagar'}`,
          }));
          const texto =
            atrasados > 0
              ? `${count(atrasados, 'mês anterior', 'meses anteriores')} com ISS a pagar`
              : 'Encerramentos e guias';
          return (
            <Atalhos
              itens={[...recentes, { to: `${inicio}/iss`, icon: IconCalendarMonth, titulo: 'Todos os meses', texto }]}
            />
          );
        }}
      </Loaded>
    </Stack>
  );
}

export default function IssDaEmpresa({ empresa }: { empresa: EmpresaDoPortal }) {
  return empresa.pode('declaracoes') && <Recentes {...empresa} />;
}
