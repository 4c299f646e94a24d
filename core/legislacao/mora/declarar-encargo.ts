// What makes a rule of charges sound, whether staff or a plugin state it.
import { Decimal, entradaInvalida, lerTexto, type Data } from '../../kernel/index.js';
import { INDICES } from '../indices/indices.js';
import { nomeiaExercicios, seRepete, type RegraDeEncargo } from './regra-de-encargo.js';

type Regra = Omit<RegraDeEncargo, 'id'>;
type Exigidos = 'encargo' | 'inicio' | 'fundamento';

/** A rule as it is stated. Unless it says otherwise, it is charged once, on any overdue debt of any tributo. */
export type EncargoDeclarado = Pick<Regra, Exigidos> & {
  readonly [Campo in Exclude<keyof Regra, Exigidos>]?: Regra[Campo] | null;
};

/** CPC, art. 85, §3º, which was not checked against the text. */
const HONORARIOS_MAXIMOS = 20;
const CASAS_DO_PERCENTUAL = 6;
const TAMANHO_DO_FUNDAMENTO = 300;

function lerPercentual(campo: string, texto: string): string {
  const pontos = Decimal.ler(texto);
  if (pontos && !pontos.menorQue(0) && !pontos.maiorQue(100) && pontos.arredondar(CASAS_DO_PERCENTUAL).igualA(pontos))
    return pontos.toString();
  throw entradaInvalida(campo, `Informe um percentual de 0 a 100, com até ${CASAS_DO_PERCENTUAL} casas decimais.`);
}

function conferirAlcance({ inicio, fim, primeiroExercicio, ultimoExercicio }: Regra): void {
  if (fim && fim < inicio) throw entradaInvalida('fim', 'O fim da regra é anterior ao início.');
  for (const [campo, ano] of Object.entries({ primeiroExercicio, ultimoExercicio })) {
    if (ano !== null && !(Number.isInteger(ano) && ano >= 1900 && ano <= 2199))
      throw entradaInvalida(campo, `"${ano}" não é um exercício. Use o ano com quatro dígitos, como 2027.`);
  }
  if (primeiroExercicio && ultimoExercicio && ultimoExercicio < primeiroExercicio)
    throw entradaInvalida('ultimoExercicio', 'O último exercício é anterior ao primeiro.');
}

function conferirIndice({ encargo, indice, percentual, aplicacao, capitalizado }: Regra): void {
  const recusar = (mensagem: string) => entradaInvalida('indice', mensagem);
  if (!INDICES.some(({ codigo }) => codigo === indice))
    throw recusar(`O índice "${indice}" não existe. Use ${INDICES.map(({ codigo }) => codigo).join(', ')}.`);
  if (encargo === 'correcao' && indice === 'selic')
    throw recusar('A SELIC já inclui a correção. Use-a nos juros, junto com uma regra de correção de 0%.');
  if (encargo === 'juros' && indice !== 'selic')
    throw recusar('Um índice de inflação serve à correção monetária. Para os juros, use a SELIC ou um percentual.');
  if (encargo !== 'correcao' && encargo !== 'juros')
    throw recusar('Só a correção e os juros seguem um índice. Informe um percentual.');
  if (percentual !== '0' || aplicacao !== 'imediato' || capitalizado)
    throw recusar('Uma regra que segue um índice não tem percentual, forma de aplicação nem capitalização.');
}

function conferirTaxa(regra: Regra): void {
  const { encargo, percentual, aplicacao, dataEspecifica, capitalizado, maximo } = regra;
  if (encargo === 'correcao' && percentual !== '0')
    throw entradaInvalida(
      'indice',
      'A correção monetária segue um índice. Escolha um, ou informe 0% para não cobrá-la.',
    );
  if (capitalizado && !seRepete(regra))
    throw entradaInvalida('capitalizado', 'O que se cobra uma só vez não se capitaliza.');
  if (aplicacao === 'data_especifica' && !dataEspecifica)
    throw entradaInvalida('dataEspecifica', 'Informe a data a partir da qual o encargo é cobrado.');
  if (maximo && Decimal.de(maximo).menorQue(percentual))
    throw entradaInvalida('maximo', 'O máximo é menor do que o próprio percentual.');
  if (encargo !== 'honorarios') return;
  const limite = `Os honorários não podem passar de ${HONORARIOS_MAXIMOS}% (CPC, art. 85, §3º, citado sem conferência do texto).`;
  if (Decimal.de(percentual).maiorQue(HONORARIOS_MAXIMOS)) throw entradaInvalida('percentual', limite);
  if (seRepete(regra) && (!maximo || Decimal.de(maximo).maiorQue(HONORARIOS_MAXIMOS)))
    throw entradaInvalida('maximo', `${limite} Como este percentual se repete, informe um máximo até esse limite.`);
}

/** Fills in what was left out, and refuses what makes no sense, naming the field. */
export function lerRegraDeEncargo(declarada: EncargoDeclarado): Regra {
  const { encargo, inicio, indice = null, percentual, maximo } = declarada;
  if (!indice && !percentual) throw entradaInvalida('percentual', 'Informe um percentual ou um índice.');
  const regra: Regra = {
    tributo: declarada.tributo ?? null,
    encargo,
    fase: declarada.fase ?? 'exercicio',
    primeiroExercicio: declarada.primeiroExercicio ?? null,
    ultimoExercicio: declarada.ultimoExercicio ?? null,
    inicio,
    fim: declarada.fim ?? null,
    indice,
    percentual: lerPercentual('percentual', percentual ?? '0'),
    aplicacao: declarada.aplicacao ?? 'imediato',
    dataEspecifica: declarada.dataEspecifica ?? null,
    capitalizado: declarada.capitalizado ?? false,
    maximo: maximo ? lerPercentual('maximo', maximo) : null,
    base: declarada.base ?? (encargo === 'honorarios' || encargo === 'custas' ? 'lancado_e_encargos' : 'corrigido'),
    fundamento: lerTexto('fundamento', 'Fundamento legal', declarada.fundamento, TAMANHO_DO_FUNDAMENTO),
    exemplo: declarada.exemplo ?? false,
  };
  conferirAlcance(regra);
  if (regra.dataEspecifica && regra.aplicacao !== 'data_especifica')
    throw entradaInvalida('dataEspecifica', 'Só se informa a data quando o encargo é aplicado em data específica.');
  if (encargo === 'correcao' && regra.base !== 'corrigido')
    throw entradaInvalida('base', 'A correção monetária incide sempre sobre o valor já corrigido. Não informe a base.');
  if (indice) conferirIndice(regra);
  else conferirTaxa(regra);
  return regra;
}

/** The first day on which both would claim one charge of one debt, with nothing to say which comes first. */
export function choqueEntre(uma: Regra, outra: Regra): Data | undefined {
  const dia = uma.inicio > outra.inicio ? uma.inicio : outra.inicio;
  const mesmosDebitos =
    uma.encargo === outra.encargo &&
    uma.fase === outra.fase &&
    uma.tributo === outra.tributo &&
    nomeiaExercicios(uma) === nomeiaExercicios(outra) &&
    Math.max(uma.primeiroExercicio ?? 0, outra.primeiroExercicio ?? 0) <=
      Math.min(uma.ultimoExercicio ?? Infinity, outra.ultimoExercicio ?? Infinity);
  return mesmosDebitos && [uma, outra].every(({ fim }) => !fim || dia <= fim) ? dia : undefined;
}

/** For a plugin whose town's law has not been read: honorários on the whole debt, from a phase on. */
export function honorariosDeExemplo(inicio: Data, fase: Regra['fase'], percentual: string): EncargoDeclarado {
  const fundamento = 'Valor de exemplo, sem base em lei municipal';
  return { encargo: 'honorarios', inicio, fase, percentual, fundamento, exemplo: true };
}
