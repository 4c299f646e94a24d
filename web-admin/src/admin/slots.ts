import { Slot } from '@/shared/modules';

export { acoesDoProcesso, secoesDoProcesso } from '@/shared/processos/slots';

export const abasDoContribuinte = new Slot<{ contribuinteId: string }>();

export const abasDoImovel = new Slot<{ imovelId: string }>();

export const abasDaEmpresa = new Slot<{ empresaId: string }>();

/** What the counter must know first, above the page of the one record that is given. A fill with nothing to say renders nothing. */
export const avisosDoCadastro = new Slot<{ contribuinteId?: string; imovelId?: string; empresaId?: string }>();

/** The sections of a debt's page, one under another. A fill with nothing to say of this debt renders nothing. */
export const secoesDoDebito = new Slot<{ debitoId: string }>();

/**
 * Buttons for the debts ticked at the counter, on a contribuinte's page or an imóvel's. A fill is disabled while none is
 * ticked, and calls `onDone` to untick them.
 */
export const acoesSobreDebitos = new Slot<{
  debitoIds: readonly string[];
  contribuinteId?: string;
  imovelId?: string;
  onDone: () => void;
}>();

/** On a CDA's page, under its own sections. A fill with nothing to say renders nothing. */
export const secoesDaCda = new Slot<{ cdaId: string }>();

/** Buttons for the CDAs ticked in the list, or for the one whose page is open. `onDone` clears the ticks. */
export const acoesSobreCdas = new Slot<{ cdaIds: readonly string[]; onDone: () => void }>();

/** What needs attention, on the first page. A fill with nothing to say renders nothing. */
export const avisosDoInicio = new Slot<object>();

/** Under an auto de infração, wherever it is shown. */
export const secoesDoAuto = new Slot<{ autoId: string }>();
