import { municipiosDoIbge } from '../../legislacao/index.js';
import { loadAll } from '../../platform/index.js';
import { contribuintePorId, ruaENumero } from '../contribuintes/index.js';
import type { EspecieDeOrigem, Origem } from '../debitos/index.js';
import { empresaPorId, type Empresa } from '../empresas/index.js';

/** One that the post can reach. */
function estabelecimentoDe({ endereco }: Empresa): Origem['entrega'] {
  const municipio = municipiosDoIbge().get(endereco?.municipio ?? '');
  if (!endereco?.logradouro || !municipio) return undefined;
  const { logradouro, numero, complemento, bairro, cep } = endereco;
  return { logradouro, numero, complemento, bairro, cep, cidade: municipio.nome, uf: municipio.uf };
}

function descricaoDe(empresa: Empresa): string {
  const endereco = estabelecimentoDe(empresa);
  return [empresa.nomeFantasia, endereco && ruaENumero(endereco)].filter(Boolean).join(', ') || 'Cadastro econômico';
}

export const origemEmpresa: EspecieDeOrigem<Empresa> = {
  tipo: 'empresa',
  nome: 'Inscrição municipal',
  porId: empresaPorId,
  resumir: (empresa) => ({ numero: empresa.inscricao, descricao: descricaoDe(empresa) }),
  async paraImpressos(tx, empresas) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      empresas.map(({ contribuinteId }) => contribuinteId),
    );
    return empresas.map((empresa) => {
      const titular = pessoaDe(empresa.contribuinteId);
      const correspondencia = titular.enderecos.find(({ tipo }) => tipo === 'correspondencia');
      return {
        referencia: { rotulo: 'Inscrição municipal', valor: empresa.inscricao },
        local: descricaoDe(empresa),
        titular,
        entrega: correspondencia ?? estabelecimentoDe(empresa) ?? titular.enderecos[0],
      };
    });
  },
};
