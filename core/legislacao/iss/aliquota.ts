import { Decimal, deslocarMes, mesDe, Recusa } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import type { Criticas } from './criticas.js';
import { fatorDeTransicao } from './reforma.js';
import { beneficioPara, type Servico } from './servico.js';
import { aliquotaDoSimples } from './simples.js';

// LC 116/2003, arts. 8º and 8º-A.
const [PISO, TETO] = [Decimal.de(2), Decimal.de(5)];
const SEM_PISO = ['07.02', '07.05', '16.01'];

/** The least that deductions and benefits may leave, in points of the price. */
export const pisoDe = ({ dps }: Servico): Decimal =>
  SEM_PISO.includes(dps.item) ? Decimal.ZERO : PISO.vezes(fatorDeTransicao(dps.competencia));

const emPontos = (aliquota: Decimal) => `${aliquota.formatar()}%`;

/** Two layouts carry only two decimals of a rate, which senders round or cut. */
const confere = (informada: Decimal, devida: Decimal) =>
  [devida, devida.arredondar(2, 'meio-acima'), devida.arredondar(2, 'truncar')].some((uma) => uma.igualA(informada));

/** The town's own rate, less any benefit. A note may repeat it, and may not state another. */
export function aliquotaDaLista(criticas: Criticas, { passo }: Calculo, servico: Servico, daLista: Decimal): Decimal {
  const { dps } = servico;
  if (daLista.menorQue(SEM_PISO.includes(dps.item) ? 0 : PISO) || daLista.maiorQue(TETO)) {
    const causa = `A alíquota do item ${dps.item} na lista do município, ${emPontos(daLista)}, está fora dos limites da LC 116/2003.`;
    throw new Recusa('LEGISLACAO_INCOMPLETA', `${causa} A prefeitura deve corrigi-la.`);
  }
  const fator = fatorDeTransicao(dps.competencia);
  let aliquota = passo('Alíquota da lista do município', daLista, '%');
  if (!fator.igualA(1)) aliquota = aliquota.vezes(passo('Fator de transição para o IBS', fator, ''));
  const reducao = beneficioPara(servico, 'reducao_de_aliquota')?.percentual;
  if (reducao)
    aliquota = aliquota
      .menos(aliquota.vezes(passo('Redução da alíquota', reducao, '%').porCento()))
      .arredondar(2)
      .noMinimo(pisoDe(servico));
  if (dps.aliquota && !confere(Decimal.de(dps.aliquota), aliquota)) {
    const causa = `A alíquota do item ${dps.item} neste município é ${emPontos(aliquota)}, e não ${emPontos(Decimal.de(dps.aliquota))}.`;
    criticas.anotar('E165', 'aliquota', `${causa} Corrija-a ou deixe-a em branco.`);
  }
  return aliquota;
}

/** One that only the provider can know, and that must be within the law's limits. */
export function aliquotaInformada(
  criticas: Criticas,
  servico: Servico,
  falta: [codigo: string, mensagem: string],
  piso = pisoDe(servico),
): Decimal {
  const { dps } = servico;
  const aliquota = Decimal.de(dps.aliquota ?? 0);
  const teto = TETO.vezes(fatorDeTransicao(dps.competencia));
  if (!dps.aliquota) criticas.anotar(falta[0], 'aliquota', falta[1]);
  else if (aliquota.menorQue(piso) || aliquota.maiorQue(teto))
    criticas.anotar('E227', 'aliquota', `A alíquota deve ficar entre ${emPontos(piso)} e ${emPontos(teto)}.`);
  return aliquota;
}

/** What is withheld follows the month before (LC 123/2006, art. 21, § 4º). */
export function aliquotaDoOptante(
  criticas: Criticas,
  calculo: Calculo,
  servico: Servico,
  retido: boolean,
  livre: boolean,
): Decimal {
  const { dps, prestador } = servico;
  const mes = deslocarMes(mesDe(dps.competencia), retido ? -1 : 0);
  const calculada =
    prestador.simples &&
    aliquotaDoSimples(calculo, prestador.simples, mes).vezes(fatorDeTransicao(dps.competencia)).arredondar(2);
  if (!dps.aliquota && (calculada ?? !retido)) return calculada ?? Decimal.ZERO;
  const falta = 'Informe a alíquota do prestador no Simples Nacional, para a retenção.';
  const informada = aliquotaInformada(criticas, servico, ['E163', falta], pisoDe(servico).noMaximo(calculada ?? TETO));
  // A cut third decimal is no lower rate.
  if (calculada && !livre && informada.mais('0.01').menorQue(calculada))
    criticas.anotar(
      'E162',
      'aliquota',
      `Pela receita dos últimos doze meses, a alíquota no Simples é de ${emPontos(calculada)}.`,
    );
  return informada;
}
