import { encontrado, entradaInvalida, Recusa } from '../../kernel/index.js';
import { recordChanges, sql, takeTurn, type Act, type Batch, type Tx } from '../../platform/index.js';
import { convenioPorId, type Convenio } from '../guias/index.js';
import { formatoDoConvenio, type FormatoDeRemessa } from './formato-de-remessa.js';

/** The shortest field that holds an NSA has six digits. */
const MAIOR_NSA = 999_999;

export async function convenioDeRemessas(
  tx: Tx,
  convenioId: string,
): Promise<{ convenio: Convenio; formato: FormatoDeRemessa }> {
  const convenio = encontrado((await convenioPorId(tx, [convenioId]))[0], 'o convênio', 'convenioId');
  const formato = formatoDoConvenio(tx, convenio);
  if (formato) return { convenio, formato };
  const qual = `O convênio ${convenio.numero} do banco ${convenio.banco}`;
  throw new Recusa('OPERACAO_RECUSADA', `${qual} não trabalha com remessas.`, 'convenioId');
}

/** Whatever takes, sets or gives back one of a convênio's numbers waits its turn. */
export const travarRemessas = (act: Act, convenioId: string): Promise<void> => takeTurn(act, `remessas:${convenioId}`);

export const proximoNsaPorConvenio: Batch<string, number> = async (tx, convenioIds) => {
  const linhas = await tx.query<{ convenioId: string; proximoNsa: number }>(
    sql`select * from sequencia_de_remessas where convenio_id = any(${convenioIds})`,
  );
  return convenioIds.map((id) => linhas.find(({ convenioId }) => convenioId === id)?.proximoNsa ?? 1);
};

export async function gravarProximoNsa(act: Act, convenioId: string, nsa: number): Promise<void> {
  await act.query(sql`
    insert into sequencia_de_remessas (convenio_id, proximo_nsa) values (${convenioId}, ${nsa})
    on conflict (tenant_id, convenio_id) do update set proximo_nsa = excluded.proximo_nsa`);
}

/** For a town that comes from another system, whose bank expects the numbers to go on. */
export async function definirProximoNsa(act: Act, { convenioId, nsa }: { convenioId: string; nsa: number }) {
  await convenioDeRemessas(act, convenioId);
  if (nsa < 1 || nsa > MAIOR_NSA) throw entradaInvalida('nsa', 'Use um número de 1 a 999.999.');
  await travarRemessas(act, convenioId);
  const { ultimo } = await act.one<{ ultimo: number | null }>(
    sql`select max(nsa) as ultimo from remessa where convenio_id = ${convenioId} and recusa_id is null`,
  );
  if (ultimo !== null && nsa <= ultimo) {
    const saida = 'Se o banco a recusou, registre antes essa recusa.';
    throw entradaInvalida('nsa', `A próxima remessa não pode ser a nº ${nsa}: já existe a nº ${ultimo}. ${saida}`);
  }
  const [atual] = await proximoNsaPorConvenio(act, [convenioId]);
  if (atual === nsa) return;
  await gravarProximoNsa(act, convenioId, nsa);
  await recordChanges(act, [
    {
      assunto: 'sequencia_de_remessas',
      assuntoId: convenioId,
      antes: { proximoNsa: atual },
      depois: { proximoNsa: nsa },
    },
  ]);
}
