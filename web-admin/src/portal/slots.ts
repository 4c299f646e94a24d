import { Slot } from '@/shared/modules';
import type { EmpresaDoPortal } from './empresa';

export { acoesDaNota } from '@/shared/iss/slots';
export { acoesDoProcesso, secoesDoProcesso } from '@/shared/processos/slots';

/** The parts of a company's home, one under another. A fill with nothing to say, or without its power, renders nothing. */
export const secoesDaEmpresa = new Slot<{ empresa: EmpresaDoPortal }>();

/** Under the list of an account's companies: what concerns them all, or one that is yet to be registered. */
export const secoesDasEmpresas = new Slot<{ empresas: readonly EmpresaDoPortal[] }>();

/**
 * Under a contribuinte's open debts: what else can be done with those ticked, which may be none. `inicio` is the path of
 * that contribuinte's pages. It is shown only to whoever may issue their guias.
 */
export const acoesSobreMeusDebitos = new Slot<{
  contribuinteId: string;
  inicio: string;
  debitoIds: readonly string[];
}>();

/** Under an auto de infração, once its addressee has had notice of it. */
export const secoesDoAuto = new Slot<{ autoId: string }>();
