import {
  encontrado,
  entradaInvalida,
  formatarData,
  formatarReais,
  indexar,
  lerTextoOpcional,
  Recusa,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { insertRows, newId, recordChanges, sql, type Act } from '../../platform/index.js';
import { fecharRazao } from '../debitos/index.js';
import { convenioPorId } from '../guias/index.js';
import { conferenciasAbertas, type Conferencia } from './conferencia.js';
import { diasAbertos, linhasAbertas } from './linhas.js';

export interface LeituraDoExtrato {
  /** The day being closed, if left out. */
  dia?: Data | null;
  convenioId?: string | null;
  /** The net amount that the treasurer had on screen. */
  liquido?: Centavos | null;
  creditado: Centavos;
  motivo?: string | null;
}

export interface PedidoDeFechamento {
  dia: Data;
  conferencias?: readonly LeituraDoExtrato[] | null;
}

const chaveDe = ({ dia, convenioId }: Pick<LeituraDoExtrato, 'dia' | 'convenioId'>) => `${dia} ${convenioId ?? null}`;
const qual = ({ nome, dia }: Conferencia) => `"${nome}" em ${formatarData(dia)}`;

/** A long file is posted in many transactions. Closing between two of them would split it over two days. */
async function exigirRetornosInteiros(act: Act, dia: Data): Promise<void> {
  const emCurso = await act.first<{ nsa: number }>(sql`
    select r.nsa from tarefa t join retorno r on r.ato_id = t.ato_id
    where t.estado in ('PENDENTE', 'EXECUTANDO') and r.dia_contabil <= ${dia}`);
  if (emCurso)
    throw new Recusa('CONFLITO', `O retorno nº ${emCurso.nsa} ainda está sendo baixado. Feche o dia quando terminar.`);
}

function conferir(aberta: Conferencia, leitura: LeituraDoExtrato | undefined, posicao: number) {
  const { dia, convenioId, nome, bruto, estornos, tarifas, duvidosos, repetidos, previsao, liquido } = aberta;
  const esperado = formatarReais(liquido);
  if (!leitura) throw entradaInvalida('conferencias', `Falta conferir ${qual(aberta)}, que tem ${esperado} líquidos.`);
  if ((leitura.liquido ?? liquido) !== liquido) {
    const mudanca = `O líquido de ${qual(aberta)} passou a ${esperado} durante a conferência.`;
    throw new Recusa('CONFLITO', `${mudanca} Confira de novo.`, 'conferencias');
  }
  const { creditado } = leitura;
  const campo = `conferencias.${posicao}.motivo`;
  const motivo = lerTextoOpcional('motivo', leitura.motivo, 500);
  if (creditado !== liquido && !motivo) {
    const valores = `O extrato mostra ${formatarReais(creditado)}, e o líquido de ${qual(aberta)} é ${esperado}.`;
    throw entradaInvalida(campo, `${valores} Explique a diferença.`);
  }
  return { dia, convenioId, nome, bruto, estornos, tarifas, duvidosos, repetidos, previsao, creditado, motivo };
}

function conferirTodas(abertas: readonly Conferencia[], leituras: readonly (LeituraDoExtrato & { dia: Data })[]) {
  const [esperadas, lidas] = [new Set(abertas.map(chaveDe)), indexar(leituras, chaveDe)];
  if (lidas.size < leituras.length)
    throw entradaInvalida('conferencias', 'O mesmo convênio aparece duas vezes no mesmo dia.');
  const sobra = leituras.find((leitura) => !esperadas.has(chaveDe(leitura)));
  if (sobra) {
    const onde = sobra.convenioId ? 'Um dos convênios' : 'O caixa da prefeitura';
    throw entradaInvalida('conferencias', `${onde} não tem o que conferir em ${formatarData(sobra.dia)}.`);
  }
  return abertas.map((aberta) => {
    const leitura = lidas.get(chaveDe(aberta));
    return conferir(aberta, leitura, leitura ? leituras.indexOf(leitura) : -1);
  });
}

/** Closes a day and the open ones before it. Each bank that moved money on any of them must be held to its statement. */
export async function fecharDiaContabil(act: Act, { dia, conferencias }: PedidoDeFechamento): Promise<void> {
  const leituras = (conferencias ?? []).map((leitura) => ({ ...leitura, dia: leitura.dia ?? dia }));
  const convenioIds = leituras.flatMap(({ convenioId }) => convenioId ?? []);
  for (const convenio of await convenioPorId(act, convenioIds)) encontrado(convenio, 'o convênio', 'conferencias');

  // First, as it waits for the acts that are posting and keeps out new ones: what is read below is final.
  const dias = diasAbertos(await fecharRazao(act, dia), { ate: dia });
  await exigirRetornosInteiros(act, dia);
  const conferidas = conferirTodas(await conferenciasAbertas(act, dias), leituras);
  const guardar = (tabela: string, linhas: readonly object[]) =>
    insertRows(
      act,
      tabela,
      linhas.map((linha) => ({ id: newId(), ...linha, atoId: act.atoId })),
    );
  await guardar('conferencia', conferidas);
  await guardar('linha_fechada', await linhasAbertas(act, dias));
  await recordChanges(act, [{ assunto: 'fechamento', assuntoId: act.atoId, antes: null, depois: { dia } }]);
}
