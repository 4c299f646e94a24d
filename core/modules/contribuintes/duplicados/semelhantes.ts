import { lerCpfCnpj, normalizar } from '../../../kernel/index.js';
import { containing, FIRST_ID, sql, type Tx } from '../../../platform/index.js';
import type { Contribuinte } from '../contribuinte.entity.js';
import { compararFichas, fichaDe, type Indicio, type Semelhanca } from './indicios.js';

const MAXIMO_DE_CANDIDATOS = 3000;
const MAXIMO_DE_SEMELHANTES = 5;
const SEM_DOCUMENTO: Indicio[] = ['umSemDocumento', 'semDocumentos'];

/** One slip spoils a word's beginning or its end, but seldom both. */
const pontasDe = (palavra = '') => [palavra.slice(0, 3), palavra.slice(-3)].map(containing);

/** The records most like one that is about to be made. Even a namesake with another CPF is worth a glance here. */
export async function semelhantesA(
  tx: Tx,
  dados: { nome: string; cpfCnpj?: string | null },
): Promise<(Semelhanca & { contribuinte: Contribuinte })[]> {
  const cpfCnpj = lerCpfCnpj(dados.cpfCnpj ?? '') ?? null;
  const nova = fichaDe({ id: FIRST_ID, cpfCnpj, nome: dados.nome, enderecos: [], contatos: [] });
  const palavras = nova.nome.palavras.map(({ texto }) => texto);
  const candidatos = await tx.query<Contribuinte>(sql`
    select * from contribuinte where cpf_cnpj = ${cpfCnpj}
    union (
      select * from contribuinte
      where ${palavras.length > 1} and principal_id = id
        and busca like any(${pontasDe(palavras[0])}::text[]) and busca like any(${pontasDe(palavras.at(-1))}::text[])
      order by abs(length(busca) - ${normalizar(dados.nome).length}) limit ${MAXIMO_DE_CANDIDATOS})`);
  return candidatos
    .flatMap((contribuinte) => {
      const semelhanca = compararFichas(nova, fichaDe(contribuinte));
      if (!semelhanca || semelhanca.pontos <= 0) return [];
      // A document that is still being typed is not a missing one.
      const indicios = semelhanca.indicios.filter((indicio) => cpfCnpj !== null || !SEM_DOCUMENTO.includes(indicio));
      return { contribuinte, pontos: semelhanca.pontos, indicios };
    })
    .sort((um, outro) => outro.pontos - um.pontos)
    .slice(0, MAXIMO_DE_SEMELHANTES);
}
