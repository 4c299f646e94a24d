import { enderecoDosValores, valoresDoEndereco } from '../iss';
import type { EstabelecimentoFragment } from './empresas.generated';

export interface ServicoEscolhido {
  item: string;
  codigoNacional: string | null;
}

/** What `CamposDoEstabelecimento` edits. */
export const valoresDoEstabelecimento = (empresa?: EstabelecimentoFragment) => ({
  nomeFantasia: empresa?.nomeFantasia ?? '',
  email: empresa?.email ?? '',
  telefone: empresa?.telefone ?? '',
  endereco: valoresDoEndereco(empresa?.endereco),
  cnaes: empresa?.atividades.map(({ codigo }) => codigo) ?? [],
  servicos: empresa?.servicos.map(({ item, codigoNacional }): ServicoEscolhido => ({ item, codigoNacional })) ?? [],
});

export type ValoresDoEstabelecimento = ReturnType<typeof valoresDoEstabelecimento>;

export function estabelecimentoDosValores(valores: ValoresDoEstabelecimento) {
  const { nomeFantasia, email, telefone, endereco, cnaes, servicos } = valores;
  const lido = enderecoDosValores(endereco, endereco.pais !== '') ?? null;
  return { nomeFantasia, email, telefone, endereco: lido, cnaes, servicos };
}
