// What happens to a letter on paper: it is posted, and may come back.
import { encontrado, entradaInvalida, formatarData, idsDe, Recusa, type Data } from '../../kernel/index.js';
import { recordChanges, sql, updateRows, type Act, type Sql } from '../../platform/index.js';
import { avisosEm, type AvisoDeCobranca, type MotivoDaDevolucao } from './aviso.js';
import { campanhaPorId } from './campanha.js';

type Mudanca = Partial<Pick<AvisoDeCobranca, 'postadoEm' | 'devolvidoEm' | 'motivoDaDevolucao'>>;

async function travarAvisos(act: Act, condicao: Sql): Promise<AvisoDeCobranca[]> {
  await act.query(sql`select from aviso_de_cobranca where ${condicao} order by id for no key update`);
  return act.query(sql`select * from ${avisosEm(act.hoje)} a where ${condicao} order by id`);
}

const travarAviso = async (act: Act, id: string) =>
  encontrado((await travarAvisos(act, sql`id = ${id}`))[0], 'o aviso', 'avisoId');

async function anotar(act: Act, avisos: readonly AvisoDeCobranca[], depois: Mudanca): Promise<void> {
  const campos = Object.keys(depois) as (keyof Mudanca)[];
  await updateRows(
    act,
    'aviso_de_cobranca',
    idsDe(avisos).map((id) => ({ id, ...depois })),
  );
  await recordChanges(
    act,
    avisos.map((aviso) => ({
      assunto: 'aviso_de_cobranca',
      assuntoId: aviso.id,
      antes: Object.fromEntries(campos.map((campo) => [campo, aviso[campo]])),
      depois,
    })),
  );
}

async function postar(act: Act, avisos: readonly AvisoDeCobranca[], dia: Data): Promise<void> {
  if (dia > act.hoje) throw entradaInvalida('dia', 'Registre a postagem depois de feita: o dia não pode ser futuro.');
  for (const { emitidoEm, prazo } of avisos) {
    if (dia < emitidoEm) throw entradaInvalida('dia', `O aviso só foi emitido em ${formatarData(emitidoEm)}.`);
    if (dia > prazo)
      throw entradaInvalida(
        'dia',
        `O prazo do aviso acabou em ${formatarData(prazo)}, antes da postagem. Emita outro.`,
      );
  }
  await anotar(act, avisos, { postadoEm: dia });
}

/** Of every letter of the campaign that was printed and not yet posted. Gives how many. */
export async function postarCampanha(
  act: Act,
  { campanhaId, dia }: { campanhaId: string; dia: Data },
): Promise<number> {
  encontrado((await campanhaPorId(act, [campanhaId]))[0], 'a campanha', 'campanhaId');
  const avisos = await travarAvisos(
    act,
    sql`campanha_id = ${campanhaId} and impresso_em is not null and postado_em is null`,
  );
  if (avisos.length === 0)
    throw new Recusa('OPERACAO_RECUSADA', 'Nenhum aviso impresso espera a postagem. Imprima-os antes.', 'campanhaId');
  await postar(act, avisos, dia);
  return avisos.length;
}

/** For one printed by itself or handed over, and to correct a day. */
export async function postarAviso(act: Act, { avisoId, dia }: { avisoId: string; dia: Data }): Promise<void> {
  const aviso = await travarAviso(act, avisoId);
  if (aviso.devolvidoEm)
    throw new Recusa('OPERACAO_RECUSADA', 'O aviso consta como devolvido. Desfaça antes a devolução.', 'avisoId');
  await postar(act, [aviso], dia);
}

export async function registrarDevolucao(
  act: Act,
  { avisoId, dia, causa }: { avisoId: string; dia: Data; causa: MotivoDaDevolucao },
): Promise<void> {
  const aviso = await travarAviso(act, avisoId);
  if (!aviso.postadoEm)
    throw new Recusa('OPERACAO_RECUSADA', 'Só se devolve o que foi postado. Registre antes a postagem.', 'avisoId');
  if (dia < aviso.postadoEm || dia > act.hoje)
    throw entradaInvalida('dia', `Informe um dia entre a postagem, em ${formatarData(aviso.postadoEm)}, e hoje.`);
  await anotar(act, [aviso], { devolvidoEm: dia, motivoDaDevolucao: causa });
}

export async function desfazerDevolucao(act: Act, avisoId: string): Promise<void> {
  const aviso = await travarAviso(act, avisoId);
  if (!aviso.devolvidoEm) throw new Recusa('OPERACAO_RECUSADA', 'O aviso não consta como devolvido.', 'avisoId');
  await anotar(act, [aviso], { devolvidoEm: null, motivoDaDevolucao: null });
}
