import { Decimal, deslocarMes, mesDe, Recusa } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import type { Criticas } from './criticas.js';
import { beneficioPara, type Servico } from './servico.js';
import { aliquotaDoSimples } from './simples.js';
import { fatorDeTransicao } from './transicao.js';

// Every rate given here has at most two decimals. No current layout carries more, and a note's ISS must be its base times
// the rate that it shows.

// LC 116/2003, arts. 8º and 8º-A.
const [PISO, TETO] = [Decimal.de(2), Decimal.de(5)];
const SEM_PISO = ['07.02', '07.05', '16.01'];

/** The least that deductions and benefits may leave, in points of the price. */
export const pisoDe = ({ dps }: Servico): Decimal =>
  SEM_PISO.includes(dps.item) ? Decimal.ZERO : PISO.vezes(fatorDeTransicao(dps.competencia));

const tetoDe = ({ dps }: Servico): Decimal => TETO.vezes(fatorDeTransicao(dps.competencia));

const emPontos = (aliquota: Decimal) => `${aliquota.formatar()}%`;
const arredondada = (aliquota: Decimal) => aliquota.arredondar(2, 'meio-acima');
const cortada = (aliquota: Decimal) => aliquota.arredondar(2, 'truncar');

function exigirNosLimites(item: string, daLista: Decimal): void {
  if (!daLista.menorQue(SEM_PISO.includes(item) ? 0 : PISO) && !daLista.maiorQue(TETO)) return;
  const causa = `A alíquota do item ${item} na lista do município, ${emPontos(daLista)}, está fora dos limites da LC 116/2003.`;
  throw new Recusa('LEGISLACAO_INCOMPLETA', `${causa} A prefeitura deve corrigi-la.`);
}

/** The town's own rate, less any benefit. It is cut, so as never to pass the law's. A note may repeat it, but state no other. */
export function aliquotaDaLista(criticas: Criticas, { passo }: Calculo, servico: Servico, daLista: Decimal): Decimal {
  const { item, competencia, aliquota: informada } = servico.dps;
  exigirNosLimites(item, daLista);
  const fator = fatorDeTransicao(competencia);
  let exata = passo('Alíquota da lista do município', daLista, '%');
  if (!fator.igualA(1)) exata = exata.vezes(passo('Fator de transição para o IBS', fator, ''));
  const reducao = beneficioPara(servico, 'reducao_de_aliquota')?.percentual;
  if (reducao)
    exata = exata.menos(exata.vezes(passo('Redução da alíquota', reducao, '%').porCento())).noMinimo(pisoDe(servico));

  const aliquota = cortada(exata);
  if (informada && ![exata, aliquota, arredondada(exata)].some((aceita) => aceita.igualA(informada))) {
    const causa = `A alíquota do item ${item} neste município é ${emPontos(aliquota)}, e não ${emPontos(Decimal.de(informada))}.`;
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
  const aliquota = Decimal.de(servico.dps.aliquota ?? 0);
  const teto = tetoDe(servico);
  if (!servico.dps.aliquota) criticas.anotar(falta[0], 'aliquota', falta[1]);
  else if (aliquota.menorQue(piso) || aliquota.maiorQue(teto))
    criticas.anotar(
      'E227',
      'aliquota',
      `A alíquota, lida como ${emPontos(aliquota)}, deve ficar entre ${emPontos(piso)} e ${emPontos(teto)}.`,
    );
  return arredondada(aliquota);
}

/** What is withheld follows the month before, and is the floor in a company's first month (LC 123/2006, art. 21, § 4º). */
function pelaReceita(calculo: Calculo, servico: Servico, retido: boolean): Decimal | null {
  const { simples } = servico.prestador;
  if (!simples) return null;
  const { competencia } = servico.dps;
  const mes = deslocarMes(mesDe(competencia), retido ? -1 : 0);
  if (retido && mes < mesDe(simples.abertura)) return PISO.vezes(fatorDeTransicao(competencia));
  return arredondada(aliquotaDoSimples(calculo, simples, mes)).noMaximo(tetoDe(servico));
}

/** A company may know of revenue that the town does not, so it may always state more. With `livre`, it may state less too. */
export function aliquotaDoOptante(
  criticas: Criticas,
  calculo: Calculo,
  servico: Servico,
  { retido, livre }: { retido: boolean; livre: boolean },
): Decimal {
  const calculada = pelaReceita(calculo, servico, retido);
  if (!servico.dps.aliquota && (calculada ?? !retido)) return calculada ?? Decimal.ZERO;
  const falta = 'Informe a alíquota do prestador no Simples Nacional, para a retenção.';
  const informada = aliquotaInformada(criticas, servico, ['E163', falta], pisoDe(servico).noMaximo(calculada ?? TETO));
  // A cut third decimal is no lower rate.
  if (calculada && !livre && informada.mais('0.01').menorQue(calculada)) {
    const causa = `Pela receita dos últimos doze meses, a alíquota no Simples é de ${emPontos(calculada)}.`;
    criticas.anotar('E162', 'aliquota', causa);
  }
  return informada;
}
