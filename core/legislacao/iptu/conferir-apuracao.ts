import { type Centavos, type Data, lerData } from '../../kernel/index.js';
import { chaveEstranha, ehObjeto, ehTexto } from '../json.js';
import type { Tributo } from '../legislacao.js';
import { comoCentavos, comoDecimal, defeitoDe, type Norma } from '../norma.js';
import type { PlanoDeParcelas, ValorDeReceita } from '../parcelas.js';
import { type TipoDeBeneficio, TIPOS_DE_BENEFICIO } from './formula.js';

export interface ReceitaApurada extends ValorDeReceita {
  readonly descontoCotaUnica: Centavos;
}

export interface Beneficio {
  readonly tipo: TipoDeBeneficio;
  readonly fundamento: string;
  readonly renuncia: Centavos;
}

interface ApuracaoConferida {
  readonly valorVenal: Centavos;
  readonly receitas: ReceitaApurada[];
  readonly beneficio: Beneficio | null;
  readonly temCotaUnica: boolean;
  readonly plano: PlanoDeParcelas;
}

const MAXIMO_DE_PARCELAS = 60;

/** The keys of each object in a result, by the path to it. */
const CHAVES = {
  '': ['valorVenal', 'receitas', 'cotaUnica', 'parcelas', 'beneficio'],
  'cotaUnica.': ['descontos'],
  'parcelas.': ['maximo', 'valorMinimo', 'primeiroVencimento'],
  'beneficio.': ['tipo', 'fundamento', 'renuncia'],
} as const;

function conferirChaves(formula: Norma, caminho: keyof typeof CHAVES, objeto: unknown): void {
  const estranha = ehObjeto(objeto) ? chaveEstranha(objeto, CHAVES[caminho]) : undefined;
  if (estranha === undefined) return;
  throw defeitoDe(formula, `"${caminho}${estranha}" não existe no resultado. Use: ${CHAVES[caminho].join(', ')}.`);
}

function porReceita(formula: Norma, tributo: Tributo, chave: string, valores: unknown): Map<string, Centavos> {
  if (!ehObjeto(valores)) throw defeitoDe(formula, `falta "${chave}", com um valor para cada código de receita.`);
  const centavos = new Map<string, Centavos>();
  for (const [codigo, valor] of Object.entries(valores)) {
    if (!tributo.receitas.some((receita) => receita.codigo === codigo))
      throw defeitoDe(formula, `a receita "${codigo}" não foi declarada no tributo "${tributo.codigo}".`);
    centavos.set(codigo, comoCentavos(formula, `${chave}.${codigo}`, valor));
  }
  return centavos;
}

function conferirReceitas(formula: Norma, tributo: Tributo, receitas: unknown, cotaUnica: unknown): ReceitaApurada[] {
  if (cotaUnica !== null && !ehObjeto(cotaUnica))
    throw defeitoDe(formula, 'falta "cotaUnica". Use { descontos: {…} }, ou null se a lei não a oferece.');
  const valores = porReceita(formula, tributo, 'receitas', receitas);
  const descontos = cotaUnica && porReceita(formula, tributo, 'cotaUnica.descontos', cotaUnica.descontos);
  const apuradas = [];
  for (const { codigo } of tributo.receitas) {
    const valor = valores.get(codigo) ?? 0n;
    const descontoCotaUnica = descontos?.get(codigo) ?? 0n;
    if (descontoCotaUnica > valor) throw defeitoDe(formula, `o desconto de "${codigo}" é maior que a própria receita.`);
    if (valor > 0n) apuradas.push({ receita: codigo, valor, descontoCotaUnica });
  }
  return apuradas;
}

function conferirBeneficio(formula: Norma, beneficio: unknown): Beneficio | null {
  if (beneficio === null || beneficio === undefined) return null;
  const { tipo: informado, fundamento, renuncia } = ehObjeto(beneficio) ? beneficio : {};
  const tipo = TIPOS_DE_BENEFICIO.find((conhecido) => conhecido === informado);
  if (!tipo) throw defeitoDe(formula, `beneficio.tipo deve ser um destes: ${TIPOS_DE_BENEFICIO.join(', ')}.`);
  if (!ehTexto(fundamento)) throw defeitoDe(formula, 'falta beneficio.fundamento, a lei que o concede.');
  return { tipo, fundamento, renuncia: comoCentavos(formula, 'beneficio.renuncia', renuncia) };
}

export function conferirPlano(formula: Norma, plano: unknown): PlanoDeParcelas {
  const { maximo, valorMinimo, primeiroVencimento } = ehObjeto(plano) ? plano : {};
  if (typeof maximo !== 'number' || !Number.isInteger(maximo) || maximo < 1 || maximo > MAXIMO_DE_PARCELAS)
    throw defeitoDe(formula, `parcelas.maximo deve ser um número inteiro de 1 a ${MAXIMO_DE_PARCELAS}.`);
  const vencimento: Data | undefined = ehTexto(primeiroVencimento) ? lerData(primeiroVencimento) : undefined;
  if (!vencimento) throw defeitoDe(formula, 'parcelas.primeiroVencimento deve ser uma data, como 2027-04-10.');
  const minimo = comoDecimal(formula, 'parcelas.valorMinimo', valorMinimo);
  return { maximo, valorMinimo: minimo, primeiroVencimento: vencimento };
}

/** Turns what a formula returned into centavos, or says what is wrong with it. */
export function conferirApuracao(formula: Norma, tributo: Tributo, apuracao: unknown): ApuracaoConferida {
  if (!ehObjeto(apuracao) || 'then' in apuracao)
    throw defeitoDe(formula, 'calcular deve devolver { valorVenal, receitas, cotaUnica, parcelas }, sem async.');
  conferirChaves(formula, '', apuracao);
  conferirChaves(formula, 'cotaUnica.', apuracao.cotaUnica);
  conferirChaves(formula, 'parcelas.', apuracao.parcelas);
  conferirChaves(formula, 'beneficio.', apuracao.beneficio);
  return {
    valorVenal: comoCentavos(formula, 'valorVenal', apuracao.valorVenal),
    receitas: conferirReceitas(formula, tributo, apuracao.receitas, apuracao.cotaUnica),
    beneficio: conferirBeneficio(formula, apuracao.beneficio),
    temCotaUnica: apuracao.cotaUnica !== null,
    plano: conferirPlano(formula, apuracao.parcelas),
  };
}
