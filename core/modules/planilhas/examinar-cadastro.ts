import {
  abrirPlanilha,
  escolhaDe,
  examinarPlanilha,
  sugerirMapa,
  type CampoDaPlanilha,
  type Mapa,
} from '../../formats/planilha/index.js';
import { Recusa, tentar } from '../../kernel/index.js';
import type { Tx } from '../../platform/index.js';
import { mapaLembrado } from './mapas-lembrados.js';
import type { ExameDaPlanilha, PreviaDaPlanilha } from './planilha.js';

const LINHAS_DA_PREVIA = 8;

/** With no map, or one that only picks a sheet, the suggestion starts from the last one used with the same header. */
export async function examinarCadastro(
  tx: Tx,
  caminho: string,
  campos: readonly CampoDaPlanilha[],
  mapa: Mapa | undefined,
): Promise<ExameDaPlanilha> {
  const exame = await examinarPlanilha(caminho, campos, mapa);
  const ultimo = Object.keys(mapa?.campos ?? {}).length > 0 ? undefined : await mapaLembrado(tx, exame.leiaute);
  // The town's fields may have changed since.
  const comOUltimo = ultimo && tentar(() => sugerirMapa(exame, campos, ultimo));
  const lembrada = comOUltimo instanceof Recusa ? undefined : comOUltimo;

  const leiturasDe = (texto: string) =>
    campos.flatMap((campo) => {
      const opcao = escolhaDe(campo, texto);
      return opcao === undefined ? [] : { campo: campo.nome, opcao };
    });
  return {
    ...exame,
    ...(lembrada ?? sugerirMapa(exame, campos, mapa)),
    lembrado: lembrada !== undefined,
    colunas: exame.colunas.map(({ valores, ...coluna }) => ({
      ...coluna,
      valores: valores && valores.map((valor) => ({ ...valor, leituras: leiturasDe(valor.texto) })),
    })),
  };
}

export async function previaDoCadastro(
  caminho: string,
  campos: readonly CampoDaPlanilha[],
  mapa: Mapa | undefined,
): Promise<PreviaDaPlanilha> {
  const linhas: PreviaDaPlanilha['linhas'] = [];
  for await (const { numero, valores, problemas } of (await abrirPlanilha(caminho, campos, mapa)).linhas()) {
    const causas = problemas.map(({ coluna, mensagem }) => (coluna ? `${coluna}: ${mensagem}` : mensagem));
    if (linhas.push({ numero, valores, problemas: causas }) === LINHAS_DA_PREVIA) break;
  }
  return { linhas };
}
