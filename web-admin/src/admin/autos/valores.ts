import { deslocarMes, mesesEntre, type Mes } from '@core/kernel';
import type { SimularAutoInput } from './autos.generated';

export const novaParcela = (dados: Partial<ValoresDaParcela> = {}): ValoresDaParcela => ({
  competencia: '',
  vencimento: '',
  base: '',
  valor: '',
  antecipado: false,
  ...dados,
});

export interface ValoresDaParcela {
  competencia: string;
  vencimento: string;
  base: string;
  valor: string;
  antecipado: boolean;
}

const EM_BRANCO = {
  infracao: '',
  descricao: '',
  /** The codes of a tributo and of its receita, with a space between. */
  receita: 'iss iss',
  parcelas: [] as ValoresDaParcela[],
  /** The first and the last month of a fine by competência. */
  competencias: '',
  ultimaCompetencia: '',
  ocorridaEm: '',
  valorDaOperacao: '',
  tributoRelacionado: '',
  quantidade: '',
  dolo: false,
  reincidencia: false,
  complementar: false,
};

export type ValoresDoItem = typeof EM_BRANCO;

export interface ComItens {
  itens: ValoresDoItem[];
}

export const novoItem = (dados: Partial<ValoresDoItem> = {}): ValoresDoItem => ({
  ...EM_BRANCO,
  parcelas: [],
  ...dados,
});

export type ItemDoAutoInput = SimularAutoInput['itens'][number];

function mesesDe(um: Mes, outro: Mes): Mes[] {
  const [primeiro, ultimo] = um < outro ? [um, outro] : [outro, um];
  return Array.from({ length: mesesEntre(primeiro, ultimo) + 1 }, (_, meses) => deslocarMes(primeiro, meses));
}

/** From the form's values to the API's. */
export const itensParaEnviar = (itens: readonly ValoresDoItem[]): ItemDoAutoInput[] =>
  itens.map(({ receita: codigos, parcelas, competencias, ultimaCompetencia, ...item }) => {
    const [tributo = '', receita = ''] = codigos.split(' ');
    return {
      ...item,
      parcelas: parcelas.map((parcela) => ({ ...parcela, tributo, receita, fatoGerador: `${parcela.competencia}-01` })),
      competencias: competencias ? mesesDe(competencias as Mes, (ultimaCompetencia || competencias) as Mes) : null,
      ocorridaEm: item.ocorridaEm || null,
      valorDaOperacao: item.valorDaOperacao || null,
      tributoRelacionado: item.tributoRelacionado || null,
      quantidade: item.quantidade || null,
    };
  });

/** Whether there is enough to work it out. */
export const estaCompleto = ({ infracao, parcelas }: ValoresDoItem): boolean =>
  infracao !== '' &&
  parcelas.every(({ competencia, vencimento, base, valor }) => competencia && vencimento && base && valor);
