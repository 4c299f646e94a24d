import type { EmpresaDoPortal } from '@/portal/empresa';
import type { Declarante } from '@/shared/escrituracao/FormularioDoDocumento';

export const comoDeclarante = ({ id, inicio }: EmpresaDoPortal): Declarante => ({
  empresaId: id,
  base: (papel) => `${inicio}/${papel === 'TOMADOR' ? 'recebidas' : 'notas'}`,
});
