import { Button, List, Text } from '@mantine/core';
import type { ComponentProps } from 'react';
import { Link } from 'react-router';
import { PainelDePagamento } from '@/shared/pagamento';
import { Section } from '@/shared/ui';

export const COMO_PAGAR = [
  'Pague de um jeito só: pelo Pix ou pelo código de barras. Antes de confirmar, veja se o valor é o mesmo e se quem recebe é a prefeitura.',
  'Você pode fechar esta página depois de pagar. Guarde o comprovante do banco.',
];

type Props = ComponentProps<typeof PainelDePagamento> & {
  debitos: readonly string[];
  /** The screen on which another is issued. */
  origem: string;
};

/** How to pay a guia, and what it pays. */
export function GuiaEmitida({ debitos, origem, ...painel }: Props) {
  const { situacao } = painel.guia;
  return (
    <>
      <Section>
        <PainelDePagamento {...painel} />
        {['VENCIDA', 'SEM_EFEITO', 'BAIXADA'].includes(situacao) && (
          <Button component={Link} to={origem}>
            Ver os débitos de hoje
          </Button>
        )}
        {situacao === 'A_VENCER' && (
          <Text size="sm" c="dimmed">
            Esta página mostra “Pago” sozinha quando o banco informar o pagamento, o que pode levar alguns dias úteis.
            Se já pagou, não pague de novo.
          </Text>
        )}
      </Section>
      <Section title="Débitos desta guia">
        <List size="sm" spacing={4} pr="md">
          {debitos.map((descricao, indice) => (
            <List.Item key={indice}>{descricao}</List.Item>
          ))}
        </List>
      </Section>
    </>
  );
}
