import { anoDe, dataDe, formatarData, mesDe, somarDias, somarMeses, type Data } from '../kernel/index.js';
import { garantirReceita, type DadosDaReceita } from '../modules/parametros/index.js';
import { conferenciasPendentes, fecharDiaContabil, lancarIngresso } from '../modules/tesouraria/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import type { Act, Session } from '../platform/index.js';
import { Sorteio } from './sorteio.js';

const DIAS_A_CONFERIR = 2;

type ReceitaDeExemplo = DadosDaReceita & { codigo: string };

const FPM: ReceitaDeExemplo = {
  codigo: 'exemplo-fpm',
  nome: 'Cota-parte do FPM (exemplo)',
  especie: 'transferencia',
  natureza: '17115111',
};
const CAUCOES: ReceitaDeExemplo = {
  codigo: 'exemplo-caucoes',
  nome: 'Cauções (exemplo)',
  especie: 'extraorcamentaria',
};

function ingresso(receita: ReceitaDeExemplo, dia: Data, motivo: string) {
  async function lancar(act: Act) {
    await garantirReceita(act, receita);
    const sorteio = new Sorteio(`${act.tenant.slug} ${dia}`);
    const [valor, documento] = [BigInt(sorteio.entre(150_000, 900_000)), `Aviso ${sorteio.entre(10_000, 99_999)}`];
    await lancarIngresso(act, { receita: receita.codigo, valor, recebidoEm: dia, documento, motivo });
  }
  return { dia, motivo, lancar };
}

/** The transfers of the last three months, and a contractor's deposit. */
export function ingressosDeExemplo(hoje: Data) {
  const meses = [-2, -1, 0].map((n) => somarMeses(hoje, n));
  const dias = meses.flatMap((mes) => [10, 20].map((dia) => dataDe(anoDe(mes), Number(mes.slice(5, 7)), dia)));
  return [
    ...dias.map((dia) => ingresso(FPM, dia, `Repasse de ${formatarData(mesDe(dia))}.`)),
    ingresso(CAUCOES, somarDias(hoje, -13), 'Caução de um contrato de obra.'),
  ];
}

/** In one act, and as if every statement agreed. The last days with money are left for the visitor to close. */
export async function fecharOsDiasPassados(session: Session): Promise<void> {
  await performOnce(session, { tipo: 'fecharDiaContabil' }, { key: 'demo fechamento', input: null }, async (act) => {
    const pendentes = await conferenciasPendentes(act);
    const dia = [...new Set(pendentes.map((uma) => uma.dia))].at(-DIAS_A_CONFERIR - 1);
    if (!dia) return;
    const conferencias = pendentes
      .filter((uma) => uma.dia <= dia)
      .map((uma) => ({ dia: uma.dia, convenioId: uma.convenioId, creditado: uma.liquido }));
    await fecharDiaContabil(act, { dia, conferencias });
  });
}
