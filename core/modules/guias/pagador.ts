import { Recusa } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import { contribuintePorId, ruaENumero, type Contribuinte } from '../contribuintes/index.js';
import { origemPorId, type Origem } from '../debitos/index.js';
import type { Guia } from './guia.js';

/** A boleto's payer, as the register had them when it was issued. */
export interface Pagador {
  readonly nome: string;
  readonly cpfCnpj: string;
  /** With its number and complement. */
  readonly logradouro: string;
  readonly bairro: string | null;
  readonly cep: string;
  readonly cidade: string;
  readonly uf: string;
}

export type Destino = Pick<Guia, 'contribuinteId' | 'origemId'>;

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem);

/** The address is where the papers go or, if that has no CEP, any other of theirs that has. */
function pagadorDe(pessoa: Contribuinte | undefined, origem: Origem | undefined): Pagador | Recusa {
  if (!pessoa)
    return recusar('Um boleto precisa de um pagador, e não se sabe quem é o titular. Informe-o no cadastro.');
  const { nome, cpfCnpj } = pessoa;
  const entrega = origem?.entrega && origem.titular?.id === pessoa.id ? [origem.entrega] : [];
  const endereco = [...entrega, ...pessoa.enderecos].find(({ cep }) => cep);
  if (cpfCnpj && endereco?.cep) {
    const { bairro = null, cep, cidade, uf } = endereco;
    return { nome, cpfCnpj, logradouro: ruaENumero(endereco), bairro, cep, cidade, uf };
  }
  const faltas = [...(cpfCnpj ? [] : ['CPF ou CNPJ']), ...(endereco ? [] : ['endereço com CEP'])];
  return recusar(
    `O banco só registra o boleto com os dados do pagador, e ${nome} não tem ${faltas.join(' nem ')}. Complete o cadastro.`,
  );
}

/** Gives the payer for each of these, or what the register lacks. */
export async function pagadoresDe(
  tx: Tx,
  destinos: readonly Destino[],
): Promise<(destino: Destino) => Pagador | Recusa> {
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    destinos.flatMap(({ contribuinteId }) => contribuinteId ?? []),
  );
  const origemDe = await loadAll(
    tx,
    origemPorId,
    destinos.flatMap(({ origemId }) => origemId ?? []),
  );
  return ({ contribuinteId, origemId }) =>
    pagadorDe(contribuinteId ? pessoaDe(contribuinteId) : undefined, origemId ? origemDe(origemId) : undefined);
}
