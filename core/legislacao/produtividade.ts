import { Decimal, type Data } from '../kernel/index.js';
import { ehTexto } from './json.js';
import type { ValorDatado } from './parametros/parametro.js';
import { LinhaDoTempo } from './periodos.js';
import { datados, Trecho } from './trecho-declarado.js';

/** Something for which the town's rules give an auditor points. */
export interface AtividadePontuada {
  readonly codigo: string;
  readonly nome: string;
  /** The `tipo` of the andamento that earns it. With none, only a chief enters it. */
  readonly andamento?: string;
  /** The code of the one kind of case in which it counts. */
  readonly processo?: string;
  /** Shared by the case's responsável and team. Otherwise it goes to whoever acted. */
  readonly emEquipe?: boolean;
  /** Earned only the first time in each case. */
  readonly umaVez?: boolean;
  /** As text, with up to two decimals. On a day that none covers, it earns nothing. */
  readonly pontos: readonly ValorDatado<string>[];
}

export const pontosEm = ({ nome, pontos }: AtividadePontuada, dia: Data): ValorDatado<string> | undefined =>
  new LinhaDoTempo(nome, pontos).vigentesEm(dia)[0];

const CODIGO = /^[a-z][a-z0-9_-]{0,59}$/;
const ehCodigo = (valor: unknown) => ehTexto(valor) && CODIGO.test(valor);
const ehPontuacao = (valor: unknown) =>
  ehTexto(valor) && /^\d{1,6}(\.\d\d?)?$/.test(valor) && !Decimal.de(valor).ehZero();

export function validarProdutividade(produtividade: unknown): void {
  const codigos = new Set<unknown>();
  for (const atividade of new Trecho('plugin', { produtividade }).lista('produtividade')) {
    atividade.somente('codigo', 'nome', 'andamento', 'processo', 'emEquipe', 'umaVez', 'pontos');
    atividade.exigir('codigo', 'um código em minúsculas, que não se repita', (um) => ehCodigo(um) && !codigos.has(um));
    codigos.add(atividade.dados.codigo);
    atividade.textos('nome');
    for (const chave of ['andamento', 'processo']) atividade.seHouver(chave, 'um código em minúsculas', ehCodigo);
    for (const chave of ['emEquipe', 'umaVez']) atividade.opcao(chave, [true, false], 'opcional');
    for (const chave of ['processo', 'emEquipe', 'umaVez'])
      if (atividade.dados[chave] && !atividade.dados.andamento) atividade.recusar(chave, 'só vale com "andamento".');
    for (const vigencia of datados(atividade, 'pontos', ['valor', 'exemplo'], 1)) {
      vigencia.exigir('valor', "um número positivo em texto, com até duas casas, como '12.5'", ehPontuacao);
      vigencia.opcao('exemplo', [true, false]);
    }
  }
}
