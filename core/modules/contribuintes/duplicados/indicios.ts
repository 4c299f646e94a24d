import { ehCpf, normalizar } from '../../../kernel/index.js';
import type { Contribuinte } from '../contribuinte.entity.js';
import type { Endereco } from '../endereco.js';
import { aUmErro, compararNomes, lerNome, type Nome } from './nomes.js';

/** What speaks for or against two records being one person, and how much. The points are a judgement, not a measure. */
const INDICIOS = {
  igual: [50, 'O nome é o mesmo'],
  grafia: [45, 'O nome só muda na grafia'],
  abreviado: [35, 'O nome é o mesmo, com abreviaturas'],
  erro: [35, 'O nome muda em uma letra'],
  incompleto: [20, 'Um dos nomes tem sobrenomes a mais'],
  nomeComum: [-25, 'Muitos cadastros têm esse nome'],
  mesmoDocumento: [100, 'O CPF ou CNPJ é o mesmo'],
  umSemDocumento: [25, 'Um dos dois não tem CPF nem CNPJ'],
  semDocumentos: [20, 'Nenhum dos dois tem CPF ou CNPJ'],
  documentosParecidos: [25, 'Os documentos são quase iguais'],
  documentosDiferentes: [-20, 'Os dois têm documentos válidos e diferentes'],
  email: [35, 'O e-mail é o mesmo'],
  telefone: [30, 'O telefone é o mesmo'],
  endereco: [30, 'Moram ou têm imóvel no mesmo endereço'],
} as const;

export type Indicio = keyof typeof INDICIOS;

/** The fewest points for each grade. A pair with fewer than the last is not worth a clerk's time. */
export const GRAUS = { ALTA: 75, MEDIA: 65, BAIXA: 55 };

export type Local = Pick<Endereco, 'logradouro' | 'numero'>;

/** A record, ready to be compared. */
export interface Ficha {
  readonly id: string;
  readonly cpfCnpj: string | null;
  readonly nome: Nome;
  /** Each e-mail, phone and address, as `kind:value`. */
  readonly pistas: readonly string[];
}

const TIPO_DE_VIA = /^(r|rua|av|avenida|tv|trav|travessa|al|alameda|pc|praca|rod|rodovia|est|estrada)\b/;

/** An address with no number says too little. */
function pistaDoLocal({ logradouro, numero }: Local): string[] {
  const casa = /[1-9]\d*/.exec(numero ?? '')?.[0];
  const via = normalizar(logradouro)
    .replace(TIPO_DE_VIA, '')
    .replace(/\bd[aeo]s?\b|\W/g, '');
  return casa ? [`endereco:${via} ${casa}`] : [];
}

export type Comparavel = Pick<Contribuinte, 'id' | 'cpfCnpj' | 'nome' | 'enderecos' | 'contatos'>;

export function fichaDe(pessoa: Comparavel, outrosLocais: readonly Local[] = [], nome = lerNome(pessoa.nome)): Ficha {
  const pistas = [
    ...pessoa.contatos.map(({ tipo, valor }) => `${tipo}:${valor}`),
    ...[...pessoa.enderecos, ...outrosLocais].flatMap(pistaDoLocal),
  ];
  return { id: pessoa.id, cpfCnpj: pessoa.cpfCnpj, nome, pistas: [...new Set(pistas)] };
}

/** A person and a company, or two branches of a company, are rightly two records. */
export function separadosPorLei(um: string | null, outro: string | null): boolean {
  if (!um || !outro || um === outro) return false;
  return ehCpf(um) !== ehCpf(outro) || (!ehCpf(um) && um.slice(0, 8) === outro.slice(0, 8));
}

function indicioDosDocumentos(um: string | null, outro: string | null): Indicio {
  if (!um || !outro) return um === outro ? 'semDocumentos' : 'umSemDocumento';
  if (um === outro) return 'mesmoDocumento';
  // Both are valid, so a slip in the number came with new check digits.
  return aUmErro(um.slice(0, -2), outro.slice(0, -2)) ? 'documentosParecidos' : 'documentosDiferentes';
}

export interface Semelhanca {
  readonly pontos: number;
  readonly indicios: Indicio[];
}

/** With unlike names nothing else counts: a family shares its address and phone, and an accountant's clients an e-mail. */
export function compararFichas(uma: Ficha, outra: Ficha, nomeComum = false): Semelhanca | undefined {
  const documentos = indicioDosDocumentos(uma.cpfCnpj, outra.cpfCnpj);
  const nomes = compararNomes(uma.nome, outra.nome);
  if ((!nomes && documentos !== 'mesmoDocumento') || separadosPorLei(uma.cpfCnpj, outra.cpfCnpj)) return undefined;

  const comuns = uma.pistas.filter((pista) => outra.pistas.includes(pista));
  const indicios: Indicio[] = [
    ...(nomes ? [nomes] : []),
    documentos,
    ...(['email', 'telefone', 'endereco'] as const).filter((tipo) => comuns.some((pista) => pista.startsWith(tipo))),
    ...(nomeComum ? (['nomeComum'] as const) : []),
  ];
  const pontos = indicios.reduce((soma, indicio) => soma + INDICIOS[indicio][0], 0);
  return { indicios, pontos: documentos === 'documentosDiferentes' ? Math.min(pontos, GRAUS.MEDIA - 1) : pontos };
}

export const explicarIndicio = (indicio: Indicio): { texto: string; aFavor: boolean } => ({
  texto: INDICIOS[indicio][1],
  aFavor: INDICIOS[indicio][0] > 0,
});
