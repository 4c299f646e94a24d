import { ehCpf, ocultarCpfNoNome } from '../../kernel/index.js';
import type { Contribuinte } from '../contribuintes/index.js';

const PARTICULAS = /^(d[aeo]s?|e)$/i;

const inicial = (palavra: string) => `${String.fromCodePoint(palavra.codePointAt(0) ?? 0).toUpperCase()}.`;

/** `Maria C. S.`: enough for the owner to know that it is theirs. A company's name is public. */
export function ocultarNome({ nome, cpfCnpj }: Pick<Contribuinte, 'nome' | 'cpfCnpj'>): string {
  if (cpfCnpj && !ehCpf(cpfCnpj)) return ocultarCpfNoNome(nome);
  const [primeiro = nome, ...demais] = nome.split(' ').filter((palavra) => palavra && !PARTICULAS.test(palavra));
  return demais.length > 0 ? [primeiro, ...demais.map(inicial)].join(' ') : inicial(primeiro);
}
