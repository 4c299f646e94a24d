import type { EmpresaDoPortal } from '@/portal/empresa';

export const pedeAvulsas = ({ tipo, situacao, pode }: EmpresaDoPortal): boolean =>
  tipo === 'AVULSO' && situacao === 'ATIVA' && pode('emitir_notas');
