import {
  dataDe,
  Decimal,
  entradaInvalida,
  formatarData,
  mesesEntre,
  Recusa,
  somarDias,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { conferirPlano, type Beneficio } from '../iptu/conferir-apuracao.js';
import { porCentoDe } from '../iss/reforma.js';
import type { BeneficioDoIss } from '../iss/servico.js';
import { fatorDeTransicao } from '../iss/transicao.js';
import { chaveEstranha, ehObjeto } from '../json.js';
import { Anotador, type Memoria } from '../memoria.js';
import { comoCentavos, comoDecimal, defeitoDe, executar, type Norma } from '../norma.js';
import { dividirEmParcelas, type Parcela } from '../parcelas.js';
import { inicioDoExercicio } from '../periodos.js';
import type { Regras } from '../regras.js';
import { ISS_FIXO, type FormulaDoIssFixo } from './formula.js';

export interface EntradaDoIssFixo {
  readonly exercicio: number;
  readonly categoria: string | null;
  readonly profissionais: number;
  /** The first and last days of the exercício under this regime. */
  readonly inicio: Data;
  readonly fim: Data;
  /** Those in force on `inicio`. */
  readonly beneficios: readonly BeneficioDoIss[];
  /** Takes the place of the law's. */
  readonly primeiroVencimento?: Data | null;
}

export interface IssFixoCalculado {
  /** After any benefit. */
  readonly imposto: Centavos;
  /** `null` where there is no cota única. */
  readonly desconto: Centavos | null;
  /** Empty when nothing is owed. */
  readonly parcelas: Parcela[];
  readonly beneficio: Beneficio | null;
  readonly exemplo: boolean;
  readonly memoria: Memoria;
}

/** Whoever starts during the year has at least the term of the CTN, art. 160. */
const DIAS_PARA_PAGAR = 30;
const CHAVES = ['imposto', 'descontoDaCotaUnica', 'parcelas'];
/** Strongest first. */
const BENEFICIOS = ['imunidade', 'isencao', 'reducao_de_aliquota', 'reducao_da_base'] as const;

/** The 1 January whose law holds, and its formula. Refuses a year that has none. */
export function leiDoIssFixo(regras: Regras, exercicio: number): { data: Data; formula: FormulaDoIssFixo } {
  const data = inicioDoExercicio(exercicio);
  if (fatorDeTransicao(data).ehZero())
    throw entradaInvalida('exercicio', 'O ISS deixa de existir em 2033 (ADCT, art. 129).');
  return { data, formula: regras.formula(ISS_FIXO, data) };
}

function conferirApuracao(formula: Norma, apuracao: unknown) {
  if (!ehObjeto(apuracao) || 'then' in apuracao || chaveEstranha(apuracao, CHAVES) !== undefined)
    throw defeitoDe(formula, `calcular deve devolver { ${CHAVES.join(', ')} }, sem async.`);
  const { imposto, descontoDaCotaUnica, parcelas } = apuracao;
  const desconto =
    descontoDaCotaUnica === null ? null : comoDecimal(formula, 'descontoDaCotaUnica', descontoDaCotaUnica);
  if (desconto && (desconto.menorQue(0) || !desconto.menorQue(100)))
    throw defeitoDe(formula, 'descontoDaCotaUnica deve ir de 0 a menos de 100.');
  return { daLei: comoCentavos(formula, 'imposto', imposto), desconto, plano: conferirPlano(formula, parcelas) };
}

/** Only one that covers every service counts, since the amount is not split among them. */
function beneficioSobre(imposto: Centavos, beneficios: readonly BeneficioDoIss[]): Beneficio | null {
  const gerais = beneficios.filter(({ item }) => item === null);
  if (gerais.some(({ tipo }) => tipo === 'nao_incidencia'))
    throw new Recusa('OPERACAO_RECUSADA', 'A inscrição tem a não incidência do ISS reconhecida.');
  const [beneficio] = BENEFICIOS.flatMap((um) => gerais.filter(({ tipo }) => tipo === um));
  if (!beneficio) return null;
  const { tipo, fundamento, percentual } = beneficio;
  if (tipo === 'imunidade' || tipo === 'isencao') return { tipo, fundamento, renuncia: imposto };
  return { tipo: 'reducao', fundamento, renuncia: porCentoDe(imposto, Decimal.de(percentual ?? 0)) };
}

function primeiroVencimentoDe({ exercicio, inicio, primeiroVencimento }: EntradaDoIssFixo, daLei: Data): Data {
  const prazo = somarDias(inicio, DIAS_PARA_PAGAR);
  const [vencimento, comecouNoAno] = [primeiroVencimento ?? daLei, inicio > dataDe(exercicio, 1, 1)];
  return comecouNoAno && vencimento < prazo ? prazo : vencimento;
}

/** One inscrição's ISS fixo, under the rules of 1 January of the exercício. */
export function calcularIssFixo(regras: Regras, entrada: EntradaDoIssFixo): IssFixoCalculado {
  const { exercicio, categoria, profissionais, inicio, fim } = entrada;
  const { data, formula } = leiDoIssFixo(regras, exercicio);
  if (!categoria) throw entradaInvalida('categoria', 'Falta a categoria no enquadramento. Informe-a no cadastro.');
  const anotador = new Anotador(regras, data);
  const { valor, fundamento, passo } = anotador;
  const calculo = { exercicio, categoria, profissionais, meses: mesesEntre(inicio, fim) + 1, valor, fundamento, passo };
  const apuracao = executar(formula, () => formula.calcular(calculo));
  const { daLei, desconto, plano } = conferirApuracao(formula, apuracao);

  const fator = fatorDeTransicao(data);
  if (!fator.igualA(1)) passo('Fator de transição para o IBS', fator, '');
  const integral = porCentoDe(daLei, fator.vezes(100));
  const beneficio = beneficioSobre(integral, entrada.beneficios);
  const imposto = integral - (beneficio?.renuncia ?? 0n);
  if (imposto !== daLei) passo('Imposto devido', Decimal.deCentavos(imposto));

  const primeiroVencimento = primeiroVencimentoDe(entrada, plano.primeiroVencimento);
  return {
    imposto,
    desconto: desconto && imposto > 0n ? porCentoDe(imposto, desconto) : null,
    parcelas: dividirEmParcelas([{ receita: ISS_FIXO, valor: imposto }], { ...plano, primeiroVencimento }),
    beneficio,
    exemplo: anotador.exemplo,
    memoria: {
      formula: [formula.tipo, formula.nome, formula.versao],
      entradas: [],
      campos: {
        Categoria: categoria,
        Profissionais: String(profissionais),
        Período: `${formatarData(inicio)} a ${formatarData(fim)}`,
      },
      valores: anotador.valoresUsados(),
      passos: anotador.passos,
    },
  };
}
