import { agrupar, distintos, formatarData, Recusa, tentar } from '../../kernel/index.js';
import type { Legislacao } from '../legislacao.js';
import { primeiraSobreposicao } from '../periodos.js';
import { lerInfracao, type InfracaoDeclarada } from './infracao.js';
import { unidadeFiscalDe } from './unidade-fiscal.js';

function defeitoDe(declaradas: readonly InfracaoDeclarada[], legislacao: Legislacao | undefined): string | undefined {
  const regras = tentar(() => declaradas.map(lerInfracao));
  if (regras instanceof Recusa) return `${regras.campo}: ${regras.message}`;
  if (distintos(regras.map(({ especie }) => especie)).length > 1) return 'os seus períodos não são da mesma espécie.';
  if (legislacao && !unidadeFiscalDe(legislacao) && regras.some(({ multa }) => multa.emUnidadeFiscal))
    return 'a multa é em unidade fiscal, e nenhum parâmetro tem o papel "unidade_fiscal".';
  const dia = primeiraSobreposicao(regras);
  return dia && `duas regras valem em ${formatarData(dia)}.`;
}

/** Of a plugin, when it loads. */
export function validarInfracoes(declaradas: readonly InfracaoDeclarada[], legislacao?: Legislacao): void {
  for (const [codigo, suas] of agrupar(declaradas, (uma) => uma.codigo)) {
    const defeito = defeitoDe(suas, legislacao);
    if (defeito) throw new Recusa('PLUGIN_INVALIDO', `infração "${codigo}": ${defeito}`);
  }
}
