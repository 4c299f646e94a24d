// A department with a system of its own, which has asked for a few guias.
import { garantido, mesDe, somarDias, type Data } from '../kernel/index.js';
import { emitirDocumento, orgaoPorCodigo, salvarOrgao, trocarTokenDoOrgao } from '../modules/orgaos/index.js';
import { garantirReceita } from '../modules/parametros/index.js';
import { perform, read, sql, type Session } from '../platform/index.js';
import { baixarRetorno, retornoDeExemplo } from './arquivos.js';

const RECEITA = {
  codigo: 'licenca-sanitaria',
  nome: 'Taxa de licença sanitária (exemplo)',
  especie: 'taxa',
  natureza: '11210101',
} as const;
const [CODIGO, CODIGO_DA_RECEITA] = ['108', '112101'];
const VALORES = [18_450n, 9225n, 150_025n];

export interface OrgaoDeExemplo {
  codigo: string;
  receita: string;
  token: string;
}

/** Only a token's digest is kept, so a demo that was interrupted makes a new one. */
async function cadastrar(session: Session) {
  const [antigo] = await read(session, (tx) => orgaoPorCodigo(tx, [CODIGO]));
  if (antigo) return perform(session, { tipo: 'trocarTokenDoOrgao' }, (act) => trocarTokenDoOrgao(act, antigo.id));
  await perform(session, { tipo: 'salvarReceita' }, (act) => garantirReceita(act, RECEITA));
  const receitas = [{ codigo: CODIGO_DA_RECEITA, receita: RECEITA.codigo }];
  return perform(session, { tipo: 'salvarOrgao' }, (act) =>
    salvarOrgao(act, { codigo: CODIGO, nome: 'Vigilância Sanitária', receitas }),
  );
}

export async function criarOrgao(session: Session): Promise<OrgaoDeExemplo> {
  const { orgao, token } = await cadastrar(session);
  const { dia, pagadores, nsa } = await read(session, (tx) =>
    tx.one<{ dia: Data; pagadores: string[]; nsa: number }>(sql`
      select coalesce((select min(emitido_em) from documento_de_orgao), ${tx.hoje}::date) as dia,
        array(select cpf_cnpj from contribuinte where cpf_cnpj is not null order by id limit ${VALORES.length}) as pagadores,
        (select coalesce(max(r.nsa), 0)::int + 1 from retorno r join convenio c on c.id = r.convenio_id where c.emite) as nsa`),
  );
  for (const [indice, valor] of VALORES.entries()) {
    const { codigoBarras, situacao } = await emitirDocumento(session, orgao, {
      numeroEnviado: String(1001 + indice),
      cpfCnpj: garantido(pagadores[indice % pagadores.length]),
      valor,
      vencimento: somarDias(dia, 15),
      periodo: mesDe(dia),
      codigoDaReceita: CODIGO_DA_RECEITA,
      renavam: null,
      cota: null,
    });
    if (indice > 0 || situacao === 'pago') continue;
    const pagamentos = [{ codigoBarras, valor, pagoEm: dia }];
    await baixarRetorno(session, `retorno-${nsa}.ret`, retornoDeExemplo({ nsa, data: dia, pagamentos }));
  }
  return { codigo: CODIGO, receita: CODIGO_DA_RECEITA, token: garantido(token) };
}
