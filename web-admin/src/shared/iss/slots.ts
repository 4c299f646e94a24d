import { Slot } from '../modules';
import type { OrigemDaNfse } from './iss.generated';

/** The buttons on a note's page, in the portal and in the back office. Each area's modules fill it for their own. */
export const acoesDaNota = new Slot<{ nfseId: string; origem: OrigemDaNfse }>();
