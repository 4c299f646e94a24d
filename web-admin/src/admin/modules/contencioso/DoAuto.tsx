import { DefesaDoAuto } from '@/shared/contencioso';
import { useCan } from '@/shared/session';

export default function DoAuto({ autoId }: { autoId: string }) {
  const can = useCan();
  return <DefesaDoAuto autoId={autoId} podeImpugnar={() => can('contencioso.protocolar')} />;
}
