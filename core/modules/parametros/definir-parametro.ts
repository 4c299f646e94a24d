import { encontrado, entradaInvalida, formatarData, lerTexto, Recusa, type Data } from '../../kernel/index.js';
import { parametrosDe, primeiraSobreposicao, validarValor, vigenciasPadrao } from '../../legislacao/index.js';
import { takeTurn, type Act } from '../../platform/index.js';
import { Vigencia } from './parametros.entity.js';

/** Copies the plugin's values for each parameter that the town has none of. What the town has is never touched. */
export async function copiarValoresPadrao(act: Act): Promise<void> {
  const conhecidos = new Set((await act.em.findAll(Vigencia)).map(({ parametro }) => parametro));
  for (const padrao of vigenciasPadrao(await act.app.plugins.legislacaoOf(act.tenant))) {
    if (conhecidos.has(padrao.parametro)) continue;
    act.em.create(Vigencia, { ...padrao, valor: JSON.stringify(padrao.valor), substituida: false });
  }
}

export interface NovoValor {
  parametro: string;
  inicio: Data;
  fim?: Data | null;
  valor: unknown;
  fundamento: string;
}

/** Enters a dated value. One that starts on the same day as another replaces it. */
export async function definirParametro(act: Act, novo: NovoValor): Promise<Vigencia> {
  const { inicio, fim = null } = novo;
  const declarados = parametrosDe(await act.app.plugins.legislacaoOf(act.tenant));
  const declarado = declarados.find(({ codigo }) => codigo === novo.parametro);
  const parametro = encontrado(declarado, `o parâmetro "${novo.parametro}"`, 'parametro');
  const valor = JSON.stringify(validarValor(parametro, novo.valor));
  const fundamento = lerTexto('fundamento', 'Fundamento legal', novo.fundamento, 300);
  if (fim && fim < inicio) throw entradaInvalida('fim', 'O fim da vigência é anterior ao início.');

  await takeTurn(act, `parametro:${parametro.codigo}`);
  const atuais = await act.em.find(Vigencia, { parametro: parametro.codigo, substituida: false });
  for (const atual of atuais) atual.substituida = atual.inicio === inicio;
  const choque = primeiraSobreposicao([...atuais.filter((atual) => !atual.substituida), { inicio, fim }]);
  if (choque) {
    const mensagem = `"${parametro.nome}" teria dois valores em ${formatarData(choque)}. Ajuste o início ou o fim.`;
    throw new Recusa('CONFLITO', mensagem, 'inicio');
  }
  return act.em.create(Vigencia, {
    parametro: parametro.codigo,
    inicio,
    fim,
    valor,
    fundamento,
    exemplo: false,
    substituida: false,
  });
}
