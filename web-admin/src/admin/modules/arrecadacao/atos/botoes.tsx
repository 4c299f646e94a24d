import { Group } from '@mantine/core';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import { Corrigir } from '../Corrigir';
import { Classificar } from './Classificar';
import { Compensar } from './Compensar';
import { Restituir } from './Restituir';
import type { Titular } from './titular';

const NA_LINHA = { size: 'compact-sm', variant: 'subtle' };

interface AcoesDoCreditoProps {
  titular: Titular;
  valor: string;
  temDebitos?: boolean;
  naLinha?: boolean;
}

export function AcoesDoCredito({ titular, valor, temDebitos = true, naLinha }: AcoesDoCreditoProps) {
  const can = useCan();
  const estilo = naLinha ? NA_LINHA : {};
  return (
    <Group gap="xs" wrap="nowrap" justify="flex-end">
      {temDebitos && can('creditos.compensar') && (
        <DialogButton {...estilo} dialog={(close) => <Compensar titular={titular} valor={valor} onClose={close} />}>
          Compensar
        </DialogButton>
      )}
      {can('creditos.restituir') && (
        <DialogButton {...estilo} dialog={(close) => <Restituir de={titular} valor={valor} onClose={close} />}>
          Restituir
        </DialogButton>
      )}
    </Group>
  );
}

interface AcoesDoNaoIdentificadoProps {
  pagamento: { id: string; disponivel: string; guia?: object | null };
  naLinha?: boolean;
}

export function AcoesDoNaoIdentificado({ pagamento: { id, disponivel, guia }, naLinha }: AcoesDoNaoIdentificadoProps) {
  const can = useCan();
  const estilo = naLinha ? NA_LINHA : {};
  const comum = { pagamentoId: id, valor: disponivel };
  return (
    <Group gap="xs" justify="flex-end">
      {can('pagamentos.corrigir') && (
        <DialogButton
          variant="filled"
          {...estilo}
          dialog={(close) => <Corrigir {...comum} correcao="IDENTIFICAR" onClose={close} />}
        >
          Identificar
        </DialogButton>
      )}
      {can('pagamentos.corrigir') && !guia && (
        <DialogButton {...estilo} dialog={(close) => <Classificar {...comum} onClose={close} />}>
          É receita
        </DialogButton>
      )}
      {can('creditos.restituir') && (
        <DialogButton
          {...estilo}
          dialog={(close) => <Restituir de={{ pagamentoId: id }} valor={disponivel} onClose={close} />}
        >
          Restituir
        </DialogButton>
      )}
    </Group>
  );
}
