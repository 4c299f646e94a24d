import { Decimal, formatarReais, type Centavos } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import { pisoDe } from './aliquota.js';
import type { Criticas } from './criticas.js';
import type { Tributacao } from './nota-fiscal.js';
import { porCentoDe } from './reforma.js';
import type { Servico } from './servico.js';

export interface Abatimentos {
  /** What the town's law deducts. Where it is not this town that taxes, the note's own figure stands. */
  readonly admitidas: Centavos | undefined;
  /** In points, from a benefit. */
  readonly reducao: string | null | undefined;
}

const menor = (a: Centavos, b: Centavos) => (a < b ? a : b);

/** The smallest base on which this rate still yields the federal minimum. */
function menorBase(servico: Servico, preco: Centavos, aliquota: Decimal): Centavos {
  if (aliquota.ehZero()) return 0n;
  const minimo = Decimal.deCentavos(preco).vezes(pisoDe(servico).noMaximo(aliquota));
  const cortada = minimo.divididoPor(aliquota, 2, 'truncar');
  return cortada.emCentavos() + (cortada.vezes(aliquota).menorQue(minimo) ? 1n : 0n);
}

function conferirDeducoes(criticas: Criticas, { dps }: Servico, admitidas: Centavos, folga: Centavos): void {
  if (dps.deducoes > admitidas) {
    const limite = admitidas > 0n ? `só admite ${formatarReais(admitidas)} de deduções` : 'não admite essas deduções';
    criticas.anotar('E239', 'deducoes', `No item ${dps.item}, a lei do município ${limite}.`);
  } else if (dps.deducoes > folga)
    criticas.anotar('E19', 'deducoes', 'Com essas deduções, o ISS fica abaixo do mínimo da LC 116/2003, art. 8º-A.');
}

/** A deduction that the note asks for is refused if it breaks the federal floor. What the town grants stops at the floor. */
export function calcularBase(
  criticas: Criticas,
  { passo }: Calculo,
  servico: Servico,
  aliquota: Decimal,
  { admitidas = servico.dps.deducoes, reducao }: Abatimentos,
): Pick<Tributacao, 'deducoes' | 'reducaoDaBase' | 'base'> {
  const preco = servico.dps.valorServicos - servico.dps.descontoIncondicionado;
  const folga = preco - menorBase(servico, preco, aliquota);
  conferirDeducoes(criticas, servico, admitidas, folga);
  const deducoes = menor(admitidas, folga);
  const reducaoDaBase = menor(porCentoDe(preco - deducoes, Decimal.de(reducao ?? 0)), folga - deducoes);
  const base = preco - deducoes - reducaoDaBase;

  passo('Preço do serviço, menos o desconto incondicionado', Decimal.deCentavos(preco));
  if (deducoes > 0n) passo('Deduções', Decimal.deCentavos(deducoes));
  if (reducaoDaBase > 0n) passo('Redução da base', Decimal.deCentavos(reducaoDaBase));
  passo('Base de cálculo', Decimal.deCentavos(base));
  return { deducoes, reducaoDaBase, base };
}
