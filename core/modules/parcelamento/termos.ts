// What an agreement keeps of its programme, whatever becomes of that. Pure.
import { Decimal, diasEntre, type Data } from '../../kernel/index.js';
import { descontosPara, ENCARGOS, type Descontos, type Programa, type Regras } from '../../legislacao/index.js';
import { COMPONENTES, emAtraso } from '../debitos/index.js';

const GUARDADOS = [
  'nome',
  'fundamento',
  'jurosAoMes',
  'capitalizados',
  'imputacao',
  'suspendeDesde',
  'multaPorAtraso',
  'jurosPorMesDeAtraso',
  'prestacoesParaRescindir',
  'diasParaRescindir',
  'diasDeAviso',
] as const;

type DoPrograma = Pick<Programa, (typeof GUARDADOS)[number]>;

export interface Termos extends DoPrograma {
  readonly descontos: Descontos;
  /** Of autos' fines, in sentences. */
  readonly reducoes?: readonly string[];
}

export const termosDe = (programa: Programa, prestacoes: number): Termos => ({
  ...(Object.fromEntries(GUARDADOS.map((campo) => [campo, programa[campo]])) as DoPrograma),
  descontos: descontosPara(programa, prestacoes),
});

const porCento = (percentual: string) => `${Decimal.de(percentual).formatar()}%`;
const ha = (percentual: string | undefined) => percentual !== undefined && !Decimal.de(percentual).ehZero();
const emLista = (itens: readonly string[]) => new Intl.ListFormat('pt-BR').format(itens);

export const contar = (quantos: number, um: string, varios: string): string =>
  `${quantos} ${quantos === 1 ? um : varios}`;

/** `80% de multa e 50% de juros`, or nothing. */
export const descontosPorExtenso = (descontos: Descontos): string =>
  emLista(
    ENCARGOS.filter((encargo) => ha(descontos[encargo])).map(
      (encargo) => `${porCento(descontos[encargo] ?? '0')} de ${COMPONENTES[encargo].toLowerCase()}`,
    ),
  );

/** The terms as the taxpayer reads them, before agreeing and in the termo. */
export function condicoesDe(termos: Termos): string[] {
  const { jurosAoMes, multaPorAtraso, jurosPorMesDeAtraso } = termos;
  const descontos = descontosPorExtenso(termos.descontos);
  const mora = [
    ...(ha(multaPorAtraso) ? [`multa de ${porCento(multaPorAtraso)}`] : []),
    ...(ha(jurosPorMesDeAtraso) ? [`juros de ${porCento(jurosPorMesDeAtraso)} ao mês, limitados à taxa SELIC`] : []),
  ];
  const desde = termos.suspendeDesde === 'assinatura' ? 'da assinatura' : 'do primeiro pagamento';
  return [
    ...(descontos ? [`Há desconto de ${descontos}, que se ganha à medida que as prestações são pagas.`] : []),
    ...(termos.reducoes ? [...termos.reducoes, 'A redução se ganha à medida que as prestações são pagas.'] : []),
    ha(jurosAoMes)
      ? `As prestações são fixas, e incluem juros ${termos.capitalizados ? 'compostos' : 'simples'} de ${porCento(jurosAoMes)} ao mês. Quem as antecipa não paga os juros dos meses que faltam.`
      : 'As prestações são fixas, e não têm juros.',
    ...(mora.length > 0 ? [`A prestação paga com atraso tem ${emLista(mora)}.`] : []),
    `A cobrança dos débitos fica suspensa a partir ${desde}.`,
    `O acordo se descumpre com ${contar(termos.prestacoesParaRescindir, 'prestação', 'prestações')} em atraso, ou com um atraso de mais de ${contar(termos.diasParaRescindir, 'dia', 'dias')}. É rescindido se isso não for pago em ${contar(termos.diasDeAviso, 'dia', 'dias')} depois do aviso.`,
    'Rescindido o acordo, o que foi pago fica abatido, e o resto de cada débito volta a ser cobrado com todos os acréscimos desde o seu vencimento.',
  ];
}

/** How the terms stand broken on that day, if they do. `abertas` are the open instalments, earliest first. */
export function descumprimentoEm(
  regras: Regras,
  termos: Termos,
  abertas: readonly { readonly vencimento: Data }[],
  dia: Data,
): string | undefined {
  const atrasadas = abertas.filter(({ vencimento }) => emAtraso(regras, vencimento, dia));
  if (!atrasadas[0]) return undefined;
  if (atrasadas.length >= termos.prestacoesParaRescindir)
    return `${contar(atrasadas.length, 'prestação', 'prestações')} em atraso`;
  const dias = diasEntre(atrasadas[0].vencimento, dia);
  return dias > termos.diasParaRescindir ? `uma prestação com ${dias} dias de atraso` : undefined;
}
