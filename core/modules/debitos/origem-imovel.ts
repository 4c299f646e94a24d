import { idsDe } from '../../kernel/index.js';
import { loadAll } from '../../platform/index.js';
import { contribuintePorId, type Endereco } from '../contribuintes/index.js';
import { imovelPorId, localDoImovel, titularidadesPorImovel, type Imovel } from '../imoveis/index.js';
import type { EspecieDeOrigem } from './origens.js';

export const origemImovel: EspecieDeOrigem<Imovel> = {
  tipo: 'imovel',
  nome: 'Imóvel',
  porId: imovelPorId,
  resumir: (imovel) => ({ numero: imovel.inscricao, descricao: localDoImovel(imovel) }),
  async paraImpressos(tx, imoveis) {
    const titularidades = await titularidadesPorImovel(tx, idsDe(imoveis));
    const donos = titularidades.map((todas) => todas.find(({ fim }) => !fim)?.contribuinteId);
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      donos.filter((id) => id !== undefined),
    );

    return imoveis.map((imovel, indice) => {
      const dono = donos[indice];
      const titular = dono === undefined ? undefined : pessoaDe(dono);
      const endereco = (tipo: Endereco['tipo']) => titular?.enderecos.find((um) => um.tipo === tipo);
      // Nobody takes the post at a vacant lot.
      const escolhido =
        endereco('correspondencia') ?? (imovel.areaConstruida === '0' ? endereco('domicilio') : undefined);
      const lugar = { ...imovel, cidade: tx.tenant.nome, uf: tx.tenant.uf };
      return {
        referencia: { rotulo: 'Inscrição imobiliária', valor: imovel.inscricao },
        local: localDoImovel(imovel),
        titular,
        entrega: escolhido ?? lugar,
        lugar,
      };
    });
  },
};
