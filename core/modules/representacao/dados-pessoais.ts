import { personalData, sql } from '../../platform/index.js';

const whose = (registros: readonly { cpfCnpj: string }[]) =>
  sql`select principal_id as id from contribuinte where cpf_cnpj = any(${registros.map(({ cpfCnpj }) => cpfCnpj)})`;

export const dadosPessoais = [
  personalData({
    type: 'Vinculo',
    kind: 'representacao',
    whose,
    attaching: (arquivoId) => sql`select * from vinculo where arquivo_id = ${arquivoId}`,
  }),
  personalData({ type: 'Procuracao', kind: 'representacao', whose }),
];
