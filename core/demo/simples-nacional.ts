import { escreverDaf607 } from '../formats/daf607/index.js';
import { deslocarMes, mesDe, type Data, type Mes } from '../kernel/index.js';
import { salvarConvenio } from '../modules/guias/index.js';
import { BANCO_DO_BRASIL } from '../modules/simples-nacional/index.js';
import { perform, read, sql, type Session } from '../platform/index.js';
import { baixarRetorno } from './arquivos.js';
import { Sorteio } from './sorteio.js';

/** As an example, it does not keep a real file out. */
const CONVENIO = { modalidade: 'simples_nacional', banco: BANCO_DO_BRASIL, numero: '999999', exemplo: true } as const;
const MESES_ATRAS = [3, 2, 1];
const EMPRESAS = 8;
/** People who come later must not change a file, if the history is lived again. */
const DO_PRIMEIRO_CADASTRO = 80;

/** One in five pays a month late. */
function dasDe(cnpj: string, mes: Mes, indice: number) {
  const sorteio = new Sorteio(`${cnpj} ${mes}`);
  const principal = BigInt(sorteio.entre(4_000, 90_000));
  const atraso = sorteio.chance(20) ? 1n : 0n;
  return {
    numeroDoDas: `0107${mes.replace('-', '')}${String(indice).padStart(7, '0')}`,
    cnpj,
    competencia: deslocarMes(mes, -1 - Number(atraso)),
    vencimento: `${deslocarMes(mes, -Number(atraso))}-20` as Data,
    pagoEm: `${mes}-20` as Data,
    principal,
    multa: (atraso * principal) / 10n,
    juros: (atraso * principal) / 100n,
    valorDoDas: principal * 3n,
  };
}

async function receber(session: Session, data: Data) {
  await perform(session, { tipo: 'salvarConvenio' }, (act) => salvarConvenio(act, CONVENIO));
  const empresas = await read(session, (tx) =>
    tx.query<{ cpfCnpj: string }>(
      sql`
        select cpf_cnpj from (select * from contribuinte order by id limit ${DO_PRIMEIRO_CADASTRO}) c
        where length(cpf_cnpj) = 14 order by id limit ${EMPRESAS}`,
    ),
  );
  const mes = mesDe(data);
  const pagamentos = empresas.map(({ cpfCnpj }, indice) => dasDe(cpfCnpj, mes, indice));
  const grupo = { data, remessa: Number(mes.replace('-', '')), bancoArrecadador: '104', siafi: CONVENIO.numero };
  return baixarRetorno(session, `daf607-${mes}.ret`, escreverDaf607({ ...grupo, pagamentos }));
}

/** The DAF607 of the last few months. */
export function passosDoSimples(session: Session, hoje: Data): [Data, () => Promise<unknown>][] {
  return MESES_ATRAS.map((meses) => {
    const data = `${deslocarMes(mesDe(hoje), -meses)}-22` as Data;
    return [data, () => receber(session, data)];
  });
}
