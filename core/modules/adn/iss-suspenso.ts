import { formatarReais, Recusa, tentar } from '../../kernel/index.js';
import { calcularIss, Criticas, type TeorDaNota, type Tributacao } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import { beneficiosEm, beneficiosPorEmpresa } from '../empresas/index.js';
import { regrasDe } from '../parametros/index.js';

/** A suspended national note may state no ISS (E1311). The town must still assess it, so its own law works it out. */
export async function calcularSuspenso(
  tx: Tx,
  { prestador, dps, tributacao }: TeorDaNota,
  empresaId: string | undefined,
): Promise<{ tributacao: Tributacao; avisos: string[] }> {
  const [todos = []] = empresaId ? await beneficiosPorEmpresa(tx, [empresaId]) : [];
  const beneficios = beneficiosEm(todos, dps.competencia);
  const servico = {
    // As if it were due, which gives the same amount and needs no suspension in the register.
    dps: { ...dps, exigibilidade: 'exigivel', aliquota: null },
    prestador: { municipio: prestador.endereco?.municipio ?? null, regime: 'normal', simples: null, beneficios },
    tomadorSubstituto: false,
  } as const;
  const regras = await regrasDe(tx);
  const calculada = tentar(() => calcularIss(regras, servico, new Criticas()).tributacao);
  if (calculada instanceof Recusa)
    return { tributacao, avisos: [`O ISS suspenso não pôde ser calculado, e não será lançado. ${calculada.message}`] };

  const { deducoes, reducaoDaBase, base, aliquota, iss, exemplo } = calculada;
  const registrada = beneficios.some(
    ({ tipo, item }) => tipo === tributacao.exigibilidade && (item ?? dps.item) === dps.item,
  );
  return {
    tributacao: { ...tributacao, deducoes, reducaoDaBase, base, aliquota, iss, exemplo },
    avisos: [
      `A nota não destaca o ISS suspenso. Pela lei do município, ele é de ${formatarReais(iss)}.`,
      ...(registrada ? [] : ['O cadastro não tem essa suspensão. Confira o processo.']),
    ],
  };
}
