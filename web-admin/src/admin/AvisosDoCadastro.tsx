import { Suspense } from 'react';
import { useSlot } from '@/shared/modules';
import { Boundary } from '@/shared/ui';
import { avisosDoCadastro } from './slots';

/** Most records have none, so nothing stands in for them while they load. */
export function AvisosDoCadastro(cadastro: { contribuinteId?: string; imovelId?: string; empresaId?: string }) {
  return useSlot(avisosDoCadastro).map(({ label, Component }) => (
    <Boundary key={label}>
      <Suspense>
        <Component {...cadastro} />
      </Suspense>
    </Boundary>
  ));
}
