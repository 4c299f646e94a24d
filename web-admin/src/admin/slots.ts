import { Slot } from '@/shared/modules';

export const abasDoContribuinte = new Slot<{ contribuinteId: string }>();

export const abasDoImovel = new Slot<{ imovelId: string }>();

export const abasDaEmpresa = new Slot<{ empresaId: string }>();

/** What needs attention, on the first page. A fill with nothing to say renders nothing. */
export const avisosDoInicio = new Slot<object>();
