import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { secoesDoAuto } from '@/admin/slots';
import { Auto, type AutoComItensFragment } from '@/shared/autos';
import { Fills } from '@/shared/conta/Fills';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import { CancelarAuto } from './autos.generated';

function Cancelar({ auto, onClose }: { auto: AutoComItensFragment; onClose: () => void }) {
  return (
    <DialogoDeAjuste
      title={`Cancelar o auto nº ${auto.numero}`}
      submit="Cancelar o auto"
      danger
      operation={CancelarAuto}
      form={useAjusteForm({})}
      pedido={{ autoId: auto.id }}
      onClose={onClose}
    />
  );
}

export function AutoNoGabinete({ auto, title }: { auto: AutoComItensFragment; title?: string }) {
  const can = useCan();
  const cancelar = !auto.canceladoEm && can('autos.cancelar') && (
    <DialogButton dialog={(close) => <Cancelar auto={auto} onClose={close} />}>Cancelar auto</DialogButton>
  );
  return (
    <>
      <Auto
        auto={auto}
        title={title}
        actions={cancelar}
        paginaDaGuia={can('guias.emitir') ? (id) => `/guias/${id}` : undefined}
      />
      <Fills slot={secoesDoAuto} props={{ autoId: auto.id }} />
    </>
  );
}
