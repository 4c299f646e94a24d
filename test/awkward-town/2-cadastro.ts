import { Faturamento } from '../../core/modules/empresas/faturamento.entity.js';
import { MARIA } from '../town.js';

export default async function ({ town, maria, joao }) {
  // It names her CPF, and is his alone to see.
  await joao.mutate('pedirInscricao', { tipo: 'AVULSO', cpfCnpj: MARIA, nome: 'Nome alheio' });
  const socios = [{ contribuinteId: joao.contribuinteId, participacao: '50' }];
  await town.mutate('definirSocios', { empresaId: maria.empresa.id, desde: '2020-01-01', socios });
  await town.mutate('alterarEmpresa', { id: maria.empresa.id, contadorId: joao.contribuinteId });
  const [dela] = await town.act(async (act) =>
    [maria, joao].map(({ empresa }) =>
      act.em.create(Faturamento, { empresaId: empresa.id, mes: '2024-12', receita: 100n, folha: 0n }),
    ),
  );
  return [dela];
}
