import { garantido } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import { loadAll, type Batch } from '../../platform/index.js';
import { contribuintePorId, type Contribuinte, type Endereco } from '../contribuintes/index.js';
import { imovelPorId, localDoImovel, titularidadesPorImovel } from '../imoveis/index.js';

/** What a tributo is assessed on. Each new kind joins this union and `origemPorId`. */
export type TipoDeOrigem = 'imovel';

/** An origin as papers show it. */
export interface Origem {
  readonly referencia: Dado;
  readonly local: string;
  /** Whom papers are addressed to today; `undefined` when the owner is unknown. */
  readonly titular: Contribuinte | undefined;
  readonly entrega: Omit<Endereco, 'tipo'>;
}

export const origemPorId: Batch<string, Origem> = async (tx, ids) => {
  const imoveis = await imovelPorId(tx, ids);
  const donos = (await titularidadesPorImovel(tx, ids)).map((todas) => todas.find(({ fim }) => !fim)?.contribuinteId);
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    donos.filter((id) => id !== undefined),
  );

  return imoveis.map((talvez, indice) => {
    const imovel = garantido(talvez, 'the origin');
    const dono = donos[indice];
    const titular = dono === undefined ? undefined : pessoaDe(dono);
    const endereco = (tipo: Endereco['tipo']) => titular?.enderecos.find((um) => um.tipo === tipo);
    // Nobody takes the post at a vacant lot.
    const escolhido =
      endereco('correspondencia') ?? (imovel.areaConstruida === '0' ? endereco('domicilio') : undefined);
    return {
      referencia: { rotulo: 'Inscrição imobiliária', valor: imovel.inscricao },
      local: localDoImovel(imovel),
      titular,
      entrega: escolhido ?? { ...imovel, cidade: tx.tenant.nome, uf: tx.tenant.uf },
    };
  });
};
