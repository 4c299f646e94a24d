import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty, Section } from '@/shared/ui';

export function TudoEmDia({ action }: { action?: ReactNode }) {
  return (
    <Section>
      <Empty icon={IconCircleCheck} title="Tudo em dia" action={action}>
        Não há débito em aberto.
      </Empty>
    </Section>
  );
}
