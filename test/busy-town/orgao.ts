import { novoOrgao } from '../orgao.js';

export default async function (town) {
  const { tipoRetorno } = await (
    await novoOrgao(town)
  ).pedir({ cpfCnpjIE: '11222333000181', dataVencimento: '31/12/2030' });
  expect(tipoRetorno).toBe('SUCESSO');
}
