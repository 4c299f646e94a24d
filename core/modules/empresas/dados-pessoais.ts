import { personalData, sql } from '../../platform/index.js';

const dosContribuintes = (lidos: readonly { contribuinteId: string }[]) =>
  lidos.map(({ contribuinteId }) => contribuinteId);

const dasEmpresas = (lidos: readonly { empresaId: string }[]) =>
  sql`select contribuinte_id as id from empresa where id = any(${lidos.map(({ empresaId }) => empresaId)})`;

export const dadosPessoais = [
  personalData({ type: 'Empresa', kind: 'cadastro', whose: dosContribuintes, table: 'empresa' }),
  personalData({ type: 'Socio', kind: 'cadastro', whose: dosContribuintes }),
  personalData({ type: 'Enquadramento', kind: 'cadastro', whose: dasEmpresas }),
  personalData({ type: 'BeneficioFiscal', kind: 'cadastro', whose: dasEmpresas }),
  personalData({ type: 'Faturamento', kind: 'notas', whose: dasEmpresas }),
];
