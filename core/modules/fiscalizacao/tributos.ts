import { RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from '../../legislacao/index.js';
import { field, INHERITED, output, type Tx } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';

@output('O que uma ordem de serviço pode mandar fiscalizar.', INHERITED)
export class TributoFiscalizavel {
  @field(() => String, 'O código da receita, como `iss` ou `iss_retido`.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Boolean, 'Se é apurado por base e alíquota, contra os livros de uma empresa. Se não, só pelo principal.')
  dosLivros!: boolean;

  /** What it is assessed as. */
  tributo!: string;
}

export const TRIBUTOS_DOS_LIVROS: readonly string[] = [RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO];

export const ehDosLivros = (codigo: string): boolean => TRIBUTOS_DOS_LIVROS.includes(codigo);

export async function tributosFiscalizaveis(tx: Tx): Promise<TributoFiscalizavel[]> {
  const regras = await regrasDe(tx);
  return regras.legislacao.tributos.flatMap(({ codigo: tributo, receitas }) =>
    receitas.map(({ codigo }) => ({
      codigo,
      tributo,
      nome: regras.nomeDaReceita(codigo),
      dosLivros: ehDosLivros(codigo),
    })),
  );
}

/** An old order stays readable after its plugin drops a tributo. */
export async function descreverTributos(tx: Tx, codigos: readonly string[]): Promise<TributoFiscalizavel[]> {
  const todos = await tributosFiscalizaveis(tx);
  return codigos.map(
    (codigo) => todos.find((um) => um.codigo === codigo) ?? { codigo, nome: codigo, tributo: codigo, dosLivros: false },
  );
}
