import { formatarData, Recusa, tentar } from '../../kernel/index.js';
import { ehTexto } from '../json.js';
import { DATADO, ehData, type Trecho } from '../trecho-declarado.js';
import { choqueEntre, lerRegraDeEncargo, type EncargoDeclarado } from './declarar-encargo.js';
import { FASES } from './fases.js';
import { APLICACOES, BASES, ENCARGOS } from './regra-de-encargo.js';

function validarEncargo(encargo: Trecho, tributos: readonly unknown[]) {
  const alcance = ['tributo', 'fase', 'primeiroExercicio', 'ultimoExercicio'];
  const taxa = ['indice', 'percentual', 'aplicacao', 'dataEspecifica', 'capitalizado', 'maximo', 'base'];
  encargo.somente('encargo', ...alcance, ...taxa, ...DATADO, 'exemplo');
  encargo.opcao('encargo', ENCARGOS);
  const simOuNao = [true, false];
  const opcionais = { fase: FASES, aplicacao: APLICACOES, base: BASES, capitalizado: simOuNao, exemplo: simOuNao };
  for (const [chave, opcoes] of Object.entries({ ...opcionais, tributo: tributos }))
    if (encargo.dados[chave] !== null) encargo.opcao(chave, opcoes, 'opcional');
  encargo.textos('fundamento');
  encargo.exigir('inicio', 'uma data, como 2020-01-01', ehData);
  for (const chave of ['fim', 'dataEspecifica']) encargo.seHouver(chave, 'uma data, como 2020-01-01', ehData);
  for (const chave of ['percentual', 'maximo']) encargo.seHouver(chave, "um número em texto, como '10'", ehTexto);
  const regra = tentar(() => lerRegraDeEncargo(encargo.dados as unknown as EncargoDeclarado));
  return regra instanceof Recusa ? encargo.recusar(regra.campo ?? 'encargo', `não serve. ${regra.message}`) : regra;
}

export function validarEncargos(legislacao: Trecho, tributos: readonly unknown[]): void {
  if (legislacao.dados.encargos === undefined) return;
  const regras = legislacao.lista('encargos').map((encargo) => validarEncargo(encargo, tributos));
  const [dia] = regras.flatMap((uma, posicao) =>
    regras.slice(0, posicao).flatMap((outra) => choqueEntre(uma, outra) ?? []),
  );
  if (dia)
    legislacao.recusar(
      'encargos',
      `tem duas regras para o mesmo encargo em ${formatarData(dia)}. Dê um fim à primeira.`,
    );
}
