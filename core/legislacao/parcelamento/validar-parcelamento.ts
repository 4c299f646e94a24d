import { garantido, Recusa } from '../../kernel/index.js';
import { datados, ehInteiroPositivo, type Trecho } from '../trecho-declarado.js';
import { CAMPOS_DO_PROGRAMA, conferirPrograma } from './conferir-programa.js';
import { exigirOsLimites, limitesEm } from './limites.js';
import { programaCompleto, type ProgramaDeclarado } from './programa.js';

export function validarParcelamento(lei: Trecho, tributos: readonly string[]): void {
  lei.somente('limites', 'programas');
  const [proibicoes, tetos] = [
    ['somenteInscritos', 'umSoTributo'],
    ['maximoDePrestacoes', 'reparcelamentos'],
  ];
  for (const limite of lei.dados.limites === undefined ? [] : datados(lei, 'limites', [...proibicoes, ...tetos])) {
    for (const chave of proibicoes) limite.opcao(chave, [true, false], 'opcional');
    for (const chave of tetos)
      limite.exigir(chave, 'um inteiro', (valor) => valor === undefined || valor === 0 || ehInteiroPositivo(valor));
  }
  for (const declarado of lei.dados.programas === undefined ? [] : lei.lista('programas')) {
    declarado.somente(...Object.keys(CAMPOS_DO_PROGRAMA));
    const programa = programaCompleto(declarado.dados as unknown as ProgramaDeclarado);
    try {
      conferirPrograma(programa, tributos);
      exigirOsLimites(programa, limitesEm(lei.dados, programa.inicio));
    } catch (erro) {
      if (erro instanceof Recusa) declarado.recusar(garantido(erro.campo), `não serve. ${erro.message}`);
      throw erro;
    }
  }
}
