import { Anchor, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Dialog, Loaded } from '@/shared/ui';
import { ExplicacaoDoDebito } from './debitos.generated';
import type { Debito } from './extrato';

export function Explicacao({ debito, em, onClose }: { debito: Debito; em: string; onClose: () => void }) {
  const can = useCan();
  const query = useQuery(ExplicacaoDoDebito, { id: debito.debitoId, em });
  return (
    <Dialog title={debito.descricao} size="lg" onClose={onClose}>
      <Stack gap="xs">
        <Loaded query={query}>
          {(dados) =>
            dados.debito?.explicacao.map((frase) => <Text key={frase}>{frase.replaceAll('R$ ', 'R$\u00a0')}</Text>)
          }
        </Loaded>
        {can('lancamentos.ler') && (
          <Anchor component={Link} to={`/lancamentos/${debito.lancamentoId}`}>
            Ver como o imposto foi calculado
          </Anchor>
        )}
      </Stack>
    </Dialog>
  );
}
