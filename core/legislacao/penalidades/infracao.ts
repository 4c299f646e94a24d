import {
  Decimal,
  entradaInvalida,
  formatarData,
  garantido,
  lerCampo,
  lerTexto,
  lerTextoOpcional,
  type Data,
} from '../../kernel/index.js';
import { lerReducoes, type Reducoes } from './reducoes.js';

export const ESPECIES_DE_INFRACAO = {
  principal: 'Tributo que deixou de ser pago.',
  acessoria: 'Obrigação acessória descumprida.',
  urbana: 'Infração às posturas ou ao código de obras. A sua multa não é tributária.',
};
export type EspecieDeInfracao = keyof typeof ESPECIES_DE_INFRACAO;

export const BASES_DA_MULTA = {
  tributo: 'Um percentual do tributo.',
  operacao: 'Um percentual do valor da operação.',
  fixa: 'Um valor fixo.',
};

/** Figures are text. A percentage is in points; a fixed value and the limits are in reais, or in the fiscal unit. */
export interface Multa {
  readonly base: keyof typeof BASES_DA_MULTA;
  readonly valor: string;
  /** Each of these three takes the place of `valor`. */
  readonly comDolo: string | null;
  readonly naReincidencia: string | null;
  readonly comDoloEReincidencia: string | null;
  readonly emUnidadeFiscal: boolean;
  /** A fixed fine applies to each month of an item, and not once. */
  readonly porCompetencia: boolean;
  /** What the quantity of a fixed fine counts: `documento`, `m²`. */
  readonly unidade: string | null;
  /** Of a whole item. */
  readonly minimo: string | null;
  readonly maximo: string | null;
}

/** An infraction and its fine, for one period. Those of the same code follow each other. */
export interface RegraDeInfracao {
  readonly codigo: string;
  readonly nome: string;
  readonly especie: EspecieDeInfracao;
  readonly fundamento: string;
  readonly inicio: Data;
  readonly fim: Data | null;
  readonly exemplo: boolean;
  readonly multa: Multa;
  /** With none, a tax fine has those of the parameter `reducoesDaMulta`, and an urban one has none. */
  readonly reducoes: Reducoes | null;
}

type Opcionais<T> = { readonly [Chave in keyof T]?: T[Chave] | null };

export interface InfracaoDeclarada
  extends
    Pick<RegraDeInfracao, 'codigo' | 'nome' | 'especie' | 'fundamento' | 'inicio'>,
    Opcionais<Pick<RegraDeInfracao, 'fim' | 'exemplo'>> {
  readonly multa: Pick<Multa, 'base' | 'valor'> & Opcionais<Omit<Multa, 'base' | 'valor'>>;
  readonly reducoes?: Opcionais<Reducoes> | null;
}

const MAIOR_PERCENTUAL = '1000';
const MAIOR_VALOR = '100000000';

const lerOpcao = <Opcao extends string>(nome: string, opcoes: Record<Opcao, string>, valor: Opcao) =>
  lerCampo({ nome, rotulo: nome, tipo: 'opcao', opcoes: Object.keys(opcoes), obrigatorio: true }, valor) as Opcao;

const lerCifra = (nome: string, valor: string | null | undefined, maximo: string, obrigatorio = false) =>
  lerCampo({ nome: `multa.${nome}`, rotulo: 'Multa', tipo: 'decimal', minimo: '0', maximo, obrigatorio }, valor);

function lerMulta({ especie, multa }: InfracaoDeclarada): Multa {
  const base = lerOpcao('multa.base', BASES_DA_MULTA, multa.base);
  if (especie === 'urbana' && base === 'tributo')
    throw entradaInvalida('multa.base', 'Uma infração urbana não tem tributo. Use um valor fixo, ou o da operação.');
  const [fixa, teto] = [base === 'fixa', base === 'fixa' ? MAIOR_VALOR : MAIOR_PERCENTUAL];
  const valor = garantido(lerCifra('valor', multa.valor, teto, true));
  const agravada = (nome: 'comDolo' | 'naReincidencia' | 'comDoloEReincidencia') => {
    const lida = lerCifra(nome, multa[nome], teto);
    if (!lida || !Decimal.de(lida).menorQue(valor)) return lida;
    throw entradaInvalida(`multa.${nome}`, 'A multa agravada não pode ser menor que a simples.');
  };
  const minimo = lerCifra('minimo', multa.minimo, MAIOR_VALOR);
  const maximo = lerCifra('maximo', multa.maximo, MAIOR_VALOR);
  if (minimo && maximo && Decimal.de(maximo).menorQue(minimo))
    throw entradaInvalida('multa.maximo', 'O máximo não pode ser menor que o mínimo.');
  return {
    base,
    valor,
    comDolo: agravada('comDolo'),
    naReincidencia: agravada('naReincidencia'),
    comDoloEReincidencia: agravada('comDoloEReincidencia'),
    emUnidadeFiscal: multa.emUnidadeFiscal ?? false,
    porCompetencia: fixa && (multa.porCompetencia ?? false),
    unidade: fixa ? lerTextoOpcional('multa.unidade', multa.unidade, 30) : null,
    minimo,
    maximo,
  };
}

/** Checks what a plugin or a member of staff declares. */
export function lerInfracao(declarada: InfracaoDeclarada): RegraDeInfracao {
  const { codigo, exemplo, reducoes } = declarada;
  const lerDia = (nome: 'inicio' | 'fim', obrigatorio: boolean) =>
    lerCampo({ nome, rotulo: nome, tipo: 'data', obrigatorio }, declarada[nome]) as Data | null;
  const [inicio, fim] = [garantido(lerDia('inicio', true)), lerDia('fim', false)];
  if (fim && fim < inicio) throw entradaInvalida('fim', `O fim não pode vir antes do início, ${formatarData(inicio)}.`);
  return {
    codigo,
    nome: lerTexto('nome', 'Nome', declarada.nome, 120),
    especie: lerOpcao('especie', ESPECIES_DE_INFRACAO, declarada.especie),
    fundamento: lerTexto('fundamento', 'Fundamento legal', declarada.fundamento, 300),
    inicio,
    fim,
    exemplo: exemplo ?? false,
    multa: lerMulta(declarada),
    reducoes: reducoes ? lerReducoes(reducoes) : null,
  };
}
