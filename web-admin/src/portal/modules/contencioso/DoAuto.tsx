import { DefesaDoAuto } from '@/shared/contencioso';
import { usePodePeticionar } from './use-pode-peticionar';

export default function DoAuto({ autoId }: { autoId: string }) {
  return <DefesaDoAuto autoId={autoId} podeImpugnar={usePodePeticionar()} />;
}
