import { formatarData, formatarReais, lerCpfCnpj } from '../../kernel/index.js';
import { sql, type SearchKind, type Sql } from '../../platform/index.js';
import { comAsPalavras } from '../contribuintes/index.js';
import { nomeDoParcelamento, totalDoParcelamento, VER_PARCELAMENTOS, type Parcelamento } from './parcelamento.js';

/** `12/2027`, as a condition on the agreement `t`. */
function peloNumero(texto: string): Sql | undefined {
  const [, numero, ano] = /^(?:parcelamento\s*)?(?:n[º°o.]\s*)?(\d{1,9})\s*\/\s*(\d{4})$/i.exec(texto.trim()) ?? [];
  return numero ? sql`t.numero = ${numero} and t.ano = ${ano}` : undefined;
}

/** By its number, or by its contribuinte's name, CPF or CNPJ. */
export function comOTexto(texto: string): Sql {
  const documento = lerCpfCnpj(texto);
  const pessoas = documento
    ? sql`select id from contribuinte where cpf_cnpj = ${documento}`
    : sql`select id from (${comAsPalavras(sql`contribuinte`, texto)}) pelo_nome`;
  return (
    peloNumero(texto) ??
    sql`t.contribuinte_id in (select id from contribuinte where principal_id = any(array(${pessoas})))`
  );
}

export const buscaDeParcelamentos: SearchKind = {
  tipo: 'parcelamento',
  rotulo: 'Parcelamentos',
  permissao: VER_PARCELAMENTOS,
  async find(tx, texto) {
    const numero = peloNumero(texto);
    const achados = numero ? await tx.query<Parcelamento>(sql`select * from parcelamento t where ${numero}`) : [];
    return achados.map((parcelamento) => ({
      registroId: parcelamento.id,
      titulo: nomeDoParcelamento(parcelamento),
      detalhe: `${formatarReais(totalDoParcelamento(parcelamento))} · firmado em ${formatarData(parcelamento.firmadoEm)}`,
      exato: /^parcelamento/i.test(texto),
    }));
  },
};
