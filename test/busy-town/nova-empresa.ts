import { enderecoEm } from '../iss.js';
import { JOAO, MARIA } from '../town.js';

export default async function (town) {
  const endereco = enderecoEm(town.session.tenant.codigoIbge);
  const padaria = {
    cpfCnpj: '60746948000112',
    nome: 'Padaria',
    abertura: '2024-01-01',
    enquadramento: { regime: 'SIMPLES' },
  };
  const { id: empresaId } = await town.mutate('abrirEmpresa', padaria, 'empresa { id }');
  const socios = [{ contribuinteId: (await town.contribuinte(MARIA)).id, participacao: '100' }];
  await town.mutate('definirSocios', { empresaId, desde: '2024-01-01', socios });
  await town.mutate('declararFaturamento', { empresaId, meses: [{ mes: '2024-12', receita: '1000.00' }] });
  const conta = await town.cidadao('avulso@exemplo.test');
  await conta.mutate('pedirInscricao', { tipo: 'AVULSO', cpfCnpj: JOAO, nome: 'João', endereco });
}
