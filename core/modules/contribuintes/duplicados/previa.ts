import { formatarCpfCnpj, garantido } from '../../../kernel/index.js';
import { can, Registry, type Tx } from '../../../platform/index.js';
import { descreverContato } from '../contato.js';
import type { Contribuinte } from '../contribuinte.entity.js';
import { descreverEndereco } from '../endereco.js';
import { impedimentoDe, listasUnificadas, type Unificacao } from '../unificar-contribuintes.js';
import { distincoesEntre } from './distinguir.js';
import { compararFichas, separadosPorLei, type Indicio } from './indicios.js';
import { lerFichas } from './ler-fichas.js';

/** Something that a person has, and that a merge takes to the record that stays. */
export interface Pertence {
  readonly rotulo: string;
  /** What it takes to see the line. */
  readonly permissao: string;
  /** How many, or how much, in words. */
  de(tx: Tx, contribuinteId: string): Promise<string | number>;
}

export const pertences = new Registry<Pertence>();

/** Each gives what should make someone think twice, in whole sentences. */
export const avisosDaUnificacao = new Registry<(tx: Tx, unificacao: Unificacao) => Promise<string[]>>();

const DADOS: Record<string, (pessoa: Contribuinte) => string[]> = {
  Nome: ({ nome }) => [nome],
  'CPF ou CNPJ': ({ cpfCnpj }) => (cpfCnpj ? [formatarCpfCnpj(cpfCnpj)] : []),
  Endereços: ({ enderecos }) => enderecos.map(descreverEndereco),
  Contatos: ({ contatos }) => contatos.map(descreverContato),
};

function dadosDe(unificacao: Unificacao) {
  const { principal, duplicado } = unificacao;
  const resultado = Object.assign(structuredClone(principal), listasUnificadas(unificacao));
  return Object.entries(DADOS).map(([rotulo, ler]) => ({
    rotulo,
    doPrincipal: ler(principal),
    doDuplicado: ler(duplicado),
    descartados: ler(duplicado).filter((valor) => !ler(resultado).includes(valor)),
  }));
}

async function avisosDoCadastro(tx: Tx, { principal, duplicado }: Unificacao, indicios: Indicio[]): Promise<string[]> {
  const avisos: string[] = [];
  if (principal.cpfCnpj && duplicado.cpfCnpj) {
    avisos.push(
      `Os dois têm documentos válidos e diferentes, o que quase sempre indica duas pessoas. ` +
        `${formatarCpfCnpj(duplicado.cpfCnpj)} sai do cadastro, e o que é seu passa a ser de ${formatarCpfCnpj(principal.cpfCnpj)}.`,
    );
  }
  if (separadosPorLei(principal.cpfCnpj, duplicado.cpfCnpj)) {
    avisos.push('Uma pessoa e a sua empresa, ou a matriz e uma filial, têm cada uma o seu cadastro.');
  } else if (indicios.length === 0) avisos.push('Os nomes não se parecem.');
  if ((await distincoesEntre(tx, principal.id, duplicado.id)).length > 0) {
    avisos.push('Alguém já conferiu estes dois cadastros e os marcou como pessoas diferentes.');
  }
  const [seu, doOutro] = [principal, duplicado].map(({ enderecos }) =>
    enderecos.some(({ tipo }) => tipo === 'correspondencia'),
  );
  if (seu !== doOutro)
    avisos.push('Todos os carnês passam a ir para o endereço de correspondência que só um deles tem.');
  return avisos;
}

/** What merging these two would do. It changes nothing. */
export async function preverUnificacao(tx: Tx, unificacao: Unificacao) {
  const { principal, duplicado } = unificacao;
  const [uma, outra] = await lerFichas(tx, [principal, duplicado]);
  const indicios = compararFichas(garantido(uma), garantido(outra))?.indicios ?? [];
  const impedimento = impedimentoDe(unificacao)?.message;
  const avisos = impedimento
    ? []
    : await Promise.all([
        avisosDoCadastro(tx, unificacao, indicios),
        ...avisosDaUnificacao.of(tx.app).map((avisar) => avisar(tx, unificacao)),
      ]);
  const linhas = pertences
    .of(tx.app)
    .filter(({ permissao }) => can(tx.actor, permissao))
    .map(async (pertence) => ({
      rotulo: pertence.rotulo,
      doPrincipal: (await pertence.de(tx, principal.id)).toLocaleString('pt-BR'),
      doDuplicado: (await pertence.de(tx, duplicado.id)).toLocaleString('pt-BR'),
    }));
  return {
    ...unificacao,
    impedimento,
    indicios,
    avisos: avisos.flat(),
    dados: dadosDe(unificacao),
    pertences: await Promise.all(linhas),
  };
}
