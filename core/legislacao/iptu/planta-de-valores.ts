import type { Decimal } from '../../kernel/index.js';
import { conferirChaves } from '../norma.js';
import { padraoDoSistema } from '../parametros/do-nucleo.js';
import {
  type ChaveDoCadastro,
  CHAVES_DO_CADASTRO,
  parametro,
  type Parametro,
  type ValorDatado,
} from '../parametros/parametro.js';
import type { Tabela } from '../parametros/tabela.js';
import type { Unidade } from '../unidades.js';
import type { CalculoDoIptu } from './formula.js';

export interface PlantaDeValores {
  readonly precoPorFace: Parametro<Tabela>;
  readonly precoPorBairro: Parametro<Tabela>;
  readonly precoPorZona: Parametro<Tabela>;
}

/** The three tables of land prices. Those by face de quadra and by bairro start empty, for the town's staff to fill. */
export function plantaDeValores(planta: {
  readonly unidade: Unidade;
  readonly porZona: readonly ValorDatado<Record<string, string | number>>[];
}): PlantaDeValores {
  conferirChaves('plantaDeValores', planta, ['unidade', 'porZona']);
  const tabela = (
    codigo: string,
    por: ChaveDoCadastro,
    padroes: typeof planta.porZona = [{ ...padraoDoSistema, valor: {} }],
  ) =>
    parametro.tabela({
      codigo,
      nome: `Preço do terreno por ${CHAVES_DO_CADASTRO[por].toLowerCase()}`,
      papel: 'base_do_iptu',
      unidade: planta.unidade,
      por,
      padroes,
    });
  return {
    precoPorFace: tabela('precoPorFace', 'faceDeQuadra'),
    precoPorBairro: tabela('precoPorBairro', 'bairro'),
    precoPorZona: tabela('precoPorZona', 'zona', planta.porZona),
  };
}

/** The most specific price on record, in the planta's unit: by face de quadra, else by bairro, else by zona. */
export function precoDoTerreno({ imovel, valor }: CalculoDoIptu, planta: PlantaDeValores): Decimal {
  return (
    valor(planta.precoPorFace).procurar(imovel.faceDeQuadra) ??
    valor(planta.precoPorBairro).procurar(imovel.bairro) ??
    valor(planta.precoPorZona).para(imovel.zona)
  );
}
