import { useSlot, type Slot } from '../modules';
import { Boundary } from '../ui';

export function Fills<Props extends object>({ slot, props }: { slot: Slot<Props>; props: Props }) {
  return useSlot(slot).map(({ label, Component }) => (
    <Boundary key={label}>
      <Component {...props} />
    </Boundary>
  ));
}
