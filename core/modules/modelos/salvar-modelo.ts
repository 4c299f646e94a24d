import { encontrado, entradaInvalida, lerMotivo, Recusa } from '../../kernel/index.js';
import { insertRows, newId, sql, takeNumbers, type Act } from '../../platform/index.js';
import { camposDe } from './campos.js';
import { lerModelo } from './linguagem/ler-modelo.js';
import { modeloEmVigor, type Versao } from './modelo.js';
import { tipoDe } from './tipo-de-documento.js';

interface Pedido {
  readonly tipo: string;
  readonly motivo: string;
  /** The version that its author was looking at. */
  readonly versaoLida?: number | null;
}

export const sequenciaDoModelo = (tipo: string): string => `modelo:${tipo}`;

async function novaVersao(act: Act, pedido: Pedido, digitado: string | null): Promise<void> {
  const tipo = tipoDe(act.app, pedido.tipo);
  const corpo = digitado === null ? null : lerModelo(digitado, camposDe(act, tipo));
  lerMotivo(pedido.motivo);
  // The counter also makes two who save at once take turns.
  const numero = Number(await takeNumbers(act, sequenciaDoModelo(tipo.codigo)));
  const atual = await modeloEmVigor(act, tipo);
  if ((pedido.versaoLida ?? atual.versao) !== atual.versao) {
    const mensagem = `Outra pessoa salvou a versão ${atual.versao} enquanto você editava. Copie o que escreveu, descarte as alterações e refaça-as sobre ela.`;
    throw new Recusa('CONFLITO', mensagem, 'versaoLida');
  }
  if (corpo === null ? atual.padrao : corpo === atual.corpo)
    throw entradaInvalida('corpo', 'Este já é o texto em vigor.');
  await insertRows(act, 'versao_do_modelo', [{ id: newId(), atoId: act.atoId, tipo: tipo.codigo, numero, corpo }]);
}

export const salvarModelo = (act: Act, pedido: Pedido & { corpo: string }): Promise<void> =>
  novaVersao(act, pedido, pedido.corpo);

/** An earlier version, or with no `numero` the default, comes back as a new version. */
export async function restaurarModelo(act: Act, pedido: Pedido & { numero?: number | null }): Promise<void> {
  const { tipo, numero = null } = pedido;
  if (numero === null) return novaVersao(act, pedido, null);
  const versao = await act.first<Versao>(
    sql`select * from versao_do_modelo where tipo = ${tipo} and numero = ${numero}`,
  );
  return novaVersao(act, pedido, encontrado(versao, 'essa versão do modelo', 'numero').corpo);
}
