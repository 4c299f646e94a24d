import { Recusa } from '../../kernel/index.js';
import { shareTurn, sql, takeTurn, type Act } from '../../platform/index.js';
import { importadasComo, indicioDeImportacao, mesmoEstrangeiro, pareceSerANota, VEZ_DO_ADN } from '../adn/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';
import type { DeclaradoCalculado } from './calcular-declarado.js';

const COMO_ENTROU: Record<Nfse['origem'], string> = {
  municipal: 'foi emitido aqui',
  avulsa: 'foi emitido aqui',
  nacional: 'já veio do repositório nacional',
  declarada: 'já foi declarado, pelo prestador ou pelo tomador',
};

/** Comes before any note is locked, as it does for a document from the national repository. */
export const esperarOAdn = (act: Act): Promise<void> => shareTurn(act, VEZ_DO_ADN);

/** A national note stands for one invoice. Once it has taken a declared one's place, a like price is another service. */
async function importadasPelaNacional(act: Act, novo: DeclaradoCalculado): Promise<Nfse[]> {
  const nacionais = await act.query<Nfse & { fatura: bigint | null }>(sql`
    select *, (select d.numero from nfse d where d.id = n.substitui_id and d.origem = 'declarada') as fatura
    from nfse n where origem = 'nacional' and ${importadasComo(novo)}`);
  return nacionais.filter((nota) => {
    const teor = teorDe(nota);
    return nota.fatura === null
      ? indicioDeImportacao({ ...nota, teor }, novo)
      : nota.fatura === novo.numero && mesmoEstrangeiro(teor.prestador, novo.teor.prestador);
  });
}

async function iguaisA(act: Act, novo: DeclaradoCalculado): Promise<Nfse[]> {
  const { numero, serie, teor } = novo;
  const { cpfCnpj } = teor.prestador;
  await takeTurn(act, `declarar:${cpfCnpj ?? 'exterior'}:${numero}`);
  const mesmaSerie = sql`serie is not distinct from ${serie}::text`;
  // Only a declared document has a series, and one of the two parties may have left it out.
  const semSerie = sql`(serie is null or ${serie}::text is null)`;
  // A note that its issuer cancelled does not come back by being declared.
  const vale = sql`(origem <> 'declarada' or cancelamento_id is null)`;
  if (cpfCnpj)
    return act.query(sql`
      select * from nfse where cpf_cnpj_do_prestador = ${cpfCnpj} and numero = ${numero} and ${vale}
        and ((origem = 'declarada' and ${mesmaSerie}) or (${semSerie} and ${pareceSerANota(novo)}))`);
  const doExterior = await act.query<Nfse>(sql`
    select * from nfse where cpf_cnpj_do_tomador = ${teor.dps.tomador?.cpfCnpj} and cpf_cnpj_do_prestador is null
      and origem = 'declarada' and numero = ${numero} and ${vale} and (${mesmaSerie} or ${semSerie})`);
  return [
    ...doExterior.filter((nota) => mesmoEstrangeiro(teorDe(nota).prestador, teor.prestador)),
    ...(await importadasPelaNacional(act, novo)),
  ];
}

/** The refusal tells nothing of the other entry, which may be another customer's. */
export async function recusarRepetido(act: Act, novo: DeclaradoCalculado, corrigido?: Nfse): Promise<void> {
  const igual = (await iguaisA(act, novo)).find(({ id }) => id !== corrigido?.id);
  if (!igual) return;
  const causa = `O documento nº ${novo.numero} deste prestador ${COMO_ENTROU[igual.origem]}.`;
  throw new Recusa('CONFLITO', `${causa} Se ele não está entre as suas notas, procure a prefeitura.`, 'numero');
}
